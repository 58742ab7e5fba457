import gc
import resource
import statistics
import sys
import time
from pathlib import Path
from typing import NamedTuple

CASES = Path(__file__).parents[2] / "cases"


class Result(NamedTuple):
    name: str
    value: float
    limit: float
    at_least: bool = False
    detail: str = ""

    @property
    def holds(self):
        return self.value >= self.limit if self.at_least else self.value <= self.limit


def seconds(action, clock=time.process_time):
    gc.collect()
    start = clock()
    action()
    return clock() - start


def side_by_side(*actions, rounds=7, clock=time.process_time, warm=True):
    """Each action's median time. They take turns, so that a noisy machine slows them alike."""
    for action in actions if warm else ():
        action()
    times = [[seconds(action, clock) for action in actions] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def peak_megabytes():
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / 1e6 if sys.platform == "darwin" else peak * 1024 / 1e6
