"""Lr of a pipe with no defect, under pressure, axial load and bending together."""

from typing import Annotated

from notchfad_report.equations.definition import equation, folded
from notchfad_report.equations.expression import PI, Expr, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.collapse import sound_section
from notchfad_report.mechanics.collapse.sound_section import SoundRatio
from notchfad_report.mechanics.geometries.shared import cylinders, fields
from notchfad_report.mechanics.geometries.shared.cylinders import MeanRadius, PressureRatio
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.glossary import Force, Moment, Thickness, YieldStrength
from notchfad_report.mechanics.sources import OWN


def _part(subscript: str) -> Symbol:
    return Symbol("axial_load_ratio", f"L_r,{subscript}", "", "non_negative")


ForceRatio = Annotated[Expr, _part("P")]
MomentRatio = Annotated[Expr, _part("M")]
WallRatio = Annotated[Expr, _part("σ")]
AxialRatio = Annotated[Expr, _part("z")]


@equation("sound.pipe_force", OWN)
def under_force(
    force: Force, radius: MeanRadius, t: Thickness, yield_strength: YieldStrength
) -> ForceRatio:
    return force / (2 * PI * radius * t * yield_strength)


@equation("sound.pipe_moment", OWN)
def under_moment(
    moment: Moment, radius: MeanRadius, t: Thickness, yield_strength: YieldStrength
) -> MomentRatio:
    return moment / (4 * radius**2 * t * yield_strength)


under_membrane = sound_section.in_tension.restated("sound.pipe_membrane", OWN, WallRatio)
under_wall_bending = sound_section.in_bending.restated("sound.pipe_bending", OWN, WallRatio)
under_both = sound_section.in_both.restated("sound.pipe_wall", OWN, WallRatio)


@equation("sound.pipe_axial", OWN)
def added(one: AxialRatio, other: AxialRatio) -> AxialRatio:
    return one + other


@equation("sound.pipe", OWN)
def with_pressure(pressure: PressureRatio, axial: AxialRatio) -> SoundRatio:
    """Von Mises's interaction. The pressure's own end load is in its term."""
    return sqrt(pressure**2 + axial**2)


def sound_ratio(given: Given, yield_strength: Value) -> Value:
    section = cylinders.mean_radius(given), given.thickness, yield_strength
    parts = [
        ratio(load, *section)
        for ratio, load in ((under_force, given.force), (under_moment, given.moment))
        if load is not None
    ]
    membrane, bending = given.get(fields.MEMBRANE), given.get(fields.BENDING)
    if membrane is not None and bending is not None:
        parts.append(under_both(membrane, bending, yield_strength))
    elif membrane is not None:
        parts.append(under_membrane(membrane, yield_strength))
    elif bending is not None:
        parts.append(under_wall_bending(bending, yield_strength))
    if given.get(fields.PRESSURE) is None:
        return folded(added, parts)
    pressure = cylinders.sound_under_pressure(given, yield_strength)
    return with_pressure(pressure, folded(added, parts)) if parts else pressure
