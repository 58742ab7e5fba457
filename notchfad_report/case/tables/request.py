"""What a case asks of a table."""

from collections.abc import Mapping, Set
from dataclasses import dataclass, field
from typing import Literal

from notchfad_report.mechanics.numerics.user_tables import TableSpec


@dataclass(frozen=True)
class Use:
    """What depends on the rest of the case."""

    spec: TableSpec
    role: Literal["inspection", "specimens", "loads", "history", "curve"] = "curve"
    """It says which unread columns are reservations, and which rows are no data."""
    spare: Set[str] = frozenset()
    """Columns that are read only if no other meets their need."""
    not_by_name: Set[tuple[str, bool]] = frozenset()
    """Columns that their sure (False) or their looser (True) names do not stand for here."""
    wall: float | None = None
    """Set where a depth may be a share of the wall: the case's thickness, or NaN if it has none."""
    foreign_words: tuple[str, ...] = ()
    """Patterns for what the case leaves out, such as a dent, if a row should mention it."""


@dataclass(frozen=True)
class Request:
    use: Use
    path: str
    file: str
    shown_as: str
    mapping: Mapping[str, str] = field(default_factory=dict)
    sheet: str | None = None
    decimal: str | None = None
    ignore: tuple[str, ...] = ()
    heading_row: int | None = None
    units: Mapping[str, str] = field(default_factory=dict)
    """By its whole heading, so that a unit meant for one file cannot pass to another's column."""

    def unit_for(self, heading: str) -> str | None:
        return next((u for h, u in self.units.items() if h.split() == heading.split()), None)

    @property
    def spec(self) -> TableSpec:
        return self.use.spec
