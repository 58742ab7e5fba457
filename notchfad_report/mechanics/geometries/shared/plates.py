"""What the plate geometries share: nominal stresses, limit loads and the outline."""

from collections.abc import Callable
from typing import Annotated

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, constant, sqrt, tan
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.collapse import sound_section
from notchfad_report.mechanics.collapse.limit_loads import PLANE_STRAIN_GAIN, Collapse, NetSection
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields
from notchfad_report.mechanics.geometries.shared.elliptical import LostArea
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.glossary import (
    BendingStress,
    Force,
    Length,
    MembraneStress,
    PlaneStrainLoad,
    PlaneStressLoad,
    ReferenceStress,
    Thickness,
    Width,
)
from notchfad_report.mechanics.sources import MILLER, OWN, WILLOUGHBY_DAVEY
from notchfad_report.record.sketch import Element

HalfLength = Annotated[Expr, Symbol("half_length", "a", "mm")]

PinnedBending = Annotated[Expr, Symbol("pinned_bending", "σ_G", "MPa", "non_negative")]
SectionFactor = Annotated[Expr, Symbol("section_factor", "D_s")]

TENSION = (
    fields.MEMBRANE.like("200 MPa"),
    fields.FORCE.optional(),
)
WALL_STRESSES = (
    TENSION[0],
    fields.BENDING.like("50 MPa"),
)
FORCE_OR_STRESS = fields.paths(fields.FORCE, fields.MEMBRANE)


@inequality
def within_width(length: Length, width: Width) -> Expr:
    return length < width


@equation("plate.half_length", OWN)
def half_length(length: Length) -> HalfLength:
    return length / 2


@equation("plate.membrane_stress", OWN)
def membrane_stress(force: Force, width: Width, thickness: Thickness) -> MembraneStress:
    return force / (width * thickness)


@equation("plate.force", OWN)
def total_force(stress: MembraneStress, width: Width, thickness: Thickness) -> Force:
    return stress * width * thickness


@equation("plate.plane_strain_load", MILLER)
def plane_strain_load(plane_stress: PlaneStressLoad) -> PlaneStrainLoad:
    return PLANE_STRAIN_GAIN * plane_stress


def von_mises_load(
    collapse: Collapse, section: NetSection, plane_stress: Callable[[Value, Value], Value]
) -> Value:
    """The limit load of a ligament whose only gain from plane strain is von Mises's."""

    def plane_strain() -> Value:
        return plane_strain_load(plane_stress(section.depth, section.ligament))

    return collapse.limit_load(section, plane_strain, plane_stress)


def tangent_factor(u: Expr) -> Expr:
    return sqrt(tan(u) / u)


@equation("plate.no_stress", OWN)
def no_membrane_stress() -> MembraneStress:
    return constant(0)


no_bending_stress = no_membrane_stress.restated("plate.no_bending_stress", OWN, BendingStress)


@equation("plate.pinned_bending", WILLOUGHBY_DAVEY)
def pinned_bending(
    bending: BendingStress, membrane: MembraneStress, alpha: LostArea
) -> PinnedBending:
    """With free ends, tension off the ligament's centre bends it too."""
    return bending + 3 * membrane * alpha


@equation("plate.reference_stress", WILLOUGHBY_DAVEY)
def reference_stress(
    bending: BendingStress, membrane: MembraneStress, d: SectionFactor
) -> ReferenceStress:
    return (bending + sqrt(bending**2 + 9 * membrane**2 * d)) / (3 * d)


def ligament_stress(
    membrane: Value | None, bending: Value | None, alpha: Value, section_factor: Value, pinned: bool
) -> Value:
    """The reference stress beside a part-through flaw."""
    membrane = no_membrane_stress() if membrane is None else membrane
    bending = no_bending_stress() if bending is None else bending
    bending = pinned_bending(bending, membrane, alpha) if pinned else bending
    return reference_stress(bending, membrane, section_factor)


def force_and_stress(given: Given) -> tuple[Value, Value]:
    """The tension in both of its forms, from whichever the case gives."""
    if given.force is None:
        force = total_force(given.membrane_stress, given.width, given.thickness)
        return force, given.membrane_stress
    return given.force, membrane_stress(given.force, given.width, given.thickness)


def sound_in_tension(given: Given, yield_strength: Value) -> Value:
    return sound_section.in_tension(force_and_stress(given)[1], yield_strength)


def sound_wall(given: Given, yield_strength: Value) -> Value:
    return sound_section.of_rectangle(given.membrane_stress, given.bending_stress, yield_strength)


def tension_field(given: Given) -> str:
    return FORCE_OR_STRESS[given.force is None]


def lying_plate(tension: str | None) -> list[Element]:
    """A plate 70 by 34 units, pulled along its length if a field for that is named."""
    return [
        draw.block(0, 0, 70, 34),
        draw.dimension("component.width", (70, 0), (70, 34), -12),
        *(draw.tension(tension, 0, 70, 34) if tension else []),
        *draw.side_view(96, 0, 34),
    ]


def edge_notch(tip_height: float, label_rise: float) -> tuple[Element, Element, Element]:
    """A notch in the top edge of a lying plate, its depth, and its radius."""
    mouth, tip = (35, 34), (35, tip_height)
    return (
        draw.notch(mouth, tip),
        draw.dimension(fields.DEPTH.path, tip, mouth, 6),
        draw.radius_leader(tip, 8, label_rise),
    )
