"""A step's formula and substitution, typeset from the expression tree in the record."""

import copy
from collections.abc import Mapping
from decimal import Decimal

from markupsafe import Markup

from notchfad_report.equations.expression import CONVERSIONS, Tree, branches, nodes
from notchfad_report.equations.notation import Binding, Notation, Written, plain
from notchfad_report.equations.steps import Formula, Step
from notchfad_report.report import boxes
from notchfad_report.report.boxes import Row
from notchfad_report.report.language import Language, Phrase
from notchfad_report.report.rounding import rounded

LINE_WIDTH = 42.0
_BREAK_COSTS = {" + ": 0, " − ": 0, " × ": 1}
_THIN_GAP = "\u2009"


class _Formula(Notation[Row]):
    """A formula in symbols."""

    def __init__(self, symbols: Mapping[str, str], language: Language, stacks: bool = True) -> None:
        self._symbols, self._language, self._stacks = symbols, language, stacks

    def operand(self, name: str) -> Written[Row]:
        notation = self._symbols[name]
        return Written(boxes.symbol(notation), Binding.POWER if "^" in notation else Binding.ATOM)

    def constant(self, value: float) -> Written[Row]:
        return self._number(Decimal(f"{value:.12g}"))

    def _number(self, value: Decimal) -> Written[Row]:
        text = self._language.number(value)
        binding = Binding.SUM if value < 0 else Binding.QUOTIENT if "×" in text else Binding.ATOM
        return Written(boxes.text(text), binding)

    def text(self, text: str) -> Row:
        return boxes.text(text, _BREAK_COSTS.get(text))

    def row(self, *pieces: Row) -> Row:
        return sum(pieces, ())

    def brackets(self, inner: Row) -> Row:
        return boxes.brackets(inner)

    def root(self, radicand: Tree) -> Row:
        return boxes.root(self.write(radicand))

    def power(self, base: Row, exponent: Tree) -> Row:
        on_one_line = copy.copy(self)
        on_one_line._stacks = False
        return boxes.power(base, on_one_line.write(exponent))

    def fraction(self, top: Tree, bottom: Tree) -> Written[Row]:
        if not self._stacks:
            return super().fraction(top, bottom)
        return Written(boxes.fraction(self.write(top), self.write(bottom)), Binding.PRODUCT)

    def function_name(self, operation: str) -> str:
        return self._language.messages.get(f"function.{operation}", operation)

    def times(self, right: Tree) -> str:
        first = right
        while isinstance(first, tuple) and first[0] in {"mul", "pow"}:
            first = first[1]
        # Side by side, a number or a fraction would read as part of what precedes it.
        is_numeral = first[0] == "div" if isinstance(first, tuple) else not isinstance(first, str)
        return " × " if is_numeral else _THIN_GAP

    def separator(self) -> str:
        return self._language.argument_separator


class _Substitution(_Formula):
    """The same formula with the operands' values in it."""

    shows_conversions = True

    def __init__(
        self, values: Mapping[str, Decimal], language: Language, stacks: bool = True
    ) -> None:
        super().__init__({}, language, stacks)
        self._values = values

    def operand(self, name: str) -> Written[Row]:
        number = self._number(self._values[name])
        if self._values[name] < 0:
            return Written(boxes.brackets(number.content), Binding.ATOM)
        return number

    def times(self, right: Tree) -> str:
        return " × "


def condition_phrase(tree: Tree, symbols: Mapping[str, str], language: Language) -> Phrase:
    html = boxes.packed(_Formula(symbols, language, stacks=False).write(tree)).html
    return Phrase(plain(tree, symbols), f'<span class="inline-maths">{html}</span>')


def branch_condition(step: Step, digits: int, language: Language) -> tuple[Phrase, Markup]:
    """Why a piecewise law took this branch: in symbols, and in numbers."""
    numbers = _Substitution(_values(step, digits), language, stacks=False).write(step.condition)
    return condition_phrase(step.condition, _symbols(step), language), Markup(
        boxes.packed(numbers).html
    )


def conversions(step: Step | Formula) -> list[tuple[str, str]]:
    used = (node[0] for node in nodes(step.formula) if isinstance(node, tuple))
    return [CONVERSIONS[name][:2] for name in dict.fromkeys(used) if name in CONVERSIONS]


def step_lines(step: Step, result: str, digits: int, language: Language) -> Markup:
    """`symbol = formula = substitution = result`, on as few lines as it fits."""
    parts = _parts(step, digits, language)
    outcome = boxes.Box(
        f" = <b>{Markup.escape(result)}</b>",
        boxes.text(f" = {result}")[0].width * 1.1,
        break_cost=0,
    )
    rows = [boxes.text(" = ") + part for part in parts] or [()]
    rows[-1] += (outcome,)
    return _lines(step.symbol, rows)


def formula_lines(formula: Formula, language: Language) -> Markup:
    """An equation in symbols alone, with each of its branches."""
    notation = _Formula(formula.symbols, language)
    # No substitution follows to show them.
    notation.shows_conversions = True
    lines = []
    for when, tree in branches(formula.formula):
        condition = (
            boxes.text("\u2003[", break_cost=0) + notation.write(when) + boxes.text("]")
            if when
            else ()
        )
        lines.append(_lines(formula.symbol, [boxes.text(" = ") + notation.write(tree) + condition]))
    return Markup().join(lines)


def _lines(symbol: str, rows: list[Row]) -> Markup:
    lead = boxes.packed(boxes.symbol(symbol))
    room = LINE_WIDTH - lead.width
    if sum(boxes.packed(row).width for row in rows) <= room:
        rows = [sum(rows, ())]
    html = []
    for index, line in enumerate(line for row in rows for line in boxes.broken(row, room)):
        styles = [f"font-size:{room / line.width:.2f}em"] if line.width > room else []
        styles += [f"padding-left:{lead.width + 0.25:.2f}em"] if index else []
        style = f' style="{";".join(styles)}"' if styles else ""
        html.append(f"<div{style}>{'' if index else lead.html}{line.html}</div>")
    return Markup("".join(html))


def _parts(step: Step, digits: int, language: Language) -> list[Row]:
    if not isinstance(step.formula, tuple | str):
        return []
    formula = _Formula(_symbols(step), language).write(step.formula)
    if not step.operands or isinstance(step.formula, str):
        return [formula]
    return [formula, _Substitution(_values(step, digits), language).write(step.formula)]


def _symbols(step: Step) -> dict[str, str]:
    return {name: operand.symbol for name, operand in step.operands.items()}


def _values(step: Step, digits: int) -> dict[str, Decimal]:
    return {name: rounded(operand.value, digits) for name, operand in step.operands.items()}
