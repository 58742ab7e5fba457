"""Integrates the growth of many flaws at once, in steps of their size and not of time.

The independent variable is the sum of the logarithms of a flaw's sizes, so a long life costs no
more than a short one. Each stretch of it is found whole, by Picard iteration on arrays: a threshold
makes the rates jump, which an adaptive solver handles badly, and for one flaw at a time.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from notchfad_report.equations.expression import Flags, Floats, Numeric

Speeds = Callable[[Floats], tuple[Floats, Flags]]
"""From sizes, as (size, node, flaw): how fast each grows, and where growth may go on."""

# A flaw that is still growing has by then a size e^30 times what it had.
_FURTHEST = 30
_MOST_ITERATIONS = 12


class Steps(NamedTuple):
    stretch: float
    cells: int
    tolerance: float


FINE, COARSE = Steps(0.5, 160, 1e-4), Steps(0.8, 8, 1e-2)


@dataclass(frozen=True)
class Paths:
    logs: Floats
    """Of the sizes, as (size, node, flaw)."""
    times: Floats
    going: Flags
    """True up to each flaw's last node of growth."""
    rests: Flags
    """Whether each flaw stopped because nothing makes it grow."""

    def sizes_at(self, time: Numeric) -> tuple[Floats, Flags]:
        """Each flaw's sizes then, and whether it has got so far, or rests."""
        flaws, last = np.arange(self.times.shape[1]), self.last
        before = np.clip(np.sum(self.going & (self.times <= time), axis=0) - 1, 0, last)
        after = np.minimum(before + 1, last)
        start, end = self.times[before, flaws], self.times[after, flaws]
        share = np.clip((time - start) / np.where(end > start, end - start, np.inf), 0, 1)
        # A flaw comes to rest somewhere short of the next node.
        is_past = time > self.times[last, flaws]
        resting = self.logs[:, np.minimum(last + self.going[0], len(self.times) - 1), flaws]
        logs = (1 - share) * self.logs[:, before, flaws] + share * self.logs[:, after, flaws]
        sizes = np.exp(np.where(is_past & self.rests, resting, logs))
        return sizes, self.rests | (self.going[0] & ~is_past)

    @property
    def last(self) -> Any:
        return np.maximum(self.going.sum(axis=0) - 1, 0)


def cell_times(widths: Numeric, paces: Floats) -> Floats:
    """Between nodes with these times per unit of growth. It is exact for a power law."""
    first, last = paces[:-1], paces[1:]
    with np.errstate(all="ignore"):
        exponent = np.log(last / first)
        mean = np.where(abs(exponent) > 1e-6, (last - first) / exponent, (first + last) / 2)
    return np.asarray(widths * mean)


def march(speeds: Speeds, start: Floats, steps: Steps, horizon: Numeric = np.inf) -> Paths:
    """`start` is (size, flaw). A flaw is followed until it may not go on, or to the horizon."""
    count, flaws = start.shape
    logs, shares = np.log(start), np.full(start.shape, 1 / count)
    time, is_growing = np.zeros(flaws), np.ones(flaws, dtype=bool)
    rests, parts = ~is_growing, list[Any]()
    for _ in range(int(_FURTHEST / steps.stretch)):
        found = _stretch(speeds, logs, shares, is_growing, steps)
        with np.errstate(all="ignore"):
            cells = cell_times(steps.stretch / steps.cells, 1 / found.totals)
        times = time + _running_sum(np.where(found.going[1:], cells, 0))
        first_stop = np.argmin(found.going, axis=0), np.arange(flaws)
        rests = rests | (is_growing & found.is_still[first_stop])
        arrays: Any = found.logs, times, found.going
        parts.append([array[..., int(bool(parts)) :, :] for array in arrays])
        is_growing = found.going[-1] & (times[-1] <= horizon)
        logs, time = np.where(is_growing, found.logs[:, -1], logs), times[-1]
        shares = found.shares[:, -1]
        if not is_growing.any():
            break
    all_logs, all_times, going = (np.concatenate(a, axis=-2) for a in zip(*parts, strict=True))
    return Paths(all_logs, all_times, going, rests)


class _Stretch(NamedTuple):
    logs: Floats
    shares: Floats
    totals: Floats
    going: Flags
    is_still: Flags


def _stretch(
    speeds: Speeds, start: Floats, shares: Floats, is_growing: Flags, steps: Steps
) -> _Stretch:
    width = steps.stretch / steps.cells
    logs = start[:, None] + shares[:, None] * width * np.arange(steps.cells + 1)[:, None]
    for _ in range(_MOST_ITERATIONS):
        sizes = np.exp(logs)
        rates, may_go_on = speeds(sizes)
        totals = (rates / sizes).sum(axis=0)
        going = np.logical_and.accumulate(may_go_on & (totals > 0), axis=0) & is_growing
        # Past its end, a path keeps its last direction.
        held = np.maximum(np.cumsum(going, axis=0) - 1, 0)
        along = np.take_along_axis(rates / sizes / np.where(going, totals, 1), held[None], axis=1)
        along = np.where(going[0], along, shares[:, None])
        guess = logs
        logs = start[:, None] + _running_sum(width * (along[:, 1:] + along[:, :-1]) / 2)
        if not np.any(abs(logs - guess) > steps.tolerance):
            break
    return _Stretch(logs, along, totals, going, may_go_on & (totals == 0))


def _running_sum(cells: Floats) -> Floats:
    return np.concatenate([np.zeros_like(cells[..., :1, :]), np.cumsum(cells, axis=-2)], axis=-2)
