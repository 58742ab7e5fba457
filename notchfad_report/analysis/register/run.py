"""Every defect of a register, assessed and ranked by margin."""

import heapq
import math
from collections.abc import Iterator, Sequence

from notchfad_report.analysis.assessment.adjustments import statements
from notchfad_report.analysis.common.fields import REQUIRED
from notchfad_report.analysis.common.input_lists import list_columns
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.record_parts import common_parts
from notchfad_report.analysis.register.entries import Entries
from notchfad_report.case.load_cases import each_loading
from notchfad_report.case.models.common import partial_case_of
from notchfad_report.case.models.register import RegisterCase, fields_by_column
from notchfad_report.case.tables.table import Remark
from notchfad_report.equations.trace import Trace, number
from notchfad_report.record.common import OF_GROWTH, SCOPE, Curve, Finding
from notchfad_report.record.register import LONG_LIST, Entry, RegisterRecord, listed_of
from notchfad_report.record.scope import over_all_temperatures

_MOST_LINES = 6
_WORST_TRACED = 5
_WORST_FIRST = ("not_acceptable", "conditional", "acceptable")
# What a reader of the ranking alone must still be told.
_FOR_THE_WHOLE_LIST = {
    "no_residual_stress",
    "leakage_not_assessed",
    "no_pressure",
    "toughness_holds_at",
    "credit_holds_at",
    "credit_holds_between",
    "credit_holds_below",
    *("collapse_not_assessed", "upper_shelf_assumed", "asme_lower_bound"),
    *("converted_from_ctod", "converted_from_j"),
    *("full_thickness_assumed", "population_assumed", "no_five_percent_bound"),
    *statements.CODES,
    *("cycles_are_all", "period_as_given", "load_reverses", "law_holds_below", "leak_tolerated"),
}


def analyse_register(case: RegisterCase) -> RegisterRecord:
    # A life depends on every load case at once.
    under_each = [Entries(single) for single in ([case] if case.growth else each_loading(case))]
    for entries in under_each:
        entries.screen()
        _check_against_traces(entries)
    defects = tuple(_worst_first(case, under_each))
    lines = {line: None for entries in under_each for line in entries.lines}
    warnings, trace = (
        tuple({(w.code, w.subject): w for w in _warnings(case, under_each)}.values()),
        Trace(),
    )
    for finding in warnings:
        trace.add_check(**finding.as_check())
    return RegisterRecord(
        **common_parts(case, trace),
        warnings=warnings,
        verdict=min(
            (entry.verdict or "not_acceptable" for entry in defects), key=_WORST_FIRST.index
        ),
        geometry=case.component.geometry,
        required_reserve_factor=number(Inputs.of(case)[REQUIRED]),
        columns=list_columns(case.defects, with_values=False),
        unused_columns=case.defects.unused,
        defects=defects,
        curves=(*list(lines)[:_MOST_LINES], *_points(defects)),
        reports=case.reports,
    )


def _worst_first(case: RegisterCase, under_each: Sequence[Entries]) -> Iterator[Entry]:
    """Each row under the load case that is worst for it."""
    rows, loads = range(len(case.defects.lines)), range(len(under_each))
    governing = [min((under_each[n].severity(row), row, n) for n in loads) for row in rows]
    worded: set[str] = set()
    for rank, (_, row, n) in enumerate(sorted(governing)):
        entry = under_each[n].finished(row, with_tiers=rank < listed_of(len(rows)))
        if case.load_cases and not case.growth:
            about = {"load_case": case.load_cases[n].name, "required": under_each[n].required}
            entry = entry.model_copy(update=about)
        if entry.verdict == "conditional" and not worded.issuperset(entry.reserved_for):
            worded.update(entry.reserved_for)
            entry = entry.model_copy(update={"findings": under_each[n].reservations(row)})
        yield entry


def _check_against_traces(entries: Entries) -> None:
    """The worst rows, and one of each sort. If one disagrees, no screened row is trusted."""
    assessed = (row for row, entry in entries.by_row.items() if entry.verdict)
    worst = heapq.nsmallest(_WORST_TRACED, assessed, key=entries.severity)
    for row in dict.fromkeys((*worst, *entries.samples.values(), *entries.coldest_and_warmest())):
        screened = entries.by_row[row].verdict
        if entries.trace(row).verdict != screened:
            for each in entries.by_row:
                entries.trace(each)
            return


def _warnings(case: RegisterCase, under_each: Sequence[Entries]) -> Iterator[Finding]:
    remarks = [r for table in partial_case_of(case).tables.values() for r in table.remarks]
    remarks += _on_the_columns(case)
    for code, subject, level in sorted(remarks, key=lambda remark: remark.level == "note"):
        yield Finding(
            code=code, section=SCOPE, level=level, passed=False, subject=subject, tiers=()
        )
    found = [finding for entries in under_each for finding in entries.findings.values()]
    yield from over_all_temperatures(found)
    for finding in found:
        if finding.code in _FOR_THE_WHOLE_LIST or finding.section == f"{OF_GROWTH}.law":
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
    if len(table.lines) > 1 and not any(r.code == "neighbours_joined" for r in table.remarks):
        yield Remark("assessed_singly", "")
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
