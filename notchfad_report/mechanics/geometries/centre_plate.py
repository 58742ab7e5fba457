"""Plate in tension with a central through-thickness notch."""

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, cos, sqrt
from notchfad_report.mechanics import drafting as draw
from notchfad_report.mechanics import plates
from notchfad_report.mechanics.geometry import DrivingForce, Field, Geometry, Given
from notchfad_report.mechanics.glossary import (
    Force,
    Length,
    Ligament,
    MembraneStress,
    PlaneStrainLoad,
    PlaneStressLoad,
    RelativeSize,
    ShapeFactor,
    Thickness,
    Width,
    YieldStrength,
)
from notchfad_report.mechanics.limit_loads import PLANE_STRAIN_GAIN, Collapse
from notchfad_report.mechanics.ratios import load_ratio
from notchfad_report.mechanics.sources import EPRI_1931, OWN, TADA
from notchfad_report.record.sketch import Element


@inequality
def within_width(length: Length, width: Width) -> Expr:
    return length < width


@equation("centre_plate.relative_length", OWN)
def relative_length(length: Length, width: Width) -> RelativeSize:
    return length / width


@equation("centre_plate.shape_factor", TADA, valid=lambda x: (x < 1,))
def shape_factor(x: RelativeSize) -> ShapeFactor:
    return (1 - 0.025 * x**2 + 0.06 * x**4) / sqrt(cos(PI * x / 2))


@equation("centre_plate.ligament", OWN)
def ligament_each_side(width: Width, length: Length) -> Ligament:
    return (width - length) / 2


@equation("centre_plate.plane_stress_load", EPRI_1931)
def plane_stress_load(
    thickness: Thickness, b: Ligament, yield_strength: YieldStrength
) -> PlaneStressLoad:
    return 2 * thickness * b * yield_strength


@equation("centre_plate.plane_strain_load", EPRI_1931)
def plane_strain_load(plane_stress: PlaneStressLoad) -> PlaneStrainLoad:
    return PLANE_STRAIN_GAIN * plane_stress


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    force, stress = plates.force_and_stress(given)
    a = plates.half_length(given.length)
    shape = shape_factor(relative_length(given.length, given.width))
    k_i = plates.stress_intensity(shape, stress, a)
    ligament = ligament_each_side(given.width, given.length)
    net_section = plane_stress_load(given.thickness, ligament, collapse.yield_strength)
    limit_load = collapse.limit_load(
        given.thickness, lambda: plane_strain_load(net_section), lambda: net_section
    )
    return DrivingForce(k_i, load_ratio(force, limit_load), a, ligament, given.thickness)


def sketch(given: Given) -> list[Element]:
    reach = 17 * draw.visible(given.length / given.width)
    lower, upper = (35, 17 - reach), (35, 17 + reach)
    return [
        draw.block(0, 0, 70, 34),
        draw.slot(lower, upper),
        draw.dimension("defect.length", lower, upper, 6),
        draw.dimension("component.width", (70, 0), (70, 34), -12),
        draw.radius_leader(upper, 8, 0),
        *draw.tension(plates.tension_field(given), 0, 70, 34),
        *draw.side_view(96, 0, 34),
    ]


GEOMETRY = Geometry(
    name="centre_plate",
    fields=(
        Field("component.width", Width, "200 mm"),
        Field("component.thickness", Thickness, "12 mm"),
        Field("defect.length", Length, "30 mm"),
        Field("loading.membrane_stress", MembraneStress, "200 MPa", required=False),
        Field("loading.force", Force, required=False),
    ),
    solve=solve,
    sketch=sketch,
    stress_states=("plane_stress", "plane_strain", "auto"),
    exactly_one=(plates.FORCE_OR_STRESS,),
    must_hold={"defect.length": within_width},
)
