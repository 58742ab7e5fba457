"""The errors that users see. Anything else that is raised is a bug."""

from collections.abc import Iterable
from dataclasses import dataclass

from notchfad_report.messages import joined


class NotchfadError(Exception):
    """A fault that the user can mend; its message says how."""


@dataclass(frozen=True, order=True)
class Problem:
    """One thing wrong with an input, and where it is."""

    file: str
    line: int
    field: str
    message: str

    def __str__(self) -> str:
        return joined(": ", (f"{self.file}:{self.line}", self.field or "file", self.message))


class CaseError(NotchfadError):
    """Everything that is wrong with a case, in the order of its lines."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(set(problems)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return joined("\n", self.problems)
