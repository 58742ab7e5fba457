"""Writing a tree out. The brackets are decided here, once, for plain text and for print alike."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from enum import IntEnum
from typing import Any, Generic, NamedTuple, TypeVar

from notchfad_report.equations.expression import CONVERSIONS, Tree

T = TypeVar("T")

RELATIONS = {"lt": "<", "le": "≤", "gt": ">", "ge": "≥"}
_SIGNS = {"add": "+", "sub": "−"}


class Binding(IntEnum):
    """How tightly a written term holds together."""

    RELATION = 0
    SUM = 1
    QUOTIENT = 2
    PRODUCT = 3
    POWER = 4
    ATOM = 5


class Written(NamedTuple, Generic[T]):
    content: T
    binding: Binding


class Notation(ABC, Generic[T]):
    """Walks a tree; a subclass says what each piece looks like."""

    shows_conversions = False

    @abstractmethod
    def operand(self, name: str) -> Written[T]: ...

    @abstractmethod
    def constant(self, value: float) -> Written[T]: ...

    @abstractmethod
    def text(self, text: str) -> T: ...

    @abstractmethod
    def row(self, *pieces: T) -> T: ...

    @abstractmethod
    def brackets(self, inner: T) -> T: ...

    @abstractmethod
    def root(self, radicand: Tree) -> T: ...

    @abstractmethod
    def power(self, base: T, exponent: Tree) -> T: ...

    def function_name(self, operation: str) -> str:
        return operation

    def times(self, right: Tree) -> str:
        return "·"

    def separator(self) -> str:
        return ", "

    def fraction(self, top: Tree, bottom: Tree) -> Written[T]:
        pieces = self.tight(top, Binding.PRODUCT), self.text("/"), self.tight(bottom, Binding.POWER)
        return Written(self.row(*pieces), Binding.QUOTIENT)

    def write(self, tree: Tree) -> T:
        return self._term(tree).content

    def tight(self, tree: Tree, needed: Binding) -> T:
        """The tree, in brackets if it binds less tightly than its place needs."""
        content, binding = self._term(tree)
        return content if binding >= needed else self.brackets(content)

    def _term(self, tree: Tree) -> Written[T]:
        if isinstance(tree, str):
            return self.operand(tree)
        if not isinstance(tree, tuple):
            return self.constant(tree)
        operation, *arguments = tree
        if operation in CONVERSIONS:
            return self._conversion(operation, *arguments)
        if operation in RELATIONS or operation == "and":
            sign = f" {RELATIONS[operation]} " if operation in RELATIONS else self.separator()
            left, right = map(self.write, arguments)
            return Written(self.row(left, self.text(sign), right), Binding.RELATION)
        return self._arithmetic(operation, arguments)

    def _arithmetic(self, operation: str, arguments: list[Any]) -> Written[T]:
        match operation, *arguments:
            case (("add" | "sub"), left, right):
                sign = self.text(f" {_SIGNS[operation]} ")
                terms = self.write(left), sign, self.tight(right, Binding.QUOTIENT)
                return Written(self.row(*terms), Binding.SUM)
            case ("neg", inner):
                negated = self.row(self.text("−"), self.tight(inner, Binding.QUOTIENT))
                return Written(negated, Binding.SUM)
            case ("mul", left, right):
                return self._product(left, right)
            case ("div", top, bottom):
                return self.fraction(top, bottom)
            case ("pow", base, exponent):
                return Written(self.power(self.tight(base, Binding.ATOM), exponent), Binding.POWER)
            case ("sqrt", radicand):
                return Written(self.root(radicand), Binding.POWER)
            case ("pi",):
                return Written(self.text("π"), Binding.ATOM)
        listed = [
            piece for a in arguments for piece in (self.text(self.separator()), self.write(a))
        ]
        call = self.text(self.function_name(operation)), self.brackets(self.row(*listed[1:]))
        return Written(self.row(*call), Binding.POWER)

    def _product(self, left: Tree, right: Tree) -> Written[T]:
        signed = _leads_with_minus(left)
        first = self.write(left) if signed else self.tight(left, Binding.PRODUCT)
        factors = first, self.text(self.times(right)), self.tight(right, Binding.PRODUCT)
        return Written(self.row(*factors), Binding.SUM if signed else Binding.PRODUCT)

    def _conversion(self, operation: str, inner: Tree) -> Written[T]:
        if not self.shows_conversions:
            return self._term(inner)
        scaled = self._product(inner, ("pow", 10, CONVERSIONS[operation].power_of_ten))
        return Written(scaled.content, min(scaled.binding, Binding.QUOTIENT))


def _leads_with_minus(tree: Tree) -> bool:
    if isinstance(tree, tuple):
        return bool(tree[0] == "neg" or (tree[0] == "mul" and _leads_with_minus(tree[1])))
    return not isinstance(tree, str) and tree < 0


class _PlainText(Notation[str]):
    def __init__(self, symbols: Mapping[str, str]) -> None:
        self._symbols = symbols

    def operand(self, name: str) -> Written[str]:
        symbol = self._symbols[name]
        return Written(symbol, Binding.POWER if "^" in symbol else Binding.ATOM)

    def constant(self, value: float) -> Written[str]:
        return Written(
            f"{value:.12g}".replace("-", "−"), Binding.SUM if value < 0 else Binding.ATOM
        )

    def text(self, text: str) -> str:
        return text

    def row(self, *pieces: str) -> str:
        return "".join(pieces)

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def root(self, radicand: Tree) -> str:
        return "√" + self.tight(radicand, Binding.ATOM)

    def power(self, base: str, exponent: Tree) -> str:
        return f"{base}^{self.tight(exponent, Binding.ATOM)}"


def plain(tree: Tree, symbols: Mapping[str, str]) -> str:
    """A formula on one line of text, for the terminal and the manual."""
    return _PlainText(symbols).write(tree)
