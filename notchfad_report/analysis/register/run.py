"""Every defect of a register, assessed and ranked by margin."""

import math
from collections.abc import Iterator, Sequence
from typing import get_args

from notchfad_report.analysis.common.fields import REQUIRED
from notchfad_report.analysis.common.input_lists import list_columns
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.record_parts import common_parts
from notchfad_report.analysis.register.entries import Entries
from notchfad_report.case.models.common import partial_case_of
from notchfad_report.case.models.register import RegisterCase, fields_by_column
from notchfad_report.case.tables.table import Remark
from notchfad_report.equations.trace import Trace, number
from notchfad_report.record.common import SCOPE, Curve, Finding, Verdict
from notchfad_report.record.register import LONG_LIST, Entry, RegisterRecord, listed_of

_WORST_FIRST = (None, *reversed(get_args(Verdict)))
_MOST_LINES = 6
_WORST_TRACED = 5
# What a reader of the ranking alone must still be told.
_FOR_THE_WHOLE_LIST = {
    "no_residual_stress",
    "leakage_not_assessed",
    "no_pressure",
    "toughness_holds_at",
    "credit_holds_at",
    "credit_holds_between",
    "credit_holds_below",
}


def analyse_register(case: RegisterCase) -> RegisterRecord:
    entries = Entries(case)
    entries.screen()
    _check_against_traces(entries)
    ranked, listed = _ranked(entries), listed_of(len(case.defects.lines))
    defects = tuple(entries.finished(row, rank < listed) for rank, row in enumerate(ranked))
    warnings, trace = tuple(_warnings(case, entries)), Trace()
    for finding in warnings:
        trace.add_check(**finding.as_check())
    return RegisterRecord(
        **common_parts(case, trace),
        warnings=warnings,
        verdict=defects[0].verdict or "not_acceptable",
        geometry=case.component.geometry,
        required_reserve_factor=number(Inputs.of(case)[REQUIRED]),
        columns=list_columns(case.defects, with_values=False),
        unused_columns=case.defects.unused,
        defects=defects,
        curves=(*list(entries.lines)[:_MOST_LINES], *_points(defects)),
        reports=case.reports,
    )


def _ranked(entries: Entries) -> list[int]:
    def rank(row: int) -> tuple[int, float, int]:
        entry = entries.by_row[row]
        factor = entry.decision.reserve_factor if entry.decision else 0
        return _WORST_FIRST.index(entry.verdict), math.inf if factor is None else factor, row

    return sorted(entries.by_row, key=rank)


def _check_against_traces(entries: Entries) -> None:
    """The worst rows, and one of each sort. If one disagrees, no screened row is trusted."""
    worst = [row for row in _ranked(entries) if entries.by_row[row].verdict][:_WORST_TRACED]
    for row in dict.fromkeys((*worst, *entries.samples.values())):
        screened = entries.by_row[row].verdict
        if entries.trace(row).verdict != screened:
            for each in entries.by_row:
                entries.trace(each)
            return


def _warnings(case: RegisterCase, entries: Entries) -> Iterator[Finding]:
    remarks = [r for table in partial_case_of(case).tables.values() for r in table.remarks]
    remarks += _on_the_columns(case)
    for code, subject, level in sorted(remarks, key=lambda remark: remark.level == "note"):
        yield Finding(
            code=code, section=SCOPE, level=level, passed=False, subject=subject, tiers=()
        )
    for finding in entries.findings.values():
        if finding.code in _FOR_THE_WHOLE_LIST:
            yield finding.model_copy(update={"section": SCOPE, "tiers": ()})


def _on_the_columns(case: RegisterCase) -> Iterator[Remark]:
    table, typed = case.defects, partial_case_of(case)
    fields = fields_by_column(Inputs.of(case).geometry)
    replaced = [
        f"{heading} → {fields[name].path}"
        for name, heading in table.headings.items()
        if name in fields and typed.has(fields[name].path)
    ]
    if replaced:
        yield Remark("column_replaces", f"{table.file} ({'; '.join(replaced)})")
    if "width" in table.headings:
        yield Remark("width_of_component", f"{table.file} ({table.headings['width']})")


def _points(defects: Sequence[Entry]) -> Iterator[Curve]:
    """Of a long list, one point for each spot on the diagram that the eye can tell apart."""
    spots: dict[str, dict[object, tuple[float, float]]] = {}
    for entry in defects:
        if entry.verdict and entry.lr is not None and entry.kr is not None:
            point = entry.lr, entry.kr
            spot = (
                point
                if len(defects) <= LONG_LIST
                else tuple(round(50 * math.log1p(abs(x))) for x in point)
            )
            spots.setdefault(entry.verdict, {}).setdefault(spot, point)
    return (Curve(id=verdict, points=tuple(own.values())) for verdict, own in spots.items())
