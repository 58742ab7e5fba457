"""A defect register in words."""

from collections import Counter

from notchfad_report.record.register import RegisterRecord
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages


class RegisterPages(Pages[RegisterRecord]):
    def decision(self) -> Phrase:
        counts = Counter(entry.verdict for entry in self.record.defects)
        by_verdict = {
            str(verdict).lower(): counts[verdict]
            for verdict in ("acceptable", "conditional", "not_acceptable", None)
        }
        return self.say("register.counts", count=len(self.record.defects), **by_verdict)
