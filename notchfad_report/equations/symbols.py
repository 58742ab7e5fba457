"""Symbols: how a quantity is written, its unit, and the values that it can take."""

import math
import re
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

Sign = Literal["positive", "non_negative", "any"]

ANY_UNIT = "*"
"""For an operand of a formula that holds whatever the quantity, such as an interpolation."""

_NOTATION = re.compile(r"([^_^]+)(?:_([^^]+))?(?:\^(.+))?")


class Parts(NamedTuple):
    base: str
    subscript: str
    superscript: str


def split_notation(notation: str) -> Parts:
    match = _NOTATION.fullmatch(notation)
    if match is None:
        raise ValueError(f"{notation!r} is not of the form base_subscript^superscript")
    return Parts(*match.groups(""))


@dataclass(frozen=True)
class Symbol:
    """A quantity. The catalogues give its meaning under `symbol.<key>`."""

    key: str
    notation: str
    unit: str = ""
    sign: Sign = "positive"

    def admits(self, value: Any) -> Any:
        """Whether the value, or each of an array, makes physical sense for this quantity."""
        signed_right = {"positive": value > 0, "non_negative": value >= 0, "any": True}[self.sign]
        return signed_right & (abs(value) < math.inf)

    def marked(self, mark: str) -> "Symbol":
        """The same quantity in another state, such as K* for K at failure."""
        if not mark:
            return self
        joint = "" if "^" in self.notation else "^"
        return replace(self, notation=self.notation + joint + mark)


def symbol_of(quantity: object) -> Symbol:
    """The symbol in a quantity declared as `Annotated[Expr, Symbol(...)]`."""
    for item in getattr(quantity, "__metadata__", ()):
        if isinstance(item, Symbol):
            return item
    raise TypeError(f"{quantity!r} is not declared as Annotated[Expr, Symbol(...)]")
