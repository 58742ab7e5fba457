"""A flaw while it keeps one geometry: its rates, and what ends that stage. All on arrays."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from notchfad_report.analysis.assessment.doubts.scenarios import survivals
from notchfad_report.analysis.assessment.growth.cycles import Block
from notchfad_report.analysis.assessment.growth.rates import Loading, Service
from notchfad_report.analysis.assessment.growth.sizes import Sizes, after, size_keys, with_sizes
from notchfad_report.analysis.assessment.margins.varied_case import Answer, outside, varied_model
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.tiers import diagram_of
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    DEFECT,
    GROWTH,
    LOADING,
    REQUIRED,
    WELD,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import Flags, Floats
from notchfad_report.equations.trace import Value, number, peek
from notchfad_report.equations.watch import watching
from notchfad_report.mechanics.growth import life, spectra
from notchfad_report.record.assessment import TierId
from notchfad_report.record.growth import Size


class Rates(NamedTuple):
    """The first axis is of the flaw's sizes, and the last two are of its nodes and of the flaws."""

    speeds: Floats
    """Of each whole size."""
    valid: Flags
    ranges: Floats | None
    of_blocks: Floats | None
    """By size and then by block: ΔK, and one tip's growth by fatigue in one such cycle."""
    greatest: Floats | None


def greatest_loads(service: Service, is_broken: bool) -> Iterator[Loading]:
    """Once a ligament has broken, no doubt can take away a stress that offsets a weld's."""
    for loading in service.loadings:
        yield loading
        if is_broken and WELD in loading.inputs and LOADING.secondary in loading.inputs:
            yield Loading(loading.name, *(each.without(LOADING.secondary) for each in loading[1:]))


def tiers_of(inputs: Inputs) -> list[TierId]:
    return ["crack", *filter(None, [inputs.get(ASSESSMENT.governing_tier)])]


@dataclass(frozen=True)
class Stage:
    service: Service
    breaks: tuple[Sizes, ...] = ()

    @cached_property
    def loadings(self) -> list[Inputs]:
        loads = greatest_loads(self.service, bool(self.breaks))
        return [after(loading.inputs, self.breaks) for loading in loads]

    @property
    def inputs(self) -> Inputs:
        return self.loadings[0]

    @cached_property
    def start(self) -> Floats:
        """As (size, flaw)."""
        sizes = (np.atleast_1d(number(self.inputs[key])) for key in size_keys(self.inputs))
        return np.array(np.broadcast_arrays(*sizes), dtype=float)

    @cached_property
    def tips(self) -> Floats:
        return np.array([advance.tips for advance in self.inputs.geometry.advances], dtype=float)

    @property
    def is_buried(self) -> bool:
        return size_keys(self.inputs)[0] == DEFECT.height

    @property
    def names(self) -> list[str]:
        """Of its sizes, as a record has them. What has gone through the wall has only a length."""
        if len(keys := size_keys(self.inputs)) > 1:
            return ["depth", "length"]
        return ["length" if self.breaks or keys[0] == DEFECT.length else "depth"]

    def size(self, sizes: Floats) -> Size:
        named: dict[str, Any] = dict(zip(self.names, sizes.tolist(), strict=True))
        if self.is_buried:
            named["ligament"] = peek(lambda: with_sizes(self.inputs, tuple(sizes))[DEFECT.ligament])
        return Size(geometry=self.inputs.geometry.name, **named)

    @property
    def carries_on(self) -> bool:
        """Whether life goes on when its ligament breaks."""
        return self.is_buried or bool(self.inputs.get(GROWTH.leak_is_tolerable))

    def broken_at(self, sizes: Floats) -> "Stage":
        return Stage(self.service, (*self.breaks, tuple(sizes)))

    @cached_property
    def stops(self) -> Floats:
        keys = (getattr(GROWTH.stop_at, name) for name in self.names)
        return np.array([number(self.inputs.get(key) or np.inf) for key in keys])

    def is_stopped(self, sizes: Floats) -> Flags:
        return np.asarray(np.any(self.stops <= sizes.T, axis=-1).T)

    def is_through(self, sizes: Floats) -> Flags:
        if self.is_buried:
            ligament = number(with_sizes(self.inputs, tuple(sizes))[DEFECT.ligament])
            return np.asarray(ligament <= life.BREAK_OUT * sizes[0] / 2)
        wall = self.inputs.geometry.wall
        if len(sizes) == 1 and not (wall and wall.size == "thickness"):
            return np.zeros(sizes.shape[1:], dtype=bool)
        return np.asarray(sizes[0] >= life.BREAKTHROUGH * number(self.inputs[COMPONENT.thickness]))

    @cached_property
    def _under_ranges(self) -> list[tuple[list[int], Block, Inputs]]:
        kinds = self.service.spectrum.by_kind() if self.service.spectrum else ()
        return [(at, block, self.service.under_range(block, self.breaks)) for at, block in kinds]

    @cached_property
    def _under_sustained_load(self) -> Inputs:
        return self.service.under_sustained_load(self.breaks)

    def greatest(self, sizes: Floats) -> Floats:
        inputs = with_sizes(self._under_sustained_load, tuple(sizes))
        return _stacked(self.service.intensities(inputs, with_secondary=True), sizes.shape[1:])

    def rates(self, sizes: Floats) -> Rates:
        service, shape = self.service, sizes.shape[1:]
        ranges = of_blocks = mean = None
        with watching() as watch:
            with_sizes(self.inputs, tuple(sizes)).check_that_the_defect_fits()
            greatest = self.greatest(sizes) if service.needs_greatest else None
            if service.spectrum:
                ranges = np.empty((len(sizes), len(service.spectrum.blocks), *shape))
                for places, block, inputs in self._under_ranges:
                    found = service.ranges(block, with_sizes(inputs, tuple(sizes)))
                    ranges[:, places] = _stacked(found, (len(places), *shape))
        with watching():
            if service.fatigue and service.spectrum and ranges is not None:
                threshold = service.fatigue.threshold(sizes[0])
                held = None if greatest is None else greatest[:, None]
                of_blocks = np.asarray(service.fatigue.rate(ranges, threshold, held))
                by_block = of_blocks.swapaxes(0, 1)
                mean = spectra.mean_rate(service.spectrum.weights, by_block, service.spectrum.count)
            speeds = number(service.total(mean, greatest)) * self.tips[:, None, None]
        speeds = np.broadcast_to(speeds, sizes.shape)
        valid = ~outside(self.inputs, shape, watch) & np.isfinite(speeds).all(axis=0)
        return Rates(speeds, valid, ranges, of_blocks, greatest)

    def speeds(self, sizes: Floats) -> tuple[Floats, Flags]:
        """For `march`. It goes one node past a given end, so that the end can be interpolated."""
        rates, has_ended = self.rates(sizes), self.is_stopped(sizes) | self.is_through(sizes)
        may_go_on = rates.valid.copy()
        may_go_on[1:] &= ~has_ended[:-1]
        return rates.speeds, may_go_on

    def models(self, sizes: Floats) -> Iterator[Model]:
        """One for each load case. The open watch sees what is out of range."""
        return (varied_model(with_sizes(inputs, tuple(sizes)), {}) for inputs in self.loadings)

    def stands(self, sizes: Floats) -> Answer:
        """Whether flaws, as (size, flaw), pass as cracks under every load case, doubts and all."""
        passes = np.ones(sizes.shape[1], dtype=bool)
        with watching() as watch:
            for model in self.models(sizes):
                required, tiers = number(model.inputs[REQUIRED]), tiers_of(model.inputs)
                for diagram in filter(None, (diagram_of(model, tier) for tier in tiers)):
                    passes &= diagram.passes(required)
                passes &= survivals(model, ["crack"], required)["crack"]
        return Answer(passes, ~outside(self.inputs, passes.shape, watch))

    def overstepped(self, sizes: Floats) -> str | None:
        """The first limit of a formula's range that any of the flaws is beyond."""
        with watching() as watch:
            list(self.models(sizes))
            for _, block, inputs in self._under_ranges:
                self.service.ranges(block, with_sizes(inputs, tuple(sizes[:, :, None])))
        return next((limit for code, limit in watch.failures if code == OUT_OF_RANGE), None)


def _stacked(values: list[Value], shape: tuple[int, ...]) -> Floats:
    return np.array([np.broadcast_to(number(value), shape) for value in values])
