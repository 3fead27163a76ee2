# Why ACS and IACS fall short of Turgut's figures; see docs/reproduction.md.
systems: [40unit, rastrigin, rosenbrock, zakharov, pathologic]
algorithms:
  - {name: acs, parameters: {population: [10, 30, 100]}}
  - {name: iacs, parameters: {variant: [compete, replace]}}
budget: {evaluations: 500000}
trials: 10
