"""A table's cells as numbers. The file as a whole says whether a comma is a decimal sign."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from notchfad_report.case.reading.field_types import refuse_impossible
from notchfad_report.case.reading.numerals import FRACTION, decimal_sign_shown, split_number
from notchfad_report.case.reading.units import convert
from notchfad_report.case.tables.grids import Cell, Uncalculated, WithUnit, as_text
from notchfad_report.equations.symbols import Symbol
from notchfad_report.messages import msg

NO_STORED_VALUE = msg(
    "is a formula with no stored value; open the workbook in Excel or LibreOffice, and save it"
)
CHAINAGE = re.compile(r"(?i)([pk]{2} ?)?\d+ ?\+ ?\d{2,3}([.,]\d+)?(?!\d)")
_BLANKS = {"", "-", "--", "–", "—", "n/a", "na", "n.a.", "n/d", "nan", "null", "#n/a", "#n/d"}
_GROUPED = {
    ",": re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?(?![\d.,eE])"),
    ".": re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?(?![\d.,eE])"),
}
_THREE_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])")
_NUMBER = re.compile(r"[-+−]?[.,]*\d[\d.,]*([eE][-+]?\d+)?")
_AMOUNT = re.compile(r"'?[<>≤≥~±]? ?[-+−]?[.,]?\d[\d., ]*([eE][-+]?\d+)?(?![\d:/-])")


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_NUMBER.fullmatch(cell) or FRACTION.fullmatch(cell))


def is_amount(cell: Cell) -> bool:
    """A number, perhaps with a unit, or a formula that may give one."""
    return isinstance(cell, float | Uncalculated) or bool(
        _AMOUNT.match(cell) or FRACTION.match(cell)
    )


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.casefold() in _BLANKS


class Numbers:
    def __init__(self, cells: Iterable[Cell], declared: str | None, usual: str | None) -> None:
        """`usual` is the decimal sign to go by where no cell shows one."""
        self._declared = declared
        texts = {cell for cell in cells if isinstance(cell, str)}
        shown = set(map(decimal_sign_shown, texts)) - {None} or {usual}
        self._sign = declared or (shown.pop() if len(shown) == 1 else None)

    def split(self, cell: Cell, unit: str) -> tuple[float, str]:
        """A cell's number, or NaN, and its unit. Raises ValueError, worded for the user."""
        if isinstance(cell, float):
            value, _ = split_number(repr(float(cell)) + "e0" * ("e" not in repr(cell)))
            return value, cell.unit if isinstance(cell, WithUnit) else unit
        if isinstance(cell, Uncalculated):
            raise ValueError(NO_STORED_VALUE)
        if is_blank(cell):
            return math.nan, unit
        return split_number(self._unambiguous(cell.lstrip("'")), unit=unit)

    def read(self, cell: Cell, unit: str, symbol: Symbol) -> float:
        """In the symbol's unit."""
        value, unit = self.split(cell, unit)
        if math.isnan(value):
            return value
        converted = _converted(value, unit, symbol.unit)
        refuse_impossible(converted, symbol, as_text(cell))
        return converted

    def _unambiguous(self, text: str) -> str:
        doubtful = _THREE_DECIMALS.match(text)
        if doubtful and doubtful[1] == self._sign:
            return f"{doubtful[0]}0{text[doubtful.end() :]}"
        if doubtful and not self._declared:
            raise ValueError(
                msg(
                    "{doubtful} may be a decimal or thousands; save the file without thousands"
                    " separators, or give the table decimal: comma or decimal: point",
                    doubtful=doubtful[0],
                )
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
