"""The checks on what a tier relies on, and which tiers each finding affects."""

from dataclasses import replace

from notchfad_report.analysis.diagram import Diagram
from notchfad_report.analysis.inputs import REQUIRED
from notchfad_report.analysis.lines import may_miss_a_plateau
from notchfad_report.analysis.low_constraint import needs_no_distance
from notchfad_report.analysis.model import Model, is_loaded
from notchfad_report.analysis.recording import findings
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.steps import Check
from notchfad_report.equations.trace import Trace, number, remark, section
from notchfad_report.mechanics import failure_lines, notch, reserve
from notchfad_report.record.assessment import TIER_IDS, TierId
from notchfad_report.record.common import Finding

_NOTCH_CREDIT = "notch_credit"


def check_notch_credit(model: Model) -> None:
    distance = model.critical_distance
    if model.is_crack or (distance is None and not needs_no_distance(model)):
        return
    with section(_NOTCH_CREDIT):
        notch.check_against_tests(model.inputs["material.family"], number(model.root_radius))
        notch.is_slender(model.root_radius, model.force.notch_depth)
        if distance is not None and not model.force.is_long:
            notch.fits_the_ligament(distance, model.force.ligament)
        if model.inputs["material.toughness.rule"] == "minimum_of_three":
            remark("minimum_of_three", "reservation")


def on_the_continuous_line(diagram: Diagram) -> Diagram | None:
    """The same tier on the lower line, where Option 0 stands on a plateau that is not declared."""
    inputs = diagram.model.inputs
    if (
        inputs["assessment.failure_line"] != "option0"
        or inputs["material.yielding"] == "discontinuous"
    ):
        return None
    line = failure_lines.continuous_to_yield(
        inputs["material.elastic_modulus"], inputs["material.yield_strength"]
    )
    return replace(diagram, model=replace(diagram.model, line=line))


def check_yielding(diagram: Diagram) -> None:
    """A tier that passes must not owe that to a line drawn for the other kind of yielding."""
    model, inputs = diagram.model, diagram.model.inputs
    if not is_loaded(model.force):
        return
    if may_miss_a_plateau(inputs):
        with section("failure_line"):
            failure_lines.stays_below_yield(inputs[REQUIRED], model.force.lr)
    if continuous := on_the_continuous_line(diagram):
        continuous.model.line.height(model.force.lr)
        factor = continuous.search(reserve.continuous_reserve_factor)
        # At the cut-off the two lines give the same point, which is already traced.
        if not continuous.collapses_at(factor):
            continuous.trace_failure(factor, mark="†")
        reserve.passes_if_continuous(factor, inputs[REQUIRED])


def findings_of(trace: Trace, run: tuple[TierId, ...]) -> tuple[Finding, ...]:
    return findings(trace, lambda check: _affected(check, run))


def _affected(check: Check, run: tuple[TierId, ...]) -> tuple[TierId, ...]:
    if check.code != OUT_OF_RANGE and check.section in TIER_IDS:
        return tuple(tier for tier in run if tier == check.section)
    return tuple(tier for tier in run if tier != "crack" or check.section != _NOTCH_CREDIT)
