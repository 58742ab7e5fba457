"""Plate in tension with two equal notches on opposite edges."""

from typing import Annotated

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, cos, ln, piecewise
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.collapse.limit_loads import (
    PLANE_STRAIN_GAIN,
    Collapse,
    NetSection,
    WidestLigament,
)
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields, fronts, plates
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
)
from notchfad_report.mechanics.glossary import (
    Depth,
    Ligament,
    PlaneStrainLoad,
    PlaneStressLoad,
    RelativeSize,
    ShapeFactor,
    StrainConstraint,
    Thickness,
    Width,
    YieldStrength,
)
from notchfad_report.mechanics.lines.ratios import load_ratio
from notchfad_report.mechanics.notch.t_stress import biaxiality_fit, t_from_biaxiality
from notchfad_report.mechanics.sources import MILLER, OWN, TADA
from notchfad_report.record.sketch import Element

StressConstraint = Annotated[Expr, Symbol("stress_constraint", "Λ_σ")]


@inequality
def notches_do_not_meet(depth: Depth, width: Width) -> Expr:
    return 2 * depth < width


@equation("double_edge_plate.relative_depth", OWN)
def relative_depth(depth: Depth, width: Width) -> RelativeSize:
    return 2 * depth / width


@equation("double_edge_plate.shape_factor", TADA, valid=lambda x: (x < 1,))
def shape_factor(x: RelativeSize) -> ShapeFactor:
    u = PI * x / 2
    return plates.tangent_factor(u) * (1 + 0.122 * cos(u) ** 4)


@equation("double_edge_plate.ligament", OWN)
def ligament_to_centre(width: Width, depth: Depth) -> Ligament:
    return width / 2 - depth


@equation("double_edge_plate.plane_stress_factor", MILLER)
def plane_stress_factor(x: RelativeSize) -> StressConstraint:
    return piecewise((x <= 0.286, 1 + 0.54 * x), (x > 0.286, PLANE_STRAIN_GAIN))


@equation("double_edge_plate.plane_strain_factor", MILLER, valid=lambda x: (x <= 0.884,))
def plane_strain_factor(x: RelativeSize) -> StrainConstraint:
    return PLANE_STRAIN_GAIN * (1 + ln((2 - x) / (2 * (1 - x))))


@equation("double_edge_plate.plane_stress_load", MILLER)
def plane_stress_load(
    factor: StressConstraint, thickness: Thickness, b: Ligament, yield_strength: YieldStrength
) -> PlaneStressLoad:
    return 2 * factor * thickness * b * yield_strength


plane_strain_load = plane_stress_load.restated(
    "double_edge_plate.plane_strain_load", MILLER, PlaneStrainLoad
).taking(factor=StrainConstraint)
biaxiality = biaxiality_fit("double_edge_plate.biaxiality", (-0.47, 0.032, -0.325, 0.426, 0.163))


@equation("double_edge_plate.widest_ligament", OWN)
def widest_half(thickness: Thickness) -> WidestLigament:
    """The ligament is measured to the centre, so it is half of what lies between the notches."""
    return thickness


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    force, stress = plates.force_and_stress(given)
    x = relative_depth(given.depth, given.width)
    k_i, tips = fronts.intensities(
        [fronts.Place(lambda: shape_factor(x))], given.depth, given, stress
    )
    ligament = ligament_to_centre(given.width, given.depth)

    def plane_stress(a: Value, b: Value) -> Value:
        factor = plane_stress_factor(relative_depth(a, given.width))
        return plane_stress_load(factor, given.thickness, b, collapse.yield_strength)

    section = given.thickness, ligament, collapse.yield_strength
    limit_load = collapse.limit_load(
        NetSection(given.thickness, given.depth, ligament, widest_half),
        lambda: plane_strain_load(plane_strain_factor(x), *section),
        plane_stress,
    )
    return DrivingForce(k_i, load_ratio(force, limit_load), given.depth, ligament, tips)


def t_stress(given: Given, force: DrivingForce) -> Value:
    ratio = biaxiality(relative_depth(given.depth, given.width))
    return t_from_biaxiality(ratio, force.k_i, given.depth)


def sketch(given: Given) -> list[Element]:
    depth = 17 * max(draw.visible(2 * given.depth / given.width), 0.3)
    upper, *labels = plates.edge_notch(34 - depth, 0)
    return [
        *plates.lying_plate(plates.tension_field(given)),
        upper,
        draw.notch((35, 0), (35, depth)),
        *labels,
    ]


GEOMETRY = Geometry(
    name="double_edge_plate",
    fields=(
        *fields.section("100 mm", "15 mm"),
        fields.DEPTH.like("10 mm"),
        *plates.TENSION,
        fields.SECONDARY_MEMBRANE,
    ),
    solve=solve,
    sketch=sketch,
    sound_ratio=plates.sound_in_tension,
    front_length=fronts.two_fronts,
    t_stress=t_stress,
    stress_states=("plane_stress", "plane_strain", "auto"),
    exactly_one=(plates.FORCE_OR_STRESS,),
    must_hold={"defect.depth": notches_do_not_meet},
)
