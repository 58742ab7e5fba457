"""What pipes and cylindrical vessels share: radii, stresses from loads, and bulging."""

from dataclasses import replace
from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, ln, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics.collapse import sound_section
from notchfad_report.mechanics.collapse.limit_loads import PLANE_STRAIN_GAIN
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import elliptical, fields
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Field, Given
from notchfad_report.mechanics.glossary import (
    BendingStress,
    Depth,
    Force,
    MembraneStress,
    Pressure,
    ReferenceStress,
    Thickness,
    YieldStrength,
)
from notchfad_report.mechanics.sources import BS_7910, OWN
from notchfad_report.record.sketch import XY, Element, Shape

OWN_MODEL = Source(
    "notchfad_report_cylinders",
    "notchfad_report",
    "Elastic model of cracked cylinders",
    "",
    "own",
)

InnerDiameter = Annotated[Expr, Symbol("inner_diameter", "D_i", "mm")]
MeanRadius = Annotated[Expr, Symbol("mean_radius", "R", "mm")]
OuterDiameter = Annotated[Expr, Symbol("outer_diameter", "D", "mm")]
InnerRadius = Annotated[Expr, Symbol("inner_radius", "R_i", "mm")]
OuterRadius = Annotated[Expr, Symbol("outer_radius", "R_o", "mm")]
OpeningStress = Annotated[Expr, Symbol("face_stress", "σ_mp", "MPa", "non_negative")]
BoreRatio = Annotated[Expr, Symbol("bore_ratio", "ξ_i")]
PressureRatio = Annotated[Expr, Symbol("pressure_ratio", "L_r,p", "", "non_negative")]
Folias = Annotated[Expr, Symbol("folias_factor", "M_T")]
InnerFolias = Annotated[Expr, Symbol("folias_for_collapse", "M_TL")]

WALL = (
    Field("component.outer_diameter", OuterDiameter, "420 mm", required=False),
    Field("component.inner_diameter", InnerDiameter, required=False),
    Field("component.mean_radius", MeanRadius, required=False),
    fields.THICKNESS.like("20 mm"),
)
ONE_SIZE = ("component.mean_radius", "component.outer_diameter", "component.inner_diameter")
SIDE = Field("defect.side", Choice(("internal", "external")), "external")
HOOP_LOADS = (
    fields.PRESSURE.like("12 MPa"),
    fields.MEMBRANE,
)
ONE_HOOP_LOAD = fields.paths(*HOOP_LOADS)

THICKEST, THINNEST = 2, 1000
"""The range of R/B."""
DEEPEST_TABULATED = 0.8

SKETCH_RADIUS, SKETCH_WALL = 17, 4


@inequality
def _bore_in_diameter(thickness: Thickness, outer_diameter: OuterDiameter) -> Expr:
    return 2 * thickness < outer_diameter


@inequality
def _bore_in_radius(thickness: Thickness, mean_radius: MeanRadius) -> Expr:
    return thickness < 2 * mean_radius


HAS_A_BORE = {
    "component.outer_diameter": _bore_in_diameter,
    "component.mean_radius": _bore_in_radius,
}


@equation("cylinder.mean_radius", OWN)
def radius_from_diameter(diameter: OuterDiameter, thickness: Thickness) -> MeanRadius:
    return (diameter - thickness) / 2


@equation("cylinder.mean_radius_from_bore", OWN)
def radius_from_bore(diameter: InnerDiameter, thickness: Thickness) -> MeanRadius:
    return (diameter + thickness) / 2


@equation("cylinder.inner_radius", OWN)
def inner_radius(radius: MeanRadius, thickness: Thickness) -> InnerRadius:
    return radius - thickness / 2


@equation("cylinder.outer_radius", OWN)
def outer_radius(radius: MeanRadius, thickness: Thickness) -> OuterRadius:
    return radius + thickness / 2


@equation("cylinder.hoop_stress", OWN)
def hoop_stress(pressure: Pressure, radius: MeanRadius, thickness: Thickness) -> MembraneStress:
    return pressure * radius / thickness


@equation("cylinder.face_pressure", OWN)
def with_face_pressure(stress: MembraneStress, pressure: Pressure) -> OpeningStress:
    """By superposition, pressure on the defect's faces opens it as the same tension would."""
    return stress + pressure


def tabulated(radius: Expr, thickness: Expr) -> tuple[Expr, ...]:
    return radius / thickness >= THICKEST, radius / thickness <= THINNEST


@equation("cylinder.folias", BS_7910, valid=tabulated)
def folias(half_length: Depth, radius: MeanRadius, thickness: Thickness) -> Folias:
    return sqrt(1 + 1.6 * half_length**2 / (radius * thickness))


# The range is on the mean radius, and is checked there.
folias_for_collapse = replace(
    folias.restated("cylinder.folias_for_collapse", BS_7910, InnerFolias).taking(
        radius=InnerRadius
    ),
    ranges=(),
)


@equation("cylinder.reference_stress", BS_7910)
def reference_stress(folias: InnerFolias, stress: MembraneStress) -> ReferenceStress:
    return 1.2 * folias * stress


@equation("cylinder.reference_stress_with_bending", BS_7910)
def with_wall_bending(
    folias: InnerFolias, stress: MembraneStress, bending: BendingStress, alpha: elliptical.LostArea
) -> ReferenceStress:
    return 1.2 * folias * stress + 2 * bending / (3 * (1 - alpha) ** 2)


@equation("cylinder.tension_stress", OWN)
def tension_stress(force: Force, radius: MeanRadius, thickness: Thickness) -> MembraneStress:
    return force / (2 * PI * radius * thickness)


@equation("cylinder.tabulated_bore", OWN, valid=tabulated)
def bore_within_range(radius: MeanRadius, thickness: Thickness) -> BoreRatio:
    return radius / thickness - 0.5


bore_over_wall = replace(bore_within_range.restated("cylinder.bore_ratio", OWN), ranges=())


@equation("cylinder.sound_pressure", OWN)
def pressure_ratio(
    pressure: Pressure, outer: OuterRadius, inner: InnerRadius, yield_strength: YieldStrength
) -> PressureRatio:
    """Against the pressure that yields the whole wall of a closed cylinder, by von Mises."""
    return pressure / (PLANE_STRAIN_GAIN * yield_strength * ln(outer / inner))


def sound_under_pressure(given: Given, yield_strength: Value) -> Value:
    wall = mean_radius(given), given.thickness
    return pressure_ratio(given.pressure, outer_radius(*wall), inner_radius(*wall), yield_strength)


def sound_under_hoop_stress(given: Given, yield_strength: Value) -> Value:
    return sound_section.of_rectangle(hoop(given), given.bending_stress, yield_strength)


def bore_ratio(given: Given) -> Value:
    return bore_over_wall(mean_radius(given), given.thickness)


def tabulated_bore(given: Given) -> Value:
    """The same, for a wall that must be within the tables."""
    return bore_within_range(mean_radius(given), given.thickness)


def is_beyond_the_tables(y: Value) -> Any:
    return np.greater(number(y), DEEPEST_TABULATED * (1 + 1e-12))


def mean_radius(given: Given) -> Value:
    if given.inner_diameter is not None:
        return radius_from_bore(given.inner_diameter, given.thickness)
    if given.mean_radius is None:
        return radius_from_diameter(given.outer_diameter, given.thickness)
    radius: Value = given.mean_radius
    return radius


def flawed_radius(given: Given) -> Value:
    """The radius of the surface that the flaw breaks."""
    radius_at = inner_radius if given.side == "internal" else outer_radius
    return radius_at(mean_radius(given), given.thickness)


def hoop(given: Given) -> Value:
    """The membrane stress normal to an axial flaw, without the pressure on its faces."""
    if given.pressure is None:
        stress: Value = given.membrane_stress
        return stress
    return hoop_stress(given.pressure, mean_radius(given), given.thickness)


def opening(stress: Value, given: Given) -> Value:
    """The stress for K: with the pressure added wherever the contents reach the defect."""
    is_wetted = given.pressure is not None and given.get(SIDE) != "external"
    return with_face_pressure(stress, given.pressure) if is_wetted else stress


def end_view(centre: XY, thickness_label: bool = True) -> list[Element]:
    x, y = centre
    outer, inner = SKETCH_RADIUS + SKETCH_WALL / 2, SKETCH_RADIUS - SKETCH_WALL / 2
    wall = draw.dimension("component.thickness", (x - outer, y), (x - inner, y), outer + 3)
    mid_wall = draw.arc(centre, (SKETCH_RADIUS, SKETCH_RADIUS), -68, 0)[0]
    return [
        draw.roller(centre, outer),
        draw.hole(centre, inner),
        draw.axis((x - outer - 1, y), (x + outer + 1, y)),
        draw.dimension("component.outer_diameter", (x - outer, y), (x + outer, y), -outer - 3),
        draw.dimension("component.inner_diameter", (x - inner, y), (x + inner, y), -outer - 3),
        draw.leader("component.mean_radius", (x + 9, y - outer - 3), mid_wall),
        *([wall] if thickness_label else []),
    ]


def pressure_arrows(centre: XY) -> list[Element]:
    x, y = centre
    inner = SKETCH_RADIUS - SKETCH_WALL / 2
    return [draw.push("loading.pressure", (x, y - 6), (x, y - inner))]


def wall_sector(start: float, end: float, centre: XY, inner: float, outer: float) -> Shape:
    """A piece cut out of an end view, between two angles in degrees."""
    edge = draw.arc(centre, (outer, outer), start, end) + draw.arc(
        centre, (inner, inner), end, start
    )
    return Shape(kind="void", points=(*edge, edge[0]))


def surface_flaw_views(given: Given, half_angle: float) -> list[Element]:
    """The flaw in its own plane and across it, and an end view for its side and direction."""
    centre, outside = (102, 11), given.side == "external"
    surface = SKETCH_RADIUS + (1 if outside else -1) * SKETCH_WALL / 2
    return [
        *elliptical.wall_section(given, 0, 52, on_top=outside),
        *end_view(centre, thickness_label=False),
        *pressure_arrows(centre),
        wall_sector(90 - half_angle, 90 + half_angle, centre, SKETCH_RADIUS, surface),
    ]


def side_view(length: float) -> list[Element]:
    return [draw.block(0, 0, length, 38), draw.axis((-2, 19), (length + 2, 19))]
