"""How far to grind: the smallest radius with which the component is acceptable."""

from typing import Any

import numpy as np

from notchfad_report.analysis import reservations
from notchfad_report.analysis.diagram import Diagram
from notchfad_report.analysis.inputs import REQUIRED
from notchfad_report.analysis.judging import judge
from notchfad_report.analysis.margins.arrays import Answer, for_each_tier, passes
from notchfad_report.analysis.margins.critical import SPARE, Searches
from notchfad_report.analysis.margins.searching import search
from notchfad_report.analysis.margins.sweeps import RADIUS, Sweep
from notchfad_report.analysis.model import build_model
from notchfad_report.analysis.tiers import TIERS
from notchfad_report.equations.trace import number, untraced
from notchfad_report.mechanics import margins
from notchfad_report.record.margins import Repair


def repair(searches: Searches, sweep: Sweep, collapses: bool) -> Repair | None:
    inputs = searches.inputs
    required = SPARE * number(inputs[REQUIRED])
    needed = {"line_method", "conservative", inputs["assessment.governing_tier"]}
    tiers = {tier: build for tier, build in TIERS.items() if tier in needed}

    def passes_cleanly(diagram: Diagram) -> Any:
        continuous = reservations.on_the_continuous_line(diagram)
        return passes(diagram, required) & (continuous is None or passes(continuous, required))

    def ask(values: Any) -> dict[str, Answer]:
        answers = for_each_tier(inputs, sweep.changes(values), passes_cleanly, tiers=tiers).values()
        return {
            "all": Answer(
                np.all([a.values for a in answers], axis=0),
                np.all([a.valid for a in answers], axis=0),
            )
        }

    with untraced():
        found = search(sweep, ask).get("all")
    if found is None:
        return None
    about = searches.described(sweep, found, None)
    if found.value is None:
        return Repair(**about, collapse_governs=collapses)
    with searches.trace.branch() as branch:
        # A campaign's reservations stand whatever the radius.
        branch.checks += [check for check in searches.trace.checks if check.section == "borrowed"]
        radius = sweep.found(found.value, inputs[REQUIRED])
        added = margins.ground_depth(radius, inputs[RADIUS])
        judgement = judge(build_model(inputs.replacing(sweep.changes(radius))), branch)
    reserved = (w for w in judgement.warnings if w.level == "reservation" and needed & set(w.tiers))
    return Repair(
        **about, added_depth=number(added), verdict=judgement.verdict, reservations=tuple(reserved)
    )
