"""What a case file reads, and which reports it gives. It runs in a worker, under the timeout."""

import base64
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from notchfad_report.errors import CaseError
from notchfad_report.messages import msg
from notchfad_report.suite.jobs import file_name
from notchfad_report.suite.state import digest_of

if TYPE_CHECKING:
    from notchfad_report.case.models.register import RegisterCase

_MOST_DEFECT_REPORTS = 2000


class Unread(NamedTuple):
    path: Path
    may_be_a_section: bool
    out: Path


class Wanted(NamedTuple):
    id: str
    row: int | None = None
    screened: str | None = None
    is_ranking: bool = False


@dataclass(frozen=True)
class Survey:
    files: dict[str, bytes]
    inputs: dict[str, str]
    reports: list[Wanted]
    """None at all for a file that is only a section of cases."""
    notes: list[str]
    """On how its tables were read."""


def survey(unread: Unread) -> Survey:
    from notchfad_report.case.loader import is_section_file, load_case
    from notchfad_report.case.models.common import provenance_of
    from notchfad_report.case.models.register import RegisterCase
    from notchfad_report.suite.reading_notes import reading_notes

    path = unread.path
    if unread.may_be_a_section and is_section_file(path):
        return Survey({}, {}, [], [])
    case = load_case(path)
    origin = provenance_of(case)
    files = {file.name: base64.b64decode(file.content_base64) for file in origin.files}
    inputs = {origin.ways[file.name]: file.sha256 for file in origin.files}
    inputs |= {way: str(digest_of(path.parent / way)) for way in origin.folders}
    reports = (
        _of_a_register(case, unread.out) if isinstance(case, RegisterCase) else [Wanted(case.id)]
    )
    return Survey(
        files,
        inputs,
        reports,
        [msg("{path}: {note}", path=path, note=note) for note in reading_notes(case)],
    )


def _of_a_register(case: "RegisterCase", out: Path) -> list[Wanted]:
    from notchfad_report.analysis.register.run import analyse_register
    from notchfad_report.case.models.common import provenance_of
    from notchfad_report.case.register_rows import row_id

    record = analyse_register(case)
    wanted = {entry.id for entry in record.reported}
    if len(wanted) > _MOST_DEFECT_REPORTS:
        message = msg(
            "asks for a report on each of {count} defects, and the limit is"
            " {most_defect_reports}; give reports: not_acceptable, none, or a number such"
            " as 20",
            count=len(wanted),
            most_defect_reports=_MOST_DEFECT_REPORTS,
        )
        raise CaseError([provenance_of(case).problem("reports", message)])
    # A defect's earlier report is renewed unasked, or it would contradict the new ranking.
    wanted |= {p.name for p in out.iterdir() if (out / file_name(p.name, "json")).exists()}
    rows = {row_id(case, row): row for row in range(len(case.defects.lines))}
    defects = (Wanted(e.id, rows[e.id], e.verdict) for e in record.defects if e.id in wanted)
    return [Wanted(case.id, is_ranking=True), *defects]
