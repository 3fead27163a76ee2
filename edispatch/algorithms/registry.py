"""The built-in algorithms by name."""

from importlib import import_module
from typing import Any

from edispatch.algorithms.definition import Algorithm

_MODULES = (
    "sho",
    "rsho",
    "csho",
    "lfsho",
    "hba",
    "hbalf",
    "acs",
    "iacs",
    "mfo",
    "mfosqp",
    "ssa",
    "mssa",
    "de",
    "pso",
)

ALGORITHMS: dict[str, Algorithm[Any]] = {
    name: import_module(f"edispatch.algorithms.{name}").ALGORITHM for name in _MODULES
}
PRESETS = {preset: name for name, algorithm in ALGORITHMS.items() for preset in algorithm.presets}


def built_in(name: str) -> tuple[str, tuple[Any, ...]] | None:
    """The algorithm and the parameters that a name or a preset stands for, however spelled."""

    def letters(text: str) -> str:
        return "".join(filter(str.isalnum, text.lower()))

    for known, algorithm in ALGORITHMS.items():
        for spelling, parameters in {known: algorithm.defaults, **algorithm.presets}.items():
            if letters(name) == letters(spelling):
                return known, parameters
    return None
