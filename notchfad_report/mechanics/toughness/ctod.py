"""From the critical CTOD of a deeply notched steel specimen to K."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, mm_to_m, piecewise, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import TensileStrength, TestResult, YieldStrength
from notchfad_report.mechanics.lines.epri import EffectiveModulus
from notchfad_report.mechanics.sources import BS_7910

CriticalOpening = Annotated[Expr, Symbol("critical_ctod", "δ_mat", "mm")]
OpeningFactor = Annotated[Expr, Symbol("ctod_factor", "m_δ")]

STEELS = ("ferritic_steel", "austenitic_steel")


@equation("ctod.factor", BS_7910)
def factor(yield_strength: YieldStrength, tensile_strength: TensileStrength) -> OpeningFactor:
    ratio = yield_strength / tensile_strength
    return piecewise(
        ((ratio > 0.3) & (ratio < 0.98), 1.517 * ratio**-0.3188),
        (ratio <= 0.3, 1.5),
        (ratio >= 0.98, 1.5),
    )


@equation("ctod.toughness", BS_7910)
def toughness(
    m: OpeningFactor,
    yield_strength: YieldStrength,
    opening: CriticalOpening,
    modulus: EffectiveModulus,
) -> TestResult:
    return sqrt(m * yield_strength * mm_to_m(opening) * modulus)
