"""A verification dossier in words."""

from collections.abc import Iterator
from decimal import Decimal
from typing import get_args

from notchfad_report.record.dossier import Basis, Comparison, DossierRecord, NamedEquation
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

    def coverage(self) -> Phrase:
        record = self.record
        left = len(record.only_in_cases) + len(record.without_reference)
        return self.say(
            "dossier.covered",
            count=record.equation_count,
            covered=record.equation_count - left,
            error=self.exact(100 * (record.covered_at or 0)),
        )

    def by_basis(self) -> Iterator[tuple[str, tuple[int, int, int]]]:
        """How many cases, values and values that agree."""
        for basis in get_args(Basis):
            if cases := [case for case in self.record.cases if case.basis == basis]:
                outcomes = [row.passed for case in cases for row in case.comparisons]
                yield basis, (len(cases), len(outcomes), sum(outcomes))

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

    def exact(self, value: float | str) -> str:
        return value if isinstance(value, str) else self.language.number(Decimal(f"{value:.10g}"))

    def expected(self, comparison: Comparison) -> str:
        return self.language.number(Decimal(comparison.expected))

    def calculated(self, comparison: Comparison) -> str:
        if comparison.calculated is None:
            return NOTHING
        places = max(_EXTRA_PLACES - int(Decimal(comparison.expected).as_tuple().exponent), 0)
        return self.language.number(Decimal(f"{comparison.calculated:.{places}f}"))
