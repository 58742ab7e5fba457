"""Fatigue growth per cycle: Paris's law, and the laws of BS 7910."""

from dataclasses import replace
from typing import Annotated, Literal, get_args

import numpy as np

from notchfad_report.equations.conditions import inequality
from notchfad_report.equations.definition import Procedure, equation, outcome, procedure
from notchfad_report.equations.expression import Expr, constant, minimum, piecewise, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol, symbol_of
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    Depth,
    ElasticModulus,
    StressIntensity,
    Temperature,
    YieldStrength,
)
from notchfad_report.mechanics.sources import BS_7910, OWN

PARIS = Source("paris", "Paris, Erdogan", "", "1963", "implementations")

Environment = Literal["air", "free_corrosion", "cathodic_850", "cathodic_1100"]
Bound = Literal["upper", "mean"]
RatioClass = Literal["high", "low"]

PER_CYCLE = "mm/cycle"

Range = Annotated[Expr, Symbol("intensity_range", "ΔK", MPA_SQRT_M, "non_negative")]
Threshold = Annotated[Expr, Symbol("fatigue_threshold", "ΔK_0", MPA_SQRT_M, "non_negative")]
Rate = Annotated[Expr, Symbol("growth_per_cycle", "v_N", PER_CYCLE, "non_negative")]
Coefficient = Annotated[Expr, Symbol("growth_coefficient", "C_f")]
Exponent = Annotated[Expr, Symbol("growth_exponent", "m_f")]
Typed = Annotated[Expr, Symbol("typed_coefficient", "C_in")]
Printed = Annotated[Expr, Symbol("printed_coefficient", "A_f")]
RateUnit = Annotated[Expr, Symbol("unit_of_rate", "u_v")]
IntensityUnit = Annotated[Expr, Symbol("unit_of_intensity", "u_K")]
Scatter = Annotated[Expr, Symbol("law_scatter", "s_C")]
Variate = Annotated[Expr, Symbol("normal_variate", "z_C", "", "any")]
StressRatio = Annotated[Expr, Symbol("cycle_ratio", "R_σ", "", "any")]
Scaling = Annotated[Expr, Symbol("modulus_scaling", "k_E")]

# In N/mm^1.5, as the standard gives them.
_WELDED, _UNWELDED = 63, 170
_TO_MPA_SQRT_M = sqrt(1000)


@equation("growth.range", BS_7910)
def intensity_range(k: StressIntensity) -> Range:
    """K of the range of load alone: no residual stress, and no correction for plasticity."""
    return k


@equation("growth.paris", PARIS)
def paris(k: Range, threshold: Threshold, c: Coefficient, m: Exponent) -> Rate:
    return piecewise((k >= threshold, c * k**m), (k < threshold, 0))


@equation("growth.two_stage", BS_7910)
def two_stage(
    k: Range, threshold: Threshold, c1: Coefficient, m1: Exponent, c2: Coefficient, m2: Exponent
) -> Rate:
    return piecewise((k >= threshold, minimum(c1 * k**m1, c2 * k**m2)), (k < threshold, 0))


rate_unit = outcome("growth.rate_unit", OWN, RateUnit)
intensity_unit = outcome("growth.intensity_unit", OWN, IntensityUnit)


@equation("growth.from_typed", OWN)
def from_typed(c: Typed, rate: RateUnit, intensity: IntensityUnit, m: Exponent) -> Coefficient:
    return c * rate / intensity**m


@equation("growth.from_printed", OWN)
def from_printed(a: Printed, m: Exponent) -> Coefficient:
    """The standard's constants are for N/mm^1.5."""
    return a * constant(1000) ** (m / 2)


@equation("growth.upper_bound", BS_7910)
def two_deviations_up(c: Coefficient, scatter: Scatter) -> Coefficient:
    return c * constant(10) ** (2 * scatter)


SampledCoefficient = Annotated[
    Expr, replace(symbol_of(Coefficient), key="sampled_coefficient", notation="C_f,j")
]


@equation("growth.sampled_coefficient", OWN)
def sampled(c: Coefficient, scatter: Scatter, z: Variate) -> SampledCoefficient:
    return c * constant(10) ** (z * scatter)


# Each stage has m, the mean A, A at two standard deviations, and the deviation of log A.
_AIR_HIGH, _AIR_LOW = (5.10, 4.80e-18, 2.10e-17, 0.320), (8.16, 1.21e-26, 4.37e-26, 0.279)
_STAGES = np.array(
    [
        [
            [_AIR_HIGH, (2.88, 5.86e-13, 1.29e-12, 0.171)],
            [_AIR_LOW, (2.88, 3.98e-13, 6.77e-13, 0.115)],
        ],
        [
            [(3.42, 5.37e-14, 1.72e-13, 0.253), (1.11, 5.67e-7, 7.48e-7, 0.060)],
            [(3.42, 3.0e-14, 8.55e-14, 0.227), (1.30, 1.27e-7, 1.93e-7, 0.091)],
        ],
        [
            [_AIR_HIGH, (2.67, 6.0e-12, 2.02e-11, 0.264)],
            [_AIR_LOW, (2.67, 5.16e-12, 1.32e-11, 0.204)],
        ],
        [
            [_AIR_HIGH, (1.40, 5.25e-8, 1.02e-7, 0.144)],
            [_AIR_LOW, (1.40, 5.51e-8, 9.24e-8, 0.112)],
        ],
    ]
)


def _of_a_stage(name: str, column: int, gives: object) -> Procedure:
    table = _STAGES[..., column]

    def look_up(environment: Environment, ratio: RatioClass, stage: int) -> float:
        law = get_args(Environment).index(environment), get_args(RatioClass).index(ratio)
        return float(table[*law, stage])

    return procedure(f"growth_constant.{name}", BS_7910, gives)(look_up)


stage_exponent = _of_a_stage("exponent", 0, Exponent)
STAGE_COEFFICIENT = {
    "mean": _of_a_stage("mean", 1, Printed),
    "upper": _of_a_stage("upper", 2, Printed),
}
stage_scatter = _of_a_stage("scatter", 3, Scatter)


@equation("growth.simple_exponent", BS_7910)
def simple_exponent() -> Exponent:
    return constant(3)


@equation("growth.simple_in_air", BS_7910)
def simple_in_air() -> Printed:
    return constant(5.21e-13)


@equation("growth.simple_at_sea", BS_7910)
def simple_at_sea() -> Printed:
    return constant(2.3e-12)


@equation("growth.welded_threshold", BS_7910)
def welded_threshold() -> Threshold:
    return _WELDED / _TO_MPA_SQRT_M


@equation("growth.aluminium_threshold", BS_7910)
def aluminium_threshold() -> Threshold:
    return 21 / _TO_MPA_SQRT_M


@equation("growth.no_threshold", OWN)
def no_threshold() -> Threshold:
    return constant(0)


@equation("growth.unwelded_threshold", BS_7910)
def unwelded_threshold(r: StressRatio) -> Threshold:
    return piecewise(
        (r < 0, _UNWELDED / _TO_MPA_SQRT_M),
        ((r >= 0) & (r < 0.5), (_UNWELDED - 214 * r) / _TO_MPA_SQRT_M),
        (r >= 0.5, _WELDED / _TO_MPA_SQRT_M),
    )


@equation("growth.shallow_threshold", BS_7910)
def for_the_depth(threshold: Threshold, welded: Threshold, a: Depth) -> Threshold:
    """A shallow flaw grows under the threshold of a long one."""
    return piecewise((a < 1, minimum(threshold, welded)), (a >= 1, threshold))


@equation("growth.modulus_scaling", BS_7910)
def modulus_scaling(modulus: ElasticModulus) -> Scaling:
    return 207000 / modulus


@equation("growth.scaled_coefficient", BS_7910)
def scaled_coefficient(c: Coefficient, k: Scaling) -> Coefficient:
    return c * k**3


@equation("growth.scaled_threshold", BS_7910)
def scaled_threshold(threshold: Threshold, k: Scaling) -> Threshold:
    return threshold / k


@equation("growth.cycle_ratio", OWN)
def cycle_ratio(k: Range, greatest: StressIntensity) -> StressRatio:
    """The highest that the cycle can have: it is taken to end at the greatest load."""
    return piecewise((k < greatest, 1 - k / greatest), (k >= greatest, 0))


@inequality
def up_to_700_mpa(strength: YieldStrength) -> Expr:
    return strength <= 700


@inequality
def up_to_600_mpa(strength: YieldStrength) -> Expr:
    return strength <= 600


HOTTEST_IN_AIR, HOTTEST_AT_SEA = 100, 20


@inequality
def is_cool_air(t: Temperature) -> Expr:
    return t <= HOTTEST_IN_AIR


@inequality
def is_cold_sea(t: Temperature) -> Expr:
    return t <= HOTTEST_AT_SEA
