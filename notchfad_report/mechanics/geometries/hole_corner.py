"""Plate in tension with one or two quarter-elliptical flaws at the corners of an open hole."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, cos, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries import hole_through
from notchfad_report.mechanics.geometries.shared import (
    corner_flaw,
    elliptical,
    fields,
    fronts,
    holes,
    recategorisation,
)
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.elliptical import (
    DEEPEST,
    SURFACE,
    Aspect,
    Correction,
    InverseAspect,
    Magnification,
    Penetration,
    by_aspect,
)
from notchfad_report.mechanics.geometries.shared.end_restraint import RESTRAINT
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
    Recategorised,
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
    ShapeFactor,
    Thickness,
    Width,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import NEWMAN_RAJU, OWN
from notchfad_report.record.sketch import Element, Shape

Slenderness = Annotated[Expr, Symbol("hole_slenderness", "r_h")]
AspectFactor = Annotated[Expr, Symbol("hole_aspect_factor", "k_a")]
ShallowFactor = Annotated[Expr, Symbol("hole_shallow_factor", "k_y")]
SingleShare = Annotated[Expr, Symbol("single_flaw_share", "k_1")]
SingleFactor = Annotated[Expr, Symbol("single_flaw_factor", "Y_u")]
ThroughCorrection = Annotated[Expr, Symbol("through_width_correction", "f_wt")]
WideHoleError = Annotated[Expr, Symbol("wide_hole_error", "e_h")]

_DRAWN_WIDTH, _DRAWN_HOLE = 90, 18


@equation(
    "hole_corner.slenderness",
    NEWMAN_RAJU,
    valid=lambda diameter, thickness: (diameter / thickness >= 1, diameter / thickness <= 4),
)
def slenderness(diameter: HoleDiameter, thickness: Thickness) -> Slenderness:
    return diameter / (2 * thickness)


@equation("hole_corner.closeness_at_bore", NEWMAN_RAJU)
def closeness_at_bore(z: Reach) -> Closeness:
    return 1 / (1 + z * cos(0.85 * PI / 2))


@equation("hole_corner.hole_factor", NEWMAN_RAJU)
def hole_factor(closeness: Closeness) -> HoleFactor:
    return holes.two_crack_series(closeness) / (1 + 0.13 * closeness**2)


@equation("hole_corner.aspect_factor", NEWMAN_RAJU)
def aspect_factor(r: Aspect, q: InverseAspect) -> AspectFactor:
    return by_aspect(r, 1 + 0.04 * r, 1.13 - 0.09 * q)


@equation("hole_corner.shallow_factor", NEWMAN_RAJU)
def shallow_factor(y: Penetration, r: Aspect) -> ShallowFactor:
    by_depth = 0.85 + 0.15 * y**0.25
    return by_aspect(r, by_depth * (1 - 0.7 * (1 - y) * (r - 0.2) * (1 - r)), by_depth)


@equation(
    "hole_corner.width_correction",
    NEWMAN_RAJU,
    valid=lambda diameter, length, width: ((diameter + 2 * length) / width < 0.5,),
)
def width_correction(
    diameter: HoleDiameter, count: FlawCount, length: Length, width: Width, y: Penetration
) -> Correction:
    angle = holes.crack_angle(diameter, count, length, width) * sqrt(y)
    return holes.finite_width(diameter, width, angle)


@equation("hole_corner.shape_at_face", NEWMAN_RAJU)
def shape_at_face(
    magnification: Magnification,
    hole: HoleFactor,
    by_shape: AspectFactor,
    shallow: ShallowFactor,
    correction: Correction,
) -> ShapeFactor:
    return magnification * hole * by_shape * shallow * correction


@equation("hole_corner.shape_at_bore", NEWMAN_RAJU)
def shape_at_bore(
    magnification: Magnification,
    hole: HoleFactor,
    by_shape: AspectFactor,
    shallow: ShallowFactor,
    correction: Correction,
) -> ShapeFactor:
    return 1.1 * magnification * hole * by_shape * shallow * correction


@equation("hole_corner.single_share", NEWMAN_RAJU)
def single_share(y: Penetration, z: Reach) -> SingleShare:
    return sqrt((4 / PI + y * z / 2) / (4 / PI + y * z))


@equation("hole_corner.single_factor", NEWMAN_RAJU)
def single_factor(share: SingleShare, of_two: ShapeFactor) -> SingleFactor:
    return share * of_two


through_correction = hole_through.width_correction.restated(
    "hole_corner.through_correction", NEWMAN_RAJU, ThroughCorrection
)
wide_hole_error = hole_through.known_error.restated("hole_corner.wide_hole", OWN, WideHoleError)


@equation("hole_corner.known_error", OWN)
def known_error(
    wide: WideHoleError, through: ThroughCorrection, correction: Correction, shallow: ShallowFactor
) -> KnownError:
    """A small flaw must tend to a plate's corner flaw under the hole's peak stress. The fit is up
    to 21 % under that in a wide plate, and 18 % more in a narrow one. It reaches the limit with a
    through crack's width correction, and with no reduction for being shallow."""
    return wide * through / (correction * shallow)


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    hole, length, width = given.hole_diameter, given.length, given.width
    y, aspects = elliptical.penetration(given.depth, given.thickness), corner_flaw.aspects(given)
    elliptical.is_moderately_deep(y)
    slenderness(hole, given.thickness)
    terms = [term(*aspects) for term in (elliptical.m1, elliptical.m2, elliptical.m3)]
    base = elliptical.base_factor(*terms, y, elliptical.elliptic_integral(*aspects), aspects[0])
    z, shallow = holes.reach(length, hole), shallow_factor(y, aspects[0])
    correction = width_correction(hole, holes.flaw_count(given), length, width, y)
    common = aspect_factor(*aspects), shallow, correction
    share = single_share(y, z) if holes.is_single(given) else None

    def place(mark: str, of_two: Value) -> fronts.Place:
        shape = of_two if share is None else single_factor(share, of_two)
        return fronts.Place(lambda: shape, mark=mark)

    def error() -> Value:
        through = through_correction(hole, holes.flaw_count(given), length, width)
        return known_error(wide_hole_error(hole, width), through, correction, shallow)

    # Throughout the solution's range, K is greatest at one of the front's ends.
    with marked(DEEPEST):
        plain = elliptical.at_deepest(base, *aspects)
        bore = place(DEEPEST, shape_at_bore(plain, hole_factor(closeness_at_bore(z)), *common))
    with marked(SURFACE):
        plain = elliptical.at_surface(base, y, *aspects)
        face = place(SURFACE, shape_at_face(plain, hole_factor(holes.closeness(z)), *common))
    holes.state_assumptions(given)
    k_i, tips = fronts.intensities([bore, face], given.depth, given, given.membrane_stress)
    # Without the hole, the two sides close up into a plate with one surface flaw.
    stress = corner_flaw.reference_stress(
        given, y, holes.net_width(width, hole), holes.stress_beside_the_hole(given), None
    )
    return DrivingForce(
        k_i,
        stress_ratio(stress, collapse.yield_strength),
        given.depth,
        elliptical.ligament(given.thickness, given.depth),
        tips,
        known_error=error,
    )


def recategorised(given: Given) -> Recategorised:
    geometry, changes = recategorisation.through_the_wall(given, "hole_through")
    return Recategorised(geometry, {**changes, fields.DEPTH.path: None})


def front_length(given: Given) -> Value:
    if holes.is_single(given):
        return corner_flaw.front_length(given)
    return elliptical.half_ellipse(given.depth, given.length)


def sketch(given: Given) -> list[Element]:
    left, right = (_DRAWN_WIDTH - _DRAWN_HOLE) / 2, (_DRAWN_WIDTH + _DRAWN_HOLE) / 2
    top, share = corner_flaw.DRAWN_WALL, 2 * given.length / (given.width - given.hole_diameter)
    reach = left * min(max(share, 0.2), 0.4)
    bore = (left, 0), (right, 0), (right, top), (left, top), (left, 0)
    return [
        *corner_flaw.section(given, _DRAWN_WIDTH),
        Shape(kind="void", points=bore),
        draw.axis((_DRAWN_WIDTH / 2, -2), (_DRAWN_WIDTH / 2, top + 2)),
        corner_flaw.in_section(given, right, reach),
        *(() if holes.is_single(given) else [corner_flaw.in_section(given, left, -reach)]),
        *corner_flaw.labels(given, right, reach),
        draw.dimension(holes.DIAMETER.path, (left, 0), (right, 0), -4),
        draw.dimension(fields.WIDTH.path, (0, 0), (_DRAWN_WIDTH, 0), -11),
    ]


GEOMETRY = Geometry(
    name="hole_corner",
    fields=(
        *fields.section("150 mm", "12 mm"),
        holes.DIAMETER.like("26 mm"),
        RESTRAINT,
        fields.DEPTH.like("3 mm"),
        fields.LENGTH.like("4 mm"),
        holes.COUNT,
        *holes.LOADS,
    ),
    solve=solve,
    sketch=sketch,
    advances=corner_flaw.ADVANCES,
    sound_ratio=holes.sound_ratio,
    recategorised=recategorised,
    front_length=front_length,
    must_hold={"defect.depth": elliptical.within_wall, **holes.FITS},
)
