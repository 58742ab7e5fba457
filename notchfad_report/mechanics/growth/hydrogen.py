"""Fatigue growth of ferritic steel in gaseous hydrogen."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import (
    Expr,
    constant,
    exp,
    m_to_mm,
    maximum,
    minimum,
    piecewise,
    sqrt,
)
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import Temperature, TensileStrength
from notchfad_report.mechanics.growth.fatigue_laws import PER_CYCLE, Range, Rate, StressRatio
from notchfad_report.mechanics.sources import OWN

CODE_CASE = Source(
    "asme_2938", "ASME", "", "Code Case 2938, with the fugacity factor of HELPR", "implementations"
)

GasPressure = Annotated[Expr, Symbol("gas_pressure", "p_g", "MPa")]
Fraction = Annotated[Expr, Symbol("hydrogen_fraction", "x_H")]
Fugacity = Annotated[Expr, Symbol("fugacity_factor", "g_H", "", "non_negative")]
InAir = Annotated[Expr, Symbol("rate_in_air", "v_air", PER_CYCLE, "non_negative")]
Low = Annotated[Expr, Symbol("rate_at_low_range", "v_low", PER_CYCLE, "non_negative")]
High = Annotated[Expr, Symbol("rate_at_high_range", "v_high", PER_CYCLE, "non_negative")]

LEAST_EXPONENT = 3
HIGHEST_TESTED = 40.0
"""Of the greatest K, in MPa√m."""


@equation("hydrogen.pure", OWN)
def pure_gas() -> Fraction:
    return constant(1)


@equation("hydrogen.fugacity", CODE_CASE, valid=lambda p: (p <= 106,))
def fugacity_factor(x: Fraction, p: GasPressure, t: Temperature) -> Fugacity:
    return sqrt(x * p / 106 * exp(15.84 * (p - 106) / (8.314 * (t + 273.15))))


@equation("hydrogen.in_air", CODE_CASE)
def in_air(k: Range) -> InAir:
    return m_to_mm(6.89e-12 * k**LEAST_EXPONENT)


# A range of zero has R = 1, and no growth.
@equation("hydrogen.low", CODE_CASE)
def at_low_range(k: Range, r: StressRatio, g: Fugacity) -> Low:
    return piecewise(
        (r < 1, m_to_mm(3.5e-14 * g * (1 + 0.4286 * r) / (1 - r) * k**6.5)), (r >= 1, 0)
    )


@equation("hydrogen.high", CODE_CASE)
def at_high_range(k: Range, r: StressRatio) -> High:
    return piecewise((r < 1, m_to_mm(1.5e-11 * (1 + 2 * r) / (1 - r) * k**3.66)), (r >= 1, 0))


@equation("hydrogen.rate", CODE_CASE)
def rate(air: InAir, low: Low, high: High) -> Rate:
    return maximum(air, minimum(low, high))


@condition("hydrogen_strength", "reservation")
def is_not_too_strong(strength: TensileStrength) -> Expr:
    return strength <= 915
