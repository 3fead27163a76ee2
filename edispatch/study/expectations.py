"""Checks results against a config's `expect` limits."""

from collections.abc import Iterable, Iterator

from edispatch.model.record import fold
from edispatch.study.config import Expectation
from edispatch.study.results import Result


def applies(expectation: Expectation, system: str, algorithm: str | None) -> bool:
    """A name covers all the values of a sweep, which follow it after `@` or a space."""

    def covers(name: str | None, label: str | None, mark: str) -> bool:
        if name is None or label is None or fold(name) == fold(label):
            return True
        swept = mark == "@" or "=" in label
        return swept and label.lower().startswith(name.lower() + mark)

    return covers(expectation.system, system, "@") and covers(expectation.algorithm, algorithm, " ")


def missed(expectations: Iterable[Expectation], results: list[Result]) -> list[str]:
    return [
        f"{result.algorithm} on {result.system}: {miss}"
        for expectation in expectations
        for result in results
        if applies(expectation, result.system, result.algorithm)
        for miss in _misses(expectation, result)
    ]


def _misses(expectation: Expectation, result: Result) -> Iterator[str]:
    needed = len(result.trials) if expectation.all_feasible else expectation.feasible or 0
    if result.feasible < needed:
        yield f"{result.feasible} trials are feasible, but {needed} are expected"
    for key in ("min", "mean", "max"):
        limit, value = getattr(expectation, key), getattr(result, key)
        if limit is None:
            continue
        if value is None:
            yield f"there is no {key}, since no trial is feasible"
        elif value > limit[-1]:
            yield f"{key} {value:.12g} is above the expected {limit[-1]:.12g}"
        elif len(limit) == 2 and value < limit[0]:
            yield f"{key} {value:.12g} is below the expected {limit[0]:.12g}"
