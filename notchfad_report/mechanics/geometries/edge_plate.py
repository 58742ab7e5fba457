"""Plate with one edge notch, in pin-loaded tension, in-plane bending or both."""

from functools import partial
from typing import Annotated

import numpy as np

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, cos, minimum, piecewise, sin, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.collapse import sound_section
from notchfad_report.mechanics.collapse.limit_loads import (
    PLANE_STRAIN_GAIN,
    Collapse,
    NetSection,
    interpolated_load,
)
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields, fronts, plate_weights, plates
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
    Wall,
    relative_depth,
    remaining_ligament,
    within_width,
)
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    BendingStress,
    Biaxiality,
    Depth,
    Eta,
    KnownError,
    Ligament,
    LimitMoment,
    MembraneStress,
    Moment,
    PlaneStressLoad,
    RelativeSize,
    ShapeFactor,
    StrainConstraint,
    Thickness,
    TStress,
    Width,
    YieldStrength,
)
from notchfad_report.mechanics.lines.ratios import section_ratio
from notchfad_report.mechanics.notch.t_stress import biaxiality_fit, t_from_biaxiality
from notchfad_report.mechanics.sources import MILLER, NON_METALS, OWN, OWN_FITS, TADA
from notchfad_report.record.sketch import Element

ROOKE = Source("rooke_cartwright", "Rooke, Cartwright", "", "1976", "both")

StrainMoment = Annotated[Expr, Symbol("plane_strain_moment", "M_Lε", "N·mm")]
StressMoment = Annotated[Expr, Symbol("plane_stress_moment", "M_Lσ", "N·mm")]
BendingBiaxiality = Annotated[Expr, Symbol("bending_biaxiality", "B_Tb", "", "any")]

_BENDING = fields.paths(fields.BENDING, fields.MOMENT)
_DEEP = 0.6


@equation("edge_plate.shape_factor", TADA, valid=lambda x: (x < 1,))
def shape_factor(x: RelativeSize) -> ShapeFactor:
    u = PI * x / 2
    return plates.tangent_factor(u) * ((0.752 + 2.02 * x + 0.37 * (1 - sin(u)) ** 3) / cos(u))


@equation("edge_plate.bending_factor", ROOKE, valid=lambda x: (x <= _DEEP,))
def bending_factor(x: RelativeSize) -> BendingFactor:
    return 1.12 - 1.39 * x + 7.32 * x**2 - 13.1 * x**3 + 14 * x**4


@equation("edge_plate.deep_bending_factor", TADA, valid=lambda x: (x > _DEEP, x < 1))
def deep_bending_factor(x: RelativeSize) -> BendingFactor:
    u = PI * x / 2
    return plates.tangent_factor(u) * ((0.923 + 0.199 * (1 - sin(u)) ** 4) / cos(u))


@equation("edge_plate.known_error", OWN)
def known_error(x: RelativeSize) -> KnownError:
    """Finite elements are up to 2.3 % above the formula for a deep notch in bending."""
    return piecewise((x > _DEEP, 1.023), (x <= _DEEP, 1))


@equation("edge_plate.bending_stress", OWN)
def stress_from_moment(moment: Moment, thickness: Thickness, width: Width) -> BendingStress:
    return 6 * moment / (thickness * width**2)


@equation("edge_plate.moment", OWN)
def moment_from_stress(stress: BendingStress, thickness: Thickness, width: Width) -> Moment:
    return stress * thickness * width**2 / 6


@equation("edge_plate.eta", MILLER)
def eta(a: Depth, b: Ligament) -> Eta:
    return sqrt(1 + (a / b) ** 2) - a / b


@equation("edge_plate.plane_stress_load", MILLER)
def plane_stress_load(
    eta: Eta, thickness: Thickness, b: Ligament, yield_strength: YieldStrength
) -> PlaneStressLoad:
    """The lower bound that holds at any depth; the EPRI loads are unsafe for shallow notches."""
    return eta * thickness * b * yield_strength


def _plastic_moment(thickness: Expr, b: Expr, yield_strength: Expr) -> Expr:
    return thickness * b**2 * yield_strength / 4


@equation("edge_plate.plane_stress_moment", MILLER)
def plane_stress_moment(
    x: RelativeSize, thickness: Thickness, b: Ligament, yield_strength: YieldStrength
) -> StressMoment:
    """The gain of 7.2 % comes in no faster than the ligament shrinks."""
    plain = _plastic_moment(thickness, b, yield_strength)
    gain = minimum(1.072, (0.95 / (1 - x)) ** 2)
    return piecewise((x < 0.05, plain), (x >= 0.05, gain * plain))


@equation("edge_plate.hinge_factor", MILLER)
def hinge_factor(x: RelativeSize) -> StrainConstraint:
    return piecewise((x <= 0.297, 1 + 1.686 * x - 2.72 * x**2), (x > 0.297, 1.261))


@equation("edge_plate.plane_strain_moment", MILLER)
def plane_strain_moment(
    factor: StrainConstraint, thickness: Thickness, b: Ligament, yield_strength: YieldStrength
) -> StrainMoment:
    return PLANE_STRAIN_GAIN * factor * _plastic_moment(thickness, b, yield_strength)


interpolated_moment = interpolated_load.restated(
    "edge_plate.interpolated_moment", NON_METALS, LimitMoment
).taking(strain=StrainMoment, stress=StressMoment)
biaxiality = biaxiality_fit("edge_plate.biaxiality", (-0.453, -0.387, 3.078, -3.526, 2.674))
bending_biaxiality = biaxiality_fit(
    "edge_plate.bending_biaxiality", (-0.454, 0.586, 3.797, -5.947, 3.502)
).restated("edge_plate.bending_biaxiality", OWN_FITS, BendingBiaxiality)


@equation("edge_plate.t_stress", OWN)
def combined_t_stress(
    in_tension: Biaxiality,
    shape: ShapeFactor,
    membrane: MembraneStress,
    in_bending: BendingBiaxiality,
    factor: BendingFactor,
    bending: BendingStress,
) -> TStress:
    return in_tension * shape * membrane + in_bending * factor * bending


def _tension(given: Given) -> tuple[Value | None, Value | None]:
    if given.force is None and given.membrane_stress is None:
        return None, None
    return plates.force_and_stress(given)


def _bending(given: Given) -> tuple[Value | None, Value | None]:
    section = given.thickness, given.width
    if given.moment is not None:
        return given.moment, stress_from_moment(given.moment, *section)
    if given.bending_stress is not None:
        return moment_from_stress(given.bending_stress, *section), given.bending_stress
    return None, None


def _bending_factor(x: Value) -> Value:
    return select(number(x) <= _DEEP, lambda: bending_factor(x), lambda: deep_bending_factor(x))


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    (force, membrane), (moment, bending) = _tension(given), _bending(given)
    x = relative_depth(given.depth, given.width)
    place = fronts.Place(lambda: shape_factor(x), lambda: _bending_factor(x))
    k_i, tips = fronts.intensities([place], given.depth, given, membrane, bending)
    ligament = remaining_ligament(given.width, given.depth)
    section = NetSection(given.thickness, given.depth, ligament)
    strength = collapse.yield_strength

    def limit_load() -> Value:
        return plates.von_mises_load(
            collapse,
            section,
            lambda a, b: plane_stress_load(eta(a, b), given.thickness, b, strength),
        )

    def limit_moment() -> Value:
        return collapse.limit_load(
            section,
            lambda: plane_strain_moment(hinge_factor(x), given.thickness, ligament, strength),
            lambda a, b: plane_stress_moment(
                relative_depth(a, given.width), given.thickness, b, strength
            ),
            between=interpolated_moment,
        )

    lr = section_ratio(force, limit_load, moment, limit_moment)
    is_bent = bending is not None or given.secondary_bending_stress is not None
    error = partial(known_error, x) if is_bent and np.any(number(x) > _DEEP) else None
    return DrivingForce(k_i, lr, given.depth, ligament, tips, known_error=error)


def sound_ratio(given: Given, yield_strength: Value) -> Value:
    return sound_section.of_rectangle(_tension(given)[1], _bending(given)[1], yield_strength)


def t_stress(given: Given, force: DrivingForce) -> Value:
    membrane, bending = _tension(given)[1], _bending(given)[1]
    x = relative_depth(given.depth, given.width)
    if membrane is None or bending is None:
        ratio = biaxiality(x) if bending is None else bending_biaxiality(x)
        return t_from_biaxiality(ratio, force.k_i, given.depth)
    return combined_t_stress(
        biaxiality(x), shape_factor(x), membrane, bending_biaxiality(x), _bending_factor(x), bending
    )


def sketch(given: Given) -> list[Element]:
    tip_height = 34 * (1 - draw.visible(given.depth / given.width))
    pulled = given.force is not None or given.membrane_stress is not None
    return [
        *plates.lying_plate(plates.tension_field(given) if pulled else None),
        *plates.edge_notch(tip_height, -2),
        *(arrow for field in _BENDING for arrow in draw.couple(field, 0, 34)),
    ]


GEOMETRY = Geometry(
    name="edge_plate",
    fields=(
        *fields.section("100 mm", "15 mm"),
        fields.DEPTH.like("10 mm"),
        *plates.TENSION,
        fields.BENDING.like("50 MPa"),
        fields.MOMENT,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    wall=Wall("width", weights=plate_weights.of_an_edge_crack),
    sound_ratio=sound_ratio,
    t_stress=t_stress,
    stress_states=("plane_stress", "plane_strain", "auto"),
    at_least_one=(plates.FORCE_OR_STRESS + _BENDING,),
    at_most_one=(plates.FORCE_OR_STRESS, _BENDING),
    must_hold={"defect.depth": within_width},
)
