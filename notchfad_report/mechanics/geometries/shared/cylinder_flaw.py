"""The places on the front of a semi-elliptical flaw in a cylinder, with their shape factors."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, NamedTuple

import numpy as np

from notchfad_report.equations.definition import Procedure, equation
from notchfad_report.equations.expression import (
    PI,
    Expr,
    constant,
    cos,
    maximum,
    minimum,
    sin,
    sqrt,
)
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked, number, select
from notchfad_report.mechanics.geometries.shared import (
    cylinders,
    elliptical,
    endless_flaws,
    fronts,
    surface_flaw,
)
from notchfad_report.mechanics.geometries.shared.cylinder_tables import (
    axial_external,
    axial_internal,
    circumferential_external,
    circumferential_internal,
    nodes,
)
from notchfad_report.mechanics.geometries.shared.cylinders import BoreRatio, Folias
from notchfad_report.mechanics.geometries.shared.elliptical import (
    DEEPEST,
    M1,
    M2,
    M3,
    SURFACE,
    Aspect,
    Magnification,
    Penetration,
    Phi,
)
from notchfad_report.mechanics.geometries.shared.endless_flaws import Direction
from notchfad_report.mechanics.geometries.shared.geometry import Given, Tip
from notchfad_report.mechanics.geometries.shared.surface_flaw import (
    FrontAngle,
    LinearFactor,
    SurfaceFlaw,
)
from notchfad_report.mechanics.glossary import ShapeFactor
from notchfad_report.mechanics.numerics.published_tables import (
    Nodes,
    held_table,
)
from notchfad_report.mechanics.sources import OWN

CHAPULIOT = Source("chapuliot", "S. Chapuliot", "", "Rapport CEA-R-5900, 2000", "implementations")

Influence = Annotated[Expr, Symbol("influence_coefficient", "G_0")]
LinearShare = Annotated[Expr, Symbol("linear_share", "r_Y", "", "non_negative")]
Deepening = Annotated[Expr, Symbol("deepening_factor", "k_d")]
DeepBulging = Annotated[Expr, Symbol("deepening_with_bulging", "k_dM")]
NearlyFlat = Annotated[Expr, Symbol("nearly_flat_factor", "Y_f")]

_MODULES = {
    ("axial", "internal"): axial_internal,
    ("axial", "external"): axial_external,
    ("circumferential", "internal"): circumferential_internal,
    ("circumferential", "external"): circumferential_external,
}
_POINTS = {DEEPEST: "deepest", SURFACE: "surface"}


def _tables(name: str, prefix: str, gives: object) -> dict[tuple[str, str, str], Procedure]:
    return {
        (direction, side, mark): held_table(
            f"{direction}_table.{name}_{side}_{point}",
            cylinders.OWN_MODEL if direction == "axial" else CHAPULIOT,
            gives,
            (
                Nodes(nodes.ASPECTS, logarithmic=True),
                Nodes(nodes.DEPTHS),
                Nodes(nodes.BORES[direction], logarithmic=True),
            ),
            getattr(module, f"{prefix}_{point.upper()}"),
        )
        for (direction, side), module in _MODULES.items()
        for mark, point in _POINTS.items()
    }


INFLUENCE = _tables("uniform", "AT", Influence)
LINEAR_SHARE = _tables("linear", "LINEAR_AT", LinearShare)


@equation("cylinder.shape_factor", OWN)
def shape_factor(influence: Influence, phi: Phi) -> ShapeFactor:
    return influence / phi


@equation("cylinder.linear_factor", OWN)
def linear_factor(share: LinearShare, shape: ShapeFactor) -> LinearFactor:
    return share * shape


@equation("cylinder.deepening", OWN, valid=lambda y, r: (y < 1.25 * (r + 0.6),))
def deepening(m1: M1, m2: M2, m3: M3, y: Penetration, r: Aspect) -> Deepening:
    """How Newman and Raju's K at the surface grows beyond the tables. It grows less elsewhere."""
    last = constant(cylinders.DEEPEST_TABULATED)
    base = (m1 + m2 * y**2 + m3 * y**4) / (m1 + m2 * last**2 + m3 * last**4)
    return maximum(base, 1) * ((1.1 + 0.35 * y**2) / (1.1 + 0.35 * last**2))


@equation("cylinder.deepening_with_bulging", OWN)
def with_bulging(factor: Deepening, y: Penetration, folias: Folias) -> DeepBulging:
    last = constant(cylinders.DEEPEST_TABULATED)
    return factor * ((folias - y) / (1 - y)) * ((1 - last) / (folias - last))


@equation("cylinder.deepened", OWN)
def deepened(factor: Deepening, shape: ShapeFactor) -> endless_flaws.Deepened:
    return factor * shape


@equation("cylinder.nearly_flat", OWN)
def nearly_flat(plate: Magnification, shape: ShapeFactor, bore: BoreRatio) -> NearlyFlat:
    """Beyond the thinnest wall of the tables, what the curvature adds fades away."""
    return plate + (shape - plate) * sqrt(cylinders.THINNEST / bore)


@equation("cylinder.on_front", OWN)
def on_front(
    deepest: ShapeFactor, surface: ShapeFactor, r: Aspect, angle: FrontAngle
) -> ShapeFactor:
    """An ellipse's K in an infinite body, raised towards the surface to meet the value there."""
    up, along = sin(PI * angle / 180), cos(PI * angle / 180)
    buried = deepest * (r**2 * along**2 + up**2) ** 0.25
    between = buried + (surface - deepest * sqrt(r)) * (1 - up)
    return minimum(between, maximum(deepest, surface))


@equation("cylinder.share_on_front", OWN)
def share_on_front(deepest: LinearShare, surface: LinearShare, angle: FrontAngle) -> LinearShare:
    """The power is fitted, on the safe side, to the project's own model."""
    return surface + (deepest - surface) * sin(PI * angle / 180) ** 1.6


class _Point(NamedTuple):
    shape: Value
    share: Callable[[], Value]


class CylinderFlaw:
    """A flaw's proportions. `bore` is Ri/B, on which the caller has checked its range."""

    def __init__(self, direction: Direction, given: Given, bore: Value) -> None:
        self._direction, self._given, self._bore = direction, given, bore
        self.c = elliptical.half_length(given.length)
        self.y = elliptical.penetration(given.depth, given.thickness)
        self._r = elliptical.aspect(given.depth, self.c)
        self._aspects = self._r, elliptical.inverse_aspect.if_used(self._r)
        elliptical.is_moderately_deep(self.y)
        self._phi = elliptical.elliptic_integral(*self._aspects)
        self._ends = {mark: self._end(mark) for mark in _POINTS}

    def intensities(self, membrane: Value, bending: Value | None) -> tuple[Value, tuple[Tip, ...]]:
        given, points = self._given, dict(self._ends)
        # The slope of Lamé's stress alone is too gentle to move the peak from the front's ends.
        if given.bending_stress is not None or fronts.secondary_stresses(given)[1] is not None:
            sizes = [point.shape for point in points.values()]
            found = surface_flaw.peaks(given, self._factors_at, sizes, membrane, bending)
            for count, degrees in enumerate(found, 1):
                with marked(mark := f"B{count}"):
                    points[mark] = self._between(surface_flaw.worst_angle(degrees, self.y, self._r))
        places = [self._place(mark, point) for mark, point in points.items()]
        return fronts.intensities(places, given.depth, given, membrane, bending)

    def _place(self, mark: str, point: _Point) -> fronts.Place:
        def linear() -> Value:
            return linear_factor(point.share(), point.shape)

        def bending() -> Value:
            return endless_flaws.bending_factor(point.shape, linear(), self.y)

        return fronts.Place(lambda: point.shape, bending, mark, linear)

    def _factors_at(self, angle: Value) -> tuple[Value, Value]:
        place = self._place("", self._between(angle))
        assert place.bending
        return place.membrane(), place.bending()

    def _between(self, angle: Value) -> _Point:
        deepest, surface = self._ends[DEEPEST], self._ends[SURFACE]
        return _Point(
            on_front(deepest.shape, surface.shape, self._r, angle),
            lambda: share_on_front(deepest.share(), surface.share(), angle),
        )

    def _end(self, mark: str) -> _Point:
        table, place = (self._direction, self._given.side, mark), (self._r, self.y, self._bore)

        def share() -> Value:
            with marked(mark, alone=True):
                return LINEAR_SHARE[table](*place)

        with marked(mark):
            shape = shape_factor(INFLUENCE[table](*place), self._phi)
            shape = self._held_to_endless(self._if_nearly_flat(mark, self._if_deep(shape)))
        return _Point(shape, share)

    def _if_deep(self, shape: Value) -> Value:
        def beyond() -> Value:
            with marked("", alone=True):
                terms = [m(*self._aspects) for m in (elliptical.m1, elliptical.m2, elliptical.m3)]
                factor = deepening(*terms, self.y, self._r)
                if self._direction == "axial":
                    wall = cylinders.mean_radius(self._given), self._given.thickness
                    factor = with_bulging(factor, self.y, cylinders.folias(self.c, *wall))
            return deepened(factor, shape)

        return select(cylinders.is_beyond_the_tables(self.y), beyond, lambda: shape)

    def _if_nearly_flat(self, mark: str, shape: Value) -> Value:
        def towards_the_plate() -> Value:
            with marked("", alone=True):
                plate = SurfaceFlaw(self._given)
            return nearly_flat(
                plate.deepest if mark == DEEPEST else plate.surface, shape, self._bore
            )

        is_flatter = np.greater(number(self._bore), cylinders.THINNEST)
        return select(is_flatter, towards_the_plate, lambda: shape)

    def _held_to_endless(self, shape: Value) -> Value:
        # A flaw part of the way round also bends the pipe, and may have a higher K than one that
        # goes all round. The plate's endless flaw is its bound.
        endless = partial(surface_flaw.endless_in_a_plate, self.y)
        if self._direction == "axial":
            endless = partial(endless_flaws.uniform, "axial", self._given, self._bore, self.y)
        return surface_flaw.held_to(endless, shape)
