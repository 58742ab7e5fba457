"""The steps of a calculation: each formula worked once in full, and tabulated where it recurs."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from notchfad_report.equations.steps import Formula, Operand, Step
from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.report import maths
from notchfad_report.report.annex.lettering import PRIME, without_marks
from notchfad_report.report.annex.symbols import Symbols
from notchfad_report.report.language import Phrase
from notchfad_report.report.phrases import R
from notchfad_report.report.rounding import operand_digits

_WORKING_DIGITS, _MOST_ROWS = 5, 120


class UsedOperand(NamedTuple):
    symbol: str
    value: str
    anchor: str
    origin: Phrase


class Working(NamedTuple):
    headings: list[tuple[Phrase, str]]
    rows: list[list[str]]
    remarks: list[Phrase]


@dataclass(frozen=True)
class PrintedStep:
    step: Step
    name: Phrase
    citation: Markup
    lines: Markup
    remarks: list[Phrase]
    operands: list[UsedOperand]
    working: Working | None


class RepeatedStep(NamedTuple):
    number: int
    name: Phrase
    symbol: Phrase
    result: str
    worked_in: int
    origins: str


class Run(NamedTuple):
    """Consecutive steps. One of the two lists is empty."""

    worked: list[PrintedStep]
    repeated: list[RepeatedStep]


class ListedEquation(NamedTuple):
    id: str
    name: Phrase
    citation: Markup
    remarks: list[Phrase]


def section_of(step: Step) -> str:
    return f"{step.section} {step.subject}" if step.subject else step.section


class Calculation(Symbols[R], ABC):
    @cached_property
    @abstractmethod
    def input_numbers(self) -> dict[str, int]: ...

    @abstractmethod
    def section_names(self) -> list[str]: ...

    @cached_property
    def _by_section(self) -> dict[str, list[Step]]:
        sections: dict[str, list[Step]] = {}
        for step in self.record.steps:
            sections.setdefault(section_of(step), []).append(self.lettering.step(step))
        return sections

    @cached_property
    def _worked_in(self) -> dict[int, int]:
        """For each step, the first that is printed with the same formula. A table never recurs."""
        first: dict[object, int] = {}
        return {
            step.number: first.setdefault(
                (step.equation, step.formula, step.condition, step.working), step.number
            )
            for section in self.section_names()
            for step in self._by_section.get(section, ())
        }

    def purpose(self, section: str) -> Phrase | None:
        """Why a section is there, where it is not part of the plain assessment."""
        name = section.partition(" ")[0]
        family, _, rest = name.partition(".")
        if family == "cautious" and isinstance(self.record, AssessmentRecord):
            is_own_flaw = rest.partition(".")[0] == self.record.geometry
            name = "cautious" if is_own_flaw else "recategorised"
        keys = (f"why.{each}" for each in (name, f"any.{rest}", family))
        return next((self.say(key) for key in keys if key in self.language.messages), None)

    def section_states(self, section: str) -> list[tuple[str, Phrase]]:
        """The superscripts on a section's results, which its steps' names do not repeat."""
        symbols = (step.symbol for step in self._by_section.get(section, ()))
        return self.states(m for each in symbols for m in without_marks(each)[1] if m != PRIME)

    def runs(self, section: str) -> Iterator[Run]:
        def recurs(step: Step) -> bool:
            return self._worked_in.get(step.number, step.number) != step.number

        for is_repeated, steps in groupby(self._by_section.get(section, ()), recurs):
            if is_repeated:
                yield Run([], [self._repeated(step) for step in steps])
            else:
                yield Run([self._printed(step) for step in steps], [])

    def steps(self, section: str) -> list[PrintedStep]:
        """Every step in full, for a house template that tabulates none."""
        return [self._printed(step) for step in self._by_section.get(section, ())]

    def steps_in(self, section: str) -> list[Step]:
        return self._by_section.get(section, [])

    def step(self, number: int) -> PrintedStep:
        return self._printed(self.lettering.step(self.record.steps[number - 1]))

    def name_of(self, used: Step | Formula) -> Phrase:
        return self.language.equation_name(used.equation, used.quantity)

    def _repeated(self, step: Step) -> RepeatedStep:
        origins = (self._origin(operand).plain for operand in step.operands.values())
        return RepeatedStep(
            number=step.number,
            name=self.name_of(step),
            symbol=self.symbol(step.symbol),
            result=self.result(step.value, step.unit),
            worked_in=self._worked_in[step.number],
            origins="; ".join(origins),
        )

    def _printed(self, step: Step) -> PrintedStep:
        digits = operand_digits(step, self.digits)
        self._printed_symbols.update([step.symbol], (o.symbol for o in step.operands.values()))
        remarks = [] if step.formula is not None else [self.language.procedure(step.equation)]
        remarks += self._explained_once(step)
        if step.condition:
            symbols, numbers = maths.branch_condition(step, digits, self.language)
            remarks.append(self.say("step.branch", condition=symbols, numbers=numbers))
        return PrintedStep(
            step=step,
            name=self.name_of(step),
            citation=self.citation(step),
            lines=maths.step_lines(step, self.result(step.value, step.unit), digits, self.language),
            remarks=remarks + self._conversions(step) + self._use(step),
            operands=[self._used(operand, digits) for operand in step.operands.values()],
            working=self._working(step) if step.working else None,
        )

    @cached_property
    def _explained(self) -> set[Phrase]:
        return set()

    def _explained_once(self, used: Step | Formula) -> list[Phrase]:
        new = [words for words in self.explanation(used) if words not in self._explained]
        self._explained.update(new)
        return new

    def _conversions(self, used: Step | Formula) -> list[Phrase]:
        changes = [f"{old} → {new}" for old, new in maths.conversions(used)]
        return [self.say("step.conversions", changes=", ".join(changes))] if changes else []

    @cached_property
    def _taken(self) -> set[int | None]:
        return {operand.step for step in self.record.steps for operand in step.operands.values()}

    def _use(self, step: Step) -> list[Phrase]:
        """What a step is for, where no later step takes it."""
        key = f"use.{step.quantity}"
        is_needed = step.number not in self._taken and key in self.language.messages
        # A campaign draws no diagram, and its fits are results in themselves.
        return [self.say(key)] if is_needed and self.record.kind != "campaign" else []

    def _origin(self, operand: Operand) -> Phrase:
        kind = "step" if operand.step else "row" if operand.row else "input"
        number = operand.step or self.input_numbers[operand.input or ""]
        return self.say(f"origin.{kind}", number=number, row=operand.row)

    def _used(self, operand: Operand, digits: int) -> UsedOperand:
        number = operand.step or self.input_numbers[operand.input or ""]
        anchor = f"{'step' if operand.step else 'input'}-{number}"
        value = self.result(operand.value, operand.unit, digits)
        return UsedOperand(operand.symbol, value, anchor, self._origin(operand))

    def _working(self, step: Step) -> Working:
        rows = list(zip(*(column.values for column in step.working), strict=True))
        remarks = [self.say(f"working.{step.quantity}")]
        if len(rows) > _MOST_ROWS:
            remarks.append(self.say("working.abridged", shown=_MOST_ROWS, count=len(rows)))
            del rows[_MOST_ROWS:]
        return Working(
            headings=[(self.symbol(c.symbol), self.language.unit(c.unit)) for c in step.working],
            rows=[[self.result(value, digits=_WORKING_DIGITS) for value in row] for row in rows],
            remarks=remarks,
        )

    def formula_lines(self, formula: Formula) -> Markup | Phrase:
        if formula.formula is None:
            described = self.language.procedure(formula.equation)
            named = self.symbol(self.lettering.formula(formula).symbol)
            return self.say("step.found", symbol=named, how=described)
        formula = self.lettering.formula(formula)
        self._printed_symbols.update([formula.symbol], formula.symbols.values())
        return maths.formula_lines(formula, self.language)

    def formula_remarks(self, formula: Formula) -> list[Phrase]:
        return self._explained_once(formula) + self._conversions(formula)

    def listed_equations(self, equations: Iterable[Step | Formula]) -> list[ListedEquation]:
        return [
            ListedEquation(
                used.equation, self.name_of(used), self.citation(used), self._explained_once(used)
            )
            for used in equations
        ]

    def equations(self) -> list[ListedEquation]:
        """Every equation that ran, once."""
        every: list[Step | Formula] = [*self.record.steps, *self.record.formulas_without_steps]
        return self.listed_equations({used.equation: used for used in every}.values())
