"""A PDF's revisions. Each signature appends one, and leaves the earlier bytes as they were."""

import io
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pypdf import PdfReader

_END = re.compile(rb"startxref\s+(\d{1,12})\s+%%EOF(?:\r\n|\r|\n)?")
_CROSS_REFERENCES = re.compile(rb"\s*(?:xref\s|\d+\s+\d+\s+obj\s*<<(?:(?!stream).)*?/XRef)", re.S)


class AlteredError(Exception):
    """Something other than a signature was added to a report. The message says what."""


@contextmanager
def quietly() -> Iterator[None]:
    """pypdf logs what it repairs, which is no message for a user."""
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        logger.setLevel(level)


def revision_ends(content: bytes) -> list[int]:
    """The file's length after each revision. The end of an attached PDF is not one."""
    ends = [0]
    for found in _END.finditer(content):
        table = int(found[1])
        if ends[-1] <= table and _CROSS_REFERENCES.match(content, table, found.start()):
            ends.append(found.end())
    return ends[1:]


def revisions(content: bytes) -> Iterator[bytes]:
    """The file as it was after each revision, the oldest first."""
    return (content[:end] for end in revision_ends(content))


def read(content: bytes) -> PdfReader:
    return PdfReader(io.BytesIO(content))


def entry(dictionary: Any, key: str, default: Any = None) -> Any:
    """pypdf's own `get` does not follow a reference."""
    return dictionary[key] if key in dictionary else default  # noqa: SIM401


def form_fields(reader: PdfReader) -> list[Any]:
    return list(entry(entry(reader.root_object, "/AcroForm", {}), "/Fields", ()))


def has_signature(content: bytes) -> bool:
    """Whether a PDF holds a signature or a timestamp, sound or not. A damaged one holds none."""
    # A signature's dictionary is never compressed, since its place in the file is signed.
    if b"/ByteRange" not in content:
        return False
    try:
        with quietly():
            return any("/V" in field.get_object() for field in form_fields(read(content)))
    except Exception:
        return False


def as_first_issued(content: bytes) -> bytes:
    """The bytes before any signature or timestamp was appended: all of them, if none was."""
    ends = revision_ends(content)
    return content[: ends[0]] if len(ends) > 1 and has_signature(content) else content
