"""Seconds for an evaluation in pygmo's DE, calling a compiled penalty function."""

import json
import sys
import time

import numba
import numpy as np
import pygmo

fleet = json.load(sys.stdin)
PMIN, PMAX, CONST, LINEAR, QUADRATIC, AMPLITUDE, FREQUENCY = np.array(fleet["columns"])
DEMAND = fleet["demand"]


@numba.njit(fastmath=True)
def penalised(p):
    cost = output = 0.0
    for i in range(p.size):
        cost += CONST[i] + p[i] * (LINEAR[i] + p[i] * QUADRATIC[i])
        if AMPLITUDE[i] != 0:
            cost += abs(AMPLITUDE[i] * np.sin(FREQUENCY[i] * (PMIN[i] - p[i])))
        output += p[i]
    return cost + 1000 * abs(output - DEMAND)


class Dispatch:
    def fitness(self, p):
        return (penalised(p),)

    def get_bounds(self):
        return PMIN, PMAX


population = pygmo.population(Dispatch(), 50, seed=1)
algorithm = pygmo.algorithm(pygmo.de(gen=2000, ftol=0, xtol=0, seed=1))
started = time.perf_counter()
population = algorithm.evolve(population)
print((time.perf_counter() - started) / (population.problem.get_fevals() - 50))
