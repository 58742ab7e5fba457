"""What a PDF carries so that it can be checked with nothing else: the record and its inputs."""

import base64
import json
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from notchfad_report.record.common import BaseRecord

RECORD, RENDERING = "record.json", "rendering.json"

# WeasyPrint would ask the machine's own table, and the bytes would then depend on the machine.
_MEDIA_TYPES = {
    "csv": "text/csv",
    "css": "text/css",
    "jpeg": "image/jpeg",
    "jpg": "image/jpeg",
    "json": "application/json",
    "md": "text/markdown",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "otf": "font/otf",
    "png": "image/png",
    "tsv": "text/tab-separated-values",
    "ttf": "font/ttf",
    "txt": "text/plain",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "yaml": "application/yaml",
    "yml": "application/yaml",
}


class Attached(NamedTuple):
    name: str
    content: bytes
    relationship: str

    @property
    def media_type(self) -> str:
        return _MEDIA_TYPES.get(self.name.rpartition(".")[2].lower(), "application/octet-stream")


def attachments(record: BaseRecord, lang: str, renderer: Mapping[str, str]) -> Iterator[Attached]:
    yield Attached(RECORD, record.as_json(), "Data")
    rendering = {"format": 1, "language": lang, "renderer": renderer}
    yield Attached(RENDERING, json.dumps(rendering, indent=1).encode(), "Supplement")
    taken = {RECORD, RENDERING}
    for file in record.files:
        # A bare name, so that no viewer saves it outside the folder that was chosen.
        name = re.split(r"[/\\:]", file.name)[-1].lstrip(".") or "input"
        while name.casefold() in taken:
            name = f"_{name}"
        taken.add(name.casefold())
        relationship = "Supplement" if file.role == "attachment" else "Source"
        yield Attached(name, base64.b64decode(file.content_base64), relationship)
