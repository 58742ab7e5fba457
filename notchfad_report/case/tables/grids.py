"""A table's file as rows of cells, before anything is known of what they mean."""

from collections.abc import Callable, Iterator, Set
from dataclasses import dataclass
from typing import NamedTuple, Self

from notchfad_report.case.reading.units import is_unit
from notchfad_report.messages import msg

MAX_ROWS = 1_048_576
"""As many as a sheet has. Most kinds of table have a lower limit of their own."""
MAX_COLUMNS = 200
TABLE_MEGABYTES = 50
TOO_LONG = msg("has more than {most_rows} rows, which is the limit", most_rows=MAX_ROWS)
SPACES = " "
"""The delimiter of columns that are aligned by spaces."""

Cell = str | float
Row = tuple[int, list[Cell]]


class WithUnit(float):
    """A workbook's number whose format shows a unit."""

    unit: str

    def __new__(cls, value: float, unit: str) -> Self:
        cell = super().__new__(cls, value)
        cell.unit = unit
        return cell


class Spanned(str):
    """An empty cell that a merged one on its left reaches over."""

    text: str

    def __new__(cls, text: str) -> Self:
        cell = super().__new__(cls, "")
        cell.text = text
        return cell


class Uncalculated(str):
    """A formula whose value the workbook does not hold."""


class RowError(ValueError):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


class OutOfSight(NamedTuple):
    rows: Set[int] = frozenset()
    columns: Set[int] = frozenset()
    """The positions, from zero, of hidden columns."""
    has_far_columns: bool = False


@dataclass(frozen=True)
class Grid:
    """One sheet of a workbook, or one way to read a text file."""

    rows: Callable[[], Iterator[Row]]
    sheet: str | None = None
    delimiter: str | None = None
    is_hidden: bool = False
    out_of_sight: Callable[[], OutOfSight] = OutOfSight


def as_text(cell: Cell) -> str:
    if isinstance(cell, WithUnit) and is_unit(cell.unit):
        return f"{cell:.12g} {cell.unit}"
    return f"{cell:.12g}" if isinstance(cell, float) else " ".join(cell.split())


def column_letter(position: int) -> str:
    """As a spreadsheet heads the column: A for the first."""
    rest, last = divmod(position, 26)
    return (column_letter(rest - 1) if rest else "") + chr(ord("A") + last)
