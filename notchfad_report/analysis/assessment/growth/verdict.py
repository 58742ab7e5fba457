"""The verdict of a case with growth. It is never better than today's static one."""

from collections.abc import Sequence

from notchfad_report.record.common import OF_GROWTH, Finding, Verdict
from notchfad_report.record.growth import Growth


def with_the_life(growth: Growth, findings: Sequence[Finding]) -> tuple[Verdict, str]:
    """The verdict, and the rule that gave it."""
    today, later = growth.static_verdict, growth.required and growth.required.verdict
    is_reserved = any(
        f.level == "reservation" and f.section.startswith(OF_GROWTH) for f in findings
    )
    if today != "not_acceptable" and later == "not_acceptable":
        return "not_acceptable", "life_too_short"
    if today == "acceptable" and (is_reserved or later == "conditional"):
        return "conditional", "life_reserved"
    return today, growth.static_rule
