"""The cautious side of each doubtful value. The tiers' own results never use these."""

from typing import Annotated, Any

from notchfad_report.equations.definition import equation, procedure
from notchfad_report.equations.expression import Expr, constant, maximum, minimum, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    CriticalDistance,
    Depth,
    FrontLength,
    KnownError,
    Ligament,
    LowerToughness,
    MeanToughness,
    RootRadius,
    SecondaryIntensity,
    StressIntensity,
    TestResult,
    Thickness,
    Toughness,
    ToughnessDeviation,
)
from notchfad_report.mechanics.notch.notch_models import (
    THEORETICAL_M,
    FittedM,
    MeasuredFactor,
    TestedRadius,
)
from notchfad_report.mechanics.notch.u_notch import (
    ENVELOPE_M,
    EnvelopeToughness,
    LargestRadius,
    notch_effect,
)
from notchfad_report.mechanics.sources import BS_7910, OWN
from notchfad_report.mechanics.toughness.lower_bounds import (
    SCATTER_ALLOWANCE,
    ResultCount,
    SpecimenThickness,
)
from notchfad_report.mechanics.toughness.master_curve import THRESHOLD, ReferenceTemperature
from notchfad_report.mechanics.toughness.reference_temperature import Capacity, Uncertainty


def _toughness(key: str, notation: str) -> Symbol:
    return Symbol(key, notation, MPA_SQRT_M)


Student = Annotated[Expr, Symbol("student_t", "t_95")]
PredictionBound = Annotated[Expr, _toughness("prediction_bound", "K_p")]
MeanBound = Annotated[Expr, _toughness("mean_bound", "K_m,p")]
Lowest = Annotated[Expr, _toughness("held_to_lowest", "K_inf")]
InBrittlePart = Annotated[Expr, _toughness("lower_in_brittle_part", "K_scrn")]
Capped = Annotated[Expr, _toughness("capped_lower", "K_c")]
CappedMean = Annotated[Expr, _toughness("capped_mean", "K_m,c")]
InSection = Annotated[Expr, _toughness("lower_in_section", "K_B")]
MeanInSection = Annotated[Expr, _toughness("mean_in_section", "K_m,B")]
AlongFront = Annotated[Expr, _toughness("lower_along_front", "K_x")]
MeanAlongFront = Annotated[Expr, _toughness("mean_along_front", "K_m,x")]
OutlierShare = Annotated[Expr, Symbol("outlier_share", "q_min", "", "any")]
EnvelopeBase = Annotated[Expr, _toughness("envelope_base", "K_env")]
WarmT0 = Annotated[Expr, Symbol("warm_t0", "T_0,sup", "°C", "any")]
SectionSize = Annotated[Expr, Symbol("section_size", "B_s", "mm")]
CreditedRadius = Annotated[Expr, Symbol("credited_radius", "ρ_c", "mm", "non_negative")]
Supported = Annotated[Expr, Symbol("supported_distance", "L_ens", "mm")]
Longer = Annotated[Expr, Symbol("cautious_distance", "L_c", "mm")]


@procedure("cautious.student", OWN, gives=Student)
def student(count: Any) -> Any:
    from scipy.special import stdtrit  # Slow to import.

    return stdtrit(count - 1, 0.95)


@equation("cautious.prediction_bound", OWN)
def prediction_bound(
    mean: MeanToughness, t: Student, s: ToughnessDeviation, n: ResultCount
) -> PredictionBound:
    """What one more specimen exceeds with 95 % probability, given so few."""
    return mean - t * s * sqrt(1 + 1 / n)


@equation("cautious.mean_bound", OWN)
def mean_bound(mean: MeanToughness, t: Student, s: ToughnessDeviation, n: ResultCount) -> MeanBound:
    return mean - t * s / sqrt(n)


@equation("cautious.lowest", OWN)
def held_to_lowest(k: Toughness, lowest: TestResult) -> Lowest:
    return minimum(k, lowest)


@equation("cautious.capacity", OWN)
def capped(k: Toughness, capacity: Capacity) -> Capped:
    return minimum(k, capacity)


@equation("cautious.weakest_link", BS_7910)
def weakest_link(k: Toughness, specimen: SpecimenThickness, section: Thickness) -> InSection:
    return minimum(k, THRESHOLD + (k - THRESHOLD) * (specimen / section) ** 0.25)


@equation("cautious.any_thickness", OWN)
def in_any_section(k: Toughness) -> InSection:
    """What the weakest link tends to as the section grows."""
    return minimum(k, THRESHOLD)


capped_mean = capped.restated("cautious.mean_capacity", OWN, CappedMean).taking(k=MeanToughness)
mean_weakest_link = weakest_link.restated(
    "cautious.mean_weakest_link", BS_7910, MeanInSection
).taking(k=MeanToughness)
along_front = weakest_link.restated("cautious.front", BS_7910, AlongFront).taking(
    section=FrontLength
)
mean_along_front = weakest_link.restated("cautious.mean_front", BS_7910, MeanAlongFront).taking(
    k=MeanToughness, section=FrontLength
)


@equation("cautious.outlier", OWN)
def through_outlier(k: Toughness, share: OutlierShare) -> Lowest:
    """The 5 % curve, lowered in proportion until it passes through the result."""
    return THRESHOLD + share * (k - THRESHOLD)


@equation("cautious.section_size", OWN)
def section_size(a: Depth, b: Ligament) -> SectionSize:
    return a + b


@equation("cautious.t0", OWN)
def warm_t0(t0: ReferenceTemperature, uncertainty: Uncertainty) -> WarmT0:
    return t0 + 1.645 * uncertainty


@equation("cautious.brittle_part", OWN)
def in_brittle_part(k: Toughness, screened: LowerToughness) -> InBrittlePart:
    return minimum(k, screened)


@equation("cautious.envelope_base", OWN)
def envelope_base(mean: MeanToughness, lower: Toughness) -> EnvelopeBase:
    return minimum(SCATTER_ALLOWANCE * mean, lower)


@equation("cautious.envelope", OWN)
def envelope(base: EnvelopeBase, rho: RootRadius, distance: CriticalDistance) -> EnvelopeToughness:
    return base * notch_effect(rho, distance, ENVELOPE_M)


@equation("cautious.stress_intensity", OWN)
def raised_intensity(error: KnownError, k: StressIntensity) -> StressIntensity:
    return error * k


raised_secondary = raised_intensity.restated("cautious.secondary", OWN, SecondaryIntensity).taking(
    k=SecondaryIntensity
)


@equation("cautious.tested_radius", OWN)
def tested_radius(rho: RootRadius, largest: LargestRadius) -> CreditedRadius:
    return minimum(rho, largest)


@equation("cautious.no_radius", OWN)
def no_radius() -> CreditedRadius:
    return constant(0)


@equation("cautious.measured_distance", OWN)
def distance_of_factor(rho: TestedRadius, factor: MeasuredFactor) -> Supported:
    """The L with which the Line Method gives a measured factor."""
    return rho / (THEORETICAL_M * (factor**2 - 1))


@equation("cautious.fitted_distance", OWN)
def distance_of_fit(m: FittedM, distance: CriticalDistance) -> Supported:
    return m / THEORETICAL_M * distance


@equation("cautious.distance", OWN)
def longer_distance(distance: CriticalDistance, supported: Supported) -> Longer:
    return maximum(distance, supported)
