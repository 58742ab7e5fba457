"""Several load cases in one record, which is that of the worst."""

import math
from collections.abc import Sequence
from typing import Any, get_args

from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.record.assessment import AssessmentRecord, LoadCase, Margins
from notchfad_report.record.common import SCOPE, Verdict
from notchfad_report.record.margins import Critical, Repair

_WORST_FIRST = (None, *reversed(get_args(Verdict)))


def severity(verdict: Verdict | None, factor: float | None, required: float) -> tuple[int, float]:
    """The least is the worst."""
    return _WORST_FIRST.index(verdict), math.inf if factor is None else factor / required


def worst_of(case: AssessmentCase, records: Sequence[AssessmentRecord]) -> AssessmentRecord:
    worst = min(
        records,
        key=lambda r: (
            severity(r.verdict, r.decision.reserve_factor, r.required_reserve_factor),
            -math.hypot(r.deciding_tier.kr or 0, r.deciding_tier.lr or 0),
        ),
    )
    results = tuple(
        LoadCase(
            name=given.name,
            verdict=record.verdict,
            reserve_factor=record.decision.reserve_factor,
            required_reserve_factor=record.required_reserve_factor,
            tiers=record.tiers,
            decision=record.decision,
            lr=record.deciding_tier.lr or 0,
            kr=record.deciding_tier.kr or 0,
            reservations=tuple(
                warning
                for warning in record.warnings
                if warning.level == "reservation" and record.verdict != "acceptable"
            ),
            governs=record is worst,
            scope=tuple(warning for warning in record.warnings if warning.section == SCOPE),
        )
        for given, record in zip(case.load_cases, records, strict=True)
    )
    margins = worst.margins and _for_them_all(
        worst.margins, [r.margins for r in records if r.margins]
    )
    return worst.model_copy(update={"load_cases": results, "margins": margins})


def _for_them_all(own: Margins, every: Sequence[Margins]) -> Margins:
    """The defect is the same in each, so its limits and its repair must suit them all."""
    changes: dict[str, Any] = {}
    if own.repair:
        changes["repair"] = max((m.repair for m in every if m.repair), key=_radius_needed)
    if own.limits and own.limits.size:
        sizes = [m.limits.size for m in every if m.limits and m.limits.size]
        changes["limits"] = own.limits.model_copy(
            update={"size": min(sizes, key=lambda c: _end(c, 1))}
        )
    if own.limits and own.limits.radius:
        radii = [m.limits.radius for m in every if m.limits and m.limits.radius]
        limits = changes.get("limits", own.limits)
        changes["limits"] = limits.model_copy(
            update={"radius": max(radii, key=lambda c: _end(c, 0))}
        )
    leaks = (m.leak_before_break for m in every if m.leak_before_break)
    changes["leak_before_break"] = min(leaks, key=lambda leak: leak.margin, default=None)
    return own.model_copy(update=changes)


def _end(limit: Critical, side: int) -> float:
    assert limit.searched or limit.value is not None
    return limit.searched[side] if limit.searched else limit.value or 0


def _radius_needed(repair: Repair) -> float:
    return math.inf if repair.value is None else repair.value
