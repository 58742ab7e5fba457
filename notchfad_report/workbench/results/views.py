"""A record as parts of the page, in the report's own sentences."""

import threading
from functools import partial
from typing import Any

from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.kinds import Record
from notchfad_report.report.language import Language
from notchfad_report.report.outline import outline
from notchfad_report.report.pages import pages_of
from notchfad_report.report.pages.subject import subject
from notchfad_report.workbench.pages import rendered
from notchfad_report.workbench.results.diagram import Diagram
from notchfad_report.workbench.results.links import Links

# matplotlib's style is global.
_drawing = threading.Lock()


def quick_view(record: Record, language: Language) -> str:
    assert isinstance(record, AssessmentRecord)
    return _view("verdict", record, language, diagram=Diagram(record, language), is_whole=False)


def whole_view(record: Record, language: Language) -> str:
    if isinstance(record, AssessmentRecord):
        return _view("verdict", record, language, diagram=Diagram(record, language), is_whole=True)
    with _drawing:
        return _view(record.kind, record, language, shown="summary")


def results_view(record: Record, language: Language) -> str:
    with _drawing:
        return _view(record.kind, record, language, shown="results")


def steps_view(record: Record, language: Language) -> str:
    return _view("steps", record, language)


def step_view(record: Record, language: Language, number: int) -> str:
    if not 1 <= number <= len(record.steps):
        raise NotchfadError(msg("the request was not understood; reload the page"))
    pages = pages_of(record, language.code)
    printed = pages.step(number)
    return rendered(
        "step", language, record=record, pages=pages, symbol=pages.symbol, printed=printed
    )


def sketch_of(record: Record, language: Language) -> str | None:
    """As a data URL, with no margins."""
    from notchfad_report.report.figures import draw

    if record.kind not in ("assessment", "tearing"):
        return None
    with _drawing:
        return draw("sketch.cropped", pages_of(record, language.code))


def _view(template: str, record: Record, language: Language, **values: Any) -> str:
    pages = pages_of(record, language.code)
    return rendered(
        template,
        language,
        record=record,
        pages=pages,
        links=Links(pages),
        symbol=pages.symbol,
        subject=partial(subject, pages),
        outline=partial(outline, record, False),
        **values,
    )
