"""Bolt with a crack at a thread's root, under an axial force and a moment."""

from typing import Annotated

import numpy as np

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, exp, maximum, piecewise, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, remark, section
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import bars, fronts, one_sided_flaw
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Geometry, Given
from notchfad_report.mechanics.glossary import RelativeSize, ShapeFactor
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.common import SCOPE
from notchfad_report.record.sketch import Element, Shape

JAMES_MILLS = Source(
    "james_mills", "James, Mills", "", "Eng. Fract. Mech. 30 (1988) 641", "implementations"
)

FittedFactor = Annotated[Expr, Symbol("thread_factor", "Y_t")]
StraightFactor = Annotated[Expr, Symbol("straight_front_factor", "Y_st")]

# Where the fitted K has its first peak, and Y·√x there, rounded up.
_PEAK_AT, _PEAK = 0.0303, 0.25412
_TEETH, _TOOTH_HEIGHT = 10, 2.5
# In mm: the usual metric sizes, and eighths of an inch.
_NOMINAL = np.concatenate(
    [
        np.arange(4, 25, 2),
        np.arange(27, 49, 3),
        np.arange(52, 81, 4),
        [5, 90, 100],
        np.arange(2, 33) * 25.4 / 8,
    ]
)


@equation("bolt.shape_factor", JAMES_MILLS, valid=lambda x: (x >= 0.004, x <= 0.5))
def fitted_factor(x: RelativeSize) -> FittedFactor:
    thread = 2.043 * exp(-31.332 * x)
    return thread + 0.6507 + 0.5367 * x + 3.0469 * x**2 - 19.504 * x**3 + 45.647 * x**4


@equation("bolt.held_factor", OWN)
def held_factor(fitted: FittedFactor, x: RelativeSize) -> ShapeFactor:
    """The fit's K dips by 4 % as the crack leaves the thread's field. Held at its peak, a deeper
    crack never passes where a shallower one fails, and a depth rounded up is on the safe side."""
    return piecewise((x <= _PEAK_AT, fitted), (x > _PEAK_AT, maximum(fitted, _PEAK / sqrt(x))))


@equation("bolt.straight_factor", OWN)
def straight_factor(semicircular: ShapeFactor) -> StraightFactor:
    return one_sided_flaw.OVER_A_SEMICIRCLE * semicircular


def _note_a_nominal_size(diameter: Value) -> None:
    """Only a note, since a root diameter that was rounded may be one too."""
    if np.ndim(size := number(diameter)) == 0 and np.any(abs(_NOMINAL - size) < 1e-6):
        remark("nominal_bolt_size", "note", value=size, unit="mm")


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    bars.state_what_is_left_out()
    with section(SCOPE):
        remark("preload_is_in_the_force", "note")
        _note_a_nominal_size(given.diameter)
    x = one_sided_flaw.relative_depth(given.depth, given.diameter)
    shape = held_factor(fitted_factor(x), x)
    if given.front == "straight":
        shape = straight_factor(shape)
    # The factor of tension bounds that of bending.
    place = fronts.Place(lambda: shape, lambda: shape)
    return one_sided_flaw.driving_force(given, collapse, x, place)


def sketch(given: Given) -> list[Element]:
    half_pitch, top = bars.DRAWN_LENGTH / _TEETH / 2, bars.DRAWN_DIAMETER
    flanks = [(index * half_pitch, index % 2) for index in range(2 * _TEETH + 1)]
    upper = [(along, top + crest * _TOOTH_HEIGHT) for along, crest in flanks]
    # On a helix, a crest is opposite a root.
    lower = [(along, (crest - 1) * _TOOTH_HEIGHT) for along, crest in reversed(flanks)]
    return one_sided_flaw.sketch(given, Shape(kind="body", points=(*upper, *lower)))


GEOMETRY = Geometry(
    name="bolt",
    fields=one_sided_flaw.flaw_fields("31.1 mm", "3.9 mm", "200 kN", "0.1 kN*m"),
    solve=solve,
    sketch=sketch,
    sound_ratio=bars.sound_ratio,
    front_length=one_sided_flaw.front_length,
    at_least_one=(bars.FORCE_OR_MOMENT,),
    is_in_a_thread=True,
    must_hold={"defect.depth": one_sided_flaw.within_diameter},
)
