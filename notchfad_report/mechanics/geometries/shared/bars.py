"""What the round bars share: their fields, gross stresses, sound section and outline."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, remark, section
from notchfad_report.mechanics.collapse import sound_section
from notchfad_report.mechanics.collapse.sound_section import SoundRatio
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields, plates
from notchfad_report.mechanics.geometries.shared.geometry import Field, Given
from notchfad_report.mechanics.glossary import (
    BendingStress,
    Force,
    MembraneStress,
    Moment,
    YieldStrength,
)
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.common import SCOPE
from notchfad_report.record.sketch import Element

Diameter = Annotated[Expr, Symbol("bar_diameter", "D", "mm")]

DIAMETER = Field("component.diameter", Diameter)
FORCE_OR_MOMENT = fields.paths(fields.FORCE, fields.MOMENT)

DRAWN_LENGTH, DRAWN_DIAMETER = 50, 30
SECTION_CENTRE = 83, DRAWN_DIAMETER / 2


def loads(force: str, moment: str) -> tuple[Field, Field]:
    return fields.FORCE.like(force).optional(), fields.MOMENT.like(moment)


@equation("bar.membrane_stress", OWN)
def membrane_stress(force: Force, diameter: Diameter) -> MembraneStress:
    return 4 * force / (PI * diameter**2)


@equation("bar.bending_stress", OWN)
def bending_stress(moment: Moment, diameter: Diameter) -> BendingStress:
    return 32 * moment / (PI * diameter**3)


def gross_stresses(given: Given) -> tuple[Value | None, Value | None]:
    force, moment = given.force, given.moment
    return (
        None if force is None else membrane_stress(force, given.diameter),
        None if moment is None else bending_stress(moment, given.diameter),
    )


def or_zero(membrane: Value | None, bending: Value | None) -> tuple[Value, Value]:
    return (
        plates.no_membrane_stress() if membrane is None else membrane,
        plates.no_bending_stress() if bending is None else bending,
    )


def at_plastic_hinge(bending: Expr, share_left: Expr | None = None) -> Expr:
    """A round section carries 16/3π times the moment at which it first yields."""
    return 3 * PI * bending / (16 if share_left is None else 16 * share_left)


@equation("bar.sound", OWN)
def sound_bar(
    membrane: MembraneStress, bending: BendingStress, yield_strength: YieldStrength
) -> SoundRatio:
    """A straight interaction, which lies inside the convex yield locus."""
    return (membrane + at_plastic_hinge(bending)) / yield_strength


def sound_ratio(given: Given, yield_strength: Value) -> Value:
    membrane, bending = gross_stresses(given)
    if membrane is not None and bending is None:
        return sound_section.in_tension(membrane, yield_strength)
    return sound_bar(*or_zero(membrane, bending), yield_strength)


def state_what_is_left_out() -> None:
    with section(SCOPE):
        remark("no_torsion", "note")


def axis_and_loads(given: Given) -> list[Element]:
    """For a bar that lies on its side."""
    pulled = draw.tension(fields.FORCE.path, 0, DRAWN_LENGTH, DRAWN_DIAMETER)
    return [
        draw.axis((0, DRAWN_DIAMETER / 2), (DRAWN_LENGTH, DRAWN_DIAMETER / 2)),
        *(() if given.force is None else pulled),
        *draw.couple(fields.MOMENT.path, 0, DRAWN_DIAMETER),
    ]


def section_diameter() -> Element:
    across = SECTION_CENTRE[0]
    return draw.dimension(
        DIAMETER.path, (across, 0), (across, DRAWN_DIAMETER), -DRAWN_DIAMETER / 2 - 4
    )
