"""Plate in tension with a central through-thickness notch."""

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, cos, sqrt
from notchfad_report.equations.trace import Value, select
from notchfad_report.mechanics.collapse.limit_loads import Collapse, NetSection
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields, fronts, plates
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
)
from notchfad_report.mechanics.glossary import (
    Length,
    Ligament,
    PlaneStressLoad,
    RelativeSize,
    ShapeFactor,
    Thickness,
    Width,
    YieldStrength,
)
from notchfad_report.mechanics.lines import epri
from notchfad_report.mechanics.lines.ratios import load_ratio
from notchfad_report.mechanics.notch.t_stress import biaxiality_fit, t_from_biaxiality
from notchfad_report.mechanics.sources import EPRI_1931, OWN, TADA
from notchfad_report.record.sketch import Element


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


biaxiality = biaxiality_fit("centre_plate.biaxiality", (-1.014, 0.281, -1.799, 3.914, -3.588))


def _section(given: Given) -> NetSection:
    a = plates.half_length(given.length)
    return NetSection(given.thickness, a, ligament_each_side(given.width, given.length))


def _limit_load(given: Given, collapse: Collapse) -> Value:
    return plates.von_mises_load(
        collapse,
        _section(given),
        lambda a, b: plane_stress_load(given.thickness, b, collapse.yield_strength),
    )


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    force, stress = plates.force_and_stress(given)
    a = plates.half_length(given.length)
    shape = shape_factor(relative_length(given.length, given.width))
    k_i, tips = fronts.intensities([fronts.Place(lambda: shape)], a, given, stress)
    ligament = ligament_each_side(given.width, given.length)
    return DrivingForce(k_i, load_ratio(force, _limit_load(given, collapse)), a, ligament, tips)


H1 = {
    state: epri.h1_table(
        f"centre_plate.h1_{state}", EPRI_1931, epri.specimen_axes("defect.length"), table
    )
    for state, table in {
        "plane_strain": (
            (2.80, 3.61, 4.06, 4.35, 4.33, 4.02),
            (2.54, 3.01, 3.21, 3.29, 3.18, 2.92),
            (2.34, 2.62, 2.65, 2.51, 2.28, 1.97),
            (2.21, 2.29, 2.20, 1.97, 1.76, 1.52),
            (2.12, 1.96, 1.76, 1.43, 1.17, 0.863),
            (2.07, 1.73, 1.47, 1.11, 0.895, 0.642),
        ),
        "plane_stress": (
            (2.80, 3.57, 4.01, 4.47, 4.65, 4.62),
            (2.54, 2.97, 3.14, 3.20, 3.11, 2.86),
            (2.34, 2.53, 2.52, 2.35, 2.17, 1.95),
            (2.21, 2.20, 2.06, 1.81, 1.63, 1.43),
            (2.12, 1.91, 1.69, 1.41, 1.22, 1.01),
            (2.07, 1.71, 1.46, 1.21, 1.08, 0.867),
        ),
    }.items()
}


@equation("centre_plate.relative_half_length", OWN)
def relative_half_length(a: plates.HalfLength, width: Width) -> RelativeSize:
    return 2 * a / width


def epri_estimate(given: Given, collapse: Collapse, n: Value) -> epri.Estimate:
    def intensity(a: Value, force: Value) -> Value:
        stress = plates.membrane_stress(force, given.width, given.thickness)
        return fronts.membrane_intensity(
            shape_factor(relative_half_length(a, given.width)), stress, a
        )

    x, ligament = (
        relative_length(given.length, given.width),
        ligament_each_side(given.width, given.length),
    )
    net_section = plane_stress_load(given.thickness, ligament, collapse.yield_strength)
    limit, in_strain = _limit_load(given, collapse), collapse.is_in_plane_strain(_section(given))
    return epri.Estimate(
        size=plates.half_length(given.length),
        intensity=intensity,
        load_at=lambda lr: epri.force_at(lr, limit),
        own_limit=select(in_strain, lambda: limit, lambda: net_section),
        length=epri.plastic_length(ligament, x),
        h1=epri.specimen_h1(H1, in_strain, x, n),
        plane_strain=in_strain,
    )


def t_stress(given: Given, force: DrivingForce) -> Value:
    ratio = biaxiality(relative_length(given.length, given.width))
    return t_from_biaxiality(ratio, force.k_i, plates.half_length(given.length))


def sketch(given: Given) -> list[Element]:
    reach = 17 * draw.visible(given.length / given.width)
    lower, upper = (35, 17 - reach), (35, 17 + reach)
    return [
        *plates.lying_plate(plates.tension_field(given)),
        draw.slot(lower, upper),
        draw.dimension("defect.length", lower, upper, 6),
        draw.radius_leader(upper, 8, 0),
    ]


GEOMETRY = Geometry(
    name="centre_plate",
    fields=(
        *fields.section("200 mm", "12 mm"),
        fields.LENGTH.like("30 mm"),
        *plates.TENSION,
        fields.SECONDARY_MEMBRANE,
    ),
    solve=solve,
    sketch=sketch,
    advances=fronts.BOTH_TIPS,
    sound_ratio=plates.sound_in_tension,
    may_leak=True,
    epri=epri_estimate,
    front_length=fronts.two_fronts,
    t_stress=t_stress,
    stress_states=("plane_stress", "plane_strain", "auto"),
    exactly_one=(plates.FORCE_OR_STRESS,),
    must_hold={"defect.length": plates.within_width},
)
