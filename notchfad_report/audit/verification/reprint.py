"""Sets a report afresh from its record, as the release that issued it would."""

from pathlib import Path

from pydantic import ValidationError

from notchfad_report.audit.documents import open_document, reading_pdf
from notchfad_report.audit.ledger.atomic_writes import write_whole
from notchfad_report.audit.verification.claims.recalculation import recalculate
from notchfad_report.audit.verification.pages.claim import templates_at_hand
from notchfad_report.audit.verification.pages.identical import pages_drawn_differently
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.record.kinds import read_record


def write_reprint(path: Path, target: Path, templates: Path | None) -> list[int]:
    """Returns the pages that are not drawn as the original's.

    Altered pages are no obstacle. An altered record is, since a reprint would lend it weight.
    """
    document, refusal = open_document(path), msg("{target}: was not written", target=target)
    if document.rendering is None:
        raise NotchfadError(
            msg(
                "{refusal}: {path} is a bare record, and names no language",
                refusal=refusal,
                path=path,
            )
        )
    try:
        record = read_record(document.record_json)
    except ValidationError:
        raise NotchfadError(msg("{refusal}: the record is damaged", refusal=refusal)) from None
    _, issuer = recalculate(record, document.record_json)
    if issuer is None:
        raise NotchfadError(
            msg("{refusal}: the record is not one that a release calculated", refusal=refusal)
        )
    if not templates_at_hand(record, templates):
        raise NotchfadError(
            msg("{refusal}: it uses house templates; give them with --templates", refusal=refusal)
        )
    try:
        content = issuer.entry.typeset(document.record_json, document.rendering["language"])
    except ValueError as error:
        raise NotchfadError(msg("{refusal}: {error}", refusal=refusal, error=error)) from None
    write_whole(target, content)
    with reading_pdf(path):
        return pages_drawn_differently(document.content, content)
