"""Single-edge notched bar in three-point bending, SE(B)."""

from functools import partial
from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, mm_to_m, n_to_mn, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.collapse.limit_loads import PLANE_STRAIN_GAIN, Collapse, NetSection
from notchfad_report.mechanics.collapse.sound_section import SoundRatio
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Field,
    Geometry,
    Given,
    relative_depth,
    remaining_ligament,
    within_width,
)
from notchfad_report.mechanics.glossary import (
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
from notchfad_report.mechanics.lines import epri
from notchfad_report.mechanics.lines.material_lines import RambergExponent
from notchfad_report.mechanics.lines.ratios import load_ratio
from notchfad_report.mechanics.notch.t_stress import biaxiality_fit, t_from_biaxiality
from notchfad_report.mechanics.sources import EPRI_1931, NON_METALS, OWN, SRAWLEY
from notchfad_report.record.sketch import Element

WU = Source("wu_cotterell_mai", "Wu, Cotterell, Mai", "", "1988", "finite_elements")

Span = Annotated[Expr, Symbol("span", "S", "mm")]
EpriLoad = Annotated[Expr, Symbol("epri_limit_load", "P_0", "N")]
ShallowFactor = Annotated[Expr, Symbol("shallow_bend_factor", "Λ")]

_SHALLOW = 0.18


@equation("senb.shape_factor", SRAWLEY, valid=lambda x: (x < 1,))
def shape_factor(x: RelativeSize) -> ShapeFactor:
    polynomial = 1.99 - x * (1 - x) * (2.15 - 3.93 * x + 2.7 * x**2)
    return 3 * sqrt(x) * polynomial / (2 * (1 + 2 * x) * (1 - x) ** 1.5)


@equation(
    "senb.stress_intensity",
    SRAWLEY,
    # The solution is for S = 4W. The 10 % either way is this project's allowance for real bars.
    valid=lambda span, width: (span / width >= 3.6, span / width <= 4.4),
)
def stress_intensity(
    force: Force, span: Span, shape: ShapeFactor, thickness: Thickness, width: Width
) -> StressIntensity:
    return n_to_mn(force) * mm_to_m(span) * shape / (mm_to_m(thickness) * mm_to_m(width) ** 1.5)


@equation("senb.plane_strain_load", NON_METALS.eq("14"))
def plane_strain_load(
    b: Ligament, thickness: Thickness, yield_strength: YieldStrength, span: Span
) -> PlaneStrainLoad:
    return 1.408 * b**2 * thickness * yield_strength / span


@equation("senb.shallow_factor", WU, valid=lambda x: (x <= _SHALLOW,))
def shallow_factor(x: RelativeSize) -> ShallowFactor:
    """Yielding spreads to a shallow notch's own face, so the deep-notch load would be unsafe."""
    return 1.12 + 1.13 * x - 3.194 * x**2


@equation("senb.shallow_load", WU)
def shallow_load(
    factor: ShallowFactor,
    b: Ligament,
    thickness: Thickness,
    yield_strength: YieldStrength,
    span: Span,
) -> PlaneStrainLoad:
    return PLANE_STRAIN_GAIN * (factor * b**2 * thickness * yield_strength / span)


@equation("senb.plane_stress_load", NON_METALS.eq("16"))
def plane_stress_load(
    b: Ligament, thickness: Thickness, yield_strength: YieldStrength, span: Span
) -> PlaneStressLoad:
    return 1.072 * b**2 * thickness * yield_strength / span


biaxiality = biaxiality_fit("senb.biaxiality", (-0.458, 0.901, 1.43, -3.197, 2.764))


@condition("senb_plane_stress_unchecked", "note")
def plane_stress_was_checked(x: RelativeSize) -> Expr:
    return x >= 0.5


@condition("senb_plane_stress_shallow", "reservation")
def notch_constrains_the_hinge(x: RelativeSize) -> Expr:
    """As the notch vanishes the formula tends to 7 % more than a plain bar carries."""
    return x >= 0.05


def _intensity(given: Given, depth: Value, force: Value) -> Value:
    shape = shape_factor(relative_depth(depth, given.width))
    return stress_intensity(force, given.span, shape, given.thickness, given.width)


def _section(given: Given, collapse: Collapse) -> tuple[Value, Value, Value, Value]:
    ligament = remaining_ligament(given.width, given.depth)
    return ligament, given.thickness, collapse.yield_strength, given.span


def _net_section(given: Given) -> NetSection:
    return NetSection(given.thickness, given.depth, remaining_ligament(given.width, given.depth))


def _limit_load(given: Given, collapse: Collapse) -> Value:
    x, section = relative_depth(given.depth, given.width), _section(given, collapse)

    def plane_strain() -> Value:
        return select(
            number(x) > _SHALLOW,
            lambda: plane_strain_load(*section),
            lambda: shallow_load(shallow_factor(x), *section),
        )

    def plane_stress(a: Value, b: Value) -> Value:
        if a is given.depth:
            plane_stress_was_checked(x)
            notch_constrains_the_hinge(x)
        return plane_stress_load(b, *section[1:])

    return collapse.limit_load(_net_section(given), plane_strain, plane_stress)


@equation("senb.sound", OWN)
def plain_bar(
    force: Force, span: Span, thickness: Thickness, width: Width, yield_strength: YieldStrength
) -> SoundRatio:
    return force * span / (thickness * width**2 * yield_strength)


def sound_ratio(given: Given, yield_strength: Value) -> Value:
    return plain_bar(given.force, given.span, given.thickness, given.width, yield_strength)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    k_i = _intensity(given, given.depth, given.force)
    lr = load_ratio(given.force, _limit_load(given, collapse))
    return DrivingForce(k_i, lr, given.depth, remaining_ligament(given.width, given.depth))


H1 = {
    state: epri.h1_table(f"senb.h1_{state}", EPRI_1931, epri.specimen_axes("defect.depth"), table)
    for state, table in {
        "plane_strain": (
            (0.936, 0.869, 0.805, 0.687, 0.58, 0.437),
            (1.2, 1.034, 0.93, 0.762, 0.633, 0.523),
            (1.33, 1.15, 1.02, 0.84, 0.695, 0.556),
            (1.41, 1.09, 0.922, 0.675, 0.495, 0.331),
            (1.46, 1.07, 0.896, 0.631, 0.436, 0.255),
            (1.48, 1.15, 0.974, 0.693, 0.5, 0.348),
        ),
        "plane_stress": (
            (0.676, 0.6, 0.548, 0.459, 0.383, 0.297),
            (0.869, 0.731, 0.629, 0.479, 0.37, 0.246),
            (0.963, 0.797, 0.68, 0.527, 0.418, 0.307),
            (1.02, 0.767, 0.621, 0.453, 0.324, 0.202),
            (1.05, 0.786, 0.649, 0.494, 0.357, 0.235),
            (1.07, 0.786, 0.643, 0.474, 0.343, 0.23),
        ),
    }.items()
}


@equation("senb.epri_load", EPRI_1931)
def epri_plane_strain_load(
    b: Ligament, thickness: Thickness, yield_strength: YieldStrength, span: Span
) -> EpriLoad:
    return 1.456 * b**2 * thickness * yield_strength / span


@condition("senb_h1_low", "reservation")
def h1_is_trusted(n: RambergExponent) -> Expr:
    return n <= 3


def epri_estimate(given: Given, collapse: Collapse, n: Value) -> epri.Estimate:
    section, limit = _section(given, collapse), _limit_load(given, collapse)
    in_strain = collapse.is_in_plane_strain(_net_section(given))
    h1_is_trusted(n)
    return epri.Estimate(
        size=given.depth,
        intensity=partial(_intensity, given),
        load_at=lambda lr: epri.force_at(lr, limit),
        own_limit=select(
            in_strain, lambda: epri_plane_strain_load(*section), lambda: plane_stress_load(*section)
        ),
        length=section[0],
        h1=epri.specimen_h1(H1, in_strain, relative_depth(given.depth, given.width), n),
        plane_strain=in_strain,
    )


def t_stress(given: Given, force: DrivingForce) -> Value:
    ratio = biaxiality(relative_depth(given.depth, given.width))
    return t_from_biaxiality(ratio, force.k_i, given.depth)


def sketch(given: Given) -> list[Element]:
    tip = (45, 20 * draw.visible(given.depth / given.width))
    return [
        draw.block(0, 0, 90, 20),
        draw.notch((45, 0), tip),
        draw.roller((5, -2), 2),
        draw.roller((85, -2), 2),
        draw.push("loading.force", (45, 29), (45, 20)),
        draw.dimension("component.span", (5, -4), (85, -4), -4),
        draw.dimension("component.width", (0, 0), (0, 20), 4),
        draw.dimension("defect.depth", (45, 0), tip, 7),
        draw.radius_leader(tip, 9, 0),
        *draw.side_view(100, 0, 20),
    ]


GEOMETRY = Geometry(
    name="senb",
    fields=(
        *fields.section("30 mm", "15 mm"),
        Field("component.span", Span, "120 mm"),
        fields.DEPTH.like("15 mm"),
        fields.FORCE.like("12 kN"),
    ),
    solve=solve,
    sketch=sketch,
    sound_ratio=sound_ratio,
    epri=epri_estimate,
    t_stress=t_stress,
    stress_states=("auto", "plane_stress", "plane_strain"),
    must_hold={"defect.depth": within_width},
)
