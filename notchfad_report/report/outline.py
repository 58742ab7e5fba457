"""The outline that every kind of report shares, filled with the chapters that its kind lists."""

from collections.abc import Sequence
from typing import NamedTuple

from notchfad_report.record.common import BaseRecord

_OF_A_CHAPTER = {
    "scope": "purpose",
    "inputs": "data",
    "conclusions": "conclusions",
    "calculation": "calculation",
    "integral": "calculation",
    "checks": "evidence",
}
_NUMBERED, _ANNEXES = ("purpose", "data", "results", "conclusions"), ("calculation", "evidence")


class Chapter(NamedTuple):
    template: str
    name: str
    number: str
    """Empty where it has no heading of its own."""


class Part(NamedTuple):
    name: str
    number: str
    chapters: list[Chapter]

    @property
    def is_annex(self) -> bool:
        return self.name in _ANNEXES


def outline(
    record: BaseRecord, has_references: bool, templates: Sequence[str], sections: int
) -> list[Part]:
    """`sections` is how many numbered sections the calculation has of its own."""
    within: dict[str, list[str]] = {name: [] for name in (*_NUMBERED, *_ANNEXES)}
    for template in templates:
        within[_OF_A_CHAPTER.get(template.rpartition("/")[2], "results")].append(template)
    if record.document.detail == "brief" and within["calculation"]:
        within["calculation"] = []
        within["evidence"].append("parts/equations")
    has_symbols = bool(record.steps or any(entry.symbol for entry in record.inputs))
    within["evidence"] += ["parts/symbols"] * has_symbols
    within["evidence"] += [*["parts/references"] * has_references, "parts/provenance"]
    own = record.document.text
    has_own_text = {
        "purpose": own.purpose or own.background or own.assumptions,
        "conclusions": own.conclusions or own.recommendations,
    }
    numbered = [name for name in _NUMBERED if within[name] or has_own_text.get(name)]
    numbers = {name: str(number) for number, name in enumerate(numbered, 1)}
    numbers |= dict(zip([name for name in _ANNEXES if within[name]], "AB", strict=False))
    return [
        Part(name, number, _chapters(name, number, within[name], sections))
        for name, number in numbers.items()
    ]


def _chapters(part: str, number: str, templates: list[str], sections: int) -> list[Chapter]:
    chapters = []
    for place, template in enumerate(templates, 1):
        name = template.rpartition("/")[2]
        is_headed = part in ("results", "evidence") or name == "integral"
        own = f"{number}.{sections + 1 if name == 'integral' else place}" if is_headed else ""
        chapters.append(Chapter(template, name, own))
    return chapters
