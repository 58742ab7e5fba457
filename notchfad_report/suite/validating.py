"""Runs the reference cases and writes the dossier, whether or not they all agree."""

from collections.abc import Callable
from pathlib import Path

from notchfad_report.audit.ledger import archive, locked
from notchfad_report.audit.storage import explaining_faults, write_whole
from notchfad_report.identity import sha256
from notchfad_report.report import pdf
from notchfad_report.resources import LANGUAGES
from notchfad_report.validation.dossier import compile_dossier


def validate(out: Path, say: Callable[[object], None]) -> bool:
    dossier = compile_dossier()
    for case in dossier.missed:
        for missed in (comparison for comparison in case.comparisons if not comparison.passed):
            place = missed.path or ", ".join(f"{value:g}" for _, value in missed.operands)
            say(f"MISSED {case.id} ({place}): expected {missed.expected}, got {missed.calculated}")
    agreeing = sum(comparison.passed for comparison in dossier.comparisons)
    say(f"{agreeing} of {len(dossier.comparisons)} reference values agree")
    files = {f"dossier.{lang}.pdf": pdf.render_pdf(dossier, lang) for lang in LANGUAGES}
    with locked(out, say), explaining_faults(out):
        for name, content in (files | {"dossier.json": dossier.as_json()}).items():
            archive(out, name, sha256(content))
            write_whole(out / name, content)
            say(out / name)
    return not dossier.missed
