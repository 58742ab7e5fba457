"""Long pressurised cylinder with an axial through-wall defect."""

from notchfad_report.equations.definition import equation
from notchfad_report.equations.trace import remark
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import cylinders, fields, fronts, plates
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.cylinders import Folias
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
)
from notchfad_report.mechanics.glossary import ShapeFactor
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.sketch import Element


@equation("axial_through_wall.shape_factor", OWN)
def shape_factor(folias: Folias) -> ShapeFactor:
    """Bulging leaves out the wall's own bending, and is up to 20 % low at the outer surface."""
    return 1.25 * folias


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    radius, a = cylinders.mean_radius(given), plates.half_length(given.length)
    hoop = cylinders.hoop(given)
    place = fronts.Place(lambda: shape_factor(cylinders.folias(a, radius, given.thickness)))
    remark("wall_bending_allowance", "note")
    k_i, tips = fronts.intensities([place], a, given, cylinders.opening(hoop, given))
    inner = cylinders.inner_radius(radius, given.thickness)
    stress = cylinders.reference_stress(
        cylinders.folias_for_collapse(a, inner, given.thickness), hoop
    )
    return DrivingForce(
        k_i, stress_ratio(stress, collapse.yield_strength), a, None, tips, is_long=True
    )


def sketch(given: Given) -> list[Element]:
    left, right = (20, 19), (46, 19)
    return [
        *cylinders.side_view(66),
        draw.slot(left, right),
        draw.dimension("defect.length", left, right, 6),
        draw.radius_leader(right, -4, -9),
        *cylinders.end_view((96, 19)),
        *cylinders.pressure_arrows((96, 19)),
    ]


GEOMETRY = Geometry(
    name="cylinder_axial_through_wall",
    fields=(
        *cylinders.WALL,
        fields.LENGTH.like("60 mm"),
        *cylinders.HOOP_LOADS,
        fields.SECONDARY_MEMBRANE,
    ),
    solve=solve,
    sketch=sketch,
    sound_ratio=cylinders.sound_under_hoop_stress,
    may_leak=True,
    front_length=fronts.two_fronts,
    exactly_one=(cylinders.ONE_SIZE, cylinders.ONE_HOOP_LOAD),
    must_hold=cylinders.HAS_A_BORE,
)
