# Why SSA falls short of Elsayed et al. on large fleets; see docs/reproduction.md.
systems: [40unit, 80unit, 140unit]
algorithms:
  - {name: ssa-i, parameters: {bounds: [approach, clip]}}
  - {name: ssa-ii, parameters: {bounds: [approach, clip]}}
budget: {evaluations: 160000}
trials: 20
