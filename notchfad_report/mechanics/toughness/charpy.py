"""Estimates of a ferritic steel's toughness from Charpy tests."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import (
    Expr,
    constant,
    exp,
    ln,
    maximum,
    minimum,
    mm_to_m,
    sqrt,
)
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    FrontLength,
    Temperature,
    Thickness,
    YieldStrength,
)
from notchfad_report.mechanics.lines.epri import EffectiveModulus
from notchfad_report.mechanics.sources import BS_7910, OWN
from notchfad_report.mechanics.toughness.master_curve import (
    RATE,
    THRESHOLD,
    ReferenceTemperature,
    thickness_effect,
    weibull_scale,
    within_window,
)

ROLFE_NOVAK_BARSOM = Source("rolfe_novak_barsom", "Rolfe, Novak, Barsom", "", "", "implementations")

Energy = Annotated[Expr, Symbol("charpy_energy", "C_V", "J")]
T27 = Annotated[Expr, Symbol("t27j", "T_27J", "°C", "any")]
T40 = Annotated[Expr, Symbol("t40j", "T_40J", "°C", "any")]
Correlated = Annotated[Expr, Symbol("correlated_toughness", "K_CV", MPA_SQRT_M)]
CorrelatedLength = Annotated[Expr, Symbol("correlated_length", "B_CV", "mm")]
Estimate = Annotated[Expr, Symbol("estimated_toughness", "K_est", MPA_SQRT_M)]
TestTemperature = Annotated[Expr, Symbol("charpy_temperature", "T_CV", "°C", "any")]
ServiceEnergy = Annotated[Expr, Symbol("charpy_energy_in_service", "C_V,s", "J")]
Size = Annotated[Expr, Symbol("charpy_size", "B_sub", "mm")]
Shift = Annotated[Expr, Symbol("sub_size_shift", "ΔT_sub", "°C", "any")]
FullSizeTemperature = Annotated[Expr, Symbol("full_size_temperature", "T_10", "°C", "any")]
TearingJ = Annotated[Expr, Symbol("charpy_j", "J_CV", "kJ/m²")]
FromJ = Annotated[Expr, Symbol("charpy_toughness_from_j", "K_J", MPA_SQRT_M)]
FromStrength = Annotated[Expr, Symbol("charpy_toughness_from_strength", "K_RNB", MPA_SQRT_M)]

SMALLEST_SIZE, FULL_SIZE = 2.5, 10
# In J. It parts the two shelves, and is this project's own.
_IN_THE_TRANSITION = 40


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


@condition("charpy_beyond_lower_shelf", "reservation")
def may_be_lower_shelf(energy: Energy) -> Expr:
    return energy <= _IN_THE_TRANSITION


@condition("charpy_below_upper_shelf", "reservation")
def may_be_upper_shelf(energy: Energy) -> Expr:
    return energy >= _IN_THE_TRANSITION


@equation("charpy.sub_size_shift", BS_7910)
def sub_size_shift(size: Size) -> Shift:
    """A thin specimen stays ductile to a lower temperature than a full-size one."""
    return -51.4 * ln(2 * (size / FULL_SIZE) ** 0.25 - 1)


@equation("charpy.at_full_size", BS_7910)
def at_full_size(tested: TestTemperature, shift: Shift) -> FullSizeTemperature:
    return tested + shift


@equation("charpy.energy_in_service", OWN, valid=lambda t, tested: (t >= tested,))
def energy_in_service(energy: Energy, t: Temperature, tested: TestTemperature) -> ServiceEnergy:
    """The steel absorbs no less where it is warmer. A test shows nothing of colder service."""
    return energy


@equation("charpy.upper_shelf_j", BS_7910)
def upper_shelf_j(energy: Energy) -> TearingJ:
    """At 0.2 mm of ductile tearing."""
    return 0.53 * energy**1.28 * constant(0.2) ** (0.133 * energy**0.256)


@equation("charpy.upper_shelf_from_j", BS_7910)
def upper_shelf_from_j(j: TearingJ, modulus: EffectiveModulus) -> FromJ:
    return sqrt(mm_to_m(j) * modulus)


@equation(
    "charpy.rolfe_novak_barsom",
    ROLFE_NOVAK_BARSOM,
    valid=lambda energy, yield_strength: (energy / yield_strength > 0.0098,),
)
def rolfe_novak_barsom(energy: Energy, yield_strength: YieldStrength) -> FromStrength:
    return yield_strength * sqrt(0.6478 * (energy / yield_strength - 0.0098))


@equation("charpy.upper_shelf", OWN)
def upper_shelf(by_j: FromJ, by_strength: FromStrength) -> Estimate:
    return minimum(by_j, by_strength)
