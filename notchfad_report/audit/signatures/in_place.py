"""Signs a report where it is. In an output folder, the ledger and the archive record that too."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from notchfad_report.audit import signatures
from notchfad_report.audit.documents import open_document, read_file
from notchfad_report.audit.ledger.atomic_writes import write_whole
from notchfad_report.audit.ledger.entries import LEDGER
from notchfad_report.audit.ledger.hash_chain import locked
from notchfad_report.audit.ledger.signed_copies import enter_signed, recorded_part
from notchfad_report.audit.signatures.additions import signed_fields
from notchfad_report.audit.signatures.block import DEEDS, Place, signature_block
from notchfad_report.audit.signatures.revisions import has_signature, read
from notchfad_report.audit.verification.recall import why_superseded
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg

Say = Callable[[str], None]


@dataclass(frozen=True)
class Signing:
    key: Path | None
    """None to add only a timestamp."""
    password: Callable[[], str]
    role: str | None = None
    authority: str | None = None
    """The address of a timestamp authority."""


def sign_report(path: Path, signing: Signing, say: Say) -> None:
    document = open_document(path)
    if document.rendering is None:
        raise NotchfadError(msg("{path}: is a record; only a PDF can be signed", path=path))
    if not signatures.is_available():
        raise NotchfadError(signatures.HOW_TO_INSTALL)
    _refuse_faults(
        document.content, msg("{path}: was not signed, because it fails its checks", path=path)
    )
    if signing.key and (superseded := why_superseded(document.record_json)):
        say(
            msg(
                "{path}: is SUPERSEDED, and should be issued again, not signed: {superseded}",
                path=path,
                superseded=superseded,
            )
        )
    signed = _with_signature(path, document.content, signing, say)
    _refuse_faults(
        signed,
        msg("{path}: was left as it was, because the result would fail its checks", path=path),
    )
    _replace(path, document.content, signed, say)


def _refuse_faults(content: bytes, refusal: str) -> None:
    for result, text in signatures.check(content, ()):
        if result == "FAILED":
            raise NotchfadError(msg("{refusal}: {text}", refusal=refusal, text=text))


def _with_signature(path: Path, content: bytes, signing: Signing, say: Say) -> bytes:
    from notchfad_report.audit.signatures import new_revision, trust

    if signing.key is None:
        assert signing.authority
        if not has_signature(content):
            raise NotchfadError(
                msg("{path}: has no signature to timestamp; give --key as well", path=path)
            )
        return new_revision.timestamped(content, signing.authority)
    place = _free_place(path, content, signing.role) if signing.role else None
    signer = new_revision.load_signer(signing.key, signing.password())
    certificate = signer.signing_cert
    if not trust.is_in_date(certificate, trust.now()):
        say(
            msg(
                "{key}: its certificate is valid only from {not_valid_before:%Y-%m-%d} to"
                " {not_valid_after:%Y-%m-%d}, so a signature made today will not be trusted",
                key=signing.key,
                not_valid_before=certificate.not_valid_before,
                not_valid_after=certificate.not_valid_after,
            )
        )
    return new_revision.signed(content, signer, place, signing.authority)


def _free_place(path: Path, content: bytes, role: str) -> Place:
    place = signature_block(read(signatures.as_first_issued(content))).get(role)
    if place is None:
        raise NotchfadError(
            msg(
                "{path}: its cover has no row of empty, ruled cells for whoever {did} it;"
                " leave out --role, and the signature will be invisible",
                path=path,
                did=DEEDS[role],
            )
        )
    if any(field.place == place for field in signed_fields(content)):
        raise NotchfadError(
            msg("{path}: its row {label!r} is already signed", path=path, label=place.label)
        )
    return place


def _replace(path: Path, old: bytes, new: bytes, say: Say) -> None:
    out, name = path.resolve().parent.parent, "/".join(path.resolve().parts[-2:])
    if (out / LEDGER).exists():
        with locked(out, say) as ledger:
            if entry := ledger.history.current.get(name):
                recorded = recorded_part(entry["outputs"][name], old)
                if recorded is None or read_file(path) != old:
                    raise NotchfadError(
                        msg(
                            "{path}: is not the report that the ledger recorded; it was not signed",
                            path=path,
                        )
                    )
                enter_signed(ledger, entry, name, recorded, new)
                return
    if read_file(path) != old:
        raise NotchfadError(
            msg("{path}: changed while it was being signed; sign it again", path=path)
        )
    write_whole(path, new)
