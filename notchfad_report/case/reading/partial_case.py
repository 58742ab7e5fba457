"""What is known of a case that may be partly wrong, for the rules between its fields."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from notchfad_report.case.field_paths import known
from notchfad_report.case.reading.field_types import Measure
from notchfad_report.case.tables.table import Table
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Geometry
from notchfad_report.messages import msg

Faults = Iterator[tuple[str, str]]
"""A field, and what is wrong with it."""


@dataclass(frozen=True)
class PartialCase:
    data: Mapping[str, Any]
    measures: Mapping[str, Measure]
    """The quantities that could be read, by path."""
    tables: Mapping[str, Table]

    @property
    def kind(self) -> str:
        return self.choice("kind") or "assessment"

    @property
    def geometry(self) -> Geometry | None:
        return all_geometries().get(self.choice("component.geometry") or "")

    def typed(self, path: str) -> Any:
        node: object = self.data
        for key in known(path).split("."):
            name, _, number = key.rstrip("]").partition("[")
            node = node.get(name) if isinstance(node, Mapping) else None
            if number:
                node = node[int(number) - 1] if isinstance(node, list) else None
        return node

    def has(self, path: str) -> bool:
        return self.typed(path) is not None

    def choice(self, path: str) -> str | None:
        typed = self.typed(path)
        return typed if isinstance(typed, str) else None

    def is_true(self, path: str) -> bool:
        return (self.choice(path) or "").lower() in ("true", "yes", "on", "1", "y", "t")

    def measure(self, path: str) -> Measure | None:
        return self.measures.get(known(path))

    def table(self, path: str) -> Table | None:
        return self.tables.get(known(path))

    def value(self, path: str) -> float | None:
        measure = self.measure(path)
        return None if measure is None else measure.value

    def keys(self, path: str) -> list[str]:
        section = self.typed(path)
        return [key for key in section if key != "source"] if isinstance(section, Mapping) else []

    def at_most_one(self, *paths: str) -> Faults:
        given = [path for path in paths if self.has(path)]
        for path in given[1:]:
            yield path, msg("cannot be given together with {given}; keep one", given=given[0])

    def exactly_one(self, *paths: str) -> Faults:
        yield from self.at_most_one(*paths)
        yield from self.at_least_one(*paths)

    def at_least_one(self, *paths: str) -> Faults:
        if not [path for path in paths if self.has(path)]:
            yield paths[0], msg("is missing; give one of {paths}", paths=", ".join(paths))

    def takes_only(self, user: str, section: str, *keys: str) -> Faults:
        taken = [known(f"{section}.{key}") for key in keys]
        for key in self.keys(section):
            if f"{section}.{key}" not in taken:
                yield (
                    f"{section}.{key}",
                    msg(
                        "is not used by {user}, which takes {keys}", user=user, keys=", ".join(keys)
                    ),
                )

    def needs(self, user: str, *paths: str) -> Faults:
        for path in paths:
            if not self.has(path):
                yield path, msg("is missing; {user} needs it", user=user)
