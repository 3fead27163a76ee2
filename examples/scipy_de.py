"""Someone else's optimiser: edispatch compare --algos de,examples/scipy_de.py:search"""

from scipy.optimize import Bounds, differential_evolution


def search(problem, rng, strategy="best1bin", popsize=2):
    while True:  # start again if it converges before the budget is spent
        differential_evolution(
            lambda columns: problem.evaluate(columns.T)[1],
            Bounds(problem.lower, problem.upper),
            strategy=strategy,
            popsize=popsize,
            maxiter=problem.budget,
            tol=0,
            rng=rng,
            polish=False,
            updating="deferred",
            vectorized=True,
        )
