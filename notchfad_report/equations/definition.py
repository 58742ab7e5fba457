"""Declaring equations. One short function gives the number, the formula, the step and the citation.

    @equation("notch.line_method", NOTCH_PROCEDURE.eq("8"))
    def line_method(k: Toughness, rho: RootRadius, distance: CriticalDistance) -> NotchToughness:
        return k * sqrt(1 + rho / (4 * distance))

The function runs once, on symbols. Every number afterwards comes from the tree that it returned,
which is also the tree that is typeset: the formula printed is the formula that ran.
"""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from notchfad_report.equations.conditions import (
    OUT_OF_RANGE,
    Inequality,
    parameters_of,
    read_definition,
)
from notchfad_report.equations.expression import Expr, Tree, branches, evaluate, operand_names
from notchfad_report.equations.perturbing import as_perturbed
from notchfad_report.equations.sources import Citation, Source
from notchfad_report.equations.symbols import ANY_UNIT, Symbol, symbol_of
from notchfad_report.equations.trace import (
    Columns,
    Definition,
    Trace,
    Traced,
    Value,
    marked,
    note_run,
    number,
    open_trace,
    untraced,
)
from notchfad_report.equations.watch import IMPOSSIBLE, open_watch
from notchfad_report.identity import sha256


@dataclass(frozen=True)
class Equation:
    id: str
    citation: Citation
    gives: Symbol
    parameters: Mapping[str, Symbol]
    tree: Tree
    ranges: tuple[Inequality, ...]

    def __call__(self, *operands: Value) -> Value:
        named = dict(zip(self.parameters, operands, strict=True))
        values = {name: number(operand) for name, operand in named.items()}
        result: Value = as_perturbed(self.id, evaluate(self.tree, values))
        note_run(self.id, self.definition)
        if trace := open_trace():
            return self._record(trace, named, float(number(result)))
        if watch := open_watch():
            self._check_range(named)
            watch.see(IMPOSSIBLE, self.id, self.gives.admits(result))
        return result

    @cached_property
    def definition(self) -> Definition:
        fingerprint = _fingerprint(
            self.citation, self.gives, self.tree, [limit.tree for limit in self.ranges]
        )
        return Definition(self.citation, self.gives, self.tree, self.parameters, fingerprint)

    def restated(self, id: str, source: Source | Citation, gives: object = None) -> "Equation":
        """The same formula as another source numbers it, or as it gives another quantity."""
        symbol = symbol_of(gives) if gives else self.gives
        return replace(self, id=id, citation=_cited(source), gives=symbol)

    def taking(self, **quantities: object) -> "Equation":
        """The same formula of other quantities, so that it is true where it is printed alone."""
        changed = {
            name: replace(symbol_of(quantity), unit=self.parameters[name].unit)
            for name, quantity in quantities.items()
        }
        return replace(self, parameters={**self.parameters, **changed})

    def if_used(self, *operands: Value) -> Value:
        """For a value that only some branches take: it leaves a step once one of them does."""
        trace = open_trace()
        if trace is None:
            return self(*operands)
        with untraced():
            value = float(number(self(*operands)))
        return trace.pending(value, self.gives, lambda: self(*operands))

    def _record(self, trace: Trace, named: Mapping[str, Value], result: float) -> Traced:
        operands = {name: self._admitted(name, operand) for name, operand in named.items()}
        values = {name: operand.value for name, operand in operands.items()}
        taken = (b for b in branches(self.tree) if b[0] is None or evaluate(b[0], values))
        when, formula = next(taken, (None, self.tree))
        used = {name: operands[name].settled() for name in operand_names(formula, when)}
        self._check_range(operands, trace.number_of(self.id, result, used))
        return trace.add_step(self.id, self.citation, self.gives, result, used, formula, when)

    def _check_range(self, operands: Mapping[str, Value], step: int | None = None) -> None:
        for limit in self.ranges:
            limit.check(
                operands, code=OUT_OF_RANGE, level="reservation", equation=self.id, step=step
            )

    def _admitted(self, name: str, operand: Value) -> Traced:
        if not isinstance(operand, Traced):
            raise TypeError(f"{self.id}: {name} has no origin; pass an input or a step")
        if self.parameters[name].unit not in (ANY_UNIT, operand.symbol.unit):
            raise TypeError(f"{self.id}: {name} is in the wrong unit, {operand.symbol.unit!r}")
        return operand


@dataclass(frozen=True)
class Procedure:
    """A step with no closed formula: a statistic, a look-up or a search.

    Its traced arguments are its operands. The catalogues describe it under `procedure.<id>`.
    """

    id: str
    citation: Citation
    gives: Symbol
    function: Callable[..., Any]
    working: Callable[..., Columns] | None = None
    """From the same arguments, the numbers with which a reader can repeat it."""

    @cached_property
    def definition(self) -> Definition:
        held = [cell.cell_contents for cell in self.function.__closure__ or ()]
        tables = [table.tolist() for table in held if isinstance(table, np.ndarray)]
        fingerprint = _fingerprint(
            self.citation, self.gives, inspect.getsource(self.function), tables
        )
        return Definition(self.citation, self.gives, None, {}, fingerprint)

    def __call__(self, *arguments: Any) -> Value:
        with untraced():
            result: Value = as_perturbed(self.id, self.function(*map(number, arguments)))
        note_run(self.id, self.definition)
        trace = open_trace()
        if trace is None:
            if watch := open_watch():
                watch.see(IMPOSSIBLE, self.id, self.gives.admits(result))
            return result
        traced = [argument.settled() for argument in arguments if isinstance(argument, Traced)]
        operands = {f"operand_{index}": operand for index, operand in enumerate(traced, 1)}
        step = trace.add_step(self.id, self.citation, self.gives, float(number(result)), operands)
        if self.working:
            trace.show_working(step, self.working(*map(number, arguments)))
        return step


def equation(
    id: str, source: Source | Citation, valid: Callable[..., tuple[Expr, ...]] = lambda: ()
) -> Callable[[Callable[..., Expr]], Equation]:
    """Declares an equation. `valid` takes some of its operands, by name, and gives its range."""

    def declare(function: Callable[..., Expr]) -> Equation:
        symbols, formula = read_definition(function)
        comparisons = valid(*map(Expr, parameters_of(valid)))
        ranges = tuple(Inequality.of(comparison, symbols) for comparison in comparisons)
        gives = symbol_of(function.__annotations__["return"])
        return Equation(id, _cited(source), gives, symbols, formula.tree, ranges)

    return declare


def procedure(
    id: str, source: Source | Citation, gives: object
) -> Callable[[Callable[..., Any]], Procedure]:
    return lambda function: Procedure(id, _cited(source), symbol_of(gives), function)


def _fingerprint(citation: Citation, gives: Symbol, *body: object) -> str:
    return sha256(repr((str(citation), gives.unit, *body)).encode())[:16]


def _cited(source: Source | Citation) -> Citation:
    return source if isinstance(source, Citation) else Citation(source)


def outcome(id: str, source: Source | Citation, gives: object) -> Procedure:
    """A step for one of a fit's results. Call it with that value, then the operands."""
    return procedure(id, source, gives)(lambda value, *operands: value)


def folded(of_two: Equation, values: Sequence[Value]) -> Value:
    """A sum or a maximum, two at a time. The results on the way are primed, to tell them apart."""
    result = values[0]
    for left, value in zip(range(len(values) - 2, -1, -1), values[1:], strict=True):
        with marked("′" * left):
            result = of_two(result, value)
    return result
