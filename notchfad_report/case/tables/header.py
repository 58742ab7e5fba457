"""Finding a table's headings: in which reading of the file, on which sheet, and on which rows."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from notchfad_report.case.reading.units import is_share_of_the_wall, is_unit
from notchfad_report.case.tables import headings
from notchfad_report.case.tables.cells import is_amount, is_blank, is_number
from notchfad_report.case.tables.grids import (
    MAX_COLUMNS,
    SPACES,
    Cell,
    Grid,
    Row,
    RowError,
    Spanned,
    as_text,
)
from notchfad_report.case.tables.headings import Heading, Title
from notchfad_report.case.tables.request import Request
from notchfad_report.messages import msg

_PREAMBLE_ROWS = 200
_COMMENT_SIGNS = ("%", "#")


class Header(NamedTuple):
    grid: Grid
    line: int
    titles: Sequence[Title] = ()
    found: Mapping[str, list[Heading]] = MappingProxyType({})
    rows: Sequence[Row] = ()
    """Its own: the headings, and any row of wider ones above them or of units below."""
    preamble: Sequence[Row] = ()

    @property
    def seen(self) -> str:
        return ", ".join(repr(title.text) for title in self.titles if title.text)[:300]


def is_empty(cells: Sequence[Cell]) -> bool:
    """Or a rule of dashes across the page."""
    return all(c == "" or (isinstance(c, str) and len(c) > 2 and not c.strip("-=_")) for c in cells)


def find_header(grids: Sequence[Grid], request: Request) -> Header:
    """The row, in the reading of the file, that names the most columns. Raises RowError."""
    chosen = [grid for grid in grids if request.sheet in (None, grid.sheet)]
    if not chosen:
        sheets = ", ".join(grid.sheet for grid in grids if grid.sheet) or msg("none")
        raise RowError(
            1,
            msg(
                "has no sheet {sheet!r}; its sheets are: {sheets}",
                sheet=request.sheet,
                sheets=sheets,
            ),
        )
    search = _Search(request)
    best = [search.best_in(grid) for grid in chosen]
    visible = [header for header in best if not header.grid.is_hidden] or best
    complete = [str(h.grid.sheet) for h in visible if h.grid.sheet and search.merit(h)[0]]
    if len(complete) > 1:
        raise RowError(
            1,
            msg(
                "has data on the sheets {complete}; choose with sheet:",
                complete=", ".join(complete),
            ),
        )
    header, fullest = max(visible, key=search.merit), max(best, key=search.merit)
    if search.merit(fullest)[:2] > search.merit(header)[:2]:
        raise RowError(
            1,
            msg(
                "has more of the columns on its hidden sheet {sheet!r} than on the visible"
                " sheet {other_sheet!r}; choose with sheet:",
                sheet=fullest.grid.sheet,
                other_sheet=header.grid.sheet,
            ),
        )
    search.refuse_a_second_table(header)
    return header


class _Search:
    def __init__(self, request: Request) -> None:
        self._request = request

    def merit(self, header: Header) -> tuple[bool, int, bool, bool, int]:
        found, cells = header.found, header.rows[0][1] if header.rows else ()
        complete = all(found.keys() & set(group) for group in self._request.spec.needs)
        is_delimited, is_all_words = header.grid.delimiter != SPACES, not any(map(is_number, cells))
        named = sum(bool(title.text) for title in header.titles)
        return complete, len(found), is_all_words and bool(found), is_delimited, named * bool(found)

    def best_in(self, grid: Grid) -> Header:
        rows = _first_rows(grid)
        best = max(self._candidates(grid, rows), key=self.merit, default=Header(grid, 1))
        # With no heading known, show those that stand over the numbers.
        return best if best.found else _over_the_numbers(grid, rows)

    def _candidates(self, grid: Grid, rows: list[Row]) -> Iterator[Header]:
        for index, (_, cells) in enumerate(rows[:_PREAMBLE_ROWS]):
            numbers = sum(map(is_number, cells))
            if self._request.heading_row not in (None, rows[index][0]):
                continue
            if 2 * numbers >= sum(cell != "" for cell in cells):
                continue
            for header in _headers_at(grid, rows, index):
                header = header._replace(found=headings.match(header.titles, self._request))
                # A preamble's line of names and values also has words and numbers.
                if not numbers or (len(header.found) > numbers and _has_data(header, rows)):
                    yield header

    def refuse_a_second_table(self, header: Header) -> None:
        """Its rows would be passed over as a preamble."""
        if self._request.use.role not in ("inspection", "specimens") or self._request.heading_row:
            return
        for earlier in self._candidates(header.grid, [*header.preamble]):
            is_alike = len(earlier.found.keys() & header.found.keys()) > 1
            if is_alike and self.merit(earlier)[0] and _has_data(earlier, header.preamble):
                raise RowError(
                    earlier.line,
                    msg(
                        "has headings here and others on row {line}; make them one table, or choose"
                        " with heading_row:",
                        line=header.line,
                    ),
                )


def _first_rows(grid: Grid) -> list[Row]:
    rows = []
    try:
        for line, cells in itertools.islice(grid.rows(), 2 * _PREAMBLE_ROWS):
            if not is_empty(cells):
                rows.append((line, cells[:MAX_COLUMNS]))
    except RowError:
        # A wrong delimiter, perhaps. If not, reading the body reports it.
        if grid.sheet:
            raise
    return rows


def _has_data(header: Header, rows: Sequence[Row]) -> bool:
    below = next((cells for line, cells in rows if line > header.rows[-1][0]), [])
    positions = (found[0].position for found in header.found.values())
    return any(position < len(below) and is_amount(below[position]) for position in positions)


def _over_the_numbers(grid: Grid, rows: list[Row]) -> Header:
    for index, ((_, cells), (_, below)) in enumerate(itertools.pairwise(rows)):
        if not any(map(is_number, cells)) and any(map(is_number, below)):
            return next(_headers_at(grid, rows, index), Header(grid, 1))
    return Header(grid, 1)


def _headers_at(grid: Grid, rows: list[Row], index: int) -> Iterator[Header]:
    """The row by itself, and then together with the one above it."""
    line, cells = rows[index]
    texts, following = _texts(cells), [cells for _, cells in rows[index + 1 : index + 3]]
    if grid.delimiter == SPACES:
        texts = _aligned_over(texts, following)
    if not texts:
        return
    units = _units_under(texts, following[0]) if following else []
    own = rows[index : index + 1 + bool(units)]
    width = len(texts)
    texts, units = ((part + [""] * width)[:width] for part in (texts, units))
    plain = [
        Title(n, t, (t,) if t else (), u) for n, (t, u) in enumerate(zip(texts, units, strict=True))
    ]
    above = rows[index - 1][1] if index and rows[index - 1][0] == line - 1 else []
    is_stacked = grid.delimiter != SPACES and _is_upper_row(above)
    if not (is_stacked and _is_surely_upper(above, texts)):
        yield Header(grid, line, plain, {}, own, rows[:index])
    if is_stacked:
        stacked = map(_under, _reaching(above, width, is_text=not grid.sheet), plain)
        yield Header(grid, line, [*stacked], {}, [rows[index - 1], *own], rows[: index - 1])


def _texts(cells: Sequence[Cell]) -> list[str]:
    texts = [as_text(cell) for cell in cells]
    return [texts[0].removeprefix("% ").removeprefix("# "), *texts[1:]]


def _aligned_over(texts: list[str], following: list[list[Cell]]) -> list[str]:
    """Any sentence parts into words, so these count only over as many numbers."""
    data = next((cells for cells in following if any(map(is_number, cells))), [])
    if texts[0] in _COMMENT_SIGNS and len(texts) == len(data) + 1:
        texts = texts[1:]
    return texts if len(texts) == len(data) > 1 else []


def _units_under(texts: list[str], cells: list[Cell]) -> list[str]:
    """Each column's unit, if the row is one of units, and otherwise nothing."""
    if any(map(is_number, cells)) or any(is_amount(cell) for cell in cells if cell != "1/s"):
        return []
    below = _texts(cells)
    if below[0] in _COMMENT_SIGNS and len(below) == len(texts) + 1:
        below = below[1:]
    # A heading that is merged down over the row of units has none.
    bare = [headings.bare_unit(b) if b != t else "" for b, t in zip(below, texts, strict=False)]
    units = ["" if is_blank(unit) else unit for unit in bare]
    known = any(unit and (is_unit(unit) or is_share_of_the_wall(unit)) for unit in units)
    return units if known or all(map(is_blank, cells)) else []


def _is_upper_row(above: Sequence[Cell]) -> bool:
    """Not a line of numbers or of names and values, nor the table's name in its first cell."""
    filled = [position for position, cell in enumerate(above) if cell != ""]
    has_values = any(is_number(cell) or str(cell).endswith(":") for cell in above)
    return bool(filled) and filled != [0] and not has_values


def _is_surely_upper(above: Sequence[Cell], texts: list[str]) -> bool:
    """Or else it may be the last line of a preamble, such as Operator, Smith."""
    filled = [position for position, cell in enumerate(above) if cell != ""]
    completes = any(upper != "" and not text for upper, text in zip(above, texts, strict=False))
    return filled != [0, 1] or completes or any(isinstance(cell, Spanned) for cell in above)


def _reaching(above: Sequence[Cell], width: int, is_text: bool) -> Iterator[Cell]:
    """Saved as text, a merged heading is left only in the first of its columns."""
    last = ""
    for cell in [*above, *[""] * width][:width]:
        yield Spanned(last) if is_text and cell == "" else cell
        last = headings.readings(as_text(cell))[0][0] or last


def _under(above: Cell, title: Title) -> Title:
    upper = above.text if isinstance(above, Spanned) else as_text(above)
    if not upper or upper == title.text:
        return title
    if not title.text:
        is_own = not isinstance(above, Spanned)
        return title._replace(text=upper, spellings=(upper,)) if is_own else title
    (group, shared_unit), (name, unit) = (headings.readings(t)[0] for t in (upper, title.text))
    suffix = f" ({unit or shared_unit})" if unit or shared_unit else ""
    whole = f"{group} {name}{suffix}"
    return title._replace(text=whole, spellings=(whole, name + suffix, title.text), group=group)
