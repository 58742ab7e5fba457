"""The validity checks, made again on the live cells."""

import math
from collections.abc import Iterator
from itertools import islice, product

from notchfad_report.equations.expression import evaluate, operand_names
from notchfad_report.equations.steps import Check
from notchfad_report.report.workbook.formulas import any_of, cell_formula
from notchfad_report.report.workbook.inputs import InputCells, Source
from notchfad_report.report.workbook.sheets import Book, Cell, Content, Live, Styled, span
from notchfad_report.report.workbook.states import (
    CHANGED,
    NOT_FOLLOWED,
    State,
    first_that_holds,
    in_words,
    is_doubtful,
)
from notchfad_report.report.workbook.steps import Chain, Row

_VALUE, _OUTCOME, _STATE_IN_WORDS, _FLIP, _STATE = 4, 7, 9, 10, 11
_MOST_TRIES = 5000
# As in the program, a value within a rounding error of its limit is on it.
_HOLDS = {
    "lt": "{0}<{1}-1E-12*ABS({1})",
    "le": "{0}<={1}+1E-12*ABS({1})",
    "gt": "{0}>{1}+1E-12*ABS({1})",
    "ge": "{0}>={1}-1E-12*ABS({1})",
}

Operands = dict[str, Row | Source]


class CheckRows:
    def __init__(self, book: Book, inputs: InputCells, chain: Chain) -> None:
        self._words, self._inputs, self._chain = book.words, inputs, chain
        self._live: list[tuple[Check, int, Cell]] = []
        self._by_symbol: dict[str, list[Row | Source]] = {}
        for row in reversed(chain.rows):
            self._by_symbol.setdefault(row.step.symbol, []).append(row)
        for source in inputs.sources():
            for symbol in {source.symbol, source.symbol.partition("^(")[0]}:
                self._by_symbol.setdefault(symbol, []).append(source)
        say, own = self._words.say, self._words.own
        self._sheet = sheet = book.sheet("checks", (48, 6, 26, 20, 26, 9, 13, 13, 33, 8, 8))
        book.introduce(sheet, say("chapter.checks"), own("checks.intro"))
        sheet.headings(
            *(say("checks.name"), own("step"), say("checks.condition"), own("value")),
            *(say("checks.limit"), own("unit"), say("checks.outcome"), own("recorded")),
            *(own("state"), own("code"), own("code")),
        )
        first = sheet.at(_STATE)
        for check in self._words.pages.measured_checks():
            self._add(check)
        sheet.colour_by_state(first.row, _OUTCOME, _STATE_IN_WORDS, _STATE)
        self.states = span(first, sheet.at(_STATE), "")

    def flips_before(self, row: Row) -> Iterator[Cell]:
        """The cells that turn to 1 when a check that bears on a step changes its outcome.

        A check with no step of its own may choose the equations that follow it in its section.
        """
        step = row.step
        for check, last_used, flip in self._live:
            in_section = (check.section, check.subject) == (step.section, step.subject)
            if check.step == step.number or (
                check.step is None and in_section and step.number > last_used
            ):
                yield flip

    def _add(self, check: Check) -> None:
        words, sheet = self._words, self._sheet
        met, unmet = words.say("checks.met"), words.say(f"checks.{check.level}")
        recorded = met if check.passed else unmet
        flip, state = sheet.at(_FLIP), sheet.at(_STATE)
        cells: tuple[Content, ...]
        if (operands := self._operands(check)) is None:
            outcome: Content = Styled(recorded, "value")
            cells = tuple(Styled(self._shown(side), "value") for side in (check.value, check.limit))
            flipped, code = None, first_that_holds([(f"{CHANGED}>0", State.STALE)], State.VALUE)
        else:
            addresses = {name: sheet.address(found.cell) for name, found in operands.items()}
            relation, *sides = check.condition
            cells = tuple(Live(cell_formula(side, addresses)) for side in sides)
            holds = _HOLDS[relation].format(*(sheet.address(sheet.at(_VALUE + n)) for n in (0, 1)))
            outcome = Live(f'IF({holds},"{met}","{unmet}")')
            now, then = (sheet.address(sheet.at(_OUTCOME + n)) for n in (0, 1))
            flipped = Live(f"IFERROR(IF({now}={then},0,1),1)", "code")
            code = self._follow(check, operands, flip)
        sheet.add(
            words.or_else(lambda: words.pages.check_name(check), check.code),
            check.step,
            words.mathematics(check.condition, check.symbols) if check.condition else None,
            *(*cells, check.unit, outcome, recorded, Live(in_words(sheet.address(state)))),
            *(flipped, Live(code, "code")),
        )

    def _follow(self, check: Check, operands: Operands, flip: Cell) -> str:
        """Notes what a live check uses, and gives the formula of its state."""
        address = self._sheet.address
        rows = [operand for operand in operands.values() if isinstance(operand, Row)]
        for operand in operands.values():
            if isinstance(operand, Source):
                self._inputs.use(operand)
        self._live.append((check, max((row.step.number for row in rows), default=0), flip))
        tests = [
            (f"{NOT_FOLLOWED}>0", State.NOT_FOLLOWED),
            (f"{address(flip)}=1", State.CHECK),
            (any_of([is_doubtful(address(row.state)) for row in rows]), State.FOLLOWS),
            (f"{CHANGED}>0", State.WHAT_IF),
        ]
        return first_that_holds(tests, State.AGREES)

    def _shown(self, side: float | str | tuple[str, ...] | None) -> float | str:
        if isinstance(side, float):
            return side
        return self._words.or_else(lambda: self._words.pages.checked(side, ""), str(side))

    def _operands(self, check: Check) -> Operands | None:
        """A check keeps its operands' symbols alone. These are the cells that give its numbers."""
        if not check.condition or check.passed is None:
            return None
        names = operand_names(check.condition)
        choices = [self._candidates(check, check.symbols[name]) for name in names]
        for found in islice(product(*choices), _MOST_TRIES):
            values = {name: one.value for name, one in zip(names, found, strict=True)}
            sides = (float(evaluate(side, values)) for side in check.condition[1:])
            if all(map(_is_same, sides, (check.value, check.limit))):
                return dict(zip(names, found, strict=True))
        return None

    def _candidates(self, check: Check, symbol: str) -> list[Row | Source]:
        """The likeliest first, since two cells may have the same symbol and value."""
        own = next((row for row in self._chain.rows if row.step.number == check.step), None)
        of_its_step = {operand.cell for operand in own.operands.values()} if own else set()

        def remoteness(found: Row | Source) -> tuple[bool, bool]:
            if isinstance(found, Source):
                return found.cell not in of_its_step, found.field != check.field
            place = found.step.section, found.step.subject
            return found.cell not in of_its_step, place != (check.section, check.subject)

        return sorted(self._by_symbol.get(symbol, ()), key=remoteness)


def _is_same(value: float, recorded: object) -> bool:
    return isinstance(recorded, float) and math.isclose(value, recorded, rel_tol=1e-13)
