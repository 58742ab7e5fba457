"""Opening a report or a record that may be damaged, foreign or forged."""

import io
import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pypdf import PdfReader

from notchfad_report.case.reading.text_files import read_limited
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.report.attachments import RECORD, RENDERING

_MEGABYTES = 1000


@dataclass(frozen=True)
class Document:
    path: Path
    content: bytes
    record: dict[str, Any]
    attachments: dict[str, list[bytes]]
    rendering: dict[str, Any] | None
    """None for a bare record."""
    reader: PdfReader | None = None
    """Kept, because parsing the file is a good part of verifying it."""

    @property
    def record_json(self) -> bytes:
        return self.attachments[RECORD][0] if self.rendering else self.content


@contextmanager
def reading_pdf(path: Path) -> Iterator[None]:
    """A damaged file raises many kinds of error, and pypdf logs what it repairs."""
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    except NotchfadError:
        raise
    except Exception:
        raise NotchfadError(msg("{path}: is a damaged PDF", path=path)) from None
    finally:
        logger.setLevel(level)


def read_file(path: Path) -> bytes:
    try:
        return read_limited(path, _MEGABYTES)
    except ValueError as error:
        raise NotchfadError(msg("{path}: {error}", path=path, error=error)) from None


def open_document(path: Path) -> Document:
    content = read_file(path)
    if not content.startswith(b"%PDF"):
        return Document(path, content, _record(path, content), {}, None)
    if b"%%EOF" not in content[-1024:]:
        raise NotchfadError(msg("{path}: is a truncated PDF; obtain the whole file", path=path))
    with reading_pdf(path):
        reader = PdfReader(io.BytesIO(content))
        if reader.is_encrypted:
            raise NotchfadError(
                msg("{path}: is encrypted, which no report is; obtain the original", path=path)
            )
        # A name with an accent is there in two encodings, of which this is the Unicode one.
        attached: dict[str, list[bytes]] = {}
        for file in reader.attachment_list:
            attached.setdefault(file.alternative_name or file.name, []).append(file.content)
    if not attached.keys() >= {RECORD, RENDERING}:
        raise NotchfadError(
            msg("{path}: is not a notchfad report: it carries no record", path=path)
        )
    rendering = _object(attached[RENDERING][0])
    renderer = rendering.get("renderer")
    if not (
        isinstance(rendering.get("language"), str)
        and isinstance(renderer, dict)
        and all(isinstance(version, str) for version in renderer.values())
    ):
        raise NotchfadError(
            msg("{path}: its {rendering} is damaged", path=path, rendering=RENDERING)
        )
    record = _record(path, attached[RECORD][0])
    return Document(path, content, record, attached, rendering, reader)


def _object(content: bytes) -> dict[str, Any]:
    try:
        found = json.loads(content)
    except (ValueError, RecursionError):
        return {}
    return found if isinstance(found, dict) else {}


def _record(path: Path, content: bytes) -> dict[str, Any]:
    record = _object(content)
    if not record.keys() >= {"format", "kind", "id", "steps", "files", "software"}:
        raise NotchfadError(
            msg("{path}: is neither a notchfad report nor a whole record", path=path)
        )
    if record["format"] != 1:
        raise NotchfadError(
            msg(
                "{path}: is of format {format!r}; a later version must read it",
                path=path,
                format=record["format"],
            )
        )
    return record
