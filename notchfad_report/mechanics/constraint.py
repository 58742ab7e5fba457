"""Credit for low in-plane constraint, alone or together with the notch's."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, piecewise
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import MPA_SQRT_M, LoadRatio, NotchFactor, Toughness
from notchfad_report.mechanics.sources import LOW_CONSTRAINT

Alpha = Annotated[Expr, Symbol("constraint_alpha", "α", "", "non_negative")]
Exponent = Annotated[Expr, Symbol("constraint_exponent", "m")]
Beta = Annotated[Expr, Symbol("constraint_beta", "β", "", "any")]
ConstraintFactor = Annotated[Expr, Symbol("constraint_factor", "C")]
CorrectedToughness = Annotated[Expr, Symbol("corrected_toughness", "K_mat^c", MPA_SQRT_M)]


@equation("constraint.alpha_m", LOW_CONSTRAINT.eq("4.4"))
def alpha_m_factor(alpha: Alpha, m: Exponent, beta: Beta, lr: LoadRatio) -> ConstraintFactor:
    """β is T/(Lr·σy), not the biaxiality ratio. The power is undefined for β > 0."""
    return piecewise((beta < 0, 1 + alpha * (-beta * lr) ** m), (beta >= 0, 1))


@equation("constraint.toughness", LOW_CONSTRAINT.eq("4.4"))
def crack_toughness(k_mat: Toughness, factor: ConstraintFactor) -> CorrectedToughness:
    return k_mat * factor


@equation("constraint.notch_toughness", LOW_CONSTRAINT.eq("4.9"))
def notch_toughness(
    k_mat: Toughness, factor: ConstraintFactor, g: NotchFactor
) -> CorrectedToughness:
    return k_mat * factor * g


@condition("no_constraint_credit", "note")
def constraint_is_low(beta: Beta) -> Expr:
    return beta < 0
