"""Cylinder with closed ends and a flaw or groove of constant depth all round either surface."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.collapse import sound_pipe
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import (
    axial_stress,
    cylinders,
    elliptical,
    endless_flaws,
    fields,
    fronts,
)
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.cylinders import InnerRadius, MeanRadius
from notchfad_report.mechanics.geometries.shared.elliptical import Penetration
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Geometry, Given, Wall
from notchfad_report.mechanics.glossary import (
    BendingStress,
    Depth,
    MembraneStress,
    Pressure,
    ReferenceStress,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import BS_7910, OWN
from notchfad_report.record.sketch import Element

Carried = Annotated[Expr, Symbol("carried_stress", "σ_lig", "MPa", "non_negative")]

membrane_stress = axial_stress.membrane_stress


@equation("circumferential_full.outer_groove", OWN)
def on_a_smaller_ring(stress: MembraneStress, radius: MeanRadius, a: Depth) -> Carried:
    """What an outer flaw leaves is nearer the axis, and has less area than its thickness says."""
    return stress * radius / (radius - a / 2)


@equation("circumferential_full.inner_groove", OWN)
def with_the_faces(
    stress: MembraneStress,
    p: Pressure,
    y: Penetration,
    inner: InnerRadius,
    a: Depth,
    radius: MeanRadius,
) -> Carried:
    """The ligament also carries the pressure on the faces of an inner flaw."""
    return stress + p * y * (inner + a / 2) / radius


@equation("circumferential_full.reference_stress", BS_7910)
def reference_stress(stress: MembraneStress, y: Penetration) -> ReferenceStress:
    return stress / (1 - y)


@equation("circumferential_full.reference_stress_with_bending", BS_7910)
def with_wall_bending(
    stress: MembraneStress, y: Penetration, bending: BendingStress
) -> ReferenceStress:
    return stress / (1 - y) + 2 * bending / (3 * (1 - y) ** 2)


def _carried(given: Given, axial: Value, y: Value) -> Value:
    radius = cylinders.mean_radius(given)
    if given.side == "external":
        return on_a_smaller_ring(axial, radius, given.depth)
    if given.pressure is None:
        return axial
    inner = cylinders.flawed_radius(given)
    return with_the_faces(axial, given.pressure, y, inner, given.depth, radius)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    axial, y = membrane_stress(given), endless_flaws.penetration(given.depth, given.thickness)
    place = endless_flaws.place("circumferential", given, y)
    stresses = cylinders.opening(axial, given), given.bending_stress
    k_i, tips = fronts.intensities([place], given.depth, given, *stresses)
    if given.bending_stress is None:
        stress = reference_stress(_carried(given, axial, y), y)
    else:
        stress = with_wall_bending(_carried(given, axial, y), y, given.bending_stress)
    ligament = elliptical.ligament(given.thickness, given.depth)
    return DrivingForce(
        k_i, stress_ratio(stress, collapse.yield_strength), given.depth, ligament, tips
    )


def sketch(given: Given) -> list[Element]:
    centre = (100, 11)
    return [
        *endless_flaws.wall_section(given),
        *draw.tension(fields.FORCE.path if given.force is not None else None, 10, 56, 22),
        *cylinders.end_view(centre, thickness_label=False),
        *cylinders.pressure_arrows(centre),
        cylinders.wall_sector(0, 360, centre, *endless_flaws.drawn_radii(given)),
    ]


GEOMETRY = Geometry(
    name="cylinder_circumferential_full",
    fields=(
        *cylinders.WALL,
        cylinders.SIDE,
        fields.DEPTH.like("4 mm"),
        *axial_stress.LOADS,
        fields.BENDING,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    wall=Wall("thickness", membrane_stress),
    sound_ratio=sound_pipe.sound_ratio,
    front_length=endless_flaws.circumference,
    exactly_one=(cylinders.ONE_SIZE,),
    at_least_one=(fields.paths(*axial_stress.LOADS),),
    must_hold={**cylinders.HAS_A_BORE, "defect.depth": elliptical.within_wall},
)
