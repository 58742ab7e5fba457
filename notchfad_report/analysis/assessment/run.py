"""The four-tier assessment of a notched component, from case to record."""

import numpy as np

from notchfad_report.analysis.assessment import figure_data, material
from notchfad_report.analysis.assessment.adjustments import profiles
from notchfad_report.analysis.assessment.adjustments.factors import on_toughness
from notchfad_report.analysis.assessment.adjustments.sizes import side_by_side
from notchfad_report.analysis.assessment.adjustments.statements import state_adjustments
from notchfad_report.analysis.assessment.campaign_values import Campaigns, with_derived_values
from notchfad_report.analysis.assessment.growth.verdict import with_the_life
from notchfad_report.analysis.assessment.judgement import Judgement, judge
from notchfad_report.analysis.assessment.load_cases import worst_of
from notchfad_report.analysis.assessment.margins.run import find_margins
from notchfad_report.analysis.assessment.model import Model, build_model
from notchfad_report.analysis.assessment.reservations import checks, scope
from notchfad_report.analysis.common.curves import curve
from notchfad_report.analysis.common.fields import (
    REQUIRED,
    T0,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.record_parts import common_parts, stop_if_out_of_range, tracing
from notchfad_report.case.load_cases import each_loading
from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.equations.trace import number, remark, section, untraced
from notchfad_report.mechanics.safeguards.plausibility import LARGEST_RESERVE
from notchfad_report.mechanics.toughness import master_curve
from notchfad_report.record.assessment import AssessmentRecord, Figures
from notchfad_report.record.common import SCOPE


def assess_component(case: AssessmentCase, campaigns: Campaigns | None = None) -> AssessmentRecord:
    known = {} if campaigns is None else campaigns
    if not case.load_cases:
        return _under_one_loading(case, case, known, grows=True)
    singles = list(each_loading(case))
    records = [_under_one_loading(each, case, known) for each in singles]
    worst = worst_of(case, records)
    if case.growth is None:
        return worst
    # The life's steps follow those of the load case that governs today.
    governing = next(
        s for s, result in zip(singles, worst.load_cases, strict=True) if result.governs
    )
    grown = _under_one_loading(governing, case, known, grows=True)
    return grown.model_copy(update={"load_cases": worst.load_cases})


def _under_one_loading(
    case: AssessmentCase, whole: AssessmentCase, known: Campaigns, grows: bool = False
) -> AssessmentRecord:
    with tracing(case) as trace:
        inputs, borrowed = with_derived_values(Inputs.of(case), trace, known)
        model = build_model(inputs)
        _show_master_curve(model)
        judgement = judge(model, trace)
        stop_if_out_of_range(case, trace)
        _remark_on_the_outcome(model, judgement)
        growth = None
        if grows and whole.growth:
            from notchfad_report.analysis.assessment.growth.run import remaining_life

            growth = remaining_life(whole, model, judgement, trace, known)
        with untraced():
            figures = _with_adjustments(
                figure_data.figures(model, judgement.diagrams, judgement.tiers), model
            )
        tiers, margins = find_margins(model, judgement, trace)
    warnings = checks.findings_of(trace, tuple(judgement.diagrams), judgement.weighed.findings)
    verdict, decision = judgement.verdict, judgement.decision
    if growth:
        verdict, rule = with_the_life(growth, warnings)
        decision = decision.model_copy(update={"rule": rule})
    return AssessmentRecord(
        **common_parts(whole, trace),
        borrowed=tuple(borrowed),
        verdict=verdict,
        decision=decision,
        growth=growth,
        geometry=inputs.geometry.name,
        failure_line=case.assessment.failure_line,
        lr_max=number(model.line.cut_off),
        required_reserve_factor=number(inputs[REQUIRED]),
        tiers=tuple(tiers),
        margins=margins,
        warnings=warnings,
        cautious=judgement.weighed.cautious,
        figures=figures,
        assessed_sizes=tuple(side_by_side(inputs, model.inputs)),
    )


def _with_adjustments(figures: Figures, model: Model) -> Figures:
    """The tiers' points have any partial factor, and so must the curves through them."""
    toughness = (
        curve(each.id, radii, on_toughness(model.inputs, values))
        for each in figures.toughness
        for radii, values in [np.array(each.points).T]
    )
    return figures.model_copy(
        update={"toughness": tuple(toughness), "profile": tuple(profiles.curves(model.inputs))}
    )


def _remark_on_the_outcome(model: Model, judgement: Judgement) -> None:
    holds = judgement.verdict != "not_acceptable"
    scope.state_scope(model, holds and judgement.decision.tiers != ("crack",))
    state_adjustments(model.measured)
    factor = judgement.tiers["crack"].reserve_factor
    if factor is not None and factor > LARGEST_RESERVE:
        with section(SCOPE):
            remark("very_large_reserve", "note", value=factor)


def _show_master_curve(model: Model) -> None:
    """The three bands at the case's temperature, which the figure shows."""
    inputs = model.inputs
    if T0 in inputs:
        with section("master_curve"):
            cracked = master_curve.bands(*material.on_the_master_curve(inputs))
            if model.critical_distance is not None and not model.is_crack:
                master_curve.notch_bands(cracked, model.root_radius, model.critical_distance)
