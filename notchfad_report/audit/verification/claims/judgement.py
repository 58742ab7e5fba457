"""Whether a record's checks, tiers and verdict follow from its own numbers.

Every release so far has had the same rule for the verdict. One that changes it must keep the old
rule here, for the records of the releases before it.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from notchfad_report.analysis.assessment.growth.verdict import with_the_life
from notchfad_report.analysis.assessment.verdict import decide
from notchfad_report.audit.verification.claims.life import life_faults
from notchfad_report.equations.expression import evaluate
from notchfad_report.equations.steps import Check
from notchfad_report.messages import msg
from notchfad_report.record.assessment import AssessmentRecord, Tier
from notchfad_report.record.kinds import Record
from notchfad_report.record.register import RegisterRecord
from notchfad_report.record.tearing import TearingRecord

# A value this close to its limit counts as on it, whichever way the comparison then goes.
_ON_THE_LIMIT = 1e-9
_WORST_FIRST = ("not_acceptable", "conditional", "acceptable")


def judgement_faults(record: Record) -> Iterator[str]:
    yield from _check_faults(record)
    if record.kind == "assessment":
        yield from _assessment_faults(record)
    elif record.kind == "tearing":
        yield from _tearing_faults(record)
    elif record.kind == "register":
        yield from _register_faults(record)
    elif record.kind == "dossier":
        for case in record.cases:
            for row in case.comparisons:
                error = math.inf if row.calculated is None else row.calculated - float(row.expected)
                if row.passed != (abs(error) <= row.tolerance):
                    yield msg("a comparison of {case} has the wrong outcome", case=case.id)


def _check_faults(record: Record) -> Iterator[str]:
    for check in record.checks:
        value, limit = check.value, check.limit
        if check.condition and isinstance(value, float) and isinstance(limit, float):
            holds = bool(evaluate((check.condition[0], value, limit), {}))
            if holds != check.passed and not math.isclose(value, limit, rel_tol=_ON_THE_LIMIT):
                yield msg(
                    "the check {code} has the wrong outcome for {value!r} and {limit!r}",
                    code=check.code,
                    value=value,
                    limit=limit,
                )

    def identity(check: Check) -> tuple[object, ...]:
        return check.code, check.level, check.value, check.limit

    # A campaign lists once what both a group and its worked specimen find.
    failed = {identity(check) for check in record.checks if not check.passed}
    for code, *_ in failed ^ set(map(identity, record.warnings)):
        yield msg("its warnings and its checks disagree about {code}", code=code)


def _tier_faults(tiers: Sequence[Tier], required: float) -> Iterator[str]:
    for tier in tiers:
        if tier.status == "skipped":
            continue
        if tier.reserve_factor is not None:
            passes = tier.reserve_factor > required
        elif math.isclose(tier.kr or 0, tier.line or 0, rel_tol=_ON_THE_LIMIT):
            passes = False
        else:
            passes = (tier.kr or 0) < (tier.line or 0)
        if passes != (tier.status == "acceptable"):
            yield msg(
                "the tier {tier} is called {status}, against its own reserve factor",
                tier=tier.id,
                status=tier.status,
            )


def _assessment_faults(record: AssessmentRecord) -> Iterator[str]:
    yield from _tier_faults(record.tiers, record.required_reserve_factor)
    for case in record.load_cases:
        yield from _tier_faults(case.tiers, case.required_reserve_factor)
        if _WORST_FIRST.index(case.verdict) < _WORST_FIRST.index(record.verdict):
            yield msg(
                "the verdict is {verdict}, and one of its load cases is {other_verdict}",
                verdict=record.verdict,
                other_verdict=case.verdict,
            )
    results = {step.value for step in record.steps}
    for tier in record.tiers:
        for name in ("kr", "line", "reserve_factor", "limit_lr", "limit_kr"):
            if (value := getattr(tier, name)) is not None and value not in results:
                yield msg(
                    "the tier {tier} has {name} = {value!r}, which no step gives",
                    tier=tier.id,
                    name=name,
                    value=value,
                )
        if tier.reserve_factor is not None:
            limit = tier.reserve_factor * (tier.lr or 0)
            at_solution = math.isclose(limit, tier.limit_lr or 0, rel_tol=_ON_THE_LIMIT)
            if not at_solution or limit > record.lr_max * (1 + 2 * _ON_THE_LIMIT):
                yield msg(
                    "the tier {tier} has a reserve factor that its limiting point denies",
                    tier=tier.id,
                )
    chosen = record.input("assessment.governing_tier")
    governing: Any = chosen and chosen.typed
    tiers = {tier.id: tier for tier in record.tiers}
    collapses = record.decision.remedies == ("collapse",)
    verdict, decision = decide(tiers, record.warnings, governing, collapses)
    if growth := record.growth:
        yield from life_faults(growth, results)
        if (growth.static_verdict, growth.static_rule) != (verdict, decision.rule):
            yield msg(
                "today's verdict is {static_verdict}, and its own tiers give {verdict}",
                static_verdict=growth.static_verdict,
                verdict=verdict,
            )
        verdict, rule = with_the_life(growth, record.warnings)
        decision = decision.model_copy(update={"rule": rule})
    if verdict != record.verdict:
        yield msg(
            "the verdict is {verdict}, and its own tiers and findings give {other_verdict}",
            verdict=record.verdict,
            other_verdict=verdict,
        )
    for name in ("rule", "tiers", "reserve_factor"):
        if getattr(decision, name) != getattr(record.decision, name):
            yield msg(
                "the decision's {name} does not follow from its own tiers and findings", name=name
            )


def _tearing_faults(record: TearingRecord) -> Iterator[str]:
    factors = [method.reserve_factors for method in record.methods if method.reserve_factors]
    verdict = "not_acceptable" if factors else None
    if factors and all(f["maximum"] > record.required_reserve_factor for f in factors):
        verdict = "conditional"
    if factors and all(f["valid"] > record.required_reserve_factor for f in factors):
        reserved = any(warning.level == "reservation" for warning in record.warnings)
        verdict = "conditional" if reserved else "acceptable"
    if verdict != record.verdict:
        yield msg(
            "the verdict is {verdict}, and its own loads and findings give {other_verdict}",
            verdict=record.verdict,
            other_verdict=verdict,
        )


def _register_faults(record: RegisterRecord) -> Iterator[str]:
    for entry in record.defects[len(record.listed) :]:
        factor = entry.decision.reserve_factor if entry.decision else 0
        fails = factor is not None and factor <= record.required_of(entry)
        if entry.verdict in _WORST_FIRST[1:] and fails:
            yield msg(
                "the defect {name} is called {verdict}, against its reserve factor",
                name=entry.name,
                verdict=entry.verdict,
            )
    for entry in record.listed:
        yield from _tier_faults(entry.tiers, record.required_of(entry))
        passing = {tier.id for tier in entry.tiers if tier.status == "acceptable"}
        rests_on = set(entry.decision.tiers) if entry.decision else set()
        if entry.verdict in _WORST_FIRST[1:] and not (rests_on and rests_on <= passing):
            yield msg(
                "the defect {name} is called {verdict}, on tiers that do not pass",
                name=entry.name,
                verdict=entry.verdict,
            )
    worst = min((e.verdict or "not_acceptable" for e in record.defects), key=_WORST_FIRST.index)
    if worst != record.verdict:
        yield msg(
            "the verdict is {verdict}, and its worst defect is {worst}",
            verdict=record.verdict,
            worst=worst,
        )
