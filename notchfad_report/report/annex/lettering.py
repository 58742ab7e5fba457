"""How one report writes each symbol, so that none stands for two things."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from notchfad_report.equations.expression import operand_names
from notchfad_report.equations.steps import Check, Formula, Step
from notchfad_report.equations.symbols import ANY_UNIT, split_notation
from notchfad_report.record.common import BaseRecord
from notchfad_report.report.annex.glossary import IN_WORDS_AND_TABLES

PRIME = "′"
_SIGNS = "*†‡" + PRIME
_MARKS = re.compile(rf"(?:\((.+)\))?([{_SIGNS}]*)$")
# M with the mark L would read as the limit moment.
_RENAMED_MARKS = {"L": "FAD"}
_MARKS_BY_LABEL = {label: mark for mark, label in _RENAMED_MARKS.items()}
# Three sizes are each called a. Where a flaw is recategorised, one report has two of them.
_SECOND_CHOICES = {"depth": "a_d", "half_length": "a_ℓ", "half_height": "a_h"}


class Meaning(NamedTuple):
    quantity: str
    unit: str


def with_marks(notation: str, marks: Sequence[str]) -> str:
    """Letters go in brackets, where they read neither as a power nor as part of a subscript."""
    labels = [_RENAMED_MARKS.get(m, m).strip("()") for m in marks if m.strip(_SIGNS)]
    signs = "".join(mark for mark in marks if not mark.strip(_SIGNS))
    raised = (f"({','.join(labels)})" if labels else "") + signs
    return notation + ("^" if raised and "^" not in notation else "") + raised


def without_marks(notation: str) -> tuple[str, list[str]]:
    """The inverse of `with_marks`."""
    lower, _, raised = notation.partition("^")
    found = _MARKS.search(raised)
    assert found
    labels = [_MARKS_BY_LABEL.get(label, label) for label in (found[1] or "").split(",") if label]
    return f"{lower}^{raised[: found.start()]}".removesuffix("^"), [*labels, *found[2]]


def told_apart(
    result: str, symbols: Mapping[str, str], origins: Mapping[str, object]
) -> dict[str, str]:
    """An operand that is written like the result, or like another operand, takes a prime."""
    owners: dict[str, object] = {result: None}
    written = {}
    for name, notation in symbols.items():
        while owners.setdefault(notation, origins[name]) != origins[name]:
            notation = with_marks(notation, [PRIME])
        written[name] = notation
    return written


def _numbered(symbols: Mapping[str, str]) -> dict[str, str]:
    """A statistic takes many values of one quantity."""
    counts, seen = Counter(symbols.values()), Counter[str]()
    written = {}
    for name, notation in symbols.items():
        seen[notation] += 1
        plain, marks = without_marks(notation)
        is_one_of_many = counts[notation] > 1
        written[name] = with_marks(plain, [str(seen[notation])] * is_one_of_many + marks)
    return written


class Lettering:
    def __init__(self, record: BaseRecord, formulas: Sequence[Formula]) -> None:
        """`formulas` are those that are printed in symbols."""
        self.meanings: dict[str, Meaning] = {}
        self._notations: dict[tuple[str, str], str] = {}
        for notation, quantity, unit in _defined(record, formulas):
            if (notation, quantity) not in self._notations:
                free = self._free(notation, quantity)
                self._notations[notation, quantity] = free
                self.meanings.setdefault(free, Meaning(quantity, unit))
        for notation, (quantity, unit) in _mentioned(record):
            self.meanings.setdefault(notation, Meaning(quantity, unit))
        self._steps = {step.number: step for step in record.steps}
        self._by_symbol = {step.symbol: step for step in reversed(record.steps)}

    def _free(self, notation: str, quantity: str) -> str:
        while notation in self.meanings and self.meanings[notation].quantity != quantity:
            base, below, above = split_notation(notation)
            numbered = f"{base}_{below}{',' * bool(below)}2^{above}".removesuffix("^")
            preferred = _SECOND_CHOICES.get(quantity) if notation == "a" else None
            notation = preferred or numbered
        return notation

    def plain(self, notation: str, quantity: str) -> str:
        return self._notations.get((notation, quantity), notation)

    def unit(self, notation: str) -> str:
        return self.meanings[notation].unit.replace(ANY_UNIT, "")

    def of_result(self, step: Step) -> str:
        return with_marks(self.plain(step.plain_symbol, step.quantity), step.marks)

    def step(self, step: Step, earlier: Mapping[int, Step] | None = None) -> Step:
        """The step with its symbols as they are printed. `earlier` is for a search's own steps."""
        known, result = earlier or self._steps, self.of_result(step)
        symbols = {
            name: self.of_result(known[operand.step]) if operand.step else operand.symbol
            for name, operand in step.operands.items()
        }
        origins = {name: (o.step, o.input, o.row, o.value) for name, o in step.operands.items()}
        written = told_apart(result, symbols if step.formula else _numbered(symbols), origins)
        operands = {
            name: operand.model_copy(update={"symbol": written[name]})
            for name, operand in step.operands.items()
        }
        return step.model_copy(update={"symbol": result, "operands": operands})

    def formula(self, formula: Formula) -> Formula:
        result = self.plain(formula.symbol, formula.quantity)
        symbols = {
            name: self.plain(formula.symbols[name], formula.quantities.get(name, ("",))[0])
            for name in operand_names(formula.formula)
        }
        written = told_apart(result, symbols, {name: name for name in symbols})
        return formula.model_copy(update={"symbol": result, "symbols": written})

    def check(self, check: Check) -> Check:
        """A check knows its operands by their symbols alone."""
        symbols = {
            name: self.of_result(step)
            if (step := self._by_symbol.get(notation)) and step.marks
            else notation
            for name, notation in check.symbols.items()
        }
        return check.model_copy(update={"symbols": symbols})


def given(record: BaseRecord) -> Iterator[tuple[str, str, str]]:
    """The symbol, quantity and unit of each input, and of each column of a table."""
    for entry in record.inputs:
        if entry.symbol and entry.quantity:
            yield entry.symbol, entry.quantity, entry.unit or ""
    tabulated = [column for table in record.tables for column in table.columns]
    for column in (*tabulated, *getattr(record, "columns", ())):
        yield column.symbol, column.quantity, column.unit


def _defined(record: BaseRecord, formulas: Sequence[Formula]) -> Iterator[tuple[str, str, str]]:
    """The first quantity to claim a symbol keeps it."""
    yield from given(record)
    for step in record.steps:
        for operand in step.operands.values():
            if not operand.step:
                yield without_marks(operand.symbol)[0], operand.quantity, operand.unit
        yield step.plain_symbol, step.quantity, step.unit
    for formula in formulas:
        yield formula.symbol, formula.quantity, formula.unit


def _mentioned(record: BaseRecord) -> Iterator[tuple[str, tuple[str, str]]]:
    for step in record.steps:
        yield from ((column.symbol, (column.quantity, column.unit)) for column in step.working)
    for formula in record.formulas_without_steps:
        yield formula.symbol, (formula.quantity, formula.unit)
    users: list[Formula | Check] = [*record.formulas_without_steps, *record.checks]
    for user in users:
        for name, meaning in user.quantities.items():
            yield without_marks(user.symbols[name])[0], meaning
    yield from IN_WORDS_AND_TABLES.items()
