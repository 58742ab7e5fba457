"""The ASME lower bound of a ferritic steel's toughness, indexed by RT_NDT."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, exp, minimum
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.glossary import MPA_SQRT_M, Temperature, Toughness, YieldStrength

ASME_XI = Source(
    "asme_xi", "ASME", "Boiler and Pressure Vessel Code", "Section XI", "implementations"
)

NilDuctility = Annotated[Expr, Symbol("rt_ndt", "RT_NDT", "°C", "any")]
OnTheCurve = Annotated[Expr, Symbol("asme_toughness", "K_Ic", MPA_SQRT_M)]

CAP = 110
"""The lower of the two in use. The other, 220, needs evidence of a high upper shelf."""
SPAN = 100
"""In °C. So far on each side of RT_NDT, the curve is on its floor or at its cap."""


@equation("asme.lower_bound", ASME_XI)
def lower_bound(t: Temperature, rt_ndt: NilDuctility) -> OnTheCurve:
    return 36.5 + 22.783 * exp(0.036 * (t - rt_ndt))


@equation("asme.cap", ASME_XI)
def capped(k: OnTheCurve) -> Toughness:
    return minimum(k, CAP)


@condition("asme_strong_steel", "reservation")
def is_a_vessel_steel(yield_strength: YieldStrength) -> Expr:
    return yield_strength <= 620


@condition("asme_lower_shelf", "reservation")
def is_above_the_floor(t: Temperature, rt_ndt: NilDuctility) -> Expr:
    """The curve never falls under 36.5, where the Master Curve's 5 % bound goes down to 25."""
    return t - rt_ndt >= -75


def toughness(t: Value, rt_ndt: Value, yield_strength: Value) -> Value:
    is_a_vessel_steel(yield_strength)
    is_above_the_floor(t, rt_ndt)
    return capped(lower_bound(t, rt_ndt))
