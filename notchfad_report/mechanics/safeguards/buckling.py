"""A screen for local buckling of a bent pipe. It is this project's own, and no design check."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.geometries.shared.cylinders import MeanRadius
from notchfad_report.mechanics.glossary import ElasticModulus, Moment, RequiredReserve, Thickness
from notchfad_report.mechanics.sources import OWN

STOCKY = 20
"""The R/t up to which a pipe is taken to reach its plastic moment."""

Compression = Annotated[Expr, Symbol("compressive_stress", "σ_c", "MPa", "non_negative")]
BucklingStress = Annotated[Expr, Symbol("buckling_stress", "σ_cr", "MPa", "non_negative")]


@equation("screen.compression", OWN)
def required_stress(
    reserve: RequiredReserve, moment: Moment, radius: MeanRadius, t: Thickness
) -> Compression:
    return reserve * moment / (PI * radius**2 * t)


@equation("screen.buckling", OWN)
def least_stress(modulus: ElasticModulus, radius: MeanRadius, t: Thickness) -> BucklingStress:
    """A fifth of a perfect shell's classical stress, since real shells are dented."""
    return 0.2 * 0.605 * modulus * t / radius
