"""A plate's shape factors for a uniform and a linear stress, which fix its weight functions."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, maximum, minimum, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.geometries.shared import elliptical
from notchfad_report.mechanics.geometries.shared.elliptical import Aspect, Correction, Penetration
from notchfad_report.mechanics.geometries.shared.geometry import Given, relative_depth
from notchfad_report.mechanics.glossary import KnownError, RelativeSize, ShapeFactor
from notchfad_report.mechanics.sources import OWN
from notchfad_report.mechanics.stresses.weight_functions import Linear, Uniform

WANG_LAMBERT = Source(
    "wang_lambert", "Wang, Lambert", "", "Eng. Fract. Mech. 51 (1995) 517", "implementations"
)
EDGE_FITS = Source(
    "edge_weight_fits",
    "notchfad_report",
    "Fits to finite elements of an edge crack",
    "",
    "own",
)

HeldAspect = Annotated[Expr, Symbol("held_aspect", "r_1")]
UnderUniform = Annotated[Expr, Symbol("uniform_reference", "F_0")]
UnderFalling = Annotated[Expr, Symbol("falling_reference", "F_1")]


def _polynomial(x: Expr, first: float, *others: float) -> Expr:
    total: Expr | float = first
    for power, term in enumerate(others, 1):
        part = abs(term) * (x**power if power > 1 else x)
        total = total + part if term > 0 else total - part
    assert isinstance(total, Expr)
    return total


@equation("weights.edge_uniform", EDGE_FITS, valid=lambda x: (x <= 0.8,))
def edge_uniform(x: RelativeSize) -> Uniform:
    return _polynomial(x, 1.1205, -1.5531, 6.031, -11.2289, 10.9213, -4.2519) / (1 - x) ** 1.5


@equation("weights.edge_linear", EDGE_FITS)
def edge_linear(x: RelativeSize) -> Linear:
    return _polynomial(x, 0.6823, -0.9682, 2.4713, -4.5537, 4.3958, -1.6837) / (1 - x) ** 1.5


def of_an_edge_crack(given: Given, mark: str) -> tuple[Value, Value]:
    x = relative_depth(given.depth, given.width)
    return edge_uniform(x), edge_linear(x)


@equation("weights.held_aspect", OWN)
def held_aspect(r: Aspect) -> HeldAspect:
    """A flaw deeper than a semicircle is lengthened to one."""
    return minimum(r, 1)


@equation("weights.deepest_uniform", WANG_LAMBERT, valid=lambda r, y: (r >= 0.05, y <= 0.8))
def deepest_uniform(r: HeldAspect, y: Penetration) -> UnderUniform:
    return (
        _polynomial(r, 1.0929, 0.2581, -0.7703, 0.4394)
        + (_polynomial(r, 0.456, -3.045, 2.007) + 1 / (0.147 + r**0.688)) * y**2
        + (0.995 - 1 / (0.027 + r) + 22 * (1 - r) ** 9.953) * y**4
        + (1 / (0.014 + r) - 1.459 - 24.211 * (1 - r) ** 8.071) * y**6
    )


@equation("weights.deepest_falling", WANG_LAMBERT)
def deepest_falling(r: HeldAspect, y: Penetration) -> UnderFalling:
    return (
        _polynomial(r, 0.4537, 0.1231, -0.7412, 0.46)
        + (_polynomial(r, -1.652, 1.665, -0.534) + 1 / (0.198 + r**0.846)) * y**2
        + (3.418 - 3.126 * r - 1 / (0.041 + r) + 17.259 * (1 - r) ** 9.286) * y**4
        + (3.643 * r - 4.228 + 1 / (0.02 + r) - 21.924 * (1 - r) ** 9.203) * y**6
    )


@equation("weights.surface_uniform", WANG_LAMBERT)
def surface_uniform(r: HeldAspect, y: Penetration) -> UnderUniform:
    return sqrt(r) * (
        _polynomial(r, 1.2972, -0.1548, -0.0185)
        + _polynomial(r, 1.5083, -1.3219, 0.5128) * y**2
        + (0.879 / (0.157 + r) - 1.101) * y**4
    )


@equation("weights.surface_falling", WANG_LAMBERT)
def surface_falling(r: HeldAspect, y: Penetration) -> UnderFalling:
    return sqrt(r) * (
        _polynomial(r, 1.2687, -1.0642, 1.4646, -0.725)
        + _polynomial(r, 1.1207, -1.2289, 0.5876) * y**2
        + (0.19 - 0.608 * r + 0.199 / (0.035 + r)) * y**4
    )


@equation("weights.uniform", WANG_LAMBERT)
def uniform(correction: Correction, whole: UnderUniform, r: HeldAspect) -> Uniform:
    return correction * whole / sqrt(1 + 1.464 * r**1.65)


@equation("weights.linear", WANG_LAMBERT)
def linear(
    correction: Correction, whole: UnderUniform, falling: UnderFalling, r: HeldAspect
) -> Linear:
    return correction * (whole - falling) / sqrt(1 + 1.464 * r**1.65)


def of_a_surface_flaw(given: Given, mark: str) -> tuple[Value, Value]:
    with marked("", alone=True):
        c = elliptical.half_length(given.length)
        y = elliptical.penetration(given.depth, given.thickness)
        r = held_aspect(elliptical.aspect(given.depth, c))
        correction = elliptical.width_correction(c, y, given.width)
    at_surface = mark == elliptical.SURFACE
    whole = (surface_uniform if at_surface else deepest_uniform)(r, y)
    falling = (surface_falling if at_surface else deepest_falling)(r, y)
    return uniform(correction, whole, r), linear(correction, whole, falling, r)


@equation("weights.known_error", OWN)
def shortfall(shape: ShapeFactor, uniform: Uniform) -> KnownError:
    """How far the weight function is under the geometry's own solution, for a uniform stress."""
    return maximum(1, shape / uniform)
