"""Where a case's files come from: the disk, or a copy that travels with a job or a report."""

import base64
import posixpath
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Protocol

from notchfad_report.case.reading.provenance import Place
from notchfad_report.case.reading.text_files import names_under, read_limited
from notchfad_report.messages import msg
from notchfad_report.record.common import InputFile


class Files(Protocol):
    """Both methods raise ValueError, worded for the user."""

    def read(self, place: Place, megabytes: int) -> bytes: ...

    def names_under(self, folder: Place) -> list[str]: ...


class Disk:
    def read(self, place: Place, megabytes: int) -> bytes:
        return read_limited(place.path, megabytes)

    def names_under(self, folder: Place) -> list[str]:
        return names_under(folder.path)


@dataclass(frozen=True)
class Held:
    """Files by name. A name is only ever a key, and never opened."""

    contents: Mapping[str, bytes]

    @classmethod
    def of(cls, files: Iterable[InputFile]) -> "Held":
        return cls({file.name: base64.b64decode(file.content_base64) for file in files})

    def read(self, place: Place, megabytes: int) -> bytes:
        for name in _names_of(place):
            if name in self.contents:
                return self.contents[name]
        raise ValueError(msg("is not among the files that were kept"))

    def names_under(self, folder: Place) -> list[str]:
        for start in (f"{name}/" for name in _names_of(folder)):
            if inside := [name for name in self.contents if name.startswith(start)]:
                return sorted(name.removeprefix(start) for name in inside)
        return []


def _names_of(place: Place) -> tuple[str, str]:
    """Release 0.1.0 kept a file that was given by its absolute path under that path."""
    return place.name, posixpath.normpath(place.way or place.name)
