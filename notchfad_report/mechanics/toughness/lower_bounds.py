"""From toughness data to the two values that the tiers use: the mean and the lower bound."""

import statistics
from collections.abc import Sequence
from typing import Annotated, NamedTuple

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation, procedure
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, number, remark
from notchfad_report.mechanics.glossary import (
    LowerToughness,
    MeanToughness,
    TestResult,
    Toughness,
    ToughnessDeviation,
)
from notchfad_report.mechanics.sources import BS_7910, NON_METALS, NOTCH_PROCEDURE, OWN

ResultCount = Annotated[Expr, Symbol("result_count", "n_K")]
SpecimenThickness = Annotated[Expr, Symbol("specimen_thickness", "B_ens", "mm")]
TestTemperature = Annotated[Expr, Symbol("test_temperature", "T_K", "°C", "any")]

# The method's lower bound on the mean, and the scatter that it was derived from.
SCATTER_ALLOWANCE = 0.73
ALLOWED_SCATTER = 0.1616
FEWEST_RESULTS = 3
MOST_FOR_MINIMUM_OF_THREE = 15


class Toughnesses(NamedTuple):
    lower: Value
    mean: Value
    deviation: Value | None = None
    is_cautious: bool = False
    """Then tier 3 takes its 0.73 of the mean only where that is under the lower bound."""


@procedure("toughness.sample_mean", NON_METALS, gives=MeanToughness)
def sample_mean(*results: float) -> float:
    return statistics.fmean(results)


@procedure("toughness.sample_deviation", NON_METALS, gives=ToughnessDeviation)
def sample_deviation(*results: float) -> float:
    return statistics.stdev(results)


@equation("toughness.lower_bound", NON_METALS.eq("12"))
def lower_bound(mean: MeanToughness, deviation: ToughnessDeviation) -> LowerToughness:
    """The value that 95 % of a normal population exceeds."""
    return mean - 1.645 * deviation


@equation("toughness.assumed_lower_bound", NOTCH_PROCEDURE.eq("12"))
def assumed_lower_bound(mean: MeanToughness) -> LowerToughness:
    """The source's envelope at zero radius, for a mean that comes with no scatter."""
    return SCATTER_ALLOWANCE * mean


@condition("high_scatter", "note")
def scatter_is_covered(deviation: ToughnessDeviation, mean: MeanToughness) -> Expr:
    return deviation / mean <= ALLOWED_SCATTER


@procedure("toughness.minimum_of_three", BS_7910, gives=Toughness)
def minimum_of_three(*results: float) -> float:
    """The lowest of 3 to 5 results, the second lowest of 6 to 10, the third lowest of 11 to 15."""
    return sorted(results)[(len(results) - 1) // 5]


@condition("three_results_too_low", "reservation")
def lowest_is_near_the_mean(result: TestResult, mean: MeanToughness) -> Expr:
    return result / mean >= 0.7


@condition("three_results_too_high", "reservation")
def highest_is_near_the_mean(result: TestResult, mean: MeanToughness) -> Expr:
    return result / mean <= 1.4


def from_minimum_of_three(results: Sequence[Value]) -> Toughnesses:
    if len(results) == FEWEST_RESULTS:
        mean = sample_mean(*results)
        lowest_is_near_the_mean(min(results, key=number), mean)
        highest_is_near_the_mean(max(results, key=number), mean)
    characteristic = minimum_of_three(*results)
    return Toughnesses(characteristic, characteristic)


def from_statistics(mean: Value, deviation: Value | None) -> Toughnesses:
    if deviation is None:
        remark("scatter_assumed", "reservation")
        return Toughnesses(assumed_lower_bound(mean), mean)
    return Toughnesses(lower_bound(mean, deviation), mean, deviation)


@procedure("toughness.count", OWN, gives=ResultCount)
def count_of(*results: float) -> int:
    return len(results)


def check_count(count: int) -> None:
    enough = count >= FEWEST_RESULTS
    remark("few_results", "reservation", passed=enough, value=count, limit=FEWEST_RESULTS)


def from_results(results: Sequence[Value]) -> Toughnesses:
    check_count(count := len(results))
    return from_statistics(sample_mean(*results), sample_deviation(*results) if count > 1 else None)
