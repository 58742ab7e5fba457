"""PAdES signatures and RFC 3161 timestamps. Making them and judging them need the extra `sign`.

A signature is appended to a report as a new revision of the PDF. The verifier checks the pages of
`as_first_issued`; `check` answers for everything that was appended to them.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path

from notchfad_report.audit.signatures.additions import signed_fields
from notchfad_report.audit.signatures.library import HOW_TO_INSTALL, is_available
from notchfad_report.audit.signatures.revisions import (
    AlteredError,
    as_first_issued,
    has_signature,
    quietly,
)
from notchfad_report.audit.verification.outcome import Result
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg

__all__ = ["HOW_TO_INSTALL", "as_first_issued", "check", "is_available"]


def check(content: bytes, trusted: Sequence[Path]) -> Iterator[tuple[Result, str]]:
    """What the signatures of any PDF show, or their absence. `trusted` are certificates' files."""
    try:
        with quietly():
            lines = _lines(content, trusted)
    except AlteredError as error:
        lines = [("FAILED", msg("altered: {error}", error=error))]
    except NotchfadError:
        raise
    # A damaged file raises many kinds of error, in either library.
    except Exception:
        lines = [("FAILED", msg("its signatures, or what was appended to it, are damaged"))]
    return iter(lines)


def _lines(content: bytes, trusted: Sequence[Path]) -> list[tuple[Result, str]]:
    fields = signed_fields(content)
    lines: list[tuple[Result, str]] = []
    if fields and is_available():
        from notchfad_report.audit.signatures.trust import judge

        lines += judge(content, fields, trusted)
    elif fields:
        lines.append(("not checked", HOW_TO_INSTALL))
    if all(field.is_timestamp for field in fields):
        state = msg("it has a timestamp but no signature") if fields else msg("it is not signed")
        lines.append(
            (
                "FAILED" if trusted else "note",
                msg("{state}, so nothing shows who made it", state=state),
            )
        )
    return lines


def is_soundly_signed(content: bytes) -> bool:
    return has_signature(content) and all(result != "FAILED" for result, _ in check(content, ()))
