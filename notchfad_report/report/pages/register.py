"""A defect register in words."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from notchfad_report.record.assessment import TIER_IDS
from notchfad_report.record.common import TableColumn
from notchfad_report.record.register import Entry, RegisterRecord
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages, takes_a_median
from notchfad_report.report.pages.growth import life_in_brief
from notchfad_report.report.pages.subject import subject
from notchfad_report.report.pages.summary_fit import Fit, fit

_WORST, _MOST_NAMES = 5, 12
_CONDITIONAL_RULES = ("line_method_alone", "constraint_alone")


def _name(entry: Entry) -> str:
    return entry.label or entry.name


class RegisterPages(Pages[RegisterRecord]):
    def decision(self) -> Phrase:
        counts = Counter(entry.verdict for entry in self.record.defects)
        by_verdict = {
            str(verdict).lower(): counts[verdict]
            for verdict in ("acceptable", "conditional", "not_acceptable", None)
        }
        return self.say("register.counts", count=len(self.record.defects), **by_verdict)

    def reason(self) -> Phrase:
        """The defect that sets the verdict, and its number. By life it need not rank first."""
        record = self.record
        entry = next(e for e in record.defects if (e.verdict or "not_acceptable") == record.verdict)
        factor = entry.decision.reserve_factor if entry.decision else None
        key = "fault" if entry.fault else "unloaded" if factor is None else "factor"
        return self.say(
            f"register.reason.{'life' if entry.life and key == 'factor' else key}",
            name=_name(entry),
            factor=self.result(factor),
            required=self.result(record.required_of(entry)),
            life=self.life(entry) if entry.life else None,
        )

    def worst(self) -> tuple[Entry, ...]:
        return self.record.defects[:_WORST]

    def sizes(self, entry: Entry) -> list[tuple[str, str]]:
        given = (column for column in self.record.columns if column.name in entry.values)
        return [(c.symbol, self.listed_value(entry, c, c.shown_unit.name)) for c in given]

    def listed_value(self, entry: Entry, column: TableColumn, unit: str = "") -> str:
        value = entry.values.get(column.name)
        return self.result(None if value is None else column.shown_unit.of(value), unit)

    def _names(self, entries: Sequence[Entry]) -> Phrase | str:
        names = ", ".join(map(_name, entries[:_MOST_NAMES]))
        rest = len(entries) - _MOST_NAMES
        return self.say("register.and_more", names=names, count=rest) if rest > 0 else names

    def outcomes(self) -> list[Phrase]:
        """The defects of each verdict, and what follows for them."""
        return [
            self.say(f"register.outcome.{str(verdict).lower()}", names=self._names(entries))
            for verdict in (None, "not_acceptable", "conditional", "acceptable")
            if (entries := [entry for entry in self.record.defects if entry.verdict == verdict])
        ]

    def to_accept(self) -> list[Phrase]:
        """Each condition once, with the defects that it bears on."""
        bearing: dict[str, list[Entry]] = {}
        for entry in self.record.defects:
            if entry.verdict == "conditional" and entry.decision:
                rule = entry.decision.rule
                codes = (*[rule] * (rule in _CONDITIONAL_RULES), *entry.reserved_for)
                for code in codes or ("",):
                    bearing.setdefault(code, []).append(entry)
        worded: dict[Phrase, dict[str, Entry]] = {}
        for code, entries in bearing.items():
            worded.setdefault(self._condition(code), {}).update((e.id, e) for e in entries)
        return [
            self.say("register.condition", names=self._names([*entries.values()]), words=words)
            for words, entries in worded.items()
        ]

    def _condition(self, code: str) -> Phrase:
        """With the values of the worst defect that has it, where the record holds them."""
        messages = self.language.messages
        if (own := f"register.condition.{code}") in messages:
            return self.say(own)
        own_words = messages.get(f"finding.{code}", messages.get(f"doubt.{code}", "{step}"))
        for entry in self.record.defects if "{step}" not in own_words else ():
            for finding in (finding for finding in entry.findings if finding.code == code):
                words = self.finding(finding.model_copy(update={"tiers": ()}), with_factors=False)
                is_own = "{" in own_words and finding.value is not None
                return (
                    self.say("register.condition.as_in", words=words, name=_name(entry))
                    if is_own
                    else words
                )
        if f"settle.{code}" in messages:
            return self.say("register.condition.doubt", settle=self.say(f"settle.{code}"))
        if "{" not in messages.get(f"finding.{code}", "{"):
            return self.say(f"finding.{code}")
        if "{" not in messages.get(f"check.{code}", "{"):
            return self.say("register.condition.check", check=self.say(f"check.{code}"))
        return self.say("register.condition.other")

    def scope_in_brief(self) -> list[Phrase]:
        trusted = ["summary.radius"] * self.credits_a_radius
        left_out = "summary.left_out" + ".growing" * self.record.grows
        own = map(self.say, ("register.limits", *trusted))
        return [*own, *map(self.finding, self.conditions()), self.say(left_out)]

    @cached_property
    def credits_a_radius(self) -> bool:
        passing = (e for e in self.record.defects if e.verdict in ("acceptable", "conditional"))
        return any(entry.decision and "crack" not in entry.decision.tiers for entry in passing)

    @cached_property
    def tiers_run(self) -> list[str]:
        run = {t.id for entry in self.record.listed for t in entry.tiers if t.status != "skipped"}
        return [tier for tier in TIER_IDS if tier in run]

    @property
    def tiers_shown(self) -> Sequence[str]:
        """A row's fault is printed across the tiers' columns, and needs them all."""
        return TIER_IDS if any(entry.fault for entry in self.record.listed) else self.tiers_run

    @cached_property
    def is_crack(self) -> bool:
        """Whether no defect of the list has a radius."""
        shared = self.record.input("defect.root_radius")
        radius = shared.value if shared else 0
        return not any(entry.values.get("root_radius", radius) for entry in self.record.defects)

    def tier_method(self, tier: str) -> Phrase:
        return self.for_the_defect(f"scope.{tier}" + ".median" * takes_a_median(self.record, tier))

    @cached_property
    def summary_fit(self) -> Fit:
        rows = ["; ".join(map(str, items)) for _, items in subject(self)]
        # The table of the worst, with its caption and heading.
        rows += ["-"] * (len(self.worst()) + 3)
        lists = self.to_accept(), self.scope_in_brief()
        return fit(
            rows,
            [self.decision().plain, self.reason().plain],
            [[sentence.plain for sentence in each] for each in lists],
            spare=20,
        )

    @property
    def is_abridged(self) -> bool:
        return len(self.record.listed) < len(self.record.defects)

    @property
    def joins_neighbours(self) -> bool:
        return any(finding.code == "neighbours_joined" for finding in self.record.warnings)

    def reports(self) -> Phrase:
        wanted = self.record.reports
        key = "worst" if isinstance(wanted, int) else wanted
        return self.say(f"register.reports.{key if wanted else 'none'}", count=wanted)

    def life(self, entry: Entry) -> str:
        assert entry.life
        return life_in_brief(self, entry.life)
