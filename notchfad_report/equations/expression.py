"""Expression trees: built by ordinary Python operators, evaluated by NumPy.

A tree is plain data, so that a record can hold it: a number, an operand's name, or a tuple of an
operation and its arguments. `k * sqrt(2)` is `("mul", "k", ("sqrt", 2))`.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Tree: TypeAlias = float | str | tuple[Any, ...]
Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
Numeric: TypeAlias = float | Floats
Truth: TypeAlias = bool | np.bool_ | Flags
"""Of one case, or of each element of a case whose inputs are arrays."""


@dataclass(frozen=True, eq=False)
class Expr:
    """An operand, or a formula of operands, inside an equation's definition."""

    tree: Tree

    def __add__(self, other: "Term") -> "Expr":
        return _node("add", self, other)

    def __radd__(self, other: float) -> "Expr":
        return _node("add", other, self)

    def __sub__(self, other: "Term") -> "Expr":
        return _node("sub", self, other)

    def __rsub__(self, other: float) -> "Expr":
        return _node("sub", other, self)

    def __mul__(self, other: "Term") -> "Expr":
        return _node("mul", self, other)

    def __rmul__(self, other: float) -> "Expr":
        return _node("mul", other, self)

    def __truediv__(self, other: "Term") -> "Expr":
        return _node("div", self, other)

    def __rtruediv__(self, other: float) -> "Expr":
        return _node("div", other, self)

    def __pow__(self, other: "Term") -> "Expr":
        return _node("pow", self, other)

    def __neg__(self) -> "Expr":
        return _node("neg", self)

    def __lt__(self, other: "Term") -> "Expr":
        return _node("lt", self, other)

    def __le__(self, other: "Term") -> "Expr":
        return _node("le", self, other)

    def __gt__(self, other: "Term") -> "Expr":
        return _node("gt", self, other)

    def __ge__(self, other: "Term") -> "Expr":
        return _node("ge", self, other)

    def __and__(self, other: "Expr") -> "Expr":
        return _node("and", self, other)

    def __bool__(self) -> bool:
        raise TypeError("an equation cannot branch with `if` or chain comparisons: use piecewise()")


Term: TypeAlias = Expr | float


def _node(operation: str, *arguments: Term) -> Expr:
    return Expr((operation, *(a.tree if isinstance(a, Expr) else a for a in arguments)))


def _function(operation: str) -> Callable[[Term], Expr]:
    return partial(_node, operation)


PI = _node("pi")
sqrt = _function("sqrt")
exp = _function("exp")
ln = _function("ln")
sin = _function("sin")
cos = _function("cos")
tan = _function("tan")
arcsin = _function("arcsin")

# A change of units shows in the substitution and not in the formula.
mm_to_m = _function("mm_to_m")
m_to_mm = _function("m_to_mm")
n_to_mn = _function("n_to_mn")


def constant(value: float) -> Expr:
    """A number that Python must not fold into its neighbours."""
    return Expr(value)


def minimum(first: Term, second: Term) -> Expr:
    return _node("min", first, second)


def maximum(first: Term, second: Term) -> Expr:
    return _node("max", first, second)


def piecewise(*branches: tuple[Expr, Term]) -> Expr:
    """The value of the first `(condition, value)` that holds, and NaN where none does."""
    return _node("piecewise", *(part for branch in branches for part in branch))


class Conversion(NamedTuple):
    old_unit: str
    new_unit: str
    power_of_ten: int

    def apply(self, value: Numeric) -> Numeric:
        return value * 10.0**self.power_of_ten


CONVERSIONS = {
    "mm_to_m": Conversion("mm", "m", -3),
    "m_to_mm": Conversion("m", "mm", 3),
    "n_to_mn": Conversion("N", "MN", -6),
}


def _first_that_holds(*parts: Any) -> Any:
    """As `np.select`, which is several times slower."""
    result: Any = np.nan
    for holds, value in zip(parts[-2::-2], parts[::-2], strict=True):
        result = np.where(holds, value, result)
    return result[()]


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "pow": np.float_power,
    "neg": np.negative,
    "lt": np.less,
    "le": np.less_equal,
    "gt": np.greater,
    "ge": np.greater_equal,
    "and": np.logical_and,
    "pi": lambda: np.pi,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "arcsin": np.arcsin,
    "min": np.minimum,
    "max": np.maximum,
    "piecewise": _first_that_holds,
    **{name: conversion.apply for name, conversion in CONVERSIONS.items()},
}


def evaluate(tree: Tree, values: Mapping[str, Numeric]) -> Any:
    """The tree's value. An arithmetic fault gives NaN or infinity, which the trace refuses."""
    if not isinstance(tree, tuple):
        return values[tree] if isinstance(tree, str) else tree
    # A branch that is not taken may well divide by zero.
    with np.errstate(all="ignore"):
        return _value_of(tree, values)


def _value_of(tree: tuple[Any, ...], values: Mapping[str, Numeric]) -> Any:
    arguments = [
        values[node]
        if type(node) is str
        else _value_of(node, values)
        if type(node) is tuple
        else node
        for node in tree[1:]
    ]
    return _OPERATIONS[tree[0]](*arguments)


def branches(tree: Tree) -> list[tuple[Tree | None, Tree]]:
    """A law's `(condition, formula)` pairs; one pair with no condition if it is not piecewise."""
    if isinstance(tree, tuple) and tree[0] == "piecewise":
        return list(zip(tree[1::2], tree[2::2], strict=True))
    return [(None, tree)]


def nodes(tree: Tree | None) -> Iterator[Tree]:
    """Every node of a tree, in reading order."""
    if tree is not None:
        yield tree
    if isinstance(tree, tuple):
        for argument in tree[1:]:
            yield from nodes(argument)


def operand_names(*trees: Tree | None) -> list[str]:
    names = (node for tree in trees for node in nodes(tree) if isinstance(node, str))
    return list(dict.fromkeys(names))
