"""Checks a report, or a bare record, from what it carries and nothing else."""

from collections.abc import Sequence
from pathlib import Path

from pydantic import ValidationError

from notchfad_report.audit import signatures
from notchfad_report.audit.documents import Document, open_document
from notchfad_report.audit.ledger.entries import OUT_OF_DATE_MARKER
from notchfad_report.audit.verification.claims.arithmetic import check_arithmetic
from notchfad_report.audit.verification.claims.formulas import check_formulas
from notchfad_report.audit.verification.claims.inputs import check_inputs
from notchfad_report.audit.verification.claims.recalculation import candidates, recalculate
from notchfad_report.audit.verification.claims.standing import check_standing
from notchfad_report.audit.verification.outcome import Verification
from notchfad_report.audit.verification.pages.claim import Pages, templates_at_hand
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record, read_record
from notchfad_report.releases.listed import described
from notchfad_report.report.pdf import collecting_garbage_once

_NEVER_PROVED = msg(
    "not proved: that the inputs are true of the component, or are those first issued"
)


def verify_file(path: Path, trusted: Sequence[Path], templates: Path | None) -> Verification:
    with collecting_garbage_once():
        return _verified(path, trusted, templates)


def _verified(path: Path, trusted: Sequence[Path], templates: Path | None) -> Verification:
    document, outcome = open_document(path), Verification()
    try:
        record = read_record(document.record_json)
    except ValidationError as error:
        fault = error.errors()[0]
        later = msg(", or a later release wrote it") if fault["type"] == "extra_forbidden" else ""
        place = ".".join(map(str, fault["loc"]))
        outcome.add(
            "FAILED",
            msg(
                "the record is damaged at {place}{later}: {fault}",
                place=place,
                later=later,
                fault=fault["msg"],
            ),
        )
        return outcome
    _check_claims(document, record, templates, outcome)
    if document.rendering is None:
        outcome.add(
            "FAILED" if trusted else "note", msg("a bare record has no pages or signature to check")
        )
    else:
        outcome.lines += signatures.check(document.content, trusted)
    if (path.parent / OUT_OF_DATE_MARKER).exists():
        outcome.add(
            "note", msg("its folder is marked out of date: the last run could not rebuild it")
        )
    if not outcome.has("FAILED"):
        outcome.add("note", _NEVER_PROVED)
    return outcome


def _check_claims(
    document: Document, record: Record, templates: Path | None, outcome: Verification
) -> None:
    version, build = (record.software.get(key, "") for key in ("notchfad_report", "build"))
    outcome.add(
        "note",
        msg(
            "it says that release {version} made it ({build})",
            version=version,
            build=described(build),
        ),
    )
    inputs, issuer = check_inputs(document, record), None
    outcome.lines += [inputs, check_arithmetic(record), check_formulas(record)]
    if inputs[0] == "ok":
        whole, issuer = recalculate(record, document.record_json)
        outcome.add(*whole)
    if document.rendering and outcome.has("FAILED"):
        outcome.add("not checked", msg("the pages, since their record did not pass"))
    elif document.rendering:
        at_hand = templates_at_hand(record, templates)
        outcome.lines += Pages(document, record, candidates(record), at_hand).check()
    if issuer and not outcome.has("FAILED"):
        outcome.lines += check_standing(record, document.record_json, issuer)
