"""A tearing analysis in words."""

from notchfad_report.record.tearing import TearingRecord
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages


class TearingPages(Pages[TearingRecord]):
    def decision(self) -> Phrase:
        method = self.say(f"choice.{self.record.governing_method}")
        return self.say(f"tearing.rule.{self.record.rule}", method=method)

    def section_heading(self, section: str) -> Phrase:
        method, _, stage = section.partition(".")
        if not stage:
            return super().section_heading(section)
        return self.say(f"tearing.section.{stage}", method=self.say(f"choice.{method}"))
