"""K at the worse surface of a pipe's through-wall crack, from its average through the wall."""

from collections.abc import Callable
from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.definition import Equation, Procedure, equation
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.geometries.shared.cylinder_tables import nodes, pipe_radius
from notchfad_report.mechanics.geometries.shared.cylinders import OWN_MODEL
from notchfad_report.mechanics.geometries.shared.fronts import Place
from notchfad_report.mechanics.glossary import BendingFactor, ShapeFactor
from notchfad_report.mechanics.numerics.published_tables import Nodes, held_table
from notchfad_report.mechanics.sources import OWN

ZANG = Source(
    "zang",
    "W. Zang",
    "Stress Intensity Factor Solutions for Axial and Circumferential Through-Wall Cracks in "
    "Cylinders",
    "SINTAP/SAQ/02, 1997",
    "implementations",
)

TensionRatio = Annotated[Expr, Symbol("surface_over_average", "k_s")]
BendingRatio = Annotated[Expr, Symbol("surface_over_average_in_bending", "k_sb")]
AtSurface = Annotated[Expr, Symbol("worse_surface_factor", "Y_s")]
AtSurfaceInBending = Annotated[Expr, Symbol("worse_surface_bending_factor", "Y_sb")]
RadiusFactor = Annotated[Expr, Symbol("radius_factor", "k_ξ")]
RadiusFactorInBending = Annotated[Expr, Symbol("radius_factor_in_bending", "k_ξb")]
AtRadius = Annotated[Expr, Symbol("factor_at_radius", "Y_ξ")]
AtRadiusInBending = Annotated[Expr, Symbol("bending_factor_at_radius", "Y_ξb")]

ZAHOOR_RADII = 5, 20

# Zang's K at the worse surface over Zahoor's average, for each R/t and θ/π. His results start at
# 0.03; a vanishing crack is one in a plate, at the stress of the outer fibre.
_AXES = (
    Nodes((5.5, 10.5, 20.5), logarithmic=True),
    Nodes((0, 0.01, 0.03, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5)),
)
in_tension = held_table(
    "pipe.surface_over_average",
    ZANG,
    TensionRatio,
    _AXES,
    (
        (1, 1.084, 1.084, 1.078, 1.089, 1.075, 1.039, 1.037, 1.113, 1.186, 1.256, 1.33, 1.413),
        (1, 1.06, 1.06, 1.077, 1.094, 1.055, 1.041, 1.114, 1.171, 1.216, 1.253, 1.292, 1.34),
        (1, 1.057, 1.057, 1.082, 1.07, 1.018, 1.085, 1.118, 1.124, 1.124, 1.12, 1.126, 1.142),
    ),
)
in_bending = held_table(
    "pipe.surface_over_average_in_bending",
    ZANG,
    BendingRatio,
    _AXES,
    (
        (1.091, 1.161, 1.161, 1.147, 1.134, 1.095, 1.03, 1, 1.028, 1.11, 1.182, 1.266, 1.368),
        (1.048, 1.099, 1.099, 1.113, 1.117, 1.062, 1.012, 1.079, 1.131, 1.177, 1.22, 1.273, 1.343),
        (1.024, 1.081, 1.081, 1.107, 1.09, 1.017, 1.084, 1.116, 1.122, 1.126, 1.13, 1.151, 1.188),
    ),
)


@equation("pipe.worse_surface", OWN)
def at_surface(ratio: TensionRatio, average: ShapeFactor) -> AtSurface:
    return ratio * average


at_surface_in_bending = at_surface.restated(
    "pipe.worse_surface_bending", OWN, AtSurfaceInBending
).taking(ratio=BendingRatio, average=BendingFactor)


_RADIUS_AXES = Nodes(nodes.PIPE_SHARES), Nodes(nodes.PIPE_RADII, logarithmic=True)
for_radius = held_table(
    "pipe_radius.tension", OWN_MODEL, RadiusFactor, _RADIUS_AXES, pipe_radius.IN_TENSION
)
for_radius_in_bending = held_table(
    "pipe_radius.bending", OWN_MODEL, RadiusFactorInBending, _RADIUS_AXES, pipe_radius.IN_BENDING
)


@equation("pipe.at_radius", OWN)
def at_radius(factor: RadiusFactor, shape: AtSurface) -> AtRadius:
    return factor * shape


at_radius_in_bending = at_radius.restated(
    "pipe.at_radius_in_bending", OWN, AtRadiusInBending
).taking(factor=RadiusFactorInBending, shape=AtSurfaceInBending)


def is_within_zahoors(slenderness: Value) -> Any:
    ratio = number(slenderness)
    return np.logical_and(ratio >= ZAHOOR_RADII[0], ratio <= ZAHOOR_RADII[1])


def place(
    tension: Callable[[], Value], bending: Callable[[], Value], slenderness: Value, x: Value
) -> Place:
    """The averages are those of the nearest radius that Zahoor's formulas cover."""

    def carried(shape: Value, table: Procedure, product: Equation) -> Value:
        return select(
            is_within_zahoors(slenderness),
            lambda: shape,
            lambda: product(table(x, slenderness), shape),
        )

    def pulled() -> Value:
        return carried(at_surface(in_tension(slenderness, x), tension()), for_radius, at_radius)

    def bent() -> Value:
        shape = at_surface_in_bending(in_bending(slenderness, x), bending())
        return carried(shape, for_radius_in_bending, at_radius_in_bending)

    return Place(pulled, bent)
