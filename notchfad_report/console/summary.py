"""A record in a few lines of text."""

import textwrap

from notchfad_report.record.assessment import AssessmentRecord, Tier
from notchfad_report.report.language import language
from notchfad_report.report.phrases import Phrases

_ROW = "{:<30}{:>11}{:>9}{:>9}{:>9}{:>10}  {}"


def summary(record: AssessmentRecord) -> str:
    phrases = Phrases(record, language("en"))
    lines = [f"{record.id}: {record.verdict}", *textwrap.wrap(phrases.decision().plain, 100), ""]
    lines.append(_ROW.format("Tier", "Toughness", "Kr", "Lr", "f(Lr)", "Reserve", "Status"))
    lines += [_tier_row(tier, phrases) for tier in record.tiers]
    for finding in record.warnings:
        sentence = f"{finding.level.capitalize()}: {phrases.finding(finding).plain}"
        lines += ["", *textwrap.wrap(sentence, 100, subsequent_indent="  ")]
    return "\n".join(lines)


def _tier_row(tier: Tier, phrases: Phrases) -> str:
    values = (tier.toughness, tier.kr, tier.lr, tier.line, tier.reserve_factor)
    status = f"skipped ({tier.reason})" if tier.reason else tier.status
    return _ROW.format(phrases.tier(tier.id), *map(phrases.result, values), status)
