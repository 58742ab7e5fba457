"""The stresses that open an axial flaw part of the way through a cylinder's wall."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.geometries.shared import cylinders
from notchfad_report.mechanics.geometries.shared.cylinders import InnerRadius, OuterRadius
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.glossary import BendingStress, Depth, Pressure, Thickness
from notchfad_report.mechanics.sources import OWN

Radius = Annotated[Expr, Symbol("tip_radius", "R_a", "mm")]
AtMouth = Annotated[Expr, Symbol("lame_at_surface", "σ_θ0", "MPa", "non_negative")]
AtTip = Annotated[Expr, Symbol("lame_at_tip", "σ_θa", "MPa", "non_negative")]
LameBending = Annotated[Expr, Symbol("lame_bending", "σ_bθ", "MPa", "any")]
LameMembrane = Annotated[Expr, Symbol("lame_membrane", "σ_mθ", "MPa", "non_negative")]
AllBending = Annotated[Expr, Symbol("total_bending", "σ_bt", "MPa", "any")]


@equation("lame.inner_tip", OWN)
def from_the_bore(inner: InnerRadius, a: Depth) -> Radius:
    return inner + a


@equation("lame.outer_tip", OWN)
def from_outside(outer: OuterRadius, a: Depth) -> Radius:
    return outer - a


@equation("lame.at_tip", OWN)
def at_tip(p: Pressure, inner: InnerRadius, outer: OuterRadius, radius: Radius) -> AtTip:
    return p * inner**2 / (outer**2 - inner**2) * (1 + (outer / radius) ** 2)


at_mouth = at_tip.restated("lame.at_surface", OWN, AtMouth)


@equation("lame.bending", OWN)
def chord_bending(mouth: AtMouth, tip: AtTip, t: Thickness, a: Depth) -> LameBending:
    """Lamé's stress is convex, so its chord over the flaw's depth is nowhere under it."""
    return (mouth - tip) * t / (2 * a)


@equation("lame.membrane", OWN)
def chord_membrane(mouth: AtMouth, bending: LameBending) -> LameMembrane:
    return mouth - bending


@equation("lame.total_bending", OWN)
def total_bending(of_pressure: LameBending, applied: BendingStress) -> AllBending:
    return of_pressure + applied


def on_the_faces(given: Given) -> tuple[Value, Value | None]:
    """A membrane and a bending stress for K, with any pressure that reaches the flaw."""
    if given.pressure is None:
        return given.membrane_stress, given.bending_stress
    wall = cylinders.mean_radius(given), given.thickness
    tube = given.pressure, cylinders.inner_radius(*wall), cylinders.outer_radius(*wall)
    surface = cylinders.flawed_radius(given)
    tip = (from_the_bore if given.side == "internal" else from_outside)(surface, given.depth)
    mouth = at_mouth(*tube, surface)
    bending = chord_bending(mouth, at_tip(*tube, tip), given.thickness, given.depth)
    membrane = cylinders.opening(chord_membrane(mouth, bending), given)
    if given.bending_stress is None:
        return membrane, bending
    return membrane, total_bending(bending, given.bending_stress)
