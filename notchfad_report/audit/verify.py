"""Checks a report, or a bare record, from what it carries and nothing else."""

import base64
import json
from collections.abc import Sequence
from pathlib import Path

from pydantic import ValidationError

from notchfad_report.audit import pages, signatures
from notchfad_report.audit.documents import Document, open_document, reading_pdf
from notchfad_report.audit.outcome import Verification
from notchfad_report.audit.recalculation import check_calculation
from notchfad_report.case.files import names_under
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256, software
from notchfad_report.record.kinds import Record, read_record
from notchfad_report.report.attachments import RECORD, RENDERING
from notchfad_report.report.pango import renderer_versions


def verify_file(path: Path, trusted: Sequence[Path], templates: Path | None) -> Verification:
    document, outcome = open_document(path), Verification()
    try:
        record = read_record(json.dumps(document.record))
    except ValidationError as error:
        fault = error.errors()[0]
        outcome.add(
            "FAILED", f"the record is damaged at {'.'.join(map(str, fault['loc']))}: {fault['msg']}"
        )
        return outcome
    _check_files(document, record, outcome)
    if not outcome.has("FAILED"):
        check_calculation(document.record, record, outcome)
    if document.rendering is None:
        outcome.add(
            "FAILED" if trusted else "note", "a bare record has no pages or signature to check"
        )
        return outcome
    if not outcome.has("FAILED"):
        _check_pages(document, record, templates, outcome)
    _check_signatures(document, trusted, outcome)
    return outcome


def _check_files(document: Document, record: Record, outcome: Verification) -> None:
    inputs = [
        c
        for name, contents in document.attachments.items()
        if name not in (RECORD, RENDERING)
        for c in contents
    ]
    attached = set(map(sha256, inputs))
    for file in record.files:
        try:
            intact = sha256(base64.b64decode(file.content_base64)) == file.sha256
        except ValueError:
            intact = False
        if not intact or (document.rendering and file.sha256 not in attached):
            outcome.add(
                "FAILED", f"altered: the input {file.name!r} is missing or does not match its hash"
            )
            return
    if not record.files or (document.rendering and len(inputs) != len(record.files)):
        outcome.add("FAILED", "altered: the attachments are not those that the record lists")
    else:
        outcome.add("ok", f"the {len(record.files)} input files match their hashes")


def _templates_at_hand(record: Record, folder: Path | None) -> bool:
    """Templates in a PDF are never run: only the same ones, from a folder that the user names."""
    needed = {file.sha256 for file in record.files if file.role == "template"}
    try:
        at_hand = (
            {sha256((folder / name).read_bytes()) for name in names_under(folder)}
            if folder
            else set()
        )
    except (ValueError, OSError):
        raise NotchfadError(f"{folder}: is not a folder that can be read") from None
    return needed <= at_hand


def _check_pages(
    document: Document, record: Record, templates: Path | None, outcome: Verification
) -> None:
    from notchfad_report.report.pdf import render_pdf

    assert document.rendering
    if not _templates_at_hand(record, templates):
        outcome.add(
            "not checked",
            "the pages: they use house templates; give the same ones with --templates",
        )
        return
    try:
        theirs = document.rendering["renderer"] | {"build": record.software.get("build")}
        ours = renderer_versions() | {"build": software()["build"]}
    except NotchfadError as error:
        outcome.add("not checked", f"the pages: {error}")
        return
    if others := [
        f"{name} {theirs.get(name)} (here {version})"
        for name, version in ours.items()
        if theirs.get(name) != version
    ]:
        outcome.add(
            "not checked", f"the pages: it says that another renderer set them: {', '.join(others)}"
        )
        return
    expected = render_pdf(record, document.rendering["language"])
    with reading_pdf(document.path):
        difference = pages.first_difference(document.content, expected)
    if difference:
        outcome.add("FAILED", f"altered: {difference}")
    else:
        outcome.add("ok", "the pages, set again from the record, are the same")


def _check_signatures(document: Document, trusted: Sequence[Path], outcome: Verification) -> None:
    with reading_pdf(document.path):
        if not pages.signature_count(document.content):
            outcome.add(
                "FAILED" if trusted else "note", "it is not signed, so nothing shows who made it"
            )
        elif signatures.is_available():
            outcome.lines += signatures.check(document.content, trusted)
        else:
            outcome.add("not checked", signatures.HOW_TO_INSTALL)
