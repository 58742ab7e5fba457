"""Conditions: inequalities that are checked, and reported with their value and limit."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from notchfad_report.equations.expression import Expr, evaluate, operand_names
from notchfad_report.equations.notation import plain
from notchfad_report.equations.steps import Level
from notchfad_report.equations.symbols import Symbol, symbol_of
from notchfad_report.equations.trace import (
    CalculationError,
    Traced,
    Value,
    first_field,
    number,
    open_trace,
)
from notchfad_report.equations.watch import open_watch
from notchfad_report.messages import msg

OUT_OF_RANGE = "out_of_range"
_ROUNDING_ERROR = 1e-12


def parameters_of(function: Callable[..., object]) -> tuple[str, ...]:
    """`inspect.signature` is too slow for hundreds of equations at every start."""
    return function.__code__.co_varnames[: function.__code__.co_argcount]


def read_definition(function: Callable[..., Expr]) -> tuple[dict[str, Symbol], Expr]:
    """The symbols that a function's annotations declare, and what it builds from them."""
    symbols = {name: symbol_of(function.__annotations__[name]) for name in parameters_of(function)}
    notations = [symbol.notation for symbol in symbols.values()]
    for index, (name, symbol) in enumerate(symbols.items()):
        if earlier := notations[:index].count(symbol.notation):
            symbols[name] = symbol.marked("′" * earlier)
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

    def holds(self, operands: Mapping[str, Value | None]) -> Any:
        """For floats or arrays. It does not hold where an operand is None."""
        values = {n: np.nan if (o := operands[n]) is None else number(o) for n in self.symbols}
        relation, *sides = self.tree
        value, limit = (evaluate(side, values) for side in sides)
        # 6.1 / 30.5 is on a limit of 0.2, whichever way the division rounds.
        value = np.where(abs(value - limit) <= _ROUNDING_ERROR * abs(limit), limit, value)
        return evaluate((relation, "value", "limit"), {"value": value, "limit": limit})

    def check(self, operands: Mapping[str, Value | None], **about: Any) -> None:
        """Leaves a check in the open trace. With an operand None, it is one that cannot be made."""
        if (trace := open_trace()) is None:
            if watch := open_watch():
                watch.see(about["code"], str(self), self.holds(operands), about["level"])
            return
        known = {name: o for name in self.symbols if isinstance(o := operands[name], Traced)}
        shown = {**self.symbols, **{name: operand.symbol for name, operand in known.items()}}
        value = limit = passed = None
        if len(known) == len(self.symbols):
            values = {name: operand.value for name, operand in known.items()}
            value, limit = (float(evaluate(side, values)) for side in self.tree[1:])
            passed = bool(self.holds(known))
            if not math.isfinite(value + limit):
                raise CalculationError(
                    first_field(known), msg("{condition} cannot be evaluated", condition=self)
                )
        subject = self.tree[1]
        is_ratio = isinstance(subject, tuple) and subject[0] == "div"
        trace.add_check(
            **about,
            passed=passed,
            value=value,
            limit=limit,
            unit="" if is_ratio else shown[operand_names(subject)[0]].unit,
            condition=self.tree,
            symbols={name: symbol.notation for name, symbol in shown.items()},
            quantities={n: (s.key, s.unit) for n, s in shown.items() if n not in known},
            field=first_field(known),
        )

    def __str__(self) -> str:
        return self._text

    @cached_property
    def _text(self) -> str:
        return plain(self.tree, {name: symbol.notation for name, symbol in self.symbols.items()})


@dataclass(frozen=True)
class Condition:
    """A limit of the method. Where it fails, or an operand is None, the report says so."""

    code: str
    level: Level
    inequality: Inequality
    parameters: tuple[str, ...]

    def __call__(self, *operands: Value | None) -> Any:
        """Whether it holds: a NumPy boolean, or an array of them."""
        named = dict(zip(self.parameters, operands, strict=True))
        self.inequality.check(named, code=self.code, level=self.level)
        return self.inequality.holds(named)


def condition(code: str, level: Level) -> Callable[[Callable[..., Expr]], Condition]:
    def declare(function: Callable[..., Expr]) -> Condition:
        symbols, comparison = read_definition(function)
        return Condition(code, level, Inequality.of(comparison, symbols), tuple(symbols))

    return declare


def inequality(function: Callable[..., Expr]) -> Inequality:
    """Declares a bare inequality, for a caller that decides what its failure means."""
    symbols, comparison = read_definition(function)
    return Inequality.of(comparison, symbols)
