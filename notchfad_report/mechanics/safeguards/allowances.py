"""From what was measured to what is assessed: tolerances, corrosion and partial safety factors."""

from typing import Annotated

from notchfad_report.equations.definition import Equation, equation
from notchfad_report.equations.expression import Expr, maximum
from notchfad_report.equations.symbols import ANY_UNIT, Symbol
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.geometries.embedded_plate import Height
from notchfad_report.mechanics.geometries.pipe_through_wall import Angle
from notchfad_report.mechanics.geometries.shared.cylinders import MeanRadius
from notchfad_report.mechanics.glossary import Ligament, RootRadius, Thickness
from notchfad_report.mechanics.sources import OWN


def _tolerance(of: str, unit: str = "mm") -> Symbol:
    return Symbol("tolerance", f"δ_{of}", unit, "non_negative")


DepthTolerance = Annotated[Expr, _tolerance("a")]
LengthTolerance = Annotated[Expr, _tolerance("ℓ")]
HeightTolerance = Annotated[Expr, _tolerance("h")]
LigamentTolerance = Annotated[Expr, _tolerance("b")]
AngleTolerance = Annotated[Expr, _tolerance("φ", "°")]
RadiusTolerance = Annotated[Expr, _tolerance("ρ")]
Corrosion = Annotated[Expr, Symbol("corrosion_allowance", "c_A", "mm", "non_negative")]
OnStress = Annotated[Expr, Symbol("factor_on_stress", "γ_σ")]
OnSize = Annotated[Expr, Symbol("factor_on_size", "γ_a")]
OnToughness = Annotated[Expr, Symbol("factor_on_toughness", "γ_K")]
OnYield = Annotated[Expr, Symbol("factor_on_yield", "γ_y")]

_Given = Annotated[Expr, Symbol("given_value", "v", ANY_UNIT, "any")]
_Margin = Annotated[Expr, Symbol("tolerance", "δ_v", ANY_UNIT, "any")]
_Factor = Annotated[Expr, Symbol("partial_factor", "γ")]
_SIZES: dict[str, object] = {
    "depth": quantity.Depth,
    "length": quantity.Length,
    "height": Height,
    "angle": Angle,
}
_LOADS: dict[str, object] = {
    "force": quantity.Force,
    "moment": quantity.Moment,
    "pressure": quantity.Pressure,
    "membrane_stress": quantity.MembraneStress,
    "bending_stress": quantity.BendingStress,
    "stress_intensity": quantity.StressIntensity,
    "reference_stress": quantity.ReferenceStress,
}


def _plus(size: _Given, tolerance: _Margin) -> _Given:
    return size + tolerance


def _times(factor: _Factor, value: _Given) -> _Given:
    return factor * value


def _over(value: _Given, factor: _Factor) -> _Given:
    return value / factor


def _family(name: str, formula: Equation, gives: dict[str, object]) -> dict[str, Equation]:
    return {key: formula.restated(f"{name}.{key}", OWN, each) for key, each in gives.items()}


WITH_TOLERANCE = _family("with_tolerance", equation("", OWN)(_plus), _SIZES)
FACTORED = _family("factored", equation("", OWN)(_times), _SIZES | _LOADS)
DIVIDED = _family(
    "factored",
    equation("", OWN)(_over),
    {"toughness": quantity.Toughness, "yield_strength": quantity.YieldStrength},
)


@equation("with_tolerance.root_radius", OWN)
def least_radius(rho: RootRadius, tolerance: RadiusTolerance) -> RootRadius:
    return maximum(rho - tolerance, 0)


@equation("with_tolerance.ligament", OWN)
def least_ligament(b: Ligament, tolerance: LigamentTolerance) -> Ligament:
    return b - tolerance


@equation("with_tolerance.about_the_centre", OWN)
def ligament_of_taller_flaw(b: Ligament, assessed: Height, measured: Height) -> Ligament:
    return b - (assessed - measured) / 2


@equation("corroded.thickness", OWN)
def corroded_wall(thickness: Thickness, allowance: Corrosion) -> Thickness:
    return thickness - allowance


@equation("corroded.mean_radius", OWN)
def corroded_radius(radius: MeanRadius, allowance: Corrosion) -> MeanRadius:
    """The metal is lost from the bore."""
    return radius + allowance / 2


CorrodedWall = Annotated[Expr, Symbol("thickness", "B_c", "mm")]


@equation("corroded.membrane_stress", OWN)
def corroded_membrane(
    stress: quantity.MembraneStress, thickness: Thickness, left: CorrodedWall
) -> quantity.MembraneStress:
    """What is left of the wall carries the same force."""
    return stress * thickness / left


@equation("corroded.bending_stress", OWN)
def corroded_bending(
    stress: quantity.BendingStress, thickness: Thickness, left: CorrodedWall
) -> quantity.BendingStress:
    return stress * (thickness / left) ** 2
