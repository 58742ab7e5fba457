"""Secondary stress, by the ρ route. It enters Kr and not Lr, and no load factor scales it."""

from typing import Annotated

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import PI, Expr, m_to_mm, maximum, piecewise, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, remark, select
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    Depth,
    FractureRatio,
    LoadRatio,
    SecondaryIntensity,
    StressIntensity,
    YieldStrength,
)
from notchfad_report.mechanics.sources import BS_7910, OWN

AINSWORTH = Source(
    "ainsworth_1986", "R.A. Ainsworth", "", "Eng. Fract. Mech. 24 (1986) 65", "implementations"
)

Chi = Annotated[Expr, Symbol("secondary_share", "χ", "", "non_negative")]
PeakInteraction = Annotated[Expr, Symbol("peak_interaction", "ω_1", "", "non_negative")]
Interaction = Annotated[Expr, Symbol("interaction", "ω", "", "non_negative")]
TotalIntensity = Annotated[Expr, Symbol("total_intensity", "K_tot", MPA_SQRT_M, "non_negative")]
EffectiveDepth = Annotated[Expr, Symbol("effective_depth", "a_ef", "mm")]

_LARGEST_INTERACTION = 0.25


@equation("secondary.share", AINSWORTH)
def share(secondary: SecondaryIntensity, lr: LoadRatio, primary: StressIntensity) -> Chi:
    """Lr and the primary K grow together, so this does not change with the load."""
    return secondary * lr / primary


@equation("secondary.peak_interaction", AINSWORTH)
def peak_interaction(chi: Chi) -> PeakInteraction:
    return piecewise(
        (chi < 5.2, 0.1 * chi**0.714 - 0.007 * chi**2 + 0.00003 * chi**5),
        (chi >= 5.2, _LARGEST_INTERACTION),
    )


@equation("secondary.unbounded_share", AINSWORTH)
def unbounded_interaction(secondary: SecondaryIntensity) -> PeakInteraction:
    """At a tip that the primary load does not open."""
    return piecewise((secondary > 0, _LARGEST_INTERACTION), (secondary <= 0, 0))


@equation("secondary.interaction", AINSWORTH)
def interaction(peak: PeakInteraction, lr: LoadRatio) -> Interaction:
    return piecewise(
        (lr <= 0.8, peak), ((lr > 0.8) & (lr < 1.05), 4 * peak * (1.05 - lr)), (lr >= 1.05, 0)
    )


@equation("secondary.total", AINSWORTH)
def total_intensity(primary: StressIntensity, secondary: SecondaryIntensity) -> TotalIntensity:
    return primary + secondary


@equation("secondary.kr", AINSWORTH)
def with_interaction(elastic: FractureRatio, rho: Interaction) -> FractureRatio:
    return elastic + rho


@equation("secondary.worse_kr", OWN)
def worse_ratio(one: FractureRatio, other: FractureRatio) -> FractureRatio:
    return maximum(one, other)


@equation("secondary.effective_depth", BS_7910)
def effective_depth(
    a: Depth, k: SecondaryIntensity, yield_strength: YieldStrength
) -> EffectiveDepth:
    """Takes the plastic zone of plane stress, which is the larger."""
    return a + m_to_mm(1 / (2 * PI) * (k / yield_strength) ** 2)


@equation("secondary.alone", BS_7910)
def intensity_alone(k: SecondaryIntensity, effective: EffectiveDepth, a: Depth) -> TotalIntensity:
    return k * sqrt(effective / a)


@condition("large_secondary_stress", "reservation")
def share_is_moderate(chi: Chi) -> Expr:
    return chi <= 4


def peak_at(primary: Value, secondary: Value, lr: Value) -> Value:
    def from_share() -> Value:
        chi = share(secondary, lr, primary)
        share_is_moderate(chi)
        return peak_interaction(chi)

    def unopened() -> Value:
        if np.any(opened := number(secondary) > 0):
            remark("secondary_stress_alone", "reservation", passed=np.logical_not(opened))
        return unbounded_interaction(secondary)

    return select(number(primary) > 0, from_share, unopened)
