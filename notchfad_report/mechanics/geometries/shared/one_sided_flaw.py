"""A flaw on one side of a round bar or a bolt: the shape of its front, its Lr and its sketch."""

import math
from collections.abc import Callable
from typing import Annotated

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, arcsin, constant, maximum, sin, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, remark
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import bars, fields, fronts
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.bars import Diameter
from notchfad_report.mechanics.geometries.shared.end_restraint import RESTRAINT
from notchfad_report.mechanics.geometries.shared.geometry import Choice, DrivingForce, Field, Given
from notchfad_report.mechanics.glossary import (
    BendingStress,
    Depth,
    FrontLength,
    KnownError,
    Ligament,
    MembraneStress,
    ReferenceStress,
    RelativeSize,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.sketch import Element, Shape

ChordAngle = Annotated[Expr, Symbol("chord_angle", "θ_c", "", "any")]
TensionFactor = Annotated[Expr, Symbol("bar_tension_factor", "k_t")]
MomentShare = Annotated[Expr, Symbol("bar_moment_share", "χ_b")]

FRONT = Field("defect.front", Choice(("semicircular", "straight")), required=False)

OVER_A_SEMICIRCLE = PI / 1.84
"""The K of an edge crack in a plate, over that of a semicircular flaw as deep in a bar."""


def flaw_fields(diameter: str, depth: str, force: str, moment: str) -> tuple[Field, ...]:
    """Secondary bending is left out: where it closes the flaw, no factor is known to be safe."""
    return (
        bars.DIAMETER.like(diameter),
        RESTRAINT,
        fields.DEPTH.like(depth),
        FRONT,
        *bars.loads(force, moment),
        fields.SECONDARY_MEMBRANE,
    )


@inequality
def within_diameter(depth: Depth, diameter: Diameter) -> Expr:
    return depth < diameter


@equation("bar_flaw.relative_depth", OWN)
def relative_depth(depth: Depth, diameter: Diameter) -> RelativeSize:
    return depth / diameter


@equation("bar_flaw.ligament", OWN)
def ligament(diameter: Diameter, depth: Depth) -> Ligament:
    return diameter - depth


@equation("bar_flaw.semicircle", OWN)
def semicircle(depth: Depth) -> FrontLength:
    return PI * depth


@equation("bar_flaw.longest_front", OWN)
def longest_front(depth: Depth, diameter: Diameter) -> FrontLength:
    return maximum(PI * depth, 2 * sqrt(depth * (diameter - depth)))


def front_length(given: Given) -> Value:
    if given.front == "semicircular":
        return semicircle(given.depth)
    return longest_front(given.depth, given.diameter)


@equation("bar_flaw.error_at_the_surface", OWN)
def error_at_the_surface() -> KnownError:
    """Newman and Raju's shallow semicircle has 0.729 at the surface, and these fits 0.657."""
    return constant(1.11)


@equation("bar_flaw.error_if_straight", OWN)
def error_if_straight() -> KnownError:
    return OVER_A_SEMICIRCLE


def _known_error(given: Given) -> Callable[[], Value] | None:
    if given.front is None:
        remark("front_not_stated", "note")
        return error_if_straight
    return error_at_the_surface if given.front == "semicircular" else None


@equation("bar_flaw.chord_angle", OWN)
def chord_angle(x: RelativeSize) -> ChordAngle:
    return arcsin(1 - 2 * x)


@equation("bar_flaw.restrained_factor", OWN)
def restrained_factor(angle: ChordAngle) -> TensionFactor:
    return 2 * PI / (PI + 2 * angle + sin(2 * angle))


@equation("bar_flaw.pinned_factor", OWN, valid=lambda x: (x <= 0.4,))
def pinned_factor(angle: ChordAngle, x: RelativeSize) -> TensionFactor:
    """A lower bound, which leaves the flaw's mirror image unloaded to keep the force central."""
    return PI / (2 * angle + sin(2 * angle))


@equation("bar_flaw.moment_share", OWN, valid=lambda x: (x <= 0.5,))
def moment_share(x: RelativeSize) -> MomentShare:
    return 1.0002 - 3.9927 * x**1.5 + 5.8491 * x**2.5 - 2.855 * x**3


@equation("bar_flaw.reference_stress", OWN)
def reference_stress(
    factor: TensionFactor, membrane: MembraneStress, bending: BendingStress, share: MomentShare
) -> ReferenceStress:
    return factor * membrane + bars.at_plastic_hinge(bending, share)


def driving_force(given: Given, collapse: Collapse, x: Value, place: fronts.Place) -> DrivingForce:
    """For collapse the flaw has a straight front, whatever its own is."""
    membrane, bending = bars.gross_stresses(given)
    k_i, tips = fronts.intensities([place], given.depth, given, membrane, bending)
    angle = chord_angle(x)
    # With no force the factor multiplies nothing, and so the pinned one's range must not bind.
    is_pinned = given.restraint == "pinned" and membrane is not None
    factor = pinned_factor(angle, x) if is_pinned else restrained_factor(angle)
    stress = reference_stress(factor, *bars.or_zero(membrane, bending), moment_share(x))
    return DrivingForce(
        k_i,
        stress_ratio(stress, collapse.yield_strength),
        given.depth,
        ligament(given.diameter, given.depth),
        tips,
        known_error=_known_error(given),
    )


def _in_section(given: Given, depth: float) -> Shape:
    (across, up), radius = bars.SECTION_CENTRE, bars.DRAWN_DIAMETER / 2
    if given.front == "straight":
        half_angle = math.degrees(math.acos(1 - depth / radius))
        front: tuple[tuple[float, float], ...] = ()
    else:
        half_angle = 2 * math.degrees(math.asin(depth / (2 * radius)))
        start = 180 + half_angle / 2
        front = draw.arc((across, up + radius), (depth, depth), start, 540 - start)
    rim = draw.arc((across, up), (radius, radius), 90 - half_angle, 90 + half_angle)
    return Shape(kind="void", points=(*rim, *front, rim[0]))


def sketch(given: Given, outline: Shape) -> list[Element]:
    """The bar from the side, and its section through the flaw."""
    top, middle = bars.DRAWN_DIAMETER, bars.DRAWN_LENGTH / 2
    depth = top * draw.visible(given.depth / given.diameter)
    tip, across = (middle, top - depth), bars.SECTION_CENTRE[0]
    return [
        outline,
        draw.notch((middle, top), tip),
        *bars.axis_and_loads(given),
        draw.radius_leader(tip, 5, depth + 7),
        draw.roller(bars.SECTION_CENTRE, top / 2),
        _in_section(given, depth),
        draw.dimension(fields.DEPTH.path, (across, top - depth), (across, top), top / 2),
        bars.section_diameter(),
    ]
