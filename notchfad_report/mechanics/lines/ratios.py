"""The diagram's two coordinates, and how they grow with the load."""

from collections.abc import Callable

from notchfad_report.equations.definition import equation
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.glossary import (
    Force,
    FractureRatio,
    LimitLoad,
    LimitMoment,
    LoadRatio,
    Moment,
    NotchToughness,
    ReferenceStress,
    ReserveFactor,
    StressIntensity,
    Toughness,
    YieldStrength,
)
from notchfad_report.mechanics.notch.u_notch import EnvelopeToughness
from notchfad_report.mechanics.sources import NOTCH_PROCEDURE, OWN


@equation("ratio.kr", NOTCH_PROCEDURE.eq("9"))
def fracture_ratio(k_i: StressIntensity, k_mat: Toughness) -> FractureRatio:
    return k_i / k_mat


notch_fracture_ratio = fracture_ratio.restated("ratio.kr_notch", NOTCH_PROCEDURE.eq("13")).taking(
    k_mat=NotchToughness
)
envelope_fracture_ratio = fracture_ratio.restated(
    "ratio.kr_envelope", NOTCH_PROCEDURE.eq("16")
).taking(k_mat=EnvelopeToughness)


@equation("ratio.lr", NOTCH_PROCEDURE.eq("10"))
def load_ratio(force: Force, limit_load: LimitLoad) -> LoadRatio:
    return force / limit_load


@equation("ratio.lr_from_stress", OWN)
def stress_ratio(reference_stress: ReferenceStress, yield_strength: YieldStrength) -> LoadRatio:
    return reference_stress / yield_strength


@equation("ratio.scaled_lr", OWN)
def scaled_load_ratio(factor: ReserveFactor, lr: LoadRatio) -> LoadRatio:
    return factor * lr


@equation("ratio.scaled_k", OWN)
def scaled_stress_intensity(factor: ReserveFactor, k_i: StressIntensity) -> StressIntensity:
    return factor * k_i


@equation("ratio.lr_from_moment", NOTCH_PROCEDURE.eq("10"))
def moment_ratio(moment: Moment, limit_moment: LimitMoment) -> LoadRatio:
    return moment / limit_moment


@equation("ratio.lr_combined", OWN)
def combined_ratio(
    force: Force, limit_load: LimitLoad, moment: Moment, limit_moment: LimitMoment
) -> LoadRatio:
    """A straight interaction. A yield locus is convex, so the chord lies inside it."""
    return force / limit_load + moment / limit_moment


def section_ratio(
    force: Value | None,
    limit_load: Callable[[], Value],
    moment: Value | None,
    limit_moment: Callable[[], Value],
) -> Value:
    """Lr under a force, a moment or both."""
    if force is None:
        assert moment is not None
        return moment_ratio(moment, limit_moment())
    if moment is None:
        return load_ratio(force, limit_load())
    return combined_ratio(force, limit_load(), moment, limit_moment())
