"""Cylinder with closed ends and a circumferential semi-elliptical flaw on either surface."""

from functools import reduce
from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, maximum, piecewise, sin
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.collapse import sound_pipe
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import (
    cylinders,
    elliptical,
    fields,
    recategorisation,
    thick_tubes,
)
from notchfad_report.mechanics.geometries.shared.cylinders import (
    InnerRadius,
    MeanRadius,
    OuterRadius,
)
from notchfad_report.mechanics.geometries.shared.elliptical import (
    Aspect,
    HalfLength,
    LostArea,
    Magnification,
    Penetration,
    Phi,
)
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
    Recategorised,
)
from notchfad_report.mechanics.geometries.shared.surface_flaw import SurfaceFlaw
from notchfad_report.mechanics.glossary import (
    BendingStress,
    Force,
    MembraneStress,
    Moment,
    Pressure,
    ReferenceStress,
    Thickness,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import OWN, ZAHOOR_1985
from notchfad_report.record.sketch import Element

KASTNER = Source(
    "kastner", "Kastner et al.", "", "Int. J. Pres. Ves. Piping 9 (1981) 197", "implementations"
)

FromPressure = Annotated[Expr, Symbol("end_cap_stress", "σ_p", "MPa", "non_negative")]
FromForce = Annotated[Expr, Symbol("force_stress", "σ_P", "MPa", "non_negative")]
FromMoment = Annotated[Expr, Symbol("moment_stress", "σ_M", "MPa", "non_negative")]
AxialStress = Annotated[Expr, Symbol("axial_stress", "σ_z", "MPa", "non_negative")]
RelativeLength = Annotated[Expr, Symbol("length_over_thickness", "k")]
InternalMagnification = Annotated[Expr, Symbol("internal_magnification", "M_int")]
Worse = Annotated[Expr, Symbol("worse_magnification", "M_max")]
Weakening = Annotated[Expr, Symbol("net_section_factor", "Z")]

_LOADS = (
    fields.PRESSURE.like("12 MPa"),
    fields.MOMENT.like("150 kN*m"),
    fields.FORCE.optional(),
    fields.MEMBRANE,
)

force_stress = cylinders.tension_stress.restated("circumferential.force_stress", OWN, FromForce)


@equation("circumferential.end_cap_stress", OWN)
def end_cap_stress(
    p: Pressure, inner: InnerRadius, radius: MeanRadius, t: Thickness
) -> FromPressure:
    return p * inner**2 / (2 * radius * t)


@equation("circumferential.moment_stress", OWN)
def moment_stress(moment: Moment, outer: OuterRadius, inner: InnerRadius) -> FromMoment:
    """At the outer fibre, where the flaw is taken to lie."""
    return 4 * moment * outer / (PI * (outer**4 - inner**4))


@equation("circumferential.axial_stress", OWN)
def added(one: MembraneStress, other: MembraneStress) -> AxialStress:
    return one + other


@equation("circumferential.relative_length", ZAHOOR_1985)
def relative_length(c: HalfLength, thickness: Thickness) -> RelativeLength:
    return 2 * c / thickness


def _zahoor_range(y: Expr, r: Expr, inner: Expr, t: Expr) -> tuple[Expr, ...]:
    return y >= 0.05, y <= 0.8, r >= 1 / 6, r <= 2 / 3, inner / t >= 5, inner / t <= 20


@equation("circumferential.internal", ZAHOOR_1985, valid=_zahoor_range)
def internal_magnification(
    k: RelativeLength, inner: InnerRadius, t: Thickness, phi: Phi, y: Penetration, r: Aspect
) -> InternalMagnification:
    curvature = 0.0035 * (1 + 0.7 * k) * (inner / t - 5) ** 0.7
    return 1 / phi + (0.02 + 0.0103 * k + 0.00617 * k**2 + curvature) * phi**3


@equation("circumferential.worse", OWN)
def worse(plate: Magnification, internal: InternalMagnification) -> Worse:
    """Neither solution bounds the other over the whole range."""
    return maximum(plate, internal)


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


def _axial_stress(given: Given) -> Value:
    radius, t = cylinders.mean_radius(given), given.thickness
    parts = [] if given.membrane_stress is None else [given.membrane_stress]
    if given.pressure is not None:
        parts.append(end_cap_stress(given.pressure, cylinders.inner_radius(radius, t), radius, t))
    if given.force is not None:
        parts.append(force_stress(given.force, radius, t))
    if given.moment is not None:
        radii = cylinders.outer_radius(radius, t), cylinders.inner_radius(radius, t)
        parts.append(moment_stress(given.moment, *radii))
    total: Value = reduce(added, parts)
    return total


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    axial, radius = _axial_stress(given), cylinders.flawed_radius(given)
    flaw = SurfaceFlaw(given)
    if given.side == "internal":
        k = relative_length(flaw.c, given.thickness)
        phi = elliptical.elliptic_integral(*flaw.aspects)
        with marked(elliptical.DEEPEST):
            internal = internal_magnification(
                k, radius, given.thickness, phi, flaw.y, flaw.aspects[0]
            )
            flaw.deepest = worse(flaw.deepest, internal)
    else:
        flaw.deepest = thick_tubes.raised_for_curvature(flaw, cylinders.bore_ratio(given))
    # The plate's endless flaw stays the bound: one part of the way round also bends the pipe, and
    # may have a higher K than one that goes all round.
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
    stress = _axial_stress(given)
    if given.pressure is not None:
        stress = cylinders.with_face_pressure(stress, given.pressure)
    stress = recategorisation.as_tension(stress, given.bending_stress)
    force = equivalent_force(stress, cylinders.mean_radius(given), given.thickness)
    return recategorisation.through_the_wall(
        given, "pipe_through_wall", force=force, moment=None, pressure=None
    )


def sketch(given: Given) -> list[Element]:
    return cylinders.surface_flaw_views(given, half_angle=22)


GEOMETRY = Geometry(
    name="cylinder_circumferential_surface",
    fields=(
        *cylinders.WALL,
        cylinders.SIDE,
        *elliptical.SURFACE_FLAW,
        *_LOADS,
        fields.BENDING,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    sound_ratio=sound_pipe.sound_ratio,
    recategorised=recategorised,
    front_length=elliptical.surface_front,
    exactly_one=(cylinders.ONE_SIZE,),
    at_least_one=(fields.paths(*_LOADS),),
    must_hold={**cylinders.HAS_A_BORE, "defect.depth": elliptical.within_wall},
)
