"""From rows of cells to a table in the record's units, or to its faults by row and column."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from notchfad_report.case.reading.units import convert, is_unit
from notchfad_report.case.tables import headings
from notchfad_report.case.tables.cells import Numbers, is_blank, is_number
from notchfad_report.case.tables.grids import MAX_ROWS, Cell, Grid, Row, RowError
from notchfad_report.case.tables.headings import Heading
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.errors import CaseError, Problem
from notchfad_report.mechanics.numerics.user_tables import TableSpec

_PREAMBLE_ROWS = 200
_MOST_FAULTS = 20


@dataclass(frozen=True)
class Table:
    path: str
    """The field of the case that holds or names it."""
    file: str
    shown_as: str
    """The file as messages name it."""
    spec: TableSpec
    lines: tuple[int, ...]
    numbers: Mapping[str, NDArray[np.float64]] = field(repr=False)
    texts: Mapping[str, tuple[str, ...]] = field(repr=False)
    unused: tuple[str, ...]
    labels: tuple[str, ...] = field(repr=False)
    """Each row's first text outside the numeric columns."""

    def __str__(self) -> str:
        return self.file

    def problem(self, index: int, column: str, message: str) -> Problem:
        return Problem(self.shown_as, self.lines[index], column, message)


@dataclass(frozen=True)
class Request:
    spec: TableSpec
    path: str
    file: str
    shown_as: str
    mapping: Mapping[str, str] = field(default_factory=dict)
    sheet: str | None = None
    decimal: str | None = None


class _Header(NamedTuple):
    grid: Grid
    line: int
    cells: list[Cell]
    found: dict[str, list[Heading]]


def read_table(grids: list[Grid], request: Request) -> Table:
    """Raises CaseError with the table's faults."""
    reader = _Reader(request)
    try:
        return reader.read(grids)
    except RowError as error:
        reader.fault(error.line, "", str(error))
        raise CaseError(reader.problems) from None


class _Reader:
    def __init__(self, request: Request) -> None:
        self._request, self._spec = request, request.spec
        self.problems: list[Problem] = []

    def fault(self, line: int, column: str, message: str) -> None:
        field = f"{self._request.path}, column {column!r}" if column else self._request.path
        self.problems.append(Problem(self._request.shown_as, line, field, message))
        if len(self.problems) >= _MOST_FAULTS:
            self._stop_on_faults()

    def _stop_on_faults(self) -> None:
        if self.problems:
            raise CaseError(self.problems)

    def read(self, grids: list[Grid]) -> Table:
        header = self._header(grids)
        columns = self._columns(header)
        rows = list(self._body(header))
        if rows and self._is_units_row(rows[0], columns):
            columns = self._with_units(rows.pop(0), columns)
        numeric = {name: h for name, h in columns.items() if self._spec.columns[name] is not str}
        self._check_units(header.line, rows, numeric)
        if len(rows) < self._spec.fewest_rows:
            self.fault(header.line, "", f"needs {self._spec.fewest_rows} or more rows of data")
        self._stop_on_faults()
        cells = (row[heading.position] for _, row in rows for heading in numeric.values())
        reading = Numbers(cells, self._request.decimal, header.grid.delimiter)
        numbers = {name: self._numbers(rows, name, h, reading) for name, h in numeric.items()}
        self._stop_on_faults()
        self._check_order(rows, numeric, numbers)
        self._stop_on_faults()
        taken, counted = ({h.position for h in group.values()} for group in (columns, numeric))
        return Table(
            path=self._request.path,
            file=self._request.file,
            shown_as=self._request.shown_as,
            spec=self._spec,
            lines=tuple(line for line, _ in rows),
            numbers=numbers,
            texts={
                name: tuple(_as_text(row[heading.position]) for _, row in rows)
                for name, heading in columns.items()
                if name not in numeric
            },
            unused=tuple(_as_text(c) for i, c in enumerate(header.cells) if c and i not in taken),
            labels=tuple(
                next((_as_text(c) for i, c in enumerate(row) if c and i not in counted), "")
                for _, row in rows
            ),
        )

    def _header(self, grids: list[Grid]) -> _Header:
        """The row, in the reading of the file, that names the most columns."""
        wanted = self._request.sheet
        chosen = [grid for grid in grids if wanted in (None, grid.sheet)]
        if not chosen:
            sheets = ", ".join(grid.sheet for grid in grids if grid.sheet) or "none"
            raise RowError(1, f"has no sheet {wanted!r}; its sheets are: {sheets}")
        headers = [max(self._candidates(grid), key=self._merit) for grid in chosen]
        complete = [str(h.grid.sheet) for h in headers if h.grid.sheet and self._merit(h)[0]]
        if len(complete) > 1:
            raise RowError(1, f"has data on the sheets {', '.join(complete)}; choose with sheet:")
        return max(headers, key=self._merit)

    def _candidates(self, grid: Grid) -> Iterator[_Header]:
        yield _Header(grid, 1, [], {})
        try:
            for line, cells in itertools.islice(grid.rows(), _PREAMBLE_ROWS):
                if not any(map(is_number, cells)):
                    found = headings.match(cells, self._spec.columns, self._request.mapping)
                    yield _Header(grid, line, cells, found)
        except RowError:
            return  # A wrong delimiter, perhaps. If not, reading the body reports it.

    def _merit(self, header: _Header) -> tuple[bool, int, int]:
        complete = all(header.found.keys() & set(group) for group in self._spec.needs)
        return complete, len(header.found), sum(map(bool, header.cells)) if header.found else 0

    def _columns(self, header: _Header) -> dict[str, Heading]:
        seen = ", ".join(repr(cell) for cell in header.cells if cell)[:300] or "none known"
        for name in self._request.mapping.keys() - header.found.keys():
            heading = self._request.mapping[name]
            self.fault(header.line, heading, f"is not there; the headings are: {seen}")
        for group in self._spec.needs:
            if not (header.found.keys() | self._request.mapping.keys()) & set(group):
                advice = f"rename one, or map it as columns: {{{group[0]}: HEADING}}"
                message = f"needs a column {' or '.join(group)}; the headings are: {seen}; {advice}"
                self.fault(header.line, "", message)
        for name, (first, *others) in header.found.items():
            if others and self._spec.columns[name] is not str:
                message = f"and {first.text!r} both mean {name}; choose one with columns:"
                self.fault(header.line, others[0].text, message)
        taken = {heading.position for found in header.found.values() for heading in found}
        met = {
            name for group in self._spec.needs if header.found.keys() & set(group) for name in group
        }
        absent = [name for name in self._spec.columns if name not in header.found.keys() | met]
        for index, cell in enumerate(header.cells):
            if index not in taken and (meant := headings.misspelling_of(str(cell), absent)):
                advice = f"if it is, map it as columns: {{{meant}: HEADING}}; if not, rename it"
                self.fault(header.line, str(cell), f"looks like {meant}; {advice}")
        self._stop_on_faults()
        return {name: _best_text_heading(name, found) for name, found in header.found.items()}

    def _body(self, header: _Header) -> Iterator[Row]:
        width = max(index for index, cell in enumerate(header.cells, 1) if cell)
        count = 0
        for line, cells in header.grid.rows():
            if line <= header.line or cells == header.cells or all(cell == "" for cell in cells):
                continue
            if header.grid.delimiter and any(cell != "" for cell in cells[width:]):
                advice = "put decimal commas in quotes, or separate the columns with semicolons"
                self.fault(line, "", f"has more cells than there are headings; {advice}")
            if (count := count + 1) > MAX_ROWS:
                raise RowError(line, f"has more than {MAX_ROWS} rows, which is the limit")
            yield line, (cells + [""] * width)[:width]

    def _is_units_row(self, row: Row, columns: Mapping[str, Heading]) -> bool:
        cells = [
            row[1][h.position] for name, h in columns.items() if self._spec.columns[name] is not str
        ]
        units = [headings.bare_unit(cell) for cell in cells if isinstance(cell, str)]
        spelt = [unit for unit in units if not is_blank(unit)]
        has_units = any(map(is_unit, spelt)) and not any(map(is_number, spelt))
        return len(units) == len(cells) and (has_units or all(map(is_blank, row[1])))

    def _with_units(self, row: Row, columns: Mapping[str, Heading]) -> dict[str, Heading]:
        completed = {}
        for name, heading in columns.items():
            below = headings.bare_unit(str(row[1][heading.position]))
            if (
                heading.unit
                and not is_blank(below)
                and is_unit(heading.unit)
                and below != heading.unit
            ):
                self.fault(row[0], heading.text, f"has two units, {heading.unit} and {below}")
            completed[name] = heading if is_blank(below) else heading._replace(unit=below)
        return completed

    def _check_units(self, line: int, rows: list[Row], numeric: Mapping[str, Heading]) -> None:
        for name, heading in numeric.items():
            try:
                if heading.unit or any(is_number(row[heading.position]) for _, row in rows):
                    convert(1, heading.unit, symbol_of(self._spec.columns[name]).unit)
            except ValueError as error:
                where = "put the unit in brackets after the heading, or on the row below it"
                self.fault(line, heading.text, f"{error}; {where}")

    def _numbers(
        self, rows: list[Row], name: str, heading: Heading, reading: Numbers
    ) -> NDArray[np.float64]:
        symbol = symbol_of(self._spec.columns[name])
        values = np.full(len(rows), np.nan)
        for index, (line, row) in enumerate(rows):
            try:
                values[index] = reading.read(row[heading.position], heading.unit, symbol)
            except ValueError as error:
                self.fault(line, heading.text, str(error))
                continue
            if not self._spec.allows_blanks and is_blank(row[heading.position]):
                self.fault(line, heading.text, "is empty; fill it in, or delete the row")
        return values

    def _check_order(
        self,
        rows: list[Row],
        numeric: Mapping[str, Heading],
        numbers: Mapping[str, NDArray[np.float64]],
    ) -> None:
        if (name := self._spec.ascending) in numbers:
            assert name
            for index in np.flatnonzero(np.diff(numbers[name]) <= 0):
                self.fault(
                    rows[index + 1][0], numeric[name].text, "must be greater than the row above"
                )


def _best_text_heading(name: str, found: list[Heading]) -> Heading:
    """Of `group` and `material`, say, the one that bears the column's own name."""
    return max(found, key=lambda heading: headings.simplified(heading.text) == name)


def _as_text(cell: Cell) -> str:
    return f"{cell:.12g}" if isinstance(cell, float) else " ".join(cell.split())
