"""Runs the reference cases and writes the dossier, whether or not they all agree."""

from collections.abc import Callable
from pathlib import Path

from notchfad_report.audit import signatures
from notchfad_report.audit.ledger.atomic_writes import explaining_faults, write_whole
from notchfad_report.audit.ledger.hash_chain import archive, locked
from notchfad_report.audit.signatures.revisions import has_signature
from notchfad_report.identity import sha256
from notchfad_report.messages import msg
from notchfad_report.report import pdf
from notchfad_report.resources import LANGUAGES
from notchfad_report.validation.dossier import compile_dossier


def validate(out: Path, say: Callable[[object], None]) -> bool:
    dossier = compile_dossier()
    for case in dossier.missed:
        for missed in (comparison for comparison in case.comparisons if not comparison.passed):
            place = missed.path or ", ".join(f"{value:g}" for _, value in missed.operands)
            say(
                msg(
                    "MISSED {case} ({place}): expected {expected}, got {calculated}",
                    case=case.id,
                    place=place,
                    expected=missed.expected,
                    calculated=missed.calculated,
                )
            )
    agreeing = sum(comparison.passed for comparison in dossier.comparisons)
    say(
        msg(
            "{agreeing} of {count} reference values agree",
            agreeing=agreeing,
            count=len(dossier.comparisons),
        )
    )
    files = {f"dossier.{lang}.pdf": pdf.render_pdf(dossier, lang) for lang in LANGUAGES}
    with locked(out, say), explaining_faults(out):
        for name, content in (files | {"dossier.json": dossier.as_json()}).items():
            path = out / name
            present = path.read_bytes() if path.is_file() else b""
            is_signed = name.endswith(".pdf") and has_signature(present)
            if is_signed and _is_signed_copy(present, content):
                say(msg("{path} (signed, and kept: it is the same)", path=path))
                continue
            archive(out, name, sha256(content))
            write_whole(path, content)
            # A dossier is about the software itself, so no other build's can stay.
            say(
                msg("{path}: its signature has lapsed; sign the new dossier", path=path)
                if is_signed
                else path
            )
    return not dossier.missed


def _is_signed_copy(present: bytes, content: bytes) -> bool:
    return signatures.as_first_issued(present) == content and signatures.is_soundly_signed(present)
