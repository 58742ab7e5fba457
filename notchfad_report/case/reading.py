"""What is gathered while a case is read: its files, its faults, and the values that are sound."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from notchfad_report.case.files import read_limited
from notchfad_report.case.origin import Origin
from notchfad_report.case.yaml_reader import Scalar
from notchfad_report.errors import Problem


class AlreadyReportedError(ValueError):
    """A field's faults are in another file, and are in the reading's problems already."""


@dataclass
class Reading:
    origin: Origin = field(default_factory=Origin)
    problems: list[Problem] = field(default_factory=list)
    # Kept by path, so that the rules between fields can run even though some other field is wrong.
    measures: dict[str, Any] = field(default_factory=dict)
    tables: dict[str, Any] = field(default_factory=dict)

    def locate(self, name: Scalar) -> Path:
        """A named file, from the folder of the file that names it."""
        return self.origin.nearest(name.path).path.parent / name.replace("\\", "/")

    def read_file(self, name: Scalar, role: str, megabytes: int) -> bytes:
        content = read_limited(self.locate(name), megabytes)
        self.origin.add_file(str(name), role, content)
        return content
