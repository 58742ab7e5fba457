"""What flaws at an open hole in the middle of a plate share."""

from typing import Annotated

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, constant, cos
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, remark, section
from notchfad_report.mechanics.collapse import sound_section
from notchfad_report.mechanics.geometries.shared import fields
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Field, Given
from notchfad_report.mechanics.glossary import Length, MembraneStress, Width
from notchfad_report.mechanics.sources import NEWMAN_RAJU, OWN
from notchfad_report.record.common import SCOPE

HoleDiameter = Annotated[Expr, Symbol("hole_diameter", "D_h", "mm")]
FlawCount = Annotated[Expr, Symbol("flaw_count", "n_f")]
Reach = Annotated[Expr, Symbol("hole_reach", "z_h")]
Closeness = Annotated[Expr, Symbol("hole_closeness", "λ_h")]
HoleFactor = Annotated[Expr, Symbol("hole_factor", "F_h")]
NetWidth = Annotated[Expr, Symbol("net_width", "W_n", "mm")]
NetStress = Annotated[Expr, Symbol("net_stress", "σ_net", "MPa", "non_negative")]

DIAMETER = Field("component.hole_diameter", HoleDiameter)
# A choice and not a quantity, so that no search or sample can give it a fraction.
COUNT = Field("defect.count", Choice(("1", "2")), "1")
LOADS = (
    Field(fields.MEMBRANE.path, fields.MEMBRANE.quantity, "100 MPa"),
    fields.SECONDARY_MEMBRANE,
)


@inequality
def hole_fits(hole_diameter: HoleDiameter, width: Width) -> Expr:
    return hole_diameter < width


@inequality
def short_of_the_edge(hole_diameter: HoleDiameter, length: Length, width: Width) -> Expr:
    return hole_diameter + 2 * length < width


FITS = {DIAMETER.path: hole_fits, fields.LENGTH.path: short_of_the_edge}


@equation("hole.one_flaw", OWN)
def one_flaw() -> FlawCount:
    return constant(1)


@equation("hole.two_flaws", OWN)
def two_flaws() -> FlawCount:
    return constant(2)


def is_single(given: Given) -> bool:
    return bool(given.count == "1")


def flaw_count(given: Given) -> Value:
    return one_flaw() if is_single(given) else two_flaws()


@equation("hole.reach", OWN)
def reach(length: Length, diameter: HoleDiameter) -> Reach:
    return 2 * length / diameter


@equation("hole.closeness", NEWMAN_RAJU)
def closeness(z: Reach) -> Closeness:
    return 1 / (1 + z)


def two_crack_series(closeness: Expr) -> Expr:
    return (
        1 + 0.358 * closeness + 1.425 * closeness**2 - 1.578 * closeness**3 + 2.156 * closeness**4
    )


def crack_angle(diameter: Expr, count: Expr, length: Expr, width: Expr) -> Expr:
    return PI * (diameter + count * length) / (2 * width - 4 * length + 2 * count * length)


def finite_width(diameter: Expr, width: Expr, angle: Expr) -> Expr:
    return (cos(PI * diameter / (2 * width)) * cos(angle)) ** -0.5


@equation("hole.net_width", OWN)
def net_width(width: Width, diameter: HoleDiameter) -> NetWidth:
    return width - diameter


@equation("hole.net_stress", OWN)
def net_stress(stress: MembraneStress, width: Width, net: NetWidth) -> NetStress:
    return stress * width / net


def stress_beside_the_hole(given: Given) -> Value:
    return net_stress(
        given.membrane_stress, given.width, net_width(given.width, given.hole_diameter)
    )


def sound_ratio(given: Given, yield_strength: Value) -> Value:
    """The hole is part of the component, and not of the defect."""
    return sound_section.in_tension(stress_beside_the_hole(given), yield_strength)


def state_assumptions(given: Given) -> None:
    with section(SCOPE):
        remark("hole_is_open", "note")
    # A thermal stress is concentrated by the hole, and one from a weld on its rim is not. The
    # first gives the higher K, and is taken for both.
    if given.secondary_membrane_stress is not None:
        remark("secondary_stress_at_hole", "note")
