"""A flaw's legs on one clock: how long it takes to reach each size."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from notchfad_report.analysis.assessment.growth.legs import Leg, legs_of
from notchfad_report.analysis.assessment.growth.rates import Service
from notchfad_report.analysis.assessment.growth.stage import Stage
from notchfad_report.analysis.common.fields import GROWTH
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import number, peek, untraced
from notchfad_report.mechanics.growth import life
from notchfad_report.record.growth import Duration

FEW_PASSES = 200
"""In a life of more passes than this, the order within a pass makes no difference."""
_NO_DIFFERENCE = 1 - 1e-4
_NEVER = 1e6


def duration(service: Service, amount: float) -> Duration:
    if service.spectrum is None:
        return Duration(years=amount)
    if (period := service.inputs.get(GROWTH.period)) is None:
        return Duration(cycles=amount)
    count = service.spectrum.count
    return Duration(cycles=amount, years=peek(lambda: life.in_years(amount, count, period)))


@dataclass(frozen=True)
class Course:
    """Times are in cycles or, with no cycles, in years. There is one for each node of each leg."""

    legs: tuple[Leg, ...]

    @classmethod
    def of(cls, stage: Stage) -> "Course":
        with untraced():
            return cls(tuple(legs_of(stage)))

    @property
    def service(self) -> Service:
        return self.legs[0].stage.service

    @property
    def is_dormant(self) -> bool:
        return self.legs[-1].reason == "dormant"

    @cached_property
    def evenly_mixed(self) -> Floats:
        return np.cumsum(np.concatenate([np.append(0, leg.times) for leg in self.legs]))

    @cached_property
    def times(self) -> Floats:
        """The sooner of the blocks mixed evenly, and each in its turn with the largest first."""
        spectrum, mixed = self.service.spectrum, self.evenly_mixed
        if spectrum is None or spectrum.counted or len(spectrum.blocks) == 1:
            return mixed
        if not 0 < (passes := mixed[-1] / number(spectrum.count)) < FEW_PASSES:
            return mixed
        in_turn = peek(lambda: self._in_turn(spectrum.weights, int(passes) + 1))
        return np.where(in_turn < _NO_DIFFERENCE * mixed, in_turn, mixed)

    @property
    def life(self) -> float:
        return np.inf if self.is_dormant else float(self.times[-1])

    def with_times(self, times: Floats) -> Iterator[tuple[Leg, Floats]]:
        ends = np.cumsum([leg.sizes.shape[1] for leg in self.legs])
        return zip(self.legs, np.split(times, ends[:-1]), strict=True)

    def at(self, time: float) -> tuple[Leg, Floats]:
        """The leg that the flaw is on, and its sizes. It stays at its last."""
        leg, times = [pair for pair in self.with_times(self.times) if pair[1][0] <= time][-1]
        return leg, np.array([np.interp(time, times, sizes) for sizes in leg.sizes])

    def _alone(self, leg: Leg) -> Floats:
        """As (block, node), the growth that one cycle of each block gives."""
        rates = leg.rates
        assert rates.of_blocks is not None
        greatest = None if rates.greatest is None else rates.greatest[:, None]
        advances = number(self.service.total(rates.of_blocks, greatest))[..., 0]
        return np.asarray((advances * (leg.stage.tips[:, None] / leg.sizes)[:, None]).sum(axis=0))

    def _in_turn(self, counts: Floats, passes: int) -> Floats:
        speeds, costs = [self._alone(leg) for leg in self.legs], []
        for leg, own in zip(self.legs, speeds, strict=True):
            mean = (own[:, 1:] + own[:, :-1]) / 2
            cycles = leg.widths / np.maximum(mean, leg.widths / (_NEVER * counts[:, None]))
            costs.append(np.insert(cycles, 0, 0, axis=1))
        reach = np.cumsum(np.concatenate(costs, axis=1), axis=1)
        nodes = np.arange(reach.shape[1], dtype=float)
        order = np.lexsort((-speeds[-1][:, -1], -speeds[0][:, 0]))
        times, place, time = np.where(reach[0] == 0, 0, np.inf), 0.0, 0.0
        for block in np.tile(order, passes):
            start = np.interp(place, nodes, reach[block])
            reached = float(np.interp(start + counts[block], reach[block], nodes))
            passed = slice(int(place) + 1, int(reached) + 1)
            times[passed] = time + reach[block, passed] - start
            place, time = max(place, reached), time + counts[block]
        return times
