"""Estimates of a ferritic steel's toughness from Charpy tests."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, constant, exp, ln, maximum, minimum, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    FrontLength,
    Temperature,
    Thickness,
    YieldStrength,
)
from notchfad_report.mechanics.sources import BS_7910, OWN
from notchfad_report.mechanics.toughness.master_curve import (
    RATE,
    THRESHOLD,
    ReferenceTemperature,
    thickness_effect,
    weibull_scale,
    within_window,
)

Energy = Annotated[Expr, Symbol("charpy_energy", "C_V", "J")]
T27 = Annotated[Expr, Symbol("t27j", "T_27J", "°C", "any")]
T40 = Annotated[Expr, Symbol("t40j", "T_40J", "°C", "any")]
Correlated = Annotated[Expr, Symbol("correlated_toughness", "K_CV", MPA_SQRT_M)]
CorrelatedLength = Annotated[Expr, Symbol("correlated_length", "B_CV", "mm")]
Estimate = Annotated[Expr, Symbol("estimated_toughness", "K_est", MPA_SQRT_M)]


@equation("charpy.lower_shelf", BS_7910, valid=lambda energy: (energy >= 3,))
def lower_shelf(energy: Energy, front: FrontLength) -> Correlated:
    """Below about 3 J the bracket turns negative, and a longer front would seem tougher."""
    return (12 * sqrt(energy) - THRESHOLD) * thickness_effect(front) + THRESHOLD


@equation("charpy.section", OWN)
def section_or_front(thickness: Thickness, front: FrontLength) -> CorrelatedLength:
    """The correlations are for the section's thickness, and give a short front no credit."""
    return maximum(thickness, front)


@equation("charpy.t0_from_27j", BS_7910)
def t0_from_27j(t27: T27) -> ReferenceTemperature:
    return t27 - 18


@equation("charpy.t0_from_40j", BS_7910)
def t0_from_40j(t40: T40) -> ReferenceTemperature:
    return t40 - 24


@equation("charpy.energy_at_t27", BS_7910)
def energy_at_t27() -> Energy:
    return constant(27)


@equation("charpy.energy_at_t40", BS_7910)
def energy_at_t40() -> Energy:
    return constant(40)


@equation("charpy.transition", BS_7910, valid=within_window)
def transition(t: Temperature, t0: ReferenceTemperature, front: FrontLength) -> Correlated:
    """The Master Curve at 5 %, with 25 °C allowed for the scatter of the correlation."""
    scale = weibull_scale(exp(RATE * (t - t0 - 25)))
    return THRESHOLD + scale * thickness_effect(front) * ln(1 / (1 - constant(0.05))) ** 0.25


@equation("charpy.cap", BS_7910)
def capped(correlated: Correlated, energy: Energy) -> Estimate:
    return minimum(correlated, 0.54 * energy + 55)


@condition("charpy_strong_steel", "note")
def cap_applies(yield_strength: YieldStrength) -> Expr:
    return yield_strength < 480
