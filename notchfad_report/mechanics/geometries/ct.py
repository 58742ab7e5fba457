"""Compact tension specimen, C(T). Width and depth are measured from the load line."""

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, minimum, mm_to_m, n_to_mn, sqrt
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.collapse.limit_loads import (
    Collapse,
    NetSection,
    WidestLigament,
    widest_ligament,
)
from notchfad_report.mechanics.collapse.sound_section import SoundRatio
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
    relative_depth,
    remaining_ligament,
    within_width,
)
from notchfad_report.mechanics.glossary import (
    Depth,
    Eta,
    Force,
    Ligament,
    PlaneStrainLoad,
    PlaneStressLoad,
    RelativeSize,
    ShapeFactor,
    StressIntensity,
    Thickness,
    Width,
    YieldStrength,
)
from notchfad_report.mechanics.lines.ratios import load_ratio
from notchfad_report.mechanics.notch.t_stress import biaxiality_fit, t_from_biaxiality
from notchfad_report.mechanics.sources import EPRI_1931, OWN, SRAWLEY
from notchfad_report.record.sketch import Element

# For a shallower notch, finite elements put the plane strain formula on the unsafe side.
_SHALLOWEST_IN_PLANE_STRAIN = 0.375


@equation("ct.shape_factor", SRAWLEY, valid=lambda x: (x >= 0.2, x < 1))
def shape_factor(x: RelativeSize) -> ShapeFactor:
    polynomial = 0.886 + 4.64 * x - 13.32 * x**2 + 14.72 * x**3 - 5.6 * x**4
    return (2 + x) * polynomial / (1 - x) ** 1.5


@equation("ct.stress_intensity", SRAWLEY)
def stress_intensity(
    force: Force, shape: ShapeFactor, thickness: Thickness, width: Width
) -> StressIntensity:
    return n_to_mn(force) * shape / (mm_to_m(thickness) * sqrt(mm_to_m(width)))


@equation("ct.eta", EPRI_1931)
def eta(a: Depth, b: Ligament) -> Eta:
    return sqrt((2 * a / b) ** 2 + 4 * a / b + 2) - (2 * a / b + 1)


@equation("ct.plane_strain_load", EPRI_1931, valid=lambda x: (x >= _SHALLOWEST_IN_PLANE_STRAIN,))
def plane_strain_load(
    eta: Eta, thickness: Thickness, b: Ligament, yield_strength: YieldStrength, x: RelativeSize
) -> PlaneStrainLoad:
    return 1.455 * eta * thickness * b * yield_strength


@equation("ct.plane_stress_load", EPRI_1931)
def plane_stress_load(
    eta: Eta, thickness: Thickness, b: Ligament, yield_strength: YieldStrength
) -> PlaneStressLoad:
    return 1.072 * eta * thickness * b * yield_strength


biaxiality = biaxiality_fit(
    "ct.biaxiality", (1.022, -10.307, 42.122, -63.107, 32.491), smallest=0.3
)


@condition("ct_plane_stress_only", "note")
def deep_enough_for_plane_strain(x: RelativeSize) -> Expr:
    return x >= _SHALLOWEST_IN_PLANE_STRAIN


@equation("ct.widest_ligament", OWN)
def widest_in_range(thickness: Thickness, width: Width) -> WidestLigament:
    return minimum(2 * thickness, (1 - _SHALLOWEST_IN_PLANE_STRAIN) * width)


@equation("ct.sound", OWN)
def loaded_at_its_edge(
    force: Force, thickness: Thickness, width: Width, yield_strength: YieldStrength
) -> SoundRatio:
    return (1 + sqrt(2)) * force / (thickness * width * yield_strength)


def sound_ratio(given: Given, yield_strength: Value) -> Value:
    return loaded_at_its_edge(given.force, given.thickness, given.width, yield_strength)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    x = relative_depth(given.depth, given.width)
    k_i = stress_intensity(given.force, shape_factor(x), given.thickness, given.width)
    ligament = remaining_ligament(given.width, given.depth)

    def section(a: Value, b: Value) -> tuple[Value, ...]:
        return eta(a, b), given.thickness, b, collapse.yield_strength

    def widest(thickness: Value) -> Value:
        if collapse.stress_state == "auto":
            return widest_in_range(thickness, given.width)
        return widest_ligament(thickness)

    def shallow() -> Value:
        deep_enough_for_plane_strain(x)
        return plane_stress_load(*section(given.depth, ligament))

    limit_load = select(
        (collapse.stress_state == "auto") & (number(x) < _SHALLOWEST_IN_PLANE_STRAIN),
        shallow,
        lambda: collapse.limit_load(
            NetSection(given.thickness, given.depth, ligament, widest),
            lambda: plane_strain_load(*section(given.depth, ligament), x),
            lambda a, b: plane_stress_load(*section(a, b)),
        ),
    )
    return DrivingForce(k_i, load_ratio(given.force, limit_load), given.depth, ligament)


def t_stress(given: Given, force: DrivingForce) -> Value:
    ratio = biaxiality(relative_depth(given.depth, given.width))
    return t_from_biaxiality(ratio, force.k_i, given.depth)


def sketch(given: Given) -> list[Element]:
    tip = (8 + 32 * draw.visible(given.depth / given.width), 19)
    return [
        draw.block(0, 0, 40, 38),
        draw.notch((0, 19), tip),
        draw.hole((8, 28), 3.5),
        draw.hole((8, 10), 3.5),
        draw.axis((8, 0), (8, 38)),
        draw.axis((40, 0), (40, -8)),
        draw.pull("loading.force", (8, 28), (8, 44)),
        draw.pull(None, (8, 10), (8, -1.5)),
        draw.dimension("component.width", (8, -7), (40, -7), -3),
        draw.dimension("defect.depth", (8, 19), tip, -22),
        draw.radius_leader(tip, 42 - tip[0], 8),
        *draw.side_view(66, 0, 38),
    ]


GEOMETRY = Geometry(
    name="ct",
    fields=(
        *fields.section("50 mm", "25 mm"),
        fields.DEPTH.like("25 mm"),
        fields.FORCE.like("30 kN"),
    ),
    solve=solve,
    sketch=sketch,
    sound_ratio=sound_ratio,
    t_stress=t_stress,
    stress_states=("auto", "plane_stress", "plane_strain"),
    must_hold={"defect.depth": within_width},
)
