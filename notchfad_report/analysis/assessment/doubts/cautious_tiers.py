"""Judges the tiers of a verdict again, traced, and so makes each doubt a note or a reservation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from notchfad_report.analysis.assessment.doubts.doubt import Doubt
from notchfad_report.analysis.assessment.doubts.scenarios import (
    Scenario,
    cautious_steps,
    doubts_of,
    scenarios,
)
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.tiers import diagram_of
from notchfad_report.analysis.assessment.verdict import NOTCH_TIERS
from notchfad_report.analysis.common.fields import (
    REQUIRED,
)
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics.lines import reserve
from notchfad_report.record.assessment import CautiousTier, Decision, Tier, TierId
from notchfad_report.record.common import DOUBTS, Finding


@dataclass(frozen=True)
class Weighed:
    cautious: tuple[CautiousTier, ...] = ()
    findings: tuple[Finding, ...] = ()


def weigh(model: Model, tiers: Mapping[TierId, Tier], decision: Decision | None) -> Weighed:
    """`decision` is what the case would have with no doubts, or None if it fails all the same."""
    run = [id for id, tier in tiers.items() if tier.status != "skipped"]
    doubts = doubts_of(model, run)
    if decision is None or not doubts:
        # With no pass to lose, how the material yields is of no account.
        kept = (d for d in doubts if d.code not in {"continuous_yielding", "yield_plateau"})
        return Weighed(findings=tuple(_finding(d, run, tiers, {}, model) for d in kept))
    again = _judged_again(model, decision.tiers)
    if "crack" in again and not again["crack"].passes and _can_fall_back(model, tiers):
        again |= _judged_again(model, NOTCH_TIERS)
    findings = tuple(_finding(doubt, run, tiers, again, model) for doubt in doubts)
    return Weighed(tuple(again.values()), findings)


def _can_fall_back(model: Model, tiers: Mapping[TierId, Tier]) -> bool:
    """Whether a notch that fails as a crack may still pass on its radius."""
    return not model.is_crack and all(tiers[tier].status == "acceptable" for tier in NOTCH_TIERS)


def _judged_again(model: Model, tiers: Sequence[TierId]) -> dict[TierId, CautiousTier]:
    judged = [_judged(scenario, tier) for scenario in scenarios(model, tiers) for tier in tiers]
    return {tier: min((j for j in judged if j.id == tier), key=_margin) for tier in tiers}


def _judged(scenario: Scenario, tier: TierId) -> CautiousTier:
    about: dict[str, Any] = {"id": tier, "geometry": scenario.geometry}
    with cautious_steps(scenario.geometry, tier):
        diagram = diagram_of(scenario.model, tier) if scenario.model else None
        if diagram is None:
            return CautiousTier(**about, passes=False, reserve_factor=None)
        found = diagram.assess(tier, reserve.cautious_reserve_factor)
    about |= {"reserve_factor": found.reserve_factor, "governs": found.governs}
    return CautiousTier(**about, passes=found.status == "acceptable")


def _margin(tier: CautiousTier) -> tuple[bool, float]:
    return tier.passes, tier.reserve_factor or 0


def _finding(
    doubt: Doubt,
    run: Sequence[TierId],
    tiers: Mapping[TierId, Tier],
    again: Mapping[TierId, CautiousTier],
    model: Model,
) -> Finding:
    judged = [again[tier] for tier in doubt.tiers if tier in again]
    lost = [tier for tier in judged if not tier.passes]
    affected = [tier.id for tier in lost] or [tier for tier in run if tier in doubt.tiers]
    if model.is_crack and affected == ["crack"]:
        affected.append("line_method")  # For a crack it is the same calculation.
    # The route that came closest to holding says how far off the case is.
    by_notch = min((tier for tier in lost if tier.id != "crack"), key=_margin, default=None)
    shown = by_notch or min(judged, key=_margin, default=None)
    factors = (tiers[shown.id].reserve_factor, shown.reserve_factor) if shown else (None, None)
    value, limit = doubt.value, doubt.limit
    if doubt.code == "continuous_yielding":
        value, limit = factors[1], model.inputs[REQUIRED]
    return Finding(
        code=doubt.code,
        section=DOUBTS,
        level="reservation" if lost else "note",
        passed=False,
        value=_single(value),
        limit=_single(limit),
        unit=doubt.unit,
        tiers=tuple(affected),
        reserve_factor=factors[0],
        cautious_reserve_factor=factors[1],
    )


def _single(value: Value | None) -> float | None:
    return None if value is None else float(number(value))
