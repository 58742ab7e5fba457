"""Where a case came from: its files, and the line of each field."""

import base64
import posixpath
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from notchfad_report.errors import Problem
from notchfad_report.identity import sha256
from notchfad_report.record.common import InputFile

_LAST_PART = re.compile(r"(\.?[^.\[]*|\[\d+\])$")
_ABSOLUTE = re.compile(r"[/\\]|[A-Za-z]:[/\\]")


def is_absolute(way: str) -> bool:
    """On any system, since a case may have been written on another."""
    return bool(_ABSOLUTE.match(way))


def private_name(way: str, folders: list[str]) -> str:
    """A name for a file given by its absolute path, which says nothing of the machine.

    `folders` gathers those met so far, so that two folders' files are told apart.
    """
    folder, name = posixpath.split(posixpath.normpath(way))
    if folder not in folders:
        folders.append(folder)
    return f"[folder {folders.index(folder) + 1}]/{name}"


def with_private_names(by_way: Mapping[str, str]) -> dict[str, str]:
    folders: list[str] = []
    return {
        private_name(way, folders) if is_absolute(way) else way: value
        for way, value in by_way.items()
    }


class Place(NamedTuple):
    path: Path
    name: str
    """The file from the folder of the case: a record holds no path of the machine."""
    line: int
    way: str = ""
    """The same as it was typed: past a link, `a/..` is not where it began."""


@dataclass
class Provenance:
    places: dict[str, Place] = field(default_factory=dict)
    files: list[InputFile] = field(default_factory=list)
    ways: dict[str, str] = field(default_factory=dict)
    folders: list[str] = field(default_factory=list)

    def add_file(self, place: Place, role: Any, content: bytes) -> None:
        name = place.name
        self.ways[name] = place.way or name
        held = base64.b64encode(content).decode()
        digest = sha256(content)
        entry = InputFile(name=name, role=role, sha256=digest, content_base64=held)
        if all((file.name, file.role) != (name, role) for file in self.files):
            self.files.append(entry)

    def nearest(self, field: str) -> Place:
        """The field's place or, where it is absent, that of the section that should hold it."""
        while field not in self.places:
            field = _LAST_PART.sub("", field, count=1) if field[-1] != "." else field[:-1]
        return self.places[field]

    def problem(self, field: str | None, message: str) -> Problem:
        place = self.nearest(field or "")
        return Problem(str(place.path), place.line, field or "", message)
