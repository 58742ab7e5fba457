"""One report's work. A job carries all of its files, so a worker needs no disk."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from notchfad_report.errors import CaseError, NotchfadError
from notchfad_report.identity import sha256, software

if TYPE_CHECKING:
    from notchfad_report.case.models.common import Case
    from notchfad_report.record.kinds import Record


@dataclass(frozen=True)
class Job:
    id: str
    path: Path
    """The case file, as messages name it."""
    files: dict[str, bytes]
    row: int | None
    """Of a register: one defect, rather than the summary."""
    outputs: tuple[str, ...]
    """Each as `es.pdf` or `en.html`."""
    environment: str


@dataclass(frozen=True)
class Product:
    files: dict[str, bytes]
    summary: dict[str, Any]


def environment() -> str:
    """A digest of everything but the case that a report depends on."""
    from notchfad_report.report.pango import renderer_versions

    return sha256(json.dumps([software(), renderer_versions()]).encode())


def calculate(case: "Case") -> "Record":
    """The record, if it can also be printed."""
    from notchfad_report.analysis.kinds import analyse
    from notchfad_report.case.models.common import origin_of
    from notchfad_report.report.fonts import unprintable

    record = analyse(case)
    if faults := [origin_of(case).problem(*fault) for fault in unprintable(record)]:
        raise CaseError(faults)
    return record


def build(job: Job) -> Product:
    """Calculates once, for every language."""
    from notchfad_report.case.loader import load_case
    from notchfad_report.case.models.register import RegisterCase
    from notchfad_report.case.register_rows import row_case
    from notchfad_report.case.sources import Held
    from notchfad_report.report.html import standalone_html
    from notchfad_report.report.pdf import render_pdf
    from notchfad_report.suite.summaries import summarise

    if job.environment != environment():
        raise NotchfadError(
            "the worker has another version of notchfad or of its renderer, and was refused"
        )
    case = load_case(job.path, Held(job.files))
    record = calculate(
        row_case(case, job.row) if isinstance(case, RegisterCase) and job.row is not None else case
    )
    files = {f"{job.id}/{job.id}.json": record.as_json()}
    for output in job.outputs:
        lang, form = output.split(".")
        content = (
            render_pdf(record, lang) if form == "pdf" else standalone_html(record, lang).encode()
        )
        files[f"{job.id}/{job.id}.{output}"] = content
    return Product(files, summarise(record))
