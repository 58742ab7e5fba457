"""The notch factors that tier 4 may take in place of the Line Method's."""

from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation, procedure
from notchfad_report.equations.expression import PI, Expr, mm_to_m, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import CalculationError, Value, number, remark
from notchfad_report.mechanics.glossary import (
    CriticalDistance,
    Depth,
    NotchFactor,
    RootRadius,
    StressIntensity,
)
from notchfad_report.mechanics.notch.u_notch import notch_effect
from notchfad_report.mechanics.numerics.user_tables import Column, TableSpec, interpolation, look_up
from notchfad_report.mechanics.sources import LOW_CONSTRAINT, NOTCH_PROCEDURE, OWN
from notchfad_report.messages import msg

FittedM = Annotated[Expr, Symbol("fitted_m", "M_N")]
EffectiveDistance = Annotated[Expr, Symbol("effective_distance", "X_ef", "mm")]
Concentration = Annotated[Expr, Symbol("stress_concentration", "K_t")]
CharacteristicSize = Annotated[Expr, Symbol("characteristic_size", "a_0", "mm")]
MeasuredFactor = Annotated[Expr, Symbol("measured_factor", "g_exp")]
TestedRadius = Annotated[Expr, Symbol("tested_radius", "ρ_exp", "mm")]
Distance = Annotated[Expr, Symbol("distance_ahead", "r", "mm", "non_negative")]
OpeningStress = Annotated[Expr, Symbol("opening_stress", "σ", "MPa", "any")]
EffectiveStress = Annotated[Expr, Symbol("effective_stress", "σ_ef", "MPa")]

STRESS_PROFILE = TableSpec(
    {"distance": Distance, "stress": OpeningStress},
    needs=(("distance",), ("stress",)),
    ascending="distance",
    fewest_rows=3,
    outlasting=(),
)
THEORETICAL_M = 4

# Where the sharp and the blunt formula touch. The sharp one has a pole at twice this.
_SHARP_UP_TO = 10.04


@equation("notch.fitted_line", NOTCH_PROCEDURE.eq("11"))
def fitted_line(rho: RootRadius, m: FittedM, distance: CriticalDistance) -> NotchFactor:
    return notch_effect(rho, distance, m)


@equation("notch.point_method", NOTCH_PROCEDURE.eq("7"))
def point_method(rho: RootRadius, distance: CriticalDistance) -> NotchFactor:
    return (1 + rho / distance) ** 1.5 / (1 + 2 * rho / distance)


@condition("point_method_below_one", "note")
def gives_credit(g: NotchFactor) -> Expr:
    return g >= 1


@equation("notch.mean_stress", LOW_CONSTRAINT.eq("4.12"))
def mean_stress(rho: RootRadius, effective: EffectiveDistance) -> NotchFactor:
    return notch_effect(rho, effective, 2)


@equation("notch.measured", LOW_CONSTRAINT.eq("4.25"))
def measured(factor: MeasuredFactor) -> NotchFactor:
    return factor


@equation("notch.stress_concentration", LOW_CONSTRAINT.eq("4.18"))
def stress_concentration(a: Depth, rho: RootRadius) -> Concentration:
    return 1 + 2 * sqrt(a / rho)


@equation("notch.characteristic_size", LOW_CONSTRAINT.eq("4.17"))
def characteristic_size(a: Depth, kt: Concentration) -> CharacteristicSize:
    """With the source's two geometry factors at its own value of 1."""
    return a / (kt**2 - 1)


@equation("notch.finite_blunt", LOW_CONSTRAINT.eq("4.19"))
def finite_blunt(rho: RootRadius, distance: CriticalDistance) -> NotchFactor:
    return sqrt(rho / distance) / 2.24


@equation("notch.finite_sharp", LOW_CONSTRAINT.eq("4.20"))
def finite_sharp(rho: RootRadius, distance: CriticalDistance) -> NotchFactor:
    return sqrt(1 / (1 - rho / (20.08 * distance)))


@condition("blunt_notch", "note")
def counts_as_sharp(distance: CriticalDistance, size: CharacteristicSize) -> Expr:
    return 2 * distance >= size


@condition("past_the_sharp_formula", "note")
def sharp_formula_holds(rho: RootRadius, distance: CriticalDistance) -> Expr:
    return rho / distance <= _SHARP_UP_TO


def is_blunt(rho: Value, distance: Value, a: Value) -> Any:
    size = characteristic_size(a, stress_concentration(a, rho))
    by_size = ~counts_as_sharp(distance, size)
    return by_size if np.all(by_size) else by_size | ~sharp_formula_holds(rho, distance)


@equation("notch.point_distance", NOTCH_PROCEDURE.eq("4"))
def point_distance(distance: CriticalDistance) -> Distance:
    return distance / 2


@equation("notch.line_distance", NOTCH_PROCEDURE.eq("5"))
def line_distance(distance: CriticalDistance) -> Distance:
    return 2 * distance


stress_at_point = interpolation("notch.stress_at_point", EffectiveStress)


@procedure("notch.stress_on_line", NOTCH_PROCEDURE.eq("5"), gives=EffectiveStress)
def stress_on_line(distances: Column, stresses: Column, reach: Value, *ends: Value) -> Value:
    """The trapezoidal mean, which overstates a convex profile and so errs on the safe side."""
    r, stress = distances.values, stresses.values
    areas = np.concatenate([[0], np.cumsum(np.diff(r) * (stress[1:] + stress[:-1]) / 2)])
    last = np.searchsorted(r, number(reach), side="right") - 1
    rest = (number(reach) - r[last]) * (stress[last] + np.interp(number(reach), r, stress)) / 2
    mean: Value = (areas[last] + rest) / number(reach)
    return mean


@equation("notch.from_profile", OWN)
def factor_from_stress(
    k_i: StressIntensity, stress: EffectiveStress, distance: CriticalDistance
) -> NotchFactor:
    """Failure comes when this stress reaches the inherent strength, K_mat/√(πL)."""
    return k_i / (stress * sqrt(PI * mm_to_m(distance)))


def from_profile(profile: Mapping[str, Column], model: str, k_i: Value, distance: Value) -> Value:
    distances, stresses = profile["distance"], profile["stress"]
    reach = point_distance(distance) if model == "point" else line_distance(distance)
    if np.any(number(reach) > distances.values[-1]):
        message = msg(
            "ends at {end:g} mm; it must reach {reach:g} mm",
            end=distances.values[-1],
            reach=np.max(number(reach)),
        )
        raise CalculationError("assessment.notch.stress_profile", message)
    remark("stress_profile", "note")
    if model == "point":
        stress = look_up(stress_at_point, reach, distances, stresses, in_range=True)
    else:
        stress = stress_on_line(distances, stresses, reach, stresses.at(0))
    return factor_from_stress(k_i, stress, distance)
