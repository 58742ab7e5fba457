"""How far to grind: the smallest radius with which the component passes on its notch."""

from dataclasses import replace
from typing import Any

from notchfad_report.analysis.assessment.judgement import Judgement, judge
from notchfad_report.analysis.assessment.margins.brackets import Found, search
from notchfad_report.analysis.assessment.margins.critical import Searches
from notchfad_report.analysis.assessment.margins.sweeps import Sweep, ground_depth, radius_sweep
from notchfad_report.analysis.assessment.margins.varied_case import Answer
from notchfad_report.analysis.assessment.margins.varied_verdicts import Verdicts
from notchfad_report.analysis.assessment.model import Model, build_model
from notchfad_report.analysis.assessment.verdict import NOTCH_TIERS
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    INSPECTION,
    REQUIRED,
)
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import number, remark, section, untraced
from notchfad_report.record.common import SCOPE
from notchfad_report.record.margins import Repair


def repair(model: Model, judgement: Judgement, searches: Searches) -> Repair | None:
    # Grinding takes a weld's toe away, if inspection then shows that it has.
    may_hold_a_crack = model.is_crack
    searches = replace(
        searches, inputs=searches.inputs.replacing({INSPECTION.root_is_crack_free: True})
    )
    inputs = searches.inputs
    with_tool = ASSESSMENT.repair in inputs
    with untraced():
        sweep = radius_sweep(inputs, with_tool)
    if judgement.verdict == "acceptable":
        return _none("repair_not_needed", with_tool)
    if sweep is None:
        return _none("repair_not_possible", with_tool)
    if model.critical_distance is None:
        return _none("repair_needs_distance", with_tool)
    with untraced():
        found = _smallest_radius(searches, sweep, with_tool)
    if found is None:
        return _none("repair_out_of_range", with_tool)
    about: dict[str, Any] = searches.described(sweep, found, None) | {"with_tool": with_tool}
    if found.value is None:
        return Repair(**about, collapse_governs=judgement.collapses)
    return Repair(
        **about, **_once_ground(searches, sweep, found.value, with_tool, may_hold_a_crack)
    )


def _none(why: str, was_asked_for: bool) -> Repair | None:
    if was_asked_for:
        with section(SCOPE):
            remark(why, "note")
    return None


def _smallest_radius(searches: Searches, sweep: Sweep, with_tool: bool) -> Found | None:
    """At the cautious values if any radius passes there, and otherwise as calculated."""

    def ask(values: Floats) -> dict[bool, Answer]:
        verdicts = Verdicts(searches.inputs, sweep.changes(values))
        return {
            cautiously: verdicts.passing(NOTCH_TIERS, cautiously) for cautiously in (True, False)
        }

    results = search(sweep, ask)
    passing = (found for found in results.values() if found.outcome != "fails_throughout")
    found = next(passing, results.get(False))
    if with_tool and found and found.outcome == "safe_throughout":
        return Found("found", sweep.present, None)
    return found


def _once_ground(
    searches: Searches, sweep: Sweep, value: float, with_tool: bool, may_hold_a_crack: bool
) -> dict[str, Any]:
    inputs = searches.inputs
    with searches.trace.branch() as branch:
        # The reservations of a campaign, and of a table, stand whatever the radius.
        branch.checks += [c for c in searches.trace.checks if c.section in ("borrowed", "tables")]
        if may_hold_a_crack:
            remark("crack_may_remain", "reservation")
        radius = sweep.found(value, inputs[REQUIRED])
        added = ground_depth(inputs, radius, with_tool)
        judgement = judge(build_model(inputs.replacing(sweep.changes(radius))), branch)
    relied_on = set(judgement.decision.tiers)
    reserved = (
        w for w in judgement.warnings if w.level == "reservation" and relied_on & set(w.tiers)
    )
    return {
        "added_depth": number(added),
        "verdict": judgement.verdict,
        "reservations": tuple(reserved),
    }
