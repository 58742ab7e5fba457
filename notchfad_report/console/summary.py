"""A record in a few lines of text."""

import textwrap
from collections.abc import Callable, Iterator
from typing import Any

from notchfad_report.messages import ENGLISH, current_language, msg, translated
from notchfad_report.record.assessment import TIER_IDS, AssessmentRecord
from notchfad_report.record.campaign import CampaignRecord
from notchfad_report.record.common import SCOPE
from notchfad_report.record.kinds import Record
from notchfad_report.record.register import RegisterRecord
from notchfad_report.record.tearing import TearingRecord
from notchfad_report.report.language import NO_BREAK_SPACE
from notchfad_report.report.pages import pages_of
from notchfad_report.report.pages.assessment import AssessmentPages
from notchfad_report.report.pages.campaign import CampaignPages
from notchfad_report.report.pages.growth import GrowthWords, life_in_brief
from notchfad_report.report.phrases import NOTHING, Phrases

Rows = Iterator[list[str]]
FaultOf = Callable[[str, str], str]
"""A message, from the id of a register's row and its fault as the record has it."""

_MOST_FAULTS = 10


def summary(record: Record, fault_of: FaultOf = lambda id, stored: stored) -> str:
    """In the current language, but for the first line, which scripts read."""
    pages = pages_of(record, current_language())
    lines = [
        f"{record.id}: {record.verdict or 'no verdict'}",
        *textwrap.wrap(pages.decision().plain, 100),
    ]
    if isinstance(pages, AssessmentPages) and pages.growth:
        lines += _life(pages.growth)
    for table in _TABLES[record.kind]:
        if len(rows := [[*map(translated, row)] for row in table(pages)]) > 1:
            lines += ["", *_aligned(rows)]
        if table is _tiers and isinstance(pages, AssessmentPages):
            lines += _skipped(pages)
        if table is _unsafe and isinstance(record, CampaignRecord):
            lines += _with_no_notch(record)
    if isinstance(pages, AssessmentPages):
        lines += _standing(pages)
    if isinstance(record, RegisterRecord):
        lines += _of_a_register(record, fault_of)
    for finding in (*(f for f in record.warnings if f.section != SCOPE), *pages.scope()):
        sentence = _headed(finding.level, pages.finding(finding).plain)
        lines += ["", *textwrap.wrap(sentence, 100, subsequent_indent="  ")]
    return "\n".join(lines).replace(NO_BREAK_SPACE, " ")


def _headed(level: str, words: str) -> str:
    if level == "reservation":
        return translated(msg("Reservation: {words}", words=words))
    return translated(msg("Note: {words}", words=words))


def _named(phrases: Phrases[Any], family: str, code: str) -> str:
    """English shows a status or a verdict as the record has it."""
    return code if phrases.language.code == ENGLISH else phrases.say(f"{family}.{code}").plain


def _skipped(pages: AssessmentPages) -> Iterator[str]:
    skipped = [tier for tier in pages.record.tiers if tier.status == "skipped"]
    yield from [""] * bool(skipped)
    for tier in skipped:
        reason = pages.say(f"skipped.{tier.reason}").plain
        words = msg("{tier}: skipped, because {reason}.", tier=pages.tier(tier.id), reason=reason)
        yield from textwrap.wrap(translated(words), 100, subsequent_indent="  ")


def _with_no_notch(record: CampaignRecord) -> Iterator[str]:
    """Or a count of no unsafe predictions would seem to bear out the notch correction."""
    if record.spreads and not any(group.notched for group in record.groups):
        words = msg("No specimen is notched, so these counts say nothing of the notch correction.")
        yield from ("", *textwrap.wrap(translated(words), 100))


def _life(words: GrowthWords) -> Iterator[str]:
    sentences = [*words.findings(), *words.details(), *words.reservations(), words.chance()]
    for sentence in filter(None, [*sentences, words.largest_of_its_shape(), words.today()]):
        yield from ("", *textwrap.wrap(sentence.plain, 100))


def _standing(pages: AssessmentPages) -> Iterator[str]:
    """How the verdict stands: at the cautious values, within which limits, and after a repair."""
    of_others = [_headed("reservation", sentence.plain) for sentence in pages.of_other_load_cases()]
    governing = [pages.governing_load_case().plain] if pages.record.load_cases else []
    for sentence in (*governing, *of_others, *map(str, filter(None, [pages.leak_before_break()]))):
        yield from ("", *textwrap.wrap(sentence, 100))
    if cautious := pages.cautious():
        yield from ("", *textwrap.wrap(cautious.plain, 100))
    if limits := pages.limits():
        intro = pages.say(f"limits.intro.{pages.record.verdict}").plain
        yield from ("", *textwrap.wrap(intro, 100))
        for words in (limit.plain for limit in limits):
            yield from textwrap.wrap(words, 100, initial_indent="  ", subsequent_indent="    ")
    if pages.record.margins and (repair := pages.record.margins.repair):
        yield from ("", *textwrap.wrap(pages.repair().plain, 100))
        for finding in repair.reservations:
            words = pages.finding(finding).plain
            yield from textwrap.wrap(words, 100, initial_indent="  - ", subsequent_indent="    ")


def _of_a_register(record: RegisterRecord, fault_of: FaultOf) -> Iterator[str]:
    if more := len(record.defects) - len(record.listed):
        yield translated(
            msg(
                "… and {more} more. `notchfad report` writes the whole ranking as a CSV file.",
                more=more,
            )
        )
    faulty = [entry for entry in record.defects if entry.fault]
    for entry in faulty[:_MOST_FAULTS]:
        name, fault = entry.label or entry.name, fault_of(entry.id, entry.fault or "")
        sentence = msg(
            "Not assessed: {name}, on row {line}: {fault}", name=name, line=entry.line, fault=fault
        )
        yield from ("", *textwrap.wrap(translated(sentence), 100, subsequent_indent="  "))
    if len(faulty) > _MOST_FAULTS:
        yield from (
            "",
            translated(
                msg(
                    "`notchfad check` lists the faults of all {count} such rows.", count=len(faulty)
                )
            ),
        )


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for first, *rest in rows:
        yield "  ".join([first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])])


def _tiers(phrases: Phrases[AssessmentRecord]) -> Rows:
    yield [msg("Tier"), msg("Toughness"), "Kr", "Lr", "f(Lr)", msg("Reserve"), msg("Status")]
    for tier in phrases.record.tiers:
        values = (tier.toughness, tier.kr, tier.lr, tier.line, tier.reserve_factor)
        yield [
            phrases.tier(tier.id),
            *map(phrases.result, values),
            _named(phrases, "status", tier.status),
        ]


def _load_cases(pages: AssessmentPages) -> Rows:
    yield [msg("Load case"), "Kr", "Lr", msg("Reserve"), msg("Required"), msg("Verdict")]
    for case in pages.record.load_cases:
        values = case.kr, case.lr, case.reserve_factor, case.required_reserve_factor
        yield [
            pages.language.text(case.name),
            *map(pages.result, values),
            _named(pages, "verdict", case.verdict),
        ]


def _sizes(pages: AssessmentPages) -> Rows:
    yield [msg("Size"), msg("Measured"), msg("Assessed")]
    for size in pages.record.assessed_sizes:
        yield [
            size.field,
            *(pages.quantity(v, size.unit, size.field) for v in (size.measured, size.assessed)),
        ]


def _margins(pages: AssessmentPages) -> Rows:
    searches, run = pages.searches(), [t for t in pages.record.tiers if t.status != "skipped"]
    sampled = run[0].probability is not None
    yield [
        msg("Tier"),
        *(pages.say(f"margins.{search}").plain for search in searches),
        *[msg("Probability")] * sampled,
    ]
    for tier in run if searches or sampled else ():
        row = [pages.tier(tier.id), *(str(pages.critical(tier, search)) for search in searches)]
        if found := tier.probability:
            row.append(
                pages.result(found.estimate) if found.estimate else f"< {pages.result(found.high)}"
            )
        yield row


def _methods(phrases: Phrases[TearingRecord]) -> Rows:
    yield [
        msg("Method"),
        msg("Initiation"),
        msg("At the J–R limit"),
        msg("Maximum"),
        msg("Tearing at maximum"),
    ]
    for method in phrases.record.methods:
        moments = method.initiation_load, method.valid_load, method.maximum_load
        yield [
            method.id,
            *(phrases.in_typed_unit(moment, "N·mm") for moment in moments),
            phrases.in_typed_unit(method.tearing_at_maximum, "mm"),
        ]


def _groups(phrases: Phrases[CampaignRecord]) -> Rows:
    yield [
        msg("Group"),
        msg("Cracked"),
        msg("Notched"),
        msg("K mean"),
        msg("K std"),
        "K95",
        "L, mm",
        "T0, °C",
    ]
    t0 = {material.name: material.t0 for material in phrases.record.materials if material.t0_valid}
    for group in phrases.record.groups:
        values = (
            group.cracked,
            group.notched,
            group.k_mean,
            group.k_std,
            group.k_95,
            group.critical_distance,
        )
        yield [group.name, *map(phrases.result, (*values, t0.get(group.material)))]


def _unsafe(phrases: CampaignPages) -> Rows:
    yield [msg("Tier"), msg("Specimens tried"), msg("Unsafe predictions")]
    spreads = {spread.tier: spread for spread in phrases.record.spreads}
    for tier in TIER_IDS if spreads else ():
        spread = spreads.get(tier)
        counts = (spread.count, phrases.unsafe_count(spread)) if spread else (0, NOTHING)
        yield [phrases.tier(tier), *map(str, counts)]


def _tensile(phrases: Phrases[CampaignRecord]) -> Rows:
    yield [msg("Tensile test"), "E, MPa", msg("Proof stress"), msg("Strength"), "α", "n"]
    for fit in phrases.record.tensile:
        values = (
            fit.elastic_modulus,
            fit.proof_stress,
            fit.tensile_strength,
            fit.ramberg_alpha,
            fit.ramberg_exponent,
        )
        yield [fit.name, *map(phrases.result, values)]


def _defects(phrases: Phrases[RegisterRecord]) -> Rows:
    grows = phrases.record.grows
    yield [msg("Defect"), msg("Row"), msg("Reserve"), *[msg("Life")] * grows, msg("Verdict")]
    for entry in phrases.record.listed:
        factor = phrases.result(entry.decision.reserve_factor if entry.decision else None)
        life = [life_in_brief(phrases, entry.life) if entry.life else NOTHING] * grows
        verdict = (
            _named(phrases, "verdict", entry.verdict) if entry.verdict else msg("not assessed")
        )
        yield [entry.label or entry.name, str(entry.line), factor, *life, verdict]


_TABLES: dict[str, list[Any]] = {
    "assessment": [_load_cases, _sizes, _tiers, _margins],
    "tearing": [_methods],
    "campaign": [_groups, _unsafe, _tensile],
    "register": [_defects],
}
