"""The routes that follow a draft as it is typed. None of them writes anything."""

from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel

from notchfad_report.errors import CaseError, Problem
from notchfad_report.suite.jobs import calculate
from notchfad_report.suite.reading_notes import reading_notes
from notchfad_report.workbench import tables
from notchfad_report.workbench.drafts import Draft
from notchfad_report.workbench.editing.changes import Change, changed
from notchfad_report.workbench.editing.outline import FieldPath
from notchfad_report.workbench.form import sections
from notchfad_report.workbench.form.wording import Wording
from notchfad_report.workbench.results import views
from notchfad_report.workbench.results.calculating import (
    raise_what_stops_every_row,
    rows_not_assessed,
    verdict_alone,
)
from notchfad_report.workbench.web.calls import Call, OfADraft

Answer = dict[str, Any]


class _ToChange(OfADraft):
    change: Change


class _OfATable(OfADraft):
    path: FieldPath


class _OfARecord(BaseModel):
    record: str
    view: Literal["results", "steps", "step"]
    step: int = 0


def edit(call: Call) -> Answer:
    body = call.body(_ToChange)
    return {"text": changed(call.draft(body), body.change)}


def form(call: Call) -> Answer:
    body = call.body(OfADraft)
    try:
        return sections.form(call.draft(body), call.language)
    except CaseError:
        return {"html": None, "sliders": {}, "examples": []}


def table(call: Call) -> Answer:
    body = call.body(_OfATable)
    return {"html": tables.table_view(call.draft(body), body.path, call.language)}


def quick(call: Call) -> Answer:
    """The faults, or an assessment's verdict and diagram."""
    draft = call.draft(call.body(OfADraft))
    try:
        record = verdict_alone(draft.load())
    except CaseError as error:
        return _faults(call, draft, error)
    answer: Answer = {"problems": [], "stamps": draft.stamps}
    if record:
        answer["html"] = views.quick_view(record, call.language)
        answer["record"] = call.bench.records.keep(record)
    return answer


def whole(call: Call) -> Answer:
    """The same calculation as the report's."""
    draft = call.draft(call.body(OfADraft))
    try:
        record = calculate(case := draft.load())
        raise_what_stops_every_row(case, record)
    except CaseError as error:
        return _faults(call, draft, error)
    return {
        "problems": [],
        "stamps": draft.stamps,
        "html": views.whole_view(record, call.language),
        "sketch": views.sketch_of(record, call.language),
        "notes": [*map(call.words, (*rows_not_assessed(case, record), *reading_notes(case)))],
        "record": call.bench.records.keep(record),
    }


def view(call: Call) -> Answer:
    body = call.body(_OfARecord)
    record = call.bench.records[body.record]
    if body.view == "step":
        return {"html": views.step_view(record, call.language, body.step)}
    shown = views.results_view if body.view == "results" else views.steps_view
    return {"html": shown(record, call.language)}


def _faults(call: Call, draft: Draft, error: CaseError) -> Answer:
    def described(problem: Problem) -> Answer:
        is_own = Path(problem.file) == draft.path
        return {
            "field": problem.field,
            "line": problem.line,
            "file": "" if is_own else call.words(problem.file),
            "message": Wording(call.language).with_labels(call.words(problem.message)),
        }

    return {"problems": [*map(described, error.problems)], "stamps": draft.stamps}
