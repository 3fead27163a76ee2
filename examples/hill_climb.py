"""An algorithm from scratch: edispatch compare --algos mssa,examples/hill_climb.py:search"""

import numpy as np


def search(problem, rng, offspring=50, step=0.3):
    """Tries changes to a few coordinates of the best point, and keeps the best of them."""
    size, span = problem.lower.size, problem.upper - problem.lower
    parent, parent_cost = problem.evaluate(rng.uniform(problem.lower, problem.upper))
    while True:  # evaluate() ends the trial when the budget is spent
        changed = rng.random((offspring, size)) < 2 / size
        scale = step * span * 10 ** rng.uniform(-4, 0, (offspring, 1))
        points, costs = problem.evaluate(parent + changed * rng.normal(0, scale))
        best = np.argmin(costs)
        if costs[best] <= parent_cost:
            parent, parent_cost = points[best], costs[best]
