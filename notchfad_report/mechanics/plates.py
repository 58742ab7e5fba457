"""What the plate geometries share: nominal stress, and K from a shape factor."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, mm_to_m, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.geometry import Given
from notchfad_report.mechanics.glossary import (
    Depth,
    Force,
    Length,
    MembraneStress,
    ShapeFactor,
    StressIntensity,
    Thickness,
    Width,
)
from notchfad_report.mechanics.sources import OWN, TADA

HalfLength = Annotated[Expr, Symbol("half_length", "a", "mm")]

FORCE_OR_STRESS = ("loading.force", "loading.membrane_stress")


@equation("plate.half_length", OWN)
def half_length(length: Length) -> HalfLength:
    return length / 2


@equation("plate.membrane_stress", OWN)
def membrane_stress(force: Force, width: Width, thickness: Thickness) -> MembraneStress:
    return force / (width * thickness)


@equation("plate.force", OWN)
def total_force(stress: MembraneStress, width: Width, thickness: Thickness) -> Force:
    return stress * width * thickness


@equation("plate.stress_intensity", TADA)
def stress_intensity(shape: ShapeFactor, stress: MembraneStress, a: Depth) -> StressIntensity:
    return shape * stress * sqrt(PI * mm_to_m(a))


def force_and_stress(given: Given) -> tuple[Value, Value]:
    """The tension in both of its forms, from whichever the case gives."""
    if given.force is None:
        force = total_force(given.membrane_stress, given.width, given.thickness)
        return force, given.membrane_stress
    return given.force, membrane_stress(given.force, given.width, given.thickness)


def tension_field(given: Given) -> str:
    return FORCE_OR_STRESS[given.force is None]
