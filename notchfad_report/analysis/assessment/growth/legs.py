"""The case's own flaw, followed through each stage until something ends it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np

from notchfad_report.analysis.assessment.growth.stage import Rates, Stage
from notchfad_report.equations.expression import Flags, Floats
from notchfad_report.mechanics.numerics import growth_paths
from notchfad_report.mechanics.numerics.growth_paths import cell_times, march

Reason = Literal["stop", "breakthrough", "range", "fails", "dormant"]

_TRIES, _ZOOMS = 120, 2
# A cell is split while its rate changes by more than this, as it does at a threshold.
_SMOOTH, _PARTS, _SPLITS = 0.02, 8, 3


@dataclass(frozen=True)
class Leg:
    stage: Stage
    sizes: Floats
    """As (size, node), up to the last at which it may stay in service."""
    rates: Rates
    widths: Floats
    """Of each cell, in the sum of the sizes' logarithms."""
    reason: Reason
    beyond: Floats
    """The sizes a hair further on, at which that reason holds."""

    @property
    def speeds(self) -> Floats:
        return self.rates.speeds[..., 0]

    @property
    def times(self) -> Floats:
        """That each cell takes, with the blocks mixed evenly."""
        return cell_times(self.widths, _paces(self.speeds, self.sizes))


def _paces(speeds: Floats, sizes: Floats) -> Floats:
    with np.errstate(divide="ignore", over="ignore"):
        return np.asarray(1 / (speeds / sizes).sum(axis=0))


def legs_of(stage: Stage) -> Iterator[Leg]:
    while True:
        yield (leg := _followed(stage))
        if leg.reason != "breakthrough" or not stage.carries_on or len(leg.sizes) == 1:
            return
        stage = stage.broken_at(leg.sizes[:, -1])


def _followed(stage: Stage) -> Leg:
    paths = march(stage.speeds, stage.start, growth_paths.FINE)
    logs = paths.logs[:, : int(paths.last[0]) + 2, 0]

    def sizes_at(places: Floats) -> Floats:
        along = np.exp([np.interp(places, np.arange(len(own)), own) for own in logs])
        return np.where(places == 0, stage.start, along)

    reason, last, beyond = _ending(stage, sizes_at, logs.shape[1] - 1)
    places = np.append(np.arange(np.ceil(last)), last)
    for splits_left in range(_SPLITS, -1, -1):
        sizes = sizes_at(places)
        rates = stage.rates(sizes[..., None])
        with np.errstate(invalid="ignore"):
            jumps = abs(np.diff(np.log(_paces(rates.speeds[..., 0], sizes)))) > _SMOOTH
        if not (splits_left and jumps.any()):
            break
        parts = np.linspace(places[:-1][jumps], places[1:][jumps], _PARTS, endpoint=False)
        places = np.union1d(places, parts)
    widths, over = np.diff(np.log(sizes).sum(axis=0)), sizes_at(np.array([beyond]))[:, 0]
    if reason == "stop" and last:
        sizes[:, -1] = np.where(over >= stage.stops, stage.stops, sizes[:, -1])
    return Leg(stage, sizes, rates, widths, reason, over)


def _by_rates(stage: Stage, sizes: Floats) -> dict[Reason, Flags]:
    rates = stage.rates(sizes[..., None])
    return {"range": ~rates.valid[:, 0], "dormant": np.asarray(~rates.speeds[..., 0].any(axis=0))}


def _by_verdict(stage: Stage, sizes: Floats) -> dict[Reason, Flags]:
    answer = stage.stands(sizes)
    return {"range": ~answer.valid, "fails": ~answer.values}


def _by_size(stage: Stage, sizes: Floats) -> dict[Reason, Flags]:
    return {"stop": stage.is_stopped(sizes), "breakthrough": stage.is_through(sizes)}


def _ending(
    stage: Stage, sizes_at: Callable[[Floats], Floats], nodes: int
) -> tuple[Reason, float, float]:
    """Why it ends, the last place along the path at which it has not, and the first that has."""
    tests = [partial(test, stage) for test in (_by_size, _by_verdict, _by_rates)]
    places = np.linspace(0, nodes, _TRIES)
    for _ in range(1 + _ZOOMS):
        found = [test(sizes_at(places)) for test in tests]
        has_ended = np.any([flags for each in found for flags in each.values()], axis=0)
        if not has_ended.any():
            return "range", places[-1], places[-1]
        first = int(np.argmax(has_ended))
        reasons = [[name for name, flags in each.items() if flags[first]] for each in found]
        if places[first] == 0:
            # A flaw that fails today does so whatever else is true of it.
            ordered = [name for own in reasons for name in own]
            return "fails" if reasons[1] == ["fails"] else ordered[0], 0, 0
        tests = [test for test, own in zip(tests, reasons, strict=True) if own]
        places = np.linspace(places[first - 1], places[first], _TRIES)
    return next(own[0] for own in reasons if own), places[0], places[-1]
