"""Writes one checker's workbook, from a case, a record or a report."""

from collections.abc import Callable
from pathlib import Path

from pydantic import ValidationError

from notchfad_report.audit.documents import open_document, read_file
from notchfad_report.audit.ledger.atomic_writes import write_whole
from notchfad_report.audit.verification.recall import why_superseded
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record, read_record
from notchfad_report.report.workbook import workbook_of
from notchfad_report.suite.state import digest_of


def write_workbook(path: Path, out: Path, lang: str, say: Callable[[str], None]) -> None:
    record, superseded = _record_of(path)
    if digest_of(out) in {file.sha256 for file in record.files}:
        raise NotchfadError(
            msg("{out}: is one of the case's own input files; choose another name", out=out)
        )
    if superseded:
        say(msg("{path}: is SUPERSEDED: {superseded}", path=path, superseded=superseded))
    write_whole(out, workbook_of(record, lang, is_superseded=bool(superseded)))


def _record_of(path: Path) -> tuple[Record, str | None]:
    """With why it is superseded, if it is."""
    content = read_file(path)
    # A case may be JSON too, but it has no steps.
    is_record = content.lstrip().startswith(b"{") and b'"steps":' in content
    if not (is_record or content.startswith(b"%PDF")):
        from notchfad_report.analysis.kinds import analyse
        from notchfad_report.case.loader import load_case

        return analyse(load_case(path)), None
    try:
        stored = open_document(path).record_json
        return read_record(stored), why_superseded(stored)
    except ValidationError:
        raise NotchfadError(
            msg("{path}: its record is damaged; `notchfad verify` says where", path=path)
        ) from None
