"""Long pressurised cylinder with an axial through-wall defect."""

import numpy as np

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import constant, sqrt
from notchfad_report.equations.trace import number, select
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import cylinders, fields, fronts, plates, shells
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared.cylinders import InnerFolias
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Geometry,
    Given,
)
from notchfad_report.mechanics.geometries.shared.worse_surface import ZANG
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    BendingStress,
    MembraneStress,
    ReferenceStress,
    ShapeFactor,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.numerics.published_tables import Nodes, held_table
from notchfad_report.mechanics.sources import BS_7910, OWN
from notchfad_report.record.sketch import Element

# The greatest of Zang's results and of Erdogan and Kibler's, at either surface and any radius.
_SHAPE = {
    0: 1,
    0.07: 1.045,
    0.112: 1.08,
    0.158: 1.111,
    0.224: 1.159,
    0.447: 1.295,
    0.632: 1.468,
    0.949: 1.782,
    1.265: 2.088,
    1.581: 2.371,
    2.236: 2.887,
    2.795: 3.215,
    3.162: 3.421,
    3.953: 4.441,
    5.59: 6.203,
}
_LONGEST = max(_SHAPE)

membrane_stress = cylinders.hoop
tabulated_shape = held_table(
    "axial_through_wall.worse_surface", ZANG, ShapeFactor, [Nodes([*_SHAPE])], [*_SHAPE.values()]
)


@equation("axial_through_wall.long", OWN)
def long_shape(size: shells.ShellParameter) -> ShapeFactor:
    """It goes on at the bulging factor's slope, which is steeper than that of any result."""
    return _SHAPE[_LONGEST] + sqrt(1.6) * (size - _LONGEST)


@equation("axial_through_wall.bending_factor", OWN)
def bending_factor() -> BendingFactor:
    """Zang's is never over 0.9, and falls as the crack grows."""
    return constant(1)


@equation("axial_through_wall.reference_stress_with_bending", BS_7910)
def with_wall_bending(
    folias: InnerFolias, stress: MembraneStress, bending: BendingStress
) -> ReferenceStress:
    return 1.2 * folias * stress + 2 * bending / 3


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    a, hoop = plates.half_length(given.length), membrane_stress(given)
    size = shells.parameter(a, cylinders.tabulated_bore(given), given.thickness)
    shape = select(
        np.less_equal(number(size), _LONGEST),
        lambda: tabulated_shape(size),
        lambda: long_shape(size),
    )
    # The mean radius puts p/2 more in the hoop stress than Lamé's mean, which covers his slope.
    stresses = cylinders.opening(hoop, given), given.bending_stress
    k_i, tips = fronts.intensities(shells.places(given, shape, bending_factor), a, given, *stresses)
    inner = cylinders.inner_radius(cylinders.mean_radius(given), given.thickness)
    bulged = cylinders.folias_for_collapse(a, inner, given.thickness), hoop
    if given.bending_stress is None:
        stress = cylinders.reference_stress(*bulged)
    else:
        stress = with_wall_bending(*bulged, given.bending_stress)
    return DrivingForce(
        k_i, stress_ratio(stress, collapse.yield_strength), a, None, tips, is_long=True
    )


def sketch(given: Given) -> list[Element]:
    left, right = (20, 19), (46, 19)
    return [
        *cylinders.side_view(66),
        draw.slot(left, right),
        draw.dimension("defect.length", left, right, 6),
        draw.radius_leader(right, -4, -9),
        *cylinders.end_view((96, 19)),
        *cylinders.pressure_arrows((96, 19)),
    ]


GEOMETRY = Geometry(
    name="cylinder_axial_through_wall",
    fields=(
        *cylinders.WALL,
        fields.LENGTH.like("60 mm"),
        *cylinders.HOOP_LOADS,
        fields.BENDING,
        *fields.SECONDARY,
    ),
    solve=solve,
    sketch=sketch,
    advances=fronts.BOTH_TIPS,
    sound_ratio=cylinders.sound_under_hoop_stress,
    may_leak=True,
    front_length=fronts.two_fronts,
    exactly_one=(cylinders.ONE_SIZE, cylinders.ONE_HOOP_LOAD),
    must_hold=cylinders.HAS_A_BORE,
)
