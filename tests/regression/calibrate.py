"""Writes configs/regression.yaml: python -m tests.regression.calibrate

Another processor rounds differently, so its trials are in effect a new sample. The limits
therefore come from the spread of many trials under a seed that the check does not use.
"""

import math
import statistics

import edispatch
from edispatch.algorithms.registry import ALGORITHMS
from tests.support.cases import CASES, ROOT

TRIALS, EVALUATIONS, SAMPLE = 12, 6000, 180
# With no repair to do part of its work, a test function shows an algorithm's own faults sooner.
PROBLEMS = [*CASES, "sphere", "rastrigin"]
HEAD = f"""\
# Every algorithm on every case. Written by tests/regression/calibrate.py; see docs/development.md.
systems: [{", ".join(PROBLEMS)}]
algorithms: [{", ".join(ALGORITHMS)}]
budget: {{evaluations: {EVALUATIONS}}}
trials: {TRIALS}
expect:
  - {{all_feasible: true}}
"""


def limits(costs):
    costs, mean = sorted(costs), statistics.mean(costs)
    margin = 5.5 * statistics.stdev(costs) / math.sqrt(TRIALS) + 0.01
    # The best of 12 is above the 70th percentile once in two million.
    limit = f"min: {costs[int(0.7 * len(costs))] + 0.01:.2f}"
    # Where nearly all trials reach one cost, a rare poor one would decide the mean.
    if statistics.quantiles(costs, n=10)[-2] - costs[len(costs) // 10] > statistics.stdev(costs):
        outlier = 2 * (costs[-1] - mean) / TRIALS
        limit += f", mean: [{mean - margin:.2f}, {mean + margin + outlier:.2f}]"
    return limit


if __name__ == "__main__":
    config = {"systems": PROBLEMS, "algorithms": list(ALGORITHMS), "budget": EVALUATIONS}
    study = edispatch.run(config, trials=SAMPLE, seed=1000, out=ROOT / "results/calibration")
    assert all(result.feasible == SAMPLE for result in study.results)
    lines = [
        f"  - {{system: {result.system}, algorithm: {result.algorithm}, {limits(result.costs)}}}\n"
        for result in study.results
    ]
    (ROOT / "configs/regression.yaml").write_text(HEAD + "".join(lines))
