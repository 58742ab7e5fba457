"""Plate with a semi-elliptical surface flaw, under membrane and wall bending stress."""

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import (
    elliptical,
    fields,
    plate_weights,
    plates,
    recategorisation,
)
from notchfad_report.mechanics.geometries.shared.elliptical import LostArea
from notchfad_report.mechanics.geometries.shared.geometry import (
    Choice,
    DrivingForce,
    Field,
    Geometry,
    Given,
    Recategorised,
    Wall,
)
from notchfad_report.mechanics.geometries.shared.surface_flaw import SurfaceFlaw
from notchfad_report.mechanics.glossary import Length, Width
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import WILLOUGHBY_DAVEY
from notchfad_report.record.sketch import Element


@equation("surface_plate.section_factor", WILLOUGHBY_DAVEY)
def section_factor(alpha: LostArea) -> plates.SectionFactor:
    return (1 - alpha) ** 2


@condition("wide_surface_flaw", "note")
def is_moderately_long(length: Length, width: Width) -> Expr:
    return length / width <= 0.5


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    flaw = SurfaceFlaw(given)
    is_moderately_long(given.length, given.width)
    flaw.correction = elliptical.width_correction(flaw.c, flaw.y, given.width)
    stresses = given.membrane_stress, given.bending_stress
    k_i, tips = flaw.intensities(*stresses)
    alpha = elliptical.lost_area(flaw.y, given.thickness, flaw.c, given.width)
    stress = plates.ligament_stress(
        *stresses, alpha, section_factor(alpha), given.restraint == "pinned"
    )
    ligament = elliptical.ligament(given.thickness, given.depth)
    return DrivingForce(
        k_i, stress_ratio(stress, collapse.yield_strength), given.depth, ligament, tips
    )


def recategorised(given: Given) -> Recategorised:
    stress = recategorisation.as_tension(given.membrane_stress, given.bending_stress)
    return recategorisation.through_the_wall(given, "centre_plate", membrane_stress=stress)


def sketch(given: Given) -> list[Element]:
    return [
        *elliptical.wall_section(given, 0, 84),
        draw.dimension("component.width", (0, 0), (84, 0), -4),
    ]


GEOMETRY = Geometry(
    name="surface_plate",
    fields=(
        *fields.section("500 mm", "25 mm"),
        Field("component.restraint", Choice(("pinned", "restrained"), "pinned"), required=False),
        *elliptical.SURFACE_FLAW,
        *plates.WALL_STRESSES,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    advances=elliptical.ADVANCES,
    wall=Wall(
        "thickness", lambda given: given.membrane_stress, weights=plate_weights.of_a_surface_flaw
    ),
    sound_ratio=plates.sound_wall,
    recategorised=recategorised,
    front_length=elliptical.surface_front,
    at_least_one=(fields.paths(*plates.WALL_STRESSES),),
    must_hold={"defect.depth": elliptical.within_wall, "defect.length": plates.within_width},
)
