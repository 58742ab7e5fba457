"""A four-tier assessment in words."""

from notchfad_report.record.assessment import TIER_IDS, AssessedTier, AssessmentRecord
from notchfad_report.record.common import Finding
from notchfad_report.record.margins import Critical, Solution
from notchfad_report.report.language import NO_BREAK_SPACE, Phrase
from notchfad_report.report.pages.common import Pages
from notchfad_report.report.phrases import NOTHING
from notchfad_report.report.rounding import rounded_to_safety


class AssessmentPages(Pages[AssessmentRecord]):
    def decision(self) -> Phrase:
        decision = self.record.decision
        return self.say(f"rule.{decision.rule}", tiers=self.tiers(decision.tiers))

    def section_names(self) -> list[str]:
        """The shared sections, every tier whether skipped or not, and any probabilities."""
        names = super().section_names()
        return [*names[: names.index("crack")], *TIER_IDS, *(name for name in names if "." in name)]

    def section_heading(self, section: str) -> Phrase:
        if section.startswith("probability."):
            return self.say("section.probability", tier=self.tiers([section.partition(".")[2]]))
        if section not in TIER_IDS:
            return super().section_heading(section)
        return self.say(
            "section.tier", number=self.tier_number(section), name=self.say(f"tier.{section}")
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

    def governing(self) -> Phrase:
        decision = self.record.decision
        if decision.reserve_factor is None:
            return self.say("governs.unloaded")
        return self.say(
            f"governs.{decision.governs}",
            factor=self.result(decision.reserve_factor),
            required=self.result(self.record.required_reserve_factor),
        )

    def reservations_to_accept(self) -> list[Finding]:
        relied_on = set(self.record.decision.tiers)
        return [f for f in self.findings("reservation") if relied_on.intersection(f.tiers)]

    def searches(self) -> list[str]:
        names = ("critical_load", "critical_size", "critical_radius", "critical_temperature")
        return [name for name in names if any(getattr(tier, name) for tier in self.record.tiers)]

    def _limit(self, value: float, unit: str, upwards: bool) -> str:
        return (
            self.language.number(rounded_to_safety(value, self.digits, upwards))
            + NO_BREAK_SPACE
            + unit
        )

    def critical(self, tier: AssessedTier, search: str) -> Phrase | str:
        found: Critical | None = getattr(tier, search)
        if found is None:
            return NOTHING
        if found.value is not None:
            return self._limit(
                found.value, found.unit, search in {"critical_radius", "critical_temperature"}
            )
        if found.searched is None or (search, found.outcome) == (
            "critical_radius",
            "fails_throughout",
        ):
            return self.say("margins.none_passes")
        low, high = (
            self._limit(found.searched[0], "", True).strip(),
            self._limit(found.searched[1], found.unit, False),
        )
        return self.say(f"margins.{found.outcome}", low=low, high=high)

    def repair(self) -> Phrase:
        assert self.record.margins
        repair = self.record.margins.repair
        assert repair
        if repair.value is None or repair.added_depth is None:
            return self.say(
                "repair.collapse" if repair.collapse_governs else f"repair.{repair.outcome}"
            )
        radius, depth = self._limit(repair.value, "mm", True), self.result(repair.added_depth, "mm")
        return self.say(
            "repair.reserved" if repair.reservations else "repair.clear", radius=radius, depth=depth
        )

    def solution(self, solution: Solution) -> Phrase:
        values = {name: self.result(getattr(solution, name)) for name in ("lr", "kr", "line")}
        search = self.say(f"margins.critical_{solution.search}")
        return self.say(
            "margins.solution", search=search, tier=self.tiers([solution.tier]), **values
        )
