"""One report's work. A job carries all of its files, so a worker needs no disk."""

import json
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from notchfad_report.errors import CaseError, NotchfadError
from notchfad_report.identity import sha256, software
from notchfad_report.messages import ENGLISH, msg, translated
from notchfad_report.suite.results import same_inputs, same_results

if TYPE_CHECKING:
    from notchfad_report.case.models.common import Case
    from notchfad_report.record.kinds import Record


WORKBOOK, RANKING = "xlsx", "csv"


@dataclass(frozen=True)
class Issued:
    """What is in the folder of a report that has been signed."""

    record: bytes
    """As the signed PDF carries it."""
    whole: dict[str, str]
    """The files that are as the ledger has them, with their hashes before any signature."""


@dataclass(frozen=True)
class Job:
    id: str
    path: Path
    """The case file, as messages name it."""
    files: dict[str, bytes]
    row: int | None
    """Of a register: one defect, rather than the summary."""
    outputs: tuple[str, ...]
    """Each as `es.pdf`, `en.html`, `xlsx` or `csv`."""
    environment: str
    workbook_language: str = ""
    issued: Issued | None = None
    screened: str | None = None
    """Of a register's defect: the verdict that it has in the ranking."""


@dataclass(frozen=True)
class Product:
    files: dict[str, bytes]
    summary: dict[str, Any]
    kept: dict[str, str] = field(default_factory=dict)
    """The hashes of a signed report and of the files beside it, where they stay."""


def file_name(id: str, output: str) -> str:
    return f"{id}/{id}.{output}"


def environment() -> str:
    """A digest of everything but the case that a report depends on."""
    from notchfad_report.report.pango import renderer_versions

    return sha256(json.dumps([software(), renderer_versions()]).encode())


def calculate(case: "Case") -> "Record":
    """The record, if it can also be printed."""
    from notchfad_report.analysis.kinds import analyse
    from notchfad_report.case.models.common import provenance_of
    from notchfad_report.report.fonts import unprintable

    record = analyse(case)
    if faults := [provenance_of(case).problem(*fault) for fault in unprintable(record)]:
        raise CaseError(faults)
    return record


def build(job: Job) -> Product:
    """Calculates once, for every language."""
    from notchfad_report.case.models.register import RegisterCase
    from notchfad_report.case.register_rows import row_case
    from notchfad_report.record.kinds import read_record
    from notchfad_report.suite.summaries import summarise

    if job.environment != environment():
        raise NotchfadError(
            msg("the worker has another version of notchfad or of its renderer, and was refused")
        )
    case = _loaded(job.path, tuple(job.files.items()))
    record = calculate(
        row_case(case, job.row) if isinstance(case, RegisterCase) and job.row is not None else case
    )
    if job.screened and job.screened != record.verdict:
        raise NotchfadError(
            msg(
                "{id} is {verdict} when it is calculated in full, and {screened} in its"
                " register's ranking; do not use that ranking, and report this as a fault in"
                " notchfad",
                id=job.id,
                verdict=record.verdict,
                screened=job.screened,
            )
        )
    stored, kept = record.as_json(), {}
    if job.issued and _stands(job.issued.record, stored):
        # What is missing is made from the signed record, so that nothing beside it contradicts it.
        stored, kept = job.issued.record, job.issued.whole
        record = read_record(stored)
    files = {
        name: _ranking(record, case)
        if output == RANKING
        else _written(record, stored, output, job, is_signed=bool(kept))
        for output in ("json", *job.outputs)
        if (name := file_name(job.id, output)) not in kept
    }
    return Product(files, summarise(record), kept)


@lru_cache(maxsize=1)
def _loaded(path: Path, files: tuple[tuple[str, bytes], ...]) -> "Case":
    """A register's defects come one after another, and its list may be long."""
    from notchfad_report.case.loader import load_case
    from notchfad_report.case.reading.file_stores import Held

    return load_case(path, Held(dict(files)))


def _ranking(record: "Record", case: "Case") -> bytes:
    from notchfad_report.case.models.register import RegisterCase
    from notchfad_report.suite.ranking import ranking_csv

    assert record.kind == "register"
    assert isinstance(case, RegisterCase)
    return ranking_csv(record, case)


def _stands(signed: bytes, fresh: bytes) -> bool:
    old, new = json.loads(signed), json.loads(fresh)
    return same_inputs(old, new) and same_results(old, new)


def _written(record: "Record", stored: bytes, output: str, job: Job, is_signed: bool) -> bytes:
    from notchfad_report.report.html import standalone_html
    from notchfad_report.report.pdf import render_pdf

    if output == "json":
        return stored
    if output == WORKBOOK:
        from notchfad_report.report.workbook import workbook_of

        return workbook_of(record, job.workbook_language)
    lang, form = output.split(".")
    if form == "html":
        return standalone_html(record, lang).encode()
    return _as_its_release_prints(record, stored, lang) if is_signed else render_pdf(record, lang)


def _as_its_release_prints(record: "Record", stored: bytes, lang: str) -> bytes:
    """A report is verified against the release that its record names, so that one must set it."""
    from notchfad_report.audit.verification.claims.recalculation import candidates

    try:
        content: bytes = next(candidates(record)).entry.typeset(stored, lang)
    except ValueError as error:
        # An archived release's own kind of message could not leave the worker.
        raise NotchfadError(translated(error, ENGLISH)) from None
    return content
