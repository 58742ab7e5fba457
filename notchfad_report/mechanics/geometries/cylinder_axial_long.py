"""Pressurised cylinder with an axial flaw of constant depth and no ends, on either surface."""

from notchfad_report.equations.definition import equation
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import (
    cylinders,
    elliptical,
    endless_flaws,
    fields,
    fronts,
    hoop_stress,
)
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.elliptical import Penetration
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Geometry, Given, Wall
from notchfad_report.mechanics.glossary import BendingStress, MembraneStress, ReferenceStress
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import BS_7910
from notchfad_report.record.sketch import Element

membrane_stress = cylinders.hoop


@equation("axial_long.reference_stress", BS_7910)
def reference_stress(stress: MembraneStress, y: Penetration) -> ReferenceStress:
    return 1.2 * stress / (1 - y)


@equation("axial_long.reference_stress_with_bending", BS_7910)
def with_wall_bending(
    stress: MembraneStress, y: Penetration, bending: BendingStress
) -> ReferenceStress:
    return 1.2 * stress / (1 - y) + 2 * bending / (3 * (1 - y) ** 2)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    y = endless_flaws.penetration(given.depth, given.thickness)
    place = endless_flaws.place("axial", given, y)
    k_i, tips = fronts.intensities([place], given.depth, given, *hoop_stress.on_the_faces(given))
    if given.bending_stress is None:
        stress = reference_stress(membrane_stress(given), y)
    else:
        stress = with_wall_bending(membrane_stress(given), y, given.bending_stress)
    ligament = elliptical.ligament(given.thickness, given.depth)
    return DrivingForce(
        k_i, stress_ratio(stress, collapse.yield_strength), given.depth, ligament, tips
    )


def sketch(given: Given) -> list[Element]:
    centre = (100, 11)
    return [
        *endless_flaws.wall_section(given),
        *(draw.tension(fields.MEMBRANE.path, 10, 56, 22) if given.pressure is None else []),
        *cylinders.end_view(centre, thickness_label=False),
        *cylinders.pressure_arrows(centre),
        cylinders.wall_sector(88, 92, centre, *endless_flaws.drawn_radii(given)),
    ]


GEOMETRY = Geometry(
    name="cylinder_axial_long",
    fields=(
        *cylinders.WALL,
        cylinders.SIDE,
        fields.DEPTH.like("4 mm"),
        *cylinders.HOOP_LOADS,
        fields.BENDING,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    wall=Wall("thickness", membrane_stress, is_hoop=True),
    sound_ratio=cylinders.sound_under_hoop_stress,
    front_length=endless_flaws.circumference,
    exactly_one=(cylinders.ONE_SIZE, cylinders.ONE_HOOP_LOAD),
    must_hold={**cylinders.HAS_A_BORE, "defect.depth": elliptical.within_wall},
)
