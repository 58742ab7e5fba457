"""Conditions: inequalities that are checked, and reported with their value and limit."""

import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from notchfad_report.equations.expression import Expr, Numeric, evaluate, operand_names
from notchfad_report.equations.notation import plain
from notchfad_report.equations.steps import Level
from notchfad_report.equations.symbols import Symbol, symbol_of
from notchfad_report.equations.trace import (
    CalculationError,
    Trace,
    Traced,
    Value,
    first_field,
    open_trace,
)

OUT_OF_RANGE = "out_of_range"
_ROUNDING_ERROR = 1e-12


def read_definition(function: Callable[..., Expr]) -> tuple[dict[str, Symbol], Expr]:
    """The symbols that a function's annotations declare, and what it builds from them."""
    parameters = inspect.signature(function).parameters
    symbols = {name: symbol_of(parameter.annotation) for name, parameter in parameters.items()}
    return symbols, function(*map(Expr, symbols))


@dataclass(frozen=True)
class Inequality:
    """`subject < limit`, or the like, between an equation's operands."""

    tree: tuple[Any, ...]
    symbols: Mapping[str, Symbol]

    @classmethod
    def of(cls, comparison: Expr, symbols: Mapping[str, Symbol]) -> "Inequality":
        tree = comparison.tree
        if not isinstance(tree, tuple) or tree[0] not in {"lt", "le", "gt", "ge"}:
            raise TypeError("a condition is a single comparison")
        return cls(tree, {name: symbols[name] for name in operand_names(tree)})

    @property
    def unit(self) -> str:
        """The subject's unit. A quotient is taken to be a pure ratio."""
        subject = self.tree[1]
        is_ratio = isinstance(subject, tuple) and subject[0] == "div"
        return "" if is_ratio else self.symbols[operand_names(subject)[0]].unit

    def measure(self, values: Mapping[str, Numeric]) -> tuple[float, float, bool]:
        """The value, the limit, and whether the inequality holds."""
        relation, subject, bound = self.tree
        value, limit = float(evaluate(subject, values)), float(evaluate(bound, values))
        # 6.1 / 30.5 is on a limit of 0.2, whichever way the division rounds.
        if math.isclose(value, limit, rel_tol=_ROUNDING_ERROR):
            value = limit
        return value, limit, bool(evaluate((relation, value, limit), {}))

    def record(self, trace: Trace, operands: Mapping[str, Traced], **about: Any) -> bool:
        known = {name: operands[name] for name in self.symbols if name in operands}
        shown = {**self.symbols, **{name: operand.symbol for name, operand in known.items()}}
        value = limit = passed = None
        if len(known) == len(self.symbols):
            value, limit, passed = self.measure({name: o.value for name, o in known.items()})
            if not math.isfinite(value + limit):
                raise CalculationError(first_field(known), f"{self} cannot be evaluated")
        trace.add_check(
            **about,
            passed=passed,
            value=value,
            limit=limit,
            unit=self.unit,
            condition=self.tree,
            symbols={name: symbol.notation for name, symbol in shown.items()},
            field=first_field(known),
        )
        return bool(passed)

    def __str__(self) -> str:
        return plain(self.tree, {name: symbol.notation for name, symbol in self.symbols.items()})


@dataclass(frozen=True)
class Condition:
    """A limit of the method. Where it fails, or an operand is None, the report says so."""

    code: str
    level: Level
    inequality: Inequality
    parameters: tuple[str, ...]

    def __call__(self, *operands: Value | None) -> None:
        if trace := open_trace():
            named = zip(self.parameters, operands, strict=True)
            known = {name: operand for name, operand in named if isinstance(operand, Traced)}
            self.inequality.record(trace, known, code=self.code, level=self.level)


def condition(code: str, level: Level) -> Callable[[Callable[..., Expr]], Condition]:
    def declare(function: Callable[..., Expr]) -> Condition:
        symbols, comparison = read_definition(function)
        return Condition(code, level, Inequality.of(comparison, symbols), tuple(symbols))

    return declare


def inequality(function: Callable[..., Expr]) -> Inequality:
    """Declares a bare inequality, for a caller that decides what its failure means."""
    symbols, comparison = read_definition(function)
    return Inequality.of(comparison, symbols)
