"""Single-edge notched bar in three-point bending, SE(B)."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, mm_to_m, n_to_mn, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics import drafting as draw
from notchfad_report.mechanics.geometry import (
    DrivingForce,
    Field,
    Geometry,
    Given,
    relative_depth,
    remaining_ligament,
    within_width,
)
from notchfad_report.mechanics.glossary import (
    Depth,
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
from notchfad_report.mechanics.limit_loads import PLANE_STRAIN_GAIN, Collapse
from notchfad_report.mechanics.ratios import load_ratio
from notchfad_report.mechanics.sources import NON_METALS, SRAWLEY
from notchfad_report.mechanics.t_stress import biaxiality_fit, t_from_biaxiality
from notchfad_report.record.sketch import Element

WU = Source("wu_cotterell_mai", "Wu, Cotterell, Mai", "", "1988", "finite_elements")

Span = Annotated[Expr, Symbol("span", "S", "mm")]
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


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    x = relative_depth(given.depth, given.width)
    k_i = stress_intensity(given.force, given.span, shape_factor(x), given.thickness, given.width)
    ligament = remaining_ligament(given.width, given.depth)
    section = ligament, given.thickness, collapse.yield_strength, given.span

    def plane_strain() -> Value:
        return select(
            number(x) > _SHALLOW,
            lambda: plane_strain_load(*section),
            lambda: shallow_load(shallow_factor(x), *section),
        )

    def plane_stress() -> Value:
        plane_stress_was_checked(x)
        notch_constrains_the_hinge(x)
        return plane_stress_load(*section)

    lr = load_ratio(given.force, collapse.limit_load(given.thickness, plane_strain, plane_stress))
    return DrivingForce(k_i, lr, given.depth, ligament)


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
        Field("component.width", Width, "30 mm"),
        Field("component.thickness", Thickness, "15 mm"),
        Field("component.span", Span, "120 mm"),
        Field("defect.depth", Depth, "15 mm"),
        Field("loading.force", Force, "12 kN"),
    ),
    solve=solve,
    sketch=sketch,
    t_stress=t_stress,
    stress_states=("auto", "plane_stress", "plane_strain"),
    must_hold={"defect.depth": within_width},
)
