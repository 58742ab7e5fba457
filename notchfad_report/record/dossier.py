"""The record of a verification dossier: reference values against those calculated."""

from typing import Literal

from notchfad_report.equations.steps import Frozen
from notchfad_report.record.common import BaseRecord, Text

Basis = Literal["published", "independent", "finite_elements"]


class Cited(Frozen):
    reference: str
    reference_equation: str | None = None


class NamedEquation(Cited):
    id: str
    quantity: str


class Comparison(Frozen):
    """Of a case, `path` is the place in its record. Of an equation, `operands` are its symbols'."""

    path: str | None = None
    step: NamedEquation | None = None
    operands: tuple[tuple[str, float | str], ...] = ()
    expected: str
    calculated: float | None
    """None where the calculation failed."""
    tolerance: float
    passed: bool


class ReferenceCase(Frozen):
    id: str
    basis: Basis
    about: Text | None
    equation: NamedEquation | None
    source: Cited | None
    comparisons: tuple[Comparison, ...]


class Erratum(Cited):
    problem: Text
    handling: Text


class Evidence(Frozen):
    """The real tests behind a family of materials, or a route to a toughness."""

    of: Literal["family", "route"]
    covers: tuple[str, ...]
    """The families, or the fields of `material.toughness`, as a case names them."""
    name: Text
    tested: Text | None = None
    """What this project has itself run on real specimens."""
    quoted: Text


class DossierRecord(BaseRecord):
    kind: Literal["dossier"] = "dossier"
    verdict: None = None
    cases: tuple[ReferenceCase, ...]
    equation_count: int
    only_in_cases: tuple[NamedEquation, ...]
    """Run by a reference case, and not covered by it."""
    without_reference: tuple[NamedEquation, ...]
    errata: tuple[Erratum, ...]
    evidence: tuple[Evidence, ...] = ()
    covered_at: float | None = None
    """The error in an equation's result that must make a value miss, for it to count as covered.

    Without it, an equation counts if it has an expected value of its own.
    """

    @property
    def comparisons(self) -> list[Comparison]:
        return [comparison for case in self.cases for comparison in case.comparisons]

    @property
    def missed(self) -> list[ReferenceCase]:
        return [case for case in self.cases if not all(c.passed for c in case.comparisons)]
