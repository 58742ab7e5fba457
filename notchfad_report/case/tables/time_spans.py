"""A history's column of times or dates: how long it lasts, and whether it is in order."""

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from notchfad_report.case.reading.times_and_rates import years_in
from notchfad_report.case.tables.cells import is_number
from notchfad_report.case.tables.grids import Cell, as_text
from notchfad_report.case.tables.headings import simplified
from notchfad_report.case.tables.unread import Unread

_DATE = re.compile(r"(\d{1,4})[-/. ](\w+)\.?[-/. ](\d{1,4})(?:[ T]+(\d\d?):(\d\d))?")
_NAMES = "jan,ene feb mar apr,abr may jun jul aug,ago sep oct nov dec,dic"
_MONTHS = {name: str(n) for n, names in enumerate(_NAMES.split(), 1) for name in names.split(",")}
_OF_A_DATE = r"\b(date|fecha|time|timestamp|datetime)\b"
# A spreadsheet's numbers for the days from 1954 to 2118.
_SERIAL_DAYS = 20_000, 80_000
_DAYS, _GAP = 365.25, 10
# A 12-hour clock, or a change to winter time, goes back by less than this.
_HALF_A_DAY = 0.5 / _DAYS


class Times(NamedTuple):
    column: Unread
    years: float
    """Without any long gap, in which nothing was recorded."""
    are_in_order: bool


def times_of(columns: Iterable[Unread]) -> Times | None:
    found = filter(None, map(_safest_reading, columns))
    return max(found, key=lambda times: (times.are_in_order, times.years), default=None)


def _safest_reading(column: Unread) -> Times | None:
    """Where day and month may be either way round, the shorter span gives the shorter life."""
    found = (_times(column, reading) for reading in _readings(column))
    lasting = (times for times in found if times.years > 0)
    return max(lasting, key=lambda times: (times.are_in_order, -times.years), default=None)


def _times(column: Unread, years: Sequence[float]) -> Times:
    steps = np.diff(years) * (1 if years[-1] >= years[0] else -1)
    usual = np.median(abs(steps[steps != 0])) if steps.any() else 0
    recorded = np.where(steps > _GAP * usual, usual, steps).sum()
    # The last reading stands for an interval too.
    covered = recorded + min(usual, abs(steps[0]))
    slack = min(_HALF_A_DAY, np.ptp(years) / _GAP)
    return Times(column, float(covered), bool(np.all(steps >= -slack)))


def _readings(column: Unread) -> Iterator[list[float]]:
    cells = [*column.sample, column.latest]
    if all(map(is_number, cells)):
        figures = [_figure(cell) for cell in cells]
        words = re.findall(r"\w+", f"{column.title.text} {column.title.unit}")
        unit = next(filter(None, map(years_in, reversed(words))), None)
        are_days = _SERIAL_DAYS[0] < min(figures) and max(figures) < _SERIAL_DAYS[1]
        if not unit and are_days and re.search(_OF_A_DATE, simplified(column.title.text)):
            unit = 1 / _DAYS
        if unit and np.isfinite(figures).all():
            yield [figure * unit for figure in figures]
        return
    for order in ((0, 1, 2), (2, 1, 0), (2, 0, 1)):
        moments = [_moment(as_text(cell), order) for cell in cells]
        if years := [moment for moment in moments if moment is not None] * (None not in moments):
            yield years


def _figure(cell: Cell) -> float:
    try:
        return float(str(cell).replace(",", "."))
    except ValueError:
        return float("nan")


def _moment(text: str, order: tuple[int, int, int]) -> float | None:
    """In years. `order` has the places of the year, the month and the day."""
    if (found := _DATE.match(text)) is None:
        return None
    year, month, day = (found[1 + place] for place in order)
    if len(year) != 4 and (len(year), order[0]) != (2, 2):
        return None
    try:
        numbers = (
            int(year) + 2000 * (len(year) == 2),
            int(_MONTHS.get(month[:3].lower(), month)),
            int(day),
        )
        moment = datetime.datetime(*numbers, int(found[4] or 0), int(found[5] or 0))
    except ValueError:
        return None
    return (moment - datetime.datetime(2000, 1, 1)) / datetime.timedelta(days=_DAYS)
