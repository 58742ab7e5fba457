"""What openpyxl does not tell of a sheet that it streams: merged, hidden and uncalculated cells.

Loading a sheet whole would tell, but a small file can make that take hours.
"""

import re
from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat

from openpyxl.utils.cell import column_index_from_string, range_boundaries

from notchfad_report.case.tables.grids import MAX_COLUMNS, MAX_ROWS, TOO_LONG, RowError
from notchfad_report.messages import msg

_LAST_ROW_OF_A_SHEET = 2**20
_TRUE = ("1", "true")


@dataclass
class Layout:
    """Rows and columns count from 1."""

    filled_rows: set[int] = field(default_factory=set)
    last_column: int = 0
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    uncalculated: dict[int, set[int]] = field(default_factory=dict)
    """Columns, by row."""
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    """Left, top, right and bottom."""


def layout_of(sheet: IO[bytes]) -> Layout:
    scan, parser = _Scan(), expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.CharacterDataHandler = scan.start, scan.text
    parser.buffer_text = True
    parser.ParseFile(sheet)
    return scan.layout


class _Scan:
    def __init__(self) -> None:
        self.layout = Layout()
        self._row = self._column = 0
        self._tag = self._type = ""

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self._tag = tag = name.rpartition(" ")[2]
        if tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = column_index_from_string(letters) if letters else self._column + 1
            self._type = attributes.get("t", "")
        elif tag == "row":
            self._start_row(attributes)
        elif tag == "f" and name.endswith("/main f") and "office/excel" not in name:
            self._fill()
            self.layout.uncalculated.setdefault(self._row, set()).add(self._column)
        elif tag == "v" and self._type == "str":
            self._calculated()  # A formula's result may be empty text.
        elif tag == "col" and attributes.get("hidden") in _TRUE:
            last = min(int(attributes["max"]), MAX_COLUMNS)
            self.layout.hidden_columns.update(range(int(attributes["min"]), last + 1))
        elif tag == "mergeCell" and re.fullmatch(r"[A-Z]+\d+:[A-Z]+\d+", attributes["ref"]):
            left, top, right, bottom = (n or 0 for n in range_boundaries(attributes["ref"]))
            self.layout.merged.append((left, top, right, bottom))

    def _start_row(self, attributes: dict[str, str]) -> None:
        self._row, self._column = int(float(attributes.get("r", self._row + 1))), 0
        if self._row > _LAST_ROW_OF_A_SHEET:
            raise RowError(
                1, msg("is damaged: it has a row number of {row}; save it again", row=self._row)
            )
        if attributes.get("hidden") in _TRUE:
            self.layout.hidden_rows.add(self._row)

    def text(self, characters: str) -> None:
        if self._tag in ("v", "t") and not characters.isspace():
            self._fill()
            self._calculated()

    def _calculated(self) -> None:
        if (columns := self.layout.uncalculated.get(self._row)) is not None:
            columns.discard(self._column)
            if not columns:
                del self.layout.uncalculated[self._row]

    def _fill(self) -> None:
        self.layout.filled_rows.add(self._row)
        self.layout.last_column = max(self.layout.last_column, self._column)
        if len(self.layout.filled_rows) > MAX_ROWS + 1000:
            raise RowError(self._row, TOO_LONG)
