"""A table that has been read."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from notchfad_report.equations.expression import Floats
from notchfad_report.equations.steps import Level
from notchfad_report.errors import Problem
from notchfad_report.mechanics.numerics.user_tables import TableSpec


class Remark(NamedTuple):
    """Something that the reader of the report must know of how the table was read."""

    code: str
    subject: str
    level: Level = "note"


class Group(NamedTuple):
    """Neighbouring defects that count as one."""

    names: tuple[str, ...]
    is_on_both_faces: bool


@dataclass(frozen=True, eq=False)
class Table:
    path: str
    """The field of the case that holds or names it."""
    file: str
    shown_as: str
    """The file as messages name it."""
    spec: TableSpec
    lines: tuple[int, ...]
    numbers: Mapping[str, Floats] = field(repr=False)
    """A channel that stopped early is shorter than the others."""
    texts: Mapping[str, tuple[str, ...]] = field(repr=False)
    headings: Mapping[str, str]
    """Of the columns that were read."""
    unused: tuple[str, ...]
    labels: tuple[str, ...] = field(repr=False)
    """Of specimens, each row's first text; of defects, any number that the inspector gave them."""
    percentages: Mapping[int, float] = field(repr=False)
    """By row, the depths that were given as a share of the wall."""
    remarks: tuple[Remark, ...]
    as_written: Callable[[], Iterator[list[str]]] = field(repr=False)
    """Every column's heading, and then each row's cells, as the file has them."""
    groups: Mapping[int, Group] = field(default_factory=dict, repr=False)
    """The rows that were added to an inspection list, after its own."""
    room: Mapping[int, float] = field(default_factory=dict, repr=False)
    """By row, how far a growing defect may reach from its centre before it meets a neighbour."""
    units: Mapping[str, str] = field(default_factory=dict)
    """Of the columns of numbers, as their headings or the case spell them."""
    years: float | None = None
    """The time that a history's rows cover, where a column shows it."""

    def __str__(self) -> str:
        return self.file

    def problem(self, index: int, column: str, message: str) -> Problem:
        return Problem(self.shown_as, self.lines[index], column, message)
