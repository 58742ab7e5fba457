"""Credit for a U-notch's root radius, by the Theory of Critical Distances."""

from typing import Annotated, Any

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, m_to_mm, maximum, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import remark
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    CriticalDistance,
    Depth,
    InherentStrength,
    Ligament,
    MeanToughness,
    NotchFactor,
    NotchToughness,
    RootRadius,
    Temperature,
    Toughness,
)
from notchfad_report.mechanics.sources import (
    LOW_CONSTRAINT,
    NOTCH_MASTER_CURVE,
    NOTCH_PROCEDURE,
    OWN,
)
from notchfad_report.mechanics.toughness.lower_bounds import SCATTER_ALLOWANCE, assumed_lower_bound

Constant = Annotated[Expr, Symbol("distance_constant", "c_0", "mm", "any")]
Slope = Annotated[Expr, Symbol("distance_slope", "c_1", "mm", "any")]
Curvature = Annotated[Expr, Symbol("distance_curvature", "c_2", "mm", "any")]
Coldest = Annotated[Expr, Symbol("fit_coldest", "T_min", "°C", "any")]
Warmest = Annotated[Expr, Symbol("fit_warmest", "T_max", "°C", "any")]
DistanceTemperature = Annotated[Expr, Symbol("distance_temperature", "T_L", "°C", "any")]
LargestRadius = Annotated[Expr, Symbol("largest_radius", "ρ_max", "mm")]
LeastDistance = Annotated[Expr, Symbol("least_distance", "L_min", "mm")]
HeldDistance = Annotated[Expr, Symbol("held_distance", "L_T", "mm")]
EnvelopeToughness = Annotated[Expr, Symbol("envelope_toughness", "K_env^N", MPA_SQRT_M)]

ENVELOPE_M = 20

# The largest root radius, in mm, of each family among the procedure's 232 validation tests.
TESTED_RADII = {"ferritic_steel": 2.0, "aluminium": 2.0, "pmma": 2.5, "rock": 10.0}


@equation("notch.critical_distance", NOTCH_PROCEDURE.eq("3"))
def critical_distance(mean: MeanToughness, strength: InherentStrength) -> CriticalDistance:
    """Takes the mean toughness: a lower bound would shorten L and so inflate the credit."""
    return m_to_mm(1 / PI * (mean / strength) ** 2)


def _within_the_fit(t: Expr, coldest: Expr, warmest: Expr) -> tuple[Expr, ...]:
    return t >= coldest, t <= warmest


@equation("notch.distance_linear", NOTCH_MASTER_CURVE, valid=_within_the_fit)
def linear_distance(
    c0: Constant, c1: Slope, t: Temperature, coldest: Coldest, warmest: Warmest
) -> CriticalDistance:
    return c0 + c1 * t


@equation("notch.distance_quadratic", NOTCH_MASTER_CURVE, valid=_within_the_fit)
def quadratic_distance(
    c0: Constant, c1: Slope, c2: Curvature, t: Temperature, coldest: Coldest, warmest: Warmest
) -> CriticalDistance:
    return c0 + c1 * t + c2 * t**2


@equation("notch.distance_held", OWN)
def no_less_than_measured(fitted: CriticalDistance, least: LeastDistance) -> HeldDistance:
    """A fitted curve may dip between the temperatures that were tested."""
    return maximum(fitted, least)


def notch_effect(rho: Expr, distance: Expr, coefficient: Expr | float) -> Expr:
    return sqrt(1 + rho / (coefficient * distance))


@equation("notch.line_method", NOTCH_PROCEDURE.eq("8"))
def line_method(k_mat: Toughness, rho: RootRadius, distance: CriticalDistance) -> NotchToughness:
    return k_mat * notch_effect(rho, distance, 4)


@equation("notch.envelope", NOTCH_PROCEDURE.eq("12"))
def envelope(mean: MeanToughness, rho: RootRadius, distance: CriticalDistance) -> EnvelopeToughness:
    """The lower envelope of the tests. Takes the mean, as its first factor holds the scatter."""
    return SCATTER_ALLOWANCE * mean * notch_effect(rho, distance, ENVELOPE_M)


crack_envelope = assumed_lower_bound.restated(
    "notch.crack_envelope", NOTCH_PROCEDURE.eq("12"), gives=EnvelopeToughness
)


@equation("notch.factor", LOW_CONSTRAINT.eq("4.8"))
def notch_factor(apparent: NotchToughness, k_mat: Toughness) -> NotchFactor:
    return apparent / k_mat


@condition("notch_not_slender", "reservation")
def is_slender(rho: RootRadius, depth: Depth) -> Expr:
    """The Creager–Paris stress field, behind every notch model here, is for slender notches."""
    return rho <= depth


@condition("short_ligament", "reservation")
def fits_the_ligament(distance: CriticalDistance, ligament: Ligament) -> Expr:
    return 2 * distance <= ligament


def check_against_tests(family: str, rho: Any) -> None:
    tested = family in TESTED_RADII
    remark("untested_family", "reservation", passed=tested, value=family, limit=(*TESTED_RADII,))
    if tested:
        limit = TESTED_RADII[family]
        remark(
            "untested_radius", "reservation", passed=rho <= limit, value=rho, limit=limit, unit="mm"
        )
    if family == "ferritic_steel":
        remark("steels_tested_cold", "note")
