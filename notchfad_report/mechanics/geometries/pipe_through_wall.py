"""Pipe with a circumferential through-wall defect, under a moment, an axial force and pressure."""

from functools import partial
from typing import Annotated

import numpy as np

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, arcsin, constant, cos, piecewise, sin
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import CalculationError, Value, peek, select
from notchfad_report.mechanics.collapse import sound_pipe
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import (
    axial_stress,
    cylinders,
    fields,
    fronts,
    plates,
    worse_surface,
)
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.cylinders import (
    SKETCH_RADIUS,
    SKETCH_WALL,
    InnerRadius,
    MeanRadius,
)
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Field,
    Geometry,
    Given,
)
from notchfad_report.mechanics.geometries.shared.plates import HalfLength
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    BendingStress,
    Force,
    Length,
    Ligament,
    LimitLoad,
    LimitMoment,
    LoadRatio,
    MembraneStress,
    Moment,
    Pressure,
    RelativeSize,
    ShapeFactor,
    Thickness,
    YieldStrength,
)
from notchfad_report.mechanics.lines import epri
from notchfad_report.mechanics.lines.material_lines import RambergExponent
from notchfad_report.mechanics.lines.ratios import section_ratio
from notchfad_report.mechanics.sources import EPRI_AND_R6, OWN, ZAHOOR_1985, ZAHOOR_1989
from notchfad_report.messages import msg
from notchfad_report.record.sketch import Element

Angle = Annotated[Expr, Symbol("angle", "φ", "°")]
HalfAngle = Annotated[Expr, Symbol("half_angle", "θ")]
Slenderness = Annotated[Expr, Symbol("wall_coefficient", "A")]
RadiusRatio = Annotated[Expr, Symbol("radius_ratio", "ξ")]
EndForce = Annotated[Expr, Symbol("end_force", "P_p", "N", "non_negative")]
TotalForce = Annotated[Expr, Symbol("total_force", "P_z", "N", "non_negative")]
WithWallBending = Annotated[Expr, Symbol("with_wall_bending", "σ_mb", "MPa", "non_negative")]
SectionRatio = Annotated[Expr, Symbol("section_load_ratio", "L_r,s", "", "non_negative")]

LONGEST = 0.55
EXPONENTS = (1, 2, 3, 5, 7)
_SIZES = (1 / 16, 1 / 8, 1 / 4, 1 / 2)
# Zahoor's H1 in bending, for R/t = 5, 10 and 20. EPRI's h1 is H1·(1 − x)/x.
_ZAHOOR_H1 = (
    (
        (0.313, 0.369, 0.403, 0.433, 0.432),
        (0.664, 0.708, 0.713, 0.675, 0.611),
        (1.461, 1.333, 1.198, 0.941, 0.744),
        (2.795, 2.059, 1.598, 1.048, 0.794),
    ),
    (
        (0.333, 0.401, 0.450, 0.508, 0.531),
        (0.766, 0.855, 0.897, 0.902, 0.857),
        (1.873, 1.771, 1.629, 1.323, 1.080),
        (3.646, 2.682, 2.105, 1.424, 1.035),
    ),
    (
        (0.365, 0.456, 0.527, 0.631, 0.696),
        (0.933, 1.091, 1.187, 1.241, 1.208),
        (2.480, 2.391, 2.224, 1.834, 1.524),
        (4.859, 3.571, 2.821, 1.950, 1.600),
    ),
)

h1 = epri.h1_table(
    "pipe.h1",
    ZAHOOR_1989,
    (
        epri.Axis("R/t", RadiusRatio, (5, 10, 20), "component.thickness"),
        epri.Axis("θ/π", RelativeSize, _SIZES, "defect"),
        epri.Axis("n", RambergExponent, EXPONENTS, epri.EXPONENT),
    ),
    np.array(_ZAHOOR_H1) * np.array([[(1 - x) / x] for x in _SIZES]),
)
moment_at = epri.force_at.restated("pipe.moment", OWN, Moment).taking(limit=LimitMoment)


@inequality
def less_than_a_turn(angle: Angle) -> Expr:
    return angle < 360


@equation("pipe.half_length", EPRI_AND_R6.eq("12"))
def half_length_from_angle(angle: Angle, radius: MeanRadius) -> HalfLength:
    return PI * angle / 360 * radius


@equation("pipe.length", EPRI_AND_R6.eq("12"))
def length_from_half(a: HalfLength) -> Length:
    return 2 * a


@equation("pipe.half_angle", EPRI_AND_R6.eq("12"))
def half_angle(a: HalfLength, radius: MeanRadius) -> HalfAngle:
    return a / radius


@equation("pipe.relative_size", OWN)
def relative_size(theta: HalfAngle) -> RelativeSize:
    return theta / PI


@equation("pipe.ligament", EPRI_AND_R6.eq("12"))
def ligament(radius: MeanRadius, a: HalfLength) -> Ligament:
    return PI * radius - a


@equation(
    "pipe.wall_coefficient",
    ZAHOOR_1985,
    valid=lambda radius, t: (radius / t >= 5, radius / t <= 20),
)
def wall_coefficient(radius: MeanRadius, t: Thickness) -> Slenderness:
    ratio = radius / t
    return piecewise(
        (ratio <= 10, (0.125 * ratio - 0.25) ** 0.25), (ratio > 10, (0.4 * ratio - 3) ** 0.25)
    )


@equation("pipe.nearest_wall_coefficient", ZAHOOR_1985, valid=cylinders.tabulated)
def nearest_wall_coefficient(radius: MeanRadius, thickness: Thickness) -> Slenderness:
    """That of R/t = 5 or of 20, for a wall outside them."""
    ratio = radius / thickness
    return piecewise((ratio <= 10, constant(0.375) ** 0.25), (ratio > 10, constant(5) ** 0.25))


@equation("pipe.tension_factor", ZAHOOR_1985, valid=lambda x: (x <= LONGEST,))
def tension_factor(wall: Slenderness, x: RelativeSize) -> ShapeFactor:
    return 1 + wall * (5.3303 * x**1.5 + 18.773 * x**4.24)


@equation("pipe.bending_factor", ZAHOOR_1985, valid=lambda x: (x <= LONGEST,))
def bending_factor(wall: Slenderness, x: RelativeSize) -> BendingFactor:
    return 1 + wall * (4.5967 * x**1.5 + 2.6422 * x**4.24)


@equation("pipe.bending_stress", ZAHOOR_1985)
def bending_stress(moment: Moment, radius: MeanRadius, t: Thickness) -> BendingStress:
    return moment / (PI * radius**2 * t)


@equation("pipe.limit_moment", EPRI_AND_R6.eq("14"))
def limit_moment(
    yield_strength: YieldStrength, radius: MeanRadius, t: Thickness, theta: HalfAngle
) -> LimitMoment:
    return 4 * yield_strength * radius**2 * t * (cos(theta / 2) - 0.5 * sin(theta))


@equation("pipe.limit_load", ZAHOOR_1989)
def limit_load(
    yield_strength: YieldStrength, radius: MeanRadius, t: Thickness, theta: HalfAngle
) -> LimitLoad:
    return 2 * yield_strength * radius * t * (PI - theta - 2 * arcsin(0.5 * sin(theta)))


@equation("pipe.radius_ratio", OWN)
def radius_ratio(radius: MeanRadius, t: Thickness) -> RadiusRatio:
    return radius / t


@equation("pipe.end_force", OWN)
def end_force(pressure: Pressure, inner: InnerRadius) -> EndForce:
    return PI * inner**2 * pressure


@equation("pipe.total_force", OWN)
def total_force(force: Force, on_the_ends: EndForce) -> TotalForce:
    return force + on_the_ends


@equation("pipe.with_wall_bending", OWN)
def with_wall_bending(
    stress: MembraneStress, bending: BendingStress, shape: ShapeFactor
) -> WithWallBending:
    """The tension with the same K. Wall bending's own shape factor is never over 1."""
    return stress + bending / shape


@equation("pipe.ratio_with_wall_bending", OWN)
def ratio_with_wall_bending(
    lr: SectionRatio, bending: BendingStress, x: RelativeSize, yield_strength: YieldStrength
) -> LoadRatio:
    return lr + 2 * bending / (3 * (1 - x) * yield_strength)


def _proportions(given: Given, a: Value) -> tuple[Value, Value]:
    radius = cylinders.mean_radius(given)
    return wall_coefficient(radius, given.thickness), relative_size(half_angle(a, radius))


def factor_in_bending(given: Given, a: Value) -> Value:
    return bending_factor(*_proportions(given, a))


def bending_intensity(given: Given, a: Value, moment: Value) -> Value:
    stress = bending_stress(moment, cylinders.mean_radius(given), given.thickness)
    return fronts.membrane_intensity(factor_in_bending(given, a), stress, a)


def moment_limit(given: Given, a: Value, yield_strength: Value) -> Value:
    radius = cylinders.mean_radius(given)
    return limit_moment(yield_strength, radius, given.thickness, half_angle(a, radius))


def epri_estimate(given: Given, collapse: Collapse, n: Value) -> epri.Estimate:
    for load in (fields.FORCE, fields.PRESSURE, fields.BENDING):
        if given.get(load) is not None:
            message = msg("the EPRI estimate for a pipe is for bending alone, by a moment")
            raise CalculationError(load.path, message)
    radius, a = cylinders.mean_radius(given), half_length(given)
    x, limit = _proportions(given, a)[1], moment_limit(given, a, collapse.yield_strength)
    return epri.Estimate(
        size=a,
        intensity=partial(bending_intensity, given),
        load_at=lambda lr: moment_at(lr, limit),
        own_limit=limit,
        length=epri.plastic_length(ligament(radius, a), x),
        h1=h1(radius_ratio(radius, given.thickness), x, n),
    )


def half_length(given: Given) -> Value:
    if given.length is None:
        return half_length_from_angle(given.angle, cylinders.mean_radius(given))
    return plates.half_length(given.length)


def _axial_force(given: Given) -> Value | None:
    force: Value | None = given.force
    if given.pressure is None:
        return force
    inner = cylinders.inner_radius(cylinders.mean_radius(given), given.thickness)
    on_the_ends = end_force(given.pressure, inner)
    return on_the_ends if force is None else total_force(force, on_the_ends)


def membrane_stress(given: Given) -> Value:
    """Normal to the defect at its centre, without the pressure on its faces."""
    return axial_stress.membrane_stress(given)


def _nearest_coefficient(radius: Value, t: Value) -> Value:
    return select(
        worse_surface.is_within_zahoors(peek(lambda: radius_ratio(radius, t))),
        lambda: wall_coefficient(radius, t),
        lambda: nearest_wall_coefficient(radius, t),
    )


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    radius, t, a = cylinders.mean_radius(given), given.thickness, half_length(given)
    remaining = ligament(radius, a)
    theta = half_angle(a, radius)
    wall, x = _nearest_coefficient(radius, t), relative_size(theta)
    force = _axial_force(given)
    membrane = (
        None
        if force is None
        else cylinders.opening(cylinders.tension_stress(force, radius, t), given)
    )
    bending = None if given.moment is None else bending_stress(given.moment, radius, t)
    place = worse_surface.place(
        lambda: tension_factor(wall, x), lambda: bending_factor(wall, x), radius_ratio(radius, t), x
    )
    if given.bending_stress is not None:
        tension = plates.no_membrane_stress() if membrane is None else membrane
        membrane = with_wall_bending(tension, given.bending_stress, place.membrane())
    k_i, tips = fronts.intensities([place], a, given, membrane, bending)
    section = collapse.yield_strength, radius, t, theta
    lr = section_ratio(
        force, lambda: limit_load(*section), given.moment, lambda: limit_moment(*section)
    )
    if given.bending_stress is not None:
        lr = ratio_with_wall_bending(lr, given.bending_stress, x, collapse.yield_strength)
    return DrivingForce(k_i, lr, a, remaining, tips)


def sketch(given: Given) -> list[Element]:
    centre = (84, 19)
    outer, inner = SKETCH_RADIUS + SKETCH_WALL / 2, SKETCH_RADIUS - SKETCH_WALL / 2
    middle = draw.arc(centre, (SKETCH_RADIUS, SKETCH_RADIUS), 60, 120)[4]
    return [
        *cylinders.side_view(50),
        draw.notch((25, 38), (25, 29)),
        draw.radius_leader((25, 29), -4, -4),
        draw.pull("loading.force", (0, 19), (-9, 19)),
        *draw.couple("loading.moment", 0, 38),
        *cylinders.end_view(centre),
        *cylinders.pressure_arrows(centre),
        cylinders.wall_sector(60, 120, centre, inner, outer),
        *(draw.leader(field, (92, 42), middle) for field in ("defect.length", "defect.angle")),
    ]


GEOMETRY = Geometry(
    name="pipe_through_wall",
    fields=(
        *cylinders.WALL,
        fields.LENGTH.like("80 mm").optional(),
        Field("defect.angle", Angle, required=False),
        fields.MOMENT.like("300 kN*m"),
        fields.FORCE.optional(),
        fields.PRESSURE,
        fields.BENDING,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    advances=fronts.BOTH_TIPS,
    sound_ratio=sound_pipe.sound_ratio,
    may_leak=True,
    epri=epri_estimate,
    front_length=fronts.two_fronts,
    exactly_one=(cylinders.ONE_SIZE, ("defect.length", "defect.angle")),
    at_least_one=(fields.paths(fields.MOMENT, fields.FORCE, fields.PRESSURE),),
    must_hold={**cylinders.HAS_A_BORE, "defect.angle": less_than_a_turn},
)
