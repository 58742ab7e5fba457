"""Users' tables as operands. A look-up is an ordinary step, whose operands are cells."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from notchfad_report.equations.conditions import OUT_OF_RANGE, inequality
from notchfad_report.equations.definition import Equation, equation
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import ANY_UNIT, Symbol
from notchfad_report.equations.trace import Traced, Value, marked, number, open_trace, untraced
from notchfad_report.mechanics.sources import OWN


@dataclass(frozen=True, eq=False)
class TableSpec:
    """The columns that a table may have: each a quantity, or `str` for text."""

    columns: Mapping[str, object]
    needs: tuple[tuple[str, ...], ...]
    """Each group lists alternatives, of which the table must have one."""
    ascending: str | None = None
    fewest_rows: int = 2
    allows_blanks: bool = False
    outlasting: tuple[str, ...] | None = None
    """Set where a channel may stop early: the columns that are read on after it has."""
    most_rows: int = 200_000
    is_listed: bool = True
    """Or else the record holds its file, and not its rows again."""


@dataclass(frozen=True)
class Column:
    values: NDArray[np.float64]
    cell: Callable[[int], Value]

    @classmethod
    def of(cls, values: NDArray[np.float64], symbol: Symbol, field: str) -> "Column":
        def cell(index: int) -> Value:
            row = index % len(values) + 1
            return Traced(float(values[index]), symbol.marked(f"({row})"), field, row=row)

        return cls(values, cell)

    def at(self, index: NDArray[np.intp] | np.intp | int) -> Value:
        return self.cell(int(index)) if open_trace() else self.values[index]


def derived(formula: Equation, *operands: Column | Value) -> Column:
    """A column calculated from others. Only the cells that are used leave a step."""
    with untraced():
        values = number(formula(*(o.values if isinstance(o, Column) else o for o in operands)))

    def cell(index: int) -> Value:
        with marked(f"({index % len(values) + 1})", alone=True):
            return formula(*(o.cell(index) if isinstance(o, Column) else o for o in operands))

    return Column(values, cell)


def _any(key: str, notation: str) -> Symbol:
    return Symbol(key, notation, ANY_UNIT, "any")


X = Annotated[Expr, _any("abscissa", "X")]
X1 = Annotated[Expr, _any("abscissa", "X_1")]
X2 = Annotated[Expr, _any("abscissa", "X_2")]
Y = Annotated[Expr, _any("ordinate", "V")]
Y1 = Annotated[Expr, _any("ordinate", "V_1")]
Y2 = Annotated[Expr, _any("ordinate", "V_2")]


def interpolation(id: str, gives: object) -> Equation:
    def linear(x: X, x1: X1, x2: X2, y1: Y1, y2: Y2) -> Y:
        return y1 + (x - x1) / (x2 - x1) * (y2 - y1)

    return equation(id, OWN)(linear).restated(id, OWN, gives)


@inequality
def _from_first_row(x: X, first: X1) -> Expr:
    return x >= first


@inequality
def _to_last_row(x: X, last: X2) -> Expr:
    return x <= last


def look_up(linear: Equation, x: Value, xs: Column, ys: Column, in_range: bool = False) -> Value:
    """y where the table first reaches x. Unless the caller has seen to it, the range is checked."""
    reached = np.maximum.accumulate(xs.values)
    upper = np.clip(np.searchsorted(reached, number(x)), 1, np.argmax(reached))
    found = linear(x, xs.at(upper - 1), xs.at(upper), ys.at(upper - 1), ys.at(upper))
    if not in_range:
        step = found.step if isinstance(found, Traced) else None
        about = {"code": OUT_OF_RANGE, "level": "reservation", "equation": linear.id, "step": step}
        _from_first_row.check({"x": x, "first": xs.at(0)}, **about)
        _to_last_row.check({"x": x, "last": xs.at(-1)}, **about)
    return found
