"""Semi-elliptical surface flaws after Newman and Raju, and what embedded flaws share with them."""

from typing import Annotated

from notchfad_report.equations.conditions import condition, inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, cos, piecewise, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields
from notchfad_report.mechanics.geometries.shared.geometry import Advance, Given
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    Depth,
    FrontLength,
    Length,
    Ligament,
    ShapeFactor,
    Thickness,
    Width,
)
from notchfad_report.mechanics.sources import NEWMAN_RAJU, OWN, WILLOUGHBY_DAVEY
from notchfad_report.record.sketch import Element, Shape

HalfLength = Annotated[Expr, Symbol("surface_half_length", "c", "mm")]
Aspect = Annotated[Expr, Symbol("aspect_ratio", "r_a")]
InverseAspect = Annotated[Expr, Symbol("inverse_aspect", "q")]
Penetration = Annotated[Expr, Symbol("penetration", "y")]
Phi = Annotated[Expr, Symbol("elliptic_integral", "Φ")]
M1 = Annotated[Expr, Symbol("fit_term", "M_1", "", "any")]
M2 = Annotated[Expr, Symbol("fit_term", "M_2", "", "any")]
M3 = Annotated[Expr, Symbol("fit_term", "M_3", "", "any")]
G1 = Annotated[Expr, Symbol("fit_term", "G_1", "", "any")]
G2 = Annotated[Expr, Symbol("fit_term", "G_2", "", "any")]
BaseFactor = Annotated[Expr, Symbol("base_factor", "M_0")]
Magnification = Annotated[Expr, Symbol("magnification", "M_m")]
BendingShare = Annotated[Expr, Symbol("bending_share", "H", "", "any")]
Correction = Annotated[Expr, Symbol("width_correction", "f_w")]
LostArea = Annotated[Expr, Symbol("lost_area", "α_s")]

DEEPEST, SURFACE = "A", "C"
SURFACE_FLAW = (fields.DEPTH.like("6 mm"), fields.LENGTH.like("30 mm"))
ADVANCES = Advance("depth", 1, (DEEPEST,)), Advance("length", 2, (SURFACE,))


@inequality
def within_wall(depth: Depth, thickness: Thickness) -> Expr:
    return depth < thickness


@equation("flaw.half_length", OWN)
def half_length(length: Length) -> HalfLength:
    return length / 2


@equation("flaw.aspect", OWN)
def aspect(a: Depth, c: HalfLength) -> Aspect:
    return a / c


@equation("flaw.inverse_aspect", OWN)
def inverse_aspect(r: Aspect) -> InverseAspect:
    return 1 / r


@equation("flaw.penetration", OWN)
def penetration(a: Depth, thickness: Thickness) -> Penetration:
    return a / thickness


@equation("flaw.ligament", OWN)
def ligament(thickness: Thickness, a: Depth) -> Ligament:
    return thickness - a


@equation("flaw.front_length", OWN)
def half_ellipse(a: Depth, c: HalfLength) -> FrontLength:
    """Ramanujan's approximation."""
    return PI / 2 * (3 * (a + c) - sqrt((3 * a + c) * (a + 3 * c)))


def by_aspect(r: Expr, wide: Expr | float, deep: Expr | float) -> Expr:
    return piecewise((r <= 1, wide), (r > 1, deep))


@equation("flaw.elliptic_integral", NEWMAN_RAJU, valid=lambda r: (r <= 2,))
def elliptic_integral(r: Aspect, q: InverseAspect) -> Phi:
    return by_aspect(r, *(sqrt(1 + 1.464 * ratio**1.65) for ratio in (r, q)))


@equation("surface.m1", NEWMAN_RAJU)
def m1(r: Aspect, q: InverseAspect) -> M1:
    return by_aspect(r, 1.13 - 0.09 * r, sqrt(q) * (1 + 0.04 * q))


@equation("surface.m2", NEWMAN_RAJU)
def m2(r: Aspect, q: InverseAspect) -> M2:
    return by_aspect(r, -0.54 + 0.89 / (0.2 + r), 0.2 * q**4)


@equation("surface.m3", NEWMAN_RAJU)
def m3(r: Aspect, q: InverseAspect) -> M3:
    return by_aspect(r, 0.5 - 1 / (0.65 + r) + 14 * (1 - r) ** 24, -0.11 * q**4)


@equation("flaw.base_factor", NEWMAN_RAJU, valid=lambda y, r: (y < 1.25 * (r + 0.6),))
def base_factor(m1: M1, m2: M2, m3: M3, y: Penetration, phi: Phi, r: Aspect) -> BaseFactor:
    return (m1 + m2 * y**2 + m3 * y**4) / phi


@equation("flaw.deepest", NEWMAN_RAJU)
def at_deepest(base: BaseFactor, r: Aspect, q: InverseAspect) -> Magnification:
    return by_aspect(r, base, base * sqrt(q))


@equation("surface.at_surface", NEWMAN_RAJU)
def at_surface(base: BaseFactor, y: Penetration, r: Aspect, q: InverseAspect) -> Magnification:
    return by_aspect(r, base * (1.1 + 0.35 * y**2) * sqrt(r), base * (1.1 + 0.35 * q * y**2))


@equation("surface.g1", NEWMAN_RAJU)
def g1(r: Aspect, q: InverseAspect) -> G1:
    return by_aspect(r, -1.22 - 0.12 * r, -2.11 + 0.77 * q)


@equation("surface.g2", NEWMAN_RAJU)
def g2(r: Aspect, q: InverseAspect) -> G2:
    return by_aspect(
        r, 0.55 - 1.05 * r**0.75 + 0.47 * r**1.5, 0.55 - 0.72 * q**0.75 + 0.14 * q**1.5
    )


@equation("surface.bending_at_deepest", NEWMAN_RAJU)
def bending_at_deepest(g1: G1, g2: G2, y: Penetration) -> BendingShare:
    return 1 + g1 * y + g2 * y**2


@equation("surface.bending_at_surface", NEWMAN_RAJU)
def bending_at_surface(y: Penetration, r: Aspect, q: InverseAspect) -> BendingShare:
    deep = 1 - (0.04 + 0.41 * q) * y + (0.55 - 1.93 * q**0.75 + 1.38 * q**1.5) * y**2
    return by_aspect(r, 1 - 0.34 * y - 0.11 * r * y, deep)


@equation("flaw.width_correction", NEWMAN_RAJU, valid=lambda c, width: (2 * c / width <= 0.8,))
def width_correction(c: HalfLength, y: Penetration, width: Width) -> Correction:
    return cos(PI * c * sqrt(y) / width) ** -0.5


@equation("flaw.shape_factor", NEWMAN_RAJU)
def corrected(correction: Correction, magnification: Magnification) -> ShapeFactor:
    return correction * magnification


@equation("flaw.bending_factor", NEWMAN_RAJU)
def bending_factor(share: BendingShare, shape: ShapeFactor) -> BendingFactor:
    return share * shape


def lost_in_a_wide_wall(y: Expr, thickness: Expr, c: Expr) -> Expr:
    return y / (1 + thickness / c)


@equation("flaw.lost_area", WILLOUGHBY_DAVEY)
def lost_area(y: Penetration, thickness: Thickness, c: HalfLength, width: Width) -> LostArea:
    room = 2 * (c + thickness)
    return piecewise(
        (width >= room, lost_in_a_wide_wall(y, thickness, c)), (width < room, y * (2 * c / width))
    )


@condition("deep_surface_flaw", "note")
def is_moderately_deep(y: Penetration) -> Expr:
    return y <= 0.8


def surface_front(given: Given) -> Value:
    return half_ellipse(given.depth, half_length(given.length))


def wall_section(given: Given, left: float, width: float, on_top: bool = True) -> list[Element]:
    """A section in the plane of a surface flaw and one across it, through a wall 22 units thick."""
    middle, reach = left + width / 2, width / 4
    face, inwards = (22, -1) if on_top else (0, 1)
    depth = 22 * draw.visible(given.depth / given.thickness)
    front = draw.arc((middle, face), (reach, inwards * depth), 0, 180)
    bottom, top = sorted([face, face + inwards * depth])
    return [
        draw.block(left, 0, left + width, 22),
        Shape(kind="void", points=(*front, front[0])),
        draw.dimension(
            "defect.length", (middle - reach, face), (middle + reach, face), -4 * inwards
        ),
        draw.dimension("defect.depth", (middle, bottom), (middle, top), width / 2 + 3),
        draw.dimension("component.thickness", (left + width, 0), (left + width, 22), -4),
        *draw.section_across(left + width + 12, 22, face, face + inwards * depth),
    ]
