"""The four tiers. They share K, Lr and the failure line, and differ in their toughness."""

from collections.abc import Callable

from notchfad_report.analysis.assessment.constraint_tier import constraint_tier
from notchfad_report.analysis.assessment.diagram import (
    Diagram,
    Resistance,
    Skipped,
    fixed_toughness,
)
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.mechanics.lines import ratios
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.safeguards import cautious_values
from notchfad_report.record.assessment import TierId


def _crack(model: Model) -> Resistance:
    return fixed_toughness(model.toughness.lower, ratios.fracture_ratio)


def _line_method(model: Model) -> Resistance | Skipped:
    apparent = model.line_method()
    if apparent is None and not model.is_crack:
        return Skipped("no_critical_distance")
    toughness = model.toughness.lower if apparent is None else apparent
    return fixed_toughness(toughness, ratios.notch_fracture_ratio)


def _conservative(model: Model) -> Resistance | Skipped:
    distance, (lower, mean, _, is_cautious) = model.critical_distance, model.toughness
    if distance is None and not model.is_crack:
        return Skipped("no_critical_distance")
    if is_cautious:
        toughness = cautious_values.envelope_base(mean, lower)
        if distance is not None:
            toughness = cautious_values.envelope(toughness, model.root_radius, distance)
    elif distance is None:
        toughness = u_notch.crack_envelope(mean)
    else:
        toughness = u_notch.envelope(mean, model.root_radius, distance)
    return fixed_toughness(toughness, ratios.envelope_fracture_ratio)


TIERS: dict[TierId, Callable[[Model], Resistance | Skipped]] = {
    "crack": _crack,
    "line_method": _line_method,
    "conservative": _conservative,
    "constraint": constraint_tier,
}


def diagram_of(model: Model, tier: TierId) -> Diagram | None:
    """None where the case lacks the tier's data."""
    resistance = TIERS[tier](model)
    return None if isinstance(resistance, Skipped) else Diagram(model, resistance)
