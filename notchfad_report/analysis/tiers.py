"""The four tiers. They share K, Lr and the failure line, and differ in their toughness."""

from collections.abc import Callable

from notchfad_report.analysis.diagram import Resistance, Skipped, fixed_toughness
from notchfad_report.analysis.low_constraint import constraint_tier
from notchfad_report.analysis.model import Model
from notchfad_report.mechanics import notch, ratios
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
    if model.critical_distance is not None:
        toughness = notch.envelope(model.toughness.mean, model.root_radius, model.critical_distance)
    elif model.is_crack:
        toughness = notch.crack_envelope(model.toughness.mean)
    else:
        return Skipped("no_critical_distance")
    return fixed_toughness(toughness, ratios.envelope_fracture_ratio)


TIERS: dict[TierId, Callable[[Model], Resistance | Skipped]] = {
    "crack": _crack,
    "line_method": _line_method,
    "conservative": _conservative,
    "constraint": constraint_tier,
}
