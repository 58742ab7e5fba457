"""The values that have no formula, each with the check at its solution where the record has one."""

from typing import NamedTuple

from notchfad_report.report.workbook.fits import write_fits
from notchfad_report.report.workbook.formulas import relative_difference
from notchfad_report.report.workbook.sheets import Book, Cell, Content, Live, Sheet
from notchfad_report.report.workbook.states import in_words
from notchfad_report.report.workbook.steps import Chain, Row, how_found, solution_name, step_name
from notchfad_report.report.workbook.words import Words

CUT_OFFS = ("cut_off", "data_cut_off")
_HEIGHTS = ("line_height", "raised_height", "continuous_height")
_ON_THE_DIAGRAM = ("reserve_factor", "cautious_reserve", "load_ratio")
_VALUE, _LEFT, _STATE_IN_WORDS, _STATE = 4, 8, 11, 12
# A margin's search stops a hair on the safe side of the line.
_ON_THE_LINE = 1e-4


class _Meeting(NamedTuple):
    """Two values that are equal at a solution. With no `right`, the line drops at Lr = 1."""

    left: Row
    right: Row | None

    @property
    def gap(self) -> float:
        other = self.right.value if self.right else 1
        return abs(self.left.value - other) / (abs(other) or 1)

    @property
    def relation(self) -> str:
        if self.right is None or self.gap < _ON_THE_LINE:
            return "="
        return "<" if self.left.value < self.right.value else ">"


def write_searches(book: Book, chains: list[Chain]) -> None:
    found = [(chain, row) for chain in chains for row in chain.rows if not row.is_live]
    if not found:
        return
    words = book.words
    sheet = book.sheet("searches", (7, 36, 10, 20, 10, 48, 22, 20, 20, 12, 30, 8))
    book.introduce(sheet, words.own("searches.title"), words.own("searches.intro"))
    keys = "step", "name", "symbol", "value", "unit", "searches.how", "searches.check"
    keys_after = "searches.left", "searches.right", "difference", "state", "code"
    sheet.headings(*map(words.own, (*keys, *keys_after)))
    first_row, refound = sheet.last_row + 1, write_fits(book, chains[0])
    for chain, row in found:
        step, state = row.step, sheet.address(row.state)
        place = solution_name(words, chain.solution) if chain.solution else _place(words, row)
        sheet.add(
            *(step.number, f"{step_name(words, step)}\n{place}", step.symbol),
            *(Live(sheet.address(row.cell), "value"), step.unit, how_found(words, step)),
            *_check(sheet, words, chain, row, refound.get(row.cell)),
            *(Live(in_words(state)), Live(state, "code")),
        )
    sheet.colour_by_state(first_row, _VALUE, _STATE_IN_WORDS, _STATE)


def _place(words: Words, row: Row) -> str:
    section = f"{row.step.section} {row.step.subject}".rstrip()
    return words.or_else(lambda: words.pages.section_heading(section), section)


def _check(sheet: Sheet, words: Words, chain: Chain, row: Row, again: Cell | None) -> list[Content]:
    second: Cell | None
    if again:
        condition, first, second = words.own("searches.found_again"), row.cell, again
    elif meeting := _meeting(chain, row):
        left, right = meeting
        condition = f"{left.step.symbol} {meeting.relation} {right.step.symbol if right else 1}"
        first, second = left.cell, right.cell if right else None
    else:
        return [words.own("searches.no_check"), None, None, None]
    sides = (sheet.address(sheet.at(_LEFT + n)) for n in (0, 1))
    return [
        condition,
        Live(sheet.address(first)),
        Live(sheet.address(second)) if second else 1,
        Live(relative_difference(*sides), "difference"),
    ]


def _meeting(chain: Chain, search: Row) -> _Meeting | None:
    """The point is on the failure line, or else at its cut-off or its drop."""
    is_margin = chain.solution is not None and search is chain.rows[0]
    if not is_margin and search.step.quantity not in _ON_THE_DIAGRAM:
        return None
    traced = chain.rows if is_margin else _traced_from(chain, search)

    def last(*quantities: str) -> Row | None:
        return next((row for row in reversed(traced) if row.step.quantity in quantities), None)

    kr, height, lr = last("fracture_ratio"), last(*_HEIGHTS), last("load_ratio")
    if kr is None or lr is None:
        return None
    cut_off = chain.latest(CUT_OFFS, None if is_margin else search)
    meetings = [_Meeting(a, b) for a, b in ((kr, height), (lr, cut_off)) if b] + [
        _Meeting(lr, None)
    ]
    met = next((meeting for meeting in meetings if meeting.gap < _ON_THE_LINE), None)
    # A search may end where a formula jumps, or at no load if secondary stress alone fails.
    return met or (_Meeting(kr, height) if height else None)


def _traced_from(chain: Chain, search: Row) -> list[Row]:
    """The search, and the formulas that follow from it and from no later search."""
    traced, own, later = [search], {search.cell}, set[Cell]()
    for row in (row for row in chain.rows if row.step.number > search.step.number):
        used = {earlier.cell for earlier in row.earlier()}
        if not row.is_live or used & later:
            later.add(row.cell)
        elif used & own:
            traced.append(row)
            own.add(row.cell)
    return traced
