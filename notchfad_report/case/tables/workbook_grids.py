"""A workbook's sheets as grids, with each cell as its owner sees it."""

import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any

from openpyxl.reader.excel import ExcelReader

from notchfad_report.case.tables.grids import (
    MAX_COLUMNS,
    Cell,
    Grid,
    OutOfSight,
    Row,
    RowError,
    Spanned,
    Uncalculated,
    WithUnit,
    as_text,
)
from notchfad_report.case.tables.sheet_layout import Layout, layout_of
from notchfad_report.messages import msg

_UNPACKED_BYTES = 400_000_000
_DAMAGED = msg("is damaged; save the workbook again, or as CSV")
# In a number format: text that is shown as it is, and what only pads or colours.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')


def workbook_grids(content: bytes) -> list[Grid]:
    """Raises ValueError, worded for the user."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(part.file_size for part in archive.infolist()) > _UNPACKED_BYTES:
            raise RowError(1, msg("is too large once unpacked"))
        with warnings.catch_warnings(action="ignore"):
            reader: Any = ExcelReader(io.BytesIO(content), read_only=True, data_only=True)
            reader.read()
            parts = {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
        sheets = [_Sheet(sheet, archive, parts[sheet.title]) for sheet in reader.wb.worksheets]
    except RowError:
        raise
    # A damaged archive raises many kinds of error.
    except Exception:
        raise ValueError(msg("is not a whole .xlsx workbook; save it again, or as CSV")) from None
    return [sheet.as_grid() for sheet in sheets]


class _Sheet:
    def __init__(self, sheet: Any, archive: zipfile.ZipFile, part: str) -> None:
        self._sheet, self._archive, self._part = sheet, archive, part

    def as_grid(self) -> Grid:
        is_hidden = self._sheet.sheet_state != "visible"
        return Grid(self._rows, self._sheet.title, None, is_hidden, self._out_of_sight)

    @cached_property
    def _layout(self) -> Layout:
        try:
            with self._archive.open(self._part) as part:
                return layout_of(part)
        except RowError:
            raise
        except Exception:
            raise RowError(1, _DAMAGED) from None

    def _out_of_sight(self) -> OutOfSight:
        layout = self._layout
        columns = {column - 1 for column in layout.hidden_columns}
        return OutOfSight(layout.hidden_rows, columns, layout.last_column > MAX_COLUMNS)

    def _rows(self) -> Iterator[Row]:
        layout, starting = self._layout, defaultdict(list)
        for left, top, right, bottom in layout.merged:
            starting[top].append((left, right, bottom))
        spans: list[tuple[int, int, int, Cell]] = []
        for number, cells in self._stored_rows():
            for column in layout.uncalculated.get(number, ()):
                if column <= len(cells):
                    cells[column - 1] = Uncalculated("=")
            spans = [span for span in spans if number <= span[2]]
            spans += [(*s, cells[s[0] - 1]) for s in starting.get(number, ()) if s[0] <= len(cells)]
            for left, right, _, value in spans:
                reach = min(right, len(cells)) - left
                cells[left - 1 : left + reach] = [value, *[Spanned(as_text(value))] * reach]
            yield number, cells

    def _stored_rows(self) -> Iterator[Row]:
        """Those that hold anything, however many more are formatted."""
        filled, number = self._layout.filled_rows, 0
        width = min(self._layout.last_column, MAX_COLUMNS)
        try:
            rows = self._sheet.iter_rows(max_row=max(filled), max_col=width) if filled else ()
            for number, row in enumerate(rows, 1):
                if number in filled:
                    yield number, [_cell(cell) for cell in row]
        except Exception:
            raise RowError(number + 1, _DAMAGED) from None


def _cell(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value).strip()
    scale, unit = _shown_as(cell.number_format)
    shown = float(value) if scale == 1 else float(f"{scale * value:.13g}")
    return WithUnit(shown, unit) if unit else shown


@lru_cache(maxsize=256)
def _shown_as(number_format: str) -> tuple[float, str]:
    """The factor by which a format scales its number, and the text, usually a unit, beside it."""
    literal = "".join(a or b for a, b in _LITERAL.findall(number_format.split(";")[0])).strip()
    code = _LITERAL.sub("", number_format.split(";")[0]).strip()
    if "%" in code:
        return 100, "%"
    # Each comma after the last digit shows the number in thousands.
    return 0.001 ** (len(code) - len(code.rstrip(","))), literal.strip("-+() ")
