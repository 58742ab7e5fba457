"""A defect register in words."""

from collections import Counter

from notchfad_report.record.register import Entry, RegisterRecord
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages
from notchfad_report.report.pages.growth import life_in_brief


class RegisterPages(Pages[RegisterRecord]):
    def decision(self) -> Phrase:
        counts = Counter(entry.verdict for entry in self.record.defects)
        by_verdict = {
            str(verdict).lower(): counts[verdict]
            for verdict in ("acceptable", "conditional", "not_acceptable", None)
        }
        return self.say("register.counts", count=len(self.record.defects), **by_verdict)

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
