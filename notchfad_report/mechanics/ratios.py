"""The diagram's two coordinates, and how they grow with the load."""

from notchfad_report.equations.definition import equation
from notchfad_report.mechanics.glossary import (
    Force,
    FractureRatio,
    LimitLoad,
    LoadRatio,
    ReferenceStress,
    ReserveFactor,
    StressIntensity,
    Toughness,
    YieldStrength,
)
from notchfad_report.mechanics.sources import LOW_CONSTRAINT, NOTCH_PROCEDURE, OWN


@equation("ratio.kr", NOTCH_PROCEDURE.eq("9"))
def fracture_ratio(k_i: StressIntensity, k_mat: Toughness) -> FractureRatio:
    return k_i / k_mat


notch_fracture_ratio = fracture_ratio.restated("ratio.kr_notch", NOTCH_PROCEDURE.eq("13"))
envelope_fracture_ratio = fracture_ratio.restated("ratio.kr_envelope", NOTCH_PROCEDURE.eq("16"))
constraint_fracture_ratio = fracture_ratio.restated("ratio.kr_constraint", LOW_CONSTRAINT.eq("4.5"))
combined_fracture_ratio = fracture_ratio.restated("ratio.kr_combined", LOW_CONSTRAINT.eq("4.9"))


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
