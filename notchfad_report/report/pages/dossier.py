"""A verification dossier in words."""

from decimal import Decimal

from notchfad_report.record.dossier import Comparison, DossierRecord, NamedEquation
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages
from notchfad_report.report.phrases import NOTHING

_EXTRA_PLACES = 2


class DossierPages(Pages[DossierRecord]):
    def decision(self) -> Phrase:
        comparisons = self.record.comparisons
        passed = sum(comparison.passed for comparison in comparisons)
        cases = len(self.record.cases)
        return self.say("dossier.counts", passed=passed, values=len(comparisons), cases=cases)

    def name(self, equation: NamedEquation) -> Phrase:
        return self.language.equation_name(equation.id, equation.quantity)

    def value_name(self, path: str, comparison: Comparison) -> Phrase:
        if comparison.step:
            name, mark = self.name(comparison.step), f"mark.{path.partition('@')[2]}"
            return self.say(mark, name=name) if mark in self.language.messages else name
        keys = path.split(".")
        places = [int(key) + 1 for key in keys if key.isdigit()]
        named = ".".join(key for key in keys if not key.isdigit())
        return self.say(f"result.{named}", **dict(zip(("first", "second"), places, strict=False)))

    def exact(self, value: float) -> str:
        return self.language.number(Decimal(f"{value:.10g}"))

    def expected(self, comparison: Comparison) -> str:
        return self.language.number(Decimal(comparison.expected))

    def calculated(self, comparison: Comparison) -> str:
        if comparison.calculated is None:
            return NOTHING
        places = _EXTRA_PLACES - int(Decimal(comparison.expected).as_tuple().exponent)
        return self.language.number(Decimal(f"{comparison.calculated:.{places}f}"))
