"""A campaign's table of specimens, and the toughness that each one shows."""

from typing import Annotated, Any

from notchfad_report.equations.definition import equation, procedure
from notchfad_report.equations.expression import Expr, mm_to_m, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.geometries.senb import Span
from notchfad_report.mechanics.glossary import ReserveFactor, TestResult
from notchfad_report.mechanics.lines.epri import EffectiveModulus
from notchfad_report.mechanics.numerics.user_tables import TableSpec
from notchfad_report.mechanics.sources import ASTM_E1921, OWN

CriticalJ = Annotated[Expr, Symbol("critical_j", "J_c", "kJ/m²")]
FailureLoad = Annotated[Expr, Symbol("force", "P", "N")]
SafetyFactor = Annotated[Expr, Symbol("safety_factor", "F_s")]
Count = Annotated[Expr, Symbol("cracked_count", "n_0")]
NotchedCount = Annotated[Expr, Symbol("notched_count", "n_ρ")]

# Each column, and the field of a case that it stands for.
FIELDS = {
    "width": ("component.width", quantity.Width),
    "thickness": ("component.thickness", quantity.Thickness),
    "span": ("component.span", Span),
    "ligament": ("component.ligament", quantity.Ligament),
    "depth": ("defect.depth", quantity.Depth),
    "length": ("defect.length", quantity.Length),
    "root_radius": ("defect.root_radius", quantity.RootRadius),
    "force": ("loading.force", FailureLoad),
    "temperature": ("loading.temperature", quantity.Temperature),
    "yield_strength": ("material.yield_strength", quantity.YieldStrength),
    "tensile_strength": ("material.tensile_strength", quantity.TensileStrength),
    "elastic_modulus": ("material.elastic_modulus", quantity.ElasticModulus),
}
SPECIMENS = TableSpec(
    {
        **dict.fromkeys(("specimen", "group", "exclude"), str),
        **{name: holds for name, (_, holds) in FIELDS.items()},
        "toughness": TestResult,
        "j": CriticalJ,
    },
    needs=(("force", "toughness", "j"),),
    fewest_rows=1,
    allows_blanks=True,
)


@equation("specimen.toughness_from_j", ASTM_E1921)
def toughness_from_j(j: CriticalJ, modulus: EffectiveModulus) -> TestResult:
    return sqrt(mm_to_m(j) * modulus)


@equation("specimen.safety_factor", OWN)
def safety_factor(reserve: ReserveFactor) -> SafetyFactor:
    """The load that broke the specimen over the load that a tier predicts."""
    return 1 / reserve


@procedure("specimen.cracked", OWN, gives=Count)
def count_cracked(results: Any) -> int:
    return len(results)


@procedure("specimen.notched", OWN, gives=NotchedCount)
def count_notched(results: Any) -> int:
    return len(results)
