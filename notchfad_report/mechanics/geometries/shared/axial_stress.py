"""The loads along a cylinder with closed ends, and the stress that they give."""

from functools import reduce
from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.geometries.shared import cylinders, fields
from notchfad_report.mechanics.geometries.shared.cylinders import (
    InnerRadius,
    MeanRadius,
    OuterRadius,
)
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.glossary import MembraneStress, Moment, Pressure, Thickness
from notchfad_report.mechanics.sources import OWN

FromPressure = Annotated[Expr, Symbol("end_cap_stress", "σ_p", "MPa", "non_negative")]
FromForce = Annotated[Expr, Symbol("force_stress", "σ_P", "MPa", "non_negative")]
FromMoment = Annotated[Expr, Symbol("moment_stress", "σ_M", "MPa", "non_negative")]
AxialStress = Annotated[Expr, Symbol("axial_stress", "σ_z", "MPa", "non_negative")]

LOADS = (
    fields.PRESSURE.like("12 MPa"),
    fields.MOMENT.like("150 kN*m"),
    fields.FORCE.optional(),
    fields.MEMBRANE,
)

force_stress = cylinders.tension_stress.restated("circumferential.force_stress", OWN, FromForce)


@equation("circumferential.end_cap_stress", OWN)
def end_cap_stress(
    p: Pressure, inner: InnerRadius, radius: MeanRadius, t: Thickness
) -> FromPressure:
    return p * inner**2 / (2 * radius * t)


@equation("circumferential.moment_stress", OWN)
def moment_stress(moment: Moment, outer: OuterRadius, inner: InnerRadius) -> FromMoment:
    """At the outer fibre, where the flaw is taken to lie."""
    return 4 * moment * outer / (PI * (outer**4 - inner**4))


@equation("circumferential.axial_stress", OWN)
def added(one: MembraneStress, other: MembraneStress) -> AxialStress:
    return one + other


def membrane_stress(given: Given) -> Value:
    """Normal to a circumferential flaw, without the pressure on its faces."""
    radius, t = cylinders.mean_radius(given), given.thickness
    parts = [] if (stress := given.get(fields.MEMBRANE)) is None else [stress]
    if given.pressure is not None:
        parts.append(end_cap_stress(given.pressure, cylinders.inner_radius(radius, t), radius, t))
    if given.force is not None:
        parts.append(force_stress(given.force, radius, t))
    if given.moment is not None:
        radii = cylinders.outer_radius(radius, t), cylinders.inner_radius(radius, t)
        parts.append(moment_stress(given.moment, *radii))
    total: Value = reduce(added, parts)
    return total
