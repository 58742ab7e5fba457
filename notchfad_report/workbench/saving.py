"""Opening and saving a case's file, in the encoding and with the line ends that it has."""

import codecs
import os
import threading
from pathlib import Path
from typing import NamedTuple

from notchfad_report.audit.ledger.atomic_writes import write_new
from notchfad_report.case.loader import CASE_MEGABYTES
from notchfad_report.case.reading.field_types import safe_name
from notchfad_report.case.reading.text_files import decode
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256
from notchfad_report.messages import msg
from notchfad_report.workbench.editing.edits import Edit, edited
from notchfad_report.workbench.editing.outline import data_of
from notchfad_report.workbench.folder import Folder, numbered

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")
_one_at_a_time = threading.Lock()


class ChangedOnDiskError(NotchfadError):
    def __init__(self, name: str) -> None:
        super().__init__(msg("{name}: has changed on the disk since it was opened", name=name))


class Stored(NamedTuple):
    name: str
    text: str
    digest: str


def opened(folder: Folder, name: str) -> Stored:
    content = folder.read(folder.case_path(name), CASE_MEGABYTES)
    try:
        return Stored(name, decode(content), sha256(content))
    except ValueError as error:
        raise NotchfadError(msg("{path}: {error}", path=name, error=error)) from None


def digest_on_disk(folder: Folder, name: str) -> str:
    """Empty where there is no such file."""
    path = folder.case_path(name)
    return sha256(folder.read(path, CASE_MEGABYTES)) if path.exists() else ""


def saved(folder: Folder, name: str, text: str, digest: str) -> Stored:
    """`digest` is that of the file as it was opened."""
    path = folder.case_path(name)
    with _one_at_a_time:
        old = folder.read(path, CASE_MEGABYTES) if path.exists() else None
        if old is None or sha256(old) != digest:
            raise ChangedOnDiskError(name)
        content = old if decode(old) == text else _encoded_like(old, text)
        if content != old:
            folder.replace(path, content)
    return Stored(name, text, sha256(content))


def saved_as_new(folder: Folder, name: str, text: str) -> Stored:
    """A new case's file is named after its id."""
    try:
        id = safe_name(data_of(text, name).get("id", ""))
    except ValueError as error:
        raise NotchfadError(msg("{path}: {error}", path="id", error=error)) from None
    path = folder.case_path(f"{id}.yaml")
    if os.path.lexists(path):
        raise NotchfadError(
            msg("{name} exists already; give this case another identifier", name=path.name)
        )
    return _written(folder, path, text)


def saved_as_a_copy(folder: Folder, name: str, text: str) -> Stored:
    """The copy has an id of its own, since two cases may not share one."""
    path = next(p for p in numbered(folder.case_path(name)) if not os.path.lexists(p))
    try:
        if isinstance(id := data_of(text, name).get("id"), str):
            own = id + path.stem.removeprefix(Path(name).stem)
            text = edited(text, name, Edit(path=("id",), value=own))
    except NotchfadError:
        pass  # Text that cannot be read is still worth keeping.
    return _written(folder, path, text)


def _written(folder: Folder, path: Path, text: str) -> Stored:
    write_new(folder.inside(path), content := text.encode())
    return Stored(folder.name_of(path), text, sha256(content))


def _encoded_like(old: bytes, text: str) -> bytes:
    encoding, mark = _encoding_of(old)
    before = old.decode(encoding, "replace")
    ending = "\r\n" if 2 * before.count("\r\n") > before.count("\n") else "\n"
    written = text.replace("\n", ending)
    content = (mark + written).encode(encoding, "replace")
    # A code page may lack a new character, such as √.
    return content if decode(content) == text else codecs.BOM_UTF8 + written.encode()


def _encoding_of(content: bytes) -> tuple[str, str]:
    """With its byte order mark, if it has one."""
    for encoding in _ENCODINGS:
        if content.startswith("\ufeff".encode(encoding)):
            return encoding, "\ufeff"
    if b"\0" in content[:2]:
        return ("utf-16-be" if content[0] == 0 else "utf-16-le"), ""
    return ("cp1252" if "\ufffd" in content.decode(errors="replace") else "utf-8"), ""
