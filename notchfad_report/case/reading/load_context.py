"""What is gathered while a case is read: its files, its faults, and the values that are sound."""

import posixpath
from dataclasses import dataclass, field
from typing import Any

from notchfad_report.case.reading.file_stores import Disk, Files
from notchfad_report.case.reading.provenance import Place, Provenance, is_absolute, private_name
from notchfad_report.case.reading.yaml_reader import Scalar
from notchfad_report.errors import Problem


class AlreadyReportedError(ValueError):
    """A field's faults are in another file, and are in the context's problems already."""


@dataclass
class LoadContext:
    provenance: Provenance = field(default_factory=Provenance)
    data: dict[str, Any] = field(default_factory=dict)
    """The case as it was typed."""
    problems: list[Problem] = field(default_factory=list)
    # Kept by path, so that the rules between fields can run even though some other field is wrong.
    measures: dict[str, Any] = field(default_factory=dict)
    tables: dict[str, Any] = field(default_factory=dict)
    table_requests: dict[str, Any] = field(default_factory=dict)
    """Each table file's grids and what was asked of them, even where that failed."""

    files: Files = field(default_factory=Disk)
    absolute_folders: list[str] = field(default_factory=list)

    def locate(self, name: Scalar) -> Place:
        """A named file, from the folder of the file that names it."""
        naming, relative = self.provenance.nearest(name.path), name.replace("\\", "/")
        folder = "" if is_absolute(relative) else posixpath.dirname(naming.way or naming.name)
        way = posixpath.join(folder, relative)
        if is_absolute(way):
            logical = private_name(way, self.absolute_folders)
        else:
            logical = posixpath.normpath(way)
        return Place(naming.path.parent / relative, logical, 1, way)

    def read_file(self, place: Place, role: str, megabytes: int) -> bytes:
        content = self.files.read(place, megabytes)
        self.provenance.add_file(place, role, content)
        return content
