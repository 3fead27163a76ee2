"""Solves each hour on its own: the whole of a static problem, and the first bound on a day."""

import math
import time

import numpy as np

from edispatch.arrays import Floats
from edispatch.exact.branching import EXACT_BALANCE, HourSearch
from edispatch.exact.losses import losses_of
from edispatch.exact.pieces import cut_into_pieces
from edispatch.exact.progress import Progress
from edispatch.exact.symmetry import ordered_pairs
from edispatch.model.reach import windows
from edispatch.model.tolerance import TOLERANCE

# A closed gap can leave the cost's last printed digits open, so a little more work goes to them.
_FINE_GAP = 1e-6
_FINE_BOXES = 1000


def solve_hours(progress: Progress, deadline: float) -> Floats:
    """Proves the sum of the hours' bounds, and returns their dispatches, ramps disregarded."""
    system = progress.system
    losses, window = losses_of(system), np.stack(windows(system), axis=1)
    search = HourSearch(cut_into_pieces(system), losses)
    outputs = window.mean(axis=1)
    search.start(system.demand[0], window[0], progress.gap)
    bounds = np.full(system.hours, search.bound)  # below any cost, at any demand
    solved: dict[tuple[float, bytes], int] = {}
    pairs = {}
    try:
        for hour, demand in enumerate(system.demand):
            if hour and time.monotonic() > max(deadline, progress.deadline):
                break
            box = window[hour].tobytes()
            if (twin := solved.setdefault((demand, box), hour)) != hour:
                outputs[hour], bounds[hour] = outputs[twin], bounds[twin]
                continue
            if box not in pairs:
                pairs[box] = ordered_pairs(system, window[hour], losses)
            turn_end = time.monotonic() + (deadline - time.monotonic()) / (system.hours - hour)
            gap = 0.9 * progress.gap / system.hours
            try:
                for imbalance in (EXACT_BALANCE, 0.9 * TOLERANCE):
                    search.start(demand, window[hour], gap, pairs[box], imbalance)
                    _finish(search, turn_end)
                    if search.bound < math.inf:
                        break
            finally:
                bounds[hour] = search.bound
                outputs[hour] = outputs[hour] if search.best is None else search.best
            if search.bound == math.inf:
                when = f" in hour {hour + 1}" if system.hours > 1 else ""
                progress.impossible = (
                    f"no allowed outputs meet the demand of {demand:.10g} MW{when}"
                )
                break
    finally:
        progress.prove(math.fsum(bounds))
        progress.offer(outputs)
    return outputs


def _finish(search: HourSearch, deadline: float) -> None:
    while not search.advance(search.slice):
        if time.monotonic() > deadline:
            return
    if search.best is not None and search.cost - search.bound > _FINE_GAP:
        search.narrow(_FINE_GAP)
        allowed = 2 * search.boxes + _FINE_BOXES
        while search.boxes < allowed and time.monotonic() < deadline:
            if search.advance(search.slice):
                return
