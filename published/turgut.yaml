# Figures as printed in the paper. `ours` names our run of a method that the paper ran itself.
name: turgut
citation: >-
  O. E. Turgut, "Improved Artificial Cooperative Search Algorithm for Solving Non-convex Economic
  Dispatch Problems with Valve-point Effects", 2018
notes:
  - >-
    The paper gives no population, interaction rate or penalty weight, and its account of IACS
    can be read in several ways; `edispatch algorithms iacs` has ours. It prices the
    imbalance, where we repair it.
tables:
  - number: 3
    config: turgut_functions
    trials: 50
    notes:
      - >-
        Means within 1e-8 of each other count as reproduced.
    rows:
      - {system: sphere, method: QPSO, mean: "9.52E+01", std: "4.92E+01"}
      - {system: sphere, method: ITHS, mean: "2.32E-02", std: "2.09E-02"}
      - {system: sphere, method: ABC, mean: "9.49E-16", std: "1.70E-16"}
      - {system: sphere, method: DS, mean: "1.61E+01", std: "3.18E+01"}
      - {system: sphere, method: BMO, mean: "3.74E-04", std: "3.96E-04"}
      - {system: sphere, method: BAT, mean: "3.82E-05", std: "3.35E-05"}
      - {system: sphere, method: ACS, ours: acs, mean: "4.12E-25", std: "3.28E-45"}
      - {system: sphere, method: IACS, ours: iacs, mean: "0.00E+00", std: "0.00E+00"}
      - {system: ackley, method: QPSO, mean: "8.11E+00", std: "8.63E+00"}
      - {system: ackley, method: ITHS, mean: "7.07E-02", std: "2.87E-02"}
      - {system: ackley, method: ABC, mean: "5.04E-14", std: "6.66E-15"}
      - {system: ackley, method: DS, mean: "1.03E+01", std: "1.10E+00"}
      - {system: ackley, method: BMO, mean: "2.36E-02", std: "6.92E-03"}
      - {system: ackley, method: BAT, mean: "1.73E+01", std: "1.43E+00"}
      - {system: ackley, method: ACS, ours: acs, mean: "1.36E-14", std: "3.21E-15"}
      - {system: ackley, method: IACS, ours: iacs, mean: "4.44E-15", std: "0.00E+00"}
      - {system: rastrigin, method: QPSO, mean: "2.04E+02", std: "2.17E+02"}
      - {system: rastrigin, method: ITHS, mean: "4.75E+01", std: "3.88E+01"}
      - {system: rastrigin, method: ABC, mean: "0.00E+00", std: "0.00E+00"}
      - {system: rastrigin, method: DS, mean: "3.17E+02", std: "2.32E+01"}
      - {system: rastrigin, method: BMO, mean: "2.06E+02", std: "3.97E+01"}
      - {system: rastrigin, method: BAT, mean: "3.68E+02", std: "4.32E+01"}
      - {system: rastrigin, method: ACS, ours: acs, mean: "0.00E+00", std: "0.00E+00"}
      - {system: rastrigin, method: IACS, ours: iacs, mean: "0.00E+00", std: "0.00E+00"}
      - {system: levy, method: QPSO, mean: "5.93E+01", std: "3.07E+01"}
      - {system: levy, method: ITHS, mean: "4.22E-02", std: "3.58E-02"}
      - {system: levy, method: ABC, mean: "3.86E-09", std: "1.03E-16"}
      - {system: levy, method: DS, mean: "2.51E+02", std: "5.59E+00"}
      - {system: levy, method: BMO, mean: "3.47E+01", std: "2.53E+01"}
      - {system: levy, method: BAT, mean: "9.30E+01", std: "2.08E+01"}
      - {system: levy, method: ACS, ours: acs, mean: "3.86E-09", std: "1.43E-23"}
      - {system: levy, method: IACS, ours: iacs, mean: "3.86E-09", std: "4.07E-24"}
      - {system: rosenbrock, method: QPSO, mean: "8.52E+02", std: "4.17E+02"}
      - {system: rosenbrock, method: ITHS, mean: "3.82E+01", std: "2.48E-01"}
      - {system: rosenbrock, method: ABC, mean: "2.20E+01", std: "9.45E+00"}
      - {system: rosenbrock, method: DS, mean: "2.54E+02", std: "5.88E+01"}
      - {system: rosenbrock, method: BMO, mean: "6.11E+01", std: "3.24E+01"}
      - {system: rosenbrock, method: BAT, mean: "2.20E+01", std: "7.48E+01"}
      - {system: rosenbrock, method: ACS, ours: acs, mean: "2.20E+01", std: "5.71E+00"}
      - {system: rosenbrock, method: IACS, ours: iacs, mean: "1.44E-06", std: "1.54E-06"}
      - {system: dropwave, method: QPSO, mean: "-4.53E-02", std: "2.18E-02"}
      - {system: dropwave, method: ITHS, mean: "-4.34E-01", std: "1.71E-01"}
      - {system: dropwave, method: ABC, mean: "-5.51E-02", std: "2.96E-02"}
      - {system: dropwave, method: DS, mean: "-1.56E-01", std: "2.92E-02"}
      - {system: dropwave, method: BMO, mean: "-3.32E-01", std: "5.10E-02"}
      - {system: dropwave, method: BAT, mean: "-5.56E-01", std: "2.25E-01"}
      - {system: dropwave, method: ACS, ours: acs, mean: "-4.77E-01", std: "5.90E-02"}
      - {system: dropwave, method: IACS, ours: iacs, mean: "-6.34E-01", std: "1.42E-01"}
      - {system: zakharov, method: QPSO, mean: "2.22E+02", std: "2.79E+02"}
      - {system: zakharov, method: ITHS, mean: "5.25E-02", std: "1.23E-01"}
      - {system: zakharov, method: ABC, mean: "2.91E+02", std: "4.10E+01"}
      - {system: zakharov, method: DS, mean: "1.37E+02", std: "3.4E+01"}
      - {system: zakharov, method: BMO, mean: "1.75E+00", std: "1.45E+00"}
      - {system: zakharov, method: BAT, mean: "1.03E-04", std: "5.78E-05"}
      - {system: zakharov, method: ACS, ours: acs, mean: "3.45E-02", std: "1.18E-02"}
      - {system: zakharov, method: IACS, ours: iacs, mean: "1.81E-15", std: "3.62E-31"}
      - {system: griewank, method: QPSO, mean: "8.15E-01", std: "4.64E-01"}
      - {system: griewank, method: ITHS, mean: "1.39E-03", std: "1.55E-03"}
      - {system: griewank, method: ABC, mean: "1.49E-16", std: "1.72E-16"}
      - {system: griewank, method: DS, mean: "8.88E-01", std: "6.64E-02"}
      - {system: griewank, method: BMO, mean: "9.08E-03", std: "8.93E-03"}
      - {system: griewank, method: BAT, mean: "8.33E-03", std: "2.43E-02"}
      - {system: griewank, method: ACS, ours: acs, mean: "0.00E+00", std: "0.00E+00"}
      - {system: griewank, method: IACS, ours: iacs, mean: "0.00E+00", std: "0.00E+00"}
      - {system: quartic, method: QPSO, mean: "1.03E+01", std: "7.83E+00"}
      - {system: quartic, method: ITHS, mean: "2.00E-02", std: "1.69E-01"}
      - {system: quartic, method: ABC, mean: "6.30E-02", std: "2.51E-02"}
      - {system: quartic, method: DS, mean: "2.56E+04", std: "1.03E+04"}
      - {system: quartic, method: BMO, mean: "7.78E-01", std: "1.83E-01"}
      - {system: quartic, method: BAT, mean: "5.31E+01", std: "1.88E+01"}
      - {system: quartic, method: ACS, ours: acs, mean: "3.84E-02", std: "5.66E-03"}
      - {system: quartic, method: IACS, ours: iacs, mean: "3.66E-02", std: "7.01E-03"}
      - {system: step, method: QPSO, mean: "3.74E+01", std: "1.23E+01"}
      - {system: step, method: ITHS, mean: "1.57E-02", std: "1.24E-02"}
      - {system: step, method: ABC, mean: "1.05E-16", std: "1.52E-16"}
      - {system: step, method: DS, mean: "3.80E+01", std: "7.75E+00"}
      - {system: step, method: BMO, mean: "7.52E-04", std: "1.93E-04"}
      - {system: step, method: BAT, mean: "3.98E-05", std: "1.44E-05"}
      - {system: step, method: ACS, ours: acs, mean: "0.00E+00", std: "0.00E+00"}
      - {system: step, method: IACS, ours: iacs, mean: "0.00E+00", std: "0.00E+00"}
      - {system: pathologic, method: QPSO, mean: "1.66E+00", std: "4.78E-01"}
      - {system: pathologic, method: ITHS, mean: "9.76E-01", std: "2.80E-01"}
      - {system: pathologic, method: ABC, mean: "1.75E-03", std: "1.60E-03"}
      - {system: pathologic, method: DS, mean: "6.93E+00", std: "5.27E-01"}
      - {system: pathologic, method: BMO, mean: "8.35E+00", std: "5.02E-01"}
      - {system: pathologic, method: BAT, mean: "4.29E+00", std: "1.62E+00"}
      - {system: pathologic, method: ACS, ours: acs, mean: "1.80E-02", std: "4.21E-03"}
      - {system: pathologic, method: IACS, ours: iacs, mean: "1.58E-02", std: "5.01E-03"}
      - {system: alpine, method: QPSO, mean: "1.31E+01", std: "3.31E+00"}
      - {system: alpine, method: ITHS, mean: "1.34E-01", std: "6.61E-03"}
      - {system: alpine, method: ABC, mean: "1.95E-05", std: "2.73E-05"}
      - {system: alpine, method: DS, mean: "3.06E+01", std: "3.98E+00"}
      - {system: alpine, method: BMO, mean: "1.04E+01", std: "2.82E+00"}
      - {system: alpine, method: BAT, mean: "2.43E+01", std: "8.13E+00"}
      - {system: alpine, method: ACS, ours: acs, mean: "1.37E-08", std: "3.92E-08"}
      - {system: alpine, method: IACS, ours: iacs, mean: "7.95E-09", std: "1.68E-08"}
  - number: 4
    config: turgut_13unit
    trials: 50
    notes:
      - >-
        The table mixes two sets of data, with unit 3's valve amplitude at 200 or 150. The paper's
        own runs fit 150.
      - >-
        IACS's printed dispatch is 0.84 MW short.
    rows:
      - {system: 13unit, method: MsEBBO/mig, min: "17963.8317", mean: "17969.6001", max: "17972.8427", std: "4.3367"}
      - {system: 13unit, method: HGA, min: "17963.83", mean: "17988.04"}
      - {system: 13unit, method: FA, min: "17963.83", mean: "18029.16", max: "18168.80", std: "148.54"}
      - {system: 13unit, method: MsEBBO/sin, min: "17963.8292", mean: "17967.0705", max: "17972.8105", std: "4.1876"}
      - {system: 13unit, method: MsEBBO, min: "17963.8292", mean: "17964.0468", max: "17969.0323", std: "1.9215"}
      - {system: 13unit_e150, method: BF-NM, min: "17960.4998", mean: "17969.8569", std: "2.0538"}
      - {system: 13unit_e150, method: MDE, min: "17960.39", mean: "17967.19", max: "17969.09"}
      - {system: 13unit_e150, method: IPSO-TVAC, min: "17960.3703"}
      - {system: 13unit_e150, method: SDE, min: "17960.37"}
      - {system: 13unit_e150, method: ACS, ours: acs, min: "17960.362", mean: "17965.89", max: "17969.57", std: "3.13"}
      - {system: 13unit_e150, method: IACS, ours: iacs, min: "17954.091", mean: "17961.56", max: "17968.13", std: "4.76"}
  - number: 6
    config: turgut_13unit
    trials: 50
    notes:
      - >-
        The table mixes two sets of data, with unit 3's valve amplitude at 200 or 150. The paper's
        own runs fit 150.
    rows:
      - {system: 13unit_2520, method: FAMPSO, min: "24169.9176", mean: "24169.9176", max: "24169.9176"}
      - {system: 13unit_2520, method: HHS, min: "24169.90", mean: "24169.9", max: "24196.9"}
      - {system: 13unit_2520, method: ACO, min: "24169.63", mean: "24182.79", max: "24195.91", std: "7.86"}
      - {system: 13unit_e150_2520, method: ICA-PSO, min: "24168.91", mean: "24175.24", max: "24184.92"}
      - {system: 13unit_e150_2520, method: IPSO-TVAC, min: "24166.8", mean: "24167.37", max: "24169.41"}
      - {system: 13unit_e150_2520, method: ACS, ours: acs, min: "24164.058", mean: "24165.72", max: "24177.86", std: "4.046"}
      - {system: 13unit_e150_2520, method: IACS, ours: iacs, min: "24164.046", mean: "24164.046", max: "24164.046", std: "2.45E-8"}
  - number: 10
    config: turgut_38unit
    trials: 50
    notes:
      - >-
        Our 38-unit table is a reconstruction that fits the published DE/BBO dispatch. The verdict
        holds for our data.
    rows:
      - {system: 38unit, method: SPSO, min: "9543984.77"}
      - {system: 38unit, method: PSO-Crazy, min: "9520024.60"}
      - {system: 38unit, method: NPSO, min: "9516448.31"}
      - {system: 38unit, method: PSO-TVAC, min: "9500448.30"}
      - {system: 38unit, method: DE/BBO, min: "9417235.78"}
      - {system: 38unit, method: ACS, ours: acs, min: "9417205.98", mean: "9417206.19", max: "9417206.28"}
      - {system: 38unit, method: IACS, ours: iacs, min: "9417200.86", mean: "9417201.66", max: "9417202.13"}
  - number: 12
    config: turgut_40unit
    trials: 50
    notes:
      - >-
        IACS's printed dispatch is 1.00 MW short, and costs 121411.53.
    rows:
      - {system: 40unit, method: PSO, min: "121735.47", mean: "122513.91", max: "123467.40"}
      - {system: 40unit, method: NPSO-LRS, min: "121664.43", mean: "122209.31", max: "122981.59"}
      - {system: 40unit, method: SOH-PSO, min: "121501.14", mean: "121853.57", max: "122446.30"}
      - {system: 40unit, method: BBO, min: "121479.50", mean: "121512.06", max: "121688.66"}
      - {system: 40unit, method: PS, min: "121415.14", mean: "122332.65", max: "125486.29"}
      - {system: 40unit, method: FA, min: "121415.05", mean: "121416.57", max: "121424.56"}
      - {system: 40unit, method: ACS, ours: acs, min: "121414.60", mean: "121426.73", max: "121468.63"}
      - {system: 40unit, method: IACS, ours: iacs, min: "121371.56", mean: "121423.33", max: "121450.32"}
  - number: 13
    config: turgut_40unit
    trials: 50
    ranges:
      system: 40unit
      edges: [121500, 122500, 123000, 123500, 124000, 124500]
      counts:
        IACS: [50, 0, 0, 0, 0, 0, 0]
        ACS: [50, 0, 0, 0, 0, 0, 0]
        BBO: [38, 12, 0, 0, 0, 0, 0]
        QPSO: [2, 27, 20, 1, 0, 0, 0]
        SOH-PSO: [0, 50, 0, 0, 0, 0, 0]
        NPSO-LRS: [0, 40, 10, 0, 0, 0, 0]
        NPSO: [0, 37, 13, 0, 0, 0, 0]
        PSO-LRS: [0, 26, 17, 7, 0, 0, 0]
        CBPSO-RVM: [41, 8, 1, 0, 0, 0, 0]
        IFEP: [0, 0, 11, 25, 9, 2, 2]
  - number: 14
    config: turgut_140unit
    trials: 50
    notes:
      - >-
        IACS's printed dispatch breaks a limit by 2 MW.
    rows:
      - {system: 140unit_ramp, method: CTPSO, min: "1657962.73", mean: "1657964.06", max: "1658002.79", std: "7.3150"}
      - {system: 140unit_ramp, method: CSPSO, min: "1657962.73", mean: "1657962.74", max: "1657962.85", std: "0.0235"}
      - {system: 140unit_ramp, method: COPSO, min: "1657962.73", mean: "1657962.73", max: "1657962.73", std: "0.0002"}
      - {system: 140unit_ramp, method: CCPSO, min: "1657962.73", mean: "1657962.73", max: "1657962.73", std: "0.0000"}
      - {system: 140unit_ramp, method: GSO, min: "1728151.16", mean: "1745514.99", max: "1753229.56"}
      - {system: 140unit_ramp, method: CQGSO, min: "1657962.72", mean: "1657962.74", max: "1657962.77"}
      - {system: 140unit_ramp, method: DEL, min: "1657962.7166", mean: "1658001.7003", max: "1651518.6719", std: "57.9836"}
      - {system: 140unit_ramp, method: ACS, ours: acs, min: "1658002.72", mean: "1658101.39", max: "1658756.32", std: "219.30"}
      - {system: 140unit_ramp, method: IACS, ours: iacs, min: "1657956.80", mean: "1657960.85", max: "1657966.74", std: "5.6328"}
