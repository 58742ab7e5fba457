"""The places on a surface flaw's front at which K may be greatest, with their shape factors."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.definition import equation, outcome
from notchfad_report.equations.expression import PI, Expr, cos, minimum, piecewise, sin
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked, number, peek, select
from notchfad_report.mechanics.geometries import edge_plate
from notchfad_report.mechanics.geometries.shared import elliptical, fronts
from notchfad_report.mechanics.geometries.shared.elliptical import (
    DEEPEST,
    SURFACE,
    Aspect,
    BaseFactor,
    BendingShare,
    InverseAspect,
    Magnification,
    Penetration,
    by_aspect,
)
from notchfad_report.mechanics.geometries.shared.fronts import Place
from notchfad_report.mechanics.geometries.shared.geometry import Given, Tip
from notchfad_report.mechanics.glossary import ShapeFactor
from notchfad_report.mechanics.sources import NEWMAN_RAJU, OWN, TADA

LongFlawFactor = Annotated[Expr, Symbol("long_flaw_factor", "k_ℓ")]
Raised = Annotated[Expr, Symbol("raised_magnification", "M_r")]
FrontAngle = Annotated[Expr, Symbol("front_angle", "φ_f", "°", "non_negative")]
Endless = Annotated[Expr, Symbol("endless_factor", "Y_∞")]
LinearFactor = Annotated[Expr, Symbol("linear_factor", "Y_lin", "", "non_negative")]
Bounded = Annotated[Expr, Symbol("bounded_factor", "Y_lim")]

_LONG, _LOWEST_AT, _EXACT_AT = 0.25, 0.6, 0.8
_DEGREES = np.arange(0.0, 91, 3)
# The worst place moves as the primary load grows against the secondary stress. These are the
# primary stress's shares for which it is sought, so that the places do not depend on the load.
_SHARES = (1, 2 / 3, 1 / 3, 0)


@equation("surface.long_flaw_factor", OWN)
def long_flaw_factor(r: Aspect, y: Penetration) -> LongFlawFactor:
    """Finite elements are up to 8 % above Newman and Raju, at a/c = 1/8 and a/B = 0.6."""
    error = 0.08 * minimum((_LONG - r) / 0.125, 1)
    return piecewise(
        (y <= _LOWEST_AT, 1 + error * (y / _LOWEST_AT)),
        (y > _LOWEST_AT, 1 + error * ((_EXACT_AT - y) / 0.2)),
    )


@equation("surface.raised", OWN)
def raised(factor: LongFlawFactor, magnification: Magnification) -> Raised:
    return factor * magnification


worst_angle = outcome("surface.worst_angle", OWN, FrontAngle)


def _radians(angle: Expr) -> Expr:
    return PI * angle / 180


@equation("surface.on_front", NEWMAN_RAJU)
def on_front(
    base: BaseFactor, y: Penetration, r: Aspect, q: InverseAspect, angle: FrontAngle
) -> Magnification:
    up, along = sin(_radians(angle)), cos(_radians(angle))
    wide = (1 + (0.1 + 0.35 * y**2) * (1 - up) ** 2) * (r**2 * along**2 + up**2) ** 0.25
    deep = (1 + (0.1 + 0.35 * q * y**2) * (1 - up) ** 2) * (q**2 * up**2 + along**2) ** 0.25
    return by_aspect(r, base * wide, base * deep)


@equation("surface.raised_on_front", OWN)
def raised_on_front(
    here: Magnification, used: Raised, plain: Magnification, angle: FrontAngle
) -> Raised:
    """What was added at the deepest point fades towards the surface."""
    return here * (1 + (used / plain - 1) * sin(_radians(angle)))


@equation("surface.bending_on_front", NEWMAN_RAJU)
def bending_on_front(
    surface: BendingShare,
    deepest: BendingShare,
    angle: FrontAngle,
    y: Penetration,
    r: Aspect,
    q: InverseAspect,
) -> BendingShare:
    powers = (sin(_radians(angle)) ** (0.2 + ratio + 0.6 * y) for ratio in (r, q))
    return by_aspect(r, *(surface + (deepest - surface) * power for power in powers))


endless_in_a_plate = edge_plate.shape_factor.restated("surface.endless", TADA, Endless).taking(
    x=Penetration
)


@equation("surface.under_endless", OWN)
def under_endless(shape: ShapeFactor, endless: Endless) -> Bounded:
    return minimum(shape, endless)


@equation("surface.linear_factor", OWN)
def linear_factor(share: BendingShare, shape: ShapeFactor, y: Penetration) -> LinearFactor:
    """Bending is a uniform stress, less one that rises as 2·x/B."""
    return shape * (1 - share) / (2 * y)


def held_to(endless: Callable[[], Value], shape: Value) -> Value:
    def bounded() -> Value:
        with marked("", alone=True):
            bound = endless()
        return under_endless(shape, bound)

    return select(np.greater(number(shape), peek(endless)), bounded, lambda: shape)


def peaks(
    given: Given,
    factors_at: Callable[[Value], tuple[Value, Value]],
    sizes: Sequence[Value | None],
    membrane: Value | None,
    bending: Value | None,
) -> Iterator[Any]:
    """The angles at which K is above its values at both ends. Only bending causes any.

    `factors_at` gives an angle's shape factors in tension and bending, which vary as `sizes` do.
    """
    secondary = fronts.secondary_stresses(given)
    if given.ends_only or (bending is None and secondary[1] is None):
        return
    varying = *sizes, membrane, bending, *secondary
    dimensions = max(np.ndim(number(value)) for value in varying if value is not None)
    angles = _DEGREES.reshape(-1, *[1] * dimensions)
    shape, factor = peek(lambda: np.array(np.broadcast_arrays(*map(number, factors_at(angles)))))

    def along_the_front(*stresses: Value | None) -> Any:
        tension, bent = (0.0 if stress is None else stress for stress in stresses)
        k = peek(lambda: fronts.combined_intensity(shape, tension, factor, bent, 1.0))
        return np.nan_to_num(k) / np.fmax(k.max(axis=0), np.finfo(float).tiny)

    of_primary, of_secondary = along_the_front(membrane, bending), along_the_front(*secondary)
    found: list[Any] = []
    for share in _SHARES:
        peak = _DEGREES[np.argmax(share * of_primary + (1 - share) * of_secondary, axis=0)]
        is_new = not any(np.array_equal(peak, other) for other in found)
        if is_new and np.any((peak > 0) & (peak < _DEGREES[-1])):
            found.append(peak)
            yield peak


class SurfaceFlaw:
    """A surface flaw's proportions, and its magnification in a wide plate.

    A geometry may set a `correction` for its width before it asks for the intensities.
    """

    def __init__(self, given: Given) -> None:
        self._given = given
        self.c = elliptical.half_length(given.length)
        self.y = y = elliptical.penetration(given.depth, given.thickness)
        r = elliptical.aspect(given.depth, self.c)
        self.aspects = r, elliptical.inverse_aspect.if_used(r)
        elliptical.is_moderately_deep(y)
        terms = [term(*self.aspects) for term in (elliptical.m1, elliptical.m2, elliptical.m3)]
        phi = elliptical.elliptic_integral(*self.aspects)
        self._base = elliptical.base_factor(*terms, y, phi, r)
        with marked(DEEPEST):
            self._plain = plain = elliptical.at_deepest(self._base, *self.aspects)
            self.deepest = select(
                np.logical_and(number(r) < _LONG, number(y) < _EXACT_AT),
                lambda: raised(long_flaw_factor(r, y), plain),
                lambda: plain,
            )
        with marked(SURFACE):
            self.surface = elliptical.at_surface(self._base, y, *self.aspects)
        self.correction: Value | None = None

    def intensities(
        self, membrane: Value | None, bending: Value | None = None
    ) -> tuple[Value, tuple[Tip, ...]]:
        places = [
            self._place(DEEPEST, self.deepest, self._share_at_deepest),
            self._place(SURFACE, self.surface, self._share_at_surface),
        ]
        sizes = self.deepest, self.correction
        found = peaks(self._given, self._factors_at, sizes, membrane, bending)
        for count, degrees in enumerate(found, 1):
            with marked(mark := f"B{count}"):
                angle = worst_angle(degrees, self.y, self.aspects[0])
                magnification = self._magnification(angle)
            places.append(self._place(mark, magnification, partial(self._share, angle)))
        return fronts.intensities(places, self._given.depth, self._given, membrane, bending)

    def _place(self, mark: str, magnification: Value, share: Callable[[], Value]) -> Place:
        with marked(mark):
            shape = self._shape(magnification)
        return Place(
            lambda: shape,
            lambda: elliptical.bending_factor(share(), shape),
            mark,
            lambda: linear_factor(share(), shape, self.y),
        )

    def _shape(self, magnification: Value) -> Value:
        shape = magnification
        if self.correction is not None:
            shape = elliptical.corrected(self.correction, shape)
        return held_to(partial(endless_in_a_plate, self.y), shape)

    def _magnification(self, angle: Value) -> Value:
        here = on_front(self._base, self.y, *self.aspects, angle)
        if self.deepest is self._plain:
            return here
        return raised_on_front(here, self.deepest, self._plain, angle)

    def _share_at_deepest(self) -> Value:
        with marked("", alone=True):
            terms = elliptical.g1(*self.aspects), elliptical.g2(*self.aspects)
        with marked(DEEPEST, alone=True):
            return elliptical.bending_at_deepest(*terms, self.y)

    def _share_at_surface(self) -> Value:
        with marked(SURFACE, alone=True):
            return elliptical.bending_at_surface(self.y, *self.aspects)

    def _share(self, angle: Value) -> Value:
        ends = self._share_at_surface(), self._share_at_deepest()
        return bending_on_front(*ends, angle, self.y, *self.aspects)

    def _factors_at(self, angle: Value) -> tuple[Value, Value]:
        shape = self._shape(self._magnification(angle))
        return shape, elliptical.bending_factor(self._share(angle), shape)
