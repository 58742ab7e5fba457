"""How long a history lasts, from a column of times or dates that is not otherwise read."""

import datetime
import re
from collections.abc import Iterable, Iterator

from notchfad_report.case.reading.times_and_rates import years_in
from notchfad_report.case.tables.cells import is_number
from notchfad_report.case.tables.grids import Cell, as_text
from notchfad_report.case.tables.unread import Unread

_DATE = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?:[ T]+(\d\d?):(\d\d))?")
_YEAR = datetime.timedelta(days=365.25)


def years_spanned(columns: Iterable[Unread], rows: int) -> float | None:
    """The longest that any reading of the first and last cells gives, with the last row's share."""
    spans = [span for column in columns for span in _spans(column) if span > 0]
    return max(spans) * rows / (rows - 1) if spans and rows > 1 else None


def _spans(column: Unread) -> Iterator[float]:
    ends = column.first, column.latest
    if all(map(is_number, ends)):
        words = re.findall(r"\w+", f"{column.title.text} {column.title.unit}")
        if unit := next(filter(None, map(years_in, reversed(words))), None):
            first, last = (_figure(cell) for cell in ends)
            yield abs(last - first) * unit
        return
    for order in ((0, 1, 2), (2, 1, 0), (2, 0, 1)):
        start, end = (_moment(as_text(cell), order) for cell in ends)
        if start and end:
            yield abs(end - start) / _YEAR


def _figure(cell: Cell) -> float:
    try:
        return float(str(cell).replace(",", "."))
    except ValueError:
        return float("nan")


def _moment(text: str, order: tuple[int, int, int]) -> datetime.datetime | None:
    """`order` has the places of the year, the month and the day."""
    if (found := _DATE.match(text)) is None or len(found[1 + order[0]]) != 4:
        return None
    year, month, day = (int(found[1 + place]) for place in order)
    try:
        return datetime.datetime(year, month, day, int(found[4] or 0), int(found[5] or 0))
    except ValueError:
        return None
