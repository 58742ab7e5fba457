"""Credit for low in-plane constraint, alone or together with a notch factor."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, exp, piecewise
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.collapse.sound_section import SoundRatio
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    LineHeight,
    LoadRatio,
    NotchFactor,
    Temperature,
    Toughness,
    TStress,
    YieldStrength,
)
from notchfad_report.mechanics.lines.ratios import fracture_ratio
from notchfad_report.mechanics.sources import LOW_CONSTRAINT, OWN
from notchfad_report.mechanics.stresses.secondary import Interaction
from notchfad_report.mechanics.toughness.master_curve import (
    RATE,
    THRESHOLD,
    WINDOW,
    ReferenceTemperature,
)

Alpha = Annotated[Expr, Symbol("constraint_alpha", "α", "", "non_negative")]
Exponent = Annotated[Expr, Symbol("constraint_exponent", "m")]
Beta = Annotated[Expr, Symbol("constraint_beta", "β", "", "any")]
SoundBeta = Annotated[Expr, Symbol("sound_beta", "β_0", "", "any")]
ConstraintFactor = Annotated[Expr, Symbol("constraint_factor", "C")]
TotalFactor = Annotated[Expr, Symbol("total_factor", "G")]
ShiftedToughness = Annotated[Expr, Symbol("shifted_toughness", "K_Jc^c", MPA_SQRT_M)]
ShiftedReference = Annotated[Expr, Symbol("shifted_reference", "T_0^c", "°C", "any")]
CorrectedToughness = Annotated[Expr, Symbol("corrected_toughness", "K_mat^c", MPA_SQRT_M)]
RaisedHeight = Annotated[Expr, Symbol("raised_height", "f_G", "", "non_negative")]
RaisedInteraction = Annotated[Expr, Symbol("raised_interaction", "ω_G", "", "non_negative")]


@equation("constraint.beta", OWN)
def beta_from_t_stress(t: TStress, lr: LoadRatio, yield_strength: YieldStrength) -> Beta:
    return piecewise((lr > 0, t / (lr * yield_strength)), (lr <= 0, 0))


@equation("constraint.beta_on_sound_section", OWN)
def beta_on_sound_section(beta: Beta, lr: LoadRatio, sound: SoundRatio) -> SoundBeta:
    """β belongs to the defect's own Lr. A higher Lr must not raise the T-stress, and the credit."""
    return beta * (lr / sound)


@equation("constraint.t_stress", OWN)
def t_stress(beta: Beta, lr: LoadRatio, yield_strength: YieldStrength) -> TStress:
    return beta * lr * yield_strength


@equation("constraint.alpha_m", LOW_CONSTRAINT.eq("4.4"))
def alpha_m_factor(alpha: Alpha, m: Exponent, beta: Beta, lr: LoadRatio) -> ConstraintFactor:
    """β is T/(Lr·σy), not the biaxiality ratio. The power is undefined for β > 0."""
    return piecewise((beta < 0, 1 + alpha * (-beta * lr) ** m), (beta >= 0, 1))


def _shift(t: Expr) -> Expr:
    return t / 10


@equation("constraint.shifted_reference", LOW_CONSTRAINT.eq("4.28"))
def shifted_reference(t0: ReferenceTemperature, t: TStress) -> ShiftedReference:
    return t0 + _shift(t)


@equation("constraint.shifted_toughness", LOW_CONSTRAINT.eq("4.29"))
def shifted_toughness(k_mat: Toughness, t: TStress) -> ShiftedToughness:
    """Below the threshold the formula would lower the toughness, in the end past zero."""
    return piecewise(
        ((t < 0) & (k_mat > THRESHOLD), THRESHOLD + (k_mat - THRESHOLD) * exp(RATE * -_shift(t))),
        (t >= 0, k_mat),
        ((t < 0) & (k_mat <= THRESHOLD), k_mat),
    )


@equation("constraint.shift_factor", OWN)
def shift_factor(shifted: ShiftedToughness, k_mat: Toughness) -> ConstraintFactor:
    return shifted / k_mat


@equation("constraint.total_factor", LOW_CONSTRAINT.eq("4.9"))
def total_factor(factor: ConstraintFactor, g: NotchFactor) -> TotalFactor:
    return factor * g


@equation("constraint.toughness", LOW_CONSTRAINT.eq("4.4"))
def corrected_toughness(k_mat: Toughness, factor: TotalFactor) -> CorrectedToughness:
    return k_mat * factor


notch_toughness = corrected_toughness.restated(
    "constraint.notch_toughness", LOW_CONSTRAINT.eq("4.9")
)
shifted_notch_toughness = corrected_toughness.restated(
    "constraint.shifted_notch_toughness", LOW_CONSTRAINT.eq("4.8")
)


@equation("constraint.line.none", LOW_CONSTRAINT.eq("4.6"))
def raised_line(height: LineHeight, factor: TotalFactor) -> RaisedHeight:
    return height * factor


@equation("constraint.raised_interaction", OWN)
def raised_interaction(rho: Interaction, factor: TotalFactor) -> RaisedInteraction:
    """Raised with the line, so that correcting the line or the toughness comes to the same."""
    return rho * factor


# The source's Table 4.1: an equation for each notch model, in each of three forms.
TOUGHNESS_FORMS = {
    model: fracture_ratio.restated(f"constraint.kr.{model}", LOW_CONSTRAINT.eq(number)).taking(
        k_mat=CorrectedToughness
    )
    for model, number in {
        "none": "4.5",
        "general": "4.9",
        "mean_stress": "4.13",
        "blunt": "4.21",
        "sharp": "4.23",
        "measured": "4.26",
    }.items()
}
LINE_FORMS = {"none": raised_line} | {
    model: raised_line.restated(f"constraint.line.{model}", LOW_CONSTRAINT.eq(number))
    for model, number in {
        "general": "4.10",
        "mean_stress": "4.14",
        "blunt": "4.22",
        "sharp": "4.24",
        "measured": "4.27",
    }.items()
}
SHIFT_FORMS = {
    model: fracture_ratio.restated(
        f"constraint.kr_shifted.{model}", LOW_CONSTRAINT.eq(number)
    ).taking(k_mat=CorrectedToughness)
    for model, number in {
        "general": "4.2",
        "mean_stress": "4.30",
        "blunt": "4.31",
        "sharp": "4.32",
    }.items()
}


@condition("no_constraint_credit", "note")
def constraint_is_low(beta: Beta) -> Expr:
    return beta < 0


@condition("shifted_out_of_window", "reservation")
def still_in_transition(t: Temperature, shifted: ShiftedReference) -> Expr:
    return t - shifted <= WINDOW
