"""From a model to its tiers, findings and verdict."""

from dataclasses import dataclass

from notchfad_report.analysis.assessment.diagram import Diagram, Skipped
from notchfad_report.analysis.assessment.doubts.cautious_tiers import Weighed, weigh
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.reservations import checks
from notchfad_report.analysis.assessment.tiers import TIERS
from notchfad_report.analysis.assessment.verdict import decide
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    REQUIRED,
)
from notchfad_report.equations.trace import Trace, section
from notchfad_report.record.assessment import Decision, Tier, TierId
from notchfad_report.record.common import Finding, Verdict


@dataclass(frozen=True)
class Judgement:
    tiers: dict[TierId, Tier]
    diagrams: dict[TierId, Diagram]
    """Of the tiers that were run."""
    warnings: tuple[Finding, ...]
    collapses: bool
    verdict: Verdict
    decision: Decision
    weighed: Weighed


def judge(model: Model, trace: Trace) -> Judgement:
    checks.check_material(model)
    checks.check_notch_credit(model)
    tiers, diagrams = {}, {}
    for tier, build in TIERS.items():
        with section(tier):
            resistance = build(model)
            if isinstance(resistance, Skipped):
                tiers[tier] = Tier(id=tier, status="skipped", reason=resistance.reason)
                continue
            diagrams[tier] = Diagram(model, resistance)
            tiers[tier] = diagrams[tier].assess(tier)
    collapses = diagrams["crack"].collapses_at(model.inputs[REQUIRED])
    governing, run = model.inputs.get(ASSESSMENT.governing_tier), tuple(diagrams)
    verdict, decision = decide(tiers, checks.findings_of(trace, run), governing, collapses)
    weighed = weigh(model, tiers, None if verdict == "not_acceptable" else decision)
    for doubt in weighed.findings:
        trace.add_check(**doubt.as_check())
    warnings = checks.findings_of(trace, run, weighed.findings)
    verdict, decision = decide(tiers, warnings, governing, collapses)
    return Judgement(tiers, diagrams, warnings, collapses, verdict, decision, weighed)
