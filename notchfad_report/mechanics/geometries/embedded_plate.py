"""Plate with a buried elliptical flaw. Bending is tensile on the surface that is nearer to it."""

from functools import partial
from typing import Annotated

import numpy as np

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, maximum, piecewise, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked, number
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import (
    elliptical,
    fields,
    fronts,
    plates,
)
from notchfad_report.mechanics.geometries.shared.elliptical import (
    M1,
    M2,
    M3,
    Aspect,
    BaseFactor,
    HalfLength,
    InverseAspect,
    LostArea,
    Magnification,
    Phi,
    by_aspect,
)
from notchfad_report.mechanics.geometries.shared.geometry import (
    Advance,
    DrivingForce,
    Field,
    Geometry,
    Given,
    Recategorised,
    Wall,
)
from notchfad_report.mechanics.geometries.shared.recategorisation import NewLength
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    FrontLength,
    Length,
    Ligament,
    ShapeFactor,
    Thickness,
    Width,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import BS_7910, NEWMAN_RAJU, OWN, WILLOUGHBY_DAVEY
from notchfad_report.record.sketch import Element, Shape

Height = Annotated[Expr, Symbol("height", "h", "mm")]
HalfHeight = Annotated[Expr, Symbol("half_height", "a", "mm")]
Nearness = Annotated[Expr, Symbol("nearness", "z")]
BendingMagnification = Annotated[Expr, Symbol("bending_magnification", "M_b", "", "any")]
HalfFront = Annotated[Expr, Symbol("half_front", "B_h", "mm")]

CentreShare = Annotated[Expr, Symbol("centre_share", "s_c", "", "any")]
TipBending = Annotated[Expr, Symbol("tip_bending_factor", "Y_bt", "", "any")]
NewDepth = Annotated[Expr, Symbol("recategorised_depth", "a_R", "mm")]

NEAREST, ENDS, FARTHEST = "D", "E", "F"


@inequality
def ligament_is_the_smaller(height: Height, ligament: Ligament, thickness: Thickness) -> Expr:
    return height + 2 * ligament <= thickness


half_height = plates.half_length.restated("embedded.half_height", OWN, HalfHeight).taking(
    length=Height
)
half_front = elliptical.half_ellipse.restated("embedded.half_front", OWN, HalfFront)
whole_front = fronts.both_fronts.restated("embedded.front_length", OWN, FrontLength).taking(
    thickness=HalfFront
)


@equation("embedded.nearness", NEWMAN_RAJU, valid=lambda c, width: (2 * c / width < 0.5,))
def nearness(a: HalfHeight, p: Ligament, c: HalfLength, width: Width) -> Nearness:
    return a / (a + p)


@equation("embedded.m1", NEWMAN_RAJU)
def m1(r: Aspect, q: InverseAspect) -> M1:
    return by_aspect(r, 1, sqrt(q))


@equation("embedded.m2", NEWMAN_RAJU)
def m2(r: Aspect) -> M2:
    return 0.05 / (0.11 + r**1.5)


@equation("embedded.m3", NEWMAN_RAJU)
def m3(r: Aspect) -> M3:
    return 0.29 / (0.23 + r**1.5)


@equation("embedded.at_ends", NEWMAN_RAJU)
def at_ends(base: BaseFactor, z: Nearness, r: Aspect) -> Magnification:
    relieved = base * (1 - z**4 * sqrt(2.6 - 2 * z) / (1 + 4 * r))
    return by_aspect(r, relieved * sqrt(r), relieved)


@equation("embedded.bending", BS_7910, valid=lambda r: (r <= 1,))
def bending_magnification(
    p: Ligament, a: HalfHeight, t: Thickness, phi: Phi, r: Aspect
) -> BendingMagnification:
    near, small = p / t, a / t
    shallow = 1.044 - 2.44 * near - 3.166 * near * small
    slim = 0.94 - 1.875 * near - 0.1146 * small - 1.844 * near * small
    tall = 1.06 - 2.2 * near - 0.6666 * small - 0.6666 * near * small
    return piecewise(
        (near <= 0.1841, shallow / phi),
        ((near > 0.1841) & (small <= 0.125), slim / phi),
        ((near > 0.1841) & (small > 0.125), tall / phi),
    )


bending_factor = elliptical.corrected.restated(
    "embedded.bending_factor", NEWMAN_RAJU, BendingFactor
).taking(magnification=BendingMagnification)


@equation("embedded.section_factor", WILLOUGHBY_DAVEY)
def section_factor(alpha: LostArea, p: Ligament, thickness: Thickness) -> plates.SectionFactor:
    return (1 - alpha) ** 2 + 4 * p * alpha / thickness


@equation("embedded.centre_share", OWN)
def centre_share(p: Ligament, a: HalfHeight, t: Thickness) -> CentreShare:
    """The share of the bending stress that acts at the flaw's centre."""
    return 1 - 2 * (p + a) / t


def _share_at_centre(given: Given, a: Value) -> Value:
    with marked("", alone=True):
        return centre_share(given.ligament, a, given.thickness)


@equation("embedded.near_tip_bending", OWN)
def near_tip_bending(
    published: BendingFactor, shape: ShapeFactor, share: CentreShare, a: HalfHeight, t: Thickness
) -> TipBending:
    """The published factor leaves out the free surface, which magnifies bending as it does tension.

    A linear stress acts on a tip as a uniform one of its value halfway from the centre to the tip.
    """
    return maximum(published, (share + a / t) * shape)


@equation("embedded.far_tip_bending", OWN)
def far_tip_bending(share: CentreShare, shape: ShapeFactor, near: TipBending) -> TipBending:
    """By superposition: the stress at the centre opens both tips, and its gradient only one."""
    return 2 * share * shape - near


@equation("embedded.bending_at_ends", OWN)
def bending_at_ends(share: CentreShare, shape: ShapeFactor) -> TipBending:
    return share * shape


@equation("embedded.surface_depth", BS_7910)
def surface_depth(height: Height, p: Ligament) -> NewDepth:
    return height + p


@equation("embedded.surface_length", OWN)
def surface_length(length: Length, depth: NewDepth) -> NewLength:
    """A ligament that breaks takes some of the wall beside it."""
    return length + depth


def recategorised(given: Given) -> Recategorised:
    depth = surface_depth(given.height, given.ligament)
    fields = {"defect.depth": depth, "defect.length": surface_length(given.length, depth)}
    return Recategorised("surface_plate", fields | {"component.restraint": "pinned"})


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    a, c = half_height(given.height), elliptical.half_length(given.length)
    r = elliptical.aspect(a, c)
    q = elliptical.inverse_aspect.if_used(r)
    z = nearness(a, given.ligament, c, given.width)
    phi = elliptical.elliptic_integral(r, q)
    base = elliptical.base_factor(m1(r, q), m2(r), m3(r), z, phi, r)
    correction = elliptical.width_correction(c, z, given.width)
    with marked(NEAREST):
        nearest = elliptical.corrected(correction, elliptical.at_deepest(base, r, q))
    with marked(ENDS):
        ends = elliptical.corrected(correction, at_ends(base, z, r))

    centre = partial(_share_at_centre, given, a)

    def bending() -> Value:
        fitted = bending_magnification(given.ligament, a, given.thickness, phi, r)
        published = bending_factor(correction, fitted)
        return near_tip_bending(published, nearest, centre(), a, given.thickness)

    places = [
        fronts.Place(lambda: nearest, bending, NEAREST),
        fronts.Place(lambda: ends, lambda: bending_at_ends(centre(), ends), ENDS),
    ]
    # Only a bending stress that closes the near tip can make the far one the worse.
    if given.secondary_bending_stress is not None and np.any(
        number(given.secondary_bending_stress) < 0
    ):

        def far_bending() -> Value:
            with marked(NEAREST, alone=True):
                near = bending()
            return far_tip_bending(centre(), nearest, near)

        places.append(fronts.Place(lambda: nearest, far_bending, FARTHEST))
    stresses = given.membrane_stress, given.bending_stress
    k_i, tips = fronts.intensities(places, a, given, *stresses)
    share = elliptical.penetration(given.height, given.thickness)
    alpha = elliptical.lost_area(share, given.thickness, c, given.width)
    factor = section_factor(alpha, given.ligament, given.thickness)
    stress = plates.ligament_stress(*stresses, alpha, factor, pinned=True)
    return DrivingForce(k_i, stress_ratio(stress, collapse.yield_strength), a, given.ligament, tips)


def front_length(given: Given) -> Value:
    return whole_front(half_front(half_height(given.height), elliptical.half_length(given.length)))


def sketch(given: Given) -> list[Element]:
    outline = draw.arc((42, 18), (20, 5))
    return [
        draw.block(0, 0, 84, 30),
        Shape(kind="void", points=outline),
        draw.dimension("defect.length", (22, 18), (62, 18), -9),
        draw.dimension("defect.height", (42, 13), (42, 23), 45),
        draw.dimension("defect.ligament", (42, 23), (42, 30), 45),
        *draw.section_across(96, 30, None, 23, 13),
        draw.dimension("component.thickness", (84, 0), (84, 30), -4),
        draw.dimension("component.width", (0, 0), (84, 0), -4),
    ]


GEOMETRY = Geometry(
    name="embedded_plate",
    fields=(
        *fields.section("500 mm", "25 mm"),
        Field("defect.height", Height, "6 mm"),
        fields.LENGTH.like("30 mm"),
        Field("defect.ligament", Ligament, "5 mm"),
        *plates.WALL_STRESSES,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    advances=(Advance("height", 2, (NEAREST, FARTHEST)), Advance("length", 2, (ENDS,))),
    wall=Wall("thickness", lambda given: given.membrane_stress, breaks_the_surface=False),
    sound_ratio=plates.sound_wall,
    recategorised=recategorised,
    front_length=front_length,
    at_least_one=(fields.paths(*plates.WALL_STRESSES),),
    must_hold={"defect.ligament": ligament_is_the_smaller, "defect.length": plates.within_width},
)
