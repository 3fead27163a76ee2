"""Seconds for an evaluation in mealpy, with a NumPy penalty function. The fleet comes as JSON."""

import json
import sys
import time

import numpy as np
from mealpy import HBA, MFO, FloatVar

fleet = json.load(sys.stdin)
pmin, pmax, const, linear, quadratic, amplitude, frequency = np.array(fleet["columns"])
calls = 0


def penalised(p):
    global calls
    calls += 1
    cost = const + p * (linear + p * quadratic) + np.abs(amplitude * np.sin(frequency * (pmin - p)))
    return cost.sum() + 1000 * abs(p.sum() - fleet["demand"])


problem = {"obj_func": penalised, "bounds": FloatVar(pmin, pmax), "minmax": "min", "log_to": None}
model = {"hba": HBA.OriginalHBA, "mfo": MFO.OriginalMFO}[sys.argv[1]](epoch=200, pop_size=50)
started = time.perf_counter()
model.solve(problem, seed=1)
print((time.perf_counter() - started) / calls)
