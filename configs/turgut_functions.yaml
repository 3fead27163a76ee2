# Turgut, "Improved Artificial Cooperative Search Algorithm for Solving Non-convex Economic
# Dispatch Problems with Valve-point Effects", Table 3.
systems: [sphere, ackley, rastrigin, levy, rosenbrock, dropwave, zakharov, griewank,
          quartic, step, pathologic, alpine]
algorithms:
  - acs
  - iacs
budget: {evaluations: 500000}
trials: 50
