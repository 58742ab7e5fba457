"""A CSV, TSV or workbook as rows of cells. Every reading that the bytes allow is offered."""

import csv
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from notchfad_report.case.reading.text_files import decodings

MAX_ROWS = 200_000
TABLE_MEGABYTES = 50
_UNPACKED_BYTES = 400_000_000
_MAX_COLUMNS = 200
_TOO_LONG = f"has more than {MAX_ROWS} rows, which is the limit"
# Western European first; the others count only if they make more headings match.
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp850")

Cell = str | float
Row = tuple[int, list[Cell]]


class RowError(ValueError):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


@dataclass(frozen=True)
class Grid:
    rows: Callable[[], Iterator[Row]]
    sheet: str | None = None
    delimiter: str | None = None


def grids(content: bytes, encoding: str | None) -> list[Grid]:
    """Raises ValueError, worded for the user."""
    if content.startswith(b"PK\x03\x04"):
        return _sheets(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError("is an old or encrypted workbook; save it as .xlsx or CSV")
    texts = decodings(content, (encoding,) if encoding else _CODE_PAGES, trust=bool(encoding))
    if texts[0].count("\n") > MAX_ROWS + 1000:
        raise ValueError(_TOO_LONG)
    return [
        Grid(partial(_delimited, text, delimiter), delimiter=delimiter)
        for text in texts
        for delimiter in ",;\t|"
        if delimiter == "," or delimiter in text
    ]


def _delimited(text: str, delimiter: str) -> Iterator[Row]:
    # Line by line, so that a stray quote cannot swallow the rows after it.
    lines = enumerate(text.split("\n"), 1)
    for number, line in lines:
        for _ in range(3):
            if not _ends_inside_quotes(line, delimiter):
                break
            line += " " + next(lines, (0, ""))[1]
        if _ends_inside_quotes(line, delimiter):
            raise RowError(number, "opens a quote that is never closed")
        try:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
        except csv.Error as error:
            raise RowError(number, f"cannot be read ({error})") from None
        yield number, [cell.strip() for cell in cells]


def _ends_inside_quotes(line: str, delimiter: str) -> bool:
    if line.count('"') % 2 == 0:
        return False
    cells = next(csv.reader([line[:100_000] + "\n"], delimiter=delimiter, skipinitialspace=True))
    return cells[-1].endswith("\n")


def _sheets(content: bytes) -> list[Grid]:
    import openpyxl  # Slow to import.

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _refuse_oversized(archive)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    except RowError:
        raise
    # A damaged archive raises many kinds of error.
    except Exception:
        raise ValueError("is not a whole .xlsx workbook; save it again, or as CSV") from None
    return [Grid(partial(_cells, sheet), sheet=sheet.title) for sheet in book.worksheets]


def _refuse_oversized(archive: zipfile.ZipFile) -> None:
    if sum(part.file_size for part in archive.infolist()) > _UNPACKED_BYTES:
        raise RowError(1, "is too large once unpacked")
    for name in archive.namelist():
        if "worksheets/" in name and archive.read(name).count(b"<row ") > MAX_ROWS + 1000:
            raise RowError(1, _TOO_LONG)


def _cells(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()
    number = 0
    try:
        for number, row in enumerate(sheet.iter_rows(), 1):
            yield number, [_cell(cell) for cell in row[:_MAX_COLUMNS]]
    except Exception:
        raise RowError(number + 1, "is damaged; save the workbook again, or as CSV") from None


def _cell(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value).strip()
    # What the user sees as 5 % is stored as 0.05.
    return f"{100 * value:.12e} %" if "%" in cell.number_format else float(value)
