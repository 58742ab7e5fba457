"""Failure assessment lines in closed form: the height f(Lr) and the plastic collapse cut-off."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, constant, exp, minimum, piecewise
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.glossary import (
    CutOff,
    ElasticModulus,
    LineHeight,
    LoadRatio,
    RequiredReserve,
    TensileStrength,
    YieldStrength,
)
from notchfad_report.mechanics.sources import BS_7910, EPRI_AND_R6, NON_METALS, NOTCH_PROCEDURE, OWN

Mu = Annotated[Expr, Symbol("mu", "μ")]
ContinuousHeight = Annotated[Expr, Symbol("continuous_height", "f_c", "", "non_negative")]
HeightAtYield = Annotated[Expr, Symbol("height_at_yield", "f_1")]
YieldCutOff = Annotated[Expr, Symbol("yield_cut_off", "L_r,y")]
Hardening = Annotated[Expr, Symbol("hardening", "N", "", "non_negative")]
LudersStrain = Annotated[Expr, Symbol("luders_strain", "Δε")]
PlateauLength = Annotated[Expr, Symbol("plateau_length", "λ")]

_LARGEST_MU = 0.6


@dataclass(frozen=True)
class FailureLine:
    height: Callable[[Value], Value]
    cut_off: Value
    drops_at_yield: bool = False


@equation("line.beyond_cut_off", NON_METALS.eq("7"))
def beyond_cut_off(lr: LoadRatio, cut_off: CutOff) -> LineHeight:
    return piecewise((lr >= cut_off, 0))


def cut_at(cut_off: Value, height: Callable[[Value], Value], drops: bool = False) -> FailureLine:
    def cut(lr: Value) -> Value:
        collapsed = number(lr) >= number(cut_off)
        return select(collapsed, lambda: beyond_cut_off(lr, cut_off), lambda: height(lr))

    return FailureLine(cut, cut_off, drops)


@equation("line.cut_off", NON_METALS.eq("7"))
def flow_cut_off(yield_strength: YieldStrength, tensile_strength: TensileStrength) -> CutOff:
    return (yield_strength + tensile_strength) / (2 * yield_strength)


def _small_scale_yielding(lr: Expr) -> Expr:
    return (1 + 0.5 * lr**2) ** -0.5


@equation("line.option0", NOTCH_PROCEDURE.eq("14, 15"))
def option0_height(lr: LoadRatio) -> LineHeight:
    return piecewise((lr <= 1, _small_scale_yielding(lr)), (lr > 1, 0))


@equation("line.option0_cut_off", NOTCH_PROCEDURE.eq("15"))
def option0_cut_off() -> CutOff:
    return constant(1)


def option0() -> FailureLine:
    return FailureLine(option0_height, option0_cut_off())


@equation("line.mu", NON_METALS.eq("8"))
def mu(modulus: ElasticModulus, yield_strength: YieldStrength) -> Mu:
    return minimum(0.001 * (modulus / yield_strength), _LARGEST_MU)


@equation("line.largest_mu", NON_METALS.eq("8"))
def largest_mu() -> Mu:
    """The safe value where the elastic modulus is not known."""
    return constant(_LARGEST_MU)


def _continuous(lr: Expr, mu: Expr) -> Expr:
    return _small_scale_yielding(lr) * (0.3 + 0.7 * exp(-mu * lr**6))


@equation("line.option1", NON_METALS.eq("5"))
def option1_height(lr: LoadRatio, mu: Mu) -> LineHeight:
    """For continuous yielding, up to the yield load."""
    return _continuous(lr, mu)


continuous_height = option1_height.restated("line.continuous", NON_METALS.eq("5"), ContinuousHeight)


def continuous_to_yield(modulus: Value | None, yield_strength: Value) -> FailureLine:
    """What Option 0 stands in for when the material has no yield plateau."""
    coefficient = largest_mu() if modulus is None else mu(modulus, yield_strength)
    return cut_at(option0_cut_off(), lambda lr: continuous_height(lr, coefficient))


@equation("line.cut_at_yield", OWN)
def cut_at_yield(cut_off: CutOff) -> YieldCutOff:
    return minimum(cut_off, 1)


def up_to_yield(line: FailureLine) -> FailureLine:
    """A smooth line, for a material that may have a yield plateau."""
    return cut_at(cut_at_yield(line.cut_off), line.height)


@equation("line.option1_at_yield", NON_METALS.eq("5"))
def continuous_at_yield(mu: Mu) -> HeightAtYield:
    return _continuous(constant(1), mu)


@equation("line.hardening", NON_METALS.eq("9"))
def hardening(yield_strength: YieldStrength, tensile_strength: TensileStrength) -> Hardening:
    return 0.3 * (1 - yield_strength / tensile_strength)


@equation("line.option1_beyond_yield", NON_METALS.eq("6"))
def beyond_yield(at_yield: HeightAtYield, lr: LoadRatio, n: Hardening) -> LineHeight:
    """Never reached with N = 0, for then the cut-off is at the yield load."""
    return at_yield * lr ** ((n - 1) / (2 * n))


@equation("line.luders_strain", BS_7910, valid=lambda yield_strength: (yield_strength < 946,))
def luders_strain(yield_strength: YieldStrength) -> LudersStrain:
    return 0.0375 * (1 - 0.001 * yield_strength)


@equation("line.plateau_length", BS_7910)
def plateau_length(
    modulus: ElasticModulus, strain: LudersStrain, yield_strength: YieldStrength
) -> PlateauLength:
    return 1 + modulus * strain / yield_strength


@equation("line.after_plateau", BS_7910)
def after_plateau(length: PlateauLength) -> HeightAtYield:
    return (length + 1 / (2 * length)) ** -0.5


@equation("line.before_plateau", BS_7910)
def before_plateau(lr: LoadRatio) -> LineHeight:
    return _small_scale_yielding(lr)


def option1(yield_strength: Value, tensile_strength: Value, modulus: Value) -> FailureLine:
    coefficient = mu(modulus, yield_strength)
    at_yield = continuous_at_yield(coefficient)
    return _hardening_line(
        yield_strength, tensile_strength, at_yield, lambda lr: option1_height(lr, coefficient)
    )


def option1_with_plateau(
    yield_strength: Value, tensile_strength: Value, modulus: Value, strain: Value | None
) -> FailureLine:
    strain = luders_strain(yield_strength) if strain is None else strain
    at_yield = after_plateau(plateau_length(modulus, strain, yield_strength))
    return _hardening_line(yield_strength, tensile_strength, at_yield, before_plateau, drops=True)


def _hardening_line(
    yield_strength: Value,
    tensile_strength: Value,
    at_yield: Value,
    before_yield: Callable[[Value], Value],
    drops: bool = False,
) -> FailureLine:
    n = hardening(yield_strength, tensile_strength)

    def height(lr: Value) -> Value:
        return select(
            number(lr) < 1, lambda: before_yield(lr), lambda: beyond_yield(at_yield, lr, n)
        )

    return cut_at(flow_cut_off(yield_strength, tensile_strength), height, drops)


@equation("line.r6_rev3", EPRI_AND_R6.eq("11"))
def r6_height(lr: LoadRatio) -> LineHeight:
    return (1 - 0.14 * lr**2) * (0.3 + 0.7 * exp(-0.65 * lr**6))


def r6_rev3(yield_strength: Value, tensile_strength: Value) -> FailureLine:
    return cut_at(flow_cut_off(yield_strength, tensile_strength), r6_height)


@condition("yield_plateau", "reservation")
def stays_below_yield(required: RequiredReserve, lr: LoadRatio) -> Expr:
    """A smooth line misses the drop that a yield plateau causes at Lr = 1."""
    return required * lr < 1
