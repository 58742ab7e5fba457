"""Failure lines from the user's own data: Option 2 from a tensile curve, Option 3 from J."""

from collections.abc import Callable, Mapping
from typing import Annotated

import numpy as np

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import (
    Expr,
    ln,
    maximum,
    minimum,
    piecewise,
    sqrt,
)
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.glossary import (
    CutOff,
    ElasticModulus,
    LineHeight,
    LoadRatio,
    YieldStrength,
)
from notchfad_report.mechanics.lines.failure_lines import FailureLine, cut_at
from notchfad_report.mechanics.numerics.user_tables import (
    Column,
    TableSpec,
    derived,
    interpolation,
    look_up,
)
from notchfad_report.mechanics.sources import EPRI_AND_R6, NON_METALS, OWN

AINSWORTH = Source(
    "ainsworth_1984", "R.A. Ainsworth", "", "Eng. Fract. Mech. 19 (1984) 633", "implementations"
)

Stress = Annotated[Expr, Symbol("engineering_stress", "σ_n", "MPa", "any")]
Strain = Annotated[Expr, Symbol("engineering_strain", "ε_n", "", "any")]
TrueStress = Annotated[Expr, Symbol("true_stress", "σ_v", "MPa", "any")]
TrueStrain = Annotated[Expr, Symbol("true_strain", "ε_v", "", "any")]
LineStress = Annotated[Expr, Symbol("line_stress", "σ_L", "MPa", "non_negative")]
ReferenceStrain = Annotated[Expr, Symbol("reference_strain", "ε_ref", "", "any")]
StrainRatio = Annotated[Expr, Symbol("strain_ratio", "e")]
RambergAlpha = Annotated[Expr, Symbol("ramberg_alpha", "α_RO")]
RambergExponent = Annotated[Expr, Symbol("ramberg_exponent", "n")]
ElasticJ = Annotated[Expr, Symbol("elastic_j", "J_e", "kJ/m²", "non_negative")]
TotalJ = Annotated[Expr, Symbol("total_j", "J", "kJ/m²", "non_negative")]
FirstHeight = Annotated[Expr, Symbol("line_height", "f^′", "", "non_negative")]
DataCutOff = Annotated[Expr, Symbol("data_cut_off", "L_r,lim")]

TENSILE_CURVE = TableSpec(
    {"true_stress": TrueStress, "true_strain": TrueStrain, "stress": Stress, "strain": Strain},
    needs=(("true_stress", "stress"), ("true_strain", "strain")),
    outlasting=(),
)
J_TABLE = TableSpec(
    {"lr": LoadRatio, "elastic_j": ElasticJ, "total_j": TotalJ},
    needs=(("lr",), ("elastic_j",), ("total_j",)),
    ascending="lr",
)


@equation("curve.true_stress", OWN)
def true_stress(stress: Stress, strain: Strain) -> TrueStress:
    return stress * (1 + strain)


@equation("curve.true_strain", OWN)
def true_strain(strain: Strain) -> TrueStrain:
    return ln(1 + strain)


@equation("line.stress", AINSWORTH)
def line_stress(lr: LoadRatio, yield_strength: YieldStrength) -> LineStress:
    return lr * yield_strength


strain_on_curve = interpolation("line.strain_on_curve", ReferenceStrain)


@equation("line.strain_before_curve", OWN)
def strain_before_curve(
    stress: LineStress, first: TrueStress, strain: TrueStrain
) -> ReferenceStrain:
    return stress / first * strain


@equation("line.ramberg_osgood", EPRI_AND_R6.eq("1"))
def ramberg_osgood_strain(
    yield_strength: YieldStrength,
    modulus: ElasticModulus,
    lr: LoadRatio,
    alpha: RambergAlpha,
    n: RambergExponent,
) -> ReferenceStrain:
    return yield_strength / modulus * (lr + alpha * lr**n)


@equation("line.strain_ratio", AINSWORTH)
def strain_ratio(
    modulus: ElasticModulus, strain: ReferenceStrain, stress: LineStress
) -> StrainRatio:
    """Total over elastic strain. Noise in a curve must not make a material stiffer than elastic."""
    return piecewise((stress > 0, maximum(modulus * strain / stress, 1)), (stress <= 0, 1))


@equation("line.option2", AINSWORTH)
def option2_height(ratio: StrainRatio, lr: LoadRatio) -> LineHeight:
    return (ratio + lr**2 / (2 * ratio)) ** -0.5


@equation("line.end_of_curve", OWN)
def end_of_curve(flow: CutOff, highest: TrueStress, yield_strength: YieldStrength) -> DataCutOff:
    return minimum(flow, highest / yield_strength)


def _option2(
    strain: Callable[[Value, Value], Value], yield_strength: Value, modulus: Value, cut_off: Value
) -> FailureLine:
    def height(lr: Value) -> Value:
        stress = line_stress(lr, yield_strength)
        return option2_height(strain_ratio(modulus, strain(lr, stress), stress), lr)

    return cut_at(cut_off, height)


def option2_ramberg_osgood(
    alpha: Value, n: Value, yield_strength: Value, modulus: Value, cut_off: Value
) -> FailureLine:
    def strain(lr: Value, stress: Value) -> Value:
        return ramberg_osgood_strain(yield_strength, modulus, lr, alpha, n)

    return _option2(strain, yield_strength, modulus, cut_off)


def option2_curve(
    curve: Mapping[str, Column], yield_strength: Value, modulus: Value, flow: Value
) -> FailureLine:
    if {"true_stress", "true_strain"} <= curve.keys():
        stresses, strains = curve["true_stress"], curve["true_strain"]
        peak = np.argmax(stresses.values)
    else:
        stresses = derived(true_stress, curve["stress"], curve["strain"])
        strains = derived(true_strain, curve["strain"])
        # Past the greatest load the specimen necks, and the conversion no longer holds.
        peak = np.argmax(curve["stress"].values)

    def strain(lr: Value, stress: Value) -> Value:
        return select(
            number(stress) < stresses.values[0],
            lambda: strain_before_curve(stress, stresses.at(0), strains.at(0)),
            lambda: look_up(strain_on_curve, stress, stresses, strains, in_range=True),
        )

    cut_off = end_of_curve(flow, stresses.at(peak), yield_strength)
    return _option2(strain, yield_strength, modulus, cut_off)


@equation("line.option3", NON_METALS.eq("4"))
def option3_height(elastic: ElasticJ, total: TotalJ) -> LineHeight:
    return piecewise((total > 0, minimum(sqrt(elastic / total), 1)), (total <= 0, 1))


option3_between_rows = interpolation("line.option3_between_rows", LineHeight)


@equation("line.option3_before_table", OWN)
def option3_before_table(lr: LoadRatio, first: LoadRatio, height: FirstHeight) -> LineHeight:
    return 1 + lr / first * (height - 1)


@equation("line.end_of_table", OWN)
def end_of_table(flow: CutOff, last: LoadRatio) -> DataCutOff:
    return minimum(flow, last)


def option3(table: Mapping[str, Column], flow: Value) -> FailureLine:
    loads = table["lr"]
    heights = derived(option3_height, table["elastic_j"], table["total_j"])

    def height(lr: Value) -> Value:
        return select(
            number(lr) < loads.values[0],
            lambda: option3_before_table(lr, loads.at(0), heights.at(0)),
            lambda: look_up(option3_between_rows, lr, loads, heights, in_range=True),
        )

    return cut_at(end_of_table(flow, loads.at(-1)), height)
