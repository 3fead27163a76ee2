"""The best schedule and bound so far, shared by the threads of a search, and when to stop."""

import math
import threading
import time

from edispatch.arrays import Floats
from edispatch.model.audit import audit
from edispatch.model.system import System


class Progress:
    def __init__(self, system: System, time_limit: float, gap: float) -> None:
        self.system, self.gap, self.time_limit = system, gap, time_limit
        self.started = time.monotonic()
        self.deadline = self.started + time_limit
        self.best: tuple[float, Floats | None] = math.inf, None
        self.bound = -math.inf
        self.impossible: str | None = None  # the proof that no schedule exists, in words
        self.stopped = False
        self._lock = threading.Lock()

    @property
    def cost(self) -> float:
        return self.best[0]

    @property
    def running(self) -> bool:
        finished = self.stopped or self.impossible or self.cost - self.bound <= self.gap
        return not finished and time.monotonic() < self.deadline

    def offer(self, schedule: Floats) -> Floats | None:
        """Audits a schedule and keeps it if it is the best. Its hourly costs, if feasible."""
        checked = audit(self.system, schedule)
        if not checked.feasible:
            return None
        with self._lock:
            if checked.cost < self.cost:
                self.best = checked.cost, schedule.copy()
        return checked.costs

    def prove(self, bound: float) -> None:
        with self._lock:
            self.bound = max(self.bound, bound)
