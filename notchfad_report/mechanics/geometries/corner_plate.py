"""Plate with a quarter-elliptical flaw at a corner, under membrane and wall bending stress."""

from typing import Annotated

from notchfad_report.equations.definition import Equation, equation
from notchfad_report.equations.expression import Expr, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import (
    corner_flaw,
    elliptical,
    fields,
    fronts,
    plates,
    recategorisation,
)
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.elliptical import (
    DEEPEST,
    M1,
    M2,
    M3,
    SURFACE,
    Aspect,
    BaseFactor,
    Correction,
    InverseAspect,
    Magnification,
    Penetration,
    by_aspect,
)
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
    Recategorised,
)
from notchfad_report.mechanics.glossary import Length, Width
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.sources import NEWMAN_RAJU, OWN
from notchfad_report.record.sketch import Element

WidthShare = Annotated[Expr, Symbol("corner_width_share", "λ_w")]
MirroredWidth = Annotated[Expr, Symbol("mirrored_width", "W_m", "mm")]

_DRAWN_WIDTH = 80


@equation("corner_plate.m1", NEWMAN_RAJU)
def m1(r: Aspect, q: InverseAspect) -> M1:
    return by_aspect(r, 1.08 - 0.03 * r, sqrt(q) * (1.08 - 0.03 * q))


@equation("corner_plate.m2", NEWMAN_RAJU)
def m2(r: Aspect, q: InverseAspect) -> M2:
    return by_aspect(r, -0.44 + 1.06 / (0.3 + r), 0.375 * q**2)


@equation("corner_plate.m3", NEWMAN_RAJU)
def m3(r: Aspect, q: InverseAspect) -> M3:
    return by_aspect(r, -0.5 + 0.25 * r + 14.8 * (1 - r) ** 15, -0.25 * q**2)


@equation("corner_plate.at_deepest", NEWMAN_RAJU, valid=lambda y: (y <= 0.8,))
def at_deepest(base: BaseFactor, y: Penetration, r: Aspect, q: InverseAspect) -> Magnification:
    return by_aspect(r, base * (1.08 + 0.15 * y**2), base * (1.08 + 0.15 * (q * y) ** 2) * sqrt(q))


@equation("corner_plate.at_surface", NEWMAN_RAJU)
def at_surface(base: BaseFactor, y: Penetration, r: Aspect, q: InverseAspect) -> Magnification:
    return by_aspect(r, base * (1.08 + 0.4 * y**2) * sqrt(r), base * (1.08 + 0.4 * (q * y) ** 2))


@equation(
    "corner_plate.width_share", NEWMAN_RAJU, valid=lambda length, width: (length / width < 0.5,)
)
def width_share(length: Length, width: Width, y: Penetration) -> WidthShare:
    return length / width * sqrt(y)


@equation("corner_plate.width_correction", NEWMAN_RAJU)
def width_correction(share: WidthShare) -> Correction:
    return 1 - 0.2 * share + 9.4 * share**2 - 19.4 * share**3 + 27.1 * share**4


@equation("corner_plate.mirrored_width", OWN)
def mirrored_width(width: Width) -> MirroredWidth:
    return 2 * width


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    y, aspects = elliptical.penetration(given.depth, given.thickness), corner_flaw.aspects(given)
    terms = [term(*aspects) for term in (m1, m2, m3)]
    base = elliptical.base_factor(*terms, y, elliptical.elliptic_integral(*aspects), aspects[0])
    correction = width_correction(width_share(given.length, given.width, y))

    def place(mark: str, magnification: Equation) -> fronts.Place:
        """No bending factor could be confirmed, so that of tension bounds it."""
        with marked(mark):
            shape = elliptical.corrected(correction, magnification(base, y, *aspects))
        return fronts.Place(lambda: shape, lambda: shape, mark)

    # Throughout the solution's range, K is greatest at one of the front's ends.
    places = place(DEEPEST, at_deepest), place(SURFACE, at_surface)
    stresses: tuple[Value | None, Value | None] = given.membrane_stress, given.bending_stress
    k_i, tips = fronts.intensities(places, given.depth, given, *stresses)
    stress = corner_flaw.reference_stress(given, y, mirrored_width(given.width), *stresses)
    ligament = elliptical.ligament(given.thickness, given.depth)
    return DrivingForce(
        k_i, stress_ratio(stress, collapse.yield_strength), given.depth, ligament, tips
    )


def recategorised(given: Given) -> Recategorised:
    """An edge crack, whose depth runs along the corner flaw's length."""
    stress = recategorisation.as_tension(given.membrane_stress, given.bending_stress)
    geometry, changes = recategorisation.through_the_wall(
        given, "edge_plate", membrane_stress=stress, bending_stress=None
    )
    sizes = {fields.DEPTH.path: changes[fields.LENGTH.path], fields.LENGTH.path: None}
    return Recategorised(geometry, {**changes, **sizes})


def sketch(given: Given) -> list[Element]:
    reach = _DRAWN_WIDTH * min(draw.visible(given.length / given.width), 0.6)
    return [
        *corner_flaw.section(given, _DRAWN_WIDTH),
        corner_flaw.in_section(given, 0, reach),
        *corner_flaw.labels(given, 0, reach),
        draw.dimension(fields.WIDTH.path, (0, 0), (_DRAWN_WIDTH, 0), -4),
    ]


GEOMETRY = Geometry(
    name="corner_plate",
    fields=(
        *fields.section("200 mm", "25 mm"),
        fields.DEPTH.like("6 mm"),
        fields.LENGTH.like("10 mm"),
        *plates.WALL_STRESSES,
        fields.SECONDARY_MEMBRANE,
    ),
    solve=solve,
    sketch=sketch,
    advances=corner_flaw.ADVANCES,
    sound_ratio=plates.sound_wall,
    recategorised=recategorised,
    front_length=corner_flaw.front_length,
    at_least_one=(fields.paths(*plates.WALL_STRESSES),),
    must_hold={"defect.depth": elliptical.within_wall, "defect.length": plates.within_width},
)
