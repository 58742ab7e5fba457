"""Thin pressurised sphere with a through-wall defect."""

import numpy as np

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, cos, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.collapse import sound_section
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import cylinders, fields, fronts, plates, shells
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.cylinders import InnerRadius, MeanRadius
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Field,
    Geometry,
    Given,
)
from notchfad_report.mechanics.geometries.shared.plates import HalfLength
from notchfad_report.mechanics.geometries.shared.shells import ShellParameter
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    Ligament,
    MembraneStress,
    Pressure,
    ReferenceStress,
    ShapeFactor,
    Thickness,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.numerics.published_tables import Nodes, held_table
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.sketch import Element

ERDOGAN_KIBLER = Source(
    "erdogan_kibler",
    "F. Erdogan, J.J. Kibler",
    "Cylindrical and Spherical Shells with Cracks",
    "Int. J. Fract. Mech. 5 (1969) 229",
    "implementations",
)
BURDEKIN_TAYLOR = Source("burdekin_taylor", "Burdekin, Taylor", "", "1969", "implementations")

# The results are for Ri/B = 10, and depend on little but the shell parameter.
_SIZES = tuple(a / 10**0.5 for a in (0, 1, 2, 3, 4, 5, 7.5, 10))
_LONGEST = 3.162
_IN_TENSION = (1, 1.240, 1.637, 2.083, 2.549, 3.016, 4.124, 5.084)
_IN_BENDING = (1, 1.031, 1.074, 1.111, 1.143, 1.170, 1.226, 1.272)

in_tension = held_table("sphere.tension", ERDOGAN_KIBLER, ShapeFactor, [Nodes(_SIZES)], _IN_TENSION)
in_bending = held_table(
    "sphere.bending", ERDOGAN_KIBLER, BendingFactor, [Nodes(_SIZES)], _IN_BENDING
)


@equation("sphere.membrane_stress", OWN)
def from_pressure(pressure: Pressure, radius: MeanRadius, thickness: Thickness) -> MembraneStress:
    return pressure * radius / (2 * thickness)


@equation(
    "sphere.parameter",
    ERDOGAN_KIBLER,
    valid=lambda inner, t: (inner / t >= 10, inner / t <= cylinders.THINNEST),
)
def parameter(a: HalfLength, inner: InnerRadius, t: Thickness) -> ShellParameter:
    return a / sqrt(inner * t)


@equation("sphere.long", OWN)
def long_shape(size: ShellParameter) -> ShapeFactor:
    """Only by extrapolation. The table's own values grow more slowly."""
    return _IN_TENSION[-1] * size / _LONGEST


@equation(
    "sphere.reference_stress",
    BURDEKIN_TAYLOR,
    valid=lambda size: (size <= _LONGEST,),
)
def reference_stress(
    stress: MembraneStress, size: ShellParameter, a: HalfLength, inner: InnerRadius
) -> ReferenceStress:
    return stress * (1 + sqrt(1 + 8 * size**2 / cos(a / inner) ** 2)) / 2


@equation("sphere.ligament", OWN)
def to_the_equator(inner: InnerRadius, a: HalfLength) -> Ligament:
    """The reference stress has its pole where the defect goes half way round."""
    return PI * inner / 2 - a


def membrane_stress(given: Given) -> Value:
    """Normal to the defect, without the pressure on its faces."""
    return from_pressure(given.pressure, cylinders.mean_radius(given), given.thickness)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    a, stress = plates.half_length(given.length), membrane_stress(given)
    inner = cylinders.inner_radius(cylinders.mean_radius(given), given.thickness)
    ligament, size = to_the_equator(inner, a), parameter(a, inner, given.thickness)
    shape = select(
        np.less_equal(number(size), _LONGEST), lambda: in_tension(size), lambda: long_shape(size)
    )
    places = shells.places(given, shape, lambda: in_bending(size))
    k_i, tips = fronts.intensities(places, a, given, cylinders.opening(stress, given))
    lr = stress_ratio(reference_stress(stress, size, a, inner), collapse.yield_strength)
    return DrivingForce(k_i, lr, a, ligament, tips)


def sound_ratio(given: Given, yield_strength: Value) -> Value:
    return sound_section.in_tension(membrane_stress(given), yield_strength)


def sketch(given: Given) -> list[Element]:
    left, right, centre = (18, 19), (40, 19), (84, 19)
    outer = cylinders.SKETCH_RADIUS + cylinders.SKETCH_WALL / 2
    return [
        draw.roller((29, 19), outer),
        draw.slot(left, right),
        draw.dimension("defect.length", left, right, 6),
        draw.radius_leader(right, -4, -9),
        *cylinders.end_view(centre),
        *cylinders.pressure_arrows(centre),
    ]


GEOMETRY = Geometry(
    name="sphere_through_wall",
    fields=(
        *(
            field.like("1040 mm") if field is cylinders.WALL[0] else field
            for field in cylinders.WALL
        ),
        fields.LENGTH.like("60 mm"),
        Field(fields.PRESSURE.path, Pressure, "8 MPa"),
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    advances=fronts.BOTH_TIPS,
    sound_ratio=sound_ratio,
    may_leak=True,
    front_length=fronts.two_fronts,
    exactly_one=(cylinders.ONE_SIZE,),
    must_hold=cylinders.HAS_A_BORE,
)
