"""One pass of the loads, as blocks: those that the case lists, or those counted in its history."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.adjustments.factors import FACTORS
from notchfad_report.analysis.common.fields import GROWTH, LOADING, Columns, quantity_at
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics.growth import spectra

CLASSES, FEW_CLASSES = 100, 25
_LOADS = {name: quantity_at(f"loading.{name}") for name in spectra.RANGES}


@dataclass(frozen=True)
class Block:
    """It has ranges of load, or a range as a profile, or a share of the greatest load."""

    count: float
    weight: float
    loads: dict[str, Value]
    profile: Columns | None = None
    share: Value | None = None

    @property
    def kind(self) -> object:
        """Blocks of one kind are calculated together."""
        return id(self.profile) if self.profile else tuple(self.loads)

    def as_loading(self, service: Inputs) -> Inputs:
        """The case with this block's ranges for its primary loads, and with no factor on them."""
        inputs = service.without(LOADING.secondary, FACTORS.stress)
        if self.share is not None:
            return inputs
        changes: Changes = {key: self.loads.get(name) for name, key in _LOADS.items()}
        changes[LOADING.stress_profile] = self.profile
        if not self.profile:
            changes |= {_LOADS[n]: spectra.NO_RANGE[n]() for n in self._lacking(inputs)}
        return inputs.replacing(changes)

    def _lacking(self, inputs: Inputs) -> Iterator[str]:
        """The loads that the geometry cannot do without, and that do not cycle."""
        geometry = inputs.geometry
        needed = [(field.path,) for field in geometry.fields if field.required]
        for group in (*needed, *geometry.exactly_one, *geometry.at_least_one):
            names = [name for name, key in _LOADS.items() if key.path in group]
            if names and self.loads.keys().isdisjoint(names):
                yield names[0]


@dataclass(frozen=True)
class Spectrum:
    blocks: tuple[Block, ...]
    count: Value
    counted: tuple[str, Floats, Floats] | None = None
    """Of a history: its load, and every range with its count."""

    @cached_property
    def weights(self) -> Floats:
        return np.array([block.weight for block in self.blocks])

    def by_kind(self) -> Iterator[tuple[list[int], Block]]:
        """The places of each kind's blocks, and one block whose ranges are arrays of theirs."""
        for kind in dict.fromkeys(block.kind for block in self.blocks):
            places = [place for place, block in enumerate(self.blocks) if block.kind == kind]
            yield places, _stacked([self.blocks[place] for place in places])

    def coarser(self, exponent: float) -> "Spectrum":
        """For growing thousands of flaws. It is never slower."""
        if self.counted is None:
            return self
        return Spectrum(_classes(*self.counted, FEW_CLASSES, exponent), self.count, self.counted)

    def traced(self, place: int) -> Block:
        block = self.blocks[place]
        if self.counted is None:
            return block
        name = self.counted[0]
        loads = {name: spectra.COUNTED[name](block.loads[name], self.count)}
        return Block(block.count, block.weight, loads)


def _stacked(blocks: Sequence[Block]) -> Block:
    def column(values: Iterator[Any]) -> Floats:
        return np.array([number(value) for value in values]).reshape(-1, 1, 1)

    first = blocks[0]
    loads: dict[str, Value] = {n: column(b.loads[n] for b in blocks) for n in first.loads}
    shares = None if first.share is None else column(block.share for block in blocks)
    return Block(0, 0, loads, first.profile, shares)


def history_of(inputs: Inputs) -> tuple[str, Floats] | None:
    """The load that was measured, and its values."""
    for name, column in (inputs.get(GROWTH.history) or {}).items():
        return "membrane_stress" if name == "stress" else name, column.values
    return None


def _classes(
    name: str, ranges: Floats, counts: Floats, most: int, exponent: float
) -> tuple[Block, ...]:
    classes = spectra.in_classes(ranges, counts, most, exponent)
    rows = zip(*(column.tolist() for column in classes), strict=True)
    return tuple(Block(count, weight, {name: size}) for size, count, weight in rows)


def spectrum_of(inputs: Inputs, least_exponent: float) -> Spectrum:
    if history := history_of(inputs):
        counted = history[0], *spectra.rainflow_cycles(history[1])
        blocks = _classes(*counted, CLASSES, least_exponent)
        return Spectrum(blocks, spectra.rainflow_count(counted[2]), counted)
    entries = inputs.entries(GROWTH.cycles)
    counts = [inputs[entry.count] for entry in entries]
    blocks = tuple(
        Block(
            number(count),
            number(count),
            {name: inputs[key] for name in _LOADS if (key := getattr(entry, name)) in inputs},
            inputs.get(entry.stress_profile),
            inputs.get(entry.share),
        )
        for entry, count in zip(entries, counts, strict=True)
    )
    return Spectrum(blocks, spectra.cycles_in_a_pass(sum(map(number, counts)), *counts))
