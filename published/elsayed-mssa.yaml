# Figures as printed in the paper. `ours` names our run of a method that the paper ran itself.
name: elsayed-mssa
citation: >-
  W. T. Elsayed, Y. G. Hegazy, F. M. Bendary and M. S. El-bages, "Modified social spider algorithm
  for solving the economic dispatch problem", 2016
tables:
  - number: 3
    config: elsayed_mssa_6unit
    trials: 100
    rows:
      - {system: 6unit, method: SA, min: "15461.10", mean: "15488.98", max: "15545.50", std: "28.367"}
      - {system: 6unit, method: TS, min: "15454.89", mean: "15472.56", max: "15498.05", std: "13.719"}
      - {system: 6unit, method: PSO, min: "15450.14", mean: "15465.83", max: "15491.71", std: "10.150"}
      - {system: 6unit, method: GA, min: "15459", mean: "15469", max: "15524", std: "0.057"}
      - {system: 6unit, method: PSO, min: "15450", mean: "15454", max: "15492", std: "0.002"}
      - {system: 6unit, method: NPSO-LRS, min: "15450", mean: "15450.5", max: "15452"}
      - {system: 6unit, method: SSA-I, ours: ssa-i, min: "15449.899", mean: "15450.122", max: "15462.080", std: "1.408"}
      - {system: 6unit, method: SSA-II, ours: ssa-ii, min: "15449.902", mean: "15450.256", max: "15457.936", std: "1.097"}
      - {system: 6unit, method: MSSA, ours: mssa, min: "15449.899", mean: "15449.937", max: "15453.545", std: "0.3647"}
      - {system: 6unit, method: RDPSO, min: "15442.757", mean: "15445.024", max: "15455.293", std: "2.2828"}
      - {system: 6unit, method: SSA, min: "15419.803"}
  - number: 5
    config: elsayed_mssa_40unit
    trials: 100
    rows:
      - {system: 40unit, method: TLBO, min: "129960"}
      - {system: 40unit, method: GSO, min: "124265.4", mean: "124609.18", max: "125204.47"}
      - {system: 40unit, method: IA_EDP, min: "121436.97", mean: "122492.70", max: "121648.44", std: "182.527"}
      - {system: 40unit, method: BSA, min: "121415.61", mean: "121474.88", max: "121524.95", std: "0.295"}
      - {system: 40unit, method: TSARGA, min: "121463.07", mean: "122928.31", std: "50.4751"}
      - {system: 40unit, method: ACHS, min: "121414.85", mean: "121510.5", max: "121655.66", std: "54.28"}
      - {system: 40unit, method: CPSO, min: "121865.23", mean: "122100.87"}
      - {system: 40unit, method: FCASO-SQP, min: "121456.98", mean: "122026.21"}
      - {system: 40unit, method: CTLBO, min: "121553.83", mean: "121790.23", max: "122116.18", std: "150"}
      - {system: 40unit, method: SSA, min: "121412.55"}
      - {system: 40unit, method: SSA-I, ours: ssa-i, min: "121448.32", mean: "121541.39", max: "121648.32", std: "38.3401"}
      - {system: 40unit, method: SSA-II, ours: ssa-ii, min: "121507.25", mean: "121581.12", max: "121643.00", std: "30.2426"}
      - {system: 40unit, method: MSSA, ours: mssa, min: "121413.46", mean: "121466.61", max: "121521.73", std: "28.6932"}
      - {system: 40unit, method: CSA, min: "121412.53", mean: "121520.41", max: "121810.25", std: "81.5705"}
  - number: 7
    config: elsayed_mssa_80unit
    trials: 100
    rows:
      - {system: 80unit, method: THS (t=8), min: "243192.69", mean: "243457.36", std: "120.99"}
      - {system: 80unit, method: FAPSO, min: "244273.54"}
      - {system: 80unit, method: CSO, min: "243195.38", mean: "243546.63", max: "244038.735"}
      - {system: 80unit, method: PSO, min: "244188.35", mean: "246375.87", max: "248483.592"}
      - {system: 80unit, method: SCA, min: "250864.05", mean: "254579.79", max: "261099.642"}
      - {system: 80unit, method: SSA-I, ours: ssa-i, min: "243173.59", mean: "243306.105", max: "243490.808", std: "72.663"}
      - {system: 80unit, method: SSA-II, ours: ssa-ii, min: "243398.17", mean: "243575.35", max: "243760.885", std: "68.983"}
      - {system: 80unit, method: MSSA, ours: mssa, min: "242909.25", mean: "243037.25", max: "243229.947", std: "53.762"}
  - number: 9
    config: elsayed_mssa_140unit
    trials: 100
    notes:
      - >-
        The paper's table mixes results with ramps (near 1657963) and without (near 1559709). The
        ramps alone cost 98254 $/h, so those rows are no rivals.
    rows:
      - {system: 140unit_ramp, method: CCPSO, min: "1657962.73", mean: "1657962.73", max: "1657962.73", std: "0"}
      - {system: 140unit_ramp, method: CTPSO, min: "1657962.73", mean: "1657964.06", max: "1658002.79", std: "7.315"}
      - {system: 140unit_ramp, method: CSA, min: "1655746.14", mean: "1655904.66", max: "1661572.41", std: "592.7"}
      - {system: 140unit, method: MPSO, min: "1560436", mean: "1560445", max: "1560462"}
      - {system: 140unit, method: IDE, min: "1564648.66", mean: "1564663.54", max: "1564682.73"}
      - {system: 140unit, method: GWO, min: "1559953.18", mean: "1560132.93", max: "1560228.40", std: "1.024"}
      - {system: 140unit, method: SSA-I, ours: ssa-i, min: "1559717.14", mean: "1559739.78", max: "1559905.19", std: "25.74"}
      - {system: 140unit, method: SSA-II, ours: ssa-ii, min: "1559841.23", mean: "1559935.92", max: "1560066.37", std: "50.03"}
      - {system: 140unit, method: MSSA, ours: mssa, min: "1559708.7", mean: "1559708.82", max: "1559709.21", std: "0.110"}
