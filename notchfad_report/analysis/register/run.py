"""Every defect of a register, assessed and ranked by margin."""

import math
from collections.abc import Iterator
from typing import Any, get_args

from notchfad_report.analysis.assessment.reservations.unread_columns import UNREAD
from notchfad_report.analysis.assessment.run import assess_component
from notchfad_report.analysis.common.fields import (
    REQUIRED,
)
from notchfad_report.analysis.common.input_lists import list_columns
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.record_parts import common_parts
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.register_rows import row_case, row_id, row_name
from notchfad_report.equations.trace import Trace, number
from notchfad_report.errors import CaseError
from notchfad_report.record.assessment import AssessmentRecord, Tier
from notchfad_report.record.common import SCOPE, Curve, Finding, Verdict
from notchfad_report.record.register import Entry, RegisterRecord

_WORST_FIRST = (None, *reversed(get_args(Verdict)))
_MOST_LINES = 6
# What a reader of the ranking alone must still be told.
_FOR_THE_WHOLE_LIST = {
    "no_residual_stress",
    "leakage_not_assessed",
    "no_pressure",
    UNREAD,
    "toughness_holds_at",
    "credit_holds_at",
    "credit_holds_between",
    "credit_holds_below",
}


def analyse_register(case: RegisterCase) -> RegisterRecord:
    entries: list[Entry] = []
    lines: dict[Curve, None] = {}
    points: dict[str, list[tuple[float, float]]] = {}
    left_out: dict[tuple[str, str], Finding] = {}
    for entry, record in _assessed(case):
        entries.append(entry)
        if record:
            for finding in (f for f in record.warnings if f.code in _FOR_THE_WHOLE_LIST):
                of_the_list = finding.model_copy(update={"section": SCOPE, "tiers": ()})
                left_out[finding.code, finding.subject] = of_the_list
            tier = record.deciding_tier
            lines[record.figures.failure_lines[0].model_copy(update={"id": "line"})] = None
            points.setdefault(record.verdict, []).append((tier.lr or 0, tier.kr or 0))
    entries.sort(key=_rank)
    trace = Trace()
    for finding in left_out.values():
        trace.add_check(**finding.as_check())
    return RegisterRecord(
        **common_parts(case, trace),
        warnings=tuple(left_out.values()),
        verdict=entries[0].verdict or "not_acceptable",
        geometry=case.component.geometry,
        required_reserve_factor=number(Inputs.of(case)[REQUIRED]),
        columns=list_columns(case.defects, with_values=False),
        unused_columns=case.defects.unused,
        defects=tuple(entries),
        curves=(
            *list(lines)[:_MOST_LINES],
            *(Curve(id=id, points=tuple(xy)) for id, xy in points.items()),
        ),
    )


def _rank(entry: Entry) -> tuple[int, float]:
    factor = entry.decision.reserve_factor if entry.decision else 0
    return _WORST_FIRST.index(entry.verdict), math.inf if factor is None else factor


def _assessed(case: RegisterCase) -> Iterator[tuple[Entry, AssessmentRecord | None]]:
    table = case.defects
    # Each defect's own report has its margins; the ranking needs only the verdict.
    brief = case.model_copy(
        update={
            "assessment": case.assessment.model_copy(
                update={"margins": "none", "probability": None}
            )
        }
    )
    for index, line in enumerate(table.lines):
        values = {
            name: column[index]
            for name, column in table.numbers.items()
            if math.isfinite(column[index])
        }
        about: dict[str, Any] = {
            "name": row_name(case, index),
            "id": row_id(case, index),
            "line": line,
            "values": values,
        }
        try:
            record = assess_component(row_case(brief, index))
        except CaseError as error:
            yield (
                Entry(**about, fault="; ".join(f"{p.field}: {p.message}" for p in error.problems)),
                None,
            )
            continue
        tiers = tuple(
            Tier(**{name: getattr(tier, name) for name in Tier.model_fields})
            for tier in record.tiers
        )
        reservations = sum(warning.level == "reservation" for warning in record.warnings)
        yield (
            Entry(
                **about,
                verdict=record.verdict,
                decision=record.decision,
                tiers=tiers,
                reservations=reservations,
            ),
            record,
        )
