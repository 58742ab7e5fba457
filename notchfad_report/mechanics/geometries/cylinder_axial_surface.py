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
    endless_flaws,
    fields,
    recategorisation,
)
from notchfad_report.mechanics.geometries.shared.cylinders import Folias
from notchfad_report.mechanics.geometries.shared.elliptical import Penetration
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Geometry, Given
from notchfad_report.mechanics.geometries.shared.surface_flaw import SurfaceFlaw
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import BS_7910
from notchfad_report.record.sketch import Element

Bulging = Annotated[Expr, Symbol("surface_bulging", "M_s")]
CollapseBulging = Annotated[Expr, Symbol("surface_bulging_for_collapse", "M_sL")]


@equation("axial_surface.bulging", BS_7910)
def bulging(y: Penetration, folias: Folias) -> Bulging:
    return (1 - y / folias) / (1 - y)


bulging_for_collapse = bulging.restated(
    "axial_surface.bulging_for_collapse", BS_7910, CollapseBulging
)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    hoop = cylinders.hoop(given)
    flaw = SurfaceFlaw(given)
    folias = cylinders.folias(flaw.c, cylinders.mean_radius(given), given.thickness)
    flaw.correction = bulging(flaw.y, folias)
    flaw.endless = partial(endless_flaws.axial, given, flaw.y)
    k_i, tips = flaw.intensities(cylinders.opening(hoop, given))
    folias = cylinders.folias_for_collapse(flaw.c, cylinders.flawed_radius(given), given.thickness)
    stress = cylinders.reference_stress(bulging_for_collapse(flaw.y, folias), hoop)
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
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    sound_ratio=cylinders.sound_under_hoop_stress,
    recategorised=partial(
        recategorisation.through_the_wall, geometry="cylinder_axial_through_wall"
    ),
    front_length=elliptical.surface_front,
    exactly_one=(cylinders.ONE_SIZE, cylinders.ONE_HOOP_LOAD),
    must_hold={**cylinders.HAS_A_BORE, "defect.depth": elliptical.within_wall},
)
