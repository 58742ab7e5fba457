"""The record of a four-tier assessment."""

from collections.abc import Iterator
from typing import Literal, get_args

from notchfad_report.equations.steps import Frozen
from notchfad_report.record.common import BaseRecord, Curve, Finding, Input, Text, Verdict, all_of
from notchfad_report.record.growth import Growth
from notchfad_report.record.margins import (
    Critical,
    LeakBeforeBreak,
    Limits,
    Probability,
    Repair,
    Solution,
    Swing,
)
from notchfad_report.record.sketch import Element

TierId = Literal["crack", "line_method", "conservative", "constraint"]
TIER_IDS: tuple[TierId, ...] = get_args(TierId)

Mode = Literal["fracture", "collapse"]


class Tier(Frozen):
    """`toughness` is the whole denominator of `kr`, and `line` is the line's height at `lr`."""

    id: TierId
    status: Literal["acceptable", "not_acceptable", "skipped"]
    reason: str | None = None
    k_i: float | None = None
    toughness: float | None = None
    kr: float | None = None
    lr: float | None = None
    line: float | None = None
    reserve_factor: float | None = None
    governs: Mode | None = None
    limit_lr: float | None = None
    limit_kr: float | None = None


class AssessedTier(Tier):
    """A tier with its margins, at the required reserve. One that does not apply is None."""

    critical_load: Critical | None = None
    critical_size: Critical | None = None
    critical_radius: Critical | None = None
    critical_temperature: Critical | None = None
    probability: Probability | None = None


class Margins(Frozen):
    repair: Repair | None
    solutions: tuple[Solution, ...]
    load_against_size: tuple[Curve, ...] = ()
    swings: tuple[Swing, ...] = ()
    limits: Limits | None = None
    leak_before_break: LeakBeforeBreak | None = None


class CautiousTier(Frozen):
    """A tier judged again with every doubt at its cautious value, on the flaw that is worst.

    `geometry` is the case's own unless that is a recategorised flaw. Where the cautious values
    cannot be calculated, the tier fails with no reserve factor.
    """

    id: TierId
    passes: bool
    reserve_factor: float | None
    geometry: str
    governs: Mode | None = None


class Decision(Frozen):
    """Why the verdict is what it is: the rule that applied and the tiers that it rests on."""

    rule: str
    tiers: tuple[TierId, ...]
    reserve_factor: float | None
    governs: Mode | None
    remedies: tuple[str, ...]


class Figures(Frozen):
    sketch: tuple[Element, ...]
    failure_lines: tuple[Curve, ...]
    loading_lines: tuple[Curve, ...]
    toughness: tuple[Curve, ...]
    toughness_points: tuple[Curve, ...]
    master_curve: tuple[Curve, ...] = ()
    profile: tuple[Curve, ...] = ()


class Borrowed(Frozen):
    """The campaign that a field's value was taken from."""

    field: str
    file: str
    id: str
    title: Text
    group: str
    specimens: int


class AssessedSize(Frozen):
    """A size that is not assessed as it was measured."""

    field: str
    measured: float
    assessed: float
    unit: str


class LoadCase(Frozen):
    """`lr` and `kr` are the point of the weakest tier that its verdict rests on."""

    name: Text
    verdict: Verdict
    reserve_factor: float | None
    required_reserve_factor: float
    tiers: tuple[AssessedTier, ...]
    decision: Decision
    lr: float
    kr: float
    reservations: tuple[Finding, ...]
    governs: bool
    scope: tuple[Finding, ...] = ()
    """What its verdict leaves out or takes on trust."""


class AssessmentRecord(BaseRecord):
    kind: Literal["assessment"] = "assessment"
    verdict: Verdict
    decision: Decision
    geometry: str
    failure_line: str
    lr_max: float
    required_reserve_factor: float
    tiers: tuple[AssessedTier, ...]
    cautious: tuple[CautiousTier, ...] = ()
    margins: Margins | None = None
    borrowed: tuple[Borrowed, ...] = ()
    figures: Figures
    assessed_sizes: tuple[AssessedSize, ...] = ()
    load_cases: tuple[LoadCase, ...] = ()
    """The record's own verdict, tiers and steps are those of the one that governs."""

    growth: Growth | None = None
    """With it, the tiers are today's, and the verdict takes in the life as well."""

    def input(self, field: str) -> Input | None:
        """Where there are load cases, `loading` is the one that governs."""
        for number, case in enumerate(self.load_cases, 1):
            if case.governs and field.startswith("loading."):
                return super().input(f"load_cases[{number}]{field.removeprefix('loading')}")
        return super().input(field)

    @property
    def deciding_tier(self) -> AssessedTier:
        """The weakest of those that the verdict rests on."""
        deciding = (tier for tier in self.tiers if tier.id in self.decision.tiers)
        return min(deciding, key=lambda tier: tier.reserve_factor or 0)

    def compared(self) -> Iterator[tuple[object, object]]:
        yield from super().compared()
        for tier in self.tiers:
            yield tier.reserve_factor, self.required_reserve_factor
            yield tier.kr, tier.line
            yield tier.lr, self.lr_max
        for case in self.load_cases:
            yield from ((tier.reserve_factor, case.required_reserve_factor) for tier in case.tiers)
        for again in self.cautious:
            yield again.reserve_factor, self.required_reserve_factor
        if self.growth and (required := self.growth.required):
            yield from ((self.growth.cycles, required.cycles), (self.growth.years, required.years))
            if flaw := required.flaw:
                yield flaw.reserve_factor, flaw.required_reserve_factor

    def users_text(self) -> Iterator[tuple[str, str]]:
        yield from super().users_text()
        for source in self.borrowed:
            yield f"{source.field}.campaign", all_of(source.title) + source.group
