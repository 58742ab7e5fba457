"""The load ratio of a section with no defect, which a flawed section can never be under."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, select
from notchfad_report.mechanics.glossary import (
    BendingStress,
    LoadRatio,
    MembraneStress,
    YieldStrength,
)
from notchfad_report.mechanics.sources import OWN

SoundRatio = Annotated[Expr, Symbol("sound_load_ratio", "L_r,0", "", "non_negative")]


@equation("sound.membrane", OWN)
def in_tension(membrane: MembraneStress, yield_strength: YieldStrength) -> SoundRatio:
    """With no defect there is nothing to hold the section in plane strain."""
    return membrane / yield_strength


@equation("sound.bending", OWN)
def in_bending(bending: BendingStress, yield_strength: YieldStrength) -> SoundRatio:
    return 2 * bending / (3 * yield_strength)


def rectangle_ratio(membrane: Expr, bending: Expr, yield_strength: Expr) -> Expr:
    return (bending + sqrt(bending**2 + 9 * membrane**2)) / (3 * yield_strength)


@equation("sound.combined", OWN)
def in_both(
    membrane: MembraneStress, bending: BendingStress, yield_strength: YieldStrength
) -> SoundRatio:
    return rectangle_ratio(membrane, bending, yield_strength)


def of_rectangle(membrane: Value | None, bending: Value | None, yield_strength: Value) -> Value:
    if membrane is None:
        assert bending is not None
        return in_bending(bending, yield_strength)
    if bending is None:
        return in_tension(membrane, yield_strength)
    return in_both(membrane, bending, yield_strength)


@condition("sound_section_governs", "note")
def flawed_section_governs(lr: LoadRatio, sound: SoundRatio) -> Expr:
    return lr >= sound


def governing_ratio(flawed: Value, sound: Value) -> Value:
    return select(flawed_section_governs(flawed, sound), lambda: flawed, lambda: sound)
