"""Ductile tearing: the J–R curve, and the searches for the load that a growing crack carries."""

from collections.abc import Callable
from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation, procedure
from notchfad_report.equations.expression import Expr, constant, minimum, mm_to_m, sqrt
from notchfad_report.equations.symbols import ANY_UNIT, Symbol
from notchfad_report.mechanics.geometries.shared.cylinders import MeanRadius
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    Depth,
    ElasticModulus,
    LimitMoment,
    LoadRatio,
    Moment,
    ReserveFactor,
    TensileStrength,
    Thickness,
    YieldStrength,
)
from notchfad_report.mechanics.lines.ratios import fracture_ratio
from notchfad_report.mechanics.numerics.crossings import first_crossing
from notchfad_report.mechanics.sources import EPRI_AND_R6, OWN

Initiation = Annotated[Expr, Symbol("initiation_j", "J_IC", "kJ/m²")]
Coefficient = Annotated[Expr, Symbol("j_r_coefficient", "C_J", "kJ/m²")]
Exponent = Annotated[Expr, Symbol("j_r_exponent", "m_J", "", "any")]
ValidTo = Annotated[Expr, Symbol("j_r_valid_to", "Δa_lim", "mm")]
BluntingSlope = Annotated[Expr, Symbol("blunting_slope", "k_BL", "MPa")]
BluntingOffset = Annotated[Expr, Symbol("blunting_offset", "Δa_BL", "mm")]
Tearing = Annotated[Expr, Symbol("tearing", "Δa", "mm")]
FirstTearing = Annotated[Expr, Symbol("tearing_at_initiation", "Δa_i", "mm")]
PeakTearing = Annotated[Expr, Symbol("tearing_at_maximum", "Δa_max", "mm")]
ResistanceJ = Annotated[Expr, Symbol("resistance_j", "J_R", "kJ/m²")]
ResistanceK = Annotated[Expr, Symbol("resistance_k", "K_R", MPA_SQRT_M)]
GrownSize = Annotated[Expr, Symbol("grown_size", "a_t", "mm")]
FlowStress = Annotated[Expr, Symbol("flow_stress", "σ_f", "MPa")]
PlainMoment = Annotated[Expr, Symbol("plain_moment", "M_ys", "N·mm")]
CollapseMoment = Annotated[Expr, Symbol("collapse_moment", "M_f", "N·mm")]
Carried = Annotated[Expr, Symbol("carried_moment", "M_c", "N·mm")]
OverLimit = Annotated[Expr, Symbol("over_limit_moment", "μ_L")]
OverPlain = Annotated[Expr, Symbol("over_plain_moment", "μ_ys")]
OverCollapse = Annotated[Expr, Symbol("over_collapse_moment", "μ_f")]
ReferenceLoad = Annotated[Expr, Symbol("reference_moment", "M_ref", "N·mm")]
ReferenceRatio = Annotated[Expr, Symbol("reference_ratio", "μ_ref")]
Variation = Annotated[Expr, Symbol("variation", "δ")]
Top = Annotated[Expr, Symbol("carried_moment", "M_c", ANY_UNIT)]
Bottom = Annotated[Expr, Symbol("limit_moment", "M_L", ANY_UNIT)]

_SCAN_POINTS, _ZOOMS = 65, 5
_LONGEST_BLUNTING = 1000


@equation("tearing.blunting_slope", OWN)
def blunting_slope(tensile_strength: TensileStrength) -> BluntingSlope:
    """Gives the source's two values of J_IC within 1 %, and is steeper, so safer, than 2σf."""
    return 3.75 * tensile_strength


@equation("tearing.blunting_offset", EPRI_AND_R6)
def blunting_offset() -> BluntingOffset:
    return constant(0.2)


@equation("tearing.resistance", EPRI_AND_R6)
def resistance(c: Coefficient, tearing: Tearing, m: Exponent) -> ResistanceJ:
    return c * tearing**m


initiation_toughness = resistance.restated("tearing.initiation_j", EPRI_AND_R6, Initiation).taking(
    tearing=FirstTearing
)


@procedure("tearing.blunting", EPRI_AND_R6, gives=FirstTearing)
def end_of_blunting(c: float, m: float, slope: float, offset: float) -> float:
    def above_the_line(tearing: Any) -> Any:
        return resistance(c, tearing, m) - slope * (tearing - offset)

    return first_crossing(above_the_line, offset, _LONGEST_BLUNTING) or np.nan


@equation("tearing.at_initiation", EPRI_AND_R6)
def tearing_at_initiation(j: Initiation, c: Coefficient, m: Exponent) -> FirstTearing:
    """Works from J_IC: one of the source's own values of Δa is not on its curve."""
    return (j / c) ** (1 / m)


@equation("tearing.resistance_k", EPRI_AND_R6.eq("6"))
def resistance_k(modulus: ElasticModulus, j: ResistanceJ) -> ResistanceK:
    return sqrt(modulus * mm_to_m(j))


@equation("tearing.grown_size", OWN)
def grown_size(a: Depth, tearing: Tearing) -> GrownSize:
    return a + tearing


tearing_ratio = fracture_ratio.restated("tearing.kr", EPRI_AND_R6.eq("6")).taking(k_mat=ResistanceK)


@procedure("tearing.load_ratio", EPRI_AND_R6, gives=LoadRatio)
def load_ratio_at_failure(
    clearance: Callable[[Any], Any], toughness: float, limit_moment: float, cut_off: float
) -> float:
    crossing = first_crossing(clearance, 0, np.nextafter(cut_off, 0))
    return cut_off if crossing is None else crossing


@equation("tearing.moment", EPRI_AND_R6.eq("13"))
def carried_moment(lr: LoadRatio, limit: LimitMoment) -> Carried:
    return lr * limit


@procedure("tearing.maximum", EPRI_AND_R6, gives=PeakTearing)
def tearing_at_maximum(
    moment: Callable[[Any], Any], last: float, first: float, *shown: float
) -> float:
    """Where the moment carried peaks: at tangency, on the cut-off, or at the end of the range."""
    low, high = first, last
    for _ in range(_ZOOMS):
        tearings = np.geomspace(low, high, _SCAN_POINTS)
        best = int(np.argmax(moment(tearings)))
        low, high = tearings[max(best - 1, 0)], tearings[min(best + 1, _SCAN_POINTS - 1)]
    return float(tearings[best])


@procedure("tearing.at_applied", EPRI_AND_R6, gives=Tearing)
def tearing_at_applied(
    excess: Callable[[Any], Any], first: float, peak: float, *shown: float
) -> float:
    """Where the locus at the applied load first comes back inside the line, and tearing stops."""
    crossing = first_crossing(excess, first, peak)
    return peak if crossing is None else crossing


@equation("tearing.within_the_data", OWN)
def tearing_within_data(valid_to: ValidTo, peak: PeakTearing) -> Tearing:
    return minimum(valid_to, peak)


@equation("tearing.flow_stress", EPRI_AND_R6)
def flow_stress(yield_strength: YieldStrength, tensile_strength: TensileStrength) -> FlowStress:
    return (yield_strength + tensile_strength) / 2


@equation("tearing.plain_moment", EPRI_AND_R6.eq("15"))
def plain_moment(yield_strength: YieldStrength, radius: MeanRadius, t: Thickness) -> PlainMoment:
    return 4 * yield_strength * radius**2 * t


@equation("tearing.collapse_moment", EPRI_AND_R6)
def collapse_moment(
    limit: LimitMoment, flow: FlowStress, yield_strength: YieldStrength
) -> CollapseMoment:
    return limit * (flow / yield_strength)


@equation("tearing.over_limit", OWN)
def over_limit(top: Top, bottom: Bottom) -> OverLimit:
    return top / bottom


over_plain = over_limit.restated("tearing.over_plain", OWN, OverPlain).taking(bottom=PlainMoment)
over_collapse = over_limit.restated("tearing.over_collapse", OWN, OverCollapse).taking(
    bottom=CollapseMoment
)


@equation("tearing.reserve_factor", OWN)
def reserve_factor(carried: Carried, applied: Moment) -> ReserveFactor:
    return carried / applied


@condition("j_r_extrapolated", "note")
def within_the_data(tearing: PeakTearing, valid_to: ValidTo) -> Expr:
    return tearing <= valid_to
