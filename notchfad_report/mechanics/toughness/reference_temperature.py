"""T0 by the multi-temperature method of ASTM E1921."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation, outcome
from notchfad_report.equations.expression import (
    Expr,
    Flags,
    Floats,
    constant,
    exp,
    mm_to_m,
    piecewise,
    sqrt,
)
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Columns, number
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    Ligament,
    Temperature,
    TestResult,
    Thickness,
    YieldStrength,
)
from notchfad_report.mechanics.lines.epri import EffectiveModulus
from notchfad_report.mechanics.sources import ASTM_E1921
from notchfad_report.mechanics.toughness import master_curve
from notchfad_report.mechanics.toughness.master_curve import (
    RATE,
    THRESHOLD,
    WINDOW,
    ReferenceTemperature,
)

Capacity = Annotated[Expr, Symbol("specimen_capacity", "K_lim", MPA_SQRT_M)]
ReferenceThickness = Annotated[Expr, Symbol("reference_thickness", "B_1T", "mm")]
Adjusted = Annotated[Expr, Symbol("size_adjusted", "K_1T", MPA_SQRT_M)]
Uncensored = Annotated[Expr, Symbol("uncensored_flag", "δ_i", "", "non_negative")]
Score = Annotated[Expr, Symbol("likelihood_term", "ψ_i", "", "any")]
Weight = Annotated[Expr, Symbol("validity_weight", "w_i", "", "non_negative")]
WeightSum = Annotated[Expr, Symbol("weight_sum", "Σw", "", "non_negative")]
UncensoredCount = Annotated[Expr, Symbol("uncensored_count", "r_u")]
MeanMedian = Annotated[Expr, Symbol("equivalent_median", "K_eq", MPA_SQRT_M)]
SampleFactor = Annotated[Expr, Symbol("sample_factor", "β_T", "°C")]
Uncertainty = Annotated[Expr, Symbol("t0_uncertainty", "σ_T0", "°C")]

# The standard's reference thickness. The curves themselves are drawn for 25 mm.
ONE_INCH = 25.4
_CURVES_THICKNESS = 25.0
_MOST_ROUNDS = 30


@equation("t0.capacity", ASTM_E1921)
def capacity(modulus: EffectiveModulus, b: Ligament, yield_strength: YieldStrength) -> Capacity:
    return sqrt(modulus * mm_to_m(b) * yield_strength / 30)


@equation("t0.size_adjustment", ASTM_E1921)
def size_adjusted(
    result: TestResult, thickness: Thickness, reference: ReferenceThickness
) -> Adjusted:
    return THRESHOLD + (result - THRESHOLD) * (thickness / reference) ** 0.25


@equation("t0.likelihood_term", ASTM_E1921)
def likelihood_term(
    delta: Uncensored, k: Adjusted, t: Temperature, t0: ReferenceTemperature
) -> Score:
    rise = exp(RATE * (t - t0))
    scale = master_curve.weibull_scale(rise)
    return delta * rise / scale - (k - THRESHOLD) ** 4 * rise / scale**5


@equation("t0.weight", ASTM_E1921)
def weight(t: Temperature, t0: ReferenceTemperature) -> Weight:
    one, above = constant(1), t - t0
    return piecewise(
        (above >= -14, one / 6), ((above >= -35) & (above < -14), one / 7), (above < -35, one / 8)
    )


@equation("t0.sample_factor", ASTM_E1921)
def sample_factor(k: MeanMedian) -> SampleFactor:
    return piecewise((k >= 83, 18), ((k >= 66) & (k < 83), 18.8), (k < 66, 20.1))


@equation("t0.uncertainty", ASTM_E1921)
def uncertainty(beta: SampleFactor, count: UncensoredCount) -> Uncertainty:
    return sqrt(beta**2 / count + constant(4) ** 2)


uncensored_count = outcome("t0.count", ASTM_E1921, UncensoredCount)
solved = outcome("t0.solution", ASTM_E1921, ReferenceTemperature)
weight_sum = outcome("t0.weight_sum", ASTM_E1921, WeightSum)
mean_median = outcome("t0.mean_median", ASTM_E1921, MeanMedian)


@condition("t0_invalid", "reservation")
def is_valid(weights: WeightSum) -> Expr:
    """No weight is over 1/6, so this also asks for six uncensored results."""
    return weights >= 1


@dataclass(frozen=True)
class Fit:
    t0: float
    in_window: Flags
    censored: Flags
    weight_sum: float
    mean_median: float
    adjusted: Floats
    """Each result, held to its specimen's capacity, at one inch."""

    @property
    def uncensored(self) -> int:
        return int(np.sum(self.in_window & ~self.censored))

    def working(self, temperatures: Any, results: Any, capacities: Any) -> Columns:
        """Each result within the window, with its term of the likelihood at the solution."""
        uncensored = np.where(self.censored, 0.0, 1.0)
        terms = number(likelihood_term(uncensored, self.adjusted, temperatures, self.t0))
        columns = [
            (Temperature, temperatures),
            (TestResult, results),
            (Capacity, capacities),
            (Uncensored, uncensored),
            (Adjusted, self.adjusted),
            (Score, terms),
        ]
        return [(quantity, values[self.in_window]) for quantity, values in columns]


def fit(temperatures: Any, results: Any, thicknesses: Any, capacities: Any) -> Fit | None:
    """None where no T0 has an uncensored result within its window."""
    censored = results > capacities
    held = np.maximum(np.minimum(results, capacities), THRESHOLD)
    adjusted = number(size_adjusted(held, thicknesses, ONE_INCH))
    window = np.ones_like(censored)
    for attempt in range(2 * _MOST_ROUNDS):
        t0 = solve(~censored[window] * 1.0, adjusted[window], temperatures[window])
        if t0 is None:
            return None
        within = np.abs(temperatures - t0) <= WINDOW
        # A result on the window's edge may go in and out for ever: in the end it stays out.
        within &= window | (attempt < _MOST_ROUNDS)
        if np.array_equal(within, window):
            counted = temperatures[window & ~censored]
            weights = round(float(np.sum(number(weight(counted, t0)))), 9)
            medians = number(master_curve.median(counted, t0, _CURVES_THICKNESS))
            return Fit(t0, window, censored, weights, float(np.mean(medians)), adjusted)
        window = within
    return None


def solve(uncensored: Any, adjusted: Any, temperatures: Any) -> float | None:
    from scipy.optimize import brentq  # Slow to import.

    def total(t0: float) -> float:
        return float(np.sum(number(likelihood_term(uncensored, adjusted, temperatures, t0))))

    if not np.any(uncensored):
        return None
    coldest, warmest = np.min(temperatures) - 300, np.max(temperatures) + 300
    return float(brentq(total, coldest, warmest)) if total(coldest) * total(warmest) < 0 else None
