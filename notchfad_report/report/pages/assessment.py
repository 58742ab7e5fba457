"""A four-tier assessment in words."""

from notchfad_report.record.assessment import TIER_IDS, AssessmentRecord
from notchfad_report.record.common import Finding
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages


class AssessmentPages(Pages[AssessmentRecord]):
    def decision(self) -> Phrase:
        decision = self.record.decision
        return self.say(f"rule.{decision.rule}", tiers=self.tiers(decision.tiers))

    def section_names(self) -> list[str]:
        """The shared sections, then every tier, skipped or not."""
        return [name for name in super().section_names() if name not in TIER_IDS] + list(TIER_IDS)

    def section_heading(self, section: str) -> Phrase:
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
