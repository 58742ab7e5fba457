"""A group's specimens as a case whose fields are arrays, and the toughness that each shows."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.line_choice import collapse_of
from notchfad_report.analysis.campaign.rows import Batch, Rows, key_of_column
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    GROUPS,
    MATERIAL,
    Group,
    Tested,
    quantity_at,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes, Section
from notchfad_report.case.rules.assessment import LINE_NEEDS
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import Flags
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.equations.trace import CalculationError, Traced, number, untraced
from notchfad_report.equations.watch import watching
from notchfad_report.errors import CaseError
from notchfad_report.mechanics.laboratory import specimens
from notchfad_report.mechanics.laboratory.specimens import FIELDS
from notchfad_report.mechanics.lines import epri
from notchfad_report.mechanics.safeguards.plausibility import SAME_TEMPERATURE
from notchfad_report.messages import msg

FromCurves = dict[Tested, Changes]
"""The material's properties that each tensile curve gives, by the section that names the curve."""


@dataclass
class Sample:
    """A group, with its own properties and its measured columns."""

    batch: Batch
    rows: Rows
    shared: Inputs
    toughness: Any = None

    def values(self, name: str) -> Any:
        """One value for each specimen, or None."""
        if name in self.rows.table.numbers:
            return self.rows.table.numbers[name][self.batch.indices]
        given = self.shared.get(key_of_column(name)) if name in FIELDS else None
        return None if given is None else np.full(len(self.batch.indices), number(given))

    @property
    def inputs(self) -> Inputs:
        columns = FIELDS.keys() & self.rows.table.numbers.keys()
        return self.shared.replacing({key_of_column(name): self.values(name) for name in columns})

    def of_one(self, index: int) -> Inputs:
        """One specimen's inputs, traceable to its row."""
        table = self.rows.table
        cells = {
            quantity_at(path): Traced(
                float(table.numbers[name][index]),
                symbol_of(holds),
                table.path,
                row=table.lines[index],
            )
            for name, (path, holds) in FIELDS.items()
            if name in table.numbers
        }
        return self.shared.replacing(cells)

    @property
    def has_loads(self) -> bool:
        return "force" in self.rows.table.numbers and COMPONENT.geometry in self.shared

    @property
    def cracked(self) -> Flags:
        return np.asarray(self.values("root_radius") == 0)


def group_entries(inputs: Inputs, batch: Batch) -> list[Group]:
    """The entries of `groups` that describe a batch, the more specific last."""

    def applies(entry: Group) -> bool:
        temperature = inputs.get(entry.temperature)
        same = (
            temperature is None
            or abs(number(temperature) - (batch.temperature or 0)) <= SAME_TEMPERATURE
        )
        return bool(same and inputs[entry.name].casefold() == batch.material.casefold())

    found = filter(applies, inputs.entries(GROUPS))
    return sorted(found, key=lambda entry: entry.temperature in inputs)


def _properties(of: Tested) -> tuple[Section, ...]:
    return of.family, of.yield_strength, of.tensile_strength, of.elastic_modulus, of.yielding


def sample_of(batch: Batch, rows: Rows, from_curves: FromCurves) -> Sample:
    """A group's own properties come before the case's, and typed ones before a tensile curve's."""
    inputs = rows.inputs
    chosen: Changes = {}
    for owner in (MATERIAL, *group_entries(inputs, batch)):
        pairs = zip(_properties(MATERIAL), _properties(owner), strict=True)
        chosen |= from_curves.get(owner, {})
        chosen |= {key: inputs[own] for key, own in pairs if own in inputs}
    sample = Sample(batch, rows, inputs.replacing(chosen))
    _require(sample, MATERIAL.family, msg("a campaign"))
    if sample.has_loads:
        line = inputs[ASSESSMENT.failure_line]
        for key in (MATERIAL.yield_strength, *map(quantity_at, LINE_NEEDS.get(line, ()))):
            _require(sample, key, f"failure_line: {line}")
        _refuse_misfits(sample)
        _screen_ranges(sample)
    with untraced():
        sample.toughness = _toughness(sample)
    return sample


def _require(sample: Sample, key: Section, user: str) -> None:
    if key not in sample.inputs:
        raise CalculationError(
            key.path,
            msg(
                "is missing for the group {group!r}; {user} needs it",
                group=sample.batch.name,
                user=user,
            ),
        )


def _refuse_misfits(sample: Sample) -> None:
    inputs, problems = sample.inputs, []
    limits = [
        (
            path.rpartition(".")[2],
            str(limit),
            limit.holds({n: inputs.given.by_name(n) for n in limit.symbols}),
        )
        for path, limit in inputs.geometry.must_hold.items()
    ]
    for name in ("tensile_strength", "elastic_modulus"):
        if (values := sample.values(name)) is not None:
            limits.append(
                (name, f"{name} ≥ yield_strength", values >= sample.values("yield_strength"))
            )
    for column, limit, holds in limits:
        for index in sample.batch.indices[~np.broadcast_to(holds, sample.batch.indices.shape)][:10]:
            problems.append(
                sample.rows.table.problem(
                    index, column, msg("is impossible: {limit} must hold", limit=limit)
                )
            )
    if problems:
        raise CaseError(problems)


def _from_loads(sample: Sample) -> Any:
    """K at failure. The limit load does not matter to it, so plane stress will do."""
    inputs = sample.inputs
    state = inputs.get(ASSESSMENT.stress_state)
    inputs = inputs.replacing(
        {ASSESSMENT.stress_state: "plane_stress" if state == "auto" else state}
    )
    return number(inputs.geometry.solve(inputs.given, collapse_of(inputs, np.nan)).k_i)


def _screen_ranges(sample: Sample) -> None:
    with untraced(), watching() as watch:
        _from_loads(sample)
    batch = sample.batch
    for (code, limit), fails in watch.failures.items():
        outside = batch.indices[np.broadcast_to(fails, batch.indices.shape)]
        if code == OUT_OF_RANGE and not sample.shared.get(ASSESSMENT.allow_extrapolation):
            sample.rows.exclude(outside, "out_of_range", limit)
    batch.indices = sample.rows.kept(batch.indices)


def _toughness(sample: Sample) -> Any:
    """As the laboratory gives it; or else from J; or else K at the failure load."""
    if (given := sample.values("toughness")) is not None:
        return given
    if (j := sample.values("j")) is not None:
        _require(sample, MATERIAL.elastic_modulus, msg("a toughness from J"))
        modulus = epri.plane_strain_modulus(sample.values("elastic_modulus"))
        return number(specimens.toughness_from_j(j, modulus))
    return _from_loads(sample)
