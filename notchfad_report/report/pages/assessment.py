"""A four-tier assessment in words."""

import math
from functools import cached_property

from notchfad_report.record.assessment import TIER_IDS, AssessedTier, AssessmentRecord, Tier
from notchfad_report.record.common import OF_GROWTH, Finding, Input
from notchfad_report.record.margins import Critical, Solution
from notchfad_report.record.scope import ON_TEMPERATURE, over_all_temperatures
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages
from notchfad_report.report.pages.growth import GrowthWords
from notchfad_report.report.pages.subject import subject
from notchfad_report.report.pages.summary_fit import Fit, fit
from notchfad_report.report.phrases import NOTHING


class AssessmentPages(Pages[AssessmentRecord]):
    def decision(self) -> Phrase:
        return self.growth.decision() if self.growth else self.static_decision()

    def static_decision(self) -> Phrase:
        decision, growth = self.record.decision, self.record.growth
        rule = growth.static_rule if growth else decision.rule
        key, is_reserved = f"rule.{rule}", bool(self.reservations_to_accept())
        if not is_reserved and f"{key}.unreserved" in self.language.messages:
            key += ".unreserved"
        return self.for_the_defect(key, tiers=self.tiers(decision.tiers))

    @cached_property
    def growth(self) -> GrowthWords | None:
        if self.record.growth is None:
            return None
        return GrowthWords(self, self.record.growth, self.static_decision())

    def section_names(self) -> list[str]:
        """The shared sections, every tier whether skipped or not, and any probabilities."""
        names = super().section_names()
        return [*names[: names.index("crack")], *TIER_IDS, *(name for name in names if "." in name)]

    def section_heading(self, section: str) -> Phrase:
        if section.startswith("probability."):
            return self.say("section.probability", tier=self.tiers([section.partition(".")[2]]))
        if section.startswith("cautious."):
            _, geometry, tier = section.split(".")
            key = "cautious" if geometry == self.record.geometry else "recategorised"
            return self.say(
                f"section.{key}", number=self.tier_number(tier), flaw=self.say(f"choice.{geometry}")
            )
        if section not in TIER_IDS:
            return super().section_heading(section)
        return self.say(
            "section.tier",
            number=self.tier_number(section),
            name=self.for_the_defect(f"tier.{section}"),
        )

    def outcome(self, section: str) -> Phrase | None:
        """The sentence that closes a tier's section."""
        tier = next((tier for tier in self.record.tiers if tier.id == section), None)
        if tier is None:
            return None
        if tier.reason:
            return self.say("outcome.skipped", reason=self.say(f"skipped.{tier.reason}"))
        values = {
            "kr": tier.kr,
            "lr": tier.lr,
            "line": tier.line,
            "factor": tier.reserve_factor,
            "required": self.record.required_reserve_factor,
        }
        key = f"outcome.{tier.status}" + (".unloaded" if tier.reserve_factor is None else "")
        return self.say(key, **{name: self.result(value) for name, value in values.items()})

    def assumptions(self) -> list[str]:
        adjusted = {"partial_factors", "sizes_increased", "wall_corroded"}
        is_as_given = not any(finding.code in adjusted for finding in self.record.warnings)
        relies_on_the_radius = not self.is_crack and self.record.tiers[1].status != "skipped"
        shape = ["shape"] * relies_on_the_radius
        return ["mode_one", *shape, "properties", *["factors"] * is_as_given]

    def has_pressure_on_its_faces(self) -> bool:
        return any(step.equation == "cylinder.face_pressure" for step in self.record.steps)

    def left_out(self) -> list[str]:
        return [*["growth"] * (not self.record.growth), "dents", "other"]

    def tier_method(self, tier: str) -> Phrase:
        """The Master Curve's central value is its median."""
        is_median = any(step.equation == "master_curve.median" for step in self.record.steps)
        if tier == "conservative" and is_median:
            return self.for_the_defect("scope.conservative.median")
        return self.for_the_defect(f"scope.{tier}")

    def mode(self, tier: Tier) -> str | None:
        """Where the line drops at the yield load, a point meets it there whatever its toughness."""
        at_yield = tier.limit_lr is not None and math.isclose(tier.limit_lr, 1, rel_tol=1e-6)
        return "yield" if tier.governs == "fracture" and at_yield else tier.governs

    def governing_load_case(self) -> Phrase:
        key = "load_cases.governing" + (".growing" if self.record.growth else "")
        return self.say(key, name=self._governing_name())

    def scope(self) -> list[Finding]:
        """Of every load case. What is true of some of them only is headed by their names."""
        cases, own = self.record.load_cases, super().scope()
        if not any(case.scope for case in cases):
            return own
        every = [*own, *(finding for case in cases for finding in case.scope)]
        firsts = {(f.code, f.subject): f for f in reversed(every) if f.code not in ON_TEMPERATURE}
        found = []
        for finding in sorted(firsts.values(), key=every.index):
            under = [case for case in cases if any(f.code == finding.code for f in case.scope)]
            names = ", ".join(self.language.text(case.name) for case in under)
            is_of_some = 0 < len(under) < len(cases) and not finding.subject
            named = {"subject": self.say("subject.load_case", name=names).plain}
            found.append(finding.model_copy(update=named) if is_of_some else finding)
        return [*found, *over_all_temperatures(every)]

    def load_cases_in_brief(self) -> list[Phrase]:
        """The verdict's own factor may be far from the tightest of them."""
        return [
            self.say(
                "summary.load_case" + ".governs" * case.governs,
                name=self.language.text(case.name),
                verdict=self.say(f"verdict.{case.verdict}").plain.lower(),
                factor=self.result(case.reserve_factor),
                required=self.result(case.required_reserve_factor),
            )
            for case in self.record.load_cases
        ]

    def of_other_load_cases(self, with_factors: bool = True) -> list[Phrase]:
        """The reservations that the governing one does not share."""
        own = {(finding.code, finding.subject) for finding in self.findings("reservation")}
        return [
            self.say(
                "load_cases.reservation",
                name=self.language.text(case.name),
                words=self.finding(finding, with_factors),
            )
            for case in self.record.load_cases
            for finding in case.reservations
            if (finding.code, finding.subject) not in own
        ]

    def weighed_with(self, finding: Finding) -> tuple[Finding, ...]:
        repair = self.record.margins.repair if self.record.margins else None
        apart = [case.reservations for case in self.record.load_cases]
        apart += [repair.reservations] if repair else []
        return next((group for group in apart if finding in group), self.record.warnings)

    def leak_before_break(self) -> Phrase | None:
        leak = self.record.margins and self.record.margins.leak_before_break
        if not leak:
            return None
        key = "leak.stable" if leak.margin > 1 else "leak.unstable"
        return self.say(
            "leak.stable_throughout" if leak.outcome == "safe_throughout" else key,
            length=self.quantity(leak.length, "mm"),
            longest=self.limit(leak.longest, "mm", upwards=False),
            margin=self.limit(leak.margin, ""),
        )

    def governing(self) -> Phrase:
        decision = self.record.decision
        if decision.reserve_factor is None:
            return self.say("governs.unloaded")
        own = next(t for t in self.record.tiers if t.reserve_factor == decision.reserve_factor)
        at_yield = decision.governs == "fracture" and self.mode(own) == "yield"
        return self.say(
            f"governs.{'yield' if at_yield else decision.governs}",
            factor=self.result(decision.reserve_factor),
            required=self.result(self.record.required_reserve_factor),
        )

    def cautious(self) -> Phrase | None:
        """The second judgement, on the tiers that the verdict rests on or came nearest to."""
        record = self.record
        judged = [tier for tier in record.cautious if tier.id in record.decision.tiers]
        by_notch = [tier for tier in record.cautious if tier.id != "crack"]
        if not all(tier.passes for tier in judged):
            judged = by_notch or judged
        if not judged:
            return None
        weakest = min(judged, key=lambda tier: (tier.passes, tier.reserve_factor or 0))
        (calculated,) = (tier.reserve_factor for tier in record.tiers if tier.id == weakest.id)
        key = "cautious.holds" if weakest.passes else "cautious.lost"
        if calculated is None:
            key += ".unloaded"
        elif weakest.reserve_factor is None:
            key = "cautious.unassessed"
        sentence = self.say(
            key,
            tier=self.tiers([weakest.id]),
            factor=self.result(calculated),
            cautious=self.result(weakest.reserve_factor),
        )
        if weakest.geometry == record.geometry:
            return sentence
        return self.say("cautious.recategorised", sentence=sentence)

    def limits(self) -> list[Phrase]:
        found = self.record.margins.limits if self.record.margins else None
        return [self._whose(name, self._held(name, limit)) for name, limit in found or () if limit]

    def _whose(self, name: str, limit: Phrase) -> Phrase:
        """A test's limit on pressure must not pass for that of service."""
        if not self.record.load_cases or name in {"size", "radius"}:
            return limit
        return self.say("load_cases.limit", name=self._governing_name(), limit=limit)

    def _governing_name(self) -> str:
        (name,) = (case.name for case in self.record.load_cases if case.governs)
        return self.language.text(name)

    def _held(self, name: str, limit: Critical) -> Phrase:
        is_lowest = name in {"radius", "temperature"}
        if limit.value is not None:
            key, value = f"limit.{name}", limit.value
        else:
            assert limit.searched
            key, value = f"limit.{name}.range", limit.searched[0 if is_lowest else 1]
        if name == "radius" and value == 0:
            return self.say("limit.radius.any")
        shown = self.limit(value, limit.unit, is_lowest, self._like(name, limit))
        return self.say(key, value=shown, name=self._limited_input(name, limit))

    def _like(self, name: str, limit: Critical) -> str | None:
        """The input in whose unit a limit is shown."""
        if name != "load":
            return "defect.root_radius" if name == "radius" else None
        loads = (entry.field for entry in self._loads() if entry.unit == limit.unit)
        return next(iter(limit.inputs), None) or next(loads, None)

    def _loads(self) -> list[Input]:
        names = ("force", "moment", "pressure", "membrane_stress", "bending_stress")
        return [entry for name in names if (entry := self.record.input(f"loading.{name}"))]

    def search_name(self, search: str) -> Phrase:
        """A user's own solution has a critical K, and no load."""
        units = {found.unit for tier in self.record.tiers if (found := tier.critical_load)}
        is_k = search == "critical_load" and units == {"MPa√m"}
        return self.say("margins.critical_intensity" if is_k else f"margins.{search}")

    def _limited_input(self, name: str, limit: Critical) -> Phrase | None:
        if name == "size":
            sizes = (size for size in ("depth", "height") if self.record.input(f"defect.{size}"))
            return self.say(f"limit.{next(sizes, 'length')}")
        if name != "load":
            return None
        entry = self.record.input(next(iter(limit.inputs), ""))
        load = self.input_name(entry) if entry else self.say("symbol.stress_intensity")
        return self.say("limit.loads", load=load) if len(limit.inputs) > 1 else load

    def to_accept(self, with_factors: bool) -> list[Phrase]:
        """The conditions of a conditional verdict, under any load case and at the required life."""
        if self.record.verdict != "conditional":
            return []
        own = [self.finding(finding, with_factors) for finding in self.reservations_to_accept()]
        later = self.growth.reservations("required") if self.growth else []
        return [*own, *self.of_other_load_cases(with_factors), *later]

    def other_reservations(self, with_factors: bool) -> list[Phrase]:
        """Those that the verdict does not rest on."""
        if self.record.verdict == "conditional":
            others = [
                f for f in self.findings("reservation") if f not in self.reservations_to_accept()
            ]
            return [self.finding(finding, with_factors) for finding in others]
        own = [self.finding(finding, with_factors) for finding in self.findings("reservation")]
        return [*own, *self.of_other_load_cases(with_factors)]

    def chance_today(self) -> Phrase | None:
        """In the tier that the verdict rests on."""
        tier = self.record.deciding_tier
        if (found := tier.probability) is None:
            return None
        return self.say(
            "probability.summary" + {0: ".bound", found.samples: ".all"}.get(found.failures, ""),
            tier=self.tiers([tier.id]),
            estimate=self.result(found.estimate, digits=2),
            high=self.result(found.high, digits=2),
        )

    def holding(self) -> list[Phrase]:
        """What the summary says after the verdict's conditions."""
        sentences = [self.cautious(), self.chance_today()]
        if self.growth:
            sentences = [
                *self.growth.findings()[1:],
                self.growth.chance(),
                self.growth.largest_of_its_shape(),
                self.say("summary.today", words=self.governing()),
            ]
        return [sentence for sentence in sentences if sentence]

    def scope_in_brief(self) -> list[Phrase]:
        """What the verdict takes on trust or leaves out, for a reader of the summary alone."""
        decision = self.record.decision
        on_the_radius = self.record.verdict != "not_acceptable" and decision.tiers != ("crack",)
        trusted = [self.say("summary.radius")] * (on_the_radius and not self.is_crack)
        left_out = self.say("summary.left_out" + (".growing" if self.record.growth else ""))
        return [*trusted, *map(self.finding, self.conditions()), left_out]

    def reason(self) -> Phrase:
        """The number that decides the verdict."""
        return self.growth.findings()[0] if self.growth else self.governing()

    @cached_property
    def summary_fit(self) -> Fit:
        limits = [self.say(f"limits.intro.{self.record.verdict}")] if self.limits() else []
        lists = (
            *(
                self.to_accept(False),
                self.load_cases_in_brief(),
                self.holding(),
                [*limits, *self.limits()],
            ),
            *(self.scope_in_brief(), self.other_reservations(False)),
        )
        return fit(
            ["; ".join(map(str, items)) for _, items in subject(self)],
            [self.decision().plain, self.reason().plain],
            [[sentence.plain for sentence in each] for each in lists],
        )

    def summary_figure(self) -> str | None:
        """None where the page has no room for one."""
        if not self.summary_fit.has_figure:
            return None
        if self.record.growth and "path" in self.record.growth.figures:
            return "growth.path"
        return "load_cases" if self.record.load_cases else "diagram"

    def result_figures(self) -> list[str]:
        """Without the one that the summary has."""
        data = self.record.figures
        drawn = {
            "load_cases": self.record.load_cases,
            "diagram": True,
            "profile": data.profile,
            "toughness": data.toughness and not self.is_crack,
            "master_curve": data.master_curve,
        }
        return [name for name, exists in drawn.items() if exists and name != self.summary_figure()]

    def reservations_to_accept(self) -> list[Finding]:
        relied_on = set(self.record.decision.tiers)
        return [
            finding
            for finding in self.findings("reservation")
            if relied_on.intersection(finding.tiers) or finding.section.startswith(OF_GROWTH)
        ]

    def remedies(self) -> list[Phrase]:
        """A crack has no radius to take credit for, and nor has a notch that grows."""
        codes = self.record.decision.remedies
        if self.is_crack or self.record.growth:
            codes = tuple(c for c in codes if c not in ("critical_distance", "root_radius"))
        if self.record.decision.rule == "life_too_short":
            codes = ("life",)
        return [self.say(f"remedy.{code}") for code in codes]

    def searches(self) -> list[str]:
        names = ("critical_load", "critical_size", "critical_radius", "critical_temperature")
        return [name for name in names if any(getattr(tier, name) for tier in self.record.tiers)]

    def critical(self, tier: AssessedTier, search: str) -> Phrase | str:
        found: Critical | None = getattr(tier, search)
        if found is None:
            return NOTHING
        if found.value is not None:
            return self.limit(
                found.value,
                found.unit,
                search in {"critical_radius", "critical_temperature"},
                self._like(search.removeprefix("critical_"), found),
            )
        if found.searched is None or (search, found.outcome) == (
            "critical_radius",
            "fails_throughout",
        ):
            return self.say("margins.none_passes")
        low, high = (
            self.limit(found.searched[0], found.unit, True),
            self.limit(found.searched[1], found.unit, False),
        )
        return self.say(f"margins.{found.outcome}", low=low, high=high)

    def repair(self) -> Phrase:
        assert self.record.margins
        repair = self.record.margins.repair
        assert repair
        if repair.value is None or repair.added_depth is None:
            if repair.with_tool and not repair.collapse_governs:
                return self.say("repair.tool_fails")
            return self.say(
                "repair.collapse" if repair.collapse_governs else f"repair.{repair.outcome}"
            )
        radius, depth = (
            self.limit(repair.value, "mm", True),
            self.quantity(repair.added_depth, "mm"),
        )
        outcome = self.say("repair.reserved" if repair.reservations else "repair.clear")
        key = "repair.with_tool" if repair.with_tool else "repair.theoretical"
        return self.say(key, radius=radius, depth=depth, outcome=outcome)

    def solution(self, solution: Solution) -> Phrase:
        values = {name: self.result(getattr(solution, name)) for name in ("lr", "kr", "line")}
        search = self.say(f"margins.critical_{solution.search}")
        return self.say(
            "margins.solution", search=search, tier=self.tiers([solution.tier]), **values
        )
