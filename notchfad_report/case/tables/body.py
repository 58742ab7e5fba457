"""The rows of data under a table's headings, without its totals and notes."""

import math
import re
from collections.abc import Iterator, Sequence

from notchfad_report.case.tables.cells import is_amount
from notchfad_report.case.tables.grids import (
    SPACES,
    Cell,
    Row,
    RowError,
    as_text,
)
from notchfad_report.case.tables.header import Header, is_empty
from notchfad_report.case.tables.headings import simplified
from notchfad_report.messages import msg

_TOTAL = re.compile(r"(grand |sub ?)?(total(s|es)?|sum|suma|count|recuento)( [^\d].*| \d+ \w+)?")
_STATISTIC = re.compile(r"mean|average|media|promedio|min|max|minimum|maximum|minimo|maximo|at x")
_NOTE = re.compile(r"(?i)[#%] |\*+ ?[^\W\d]{2,} |(notes?|notas?|source|fuente)\b.*:")
_FEWEST_WORDS_OF_A_FOOTER = 4


class Body:
    """It may be read more than once. `passed_over` has the rows of the last reading."""

    def __init__(self, header: Header, role: str, used: Sequence[int], most_rows: int) -> None:
        self._most_rows = most_rows
        self._header, self._role, self._used = header, role, used
        names = header.found.get("defect")
        self._name = names[0].position if names else None
        self.passed_over: list[tuple[int, str]] = []

    def rows(self) -> Iterator[Row]:
        """Each as wide as the headings. Raises RowError."""
        self.passed_over = []
        header, count = self._header, 0
        footers: list[Row] = []
        repeated, previous = [cells for _, cells in header.rows], header.rows[-1][0]
        for line, cells in header.grid.rows():
            if line <= header.rows[-1][0] or cells in repeated or is_empty(cells):
                continue
            label = next(cell for cell in cells if cell != "")
            if isinstance(label, str) and self._is_no_data(label, line, cells):
                self.passed_over.append((line, as_text(label)))
            elif (footers or line > previous + 1) and self._may_be_a_footer(cells):
                footers.append((line, cells))
            else:
                if (count := count + 1) > self._most_rows:
                    raise RowError(
                        line,
                        msg(
                            "has more than {most_rows} rows, which is the limit",
                            most_rows=self._most_rows,
                        ),
                    )
                yield from (self._fitted(*row) for row in (*footers, (line, cells)))
                footers = []
            previous = line
        self.passed_over += [(n, "".join(map(as_text, cells))) for n, cells in footers]

    def _is_no_data(self, label: str, line: int, cells: list[Cell]) -> bool:
        """A campaign lists such rows itself, among the specimens that it sets aside."""
        if not label[0].isalpha() and label[0] not in "#%*":
            return False
        if _NOTE.match(label) and (label[0] == "%" or not any(map(is_amount, cells[1:]))):
            return True
        if self._role == "specimens" or label[0].casefold() not in "tsgcrmap":
            return False
        word = simplified(label)
        is_summary = bool(_TOTAL.fullmatch(word) or _STATISTIC.fullmatch(word))
        return is_summary and (self._role != "inspection" or self._is_no_defect(label, line, cells))

    def _is_no_defect(self, label: str, line: int, cells: list[Cell]) -> bool:
        """Whatever it is called, a row that could be assessed is, unless it adds up the others."""
        cells = cells + [""] * len(self._header.titles)
        if self._name is not None and cells[self._name] not in ("", label):
            return False
        if not all(is_amount(cells[place]) for place in self._used):
            return True
        above = [row for n, row in self._header.grid.rows() if self._header.line < n < line]
        sums = ((_figure(cells, p), sum(_figure(row, p) for row in above)) for p in self._used)
        return len(above) > 1 and all(math.isclose(*pair, rel_tol=0.005) for pair in sums)

    def _may_be_a_footer(self, cells: list[Cell]) -> bool:
        filled = [cell for cell in cells if cell != ""]
        is_prose = len(filled) == 1 or (
            self._header.grid.delimiter == SPACES and not any(map(is_amount, filled))
        )
        words = " ".join(map(as_text, filled)).split()
        return is_prose and len(words) >= _FEWEST_WORDS_OF_A_FOOTER and not is_amount(filled[0])

    def _fitted(self, line: int, cells: list[Cell]) -> Row:
        width, delimiter = len(self._header.titles), self._header.grid.delimiter
        if delimiter == SPACES and len(cells) != width:
            raise RowError(
                line,
                msg(
                    "has {count} values under {width} headings; where spaces part the columns,"
                    " put - for an empty cell, and text with spaces in quotes",
                    count=len(cells),
                    width=width,
                ),
            )
        if len(cells) == width:
            return line, cells
        if any(cell != "" for cell in cells[width:]):
            raise RowError(
                line,
                msg(
                    "has more cells than there are headings; put decimal commas in quotes, or"
                    " separate the columns with semicolons"
                ),
            )
        return line, (cells + [""] * width)[:width]


def _figure(cells: list[Cell], place: int) -> float:
    try:
        return float(str(cells[place]).replace(",", "."))
    except (ValueError, IndexError):
        return 0.0
