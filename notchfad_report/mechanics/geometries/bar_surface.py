"""Round bar with a flaw on one side, under an axial force and a moment."""

from dataclasses import replace
from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries import edge_plate
from notchfad_report.mechanics.geometries.shared import bars, fronts, one_sided_flaw
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Geometry, Given
from notchfad_report.mechanics.glossary import BendingFactor, RelativeSize, ShapeFactor
from notchfad_report.mechanics.sources import OWN, TADA
from notchfad_report.record.sketch import Element

FORMAN = Source("forman_shivakumar", "Forman, Shivakumar", "", "1986", "implementations")

EdgeFactor = Annotated[Expr, Symbol("edge_crack_factor", "Y_e")]
EdgeBendingFactor = Annotated[Expr, Symbol("edge_crack_bending_factor", "Y_be")]
DeepestBendingFactor = Annotated[Expr, Symbol("deepest_bending_factor", "Y_bA")]

# A plate as wide as the bar loses more of its section to a straight front, and so bounds the bar.
straight_factor = edge_plate.shape_factor.restated("bar_surface.straight", TADA, EdgeFactor)
straight_bending_factor = replace(
    edge_plate.deep_bending_factor.restated(
        "bar_surface.straight_in_bending", TADA, EdgeBendingFactor
    ),
    # Tada's formula holds at any depth. The plate keeps it for where it has no closer one.
    ranges=straight_factor.ranges,
)


@equation("bar_surface.shape_factor", FORMAN)
def shape_factor(straight: EdgeFactor) -> ShapeFactor:
    return 1.84 / PI * straight


deepest_bending_factor = shape_factor.restated(
    "bar_surface.deepest_bending_factor", FORMAN, DeepestBendingFactor
).taking(straight=EdgeBendingFactor)


@equation("bar_surface.bending_factor", OWN)
def bending_factor(deepest: DeepestBendingFactor, x: RelativeSize) -> BendingFactor:
    """Raised to cover Shin and Cai's finite elements, where the front meets the surface."""
    return deepest * (1 + 0.4 * x)


def _place(given: Given, x: Value) -> fronts.Place:
    if given.front == "straight":
        return fronts.Place(lambda: straight_factor(x), lambda: straight_bending_factor(x))
    return fronts.Place(
        lambda: shape_factor(straight_factor(x)),
        lambda: bending_factor(deepest_bending_factor(straight_bending_factor(x)), x),
    )


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    bars.state_what_is_left_out()
    x = one_sided_flaw.relative_depth(given.depth, given.diameter)
    return one_sided_flaw.driving_force(given, collapse, x, _place(given, x))


def sketch(given: Given) -> list[Element]:
    return one_sided_flaw.sketch(given, draw.block(0, 0, bars.DRAWN_LENGTH, bars.DRAWN_DIAMETER))


GEOMETRY = Geometry(
    name="bar_surface",
    fields=one_sided_flaw.flaw_fields("60 mm", "6 mm", "300 kN", "2 kN*m"),
    solve=solve,
    sketch=sketch,
    sound_ratio=bars.sound_ratio,
    front_length=one_sided_flaw.front_length,
    at_least_one=(bars.FORCE_OR_MOMENT,),
    must_hold={"defect.depth": one_sided_flaw.within_diameter},
)
