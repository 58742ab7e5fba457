"""Round bar with a groove or a crack all round it, under an axial force and a moment."""

from typing import Annotated

import numpy as np

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, constant
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked, number
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import bars, fields, fronts
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.bars import Diameter
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Geometry, Given
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    BendingStress,
    Depth,
    FrontLength,
    KnownError,
    Ligament,
    MembraneStress,
    ReferenceStress,
    ShapeFactor,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import OWN, TADA
from notchfad_report.record.sketch import Element, Shape

CoreRatio = Annotated[Expr, Symbol("core_ratio", "z_g")]

OPPOSITE = "op"


@inequality
def leaves_a_core(depth: Depth, diameter: Diameter) -> Expr:
    return 2 * depth < diameter


@equation("bar_groove.core_ratio", OWN)
def core_ratio(depth: Depth, diameter: Diameter) -> CoreRatio:
    return 1 - 2 * depth / diameter


@equation("bar_groove.shape_factor", TADA)
def shape_factor(z: CoreRatio) -> ShapeFactor:
    """Tada's factors are for the net stress. The power of z refers them to the gross stress."""
    return 0.5 * z**-1.5 * (1 + 0.5 * z + 0.375 * z**2 - 0.363 * z**3 + 0.731 * z**4)


@equation("bar_groove.bending_factor", TADA)
def bending_factor(z: CoreRatio) -> BendingFactor:
    series = 1 + 0.5 * z + 0.375 * z**2 + 0.313 * z**3 + 0.273 * z**4 + 0.537 * z**5
    return 0.375 * z**-2.5 * series


@equation("bar_groove.opposite_factor", OWN)
def opposite_factor(factor: BendingFactor) -> BendingFactor:
    return -factor


@equation("bar_groove.known_error", OWN)
def known_error() -> KnownError:
    """Axisymmetric finite elements are up to 3 % above the formula."""
    return constant(1.03)


@equation("bar_groove.reference_stress", OWN)
def reference_stress(
    membrane: MembraneStress, bending: BendingStress, z: CoreRatio
) -> ReferenceStress:
    """The core as a plain bar, with no credit for the groove's constraint."""
    return membrane / z**2 + bars.at_plastic_hinge(bending, z**3)


@equation("bar_groove.ligament", OWN)
def core_radius(diameter: Diameter, depth: Depth) -> Ligament:
    return diameter / 2 - depth


@equation("bar_groove.front_length", OWN)
def circumference(diameter: Diameter, depth: Depth) -> FrontLength:
    return PI * (diameter - 2 * depth)


def _places(given: Given, z: Value) -> list[fronts.Place]:
    """A negative secondary bending stress opens the side that the moment closes."""

    def in_tension() -> Value:
        with marked("", alone=True):
            return shape_factor(z)

    def in_bending() -> Value:
        with marked("", alone=True):
            return bending_factor(z)

    opened = fronts.Place(in_tension, in_bending)
    secondary = given.secondary_bending_stress
    if secondary is None or np.all(number(secondary) >= 0):
        return [opened]
    return [opened, fronts.Place(in_tension, lambda: opposite_factor(in_bending()), OPPOSITE)]


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    bars.state_what_is_left_out()
    stresses = bars.gross_stresses(given)
    z = core_ratio(given.depth, given.diameter)
    k_i, tips = fronts.intensities(_places(given, z), given.depth, given, *stresses)
    lr = stress_ratio(reference_stress(*bars.or_zero(*stresses), z), collapse.yield_strength)
    ligament = core_radius(given.diameter, given.depth)
    return DrivingForce(k_i, lr, given.depth, ligament, tips, known_error=known_error)


def sketch(given: Given) -> list[Element]:
    top, middle = bars.DRAWN_DIAMETER, bars.DRAWN_LENGTH / 2
    depth = top / 2 * max(draw.visible(2 * given.depth / given.diameter), 0.3)
    root = middle, top - depth
    return [
        draw.block(0, 0, bars.DRAWN_LENGTH, top),
        draw.notch((middle, top), root),
        draw.notch((middle, 0), (middle, depth)),
        *(
            Shape(kind="line", points=((flank, depth - 1), (flank, top - depth + 1)))
            for flank in (middle - draw.NOTCH_HALF_WIDTH, middle + draw.NOTCH_HALF_WIDTH)
        ),
        *bars.axis_and_loads(given),
        draw.dimension(fields.DEPTH.path, root, (middle, top), 5),
        draw.radius_leader(root, 5, depth + 6),
        draw.hole(bars.SECTION_CENTRE, top / 2),
        draw.roller(bars.SECTION_CENTRE, top / 2 - depth),
        bars.section_diameter(),
    ]


GEOMETRY = Geometry(
    name="bar_groove",
    fields=(
        bars.DIAMETER.like("60 mm"),
        fields.DEPTH.like("5 mm"),
        *bars.loads("300 kN", "2 kN*m"),
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    sound_ratio=bars.sound_ratio,
    front_length=lambda given: circumference(given.diameter, given.depth),
    at_least_one=(bars.FORCE_OR_MOMENT,),
    must_hold={"defect.depth": leaves_a_core},
)
