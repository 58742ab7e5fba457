"""A weld's residual stress, taken as uniform through the wall."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, constant, maximum, minimum
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import (
    LoadRatio,
    RootRadius,
    SecondaryIntensity,
    SecondaryMembrane,
    TensileStrength,
    YieldStrength,
)
from notchfad_report.mechanics.sources import BS_7910, OWN

WeldYield = Annotated[Expr, Symbol("weld_yield_strength", "σ_yw", "MPa")]
LocalYield = Annotated[Expr, Symbol("local_yield_strength", "σ_y′", "MPa")]
LocalFlow = Annotated[Expr, Symbol("local_flow_strength", "σ_f′", "MPa")]
WeakerYield = Annotated[Expr, Symbol("weaker_yield_strength", "σ_y,min", "MPa")]
Residual = Annotated[Expr, Symbol("residual_stress", "Q_res", "MPa")]
Relaxed = Annotated[Expr, Symbol("relaxed_stress", "Q_rel", "MPa")]
TotalSecondary = Annotated[Expr, Symbol("total_secondary", "Q_m,tot", "MPa", "any")]


@equation("weld.yield_along", BS_7910)
def yield_along(parent: YieldStrength, weld: WeldYield) -> LocalYield:
    return minimum(parent, weld)


@equation("weld.yield_across", BS_7910)
def yield_across(parent: YieldStrength, weld: WeldYield) -> LocalYield:
    """The flaw may lie in both metals."""
    return maximum(parent, weld)


weaker_yield = yield_along.restated("weld.weaker_yield", OWN, WeakerYield)


@equation("weld.as_welded", BS_7910)
def as_welded(strength: LocalYield) -> Residual:
    return 1 * strength


@equation("weld.relieved_along", BS_7910)
def relieved_along(strength: LocalYield) -> Residual:
    return 0.2 * strength


@equation("weld.relieved_across", BS_7910)
def relieved_across(strength: LocalYield) -> Residual:
    """After 550 to 580 °C, the cooler of the source's two treatments."""
    return 0.4 * strength


@equation("weld.total_secondary", OWN)
def with_other_stress(residual: Residual, other: SecondaryMembrane) -> TotalSecondary:
    return residual + other


@equation("weld.flow_strength", OWN)
def flow_strength(local: LocalYield, parent: YieldStrength, tensile: TensileStrength) -> LocalFlow:
    """A stronger weld metal is taken to harden as the parent does, and so to relax later."""
    return (local + tensile * maximum(1, local / parent)) / 2


@equation("weld.relaxed", BS_7910)
def relaxed(residual: Residual, lr: LoadRatio, strength: YieldStrength, flow: LocalFlow) -> Relaxed:
    return residual * minimum(1, maximum(0.4, 1.4 - lr * strength / flow))


@equation("weld.relaxed_intensity", OWN)
def relaxed_intensity(k: SecondaryIntensity, now: Relaxed, first: Residual) -> SecondaryIntensity:
    return k * now / first


@equation("weld.sharp_root", OWN)
def sharp_root() -> RootRadius:
    """A weld's toe or root holds crack-like flaws too small to be seen."""
    return constant(0)
