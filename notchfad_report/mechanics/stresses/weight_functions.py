"""K from the stress through an uncracked wall, by weight functions; and that stress linearised."""

from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.definition import equation, procedure
from notchfad_report.equations.expression import PI, Expr, Floats, maximum, mm_to_m, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    BendingFactor,
    BendingStress,
    Depth,
    MembraneStress,
    SecondaryBending,
    SecondaryIntensity,
    SecondaryMembrane,
    ShapeFactor,
    StressIntensity,
    Thickness,
)
from notchfad_report.mechanics.numerics.user_tables import TableSpec
from notchfad_report.mechanics.sources import OWN

SHEN_GLINKA = Source(
    "shen_glinka", "Shen, Glinka", "", "Theor. Appl. Fract. Mech. 15 (1991)", "implementations"
)


def _signed(key: str, notation: str, unit: str = "") -> Symbol:
    return Symbol(key, notation, unit, "any")


IntoTheWall = Annotated[Expr, Symbol("profile_depth", "x_w", "mm", "non_negative")]
WallStress = Annotated[Expr, _signed("profile_stress", "σ_x", "MPa")]
Covered = Annotated[Expr, Symbol("profile_cover", "r_w")]
Mean = Annotated[Expr, _signed("linearised_membrane", "P_m", "MPa")]
Slope = Annotated[Expr, _signed("linearised_bending", "P_b", "MPa")]
Uniform = Annotated[Expr, Symbol("uniform_influence", "Y_0")]
Linear = Annotated[Expr, Symbol("linear_influence", "Y_1")]
W1 = Annotated[Expr, _signed("weight_term", "w_1")]
W2 = Annotated[Expr, _signed("weight_term", "w_2")]
W3 = Annotated[Expr, _signed("weight_term", "w_3")]
I0 = Annotated[Expr, _signed("profile_moment", "I_0", "MPa")]
I1 = Annotated[Expr, _signed("profile_moment", "I_1", "MPa")]
I2 = Annotated[Expr, _signed("profile_moment", "I_2", "MPa")]
I3 = Annotated[Expr, _signed("profile_moment", "I_3", "MPa")]
OfProfile = Annotated[Expr, _signed("profile_intensity", "K_prof", MPA_SQRT_M)]

THROUGH_THE_WALL = TableSpec(
    {"depth": IntoTheWall, "stress": WallStress}, (("depth",), ("stress",)), ascending="depth"
)


def _bends(depths: Floats, stresses: Floats) -> tuple[Floats, Floats]:
    """Beyond its first value, the profile is a ramp from each row: its start, and its slope."""
    return depths[:-1], np.diff(np.diff(stresses) / np.diff(depths), prepend=0)


def _from_the_tip(power: int, depths: Floats, stresses: Floats, a: Any) -> Any:
    starts, slopes = _bends(depths, stresses)
    reach = np.sqrt(np.maximum(1 - starts / np.asarray(a)[..., None], 0))
    ramps = reach ** (power + 3) @ slopes * (1 / (power + 1) - 1 / (power + 3))
    return stresses[0] / (power + 1) + a * ramps


def _from_the_surface(power: int, depths: Floats, stresses: Floats, a: Any) -> Any:
    starts, slopes = _bends(depths, stresses)
    start = np.sqrt(np.minimum(starts / np.abs(a)[..., None], 1))
    ramps = (1 - start ** (power + 3)) / (power + 3) - start**2 * (1 - start ** (power + 1)) / (
        power + 1
    )
    return stresses[0] / (power + 1) + a * (ramps @ slopes)


_MOMENTS = dict(enumerate((I0, I1, I2, I3)))
AT_THE_TIP = {
    n: procedure(f"profile_tip.{n}", SHEN_GLINKA, i)(_from_the_tip) for n, i in _MOMENTS.items()
}
AT_THE_SURFACE = {
    n: procedure(f"profile_surface.{n}", SHEN_GLINKA, i)(_from_the_surface)
    for n, i in _MOMENTS.items()
}


@equation("profile.tip_w1", SHEN_GLINKA)
def tip_w1(uniform: Uniform, linear: Linear) -> W1:
    return sqrt(2) * PI * (3 * linear - uniform) - 4.8


@equation("profile.tip_w3", SHEN_GLINKA)
def tip_w3(uniform: Uniform, linear: Linear) -> W3:
    return 3 * sqrt(2) * PI * (uniform - 2 * linear) + 1.6


@equation("profile.at_tip", SHEN_GLINKA)
def at_tip(i0: I0, w1: W1, i1: I1, i2: I2, w3: W3, i3: I3, a: Depth) -> OfProfile:
    return 2 * sqrt(2) / PI * (i0 + w1 * i1 + 3 * i2 + w3 * i3) * sqrt(PI * mm_to_m(a))


@equation("profile.surface_w1", SHEN_GLINKA)
def surface_w1(uniform: Uniform, linear: Linear) -> W1:
    return 3 * PI * (2 * uniform - 5 * linear) - 8


@equation("profile.surface_w2", SHEN_GLINKA)
def surface_w2(uniform: Uniform, linear: Linear) -> W2:
    return 15 * PI * (3 * linear - uniform) + 15


@equation("profile.at_surface", SHEN_GLINKA)
def at_surface(i0: I0, w1: W1, i1: I1, w2: W2, i2: I2, i3: I3, a: Depth) -> OfProfile:
    return 4 / PI * (i0 + w1 * i1 + w2 * i2 - (1 + w1 + w2) * i3) * sqrt(PI * mm_to_m(a))


def intensity(
    depths: Floats, stresses: Floats, a: Value, influence: tuple[Value, Value], is_at_surface: bool
) -> Value:
    """It may be negative. `influence` is the shape factor for a uniform stress, and for x/a."""
    integrals = AT_THE_SURFACE if is_at_surface else AT_THE_TIP
    i0, i1, i2, i3 = (moment(n, depths, stresses, a) for n, moment in integrals.items())
    if is_at_surface:
        return at_surface(i0, surface_w1(*influence), i1, surface_w2(*influence), i2, i3, a)
    return at_tip(i0, tip_w1(*influence), i1, i2, tip_w3(*influence), i3, a)


@equation("profile.opening", OWN)
def opening(k: OfProfile) -> StressIntensity:
    """A stress that closes the defect gives no K, and no credit."""
    return maximum(k, 0)


secondary_opening = opening.restated("profile.secondary", OWN, SecondaryIntensity)


@equation("profile.secondary_with_linear", OWN)
def secondary_with_linear(
    k: OfProfile,
    shape: ShapeFactor,
    membrane: SecondaryMembrane,
    factor: BendingFactor,
    bending: SecondaryBending,
    a: Depth,
) -> SecondaryIntensity:
    return maximum(k + (shape * membrane + factor * bending) * sqrt(PI * mm_to_m(a)), 0)


@equation("profile.cover", OWN, valid=lambda last, wall: (last / wall >= 0.97, last / wall <= 1.03))
def cover(last: IntoTheWall, wall: Thickness) -> Covered:
    """The profile must run through the whole wall, and no further."""
    return last / wall


@procedure("profile.membrane", OWN, gives=Mean)
def linearised_membrane(depths: Floats, stresses: Floats, cover: Any) -> float:
    return float(np.trapezoid(stresses, depths) / depths[-1])


@procedure("profile.bending", OWN, gives=Slope)
def linearised_bending(depths: Floats, stresses: Floats, cover: Any) -> float:
    """Simpson's rule is exact here, since stress and lever are both straight between rows."""
    lever, middle = depths[-1] / 2 - depths, (stresses[1:] + stresses[:-1]) / 2
    ends = stresses * lever
    moment = np.diff(depths) / 6 @ (ends[1:] + ends[:-1] + 2 * middle * (lever[1:] + lever[:-1]))
    return float(6 * moment / depths[-1] ** 2)


@equation("profile.membrane_size", OWN)
def membrane_size(stress: Mean) -> MembraneStress:
    """A wall yields in compression too."""
    return maximum(stress, -stress)


bending_size = membrane_size.restated("profile.bending_size", OWN, BendingStress).taking(
    stress=Slope
)


@equation("profile.total_membrane", OWN)
def total_membrane(linearised: Mean, uniform: SecondaryMembrane) -> SecondaryMembrane:
    return linearised + uniform


total_bending = total_membrane.restated("profile.total_bending", OWN, SecondaryBending).taking(
    linearised=Slope, uniform=SecondaryBending
)
