"""Flaws with no ends in a cylinder: an axial one, and one that goes all round."""

from typing import Annotated, Literal

import numpy as np

from notchfad_report.equations.definition import Procedure, equation
from notchfad_report.equations.expression import PI, Expr, Floats, constant
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, select
from notchfad_report.mechanics.geometries.shared import cylinders, fronts
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.cylinder_tables import long_flaws
from notchfad_report.mechanics.geometries.shared.elliptical import Penetration
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.geometries.shared.surface_flaw import Endless, LinearFactor
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    Depth,
    FrontLength,
    ShapeFactor,
    Thickness,
)
from notchfad_report.mechanics.numerics.published_tables import Nodes, held_table
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.sketch import Element

API_579 = Source(
    "api_579",
    "American Petroleum Institute, ASME",
    "Fitness-For-Service",
    "API 579-1/ASME FFS-1",
    "implementations",
)

Direction = Literal["axial", "circumferential"]

_FINE = np.linspace(0, cylinders.DEEPEST_TABULATED, 33)
_PUBLISHED = {
    ("axial", "internal"): long_flaws.AXIAL_INTERNAL,
    ("axial", "external"): long_flaws.AXIAL_EXTERNAL,
    ("circumferential", "internal"): long_flaws.CIRCUMFERENTIAL_INTERNAL,
    ("circumferential", "external"): long_flaws.CIRCUMFERENTIAL_EXTERNAL,
}


def _refined(row: Floats) -> Floats:
    """Straight lines between the published depths would be up to 26 % high."""
    return np.asarray(1 / np.polyval(np.polyfit(long_flaws.DEPTHS, 1 / row, 4), _FINE))


def _tables(suffix: str, gives: object, term: int) -> dict[tuple[str, str], Procedure]:
    return {
        (direction, side): held_table(
            f"endless.{direction}_{side}{suffix}",
            API_579,
            gives,
            (Nodes(long_flaws.BORES[direction], logarithmic=True), Nodes(_FINE.tolist())),
            [_refined(row) for row in rows[:, term]],
        )
        for (direction, side), rows in _PUBLISHED.items()
    }


UNIFORM, LINEAR = _tables("", Endless, 0), _tables("_linear", LinearFactor, 1)

Deepened = Annotated[Expr, Symbol("deepened_factor", "Y_d")]
DeepenedLinear = Annotated[Expr, Symbol("deepened_linear_factor", "Y_lin,d")]


@equation("endless.deepened", OWN)
def deepened(shape: Endless, y: Penetration) -> Deepened:
    """Beyond the table it grows as a plate's does, with its ligament to the power of −3/2."""
    return shape * ((1 - constant(cylinders.DEEPEST_TABULATED)) / (1 - y)) ** 1.5


deepened_linear = deepened.restated("endless.deepened_linear", OWN, DeepenedLinear).taking(
    shape=LinearFactor
)


@equation("cylinder.bending_factor", OWN)
def bending_factor(shape: ShapeFactor, linear: LinearFactor, y: Penetration) -> BendingFactor:
    """Wall bending is a uniform stress, less one that rises as 2·x/B."""
    return shape - 2 * y * linear


@equation(
    "cylinder.long_flaw_penetration",
    OWN,
    valid=lambda a, t: (a / t <= cylinders.DEEPEST_TABULATED,),
)
def penetration(a: Depth, t: Thickness) -> Penetration:
    return a / t


def uniform(direction: Direction, given: Given, bore: Value, y: Value) -> Value:
    shape = UNIFORM[direction, given.side](bore, y)
    return select(cylinders.is_beyond_the_tables(y), lambda: deepened(shape, y), lambda: shape)


def place(direction: Direction, given: Given, y: Value) -> fronts.Place:
    bore = cylinders.tabulated_bore(given)
    shape = uniform(direction, given, bore, y)

    def linear() -> Value:
        held = LINEAR[direction, given.side](bore, y)
        is_beyond = cylinders.is_beyond_the_tables(y)
        return select(is_beyond, lambda: deepened_linear(held, y), lambda: held)

    return fronts.Place(lambda: shape, lambda: bending_factor(shape, linear(), y), linear=linear)


@equation("cylinder.circumference", OWN)
def round_the_surface(radius: cylinders.MeanRadius) -> FrontLength:
    return 2 * PI * radius


def circumference(given: Given) -> Value:
    """The front of a flaw all round. An axial flaw's length is not given, and is taken as this."""
    return round_the_surface(cylinders.flawed_radius(given))


def wall_section(given: Given) -> list[Element]:
    """A section across the flaw, through a wall 22 units thick with its outer surface on top."""
    depth = 22 * draw.visible(given.depth / given.thickness)
    face, inwards = (22, -1) if given.side == "external" else (0, 1)
    mouth, tip = (44, face), (44, face + inwards * depth)
    return [
        draw.block(10, 0, 56, 22),
        draw.notch(mouth, tip),
        draw.dimension("defect.depth", mouth, tip, 6 * inwards),
        draw.dimension("component.thickness", (56, 0), (56, 22), -13),
        draw.leader("defect.root_radius", (52, face - 5 * inwards), tip),
    ]


def drawn_radii(given: Given) -> tuple[float, float]:
    """Between which the flaw lies in the end view."""
    outwards = 1 if given.side == "external" else -1
    return cylinders.SKETCH_RADIUS, cylinders.SKETCH_RADIUS + outwards * cylinders.SKETCH_WALL / 2
