"""The four tiers. They share K, Lr and the failure line, and differ in their toughness."""

from collections.abc import Callable
from dataclasses import dataclass

from notchfad_report.analysis.diagram import Resistance, fixed_toughness
from notchfad_report.analysis.inputs import operand
from notchfad_report.analysis.material import Properties
from notchfad_report.case.models import Constraint
from notchfad_report.equations.trace import Value, number, remark
from notchfad_report.mechanics import constraint, notch, ratios
from notchfad_report.record.assessment import TierId


@dataclass(frozen=True)
class Credits:
    """What the tiers may take credit for."""

    material: Properties
    root_radius: Value
    constraint: Constraint | None

    @property
    def is_crack(self) -> bool:
        return bool(number(self.root_radius) == 0)

    def line_method(self) -> Value | None:
        """The apparent toughness, or None where there is no critical distance to find it."""
        distance = self.material.critical_distance
        if distance is None:
            return None
        return notch.line_method(self.material.toughness.lower, self.root_radius, distance)


@dataclass(frozen=True)
class Skipped:
    reason: str


def _crack(credits: Credits) -> Resistance:
    return fixed_toughness(credits.material.toughness.lower, ratios.fracture_ratio)


def _line_method(credits: Credits) -> Resistance | Skipped:
    apparent = credits.line_method()
    if apparent is None and not credits.is_crack:
        return Skipped("no_critical_distance")
    toughness = credits.material.toughness.lower if apparent is None else apparent
    return fixed_toughness(toughness, ratios.notch_fracture_ratio)


def _conservative(credits: Credits) -> Resistance | Skipped:
    mean, distance = credits.material.toughness.mean, credits.material.critical_distance
    if distance is not None:
        toughness = notch.envelope(mean, credits.root_radius, distance)
    elif credits.is_crack:
        toughness = notch.crack_envelope(mean)
    else:
        return Skipped("no_critical_distance")
    return fixed_toughness(toughness, ratios.envelope_fracture_ratio)


def _constraint(credits: Credits) -> Resistance | Skipped:
    if credits.constraint is None:
        return Skipped("no_constraint")
    alpha, m = operand(credits.constraint.alpha), operand(credits.constraint.m)
    beta = operand(credits.constraint.beta)
    constraint.constraint_is_low(beta)
    k_mat = credits.material.toughness.lower

    def factor(lr: Value) -> Value:
        return constraint.alpha_m_factor(alpha, m, beta, lr)

    apparent = None if credits.is_crack else credits.line_method()
    if apparent is None:
        if not credits.is_crack:
            remark("no_notch_factor", "note")
        return Resistance(
            lambda lr: constraint.crack_toughness(k_mat, factor(lr)),
            ratios.constraint_fracture_ratio,
        )
    g = notch.notch_factor(apparent, k_mat)
    return Resistance(
        lambda lr: constraint.notch_toughness(k_mat, factor(lr), g), ratios.combined_fracture_ratio
    )


TIERS: dict[TierId, Callable[[Credits], Resistance | Skipped]] = {
    "crack": _crack,
    "line_method": _line_method,
    "conservative": _conservative,
    "constraint": _constraint,
}
