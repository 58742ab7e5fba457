"""A record in a few lines of text."""

import textwrap
from collections.abc import Iterator
from typing import Any

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.campaign import CampaignRecord
from notchfad_report.record.kinds import Record
from notchfad_report.record.register import RegisterRecord
from notchfad_report.record.tearing import TearingRecord
from notchfad_report.report.language import NO_BREAK_SPACE
from notchfad_report.report.pages import pages_of
from notchfad_report.report.pages.assessment import AssessmentPages
from notchfad_report.report.pages.growth import GrowthWords, life_in_brief
from notchfad_report.report.phrases import NOTHING, Phrases

Rows = Iterator[list[str]]

_MOST_FAULTS = 10


def summary(record: Record) -> str:
    pages = pages_of(record, "en")
    lines = [
        f"{record.id}: {record.verdict or 'no verdict'}",
        *textwrap.wrap(pages.decision().plain, 100),
    ]
    if isinstance(pages, AssessmentPages) and pages.growth:
        lines += _life(pages.growth)
    for table in _TABLES[record.kind]:
        if len(rows := list(table(pages))) > 1:
            lines += ["", *_aligned(rows)]
    if isinstance(pages, AssessmentPages):
        lines += _standing(pages)
    if isinstance(record, RegisterRecord):
        lines += _of_a_register(record)
    for finding in record.warnings:
        sentence = f"{finding.level.capitalize()}: {pages.finding(finding).plain}"
        lines += ["", *textwrap.wrap(sentence, 100, subsequent_indent="  ")]
    return "\n".join(lines).replace(NO_BREAK_SPACE, " ")


def _life(words: GrowthWords) -> Iterator[str]:
    sentences = [*words.findings(), *words.details(), *words.reservations(), words.chance()]
    for sentence in filter(None, [*sentences, words.largest_of_its_shape(), words.today()]):
        yield from ("", *textwrap.wrap(sentence.plain, 100))


def _standing(pages: AssessmentPages) -> Iterator[str]:
    """How the verdict stands: at the cautious values, within which limits, and after a repair."""
    of_others = [f"Reservation: {sentence.plain}" for sentence in pages.of_other_load_cases()]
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


def _of_a_register(record: RegisterRecord) -> Iterator[str]:
    if more := len(record.defects) - len(record.listed):
        yield f"… and {more} more. `notchfad report` writes the whole ranking as a CSV file."
    faulty = [entry for entry in record.defects if entry.fault]
    for entry in faulty[:_MOST_FAULTS]:
        sentence = f"Not assessed: {entry.label or entry.name}, on row {entry.line}: {entry.fault}"
        yield from ("", *textwrap.wrap(sentence, 100, subsequent_indent="  "))
    if len(faulty) > _MOST_FAULTS:
        yield from ("", f"`notchfad check` lists the faults of all {len(faulty)} such rows.")


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for first, *rest in rows:
        yield "  ".join([first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])])


def _tiers(phrases: Phrases[AssessmentRecord]) -> Rows:
    yield ["Tier", "Toughness", "Kr", "Lr", "f(Lr)", "Reserve", "Status"]
    for tier in phrases.record.tiers:
        values = (tier.toughness, tier.kr, tier.lr, tier.line, tier.reserve_factor)
        yield [phrases.tier(tier.id), *map(phrases.result, values), tier.status]


def _load_cases(pages: AssessmentPages) -> Rows:
    yield ["Load case", "Kr", "Lr", "Reserve", "Required", "Verdict"]
    for case in pages.record.load_cases:
        values = case.kr, case.lr, case.reserve_factor, case.required_reserve_factor
        yield [pages.language.text(case.name), *map(pages.result, values), case.verdict]


def _sizes(pages: AssessmentPages) -> Rows:
    yield ["Size", "Measured", "Assessed"]
    for size in pages.record.assessed_sizes:
        yield [
            size.field,
            *(pages.result(value, size.unit) for value in (size.measured, size.assessed)),
        ]


def _margins(pages: AssessmentPages) -> Rows:
    searches, run = pages.searches(), [t for t in pages.record.tiers if t.status != "skipped"]
    sampled = run[0].probability is not None
    yield [
        "Tier",
        *(pages.say(f"margins.{search}").plain for search in searches),
        *["Probability"] * sampled,
    ]
    for tier in run if searches or sampled else ():
        row = [pages.tier(tier.id), *(str(pages.critical(tier, search)) for search in searches)]
        if found := tier.probability:
            row.append(
                pages.result(found.estimate) if found.estimate else f"< {pages.result(found.high)}"
            )
        yield row


def _methods(phrases: Phrases[TearingRecord]) -> Rows:
    yield ["Method", "Initiation, N·mm", "At valid_to", "Maximum", "Tearing there, mm"]
    for method in phrases.record.methods:
        values = (
            method.initiation_load,
            method.valid_load,
            method.maximum_load,
            method.tearing_at_maximum,
        )
        yield [method.id, *map(phrases.result, values)]


def _groups(phrases: Phrases[CampaignRecord]) -> Rows:
    yield ["Group", "Cracked", "Notched", "K mean", "K std", "K95", "L, mm", "T0, °C"]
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


def _tensile(phrases: Phrases[CampaignRecord]) -> Rows:
    yield ["Tensile test", "E, MPa", "Proof stress", "Strength", "α", "n"]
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
    yield ["Defect", "Row", "Reserve", *["Life"] * grows, "Verdict"]
    for entry in phrases.record.listed:
        factor = phrases.result(entry.decision.reserve_factor if entry.decision else None)
        life = [life_in_brief(phrases, entry.life) if entry.life else NOTHING] * grows
        verdict = entry.verdict or "not assessed"
        yield [entry.label or entry.name, str(entry.line), factor, *life, verdict]


_TABLES: dict[str, list[Any]] = {
    "assessment": [_load_cases, _sizes, _tiers, _margins],
    "tearing": [_methods],
    "campaign": [_groups, _tensile],
    "register": [_defects],
}
