# Turgut, "Improved Artificial Cooperative Search Algorithm for Solving Non-convex Economic
# Dispatch Problems with Valve-point Effects", Tables 12 and 13.
systems: [40unit]
algorithms:
  - acs
  - iacs
budget: {evaluations: 500000}
trials: 50
