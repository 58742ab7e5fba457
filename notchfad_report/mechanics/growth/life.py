"""The steps from rates of growth to a life, an inspection interval and a grown flaw."""

from dataclasses import replace
from typing import Annotated

from notchfad_report.equations.definition import equation, outcome
from notchfad_report.equations.expression import Expr, minimum
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import ANY_UNIT, Symbol, symbol_of
from notchfad_report.mechanics.geometries.embedded_plate import Height
from notchfad_report.mechanics.geometries.shared import recategorisation
from notchfad_report.mechanics.glossary import Depth, Length
from notchfad_report.mechanics.growth import fatigue_laws, sustained
from notchfad_report.mechanics.growth.spectra import PassCount
from notchfad_report.mechanics.sources import OWN

API_510 = Source("api_510", "American Petroleum Institute", "", "API 510", "implementations")

YEARS = "year"

Period = Annotated[Expr, Symbol("pass_period", "t_p", YEARS)]
RequiredYears = Annotated[Expr, Symbol("required_years", "t_req", YEARS)]
RequiredCycles = Annotated[Expr, Symbol("required_cycles", "N_req")]
Cycles = Annotated[Expr, Symbol("life_in_cycles", "N_L", "", "non_negative")]
Years = Annotated[Expr, Symbol("life_in_years", "t_L", YEARS, "non_negative")]
CyclesToInspect = Annotated[Expr, Symbol("cycles_to_inspection", "N_ins", "", "non_negative")]
YearsToInspect = Annotated[Expr, Symbol("years_to_inspection", "t_ins", YEARS, "non_negative")]
AnyLife = Annotated[Expr, Symbol("life_in_cycles", "N_L", ANY_UNIT, "non_negative")]
Total = Annotated[Expr, Symbol("total_growth_per_cycle", "v_tot", "mm/cycle", "non_negative")]
Size = Annotated[Expr, Symbol("depth", "a", "mm", "non_negative")]
LastDepth = Annotated[Expr, Symbol("depth_to_stop_at", "a_lim", "mm")]
LastLength = Annotated[Expr, Symbol("length_to_stop_at", "ℓ_lim", "mm")]

BREAKTHROUGH = 0.95
"""The share of the wall at which a surface flaw counts as through it."""
BREAK_OUT = 0.25
"""The ligament at which a buried flaw counts as open to the surface, over its half-height."""

GROWN = {
    name: outcome(f"grown.{name}", OWN, size)
    for name, size in {"depth": Depth, "length": Length, "height": Height}.items()
}
sharp_root = recategorisation.sharp_root.restated("grown.root_radius", OWN)
integrated_cycles = outcome("life.cycles", OWN, Cycles)
integrated_years = outcome("life.years", OWN, Years)
cycles_in_turn = outcome("life.in_turn", OWN, Cycles)


@equation("life.with_time", sustained.XLPR)
def with_time(
    fatigue: fatigue_laws.Rate, yearly: sustained.Rate, period: Period, count: PassCount
) -> Total:
    return fatigue + yearly * period / count


@equation("life.to_years", OWN)
def in_years(cycles: Cycles, count: PassCount, period: Period) -> Years:
    return cycles / count * period


@equation("life.required_cycles", OWN)
def required_cycles(years: RequiredYears, period: Period, count: PassCount) -> RequiredCycles:
    return years / period * count


RowAdvance = Annotated[Expr, Symbol("growth_between_rows", "Δa_r", "mm", "non_negative")]
RowLife = Annotated[Expr, replace(symbol_of(Cycles), key="life_between_rows", notation="ΔN")]


@equation("life.between_rows", OWN)
def between_rows(advance: RowAdvance, first: Total, last: Total) -> RowLife:
    """The trapezoidal rule, by which a checker repeats the integral."""
    return advance * (1 / first + 1 / last) / 2


@equation("life.inspection", API_510)
def half_of(life: AnyLife) -> CyclesToInspect:
    return life / 2


@equation("life.cautious_inspection", OWN)
def half_or_sooner(life: AnyLife, cautious: AnyLife) -> CyclesToInspect:
    return minimum(life / 2, 2 * cautious / 3)


half_of_the_years = half_of.restated("life.inspection_years", API_510, YearsToInspect).taking(
    life=Years
)
half_of_the_years_or_sooner = half_or_sooner.restated(
    "life.cautious_inspection_years", OWN, YearsToInspect
).taking(life=Years, cautious=Years)
inspection_in_years = in_years.restated("life.inspection_to_years", OWN, YearsToInspect).taking(
    cycles=CyclesToInspect
)
