"""The reports that the output folder has of a case, and whether they are of it as it now stands."""

import base64
import json
from typing import NamedTuple

from notchfad_report.case.models.common import provenance_of
from notchfad_report.case.reading.text_files import decode
from notchfad_report.errors import NotchfadError
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.jobs import RANKING, WORKBOOK, file_name
from notchfad_report.workbench.drafts import Draft
from notchfad_report.workbench.editing.outline import data_of
from notchfad_report.workbench.folder import OUTPUT

_RECORD_MEGABYTES = 300


class Issued(NamedTuple):
    files: list[str]
    """From the output folder."""
    is_current: bool


def issued(draft: Draft, lang: str) -> Issued:
    try:
        id = str(data_of(draft.text, draft.path.name).get("id"))
        languages = sorted(LANGUAGES, key=lambda code: code != lang)
        names = (file_name(id, o) for o in (*(f"{c}.pdf" for c in languages), WORKBOOK, RANKING))
        files = [name for name in names if draft.folder.inside(f"{OUTPUT}/{name}").is_file()]
    except (NotchfadError, OSError):
        return Issued([], False)
    try:
        return Issued(files, bool(files) and _has_the_same_inputs(draft, id))
    except (NotchfadError, ValueError, LookupError, TypeError):
        return Issued(files, False)


def _has_the_same_inputs(draft: Draft, id: str) -> bool:
    path = draft.folder.root / OUTPUT / file_name(id, "json")
    case, *others = json.loads(draft.folder.read(path, _RECORD_MEGABYTES))["files"]
    if decode(base64.b64decode(case["content_base64"])) != draft.text:
        return False
    _, *now = provenance_of(draft.load()).files
    return [file["sha256"] for file in others] == [file.sha256 for file in now]
