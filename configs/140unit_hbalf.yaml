# HBA-LF on the Korean 140-unit system, at the settings of Elsayed, "Enhanced Honey Badger
# Algorithm With Lévy Flights for Solving Economic Load Dispatch Problems", Table 3.
systems: [140unit]
algorithms:
  - name: hbalf
    parameters: {population: 50}
budget: {iterations: 2000, evaluations: 600000}
trials: 30
seed: 1
