"""The Master Curve of ferritic steels, and the Notch Master Curve."""

from typing import Annotated

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, exp, minimum
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, remark
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    FrontLength,
    LowerToughness,
    Temperature,
    YieldStrength,
)
from notchfad_report.mechanics.notch.u_notch import line_method
from notchfad_report.mechanics.sources import NOTCH_MASTER_CURVE, OWN

ReferenceTemperature = Annotated[Expr, Symbol("reference_temperature", "T_0", "°C", "any")]
HeldTemperature = Annotated[Expr, Symbol("held_temperature", "T_ef", "°C", "any")]
MedianToughness = Annotated[Expr, Symbol("median_toughness", "K_med", MPA_SQRT_M)]
UpperToughness = Annotated[Expr, Symbol("upper_toughness", "K_sup", MPA_SQRT_M)]
NotchLower = Annotated[Expr, Symbol("notch_lower", "K_95^N", MPA_SQRT_M)]
NotchMedian = Annotated[Expr, Symbol("notch_median", "K_med^N", MPA_SQRT_M)]
NotchUpper = Annotated[Expr, Symbol("notch_upper", "K_sup^N", MPA_SQRT_M)]

WINDOW = 50
THRESHOLD = 20
RATE = 0.019
DRAWN_FOR = 25
_SOFTEST, _STRONGEST = 275, 825


def within_window(t: Expr, t0: Expr) -> tuple[Expr, ...]:
    return t - t0 >= -WINDOW, t - t0 <= WINDOW


@equation("master_curve.held_temperature", OWN)
def held_temperature(t: Temperature, t0: ReferenceTemperature) -> HeldTemperature:
    """Past its window the curve rises on, and a steel on its upper shelf does not."""
    return minimum(t, t0 + WINDOW)


def held(t: Value, t0: Value) -> Value:
    """The temperature at which the curves are read. Within the window it leaves no step."""
    return held_temperature(t, t0) if np.any(number(t) - number(t0) > WINDOW) else t


def weibull_scale(rise: Expr) -> Expr:
    return 11 + 77 * rise


def thickness_effect(front: Expr) -> Expr:
    """The curves are drawn for a 25 mm front. A longer one holds more places to start cleavage."""
    return (DRAWN_FOR / front) ** 0.25


def _curve(shelf: float, rise: float, t: Expr, t0: Expr, front: Expr) -> Expr:
    return THRESHOLD + (shelf + rise * exp(RATE * (t - t0))) * thickness_effect(front)


@equation("master_curve.lower", NOTCH_MASTER_CURVE.eq("15"), valid=within_window)
def lower(t: Temperature, t0: ReferenceTemperature, front: FrontLength) -> LowerToughness:
    return _curve(5.2, 36.6, t, t0, front)


@equation("master_curve.median", NOTCH_MASTER_CURVE.eq("14"))
def median(t: Temperature, t0: ReferenceTemperature, front: FrontLength) -> MedianToughness:
    return _curve(10, 70, t, t0, front)


@equation("master_curve.upper", NOTCH_MASTER_CURVE.eq("13"))
def upper(t: Temperature, t0: ReferenceTemperature, front: FrontLength) -> UpperToughness:
    return _curve(14.5, 101.3, t, t0, front)


notch_lower = line_method.restated(
    "master_curve.notch_lower", NOTCH_MASTER_CURVE.eq("18"), NotchLower
).taking(k_mat=LowerToughness)
notch_median = line_method.restated(
    "master_curve.notch_median", NOTCH_MASTER_CURVE.eq("17"), NotchMedian
).taking(k_mat=MedianToughness)
notch_upper = line_method.restated(
    "master_curve.notch_upper", NOTCH_MASTER_CURVE.eq("16"), NotchUpper
).taking(k_mat=UpperToughness)


def bands(t: Value, t0: Value, front: Value) -> tuple[Value, ...]:
    """At 5, 50 and 95 % probability of failure."""
    return lower(t, t0, front), median(t, t0, front), upper(t, t0, front)


def notch_bands(cracked: tuple[Value, ...], rho: Value, distance: Value) -> tuple[Value, ...]:
    raised = zip((notch_lower, notch_median, notch_upper), cracked, strict=True)
    return tuple(formula(toughness, rho, distance) for formula, toughness in raised)


@condition("master_curve_soft_steel", "note")
def strong_enough(yield_strength: YieldStrength) -> Expr:
    return yield_strength >= _SOFTEST


@condition("master_curve_strong_steel", "note")
def soft_enough(yield_strength: YieldStrength) -> Expr:
    return yield_strength <= _STRONGEST


def check_steel(yield_strength: Value) -> None:
    strong_enough(yield_strength)
    soft_enough(yield_strength)


def remark_on_steel(yield_strength: float) -> None:
    """The same, for a strength that comes from a table's column and is no single operand."""
    if not _SOFTEST <= yield_strength <= _STRONGEST:
        check, limit = (
            (strong_enough, _SOFTEST) if yield_strength < _SOFTEST else (soft_enough, _STRONGEST)
        )
        remark(check.code, check.level, value=yield_strength, limit=limit, unit="MPa")
