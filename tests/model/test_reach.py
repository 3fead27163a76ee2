import pytest

from edispatch import System
from edispatch.model.reach import unmet_demand
from tests.support.cases import CASES, case, unit
from tests.support.random_systems import random_system


@pytest.mark.parametrize(
    ("demand", "units", "reason"),
    [
        (250, [unit(), unit()], "250 MW is above the most that the fleet can deliver, 200 MW"),
        (5, [unit(10)], "5 MW is below the least that the fleet can deliver, 10 MW"),
        (90, [unit(p0=50, ramp_up=10)], "within its ramps from p0, 60 MW"),
        (50, [unit(zones=[[40, 60]])], "falls in a gap that the prohibited zones leave"),
        ([10, 20, 60], [unit(ramp_up=30)], "rises by 40 MW from hour 2 to hour 3"),
        ([90, 20], [unit(ramp_down=30)], "falls by 70 MW from hour 1 to hour 2"),
    ],
)
def test_it_says_why_a_demand_cannot_be_met(demand, units, reason):
    assert reason in unmet_demand(System(demand=demand, units=units))


def test_it_never_refuses_a_system_with_a_feasible_schedule():
    systems = [random_system(seed, 1 + seed % 4, 1 + seed % 3)[0] for seed in range(200)]
    assert not any(map(unmet_demand, [*systems, *map(case, CASES)]))
