"""The claim that the inputs are those which the report carries."""

import base64

from notchfad_report.audit.documents import Document
from notchfad_report.audit.verification.outcome import Line
from notchfad_report.identity import sha256
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record
from notchfad_report.report.attachments import RECORD, RENDERING, attachments


def check_inputs(document: Document, record: Record) -> Line:
    for file in record.files:
        try:
            intact = sha256(base64.b64decode(file.content_base64)) == file.sha256
        except ValueError:
            intact = False
        if not intact:
            return _altered(file.name)
    if not record.files:
        return "FAILED", msg("altered: the record holds no input file")
    if document.rendering:
        inputs = [a for a in attachments(record, "", {}) if a.name not in (RECORD, RENDERING)]
        for attached in inputs:
            if document.attachments.get(attached.name) != [attached.content]:
                return _altered(attached.name)
        if sum(map(len, document.attachments.values())) != len(inputs) + 2:
            return "FAILED", msg("altered: the attachments are not those that the record lists")
    count = len(record.files)
    files = (
        msg("its one file matches its hash")
        if count == 1
        else msg("{count} files match their hashes", count=count)
    )
    return "ok", msg("the inputs are those carried: {files}", files=files)


def _altered(name: str) -> Line:
    return "FAILED", msg(
        "altered: the input {name!r} is missing or does not match its hash", name=name
    )
