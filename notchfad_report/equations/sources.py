"""The literature that equations cite."""

from dataclasses import dataclass
from typing import Literal

# How this project knows that its transcription is right.
Checked = Literal[
    "original", "implementations", "finite_elements", "both", "simulation", "closed_form", "own"
]


@dataclass(frozen=True)
class Source:
    """A bibliography entry. What the source does not show is left empty, never guessed."""

    key: str
    authors: str
    title: str
    details: str
    checked: Checked

    def eq(self, number: str) -> "Citation":
        return Citation(self, number)


@dataclass(frozen=True)
class Citation:
    source: Source
    equation: str | None = None

    def __str__(self) -> str:
        number = f"eq. ({self.equation})" if self.equation else ""
        parts = (self.source.authors, self.source.title or self.source.details, number)
        return ", ".join(filter(None, parts))
