"""What `solve` returns."""

from dataclasses import dataclass
from typing import Any

from edispatch.arrays import Floats


@dataclass(frozen=True)
class Solution:
    """The best schedule found, hours by units, and a cost that no feasible schedule is below."""

    cost: float | None  # audited; None without a schedule
    lower_bound: float | None  # None when no schedule exists
    optimal: bool  # the cost and the bound meet within the gap that was asked for
    seconds: float
    schedule: Floats | None
    reason: str | None = None  # why no schedule exists, when that is proven
    interrupted: bool = False

    @property
    def status(self) -> str:
        if self.cost is None:
            return "infeasible" if self.reason else "no schedule found"
        return "optimal" if self.optimal else "best found"

    def to_json(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "cost": self.cost,
            "lower_bound": self.lower_bound,
            "optimal": self.optimal,
            "seconds": self.seconds,
            "reason": self.reason,
            "schedule": None if self.schedule is None else self.schedule.tolist(),
        }
