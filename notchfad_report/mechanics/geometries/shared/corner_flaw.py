"""What quarter-elliptical flaws share. Their length is the c of the ellipse, along the face."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.geometries import surface_plate
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import elliptical, fields, plates
from notchfad_report.mechanics.geometries.shared.end_restraint import RESTRAINT
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.glossary import Depth, FrontLength, Length
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.sketch import Element, Shape

HalfEllipse = Annotated[Expr, Symbol("half_ellipse", "B_m", "mm")]

ADVANCES = elliptical.ADVANCES[0], elliptical.ADVANCES[1]._replace(tips=1)
DRAWN_WALL = 18


@equation("corner.aspect", OWN, valid=lambda a, length: (a / length >= 0.2, a / length <= 2))
def aspect(a: Depth, length: Length) -> elliptical.Aspect:
    return a / length


def aspects(given: Given) -> tuple[Value, Value]:
    r = aspect(given.depth, given.length)
    return r, elliptical.inverse_aspect.if_used(r)


two_quarters = elliptical.half_ellipse.restated("corner.two_quarters", OWN, HalfEllipse)


@equation("corner.front_length", OWN)
def quarter_ellipse(half: HalfEllipse) -> FrontLength:
    return half / 2


def front_length(given: Given) -> Value:
    return quarter_ellipse(two_quarters(given.depth, given.length))


def reference_stress(
    given: Given, y: Value, mirrored_width: Value, membrane: Value | None, bending: Value | None
) -> Value:
    """That of the surface flaw which it makes with its mirror image."""
    alpha = elliptical.lost_area(y, given.thickness, given.length, mirrored_width)
    is_pinned = given.get(RESTRAINT) != "restrained"
    factor = surface_plate.section_factor(alpha)
    return plates.ligament_stress(membrane, bending, alpha, factor, is_pinned)


def drawn_depth(given: Given) -> float:
    return DRAWN_WALL * max(draw.visible(given.depth / given.thickness), 0.25)


def in_section(given: Given, edge: float, reach: float) -> Shape:
    """At the top of an edge. It reaches to the left where `reach` is negative."""
    corner = edge, DRAWN_WALL
    front = draw.arc(corner, (reach, -drawn_depth(given)), 0, 90)
    return Shape(kind="void", points=(corner, *front, corner))


def labels(given: Given, edge: float, reach: float) -> list[Element]:
    """For a flaw that reaches to the right, in a section whose left end is at zero."""
    corner, depth = (edge, DRAWN_WALL), drawn_depth(given)
    return [
        draw.dimension(fields.LENGTH.path, corner, (edge + reach, DRAWN_WALL), 4),
        draw.dimension(fields.DEPTH.path, (edge, DRAWN_WALL - depth), corner, edge + 4),
    ]


def section(given: Given, width: float) -> list[Element]:
    """The wall in the flaw's plane, and a cut across the flaw."""
    return [
        draw.block(0, 0, width, DRAWN_WALL),
        draw.dimension(fields.THICKNESS.path, (width, 0), (width, DRAWN_WALL), -4),
        *draw.section_across(width + 14, DRAWN_WALL, DRAWN_WALL, DRAWN_WALL - drawn_depth(given)),
    ]
