"""Growth with time, at a constant rate or by stress corrosion."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, exp, piecewise
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import MPA_SQRT_M, StressIntensity, Temperature
from notchfad_report.mechanics.growth import fatigue_laws
from notchfad_report.mechanics.sources import OWN

XLPR = Source("xlpr", "EPRI, U.S. NRC", "", "Report xLPR-MSGR-CGR, 2016", "implementations")

PER_YEAR = "mm/year"

Rate = Annotated[Expr, Symbol("growth_per_year", "v_t", PER_YEAR, "non_negative")]
ConstantRate = Annotated[Expr, Symbol("constant_growth", "v_c", PER_YEAR)]
Typed = Annotated[Expr, Symbol("typed_corrosion_coefficient", "α_in")]
Coefficient = Annotated[Expr, Symbol("corrosion_coefficient", "α_t")]
Exponent = Annotated[Expr, Symbol("corrosion_exponent", "β_t", "", "non_negative")]
Threshold = Annotated[Expr, Symbol("corrosion_threshold", "K_th", MPA_SQRT_M, "non_negative")]
Activation = Annotated[Expr, Symbol("activation_energy", "Q_a", "kJ/mol")]
Reference = Annotated[Expr, Symbol("law_temperature", "T_ref", "°C", "any")]

from_typed = fatigue_laws.from_typed.restated("sustained.from_typed", OWN, Coefficient).taking(
    c=Typed, m=Exponent
)
no_threshold = fatigue_laws.no_threshold.restated("sustained.no_threshold", OWN, Threshold)


@equation("sustained.at_temperature", XLPR)
def at_temperature(
    alpha: Coefficient, q: Activation, t: Temperature, reference: Reference
) -> Coefficient:
    return alpha * exp(1000 * q / 8.314 * (1 / (reference + 273.15) - 1 / (t + 273.15)))


@equation("sustained.stress_corrosion", XLPR)
def stress_corrosion(
    k: StressIntensity, threshold: Threshold, alpha: Coefficient, beta: Exponent
) -> Rate:
    return piecewise((k > threshold, alpha * (k - threshold) ** beta), (k <= threshold, 0))
