"""Turgut's twelve test functions (his Table 2) in plain NumPy: the audit of the compiled ones."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from edispatch.arrays import Floats


@dataclass(frozen=True)
class TestFunction:
    """A function to minimise over [−half_width, half_width] in every dimension."""

    __test__ = False  # not a pytest class

    name: str
    half_width: float
    minimum: float = 0.0
    noise: float = 0.0  # each evaluation adds U(0, noise)
    dimensions: int = 50

    def fingerprint(self) -> str:
        return hashlib.sha256(repr(self).encode()).hexdigest()

    def value(self, x: Floats) -> float:
        """The value at x, without noise."""
        return float(_FORMULAS[self.name](x))


def _ackley(x: Floats) -> float:
    bowl = -20 * np.exp(-0.2 * np.sqrt(np.mean(x**2)))
    return bowl - np.exp(np.mean(np.cos(2 * np.pi * x))) + 20 + np.e


def _levy(x: Floats) -> float:
    y = 1 + (x - 1) / 4
    middle = np.sum((y[:-1] - 1) ** 2 * (1 + 10 * np.sin(np.pi * y[:-1] + 1) ** 2))
    last = (y[-1] - 1) ** 2 * (1 + 10 * np.sin(2 * np.pi * y[-1]) ** 2)
    return np.sin(np.pi * y[0]) ** 2 + middle + last


def _zakharov(x: Floats) -> float:
    weighted = 0.5 * _counting(x) @ x
    return float(x @ x + weighted**2 + weighted**4)


def _pathologic(x: Floats) -> float:
    ripple = np.sin(np.sqrt(100 * x[:-1] ** 2 + x[1:] ** 2)) ** 2 - 0.5
    return np.sum((0.5 + ripple / (1 + 0.001 * (x[:-1] - x[1:]) ** 4)) ** 2)


def _counting(x: Floats) -> Floats:
    return np.arange(1.0, x.size + 1)


_FORMULAS: dict[str, Callable[[Floats], Any]] = {
    "sphere": lambda x: x @ x,
    "ackley": _ackley,
    "rastrigin": lambda x: 10 * x.size + np.sum(x**2 - 10 * np.cos(2 * np.pi * x)),
    "levy": _levy,
    "rosenbrock": lambda x: np.sum(100 * (x[:-1] ** 2 - x[1:]) ** 2 + (x[:-1] - 1) ** 2),
    "dropwave": lambda x: -(1 + np.cos(12 * np.sqrt(x @ x))) / (2 + 0.5 * (x @ x)),
    "zakharov": _zakharov,
    "griewank": lambda x: x @ x / 4000 - np.prod(np.cos(x / np.sqrt(_counting(x)))) + 1,
    "quartic": lambda x: _counting(x) @ x**4,
    "step": lambda x: np.sum(np.floor(x + 0.5) ** 2),
    "pathologic": _pathologic,
    "alpine": lambda x: np.sum(np.abs(x * np.sin(x) + 0.1 * x)),
}

FUNCTIONS = {
    function.name: function
    for function in (
        TestFunction("sphere", 5.12),
        TestFunction("ackley", 10),
        TestFunction("rastrigin", 5.12),
        TestFunction("levy", 10),
        TestFunction("rosenbrock", 2),
        TestFunction("dropwave", 5.12, minimum=-1),
        TestFunction("zakharov", 10),
        TestFunction("griewank", 600),
        TestFunction("quartic", 1.28, noise=1),
        TestFunction("step", 600),
        TestFunction("pathologic", 600),
        TestFunction("alpine", 50),
    )
}
