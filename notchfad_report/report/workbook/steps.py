"""Each step as a formula on the inputs and on earlier steps, beside its recorded value."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby

from notchfad_report.equations.steps import Operand, Step
from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.margins import Solution
from notchfad_report.report.annex.lettering import PRIME
from notchfad_report.report.maths import conversions
from notchfad_report.report.workbook.formulas import cell_formula, relative_difference
from notchfad_report.report.workbook.inputs import InputCells, Source
from notchfad_report.report.workbook.sheets import Book, Cell, Live, Sheet, Styled
from notchfad_report.report.workbook.states import in_words
from notchfad_report.report.workbook.statistics import statistic
from notchfad_report.report.workbook.words import Words

_WIDTHS = (6, 40, 11, 20, 9, 20, 11, 33, 52, 14, 8)
VALUE, RECORDED, DIFFERENCE, STATE_IN_WORDS, STATE = 4, 6, 7, 8, 11


@dataclass(frozen=True)
class Row:
    step: Step
    cell: Cell
    operands: dict[str, "Row | Source"]
    is_live: bool

    @property
    def value(self) -> float:
        return self.step.value

    @property
    def recorded(self) -> Cell:
        return self.cell._replace(column=RECORDED)

    @property
    def state(self) -> Cell:
        return self.cell._replace(column=STATE)

    def earlier(self) -> list["Row"]:
        return [operand for operand in self.operands.values() if isinstance(operand, Row)]


@dataclass
class Chain:
    """The record's own steps, or those at the solution of one search."""

    sheet: Sheet
    inputs: InputCells
    solution: Solution | None = None
    rows: list[Row] = field(default_factory=list)

    def latest(self, quantities: Sequence[str], before: Row | None = None) -> Row | None:
        rows = (r for r in reversed(self.rows) if not before or r.step.number < before.step.number)
        return next((row for row in rows if row.step.quantity in quantities), None)


def write_chains(book: Book, inputs: InputCells) -> list[Chain]:
    """The record's own comes first."""
    record, words = book.record, book.words
    main = Chain(_sheet(book, "calculation", words.say("chapter.calculation")), inputs)
    first_row, numbered = main.sheet.last_row + 1, dict[int, Row]()
    for section, steps in groupby(record.steps, lambda s: f"{s.section} {s.subject}".rstrip()):
        main.sheet.across(_heading(words, section), "section")
        for step in steps:
            _add(main, step, numbered, words)
    main.sheet.colour_by_state(first_row, VALUE, STATE_IN_WORDS, STATE)
    chains = [main]
    if isinstance(record, AssessmentRecord) and record.margins and record.margins.solutions:
        sheet = _sheet(book, "margins", words.own("margins.title"))
        for solution in record.margins.solutions:
            sheet.across(solution_name(words, solution), "section")
            chains.append(Chain(sheet, inputs, solution))
            # Every solution numbers its steps on from the record's own.
            own = dict(numbered)
            for step in solution.steps:
                _add(chains[-1], step, own, words)
        sheet.colour_by_state(first_row, VALUE, STATE_IN_WORDS, STATE)
    return chains


def _heading(words: Words, section: str) -> str:
    return words.or_else(lambda: words.pages.section_heading(section), section)


def solution_name(words: Words, solution: Solution) -> str:
    search = words.or_else(
        lambda: words.say(f"margins.critical_{solution.search}"), solution.search
    )
    return f"{search}: {words.pages.tier(solution.tier)}"


def step_name(words: Words, step: Step) -> str:
    """With its state in brackets, since a sheet has no key to the superscripts."""
    name = words.or_else(lambda: words.pages.name_of(step), step.equation)
    states = [
        meaning.plain for _, meaning in words.pages.states(m for m in step.marks if m.strip(PRIME))
    ]
    return f"{name} ({'. '.join(states)})" if states else name


def how_found(words: Words, step: Step) -> str:
    return words.or_else(lambda: words.language.procedure(step.equation), step.equation)


def _sheet(book: Book, key: str, title: str) -> Sheet:
    sheet = book.sheet(key, _WIDTHS)
    book.introduce(sheet, title, book.words.own(f"{key}.intro"))
    keys = "step", "name", "symbol", "value", "unit", "recorded", "difference", "state"
    sheet.headings(*map(book.words.own, (*keys, "formula", "source", "code")))
    return sheet


def _add(chain: Chain, step: Step, numbered: dict[int, Row], words: Words) -> None:
    def origin(operand: Operand) -> Row | Source:
        return numbered[operand.step] if operand.step else chain.inputs.source(operand)

    sheet = chain.sheet
    operands = {name: origin(operand) for name, operand in step.operands.items()}
    if step.formula is None:
        formula = statistic(step, [operand.cell for operand in operands.values()], sheet.name)
    else:
        cells = {name: sheet.address(operand.cell) for name, operand in operands.items()}
        formula = cell_formula(step.formula, cells)
    row = numbered[step.number] = Row(step, sheet.at(VALUE), operands, formula is not None)
    chain.rows.append(row)
    earlier = {o.step: numbered[o.step].step for o in step.operands.values() if o.step}
    printed = words.pages.lettering.step(step, earlier)
    difference = relative_difference(sheet.address(row.cell), sheet.address(row.recorded))
    sheet.add(
        *(step.number, step_name(words, step), printed.symbol),
        Styled(step.value, "value") if formula is None else Live(formula),
        words.language.unit(step.unit),
        *(step.value, Live(difference, "difference") if formula else None),
        Live(in_words(sheet.address(row.state))),
        _working(words, printed),
        words.or_else(lambda: words.pages.source(step), step.source),
    )


def _working(words: Words, step: Step) -> str:
    if step.formula is None:
        return how_found(words, step)
    symbols = {name: operand.symbol for name, operand in step.operands.items()}
    lines = [f"{step.symbol} = {words.mathematics(step.formula, symbols)}"]
    if step.condition:
        lines.append(words.own("branch", condition=words.mathematics(step.condition, symbols)))
    if changes := [f"{old} → {new}" for old, new in conversions(step)]:
        lines.append(words.own("conversions", changes=", ".join(changes)))
    return "\n".join(lines)
