"""The verdict. The tiers are not a ladder on which any pass will do; this rule is our own."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from notchfad_report.record.assessment import Decision, Mode, Tier, TierId
from notchfad_report.record.common import Finding, Verdict


class _Route(NamedTuple):
    rule: str
    verdict: Verdict
    tiers: tuple[TierId, ...]


NOTCH_TIERS: tuple[TierId, ...] = ("line_method", "conservative")

# In order of preference: the first whose tiers all pass decides.
ROUTES = (
    _Route("as_crack", "acceptable", ("crack",)),
    _Route("notch_credit", "acceptable", NOTCH_TIERS),
    _Route("as_crack_reserved", "conditional", ("crack",)),
    _Route("notch_credit_reserved", "conditional", NOTCH_TIERS),
    _Route("line_method_alone", "conditional", ("line_method",)),
    _Route("constraint_alone", "conditional", ("constraint",)),
)


def decide(
    tiers: Mapping[TierId, Tier],
    findings: Sequence[Finding],
    governing: TierId | None,
    collapses: bool,
) -> tuple[Verdict, Decision]:
    """`collapses` says that the cut-off denies the required reserve, whatever the toughness."""
    passing = {tier.id for tier in tiers.values() if tier.status == "acceptable"}
    reserved = {tier for f in findings if f.level == "reservation" for tier in f.tiers}
    open_routes = (
        route
        for route in ROUTES
        if passing.issuperset(route.tiers)
        and (route.verdict != "acceptable" or reserved.isdisjoint(route.tiers))
    )
    route = next(open_routes, None)
    if route is None:
        candidates = (t for t in tiers.values() if t.status != "skipped" and t.id != "conservative")
        rule = "conservative_alone" if passing else "no_tier"
        route = _Route(rule, "not_acceptable", (max(candidates, key=_margin).id,))
    elif governing and governing not in passing:
        route = _Route("governing_tier_fails", "not_acceptable", (governing,))
    counted = (
        (*route.tiers, governing)
        if governing in passing and passing >= {*route.tiers}
        else route.tiers
    )
    weakest = min((tiers[tier] for tier in counted if tier), key=_margin)
    governs: Mode | None = weakest.governs
    remedies: tuple[str, ...] = ()
    if route.verdict == "not_acceptable":
        governs = "collapse" if collapses else "fracture"
        remedies = ("collapse",) if collapses else tuple(_fracture_remedies(tiers))
    return route.verdict, Decision(
        rule=route.rule,
        tiers=route.tiers,
        reserve_factor=weakest.reserve_factor,
        governs=governs,
        remedies=remedies,
    )


def _margin(tier: Tier) -> float:
    return tier.reserve_factor or 0.0


def _fracture_remedies(tiers: Mapping[TierId, Tier]) -> Iterator[str]:
    yield "critical_distance" if tiers["line_method"].status == "skipped" else "root_radius"
    if tiers["constraint"].status == "skipped":
        yield "constraint"
    yield "toughness"
    yield "load"
