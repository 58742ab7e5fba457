"""Sheets, row by row. Only a `Live` is ever written as a formula: any string stays text."""

import datetime
import io
import math
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from notchfad_report.report.workbook.states import CHANGED, State, is_doubtful
from notchfad_report.report.workbook.words import Words

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Excel reads _x0041_ as the letter A.
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_TEXT, _TALLEST_ROW, _LINE = 32_000, 409, 12
_UNDATED = datetime.datetime(2000, 1, 1)
_INK, RED, AMBER = "14213D", "A11919", "8A5200"


@dataclass(frozen=True)
class Live:
    formula: str
    style: str = "plain"


@dataclass(frozen=True)
class Styled:
    value: str | float | None
    style: str


Content = Live | Styled | str | float | None


class Cell(NamedTuple):
    sheet: str
    column: int
    row: int

    def seen_from(self, sheet: str) -> str:
        place = f"{get_column_letter(self.column)}{self.row}"
        return place if sheet == self.sheet else f"{quote_sheetname(self.sheet)}!{place}"

    def beside(self, columns: int) -> "Cell":
        return self._replace(column=self.column + columns)


def span(first: Cell, last: Cell, sheet: str) -> str:
    return f"{first.seen_from(sheet)}:{last.seen_from(last.sheet)}"


def _styles() -> list[NamedStyle]:
    def style(name: str, fill: str = "", digits: str = "General", **font: Any) -> NamedStyle:
        font.setdefault("size", 9)
        made = NamedStyle(f"notchfad {name}", Font("Arial", **font))
        made.alignment = Alignment("left", "top", wrap_text=True)
        made.number_format = digits
        if fill:
            made.fill = PatternFill("solid", fgColor=fill)
        if name not in ("title", "note", "warning"):
            made.border = Border(bottom=Side("hair", color="C3CAD5"))
        return made

    return [
        style("plain"),
        style("title", size=14, bold=True, color=_INK),
        style("note", color="4D5668"),
        style("warning", bold=True, color=RED),
        style("heading", _INK, bold=True, color="FFFFFF"),
        style("section", "E9EDF3", bold=True, color=_INK),
        style("input", "FFF6D6", color="0000FF"),
        style("value", "E4E4E4", italic=True),
        style("difference", digits="0.0E+00"),
        style("code", color="8A8F99"),
    ]


def _lines(content: Content, width: float) -> int:
    """About how many a text takes in a column of this width."""
    text = content.value if isinstance(content, Styled) else content
    paragraphs = text.splitlines() if isinstance(text, str) else ()
    return max(1, sum(math.ceil(len(line) / (1.1 * width)) for line in paragraphs))


class Sheet:
    def __init__(self, page: Any, widths: Sequence[int]) -> None:
        self.page, self.name, self._widths = page, str(page.title), widths
        self.last_row = 0
        for column, width in enumerate(widths, 1):
            page.column_dimensions[get_column_letter(column)].width = width
        page.sheet_view.showGridLines = False
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
        page.page_setup.paperSize = page.PAPERSIZE_A4
        page.page_margins.left = page.page_margins.right = 0.4
        page.oddFooter.right.text = "&A · &P / &N"

    def at(self, column: int, row: int | None = None) -> Cell:
        """In the next row, unless another is given."""
        return Cell(self.name, column, row or self.last_row + 1)

    def address(self, cell: Cell) -> str:
        return cell.seen_from(self.name)

    def put(self, cell: Cell, content: Content) -> None:
        target = self.page.cell(cell.row, cell.column)
        target.style = f"notchfad {getattr(content, 'style', 'plain')}"
        value = content.value if isinstance(content, Styled) else content
        if isinstance(value, Live):
            target.value = f"={value.formula}"
        elif isinstance(value, str) and value:
            text = _ESCAPE.sub("_x005F_", _NOT_IN_XML.sub("\ufffd", value))
            target.value = text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…"
            # The prefix keeps it text even when the cell is edited.
            target.data_type, target.quotePrefix = "s", True
        elif value != "":
            target.value = value

    def add(self, *contents: Content) -> int:
        self.last_row += 1
        for column, content in enumerate(contents, 1):
            self.put(self.at(column, self.last_row), content)
        self._fit(self.last_row, max(map(_lines, contents, self._widths), default=1))
        return self.last_row

    def _fit(self, row: int, lines: float) -> None:
        """Not every spreadsheet makes a row as tall as its text, and none does a merged one."""
        self.page.row_dimensions[row].height = min(lines * _LINE + 3, _TALLEST_ROW)

    def across(self, text: str | Live, style: str, after: Content = None, lines: int = 1) -> int:
        """A row with one text as wide as the sheet, perhaps after a label."""
        content = Live(text.formula, style) if isinstance(text, Live) else Styled(text, style)
        first = 1 if after is None else 2
        row = self.add(*[after, content][2 - first :])
        self.page.merge_cells(None, row, first, row, len(self._widths))
        scale = 1.6 if style == "title" else 1
        self._fit(row, scale * max(lines, _lines(text, sum(self._widths[first - 1 :]) / scale)))
        return row

    def headings(self, *texts: str, frozen: bool = True) -> None:
        row = self.add(*(Styled(text, "heading") for text in texts))
        if frozen:
            self.page.freeze_panes = f"A{row + 1}"
            self.page.print_title_rows = f"{row}:{row}"

    def colour_where(self, first: Cell, last: Cell, test: str, colour: str, **font: Any) -> None:
        """`test` is written for the first row."""
        if last.row >= first.row:
            look = DifferentialStyle(font=Font(color=colour, **font))
            rule = Rule("expression", formula=[test], dxf=look, stopIfTrue=True)
            self.page.conditional_formatting.add(span(first, last, self.name), rule)

    def colour_by_state(self, first_row: int, value: int, words: int, state: int) -> None:
        """By the columns of the rows' values, and of their states in words and as numbers."""
        code = f"${self.address(self.at(state, first_row))}"
        for column in (value, words):
            cells = self.at(column, first_row), self.at(column, self.last_row)
            self.colour_where(*cells, is_doubtful(code), RED, strike=column == value)
            self.colour_where(*cells, f"{code}={State.WHAT_IF:d}", AMBER)


class Book:
    def __init__(self, words: Words) -> None:
        self.words, self.record = words, words.record
        self._book = Workbook()
        self._book.remove(self._book.worksheets[0])
        for style in _styles():
            self._book.add_named_style(style)

    def sheet(self, key: str, widths: Sequence[int], **values: object) -> Sheet:
        return Sheet(self._book.create_sheet(self.words.own(f"sheet.{key}", **values)), widths)

    def introduce(self, sheet: Sheet, title: str, note: str) -> None:
        sheet.across(title, "title")
        sheet.across(note, "note")
        sheet.across(Live(f'IF({CHANGED}>0,{self.words.quoted("changed")},"")'), "warning")

    def name(self, name: str, first: Cell, last: Cell | None = None) -> None:
        places = (f"${get_column_letter(c.column)}${c.row}" for c in (first, last) if c)
        reference = f"{quote_sheetname(first.sheet)}!{':'.join(places)}"
        self._book.defined_names[name] = DefinedName(name, attr_text=reference)

    def saved(self) -> bytes:
        about = self._book.properties
        about.creator, about.created, about.modified = "notchfad_report", _UNDATED, _UNDATED
        self._book.calculation.fullCalcOnLoad = True
        # openpyxl's own `save`, and the archive's entries, would carry the time of day.
        ExcelWriter(self._book, zipfile.ZipFile(dated := io.BytesIO(), "w")).save()
        output = io.BytesIO()
        with zipfile.ZipFile(dated) as source, zipfile.ZipFile(output, "w") as target:
            for name in source.namelist():
                target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
        return output.getvalue()
