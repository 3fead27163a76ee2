"""Behaviour that the step-by-step comparison with the equations does not reach."""

import numpy as np
import pytest

from edispatch.algorithms.registry import built_in
from tests.support.cases import OPTIMA
from tests.support.trials import trial


def test_the_presets_are_the_papers_two_settings():
    assert built_in("SSA-I")[1][:4] == (13, 10, 0.9, 0.1)
    assert built_in("ssa_ii")[1][:4] == (30, 1, 0.7, 0.1)


def test_sqp_finishes_what_the_moths_leave_on_a_smooth_system():
    budget = {"iterations": 30}
    moths, polished = (trial(name, "38unit", budget) for name in ("mfo", "mfosqp"))
    assert moths.cost > OPTIMA["38unit"] + 1000
    assert polished.cost == pytest.approx(OPTIMA["38unit"], abs=1)
    assert polished.evaluations > moths.evaluations


@pytest.mark.parametrize("system", ["40unit", "15unit", "10unit_multifuel"])
def test_sqp_never_makes_the_moths_result_worse(system):
    budget = {"iterations": 40}
    assert trial("mfosqp", system, budget).cost <= trial("mfo", system, budget).cost


@pytest.mark.parametrize(("name", "start"), [("hba", 50), ("mfo", 0), ("pso", 50)])
def test_a_schedule_in_t_stretches_to_a_budget_in_evaluations(name, start):
    each = built_in(name)[1].population
    by_iterations = trial(name, "40unit", {"iterations": 40})
    by_evaluations = trial(name, "40unit", start + 40 * each)
    assert np.array_equal(by_iterations.schedule, by_evaluations.schedule)


def test_in_megawatts_the_herds_kernel_vanishes_and_it_does_worse():
    def mean(scale):
        entry = {"name": "sho", "parameters": {"scale": scale}}
        return np.mean([trial(entry, "40unit", 20_000, number).cost for number in range(8)])

    assert mean("raw") > mean("unit") + 500
