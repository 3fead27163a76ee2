"""A fleet of thermal units and its load. Power is in MW and cost in $/h."""

import hashlib
import json
import math
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from edispatch import limits
from edispatch.model.record import Number, Record, as_list, fault

COST_TERMS = ("const", "linear", "quadratic")
VALVE_TERMS = ("valve_amplitude", "valve_frequency")

Interval = tuple[float, float]
NonNegative = Annotated[Number, Field(ge=0)]


def _check_range(pmin: float, pmax: float) -> None:
    if pmin > pmax:
        raise fault(f"the limits are reversed: pmin {pmin:g} is above pmax {pmax:g}", "pmin")


class Fuel(Record):
    """const + linear·P + quadratic·P² + |valve_amplitude·sin(valve_frequency·(pmin − P))|."""

    pmin: NonNegative
    pmax: NonNegative
    const: Number  # $/h
    linear: Number  # $/MWh
    quadratic: Number  # $/MW²h
    valve_amplitude: Number = 0.0  # $/h
    valve_frequency: Number = 0.0  # rad/MW

    @model_validator(mode="after")
    def _check(self) -> Self:
        _check_range(self.pmin, self.pmax)
        return self


class Unit(Record):
    """One generator, with either its own cost terms or a list of fuels."""

    name: str | None = None
    pmin: NonNegative
    pmax: NonNegative
    const: Number | None = None
    linear: Number | None = None
    quadratic: Number | None = None
    valve_amplitude: Number = 0.0
    valve_frequency: Number = 0.0
    fuels: Annotated[tuple[Fuel, ...], Field(max_length=50)] = ()
    p0: NonNegative | None = None  # the output in the hour before the first
    ramp_up: NonNegative | None = None  # MW/h; None is no limit
    ramp_down: NonNegative | None = None
    zones: Annotated[tuple[tuple[Number, Number], ...], Field(max_length=100)] = ()

    @property
    def curves(self) -> tuple[Fuel, ...]:
        """The unit's cost curves: its fuels, or its own terms as a single fuel."""
        return self.fuels or (Fuel.model_construct(**self.model_dump(include=_CURVE_FIELDS)),)

    @property
    def ramps(self) -> Interval:
        """The largest fall and the largest rise in an hour."""
        return (
            math.inf if self.ramp_down is None else self.ramp_down,
            math.inf if self.ramp_up is None else self.ramp_up,
        )

    def window(self, hour: int = 0) -> Interval:
        """The outputs within the limits that the ramps can reach from p0 by `hour`, from 0."""
        if self.p0 is None:
            return self.pmin, self.pmax
        fall, rise = self.ramps
        steps = hour + 1
        low, high = max(self.pmin, self.p0 - steps * fall), min(self.pmax, self.p0 + steps * rise)
        # p0 plus a ramp can miss a limit by a rounding error alone.
        return (high, high) if 0 < low - high < 1e-9 else (low, high)

    def allowed(self, low: float, high: float) -> list[Interval]:
        """What the zones leave of [low, high], as closed intervals in rising order."""
        intervals = []
        for start, end in sorted(self.zones):
            if start < end and start < high and end > low:
                if start >= low:
                    intervals.append((low, start))
                low = end
        return [*intervals, (low, high)] if low <= high else intervals

    @model_validator(mode="after")
    def _check(self) -> Self:
        _check_range(self.pmin, self.pmax)
        if self.fuels:
            self._check_fuels()
        for term in COST_TERMS:
            if not self.fuels and getattr(self, term) is None:
                raise fault(f"'{term}' is missing: give const, linear and quadratic, or fuels")
        for index, (low, high) in enumerate(self.zones):
            if low > high:
                raise fault(f"the zone [{low:g}, {high:g}] is reversed", "zones", index)
        if not self.allowed(self.pmin, self.pmax):
            raise fault("the zones forbid every output between pmin and pmax", "zones")
        if not self.allowed(*self.window()):
            raise fault(f"no allowed output is within one ramp of p0 = {self.p0:g} MW", "p0")
        return self

    def _check_fuels(self) -> None:
        for term in COST_TERMS + VALVE_TERMS:
            if getattr(self, term):
                raise fault(f"'{term}' cannot stand beside fuels; give it in each fuel", term)
        covered = self.pmin
        for fuel in sorted(self.fuels, key=lambda fuel: fuel.pmin):
            if fuel.pmin > covered and covered < self.pmax:
                raise fault(f"no fuel covers the gap from {covered:g} to {fuel.pmin:g} MW", "fuels")
            covered = max(covered, fuel.pmax)
        if covered < self.pmax:
            raise fault(f"no fuel covers the gap from {covered:g} to {self.pmax:g} MW", "fuels")
        if not any(fuel.pmin <= self.pmin <= fuel.pmax for fuel in self.fuels):
            raise fault(f"no fuel covers {self.pmin:g} MW", "fuels")


_CURVE_FIELDS = set(Fuel.model_fields)


class Loss(Record):
    """Kron's formula PᵀBP + B0·P + B00, in MW, or per unit when `base_mva` is given."""

    B: Annotated[tuple[tuple[Number, ...], ...], Field(max_length=limits.UNITS_WITH_LOSSES)]
    B0: tuple[Number, ...] | None = None
    B00: Number = 0.0
    base_mva: Annotated[Number, Field(ge=1e-3)] | None = None

    def in_mw(self) -> tuple[list[list[float]], list[float], float]:
        base = self.base_mva or 1.0
        matrix = [[cell / base for cell in row] for row in self.B]
        return matrix, list(self.B0 or [0.0] * len(self.B)), self.B00 * base


class Source(Record):
    """Where a system's numbers come from, and how sure they are."""

    origin: str = ""
    taken_from: str = ""
    evidence: str = ""
    not_verified: str = ""
    notes: str = ""


class System(Record):
    """Units, one demand for each hour, and optionally losses."""

    name: str = "system"
    description: str = ""
    source: Source = Source()
    demand: Annotated[
        tuple[NonNegative, ...],
        Field(min_length=1, max_length=limits.HOURS),
        BeforeValidator(as_list),
    ]
    units: Annotated[tuple[Unit, ...], Field(min_length=1, max_length=limits.UNITS)]
    loss: Loss | None = None

    @property
    def hours(self) -> int:
        return len(self.demand)

    def with_demand(self, demand: float | list[float] | tuple[float, ...]) -> "System":
        """The same fleet under another load."""
        return System.model_validate({**dict(self), "demand": demand})

    def fingerprint(self) -> str:
        """A hash of the numbers alone: names and notes do not change it."""
        units = [unit.model_dump(exclude={"name"}, exclude_defaults=True) for unit in self.units]
        numbers = [self.demand, units, self.loss.in_mw() if self.loss else None]
        return hashlib.sha256(json.dumps(numbers, sort_keys=True).encode()).hexdigest()

    @model_validator(mode="after")
    def _check_sizes(self) -> Self:
        count = len(self.units)
        if count * self.hours > limits.SCHEDULE_VALUES:
            raise fault(f"units × hours is past the limit of {limits.SCHEDULE_VALUES:,}", "demand")
        if self.loss is None:
            return self
        if len(self.loss.B) != count:
            raise fault(f"B has {len(self.loss.B)} rows, but there are {count} units", "loss", "B")
        for index, row in enumerate(self.loss.B):
            if len(row) != count:
                message = f"this row of B has {len(row)} values, but there are {count} units"
                raise fault(message, "loss", "B", index)
        if self.loss.B0 is not None and len(self.loss.B0) != count:
            message = f"B0 has {len(self.loss.B0)} values, but there are {count} units"
            raise fault(message, "loss", "B0")
        share = self.typical_loss_share()
        if abs(share) > 0.45:
            message = (
                f"the loss coefficients are on the wrong scale: they lose {share:.0%} of the "
                "output at mid-range. For per-unit data, give base_mva (usually 100)"
            )
            raise fault(message, "loss", "B")
        return self

    def typical_loss_share(self) -> float:
        """Loss over output when every unit runs at the middle of its range."""
        middle = [(unit.pmin + unit.pmax) / 2 for unit in self.units]
        if self.loss is None or not any(middle):
            return 0.0
        matrix, linear, constant = self.loss.in_mw()
        for row, slope, output in zip(matrix, linear, middle, strict=True):
            constant += output * (slope + sum(b * p for b, p in zip(row, middle, strict=True)))
        return constant / sum(middle)
