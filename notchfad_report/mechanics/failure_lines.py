"""Failure assessment lines: the height f(Lr) and the plastic collapse cut-off."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, constant, exp, minimum, piecewise
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.glossary import (
    CutOff,
    ElasticModulus,
    LineHeight,
    LoadRatio,
    YieldStrength,
)
from notchfad_report.mechanics.sources import NON_METALS, NOTCH_PROCEDURE

Mu = Annotated[Expr, Symbol("mu", "μ")]
ContinuousHeight = Annotated[Expr, Symbol("continuous_height", "f_c", "", "non_negative")]

_LARGEST_MU = 0.6


@dataclass(frozen=True)
class FailureLine:
    height: Callable[[Value], Value]
    cut_off: Value


def _small_scale_yielding(lr: Expr) -> Expr:
    return (1 + 0.5 * lr**2) ** -0.5


@equation("line.option0", NOTCH_PROCEDURE.eq("14, 15"))
def option0_height(lr: LoadRatio) -> LineHeight:
    return piecewise((lr <= 1, _small_scale_yielding(lr)), (lr > 1, 0))


@equation("line.option0_cut_off", NOTCH_PROCEDURE.eq("15"))
def option0_cut_off() -> CutOff:
    return constant(1)


@equation("line.mu", NON_METALS.eq("8"))
def mu(modulus: ElasticModulus, yield_strength: YieldStrength) -> Mu:
    return minimum(0.001 * (modulus / yield_strength), _LARGEST_MU)


@equation("line.largest_mu", NON_METALS.eq("8"))
def largest_mu() -> Mu:
    """The safe value where the elastic modulus is not known."""
    return constant(_LARGEST_MU)


@equation("line.continuous", NON_METALS.eq("5"))
def continuous_height(lr: LoadRatio, mu: Mu) -> ContinuousHeight:
    """Option 1 for continuous yielding, up to the yield load."""
    return _small_scale_yielding(lr) * (0.3 + 0.7 * exp(-mu * lr**6))


def option0() -> FailureLine:
    return FailureLine(option0_height, option0_cut_off())


def continuous_to_yield(modulus: Value | None, yield_strength: Value) -> FailureLine:
    """What Option 0 stands in for when the material has no yield plateau."""
    coefficient = largest_mu() if modulus is None else mu(modulus, yield_strength)
    return FailureLine(lambda lr: continuous_height(lr, coefficient), option0_cut_off())
