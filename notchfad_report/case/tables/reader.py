"""From rows of cells to a table in the record's units, or to its faults by row and column."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from notchfad_report.case.reading.units import convert, is_share_of_the_wall
from notchfad_report.case.tables import columns as heads
from notchfad_report.case.tables import remarks
from notchfad_report.case.tables.body import Body
from notchfad_report.case.tables.cells import (
    CHAINAGE,
    NO_STORED_VALUE,
    Numbers,
    is_amount,
    is_blank,
    is_number,
)
from notchfad_report.case.tables.grids import Cell, Grid, RowError, Uncalculated, WithUnit, as_text
from notchfad_report.case.tables.header import Header, find_header
from notchfad_report.case.tables.headings import Heading, simplified
from notchfad_report.case.tables.other_defects import on_other_defects
from notchfad_report.case.tables.request import Request
from notchfad_report.case.tables.table import Remark, Table
from notchfad_report.case.tables.time_spans import times_of
from notchfad_report.case.tables.unread import Unread
from notchfad_report.case.tables.vocabulary import IDENTIFIER, SPANISH
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.errors import CaseError, Problem
from notchfad_report.messages import msg

_MOST_FAULTS = 20


def read_table(grids: Sequence[Grid], request: Request) -> Table:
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
        self._lines: list[int] = []
        self._cells: dict[str, list[Cell]] = {}
        self._labels: list[str] = []
        self._percentages: dict[int, float] = {}

    def fault(self, line: int, column: str, message: str) -> None:
        field = f"{self._request.path}, column {column!r}" if column else self._request.path
        self.problems.append(Problem(self._request.shown_as, line, field, message))
        if len(self.problems) >= _MOST_FAULTS:
            self._stop_on_faults()

    def _stop_on_faults(self) -> None:
        if self.problems:
            raise CaseError(self.problems)

    def read(self, grids: Sequence[Grid]) -> Table:
        request = self._request
        header = heads.without_spare_columns(find_header(grids, request), request)
        for heading, message in heads.faults_of(header, request):
            self.fault(header.line, heading, message)
        self._stop_on_faults()
        as_headed = heads.chosen_headings(header)
        columns = {
            n: h._replace(unit=request.unit_for(h.text) or h.unit) for n, h in as_headed.items()
        }
        numeric = {name: h for name, h in columns.items() if self._spec.columns[name] is not str}
        body = Body(
            header,
            request.use.role,
            [h.position for name, h in numeric.items() if name != "position"],
            self._spec.most_rows,
        )
        unread = self._gather(header, body, columns, numeric)
        stopped = self._end_stopped_channels(numeric)
        times = times_of(unread) if request.use.role == "history" else None
        unread = [column for column in unread if not times or column is not times.column]
        if times and not times.are_in_order:
            stopped.append(Remark("times_out_of_order", request.file, "reservation"))
        numbers = self._numbers(header, numeric)
        texts = {name: self._texts(name, h) for name, h in columns.items() if name not in numeric}
        self._stop_on_faults()
        return Table(
            path=request.path,
            file=request.file,
            shown_as=request.shown_as,
            spec=self._spec,
            lines=tuple(self._lines),
            numbers=numbers,
            texts=texts,
            headings={name: heading.text for name, heading in columns.items()},
            units={name: heading.unit for name, heading in numeric.items()},
            unused=tuple(column.title.name for column in unread),
            labels=tuple(self._labels),
            percentages=self._percentages,
            remarks=(
                *remarks.on_columns(request, unread, columns.keys()),
                *on_other_defects(request, unread, columns, texts),
                *remarks.on_units(request, as_headed),
                *remarks.on_rows(request, header, body.passed_over),
                *stopped,
                *remarks.on_the_workbook(request, grids, header, self._lines),
            ),
            years=times.years if times else None,
            as_written=partial(_as_written, header, body),
        )

    def _gather(
        self,
        header: Header,
        body: Body,
        columns: Mapping[str, Heading],
        numeric: Mapping[str, Heading],
    ) -> list[Unread]:
        """Keeps the cells of the columns that are read, and no more: a list may be long."""
        taken, counted = ({h.position for h in group.values()} for group in (columns, numeric))
        unread = [Unread(title) for title in header.titles if title.position not in taken]
        self._cells = {name: [] for name in columns}
        names = (c.title for c in unread if re.fullmatch(IDENTIFIER, simplified(c.title.text)))
        own_name = next(names, None) if self._request.use.role == "inspection" else None
        for line, cells in body.rows():
            self._lines.append(line)
            for name, heading in columns.items():
                self._cells[name].append(cells[heading.position])
            for column in unread:
                column.see(cells[column.title.position])
            if self._request.use.role == "specimens":
                others = (c for place, c in enumerate(cells) if c and place not in counted)
                self._labels.append(as_text(next(others, "")))
            elif own_name:
                self._labels.append(f"{own_name.text} {as_text(cells[own_name.position])}")
        return [column for column in unread if column.is_there]

    def _end_stopped_channels(self, numeric: Mapping[str, Heading]) -> list[Remark]:
        """An extensometer is often taken off before the test ends."""
        if self._spec.outlasting is None:
            return []
        ends = {
            name: max((n for n, cell in enumerate(cells, 1) if not is_blank(cell)), default=0)
            for name, cells in self._cells.items()
        }
        shortest = min(ends.values())
        if shortest == len(self._lines) or not shortest:
            return []
        stopped = [
            f"{numeric[name].text}: {self._lines[end - 1]}"
            for name, end in ends.items()
            if end < len(self._lines)
        ]
        for name, cells in self._cells.items():
            del cells[ends[name] if name in self._spec.outlasting else shortest :]
        del self._lines[max(map(len, self._cells.values())) :]
        return [Remark("channel_stops", remarks.listed(self._request, stopped))]

    def _numbers(self, header: Header, numeric: Mapping[str, Heading]) -> dict[str, Floats]:
        self._check_units(header.line, numeric)
        if min(map(len, self._cells.values())) < self._spec.fewest_rows:
            self.fault(
                header.line,
                "",
                msg("needs {fewest_rows} or more rows of data", fewest_rows=self._spec.fewest_rows),
            )
        self._stop_on_faults()
        cells = (cell for name in numeric for cell in self._cells[name])
        reading = Numbers(cells, self._request.decimal, _usual_decimal_sign(header))
        numbers = {name: self._column(name, h, reading) for name, h in numeric.items()}
        self._stop_on_faults()
        if self._percentages:
            self._take_shares_of_the_wall(numbers, numeric["depth"])
        if (name := self._spec.ascending) and name in numbers:
            for index in np.flatnonzero(np.diff(numbers[name]) <= 0):
                line = self._lines[index + 1]
                self.fault(line, numeric[name].text, msg("must be greater than the row above"))
        return numbers

    def _is_share(self, name: str, unit: str) -> bool:
        return name == "depth" and self._request.use.wall is not None and is_share_of_the_wall(unit)

    def _check_units(self, line: int, numeric: Mapping[str, Heading]) -> None:
        for name, heading in numeric.items():
            if self._request.unit_for(heading.text):
                self._refuse_other_units(name, heading)
            bare = (c for c in self._cells[name] if is_number(c) and not isinstance(c, WithUnit))
            try:
                if not self._is_share(name, heading.unit) and (
                    heading.unit or any(map(is_number, bare))
                ):
                    convert(1, heading.unit, symbol_of(self._spec.columns[name]).unit)
            except ValueError as error:
                self.fault(
                    line,
                    heading.text,
                    msg(
                        "{error}; put the unit in brackets after the heading, "
                        "or on the row below it",
                        error=error,
                    ),
                )

    def _refuse_other_units(self, name: str, heading: Heading) -> None:
        for line, cell in zip(self._lines, self._cells[name], strict=False):
            if isinstance(cell, WithUnit) or (is_amount(cell) and not is_number(cell)):
                message = msg("has a unit of its own; take this column out of units")
                self.fault(line, heading.text, message)
                return

    def _column(self, name: str, heading: Heading, reading: Numbers) -> Floats:
        symbol, cells = symbol_of(self._spec.columns[name]), self._cells[name]
        values = np.full(len(cells), np.nan)
        known: dict[Cell, float] = {}
        for index, (line, cell) in enumerate(zip(self._lines, cells, strict=False)):
            is_plain = type(cell) in (str, float)
            if is_plain and cell in known:
                values[index] = known[cell]
                continue
            try:
                if name == "position" and isinstance(cell, str) and CHAINAGE.match(cell):
                    raise ValueError(
                        msg(
                            "{cell!r} is a chainage, which may count kilometres or hundreds of"
                            " feet; give it as one distance",
                            cell=cell,
                        )
                    )
                if name == "depth" and self._is_share(
                    name, (split := reading.split(cell, heading.unit))[1]
                ):
                    self._percentages[index] = split[0]
                    continue
                values[index] = value = reading.read(cell, heading.unit, symbol)
            except ValueError as error:
                self.fault(line, heading.text, str(error))
                continue
            if math.isnan(value) and not self._spec.allows_blanks:
                message = (
                    msg("is {cell!r}, which is no number; fill it in, or delete the row", cell=cell)
                    if cell
                    else msg("is empty; fill it in, or delete the row")
                )
                self.fault(line, heading.text, message)
            elif is_plain:
                known[cell] = value
        return values

    def _take_shares_of_the_wall(self, numbers: dict[str, Floats], heading: Heading) -> None:
        shares = {
            index: share for index, share in self._percentages.items() if not math.isnan(share)
        }
        walls = numbers.get("thickness", np.full(len(self._lines), self._request.use.wall))
        first = self._lines[min(self._percentages)]
        if "thickness" not in numbers and np.isnan(walls[0]):
            self.fault(
                first, heading.text, msg("is a share of the wall, so the case needs a thickness")
            )
        elif shares and max(shares.values()) <= 1:
            self.fault(
                first,
                heading.text,
                msg(
                    "is nowhere over 1 % of the wall; if 0.3 means 30 %, multiply the column by"
                    " 100, or give it a per cent format"
                ),
            )
        for index, share in shares.items():
            if share < 1 and not self.problems:
                message = msg(
                    "is {share:g} % of the wall, and the least is 1 %; is it a fraction?",
                    share=share,
                )
                self.fault(self._lines[index], heading.text, message)
            numbers["depth"][index] = float(f"{share * walls[index] / 100:.13g}")

    def _texts(self, name: str, heading: Heading) -> tuple[str, ...]:
        for line, cell in zip(self._lines, self._cells[name], strict=True):
            if isinstance(cell, Uncalculated):
                self.fault(line, heading.text, NO_STORED_VALUE)
        return tuple(map(as_text, self._cells[name]))


def _usual_decimal_sign(header: Header) -> str | None:
    """None where the file's writer may well use a point for thousands."""
    is_spanish = any(re.search(SPANISH, simplified(title.text)) for title in header.titles)
    return None if is_spanish or header.grid.delimiter == ";" else "."


def _as_written(header: Header, body: Body) -> Iterator[list[str]]:
    yield [f"{t.text} ({t.unit_below})" if t.unit_below else t.text for t in header.titles]
    yield from (list(map(as_text, cells)) for _, cells in body.rows())
