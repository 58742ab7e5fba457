"""A table's cells as numbers. The file as a whole says whether a comma is a decimal sign."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from notchfad_report.case.reading.field_types import refuse_impossible
from notchfad_report.case.reading.numerals import decimal_sign_shown, split_number
from notchfad_report.case.reading.units import convert
from notchfad_report.case.tables.grids import Cell
from notchfad_report.equations.symbols import Symbol

_BLANKS = {"", "-", "--", "–", "—", "n/a", "na", "n.a.", "n/d", "nan", "null", "#n/a", "#n/d"}
_GROUPED = {
    ",": re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?(?![\d.,eE])"),
    ".": re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?(?![\d.,eE])"),
}
_THREE_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])")
_NUMBER = re.compile(r"[-+−]?[\d.,]*\d[\d.,]*([eE][-+]?\d+)?")


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_NUMBER.fullmatch(cell))


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.casefold() in _BLANKS


class Numbers:
    def __init__(self, cells: Iterable[Cell], declared: str | None, delimiter: str | None) -> None:
        self._declared = declared
        shown = {decimal_sign_shown(cell) for cell in cells if isinstance(cell, str)} - {None}
        if not shown and delimiter != ";":
            shown = {"."}
        self._sign = declared or (shown.pop() if len(shown) == 1 else None)

    def read(self, cell: Cell, unit: str, symbol: Symbol) -> float:
        """NaN for a blank. Raises ValueError, worded for the user."""
        if is_blank(cell):
            return math.nan
        text = repr(cell) + "e0" * ("e" not in repr(cell)) if isinstance(cell, float) else cell
        value, own_unit = split_number(self._unambiguous(text.lstrip("'")))
        converted = _converted(value, own_unit or unit, symbol.unit)
        refuse_impossible(converted, symbol, str(cell))
        return converted

    def _unambiguous(self, text: str) -> str:
        doubtful = _THREE_DECIMALS.match(text)
        if doubtful and doubtful[1] == self._sign:
            return f"{doubtful[0]}0{text[doubtful.end() :]}"
        if doubtful and not self._declared:
            raise ValueError(
                f"{doubtful[0]} may be a decimal or thousands; save the file without thousands "
                "separators, or give the table decimal: comma or decimal: point"
            )
        for sign, pattern in _GROUPED.items():
            grouped = pattern.match(text)
            if grouped and (not doubtful or sign == self._declared):
                digits = grouped[0].replace("." if sign == "," else ",", "")
                return f"{digits}e0{text[grouped.end() :]}"
        return text


def _converted(value: float, spelling: str, unit: str) -> float:
    zero, one = _scale(spelling, unit)
    if (zero, one) == (0, 1):
        return value
    return round(zero + value * (one - zero), 10) if zero else float(f"{value * one:.13g}")


@lru_cache(maxsize=256)
def _scale(spelling: str, unit: str) -> tuple[float, float]:
    """A conversion found once, for all of a column's rows."""
    zero = convert(0, spelling, unit)
    return zero, zero + (convert(1e6, spelling, unit) - zero) / 1e6
