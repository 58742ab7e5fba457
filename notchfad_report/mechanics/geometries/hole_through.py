"""Plate in tension with one or two through-thickness cracks at an open central hole."""

from functools import partial

import numpy as np

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import piecewise
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.edge_plate import ROOKE
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import elliptical, fields, fronts, holes, plates
from notchfad_report.mechanics.geometries.shared.geometry import (
    Advance,
    DrivingForce,
    Geometry,
    Given,
)
from notchfad_report.mechanics.geometries.shared.holes import (
    Closeness,
    FlawCount,
    HoleDiameter,
    HoleFactor,
    Reach,
)
from notchfad_report.mechanics.glossary import (
    KnownError,
    Length,
    Ligament,
    MembraneStress,
    ReferenceStress,
    Width,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import NEWMAN_RAJU, OWN
from notchfad_report.record.sketch import Element, Shape

_WIDE_HOLE = 0.25


@equation("hole_through.one_crack", ROOKE)
def one_crack(z: Reach) -> HoleFactor:
    return (3.3539 + 7.7313 * z + 4.9282 * z**2) / (1 + 4.3586 * z + 6.9091 * z**2)


@equation("hole_through.two_cracks", NEWMAN_RAJU)
def two_cracks(closeness: Closeness) -> HoleFactor:
    return holes.two_crack_series(closeness)


@equation(
    "hole_through.width_correction",
    NEWMAN_RAJU,
    valid=lambda diameter, length, width: (
        diameter / width <= 0.5,
        (diameter + 2 * length) / width <= 0.7,
    ),
)
def width_correction(
    diameter: HoleDiameter, count: FlawCount, length: Length, width: Width
) -> elliptical.Correction:
    return holes.finite_width(diameter, width, holes.crack_angle(diameter, count, length, width))


@equation("hole_through.known_error", OWN)
def known_error(diameter: HoleDiameter, width: Width) -> KnownError:
    """For a short crack at a wide hole, finite elements are up to 2.7 % above the formula."""
    share = diameter / width
    return piecewise((share > _WIDE_HOLE, 1.03), (share <= _WIDE_HOLE, 1))


@equation("hole_through.ligament", OWN)
def ligament_to_edge(width: Width, diameter: HoleDiameter, length: Length) -> Ligament:
    return (width - diameter) / 2 - length


@equation("hole_through.reference_stress", OWN)
def reference_stress(stress: MembraneStress, width: Width, b: Ligament) -> ReferenceStress:
    """With one crack the other side is held to the same load, which keeps the force central."""
    return stress * width / (2 * b)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    hole, length, width = given.hole_diameter, given.length, given.width
    z = holes.reach(length, hole)
    factor = one_crack(z) if holes.is_single(given) else two_cracks(holes.closeness(z))
    correction = width_correction(hole, holes.flaw_count(given), length, width)
    shape = elliptical.corrected(correction, factor)
    holes.state_assumptions(given)
    k_i, tips = fronts.intensities(
        [fronts.Place(lambda: shape)], length, given, given.membrane_stress
    )
    ligament = ligament_to_edge(width, hole, length)
    stress = reference_stress(given.membrane_stress, width, ligament)
    is_wide = np.any(number(hole) / number(width) > _WIDE_HOLE)
    return DrivingForce(
        k_i,
        stress_ratio(stress, collapse.yield_strength),
        length,
        ligament,
        tips,
        known_error=partial(known_error, hole, width) if is_wide else None,
    )


def front_length(given: Given) -> Value:
    return given.thickness if holes.is_single(given) else fronts.two_fronts(given)


def sketch(given: Given) -> list[Element]:
    radius = 17 * min(max(given.hole_diameter / given.width, 0.3), 0.5)
    share = 2 * given.length / (given.width - given.hole_diameter)
    reach = radius + (17 - radius) * max(draw.visible(share), 0.4)
    mouth, tip = (35, 17 + radius), (35, 17 + reach)
    cracks: list[Shape] = [draw.notch(mouth, tip)]
    if not holes.is_single(given):
        cracks.append(draw.notch((35, 17 - radius), (35, 17 - reach)))
    return [
        *plates.lying_plate(fields.MEMBRANE.path),
        draw.hole((35, 17), radius),
        *cracks,
        draw.dimension(holes.DIAMETER.path, (35, 17 - radius), mouth, -radius - 3),
        draw.dimension(fields.LENGTH.path, mouth, tip, radius + 3),
        draw.radius_leader(tip, 8, 2),
    ]


GEOMETRY = Geometry(
    name="hole_through",
    fields=(
        *fields.section("150 mm", "12 mm"),
        holes.DIAMETER.like("26 mm"),
        fields.LENGTH.like("4 mm"),
        holes.COUNT,
        *holes.LOADS,
    ),
    solve=solve,
    sketch=sketch,
    advances=(Advance("length", 1),),
    sound_ratio=holes.sound_ratio,
    front_length=front_length,
    must_hold=holes.FITS,
)
