"""Whether a fatigue crack starts at a notch, by the Theory of Critical Distances."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, m_to_mm, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import MPA_SQRT_M, Depth, RootRadius
from notchfad_report.mechanics.growth.fatigue_laws import Range
from notchfad_report.mechanics.sources import OWN

TAYLOR = Source("taylor", "D. Taylor", "", "1999", "closed_form")

FatigueLimit = Annotated[Expr, Symbol("fatigue_limit", "Δσ_0", "MPa")]
Threshold = Annotated[Expr, Symbol("long_crack_threshold", "ΔK_th", MPA_SQRT_M)]
Distance = Annotated[Expr, Symbol("fatigue_distance", "L_f", "mm")]
Endurance = Annotated[Expr, Symbol("notch_endurance", "ΔK_N", MPA_SQRT_M)]
WithNominal = Annotated[Expr, Symbol("range_with_nominal", "ΔK_n", MPA_SQRT_M, "non_negative")]


@equation("initiation.distance", TAYLOR)
def distance(threshold: Threshold, limit: FatigueLimit) -> Distance:
    return m_to_mm(1 / PI * (threshold / limit) ** 2)


@equation("initiation.endurance", TAYLOR)
def endurance(threshold: Threshold, rho: RootRadius, length: Distance) -> Endurance:
    return threshold * sqrt(1 + rho / (4 * length))


@equation("initiation.with_nominal", OWN)
def with_nominal_stress(k: Range, rho: RootRadius, length: Distance, a: Depth) -> WithNominal:
    """K alone leaves out the nominal stress, which counts at a shallow or a blunt notch."""
    return k * (1 + sqrt((rho + 4 * length) / (4 * a)))
