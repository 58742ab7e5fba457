"""Long pressurised cylinder with an axial semi-elliptical flaw on its inner or outer surface."""

from functools import partial
from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import (
    cylinders,
    elliptical,
    fields,
    hoop_stress,
    recategorisation,
)
from notchfad_report.mechanics.geometries.shared.cylinder_flaw import CylinderFlaw
from notchfad_report.mechanics.geometries.shared.cylinders import Folias
from notchfad_report.mechanics.geometries.shared.elliptical import HalfLength, LostArea, Penetration
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Geometry, Given, Wall
from notchfad_report.mechanics.glossary import Thickness
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import BS_7910, WILLOUGHBY_DAVEY
from notchfad_report.record.sketch import Element

CollapseBulging = Annotated[Expr, Symbol("surface_bulging_for_collapse", "M_sL")]


membrane_stress = cylinders.hoop


@equation("axial_surface.bulging_for_collapse", BS_7910)
def bulging_for_collapse(y: Penetration, folias: Folias) -> CollapseBulging:
    return (1 - y / folias) / (1 - y)


@equation("axial_surface.lost_area", WILLOUGHBY_DAVEY)
def lost_area(y: Penetration, t: Thickness, c: HalfLength) -> LostArea:
    return elliptical.lost_in_a_wide_wall(y, t, c)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    flaw = CylinderFlaw("axial", given, cylinders.tabulated_bore(given))
    k_i, tips = flaw.intensities(*hoop_stress.on_the_faces(given))
    folias = cylinders.folias_for_collapse(flaw.c, cylinders.flawed_radius(given), given.thickness)
    bulged = bulging_for_collapse(flaw.y, folias), membrane_stress(given)
    if given.bending_stress is None:
        stress = cylinders.reference_stress(*bulged)
    else:
        alpha = lost_area(flaw.y, given.thickness, flaw.c)
        stress = cylinders.with_wall_bending(*bulged, given.bending_stress, alpha)
    ligament = elliptical.ligament(given.thickness, given.depth)
    return DrivingForce(
        k_i, stress_ratio(stress, collapse.yield_strength), given.depth, ligament, tips
    )


def sketch(given: Given) -> list[Element]:
    return cylinders.surface_flaw_views(given, half_angle=2)


GEOMETRY = Geometry(
    name="cylinder_axial_surface",
    fields=(
        *cylinders.WALL,
        cylinders.SIDE,
        *elliptical.SURFACE_FLAW,
        *cylinders.HOOP_LOADS,
        fields.BENDING,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    advances=elliptical.ADVANCES,
    wall=Wall("thickness", membrane_stress, is_hoop=True),
    sound_ratio=cylinders.sound_under_hoop_stress,
    recategorised=partial(
        recategorisation.through_the_wall, geometry="cylinder_axial_through_wall"
    ),
    front_length=elliptical.surface_front,
    exactly_one=(cylinders.ONE_SIZE, cylinders.ONE_HOOP_LOAD),
    must_hold={**cylinders.HAS_A_BORE, "defect.depth": elliptical.within_wall},
)
