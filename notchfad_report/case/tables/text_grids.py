"""A CSV file, or a report aligned by spaces, as grids. Every reading that it allows is offered."""

import csv
import re
from collections.abc import Iterator
from functools import partial

from notchfad_report.case.reading.text_files import decodings
from notchfad_report.case.tables.cells import is_number
from notchfad_report.case.tables.grids import MAX_ROWS, SPACES, TOO_LONG, Grid, Row, RowError
from notchfad_report.messages import msg

# Western European first; the others count only if they make more headings match.
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp850")
_LONGEST_LINE = 100_000
_MOST_LINES_IN_A_CELL = 200
# Words with single spaces between them; or each word, with a unit in brackets after it.
_PHRASES = re.compile(r'"[^"]*"|\S+(?: \S+)*(?:\s+[(\[]\S*[)\]])?')
_WORDS = re.compile(r'"[^"]*"|\S+(?:\s+[(\[][^)\]]*[)\]])?')
_UNITS = re.compile(r"(\s*[(\[][^)\]]*[)\]])+\s*")


def text_grids(content: bytes, encoding: str | None) -> list[Grid]:
    """Raises ValueError, worded for the user."""
    texts = decodings(content, (encoding,) if encoding else _CODE_PAGES, trust=bool(encoding))
    grids = []
    for text in dict.fromkeys(texts):
        lines = _lines(text)
        grids += [
            Grid(partial(_delimited, lines, delimiter), delimiter=delimiter)
            for delimiter in ",;\t|"
            if delimiter == "," or delimiter in text
        ]
        grids += [Grid(partial(_aligned, lines, cell), None, SPACES) for cell in (_PHRASES, _WORDS)]
    return grids


def _lines(text: str) -> list[str]:
    # A sheet whose empty rows were formatted is saved with their delimiters.
    end = text.find("\n", len(text.rstrip(",;\t| \n")))
    text = text if end < 0 else text[:end]
    if text.count("\n") > MAX_ROWS + 1000:
        raise ValueError(TOO_LONG)
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > _LONGEST_LINE:
            raise ValueError(
                msg(
                    "has over {longest_line} characters on line {number}; is it a table?",
                    longest_line=_LONGEST_LINE,
                    number=number,
                )
            )
    return lines


def _delimited(lines: list[str], delimiter: str) -> Iterator[Row]:
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if '"' not in line:
            yield number, [cell.strip() for cell in line.split(delimiter)]
            continue
        whole = _with_its_other_lines(number, line, numbered, delimiter)
        try:
            yield number, [cell.strip() for cell in _cells(whole, delimiter)]
        except csv.Error as error:
            raise RowError(number, msg("cannot be read ({error})", error=error)) from None


def _cells(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _with_its_other_lines(
    number: int, line: str, following: Iterator[tuple[int, str]], delimiter: str
) -> str:
    """A quoted note may have several lines, but a stray quote must not swallow rows of data."""
    for _ in range(_MOST_LINES_IN_A_CELL):
        if not _ends_inside_quotes(line, delimiter):
            return line
        more = next(following, None)
        if more is None or _is_data(more[1].partition('"')[0], line, delimiter):
            break
        line += " " + more[1]
    raise RowError(
        number, msg("opens a quote that is never closed; if it is a ditto mark, type the value")
    )


def _is_data(quoted: str, start: str, delimiter: str) -> bool:
    cells = [cell.strip() for cell in quoted.split(delimiter)]
    before_the_quote = len(_cells(start[:_LONGEST_LINE], delimiter)) - 1
    return len(cells) > max(before_the_quote, 1) and any(map(is_number, cells))


def _ends_inside_quotes(line: str, delimiter: str) -> bool:
    if line.count('"') % 2 == 0:
        return False
    return _cells(line[:_LONGEST_LINE] + "\n", delimiter)[-1].endswith("\n")


def _aligned(lines: list[str], cell: re.Pattern[str]) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        words = line.split()
        if _UNITS.fullmatch(line):
            words = re.findall(r"[(\[][^)\]]*[)\]]", line)
        elif not all(map(is_number, words)):
            words = [found.strip('"') for found in cell.findall(line)]
        yield number, [*words]
