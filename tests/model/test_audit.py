import numpy as np
import pytest

from edispatch import InputError, System
from edispatch.model.audit import Violation, audit
from tests.support.cases import PRINTED, case, printed_id, unit


def test_all_the_printed_dispatches_are_here():
    assert len(PRINTED) == 33


@pytest.mark.parametrize("printed", PRINTED, ids=printed_id)
def test_it_recomputes_a_printed_dispatch(printed):
    checked = audit(case(printed["case"]), printed["outputs"], tolerance=0)
    largest = max((violation.mw for violation in checked.violations), default=0)
    found = checked.cost, checked.loss[0], checked.mismatch[0], largest
    expected = [printed[key] for key in ("cost", "loss", "mismatch", "largest_violation")]
    assert found == pytest.approx(expected, abs=6e-5)


def test_each_violation_has_its_unit_hour_and_size():
    ramped = unit(10, 100, p0=50, ramp_up=20, ramp_down=30, zones=[[60, 70]])
    system = System(demand=[100, 100, 100], units=[ramped, unit(5, 40)])
    assert audit(system, [[75, 25], [40, 60], [63, 2]]).violations == (
        Violation("ramp_up", 1, 1, 5),
        Violation("ramp_down", 2, 1, 5),
        Violation("pmax", 2, 2, 20),
        Violation("shortfall", 3, None, 35),
        Violation("zone", 3, 1, 3),
        Violation("ramp_up", 3, 1, 3),
        Violation("pmin", 3, 2, 3),
    )


@pytest.mark.parametrize(
    ("output", "feasible"), [(60, True), (60 + 9e-7, True), (60 + 2e-6, False)]
)
def test_a_zones_edge_is_allowed_to_the_tolerance(output, feasible):
    system = System(demand=output, units=[unit(zones=[[60, 70]])])
    assert audit(system, [output]).feasible == feasible


def test_where_two_fuels_meet_the_cheaper_counts():
    fuels = [unit(0, 50, const=10), unit(50, 100, const=3)]
    system = System(demand=50, units=[{"pmin": 0, "pmax": 100, "fuels": fuels}])
    assert [audit(system, [p]).cost for p in (49, 50, 51)] == [59, 53, 54]


def test_per_unit_losses_are_scaled_by_their_base():
    loss = {"B": [[0.002]], "B0": [0.01], "B00": 0.003, "base_mva": 100}
    assert audit(System(demand=1, units=[unit()], loss=loss), [50]).loss == pytest.approx([0.85])


@pytest.mark.parametrize("schedule", [[1, 2], [1, 2, np.nan], [1, 2, np.inf], "abc", [[1], [2, 3]]])
def test_a_misshapen_or_unusable_schedule_is_refused(schedule):
    with pytest.raises(InputError):
        audit(case("3unit"), schedule)
