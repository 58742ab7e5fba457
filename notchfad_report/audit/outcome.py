"""What a verification checked, and how each check came out."""

from dataclasses import dataclass, field
from typing import Literal

Result = Literal["ok", "FAILED", "not checked", "note"]


@dataclass
class Verification:
    lines: list[tuple[Result, str]] = field(default_factory=list)

    def add(self, result: Result, text: str) -> None:
        self.lines.append((result, text))

    def has(self, result: Result) -> bool:
        return any(found == result for found, _ in self.lines)

    @property
    def passed(self) -> bool:
        return not self.has("FAILED") and not self.has("not checked")

    def __str__(self) -> str:
        last = (
            "VERIFIED"
            if self.passed
            else "FAILED"
            if self.has("FAILED")
            else "INCOMPLETE: not a full pass"
        )
        return "\n".join([*(f"{result:<12}{text}" for result, text in self.lines), last])
