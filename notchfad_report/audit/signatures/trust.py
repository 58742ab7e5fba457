"""Judges signatures and timestamps with pyHanko, offline.

A trusted timestamp proves that all before it existed by its time, so that is judged as of then.
The last timestamp is itself judged as of today.
"""

import datetime
import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature, validate_pdf_timestamp
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from notchfad_report.audit.documents import read_file
from notchfad_report.audit.signatures.block import DEEDS
from notchfad_report.audit.signatures.fields import FOREIGN_APPEARANCE, SignedField
from notchfad_report.audit.signatures.revisions import AlteredError, revision_ends
from notchfad_report.audit.verification.outcome import Result
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg

Line = tuple[Result, str]

_USAGE = KeyUsageConstraints(
    key_usage={"non_repudiation", "digital_signature"}, match_all_key_usages=False
)


def now() -> datetime.datetime:
    return datetime.datetime.now(datetime.UTC)


def holder(certificate: Any) -> str:
    """The name that a visible signature shows."""
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return name if isinstance(name, str) else " ".join(name)


def is_in_date(certificate: Any, moment: datetime.datetime) -> bool:
    return bool(certificate.not_valid_before <= moment <= certificate.not_valid_after)


def judge(content: bytes, fields: Sequence[SignedField], trusted: Sequence[Path]) -> list[Line]:
    judging = _Judging(_certificates(trusted))
    reader = PdfFileReader(io.BytesIO(content), strict=False)
    _refuse_deletions(reader, content)
    by_name = {signature.field_name: signature for signature in reader.embedded_signatures}
    if sorted(by_name) != sorted(field.name for field in fields):
        return [("FAILED", msg("it has a signature of a kind that cannot be checked"))]
    latest_first = [
        list(judging.lines(field, by_name[field.name]))
        for field in sorted(fields, key=lambda field: -field.byte_range[1])
    ]
    return [line for lines in reversed(latest_first) for line in lines]


def _certificates(paths: Sequence[Path]) -> list[Any]:
    roots = []
    for path in paths:
        try:
            found = [c for c in load_certs_from_pemder_data(read_file(path)) if c.subject.native]
        except (ValueError, TypeError):
            found = []
        if not found:
            raise NotchfadError(msg("{path}: is not a certificate in PEM or DER", path=path))
        roots += found
    return roots


def _refuse_deletions(reader: Any, content: bytes) -> None:
    """pypdf, which compared the revisions, still reads an object that a viewer sees as deleted."""
    count = reader.xrefs.total_revisions
    if count != len(revision_ends(content)):
        raise AlteredError(msg("its revisions do not follow one another"))
    if any(reader.xrefs.refs_freed_in_revision(number) for number in range(1, count)):
        raise AlteredError(
            msg("the file was changed after it was issued: a part of it was deleted")
        )


def _shown(moment: datetime.datetime) -> str:
    return f"{moment.astimezone(datetime.UTC):%Y-%m-%d %H:%M:%S} UTC"


class _Judging:
    """Takes the fields from the latest back, and gathers the times that are proved on the way."""

    def __init__(self, roots: list[Any]) -> None:
        self._roots, self._today = roots, now()
        self._proved: list[datetime.datetime] = []

    def lines(self, field: SignedField, embedded: Any) -> Iterator[Line]:
        if field.is_timestamp:
            yield self._timestamp(lambda at: validate_pdf_timestamp(embedded, at, skip_diff=True))
        else:
            yield from self._signature(field, embedded)

    def _context(self, moment: datetime.datetime) -> ValidationContext:
        return ValidationContext(trust_roots=self._roots, allow_fetching=False, moment=moment)

    def _first_trusted(self, validate: Any) -> tuple[Any, datetime.datetime | None]:
        """The status, and the earliest proved time at which it is trusted, if there is one."""
        for moment in [*sorted(self._proved), self._today]:
            status = validate(self._context(moment))
            # A certificate that is trusted directly has no chain, whose dates would be checked.
            if status.trusted and is_in_date(status.signing_cert, moment):
                return status, moment
        return status, None

    def _timestamp(self, validate: Any) -> Line:
        status, trusted_at = self._first_trusted(validate)
        name = msg(
            "the timestamp of {subject!r}", subject=status.signing_cert.subject.human_friendly
        )
        if not (status.intact and status.valid):
            return "FAILED", msg("{name} is broken, or the file was changed after it", name=name)
        name = msg("{name}, {time},", name=name, time=_shown(status.timestamp))
        if trusted_at is None:
            why = self._doubt(status) if self._roots else msg("no --trust CERT was given")
            return "note", msg(
                "{name} is intact, but its time is not relied on: {why}", name=name, why=why
            )
        self._proved.append(status.timestamp)
        return "ok", msg("{name} is intact and comes from a trusted authority", name=name)

    def _signature(self, field: SignedField, embedded: Any) -> Iterator[Line]:
        def validate(context: ValidationContext) -> Any:
            return validate_pdf_signature(
                embedded, context, key_usage_settings=_USAGE, skip_diff=True
            )

        own = []
        if validate(self._context(self._today)).timestamp_validity:
            own.append(self._timestamp(lambda context: validate(context).timestamp_validity))
        status, trusted_at = self._first_trusted(validate)
        if not field.shows_only(holder(status.signing_cert), status.signer_reported_dt):
            raise AlteredError(FOREIGN_APPEARANCE)
        name = msg(
            "the signature of {subject!r}", subject=status.signing_cert.subject.human_friendly
        )
        if field.place:
            name = msg("{name}, who {did} the report,", name=name, did=DEEDS[field.place.role])
        result, finding = self._finding(status, trusted_at)
        yield result, msg("{name} {finding}", name=name, finding=finding)
        yield from own

    def _finding(self, status: Any, trusted_at: datetime.datetime | None) -> Line:
        is_whole = status.coverage >= SignatureCoverageLevel.ENTIRE_REVISION
        if not (status.intact and status.valid and is_whole):
            return "FAILED", msg("is broken, or the file was changed after it")
        if not self._roots:
            return "note", msg("is intact; give --trust CERT to check that the name is theirs")
        purposes = status.signing_cert.extended_key_usage_value
        if purposes and purposes.native == ["time_stamping"]:
            return "FAILED", msg("is intact, but its certificate is only for timestamps")
        if trusted_at is None:
            return "FAILED", msg("is intact, but {doubt}", doubt=self._doubt(status))
        if trusted_at is self._today:
            return "ok", msg("is intact and trusted today; revocation was not looked up")
        return "ok", msg(
            "is intact and trusted as of {trusted_at}; revocation was not looked up",
            trusted_at=_shown(trusted_at),
        )

    def _doubt(self, status: Any) -> str:
        expiry = status.signing_cert.not_valid_after
        if expiry < self._today:
            return msg(
                "its certificate expired on {expiry:%Y-%m-%d}, and nothing that is trusted"
                " shows that it was valid when it was used",
                expiry=expiry,
            )
        return msg("no valid chain leads from it to a trusted certificate")
