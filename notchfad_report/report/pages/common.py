"""The record arranged for the templates: numbered, grouped and typeset, with nothing calculated."""

import base64
import itertools
import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from notchfad_report.equations.steps import Check, Formula, Operand, Step
from notchfad_report.equations.symbols import split_notation
from notchfad_report.record.common import DOUBTS, SCOPE, Finding, Input, InputTable, Text
from notchfad_report.record.dossier import Cited
from notchfad_report.report import maths
from notchfad_report.report.language import Phrase
from notchfad_report.report.phrases import Phrases, R, field_key
from notchfad_report.report.rounding import operand_digits

_LONG_TABLE = 80
_ON_THE_DATA = {"full_thickness_assumed", "population_assumed", "no_five_percent_bound"}
_PAPERWORK = {"id", "title", "document"}


class InputGroup(NamedTuple):
    section: str
    entries: list[Input]
    sources: list[Text]


class UsedOperand(NamedTuple):
    symbol: str
    value: str
    anchor: str
    origin: Phrase


@dataclass(frozen=True)
class PrintedStep:
    step: Step
    name: Phrase
    citation: Markup
    lines: Markup
    remarks: list[Phrase]
    operands: list[UsedOperand]


def _section_of(step: Step) -> str:
    return f"{step.section} {step.subject}" if step.subject else step.section


class Pages(Phrases[R], ABC):
    @abstractmethod
    def decision(self) -> Phrase:
        """The verdict, or the main result, in a sentence."""

    def section_names(self) -> list[str]:
        return list(dict.fromkeys(map(_section_of, self.record.steps)))

    def section_heading(self, section: str) -> Phrase:
        name, _, subject = section.partition(" ")
        return self.say(f"section.{name}", subject=subject)

    def sections(self) -> list[tuple[str, Phrase]]:
        return [(name, self.section_heading(name)) for name in self.section_names()]

    def outcome(self, section: str) -> Phrase | None:
        """A sentence to close a section of the calculation."""
        return None

    def findings(self, level: str) -> list[Finding]:
        """Those on the verdict's scope stand apart, in the conclusion."""
        return [f for f in self.record.warnings if f.level == level and f.section != SCOPE]

    def scope(self) -> list[Finding]:
        return [finding for finding in self.record.warnings if finding.section == SCOPE]

    def conditions(self) -> list[Finding]:
        """The part of the scope that a reader of the summary alone must have."""
        return [finding for finding in self.scope() if finding.code not in _ON_THE_DATA]

    def measured_checks(self) -> list[Check]:
        return [
            check
            for check in self.record.checks
            if (check.condition or check.limit is not None) and check.section not in {DOUBTS, SCOPE}
        ]

    @cached_property
    def input_groups(self) -> list[InputGroup]:
        groups = []
        for section in dict.fromkeys(entry.field.partition(".")[0] for entry in self.record.inputs):
            if section in _PAPERWORK:
                continue
            within = [
                entry for entry in self.record.inputs if entry.field.partition(".")[0] == section
            ]
            sources = [entry for entry in within if entry.field.endswith(".source")]
            entries = sorted(
                (e for e in within if e not in sources), key=lambda e: e.line or math.inf
            )
            groups.append(
                InputGroup(section.partition("[")[0], entries, [source.typed for source in sources])
            )
        return groups

    @cached_property
    def input_numbers(self) -> dict[str, int]:
        entries = (entry for group in self.input_groups for entry in group.entries)
        return {entry.field: number for number, entry in enumerate(entries, 1)}

    def table_name(self, table: InputTable) -> Phrase:
        return self.say(field_key(table.field))

    def table_rows(self, table: InputTable) -> list[tuple[int, list[str]]]:
        """A table's numbered rows. Of a long one, an even sample and every row that a step used."""
        count = len(table.lines)
        used = {
            o.row for s in self.record.steps for o in s.operands.values() if o.input == table.field
        }
        stride = 1 if count <= _LONG_TABLE else math.ceil(2 * count / _LONG_TABLE)
        shown = [
            row for row in range(1, count + 1) if (row - 1) % stride == 0 or row in used | {count}
        ]
        return [
            (row, [self.result(column.at(row), digits=6) for column in table.columns])
            for row in shown
        ]

    @cached_property
    def reference_numbers(self) -> dict[str, int]:
        return {entry.key: number for number, entry in enumerate(self.record.references, 1)}

    def steps(self, section: str) -> list[PrintedStep]:
        return [self._printed(step) for step in self.record.steps if _section_of(step) == section]

    def _printed(self, step: Step) -> PrintedStep:
        digits = operand_digits(step, self.digits)
        remarks = [] if step.formula is not None else [self.language.procedure(step.equation)]
        if step.condition:
            symbols, numbers = maths.branch_condition(step, digits, self.language)
            remarks.append(self.say("step.branch", condition=symbols, numbers=numbers))
        if changes := [f"{old} → {new}" for old, new in maths.conversions(step)]:
            remarks.append(self.say("step.conversions", changes=", ".join(changes)))
        return PrintedStep(
            step=step,
            name=self.step_name(step),
            citation=self.citation(step),
            lines=maths.step_lines(step, self.result(step.value, step.unit), digits, self.language),
            remarks=remarks,
            operands=[self._used(operand, digits) for operand in step.operands.values()],
        )

    def source(self, cited: Step | Formula | Cited) -> Phrase:
        number = self.reference_numbers[cited.reference]
        key = "cite.equation" if cited.reference_equation else "cite.source"
        return self.say(key, reference=number, equation=cited.reference_equation)

    def citation(self, cited: Step | Formula) -> Markup:
        number, words = self.reference_numbers[cited.reference], self.source(cited)
        return Markup('<a class="cite" href="#reference-{}">{}</a>').format(number, words)

    def formula_lines(self, formula: Formula) -> Markup | Phrase:
        if formula.formula is None:
            return self.language.procedure(formula.equation)
        return maths.formula_lines(formula, self.language)

    def _used(self, operand: Operand, digits: int) -> UsedOperand:
        kind = "step" if operand.step else "input"
        number = operand.step or self.input_numbers[operand.input or ""]
        value = self.result(operand.value, operand.unit, digits)
        origin = self.say(
            f"origin.{'row' if operand.row else kind}", number=number, row=operand.row
        )
        return UsedOperand(operand.symbol, value, f"{kind}-{number}", origin)

    def symbols(self) -> list[tuple[str, Phrase, str]]:
        """Each symbol that the report uses, Latin letters first, and then the marks on them."""
        used = {(e.symbol, e.quantity, e.unit or "") for e in self.record.inputs if e.symbol}
        used |= {(step.plain_symbol, step.quantity, step.unit) for step in self.record.steps}
        for table in self.record.tables:
            used |= {(column.symbol, column.quantity, column.unit) for column in table.columns}
        used |= {(c.symbol, c.quantity, c.unit) for c in getattr(self.record, "columns", ())}
        ordered = sorted(used, key=lambda u: ([p.casefold() for p in split_notation(u[0])], u[0]))
        marks = dict.fromkeys(mark for step in self.record.steps for mark in step.marks)
        return [(notation, self.say(f"symbol.{key}"), unit) for notation, key, unit in ordered] + [
            (f"( )^{mark}", self.say(f"mark.{mark}", name=self.say("mark.value")), "")
            for mark in marks
            if f"mark.{mark}" in self.language.messages
        ]

    def logo(self) -> str | None:
        for file in self.record.files:
            if file.role == "logo":
                is_png = base64.b64decode(file.content_base64[:8]).startswith(b"\x89PNG")
                return f"data:image/{'png' if is_png else 'jpeg'};base64,{file.content_base64}"
        return None

    def figure(self, name: str) -> str:
        """A figure as a data URL, drawn once however often it is shown."""
        if name not in self._figures:
            from notchfad_report.report.figures import draw

            self._figures[name] = draw(name, self)
        return self._figures[name]

    def figure_number(self, name: str) -> int:
        """Numbers go to captioned figures in the order in which they are shown."""
        return self._figure_numbers.setdefault(name, len(self._figure_numbers) + 1)

    def table_number(self) -> int:
        """The next one."""
        return next(self._table_numbers)

    @cached_property
    def _table_numbers(self) -> Iterator[int]:
        return itertools.count(1)

    @cached_property
    def _figure_numbers(self) -> dict[str, int]:
        return {}

    @cached_property
    def _figures(self) -> dict[str, str]:
        return {}
