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
from notchfad_report.audit.signatures.block import Place, signature_block
from notchfad_report.audit.signatures.revisions import has_signature, read
from notchfad_report.audit.verification.recall import why_superseded
from notchfad_report.errors import NotchfadError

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
        raise NotchfadError(f"{path}: is a record; only a PDF can be signed")
    if not signatures.is_available():
        raise NotchfadError(signatures.HOW_TO_INSTALL)
    _refuse_faults(document.content, f"{path}: was not signed, because it fails its checks")
    if signing.key and (superseded := why_superseded(document.record_json)):
        say(f"{path}: is SUPERSEDED, and should be issued again, not signed: {superseded}")
    signed = _with_signature(path, document.content, signing, say)
    _refuse_faults(signed, f"{path}: was left as it was, because the result would fail its checks")
    _replace(path, document.content, signed, say)


def _refuse_faults(content: bytes, refusal: str) -> None:
    for result, text in signatures.check(content, ()):
        if result == "FAILED":
            raise NotchfadError(f"{refusal}: {text}")


def _with_signature(path: Path, content: bytes, signing: Signing, say: Say) -> bytes:
    from notchfad_report.audit.signatures import new_revision, trust

    if signing.key is None:
        assert signing.authority
        if not has_signature(content):
            raise NotchfadError(f"{path}: has no signature to timestamp; give --key as well")
        return new_revision.timestamped(content, signing.authority)
    place = _free_place(path, content, signing.role) if signing.role else None
    signer = new_revision.load_signer(signing.key, signing.password())
    certificate = signer.signing_cert
    if not trust.is_in_date(certificate, trust.now()):
        say(
            f"{signing.key}: its certificate is valid only from"
            f" {certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d},"
            " so a signature made today will not be trusted"
        )
    return new_revision.signed(content, signer, place, signing.authority)


def _free_place(path: Path, content: bytes, role: str) -> Place:
    place = signature_block(read(signatures.as_first_issued(content))).get(role)
    if place is None:
        raise NotchfadError(
            f"{path}: its cover has no row of empty, ruled cells for whoever {role} it;"
            " leave out --role, and the signature will be invisible"
        )
    if any(field.place == place for field in signed_fields(content)):
        raise NotchfadError(f"{path}: its row {place.label!r} is already signed")
    return place


def _replace(path: Path, old: bytes, new: bytes, say: Say) -> None:
    out, name = path.resolve().parent.parent, "/".join(path.resolve().parts[-2:])
    if (out / LEDGER).exists():
        with locked(out, say) as ledger:
            if entry := ledger.history.current.get(name):
                recorded = recorded_part(entry["outputs"][name], old)
                if recorded is None or read_file(path) != old:
                    raise NotchfadError(
                        f"{path}: is not the report that the ledger recorded; it was not signed"
                    )
                enter_signed(ledger, entry, name, recorded, new)
                return
    if read_file(path) != old:
        raise NotchfadError(f"{path}: changed while it was being signed; sign it again")
    write_whole(path, new)
