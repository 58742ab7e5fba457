"""A register's rows in batches that take the same way through the analysis, and so share arrays."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from notchfad_report.analysis.assessment.campaign_values import Campaigns, with_derived_values
from notchfad_report.analysis.campaign.run import analyse_campaign
from notchfad_report.analysis.common.fields import DEFECT, DISTANCE, NOTCH, TOUGHNESS, quantity_at
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.analysis.common.record_parts import tracing
from notchfad_report.case.models.register import RegisterCase, fields_by_column
from notchfad_report.case.register_rows import row_case
from notchfad_report.case.tables.headings import choice_in
from notchfad_report.equations.expression import Flags, Floats, Indices
from notchfad_report.equations.trace import number
from notchfad_report.equations.watch import IMPOSSIBLE, watching
from notchfad_report.errors import CaseError
from notchfad_report.mechanics.safeguards.plausibility import SAME_TEMPERATURE

# Longer arrays are no faster, and a search along a surface flaw's front multiplies them.
_ROWS_AT_A_TIME = 4000


@dataclass(frozen=True)
class Batch:
    rows: Indices
    inputs: Inputs
    """Of one of its rows, with any values from a campaign."""
    columns: Changes
    reservations: tuple[str, ...]
    """The codes of those that its campaigns and tables put on every row."""


@dataclass(frozen=True)
class Refused:
    """Rows that make no sound case. Reading each as a case says why, and costs little."""

    rows: Indices


def batches(case: RegisterCase, campaigns: Campaigns) -> Iterator[Batch | Refused]:
    inputs = Inputs.of(case)
    is_sound = _is_sound(case, inputs)
    yield Refused(np.flatnonzero(~is_sound))
    sound = np.flatnonzero(is_sound)
    if not sound.size:
        return
    traits = np.column_stack([trait[sound] for trait in _traits(case, inputs, campaigns)])
    kinds = np.unique(traits, axis=0, return_inverse=True)[1].ravel()
    for kind in range(kinds.max() + 1):
        yield from _of_one_kind(case, sound[kinds == kind], campaigns)


def _columns(case: RegisterCase, inputs: Inputs, rows: Indices | slice) -> Changes:
    fields = fields_by_column(inputs.geometry)
    return {quantity_at(fields[n].path): v[rows] for n, v in case.defects.numbers.items()}


def _is_sound(case: RegisterCase, inputs: Inputs) -> Flags:
    """What the rules of a case would say of each row's own values."""
    table = case.defects
    is_sound = np.ones(len(table.lines), dtype=bool)
    for values in table.numbers.values():
        is_sound &= np.isfinite(values)
    is_sound[[row for row, group in table.groups.items() if group.is_on_both_faces]] = False
    with watching() as watch:
        inputs.replacing(_columns(case, inputs, slice(None))).check_that_the_defect_fits()
    return np.asarray(is_sound & ~watch.failing(IMPOSSIBLE))


def _traits(case: RegisterCase, inputs: Inputs, campaigns: Campaigns) -> Iterator[Floats | Flags]:
    """A crack is not a notch, and no load is not a small one: the analysis asks once for all."""
    table = case.defects
    yield from (np.sign(v) for name, v in table.numbers.items() if name != "temperature")
    yield np.zeros(len(table.lines))
    for name in table.texts.keys() - {"defect", "remarks"}:
        choices = np.unique(list(map(choice_in, table.texts[name])), return_inverse=True)[1]
        yield choices.astype(float)
    for key in (NOTCH.root_radius, DEFECT.tolerance.root_radius):
        if "root_radius" in table.numbers and key in inputs:
            yield np.sign(table.numbers["root_radius"] - number(inputs[key]))
    if "temperature" in table.numbers:
        for tested in _temperatures_tested(inputs, campaigns):
            yield abs(table.numbers["temperature"] - tested) <= SAME_TEMPERATURE


def _temperatures_tested(inputs: Inputs, campaigns: Campaigns) -> set[float]:
    """A row's temperature chooses among a campaign's groups."""
    for key in (TOUGHNESS, TOUGHNESS.master_curve, DISTANCE):
        if (link := inputs.get(key.campaign)) and link.file not in campaigns:
            campaigns[link.file] = analyse_campaign(link.case)
    return {group.temperature or 0 for record in campaigns.values() for group in record.groups}


def _of_one_kind(
    case: RegisterCase, rows: Indices, campaigns: Campaigns
) -> Iterator[Batch | Refused]:
    try:
        first = row_case(case, int(rows[0]))
        with tracing(first) as trace:
            inputs, _ = with_derived_values(Inputs.of(first), trace, campaigns)
    except CaseError:
        yield Refused(rows)
        return
    reserved = tuple(c.code for c in trace.checks if c.level == "reservation" and not c.passed)
    for start in range(0, len(rows), _ROWS_AT_A_TIME):
        part = rows[start : start + _ROWS_AT_A_TIME]
        yield Batch(part, inputs, _columns(case, inputs, part), reserved)
