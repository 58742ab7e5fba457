"""What was left out of a table, or read though its owner may not see it. Nothing goes unsaid."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set

from notchfad_report.case.tables import headings
from notchfad_report.case.tables.cells import is_number
from notchfad_report.case.tables.grids import Grid, Row, as_text
from notchfad_report.case.tables.header import Header
from notchfad_report.case.tables.request import Request
from notchfad_report.case.tables.table import Remark
from notchfad_report.case.tables.unread import Unread

_MOST_LISTED, _ROWS_LOOKED_AT = 20, 400
_LONGEST_QUOTATION = 60


def listed(request: Request, items: Iterable[str]) -> str:
    """A remark's subject, which has no language."""
    shown = list(itertools.islice(items, _MOST_LISTED + 1))
    return (
        f"{request.file} ({'; '.join(shown[:_MOST_LISTED] + ['…'] * (len(shown) > _MOST_LISTED))})"
    )


def ranges(lines: Iterable[int]) -> Iterator[str]:
    for _, run in itertools.groupby(enumerate(sorted(lines)), lambda pair: pair[1] - pair[0]):
        first, *rest = (line for _, line in run)
        yield f"{first}–{rest[-1]}" if rest else str(first)


def on_columns(request: Request, unread: Sequence[Unread], read: Set[str]) -> Iterator[Remark]:
    ignored = [c for c in unread if any(headings.is_named(c.title, n) for n in request.ignore)]
    others = [column for column in unread if column not in ignored]
    doubtful = [column for column in others if column.may_be_an_input(request, read)]
    for column in doubtful:
        yield Remark("unread_column", listed(request, [column.title.name]), "reservation")
    for code, columns in (
        ("unused_columns", [column for column in others if column not in doubtful]),
        ("ignored_columns", ignored),
    ):
        if columns:
            names = "; ".join(column.title.name for column in columns)
            yield Remark(code, listed(request, [names]))


def on_units(request: Request, as_headed: Mapping[str, headings.Heading]) -> Iterator[Remark]:
    given = ((h, request.unit_for(h.text) or h.unit) for h in as_headed.values())
    if others := [f"{heading.text} → {unit}" for heading, unit in given if unit != heading.unit]:
        yield Remark("units_given", listed(request, others))


def on_rows(
    request: Request, header: Header, passed_over: list[tuple[int, str]]
) -> Iterator[Remark]:
    if passed_over:
        quoted = (f"{line}: {text[:_LONGEST_QUOTATION]}" for line, text in passed_over)
        yield Remark("rows_passed_over", listed(request, quoted))
    if request.use.role in ("inspection", "specimens"):
        texts = ((line, "".join(map(as_text, cells))) for line, cells in header.preamble)
        if with_figures := [line for line, text in texts if any(map(str.isdigit, text))]:
            subject = listed(request, ranges(with_figures))
            if not request.heading_row and _may_list_defects(request, header.preamble):
                yield Remark("unread_rows", subject, "reservation")
            else:
                yield Remark("preamble_unread", subject)


def _may_list_defects(request: Request, rows: Iterable[Row]) -> bool:
    first = itertools.islice(rows, _ROWS_LOOKED_AT)
    has_data = any(sum(map(is_number, cells)) > 1 for _, cells in first)
    return has_data and request.use.role == "inspection"


def on_the_workbook(
    request: Request, grids: Sequence[Grid], header: Header, lines: Iterable[int]
) -> Iterator[Remark]:
    if (sheet := header.grid.sheet) is None:
        return
    unseen = header.grid.out_of_sight()
    if hidden := unseen.rows & set(lines):
        yield Remark("hidden_rows", listed(request, ranges(hidden)))
    read = [found[0] for found in header.found.values()]
    if columns := [heading.text for heading in read if heading.position in unseen.columns]:
        yield Remark("hidden_columns", listed(request, columns))
    if unseen.has_far_columns:
        yield Remark("far_columns", listed(request, [sheet]))
    if header.grid.is_hidden:
        yield Remark("hidden_sheet", listed(request, [sheet]))
    others = [] if request.sheet else [grid for grid in grids if grid is not header.grid]
    doubtful = [g for g in others if not g.is_hidden and _may_list_defects(request, g.rows())]
    if doubtful:
        yield Remark(
            "unread_sheets", listed(request, (str(g.sheet) for g in doubtful)), "reservation"
        )
    if names := [str(g.sheet) for g in others if g not in doubtful and next(g.rows(), None)]:
        yield Remark("other_sheets", listed(request, names))
