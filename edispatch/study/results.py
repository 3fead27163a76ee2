"""What a study found: light summaries of the trials, with schedules left on disk until wanted."""

import statistics
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from edispatch.arrays import Floats
from edispatch.model.functions import TestFunction
from edispatch.study.references import Reference
from edispatch.study.series import AnyProblem, Settings

_REACHED_COST, _REACHED_VALUE = 0.01, 1e-8


@dataclass(frozen=True, slots=True)
class Trial:
    number: int  # from 1
    cost: float | None  # None unless it is feasible
    evaluations: int
    seconds: float
    violation: str | None = None  # an infeasible trial's worst
    error: str | None = None  # why a failed trial has no result
    offset: int = -1  # of its line in the store

    @property
    def feasible(self) -> bool:
        return self.cost is not None

    def to_json(self) -> dict[str, Any]:
        remarks = {"violation": self.violation, "error": self.error}
        return {
            "trial": self.number,
            "cost": self.cost,
            "feasible": self.feasible,
            "evaluations": self.evaluations,
            "seconds": self.seconds,
        } | {key: text for key, text in remarks.items() if text}


@dataclass(frozen=True)
class Result:
    """One algorithm on one system. Statistics cover feasible trials; None if too few."""

    system: str
    algorithm: str
    settings: Settings
    problem: AnyProblem
    reference: Reference | None
    trials: list[Trial]
    best_schedule: Floats | None

    @cached_property
    def costs(self) -> list[float]:
        return [trial.cost for trial in self.trials if trial.cost is not None]

    @property
    def feasible(self) -> int:
        return len(self.costs)

    @property
    def min(self) -> float | None:
        return min(self.costs, default=None)

    @property
    def max(self) -> float | None:
        return max(self.costs, default=None)

    @cached_property
    def mean(self) -> float | None:
        return statistics.mean(self.costs) if self.costs else None

    @cached_property
    def std(self) -> float | None:
        return statistics.stdev(self.costs) if len(self.costs) > 1 else None

    @property
    def tfe(self) -> float | None:
        return _mean([trial.evaluations for trial in self.trials if not trial.error])

    @property
    def seconds(self) -> float | None:
        return _mean([trial.seconds for trial in self.trials if not trial.error])

    @property
    def is_function(self) -> bool:
        return isinstance(self.problem, TestFunction)

    @property
    def reach_tolerance(self) -> float:
        """A trial this close to the reference has reached it."""
        return _REACHED_VALUE if self.is_function else _REACHED_COST

    @property
    def reached(self) -> int | None:
        if self.reference is None:
            return None
        return sum(cost <= self.reference.cost + self.reach_tolerance for cost in self.costs)

    def gap(self, cost: float | None) -> float | None:
        """How far a cost lies above the reference."""
        return None if cost is None or self.reference is None else cost - self.reference.cost

    def to_json(self) -> dict[str, Any]:
        settings, schedule = self.settings, self.best_schedule
        scored = {"hourly": "hour", "joint": "day", None: "point" if self.is_function else "hour"}
        return {
            "system": self.system,
            "algorithm": self.algorithm,
            **{key: getattr(self, key) for key in ("min", "mean", "max", "std", "tfe", "seconds")},
            "feasible": self.feasible,
            "reference": self.reference and self.reference.model_dump(),
            "gap_min": self.gap(self.min),
            "gap_mean": self.gap(self.mean),
            "reached": self.reached,
            "parameters": settings.parameters,
            "budget": {"evaluations": settings.evaluations, "iterations": settings.iterations},
            "repair": settings.repair,
            "horizon": settings.horizon,
            "evaluation_scores": scored[settings.horizon],
            "seed": settings.seed,
            "best": {"cost": self.min, "schedule": None if schedule is None else schedule.tolist()},
            "trials": [trial.to_json() for trial in self.trials],
        }


def by_system(results: list[Result]) -> dict[str, list[Result]]:
    groups: dict[str, list[Result]] = {}
    for result in results:
        groups.setdefault(result.system, []).append(result)
    return groups


def best_of(results: list[Result]) -> Result | None:
    """The one with the cheapest feasible trial."""
    return min((r for r in results if r.feasible), key=lambda r: r.min or 0, default=None)


def _mean(values: list[float]) -> float | None:
    return statistics.fmean(values) if values else None
