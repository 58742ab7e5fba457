"""What a verification checked, and how each check came out."""

from dataclasses import dataclass, field
from typing import Literal

from notchfad_report.messages import msg, translated, worded

Result = Literal["ok", "FAILED", "SUPERSEDED", "not checked", "note"]
Line = tuple[Result, str]

# The gravest first. Only a report that is known to be true is called superseded.
_ENDINGS: tuple[tuple[Result, str, int], ...] = (
    ("FAILED", "FAILED", 1),
    ("not checked", "INCOMPLETE: not a full pass", 1),
    ("SUPERSEDED", "SUPERSEDED", 4),
)


_VERDICTS = {
    "acceptable": msg("acceptable"),
    "conditional": msg("conditional"),
    "not_acceptable": msg("not acceptable"),
}


@dataclass
class Verification:
    lines: list[Line] = field(default_factory=list)

    def add(self, result: Result, text: str) -> None:
        self.lines.append((result, text))

    def has(self, result: Result) -> bool:
        return any(found == result for found, _ in self.lines)

    def _ending(self) -> tuple[str, int]:
        endings = ((words, status) for result, words, status in _ENDINGS if self.has(result))
        return next(endings, ("VERIFIED", 0))

    @property
    def exit_status(self) -> int:
        return self._ending()[1]

    def __str__(self) -> str:
        return worded(self._in_language)

    def _in_language(self, lang: str) -> str:
        """Scripts read the results and the last line, so those are never translated."""
        lines = (
            f"{result:<12}{_on_one_line(translated(text, lang))}" for result, text in self.lines
        )
        return "\n".join([*lines, self._ending()[0]])


def in_words(verdict: str | None) -> str:
    return _VERDICTS.get(verdict or "", verdict) or msg("no verdict")


def _on_one_line(text: str) -> str:
    """Text from a forged file must not be able to print a line of its own."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text)
