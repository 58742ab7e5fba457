"""What is known of a case that may be partly wrong, for the rules between its fields."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from notchfad_report.case.fields import Measure

Faults = Iterator[tuple[str, str]]
"""A field, and what is wrong with it."""


@dataclass(frozen=True)
class Facts:
    data: Mapping[str, Any]
    measures: Mapping[str, Measure]
    """The quantities that could be read, by path."""

    def typed(self, path: str) -> Any:
        node: Any = self.data
        for key in path.split("."):
            node = node.get(key) if isinstance(node, Mapping) else None
        return node

    def has(self, path: str) -> bool:
        return self.typed(path) is not None

    def choice(self, path: str) -> str | None:
        typed = self.typed(path)
        return typed if isinstance(typed, str) else None

    def value(self, path: str) -> float | None:
        return self.measures[path].value if path in self.measures else None

    def keys(self, path: str) -> list[str]:
        section = self.typed(path)
        return [key for key in section if key != "source"] if isinstance(section, Mapping) else []

    def at_most_one(self, *paths: str) -> Faults:
        given = [path for path in paths if self.has(path)]
        for path in given[1:]:
            yield path, f"cannot be given together with {given[0]}; keep one"

    def exactly_one(self, *paths: str) -> Faults:
        yield from self.at_most_one(*paths)
        if not any(map(self.has, paths)):
            yield paths[0], f"is missing; give one of {', '.join(paths)}"

    def needs(self, user: str, *paths: str) -> Faults:
        for path in paths:
            if not self.has(path):
                yield path, f"is missing; {user} needs it"
