"""Expression trees as cell formulas, in functions that Excel 2016 has."""

from collections.abc import Mapping
from typing import NamedTuple

from notchfad_report.equations.expression import CONVERSIONS, Tree

_COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_OPERATORS = {
    "lt": ("<", _COMPARISON),
    "le": ("<=", _COMPARISON),
    "gt": (">", _COMPARISON),
    "ge": (">=", _COMPARISON),
    "add": ("+", _SUM),
    "sub": ("-", _SUM),
    "mul": ("*", _PRODUCT),
    "div": ("/", _PRODUCT),
    "pow": ("^", _POWER),
}
_FUNCTIONS = {
    "arcsin": "ASIN",
    **{name: name.upper() for name in ("and", "pi", "min", "max")},
    **{name: name.upper() for name in ("sqrt", "exp", "ln", "sin", "cos", "tan")},
}


class _Part(NamedTuple):
    text: str
    binding: int

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


def cell_formula(tree: Tree, cells: Mapping[str, str]) -> str:
    """Without its equals sign. `cells` has each operand's address."""
    return _part(tree, cells).text


def _part(tree: Tree, cells: Mapping[str, str]) -> _Part:
    if isinstance(tree, str):
        return _Part(cells[tree], _ATOM)
    if not isinstance(tree, tuple):
        number = repr(float(tree)).removesuffix(".0").upper()
        return _Part(f"({number})" if tree < 0 else number, _ATOM)
    operation, parts = tree[0], [_part(argument, cells) for argument in tree[1:]]
    if operation in _OPERATORS:
        sign, binding = _OPERATORS[operation]
        left, right = parts
        # Brackets keep the order of operations, and so the rounding. A spreadsheet's a^b^c is
        # (a^b)^c, which no reader should need to know.
        first = left.within(_ATOM if binding == _POWER else binding)
        return _Part(f"{first}{sign}{right.within(binding + 1)}", binding)
    if operation == "neg":
        # A spreadsheet's -2^2 is 4.
        return _Part(f"(-{parts[0].within(_ATOM)})", _ATOM)
    if operation in CONVERSIONS:
        factor = f"1E{CONVERSIONS[operation].power_of_ten:+}"
        return _Part(f"({parts[0].within(_PRODUCT)}*{factor})", _ATOM)
    if operation == "piecewise":
        pairs = list(zip(parts[::2], parts[1::2], strict=True))
        opened = "".join(f"IF({when.text},{value.text}," for when, value in pairs)
        return _Part(f"{opened}NA(){')' * len(pairs)}", _ATOM)
    return _Part(f"{_FUNCTIONS[operation]}({','.join(part.text for part in parts)})", _ATOM)


def relative_difference(value: str, other: str) -> str:
    """Against zero, it is the plain difference."""
    return f"({value}-{other})/IF({other}=0,1,ABS({other}))"


def any_of(conditions: list[str]) -> str:
    if len(conditions) < 2:
        return conditions[0] if conditions else "FALSE"
    return f"OR({','.join(conditions)})"
