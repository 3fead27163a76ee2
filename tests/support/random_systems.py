"""Small random systems with every kind of constraint."""

import numpy as np

from edispatch.model.audit import kron_loss
from edispatch.model.system import System


def random_curve(rng, pmin, pmax):
    curve = {
        "pmin": pmin,
        "pmax": pmax,
        "const": rng.uniform(-50, 300),
        "linear": rng.uniform(-4, 12),
        "quadratic": rng.choice([0, 0.002, 0.02, 0.3, -0.01]) * rng.uniform(0.5, 1),
    }
    if rng.random() < 0.7:
        curve["valve_amplitude"] = rng.choice([1, 30, 150, -80]) * rng.uniform(0.5, 1)
        curve["valve_frequency"] = rng.choice([0.04, 0.1, 0.4, -0.07]) * rng.uniform(0.7, 1)
    return curve


def random_unit(rng, ramps):
    pmin = rng.choice([0, rng.uniform(5, 60)])
    pmax = pmin + rng.choice([0, 1, 1, 1, 1, 1, 1, 1, 1, 1]) * rng.uniform(30, 150)
    unit = random_curve(rng, pmin, pmax)
    if rng.random() < 0.3:
        ends = [pmin, *np.sort(rng.uniform(pmin, pmax, rng.integers(1, 3))), pmax]
        fuels = [random_curve(rng, ends[k], ends[k + 1]) for k in range(len(ends) - 1)]
        unit = {"pmin": pmin, "pmax": pmax, "fuels": fuels}
    edges = np.sort(rng.uniform(pmin, pmax, 2 * rng.choice([0, 0, 1, 2])))
    unit["zones"] = edges.reshape(-1, 2).tolist()
    if ramps or rng.random() < 0.3:
        unit["ramp_up"], unit["ramp_down"] = rng.uniform(8, 60, 2)
        if not ramps or rng.random() < 0.4:
            unit["p0"] = rng.choice([pmin, pmax, *edges])
    return unit


def near_copy(rng, unit):
    copy = dict(unit)
    for term in ("const", "linear", "quadratic", "valve_amplitude"):
        if term in copy and rng.random() < 0.5:
            copy[term] *= 1 + rng.choice([1e-9, 1e-4, 0.03]) * rng.uniform(-1, 1)
    return copy


def random_loss(rng, size):
    factor = rng.normal(size=(size, size))
    matrix = {
        0: factor @ factor.T * 5e-5,
        1: (factor + factor.T) * 6e-5,  # indefinite
        2: np.full((size, size), 5e-5) + np.eye(size) * 1e-4,  # the same for every unit
    }[kind := rng.integers(3)]
    linear = np.zeros(size) if kind == 2 else rng.uniform(-0.01, 0.01, size)
    return {"B": matrix.tolist(), "B0": linear.tolist(), "B00": rng.uniform(0, 0.2)}


def random_system(seed, units, hours=1):
    """A system, and a feasible schedule from which its demand was taken."""
    rng = np.random.default_rng([seed, units, hours])
    fleet = [random_unit(rng, hours > 1)]
    while len(fleet) < units:
        fleet.append(
            near_copy(rng, fleet[-1]) if rng.random() < 0.3 else random_unit(rng, hours > 1)
        )
    if not any(unit["pmax"] for unit in fleet):
        return random_system(seed + 10**6, units, hours)
    loss = random_loss(rng, units) if rng.random() < 0.5 else None
    system = System(demand=[0] * hours, units=fleet, loss=loss)
    schedule = np.empty((hours, units))
    for i, unit in enumerate(system.units):
        low, high = unit.window()
        for hour in range(hours):
            intervals = unit.allowed(low, high)
            output = schedule[hour, i] = rng.uniform(*intervals[rng.integers(len(intervals))])
            low, high = (
                max(unit.pmin, output - unit.ramps[0]),
                min(unit.pmax, output + unit.ramps[1]),
            )
    demand = schedule.sum(axis=1) - kron_loss(system, schedule)
    if demand.min() < 0:
        return random_system(seed + 10**6, units, hours)
    return system.with_demand(demand.tolist()), schedule


def unlike_fleet(base, copies, spread, seed):
    """Copies of a fleet with each unit's coefficients and upper limit moved by up to `spread`."""
    rng, units = np.random.default_rng(seed), []
    for unit in base.units * copies:
        terms = unit.model_dump(exclude_defaults=True)
        for key in ("const", "linear", "quadratic", "valve_amplitude", "valve_frequency", "pmax"):
            if key in terms:
                terms[key] *= 1 + spread * rng.uniform(-1, 1)
        units.append(terms)
    demand = base.demand[0] * copies * rng.uniform(0.8, 1)
    return System(demand=demand, units=units, loss=base.loss)
