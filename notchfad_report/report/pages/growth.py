"""A defect's growth and its remaining life, in words."""

import math
from collections.abc import Iterator
from typing import Any

from notchfad_report.record.growth import Duration, Growth, Judged, Life, Size
from notchfad_report.report.language import Phrase
from notchfad_report.report.phrases import Phrases

_BURIED = "embedded_plate"
_MPA_SQRT_M = "MPa√m"
_SHOWN_AT_THE_END = 12


def life_in_brief(phrases: Phrases[Any], life: Life) -> str:
    """For a table's cell. A life that a formula's range ends is a lower bound."""
    if life.amount is None:
        return phrases.say("growth.brief.dormant").plain
    shown = (
        phrases.limit(life.amount, "cycle")
        if life.years is None
        else phrases.limit(life.years, "year")
    )
    return f"≥ {shown}" if life.ends_by == "range" else shown


class GrowthWords:
    def __init__(self, phrases: Phrases[Any], growth: Growth, static_decision: Phrase) -> None:
        self._phrases, self._growth, self._static = phrases, growth, static_decision
        self._say, self._record = phrases.say, phrases.record

    def duration(self, time: Duration, is_exact: bool = False) -> Phrase | str:
        """A life is rounded down."""
        shown = self._phrases.result if is_exact else self._phrases.limit
        if time.cycles is None or time.years is None:
            return shown(time.amount or 0, "year" if time.cycles is None else "cycle")
        years, cycles = shown(time.years, "year"), shown(time.cycles, "cycle")
        return self._say("growth.years_and_cycles", years=years, cycles=cycles)

    def size(self, size: Size, is_limit: bool = False) -> Phrase:
        shown = self._phrases.limit if is_limit else self._phrases.quantity
        sizes = ((name, getattr(size, name)) for name in ("depth", "length"))
        named = {name: shown(v, "mm", like=f"defect.{name}") for name, v in sizes if v}
        key = "_".join(named)
        if size.ligament is not None:
            safely = self._phrases.limit(size.ligament, "mm", upwards=True)
            key, named["ligament"] = "buried", safely if is_limit else shown(size.ligament, "mm")
        return self._say(f"growth.size.{key}", **named)

    def decision(self) -> Phrase:
        growth, rule = self._growth, self._record.decision.rule
        required = self.duration(growth.required, is_exact=True) if growth.required else None
        if rule == "life_too_short":
            return self._say("rule.life_too_short", required=required)
        if rule == "life_reserved":
            key = "rule.life_reserved" + ("" if required else ".today")
            return self._say(key, required=required)
        if self._record.verdict == "not_acceptable":
            return self._static
        key = "growth.and_lasts" if required else "growth.only_today"
        return self._say(key, today=self._static, required=required)

    def today(self) -> Phrase:
        verdict = self._say(f"verdict.{self._growth.static_verdict}").plain.lower()
        return self._say("growth.today", verdict=verdict)

    def findings(self) -> list[Phrase]:
        """What a reader of the summary alone must have."""
        return [*self._life(), *self._required(), *self._inspection(), *self._of_a_notch()]

    def _life(self) -> Iterator[Phrase]:
        growth = self._growth
        final = self.size(growth.final)
        if growth.ends_by == "dormant":
            yield self._say(f"growth.life.{'arrested' if growth.rows else 'dormant'}", size=final)
            for rest in growth.dormancy:
                yield self._say(
                    f"growth.dormancy.{rest.law}",
                    value=self._phrases.quantity(rest.value, _MPA_SQRT_M),
                    threshold=self._phrases.quantity(rest.threshold, _MPA_SQRT_M),
                    share=self._phrases.result(100 * rest.share, "%", 3),
                )
        elif growth.amount == 0:
            yield self._say(f"growth.no_life.{growth.ends_by}")
        else:
            yield self._say(f"growth.life.{growth.ends_by}", life=self.duration(growth), size=final)
        if growth.at_end and (by_doubts := self._by_doubts(growth.at_end)):
            yield by_doubts
        if (cautious := growth.cautious) and cautious.amount is not None:
            yield self._say("growth.cautious", life=self.duration(cautious))

    def _by_doubts(self, end: Judged) -> Phrase | None:
        if end.verdict != "not_acceptable" or end.reserve_factor is None:
            return None
        if end.reserve_factor <= end.required_reserve_factor:
            return None
        return self._say("growth.by_doubts", factor=self._phrases.result(end.reserve_factor))

    def _required(self) -> Iterator[Phrase]:
        required = self._growth.required
        if required is None:
            return
        asked = self.duration(required, is_exact=True)
        if required.flaw is None:
            yield self._say("growth.required.not_reached", required=asked)
            return
        verdict = self._say(f"growth.required.{required.flaw.verdict}")
        size = self.size(required.flaw)
        yield self._say("growth.required.reached", required=asked, size=size, verdict=verdict)

    def _inspection(self) -> Iterator[Phrase]:
        growth = self._growth
        interval = Duration(cycles=growth.inspection_cycles, years=growth.inspection_interval)
        if interval.amount:
            is_half = interval.amount == (growth.amount or 0) / 2
            key = "growth.inspection" if is_half else "growth.inspection.cautious"
            yield self._say(key, interval=self.duration(interval))
        elif growth.ends_by == "dormant":
            yield self._say("growth.inspection.dormant")

    def _of_a_notch(self) -> Iterator[Phrase]:
        radius = self._record.input("defect.root_radius")
        if radius and radius.value:
            yield self._say("growth.notch")
        if found := self._growth.initiation:
            shown = {
                name: self._phrases.quantity(getattr(found, name), _MPA_SQRT_M)
                for name in ("range", "with_nominal", "limit")
            }
            yield self._say(f"growth.initiation.{found.outcome}", **shown)

    def method(self) -> Iterator[Phrase]:
        growth, given = self._growth, self._record.input
        if law := given("growth.law.model"):
            yield self._say(f"growth.law.{law.typed}")
        if given("growth.sustained.rate") or given("growth.sustained.coefficient"):
            kind = "rate" if given("growth.sustained.rate") else "stress_corrosion"
            yield self._say(f"growth.sustained.{kind}")
        if given("growth.history"):
            yield self._say("growth.history")
        if len(growth.initial.sizes) > 1:
            yield self._say(
                "growth.buried" if growth.initial.geometry == _BURIED else "growth.shape"
            )
        yield self._say("growth.ending", size=self.size(growth.initial))

    def details(self) -> Iterator[Phrase]:
        growth = self._growth
        for event in growth.break_outs:
            key = "growth.break_out" if event.before.geometry == _BURIED else "growth.goes_through"
            sizes = {"before": self.size(event.before), "after": self.size(event.after)}
            yield self._say(key, time=self.duration(event), **sizes)
        if growth.overstepped:
            yield self._say("growth.overstepped", limit=growth.overstepped)
        if growth.evenly_mixed:
            yield self._say("growth.in_turn", life=self.duration(growth.evenly_mixed))
        if leak := growth.after_leak:
            outcome = "grows" if leak.amount else "at_once"
            outcome = "dormant" if leak.ends_by == "dormant" else outcome
            is_unknown = outcome == "at_once" and leak.ends_by in ("range", "stop")
            yield self._say(
                f"growth.leak.{'unknown' if is_unknown else outcome}",
                life=self.duration(leak),
                size=self.size(leak.final),
            )

    def states(self) -> list[tuple[str, Judged]]:
        required = self._growth.required
        both = ("required", required.flaw if required else None), ("end", self._growth.at_end)
        return [(name, flaw) for name, flaw in both if flaw]

    def reservations(self, only: str | None = None) -> list[Phrase]:
        """On the grown flaw, beyond those on today's."""
        known = {
            finding.code for finding in self._record.warnings if finding.level == "reservation"
        }
        return [
            self._say(f"growth.reservation.{name}", words=self._phrases.finding(finding, False))
            for name, flaw in self.states()
            for finding in flaw.reservations
            if finding.code not in known and only in (None, name)
        ]

    def tolerable(self) -> Phrase | None:
        flaws = self._growth.tolerable
        if flaws is None:
            return None
        if len(flaws) == 1:
            return self._say("growth.tolerable.one", size=self.size(flaws[0], is_limit=True))
        return self._say("growth.tolerable.curve" if flaws else "growth.tolerable.none")

    def largest_of_its_shape(self) -> Phrase | None:
        own, flaws = self._growth.initial.sizes, self._growth.tolerable
        for flaw in flaws or ():
            if math.isclose(flaw.sizes[-1] / flaw.sizes[0], own[-1] / own[0]):
                return self._say("growth.tolerable.one", size=self.size(flaw, is_limit=True))
        return self._say("growth.tolerable.none") if flaws == () else None

    def chance(self) -> Phrase | None:
        """Of failing within the required life or, with none, within the life found."""
        growth = self._growth
        span = growth.required or growth
        found = next((c for c in growth.chances if c.amount == span.amount), None)
        if found is None:
            return self._say("growth.chance.none") if growth.samples == 0 else None
        key = "growth.chance.all" if found.estimate == 1 else "growth.chance"
        return self._say(
            key if found.estimate else "growth.chance.bound",
            time=self.duration(span, is_exact=growth.required is not None),
            estimate=self._phrases.result(found.estimate, digits=2),
            high=self._phrases.result(found.high, digits=2),
        )

    def columns(self) -> list[str]:
        """The sizes that any row has."""
        rows = self._growth.rows or (self._growth.initial,)
        return [n for n in ("depth", "length") if any(getattr(row, n) for row in rows)]

    def cells(self, size: Size, values: tuple[float, ...]) -> list[str]:
        """Values that go with a flaw's own sizes, under every column."""
        own = iter(values)
        return [
            self._phrases.result(next(own) if getattr(size, n) else None) for n in self.columns()
        ]

    def block_loads(self) -> list[str]:
        return list(dict.fromkeys(name for block in self._growth.blocks for name in block.loads))

    def block_moments(self) -> list[str]:
        is_short = len(self._growth.blocks) <= _SHOWN_AT_THE_END
        return ["first", *["last"] * (is_short and bool(self._growth.rows))]
