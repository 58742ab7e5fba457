"""A tensile curve's properties and hardening laws, and whether Option 1 is safe for them."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation, outcome
from notchfad_report.equations.expression import Expr, Floats, constant
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import number
from notchfad_report.mechanics.glossary import ElasticModulus, TensileStrength, YieldStrength
from notchfad_report.mechanics.lines import material_lines
from notchfad_report.mechanics.lines.failure_lines import (
    Hardening,
    HeightAtYield,
    after_plateau,
    plateau_length,
)
from notchfad_report.mechanics.lines.material_lines import (
    RambergAlpha,
    RambergExponent,
    Strain,
    Stress,
)
from notchfad_report.mechanics.numerics.user_tables import TableSpec
from notchfad_report.mechanics.sources import EPRI_AND_R6, NON_METALS, OWN

Load = Annotated[Expr, Symbol("tensile_load", "P_t", "N", "any")]
Extension = Annotated[Expr, Symbol("extension", "Δl", "mm", "any")]
Area = Annotated[Expr, Symbol("area", "A_0", "mm²")]
GaugeLength = Annotated[Expr, Symbol("gauge_length", "l_0", "mm")]
Straightness = Annotated[Expr, Symbol("straightness", "R²", "", "non_negative")]
ProofStrain = Annotated[Expr, Symbol("proof_strain", "ε_p")]
HollomonStrength = Annotated[Expr, Symbol("hollomon_strength", "k_H", "MPa")]
HollomonExponent = Annotated[Expr, Symbol("hollomon_exponent", "N_H")]
ProofRatio = Annotated[Expr, Symbol("proof_ratio", "β_p")]
Option2AtYield = Annotated[Expr, Symbol("option2_at_yield", "f_2")]

TEST_RECORD = TableSpec(
    {"stress": Stress, "force": Load, "strain": Strain, "extension": Extension},
    needs=(("stress", "force"), ("strain", "extension")),
    fewest_rows=10,
    outlasting=("stress", "force"),
)
OFFSET = 0.002
# As shares of the greatest stress. A metal that hardens much has yielded within the first.
_ELASTIC_PARTS = (0.1, 0.4), (0.05, 0.25), (0.02, 0.12)
_STRAIGHT = 0.998
_FEWEST_POINTS = 3


@equation("tensile.stress", OWN)
def stress(load: Load, area: Area) -> Stress:
    return load / area


@equation("tensile.strain", OWN)
def strain(extension: Extension, gauge: GaugeLength) -> Strain:
    return extension / gauge


@equation("tensile.hollomon", NON_METALS)
def hollomon(
    k: HollomonStrength, strain: material_lines.TrueStrain, n: HollomonExponent
) -> material_lines.TrueStress:
    return k * strain**n


@equation("tensile.offset", NON_METALS.eq("11"))
def offset() -> ProofStrain:
    return constant(OFFSET)


greatest_stress = outcome("tensile.strength", OWN, TensileStrength)
modulus = outcome("tensile.modulus", OWN, ElasticModulus)
straightness = outcome("tensile.straightness", OWN, Straightness)
proof_stress = outcome("tensile.proof_stress", OWN, YieldStrength)
ramberg_alpha = outcome("tensile.ramberg_alpha", EPRI_AND_R6.eq("1"), RambergAlpha)
ramberg_exponent = outcome("tensile.ramberg_exponent", EPRI_AND_R6.eq("1"), RambergExponent)
hollomon_strength = outcome("tensile.hollomon_strength", NON_METALS, HollomonStrength)
hollomon_exponent = outcome("tensile.hollomon_exponent", NON_METALS, HollomonExponent)
proof_ratio = plateau_length.restated(
    "tensile.proof_ratio", NON_METALS.eq("11"), ProofRatio
).taking(strain=ProofStrain)
option2_at_yield = after_plateau.restated(
    "tensile.option2_at_yield", NON_METALS.eq("10"), Option2AtYield
).taking(length=ProofRatio)


@condition("modulus_poorly_determined", "reservation")
def is_straight(fit: Straightness) -> Expr:
    return fit >= 0.98


@condition("mu_unsafe", "reservation")
def mu_is_safe(option1: HeightAtYield, option2: Option2AtYield) -> Expr:
    return option1 <= option2


@condition("hardening_unsafe", "reservation")
def hardening_is_safe(estimated: Hardening, measured: HollomonExponent) -> Expr:
    return estimated <= measured


@dataclass(frozen=True)
class Elastic:
    modulus: float
    straightness: float
    fitted_up_to: float
    strains: Floats
    """Up to the greatest stress, and measured from where the elastic line meets zero stress."""
    stresses: Floats


def elastic_fit(strains: Floats, stresses: Floats) -> Elastic | None:
    """None where the first part of the curve has too few points, or does not rise."""
    peak = int(np.argmax(stresses))
    fits = [
        fit
        for part in _ELASTIC_PARTS
        if (fit := _line(strains[: peak + 1], stresses[: peak + 1], part))
    ]
    return max(fits, key=lambda fit: min(fit.straightness, _STRAIGHT), default=None)


def _line(strains: Floats, stresses: Floats, part: tuple[float, float]) -> Elastic | None:
    low, high = (share * stresses[-1] for share in part)
    chosen = (stresses >= low) & (np.maximum.accumulate(stresses) <= high)
    if (
        np.sum(chosen) < _FEWEST_POINTS
        or not np.ptp(strains[chosen])
        or not np.ptp(stresses[chosen])
    ):
        return None
    slope, intercept = np.polyfit(strains[chosen], stresses[chosen], 1)
    fit = np.corrcoef(strains[chosen], stresses[chosen])[0, 1] ** 2
    return (
        Elastic(float(slope), float(fit), high, strains + intercept / slope, stresses)
        if slope > 0
        else None
    )


def proof_point(curve: Elastic) -> tuple[int, float] | None:
    """The first point past the offset line, and the stress on it; None if the curve ends first."""
    past = curve.strains - curve.stresses / curve.modulus - OFFSET
    yielded = np.flatnonzero((past >= 0) & (curve.stresses > curve.fitted_up_to))
    if not yielded.size or past[yielded[0] - 1] >= 0:
        return None
    around = slice(yielded[0] - 1, yielded[0] + 1)
    return int(yielded[0]), float(np.interp(0, past[around], curve.stresses[around]))


def hardening_fits(
    curve: Elastic, first: int, proof: float
) -> tuple[float, float, float, float] | None:
    """Ramberg–Osgood's α and n, and Hollomon's k and N, on true values from the proof stress on."""
    strains = number(material_lines.true_strain(curve.strains[first:]))
    stresses = number(material_lines.true_stress(curve.stresses[first:], curve.strains[first:]))
    plastic = strains - stresses / curve.modulus
    usable = (plastic > 0) & (stresses > 0)
    if np.sum(usable) < _FEWEST_POINTS or not np.ptp(stresses[usable]):
        return None
    n, log_alpha = np.polyfit(
        np.log(stresses[usable] / proof), np.log(plastic[usable] * curve.modulus / proof), 1
    )
    exponent, log_k = np.polyfit(np.log(strains[usable]), np.log(stresses[usable]), 1)
    fits = float(np.exp(log_alpha)), float(n), float(np.exp(log_k)), float(exponent)
    return fits if min(fits) > 0 else None
