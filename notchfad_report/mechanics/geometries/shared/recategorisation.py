"""The flaw that is left if a thin ligament breaks."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, constant, maximum
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.geometries.shared import fields, fronts
from notchfad_report.mechanics.geometries.shared.geometry import Given, Recategorised
from notchfad_report.mechanics.glossary import (
    BendingStress,
    Length,
    MembraneStress,
    RootRadius,
    SecondaryBending,
    SecondaryMembrane,
    Thickness,
)
from notchfad_report.mechanics.sources import BS_7910, OWN

NewLength = Annotated[Expr, Symbol("recategorised_length", "ℓ_R", "mm")]
PeakStress = Annotated[Expr, Symbol("peak_stress", "σ_R", "MPa", "non_negative")]
PeakSecondary = Annotated[Expr, Symbol("peak_secondary", "Q_R", "MPa", "any")]

THIN_LIGAMENT = 0.2
"""As a share of the wall."""
REACH = 4
"""In spans of a flaw. A surface further off than this does not feel it."""


@equation("recategorised.through_length", BS_7910)
def through_length(length: Length, thickness: Thickness) -> NewLength:
    return length + thickness


@equation("recategorised.root_radius", OWN)
def sharp_root() -> RootRadius:
    return constant(0)


@equation("recategorised.primary", OWN)
def peak_stress(membrane: MembraneStress, bending: BendingStress) -> PeakStress:
    """The through-wall solutions have no term for wall bending, so it counts as tension."""
    return membrane + bending


@equation("recategorised.secondary", OWN)
def peak_secondary(membrane: SecondaryMembrane, bending: SecondaryBending) -> PeakSecondary:
    return membrane + maximum(bending, -bending)


@equation("recategorised.secondary_bending", OWN)
def peak_of_bending(bending: SecondaryBending) -> PeakSecondary:
    return maximum(bending, -bending)


def as_tension(membrane: Value | None, bending: Value | None) -> Value:
    if membrane is not None and bending is not None:
        return peak_stress(membrane, bending)
    alone = bending if membrane is None else membrane
    assert alone is not None
    return alone


def through_the_wall(given: Given, geometry: str, **loading: Value | None) -> Recategorised:
    """A surface flaw as a through-wall crack. `loading` has the fields that change."""
    membrane, bending = fronts.secondary_stresses(given)
    if bending is not None:
        membrane = (
            peak_of_bending(bending) if membrane is None else peak_secondary(membrane, bending)
        )
    changes = {
        "defect.length": through_length(given.length, given.thickness),
        fields.SECONDARY_MEMBRANE.path: membrane,
        fields.SECONDARY_BENDING.path: None,
        **{f"loading.{name}": load for name, load in loading.items()},
    }
    return Recategorised(geometry, changes)
