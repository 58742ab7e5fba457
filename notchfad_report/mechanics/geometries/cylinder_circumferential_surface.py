"""Cylinder with closed ends and a circumferential semi-elliptical flaw on either surface."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, piecewise, sin
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.collapse import sound_pipe
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import (
    axial_stress,
    cylinders,
    elliptical,
    fields,
    recategorisation,
)
from notchfad_report.mechanics.geometries.shared.cylinder_flaw import CylinderFlaw
from notchfad_report.mechanics.geometries.shared.cylinders import (
    BoreRatio,
    MeanRadius,
)
from notchfad_report.mechanics.geometries.shared.elliptical import (
    HalfLength,
    LostArea,
    Penetration,
)
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
    Recategorised,
    Wall,
)
from notchfad_report.mechanics.glossary import (
    BendingStress,
    Force,
    MembraneStress,
    ReferenceStress,
    Thickness,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.sketch import Element

KASTNER = Source(
    "kastner", "Kastner et al.", "", "Int. J. Pres. Ves. Piping 9 (1981) 197", "implementations"
)

Weakening = Annotated[Expr, Symbol("net_section_factor", "Z")]

membrane_stress = axial_stress.membrane_stress


@condition("very_thick_tube", "reservation")
def is_tabulated(bore: BoreRatio) -> Expr:
    return bore >= 1


@equation(
    "circumferential.net_section",
    KASTNER,
    valid=lambda c, radius: (c / (PI * radius) <= 0.8,),
)
def net_section(y: Penetration, c: HalfLength, radius: MeanRadius) -> Weakening:
    return (PI * (1 - y) + 2 * y * sin(c / radius)) / ((1 - y) * (PI - c / radius * y))


@equation("circumferential.lost_area", KASTNER)
def lost_area(y: Penetration, t: Thickness, c: HalfLength, radius: MeanRadius) -> LostArea:
    half_way = PI * radius
    wide = elliptical.lost_in_a_wide_wall(y, t, c)
    return piecewise((half_way >= c + t, wide), (half_way < c + t, y * c / half_way))


@equation("circumferential.reference_stress", KASTNER)
def reference_stress(factor: Weakening, stress: MembraneStress) -> ReferenceStress:
    return factor * stress


@equation("circumferential.reference_stress_with_bending", KASTNER)
def with_wall_bending(
    factor: Weakening, stress: MembraneStress, bending: BendingStress, alpha: LostArea
) -> ReferenceStress:
    return factor * stress + 2 * bending / (3 * (1 - alpha) ** 2)


def _bore(given: Given) -> Value:
    """An outer flaw is assessed in any wall, with a reservation where the tables end."""
    if given.side == "internal":
        return cylinders.tabulated_bore(given)
    is_tabulated(bore := cylinders.bore_ratio(given))
    return bore


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    axial, radius = membrane_stress(given), cylinders.flawed_radius(given)
    flaw = CylinderFlaw("circumferential", given, _bore(given))
    k_i, tips = flaw.intensities(cylinders.opening(axial, given), given.bending_stress)
    factor = net_section(flaw.y, flaw.c, radius)
    if given.bending_stress is None:
        stress = reference_stress(factor, axial)
    else:
        alpha = lost_area(flaw.y, given.thickness, flaw.c, radius)
        stress = with_wall_bending(factor, axial, given.bending_stress, alpha)
    ligament = elliptical.ligament(given.thickness, given.depth)
    return DrivingForce(
        k_i, stress_ratio(stress, collapse.yield_strength), given.depth, ligament, tips
    )


@equation("circumferential.equivalent_force", OWN)
def equivalent_force(stress: MembraneStress, radius: MeanRadius, t: Thickness) -> Force:
    return 2 * PI * radius * t * stress


def recategorised(given: Given) -> Recategorised:
    """The pressure reaches the faces of a through-wall crack, whichever side it grew from."""
    stress = membrane_stress(given)
    if given.pressure is not None:
        stress = cylinders.with_face_pressure(stress, given.pressure)
    stress = recategorisation.as_tension(stress, given.bending_stress)
    force = equivalent_force(stress, cylinders.mean_radius(given), given.thickness)
    return recategorisation.through_the_wall(
        given, "pipe_through_wall", force=force, moment=None, pressure=None, bending_stress=None
    )


def sketch(given: Given) -> list[Element]:
    return cylinders.surface_flaw_views(given, half_angle=22)


GEOMETRY = Geometry(
    name="cylinder_circumferential_surface",
    fields=(
        *cylinders.WALL,
        cylinders.SIDE,
        *elliptical.SURFACE_FLAW,
        *axial_stress.LOADS,
        fields.BENDING,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    advances=elliptical.ADVANCES,
    wall=Wall("thickness", membrane_stress),
    sound_ratio=sound_pipe.sound_ratio,
    recategorised=recategorised,
    front_length=elliptical.surface_front,
    exactly_one=(cylinders.ONE_SIZE,),
    at_least_one=(fields.paths(*axial_stress.LOADS),),
    must_hold={**cylinders.HAS_A_BORE, "defect.depth": elliptical.within_wall},
)
