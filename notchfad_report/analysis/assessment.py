"""The four-tier assessment of a notched component, from case to record."""

from notchfad_report.analysis import curves, material, reservations
from notchfad_report.analysis.borrowing import borrow
from notchfad_report.analysis.diagram import Diagram, Skipped
from notchfad_report.analysis.inputs import REQUIRED, Inputs
from notchfad_report.analysis.model import Model, build_model
from notchfad_report.analysis.recording import common_parts, findings, tracing
from notchfad_report.analysis.tiers import TIERS
from notchfad_report.analysis.verdict import decide
from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.equations.trace import number, section, untraced
from notchfad_report.mechanics import master_curve
from notchfad_report.record.assessment import AssessmentRecord, Tier, TierId


def assess_component(case: AssessmentCase) -> AssessmentRecord:
    with tracing(case) as trace:
        inputs, borrowed = borrow(Inputs.of(case), trace)
        model = build_model(inputs)
        _show_master_curve(model)
        reservations.check_notch_credit(model)
        tiers, diagrams = run_tiers(model)
        with untraced():
            figures = curves.figures(model, diagrams, tiers)
    warnings = findings(trace, lambda check: reservations.affected(check, tuple(diagrams)))
    collapses = diagrams["crack"].collapses_at(inputs[REQUIRED])
    verdict, decision = decide(tiers, warnings, case.assessment.governing_tier, collapses)
    return AssessmentRecord(
        **common_parts(case, trace),
        borrowed=tuple(borrowed),
        verdict=verdict,
        decision=decision,
        geometry=inputs.geometry.name,
        failure_line=case.assessment.failure_line,
        lr_max=number(model.line.cut_off),
        required_reserve_factor=number(inputs[REQUIRED]),
        tiers=tuple(tiers.values()),
        warnings=warnings,
        figures=figures,
    )


def run_tiers(model: Model) -> tuple[dict[TierId, Tier], dict[TierId, Diagram]]:
    tiers, diagrams = {}, {}
    for tier, build in TIERS.items():
        with section(tier):
            resistance = build(model)
            if isinstance(resistance, Skipped):
                tiers[tier] = Tier(id=tier, status="skipped", reason=resistance.reason)
                continue
            diagrams[tier] = Diagram(model, resistance)
            tiers[tier] = diagrams[tier].assess(tier)
            if tiers[tier].status == "acceptable":
                reservations.check_yielding(diagrams[tier])
    return tiers, diagrams


def _show_master_curve(model: Model) -> None:
    """The three bands at the case's temperature, which the figure shows."""
    inputs = model.inputs
    if material.T0 in inputs:
        with section("master_curve"):
            operands = (
                inputs["loading.temperature"],
                inputs[material.T0],
                material.front_length(inputs),
            )
            cracked = master_curve.bands(*operands)
            if model.critical_distance is not None and not model.is_crack:
                master_curve.notch_bands(cracked, model.root_radius, model.critical_distance)
