"""The inputs, each in a cell of its own, and the count of those that a checker has changed."""

from collections.abc import Sequence
from functools import partial
from itertools import zip_longest
from typing import NamedTuple

from openpyxl.worksheet.datavalidation import DataValidation

from notchfad_report.equations.steps import Operand
from notchfad_report.record.campaign import CampaignRecord
from notchfad_report.record.common import Input, TableColumn
from notchfad_report.report.workbook.sheets import AMBER, RED, Book, Cell, Live, Sheet, Styled, span

_VALUE, _STATE, _CODE = 4, 7, 10
# Its zero is arbitrary, so its sign decides nothing.
CELSIUS = "°C"


class Source(NamedTuple):
    """A cell that holds an input, and what the record has there."""

    cell: Cell
    field: str
    symbol: str
    value: float
    unit: str
    recorded: Cell


class Counts(NamedTuple):
    """Formulas, for any sheet."""

    changed: str
    not_followed: str


class _Table(NamedTuple):
    sheet: Sheet
    values: str
    recorded: str
    filled: int
    tally: Cell


class InputCells:
    def __init__(self, book: Book) -> None:
        self._book, self._words = book, book.words
        self._sheet = sheet = book.sheet("inputs", (5, 44, 10, 22, 9, 22, 34, 24, 32, 8))
        self._sources: dict[tuple[str | None, int | None, str | None], Source] = {}
        self._choices: list[Cell] = []
        self._tables: list[_Table] = []
        self._used: set[Cell] = set()
        say, own = self._words.say, self._words.own
        book.introduce(sheet, say("chapter.inputs"), own("inputs.intro"))
        sheet.headings(
            *(say("inputs.number"), say("inputs.name"), own("symbol"), own("value"), own("unit")),
            *(own("recorded"), own("state"), say("inputs.typed"), say("inputs.place"), own("code")),
        )
        self._first_row = sheet.last_row + 1
        self._numbers_only = DataValidation(
            "decimal", "-1E+300", "1E+300", showErrorMessage=True, error=own("inputs.numbers_only")
        )
        for group in self._words.pages.input_groups:
            heading = partial(say, f"inputs.{group.section}")
            sheet.across(self._words.or_else(heading, group.section), "section")
            for text in group.sources:
                sheet.across(f"{say('inputs.source')}: {self._words.language.text(text)}", "note")
            for entry in group.entries:
                self._add(entry)

    def _add(self, entry: Input) -> None:
        words, sheet = self._words, self._sheet
        name = words.or_else(lambda: words.pages.input_name(entry), entry.field)
        typed, cell = words.language.text(entry.typed), sheet.at(_VALUE)
        value: float | str | None = entry.value
        if entry.value is not None:
            about = entry.field, entry.symbol or "", entry.value, entry.unit or ""
            self._sources[entry.field, None, None] = Source(cell, *about, cell.beside(2))
            self._numbers_only.add(sheet.address(cell))
        elif entry.kind == "choice":
            value = words.or_else(lambda: words.pages.choice(entry), typed)
            self._choices.append(cell)
        sheet.add(
            *(words.pages.input_numbers[entry.field], name, entry.symbol),
            value if entry.value is None else Styled(value, "input"),
            words.language.unit(entry.unit or ""),
            *(value, self._add_table(entry), typed if entry.file else None),
            f"{entry.file}:{entry.line}" if entry.file else words.say("inputs.default"),
        )

    def _add_table(self, entry: Input) -> str | None:
        """Says which sheet holds it."""
        record = self._book.record
        rows: list[tuple[int, str, Sequence[float | None]]]
        if table := next((t for t in record.tables if t.field == entry.field), None):
            columns = table.columns
            lines = zip_longest(table.lines, *(column.values for column in columns))
            rows = [(row, f"{table.file}:{line}", v) for row, (line, *v) in enumerate(lines, 1)]
        elif isinstance(record, CampaignRecord) and entry.field == "tests":
            columns = record.specimen_columns
            rows = [
                (s.line, f"{s.name} ({s.group})", [s.values.get(c.name) for c in columns])
                for s in record.specimens
            ]
        else:
            return None
        if not (rows and columns):
            return None
        return self._words.own("inputs.in_sheet", sheet=self._write_table(entry, columns, rows))

    def _write_table(
        self,
        entry: Input,
        columns: Sequence[TableColumn],
        rows: list[tuple[int, str, Sequence[float | None]]],
    ) -> str:
        words, count = self._words, len(columns)
        number = words.pages.input_numbers[entry.field]
        sheet = self._book.sheet("table", (7, 34, *[18] * 2 * count), number=number)
        name = words.or_else(lambda: words.pages.input_name(entry), entry.field)
        self._book.introduce(sheet, name, words.own("table.intro"))
        tally = sheet.at(3, sheet.add(None, words.own("summary.changed")))
        titles = [f"{c.symbol} ({c.unit})" if c.unit else c.symbol for c in columns]
        names = (words.or_else(partial(words.say, f"symbol.{c.quantity}"), c.name) for c in columns)
        sheet.headings(
            *(words.say("inputs.row"), words.say("inputs.source")),
            *(f"{name}, {title}" for name, title in zip(names, titles, strict=True)),
            *(f"{words.own('recorded')}: {title}" for title in titles),
        )
        first = sheet.at(3)
        for row, origin, values in rows:
            for index, (column, value) in enumerate(zip(columns, values, strict=True)):
                if value is not None:
                    cell, about = sheet.at(3 + index), (value, column.unit)
                    self._sources[entry.field, row, column.quantity] = Source(
                        cell, entry.field, f"{column.symbol}^({row})", *about, cell.beside(count)
                    )
            sheet.add(row, origin, *(Styled(value, "input") for value in values), *values)
        last = sheet.at(2 + count, sheet.last_row)
        live, kept = (span(first.beside(n), last.beside(n), "") for n in (0, count))
        changed = f"{sheet.address(first)}<>{sheet.address(first.beside(count))}"
        sheet.colour_where(first, last, changed, AMBER, bold=True)
        filled = sum(value is not None for *_, values in rows for value in values)
        self._tables.append(_Table(sheet, live, kept, filled, tally))
        return sheet.name

    def source(self, operand: Operand) -> Source:
        """Where an operand is, which is thereby known to be used."""
        key = operand.input, operand.row, operand.quantity if operand.row else None
        if key not in self._sources:
            # The record has this value only where a step used it.
            cell, about = self._sheet.at(_VALUE), (operand.symbol, operand.value, operand.unit)
            self._sources[key] = Source(cell, operand.input or "", *about, cell.beside(2))
            name = f"{operand.input} ({operand.row})" if operand.row else operand.input
            value = Styled(operand.value, "input")
            self._sheet.add(None, name, operand.symbol, value, operand.unit, operand.value)
        return self.use(self._sources[key])

    def use(self, source: Source) -> Source:
        self._used.add(source.cell)
        return source

    def sources(self) -> list[Source]:
        return list(self._sources.values())

    def write_states(self) -> Counts:
        """Once every formula is written. A code is 0 as recorded, 1 changed, or 2 not followed."""
        sheet = self._sheet
        for source in self._sources.values():
            if source.cell.sheet == sheet.name:
                self._write_state(source.cell, self._code(source, sheet.name))
        for cell in self._choices:
            same = f"EXACT({sheet.address(cell)},{sheet.address(cell.beside(2))})"
            self._write_state(cell, f"IFERROR(IF({same},0,2),2)")
        if self._numbers_only.sqref:
            sheet.page.add_data_validation(self._numbers_only)
        first, last = (sheet.at(_CODE, row) for row in (self._first_row, sheet.last_row + 1))
        for code, colour in ((1, AMBER), (2, RED)):
            cells = (cell.beside(_STATE - _CODE) for cell in (first, last))
            sheet.colour_where(next(cells), next(cells), f"${sheet.address(first)}={code}", colour)
        codes = span(first, last, "")
        changed, not_followed = [f'COUNTIF({codes},">0")'], [f"COUNTIF({codes},2)"]
        for table in self._tables:
            tally = table.tally.seen_from("")
            differing = f"SUMPRODUCT(--({table.values}<>{table.recorded}))"
            emptied = f"ABS(COUNT({table.values})-{table.filled})"
            table.sheet.put(table.tally, Live(f"IFERROR(MAX({differing},{emptied}),1)"))
            used = (s for s in self._sources.values() if s.cell in self._used)
            followed = (self._code(s, "") for s in used if s.cell.sheet == table.sheet.name)
            changed.append(tally)
            not_followed.append(f"{tally}-{self._followed(table, list(followed))}")
        return Counts("+".join(changed), "+".join(not_followed))

    def _followed(self, table: _Table, codes: list[str]) -> str:
        """A formula for how many of a table's changed cells are followed by the steps."""
        sheet = table.sheet
        if not codes:
            return "0"
        sheet.add()
        first = sheet.at(3)
        for code in codes:
            label = self._words.own("table.codes") if sheet.at(3) == first else None
            sheet.add(None, Styled(label, "code"), Live(code, "code"))
        return f"COUNTIF({span(first, sheet.at(3, sheet.last_row), '')},1)"

    def _code(self, source: Source, sheet: str) -> str:
        value, recorded = source.cell.seen_from(sheet), source.recorded.seen_from(sheet)
        # With a zero or another sign, the program would add or leave out whole terms.
        followed = "1" if source.unit == CELSIUS else f"IF(SIGN({value})=SIGN({recorded}),1,2)"
        code = followed if source.cell in self._used else "2"
        return f"IF(ISNUMBER({value}),IF({value}={recorded},0,{code}),2)"

    def _write_state(self, cell: Cell, code: str) -> None:
        sheet, quoted = self._sheet, self._words.quoted
        place = sheet.at(_CODE, cell.row)
        sheet.put(place, Live(code, "code"))
        words = f'"",{quoted("inputs.changed")},{quoted("inputs.not_followed")}'
        sheet.put(sheet.at(_STATE, cell.row), Live(f"CHOOSE({sheet.address(place)}+1,{words})"))
