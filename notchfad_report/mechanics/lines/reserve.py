"""The reserve factor: the smallest multiple of the primary load that reaches the failure line."""

import math
from collections.abc import Callable
from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.definition import procedure
from notchfad_report.equations.expression import Expr, Numeric
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import ReserveFactor
from notchfad_report.mechanics.numerics.crossings import first_crossing
from notchfad_report.mechanics.sources import OWN

CautiousReserve = Annotated[Expr, Symbol("cautious_reserve", "F_c", "", "non_negative")]

# Closer than this to the required factor is on the line, and a point on the line fails.
_ON_THE_LINE = 1e-9
_FAR_ABOVE_THE_LINE = 1e3
JUST_SHORT = 1 - 4 * np.finfo(float).eps


def last_multiple(k_i: Numeric, toughness: Numeric, lr: Numeric, cut_off: Numeric) -> Numeric:
    """The multiple of the load at which a search may stop."""
    with np.errstate(all="ignore"):
        return np.where(
            lr > 0, np.divide(cut_off, lr), _FAR_ABOVE_THE_LINE * np.divide(toughness, k_i)
        )


def _search(
    clearance: Callable[[Any], Any],
    k_i: float,
    toughness: float,
    lr: float,
    cut_off: float,
    required: float,
) -> float:
    """`clearance` gives the line's height less Kr at a multiple of the load."""
    last = float(last_multiple(k_i, toughness, lr, cut_off))
    if not math.isfinite(last):
        return math.nan
    # The line is tested just short of the cut-off, where it has not yet dropped to zero.
    crossing = first_crossing(clearance, 0, last * JUST_SHORT)
    return snapped(last if crossing is None else crossing, required)


def snapped(factor: float, required: float) -> float:
    return required if math.isclose(factor, required, rel_tol=_ON_THE_LINE) else factor


reserve_factor = procedure("reserve.search", OWN, gives=ReserveFactor)(_search)
cautious_reserve_factor = procedure("reserve.cautious", OWN, gives=CautiousReserve)(_search)


def is_inside(kr: float, height: float) -> bool:
    return kr < height * (1 - _ON_THE_LINE)


def reaches_cut_off(factor: float, lr: float, cut_off: float) -> bool:
    return factor * lr >= cut_off * (1 - 2 * _ON_THE_LINE)
