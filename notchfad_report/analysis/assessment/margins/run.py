"""Gathers the margins that a case asks for."""

from typing import Any

from notchfad_report.analysis.assessment.adjustments.weld import denies_the_radius
from notchfad_report.analysis.assessment.judgement import Judgement
from notchfad_report.analysis.assessment.margins import sampling, sensitivity, sweeps
from notchfad_report.analysis.assessment.margins.critical import (
    Searches,
    critical_load,
    grindable,
    primary_loads,
)
from notchfad_report.analysis.assessment.margins.leak_before_break import leak_before_break
from notchfad_report.analysis.assessment.margins.limits import limits
from notchfad_report.analysis.assessment.margins.repair import repair
from notchfad_report.analysis.assessment.margins.varied_case import settled
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    GROWTH,
    LOADING,
)
from notchfad_report.equations.trace import Trace, remark, section, untraced
from notchfad_report.record.assessment import AssessedTier, Margins
from notchfad_report.record.common import DOUBTS, Finding
from notchfad_report.record.margins import Limits


def _is_left_out(finding: Finding) -> bool:
    """Of the probability, which samples the inputs as they were given."""
    return finding.level == "reservation" or finding.section == DOUBTS


def find_margins(
    model: Model, judgement: Judgement, trace: Trace
) -> tuple[list[AssessedTier], Margins | None]:
    inputs, tiers = settled(model), judgement.tiers
    extent = inputs[ASSESSMENT.margins]
    found: dict[str, Any] = {
        "probability": dict(sampling.probabilities(inputs.without(ASSESSMENT.partial_factors)))
        if ASSESSMENT.probability in inputs
        else {}
    }
    if found["probability"] and any(_is_left_out(finding) for finding in judgement.warnings):
        with section("probability"):
            remark("probability_at_face_value", "note")
    margins = None
    if extent != "none":
        searches, run = Searches(inputs, trace), judgement.diagrams
        with untraced():
            size, radius = sweeps.size_sweep(inputs), sweeps.radius_sweep(inputs)
        grinds = radius is not None and model.critical_distance is not None
        grinds &= not denies_the_radius(inputs) and GROWTH not in inputs
        is_deep = any(finding.code == "thin_ligament" for finding in judgement.warnings)
        critical: dict[str, Any] = {
            "critical_load": {tier: critical_load(model, tiers[tier]) for tier in run},
            "critical_size": searches.for_tiers(size, run),
            "critical_radius": searches.for_tiers(
                radius, grindable(inputs, tiers) if grinds else {}
            ),
            "critical_temperature": searches.for_tiers(sweeps.temperature_sweep(inputs), run),
        }
        found |= critical
        # These speak of a static verdict, and of a radius that growth takes away.
        is_static = GROWTH not in inputs
        margins = Margins(
            repair=repair(model, judgement, searches) if is_static else None,
            solutions=tuple(searches.solutions),
            limits=limits(model, judgement, searches) if is_static else Limits(),
            leak_before_break=leak_before_break(model)
            if is_deep or (extent == "full" and LOADING.pressure in inputs)
            else None,
        )
        if extent == "full" and primary_loads(model):
            with untraced():
                curves = (
                    sensitivity.load_against_size(inputs, model, size, critical["critical_size"])
                    if size
                    else ()
                )
                drawn = {
                    "load_against_size": tuple(curves),
                    "swings": tuple(sensitivity.swings(inputs, model)),
                }
            margins = margins.model_copy(update=drawn)
    return [
        AssessedTier(**dict(tier), **{name: each.get(id) for name, each in found.items()})
        for id, tier in tiers.items()
    ], margins
