"""From toughness data to the two values that the tiers use: the mean and the lower bound."""

import statistics
from collections.abc import Sequence
from typing import NamedTuple

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation, procedure
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.trace import Value, remark
from notchfad_report.mechanics.glossary import (
    LowerToughness,
    MeanToughness,
    ToughnessDeviation,
)
from notchfad_report.mechanics.sources import NON_METALS, NOTCH_PROCEDURE

# The method's lower bound on the mean, and the scatter that it was derived from.
SCATTER_ALLOWANCE = 0.73
ALLOWED_SCATTER = 0.1616
FEWEST_RESULTS = 3


class ToughnessPair(NamedTuple):
    lower: Value
    mean: Value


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


def from_statistics(mean: Value, deviation: Value | None) -> ToughnessPair:
    if deviation is None:
        remark("scatter_assumed", "reservation")
        return ToughnessPair(assumed_lower_bound(mean), mean)
    scatter_is_covered(deviation, mean)
    return ToughnessPair(lower_bound(mean, deviation), mean)


def from_results(results: Sequence[Value]) -> ToughnessPair:
    count = len(results)
    enough = count >= FEWEST_RESULTS
    remark("few_results", "reservation", passed=enough, value=count, limit=FEWEST_RESULTS)
    return from_statistics(sample_mean(*results), sample_deviation(*results) if count > 1 else None)
