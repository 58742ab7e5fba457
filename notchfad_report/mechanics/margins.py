"""The steps that answer how large, how blunt, how cold and how likely."""

from typing import Annotated

from notchfad_report.equations.definition import equation, outcome
from notchfad_report.equations.expression import Expr, exp, ln
from notchfad_report.equations.symbols import ANY_UNIT, Symbol
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    CriticalDistance,
    Depth,
    FrontLength,
    Length,
    Ligament,
    MeanToughness,
    NotchToughness,
    RequiredReserve,
    ReserveFactor,
    RootRadius,
    Temperature,
    ToughnessDeviation,
)
from notchfad_report.mechanics.notch.u_notch import ENVELOPE_M, notch_effect
from notchfad_report.mechanics.sources import ASTM_E1921, NOTCH_PROCEDURE, OWN
from notchfad_report.mechanics.toughness.lower_bounds import ALLOWED_SCATTER
from notchfad_report.mechanics.toughness.master_curve import (
    RATE,
    THRESHOLD,
    ReferenceTemperature,
    thickness_effect,
    weibull_scale,
)

AnyLoad = Annotated[Expr, Symbol("force", "P", ANY_UNIT, "non_negative")]
Allowed = Annotated[Expr, Symbol("allowable_load", "P_c", ANY_UNIT, "non_negative")]
Size = Annotated[Expr, Symbol("critical_size", "a_c", "mm")]
GroundRadius = Annotated[Expr, Symbol("ground_radius", "ρ_g", "mm", "non_negative")]
GroundDepth = Annotated[Expr, Symbol("depth_once_ground", "a_g", "mm")]
GroundLength = Annotated[Expr, Symbol("length_once_ground", "ℓ_g", "mm")]
LengthAtSize = Annotated[Expr, Symbol("length_at_critical_size", "ℓ_ac", "mm")]
LigamentAtSize = Annotated[Expr, Symbol("ligament_at_critical_size", "b_ac", "mm")]
LoadMultiple = Annotated[Expr, Symbol("load_multiple", "λ_P")]
NeededReserve = Annotated[Expr, Symbol("needed_reserve", "F_λ")]
Added = Annotated[Expr, Symbol("ground_depth", "Δa_g", "mm", "non_negative")]
ToolRadius = Annotated[Expr, Symbol("tool_radius", "ρ_tool", "mm")]
Allowance = Annotated[Expr, Symbol("grinding_allowance", "Δa_0", "mm", "non_negative")]
Sampled = Annotated[Expr, Symbol("sampled_toughness", "K_j", MPA_SQRT_M)]
Chance = Annotated[Expr, Symbol("uniform_variate", "u")]
Failures = Annotated[Expr, Symbol("failure_count", "N_f", "", "non_negative")]
Samples = Annotated[Expr, Symbol("sample_count", "N_s")]
Seed = Annotated[Expr, Symbol("seed", "n_seed", "", "non_negative")]
Variation = Annotated[Expr, Symbol("coefficient_of_variation", "c_v")]
Probability = Annotated[Expr, Symbol("probability", "p_f", "", "non_negative")]
UpperProbability = Annotated[Expr, Symbol("probability_bound", "p_sup")]


@equation("margin.load", OWN)
def allowable_load(load: AnyLoad, factor: ReserveFactor, required: RequiredReserve) -> Allowed:
    return load * (factor / required)


critical_size = outcome("margin.size", OWN, Size)
load_multiple = outcome("margin.multiple", OWN, LoadMultiple)
critical_radius = outcome("margin.radius", OWN, GroundRadius)
critical_temperature = outcome("margin.temperature", OWN, Temperature)


@equation("margin.same_shape", OWN)
def length_of_same_shape(length: Length, size: Size, depth: Depth) -> LengthAtSize:
    return length * (size / depth)


@equation("margin.same_centre", OWN)
def ligament_about_same_centre(ligament: Ligament, size: Size, depth: Depth) -> LigamentAtSize:
    return ligament - (size - depth) / 2


@equation("margin.ground_depth", OWN)
def ground_depth(radius: GroundRadius, present: RootRadius) -> Added:
    """The new root is cut from the centre of the old one."""
    return radius - present


@equation("margin.ground_with_allowance", OWN)
def ground_with_allowance(radius: GroundRadius, present: RootRadius, allowance: Allowance) -> Added:
    return radius - present + allowance


@equation("margin.scaled_reserve", OWN)
def reserve_at_a_multiple(multiple: LoadMultiple, required: RequiredReserve) -> NeededReserve:
    """What today's load must have in reserve, for a multiple of it to have the required reserve."""
    return multiple * required


@equation("margin.limiting_load", OWN)
def limiting_load(multiple: LoadMultiple, load: AnyLoad) -> Allowed:
    return multiple * load


@equation("margin.deepened", OWN)
def deepened(depth: Depth, added: Added) -> GroundDepth:
    return depth + added


@equation("margin.lengthened", OWN)
def lengthened(length: Length, added: Added) -> GroundLength:
    return length + 2 * added


@equation("probability.assumed_deviation", NOTCH_PROCEDURE)
def assumed_deviation(mean: MeanToughness) -> ToughnessDeviation:
    return ALLOWED_SCATTER * mean


@equation("probability.master_curve", ASTM_E1921)
def on_master_curve(
    t: Temperature, t0: ReferenceTemperature, front: FrontLength, u: Chance
) -> Sampled:
    scale = weibull_scale(exp(RATE * (t - t0))) * thickness_effect(front)
    return THRESHOLD + scale * ln(1 / (1 - u)) ** 0.25


@equation("probability.envelope", NOTCH_PROCEDURE.eq("11"))
def envelope_of_sample(k: Sampled, rho: RootRadius, distance: CriticalDistance) -> NotchToughness:
    """Without the factor 0.73, since the sample already holds the scatter."""
    return k * notch_effect(rho, distance, ENVELOPE_M)


failure_count = outcome("probability.failures", OWN, Failures)
upper_bound = outcome("probability.upper_bound", OWN, UpperProbability)


@equation("probability.estimate", OWN)
def failure_probability(failures: Failures, samples: Samples) -> Probability:
    return failures / samples


LongestStable = Annotated[Expr, Symbol("longest_stable", "ℓ_c", "mm", "non_negative")]
LeakMargin = Annotated[Expr, Symbol("leak_margin", "M_LBB", "", "non_negative")]


@equation("margin.leak", OWN)
def leak_margin(longest: LongestStable, length: Length) -> LeakMargin:
    return longest / length
