"""Fitting the critical distance to notched tests, with its uncertainty."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation, outcome, procedure
from notchfad_report.equations.expression import PI, Expr, Floats, constant, mm_to_m, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Columns, number
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    CriticalDistance,
    InherentStrength,
    MeanToughness,
    NotchToughness,
    RootRadius,
    TestResult,
    ToughnessDeviation,
)
from notchfad_report.mechanics.notch import notch_models, u_notch
from notchfad_report.mechanics.notch.notch_models import THEORETICAL_M, FittedM
from notchfad_report.mechanics.sources import NON_METALS, NOTCH_MASTER_CURVE, NOTCH_PROCEDURE, OWN

Shortest = Annotated[Expr, Symbol("distance_low", "L_inf", "mm")]
Longest = Annotated[Expr, Symbol("distance_high", "L_sup", "mm")]
LineDistance = Annotated[Expr, Symbol("line_distance", "L_LM", "mm")]
EnvelopeDistance = Annotated[Expr, Symbol("envelope_distance", "L_env", "mm")]
EnvelopeM = Annotated[Expr, Symbol("envelope_m", "M_env")]
MeanDistance = Annotated[Expr, Symbol("mean_distance", "L_m", "mm")]
CountAtRadius = Annotated[Expr, Symbol("count_at_radius", "n_r")]
MeanAtRadius = Annotated[Expr, Symbol("mean_at_radius", "K_m,ρ", MPA_SQRT_M)]

CONFIDENCE = 0.95
# From no effect worth the name to a factor of some 150, as ρ/L at the largest radius.
_BLUNTNESS = np.geomspace(1e-3, 1e5, 161)


@procedure("calibration.mean", NON_METALS, gives=MeanToughness)
def mean_of(results: Any, count: float) -> float:
    return float(np.mean(results))


@procedure("calibration.deviation", NON_METALS, gives=ToughnessDeviation)
def deviation_of(results: Any, count: float) -> float:
    return float(np.std(results, ddof=1))


@dataclass(frozen=True)
class DistanceFit:
    """Least squares on the apparent toughness, through the cracked specimens' mean."""

    method: str
    radii: Floats
    results: Floats
    cracked: Floats

    def _factor(self, distance: float) -> Any:
        if self.method == "point":
            return number(notch_models.point_method(self.radii, distance))
        return number(u_notch.line_method(1.0, self.radii, distance))

    def _residuals(self, distance: float) -> Any:
        return self.results - np.mean(self.cracked) * self._factor(distance)

    @cached_property
    def distance(self) -> float | None:
        """None where the notched specimens are no tougher than the cracked ones."""
        from scipy.optimize import minimize_scalar  # Slow to import.

        def squares(log_distance: float) -> float:
            return float(np.sum(self._residuals(math.exp(log_distance)) ** 2))

        grid = np.log(np.max(self.radii) / _BLUNTNESS)
        best = int(np.argmin([squares(point) for point in grid]))
        if best in (0, len(grid) - 1) or np.mean(self.results) <= np.mean(self.cracked):
            return None
        bounds = grid[best + 1], grid[best - 1]
        found = minimize_scalar(squares, bounds=bounds, method="bounded", options={"xatol": 1e-10})
        return math.exp(found.x)

    def working(self) -> Columns:
        """The fit at each radius. Least squares on the results is the same on these means."""
        radii, which, counts = np.unique(self.radii, return_inverse=True, return_counts=True)
        means = np.bincount(which, self.results) / counts
        assert self.distance
        fitted = np.mean(self.cracked) * replace(self, radii=radii)._factor(self.distance)
        return [
            (RootRadius, radii),
            (CountAtRadius, counts),
            (MeanAtRadius, means),
            (NotchToughness, fitted),
        ]

    @cached_property
    def interval(self) -> tuple[float, float] | None:
        """Bounds on L, the upper of which may be infinite; None with too few results to tell.

        They are found for 1/L, which is zero with no notch effect. The variance is a sandwich
        estimate, since scatter grows with toughness, plus the cracked mean's own share.
        """
        from scipy.special import stdtrit

        count, cracked = len(self.results), len(self.cracked)
        if self.distance is None or count < 2 or cracked < 2:
            return None
        inverse, mean = 1 / self.distance, np.mean(self.cracked)
        ahead, behind = (self._factor(1 / (inverse * (1 + step))) for step in (1e-6, -1e-6))
        slopes = mean * (ahead - behind) / (2e-6 * inverse)
        information = np.sum(slopes**2)
        residuals = self._residuals(self.distance) / (1 - slopes**2 / information) ** 0.5
        from_notched = np.sum((slopes * residuals) ** 2) / information**2
        leverage = np.sum(slopes * self._factor(self.distance)) / information
        from_cracked = leverage**2 * np.var(self.cracked, ddof=1) / cracked
        variance = from_notched + from_cracked
        # Welch and Satterthwaite's degrees of freedom.
        spread = from_notched**2 / (count - 1) + from_cracked**2 / (cracked - 1)
        reach = stdtrit(variance**2 / spread, (1 + CONFIDENCE) / 2) * variance**0.5 if spread else 0
        return 1 / (inverse + reach), 1 / (inverse - reach) if inverse > reach else math.inf


fitted_by_line = outcome("calibration.line", NOTCH_PROCEDURE.eq("8"), CriticalDistance)
fitted_by_point = outcome("calibration.point", NOTCH_PROCEDURE.eq("7"), CriticalDistance)
line_fit_for_m = outcome("calibration.line_for_m", NOTCH_PROCEDURE.eq("8"), LineDistance)
shortest = outcome("calibration.low", OWN, Shortest)
longest = outcome("calibration.high", OWN, Longest)
largest_of_each = outcome("calibration.envelope", NOTCH_MASTER_CURVE, EnvelopeDistance)
mean_distance = outcome("calibration.mean_distance", NOTCH_MASTER_CURVE, MeanDistance)
POLYNOMIAL = {
    name: outcome(f"calibration.{name}", NOTCH_MASTER_CURVE, gives)
    for name, gives in (("c0", u_notch.Constant), ("c1", u_notch.Slope), ("c2", u_notch.Curvature))
}


@equation("calibration.own_distance", NOTCH_PROCEDURE.eq("8"))
def distance_through(rho: RootRadius, result: TestResult, mean: MeanToughness) -> CriticalDistance:
    """The L with which the Line Method passes through one result."""
    return rho / (THEORETICAL_M * ((result / mean) ** 2 - 1))


@equation("calibration.supported_distance", OWN)
def distance_to_reach(
    rho: RootRadius, result: TestResult, base: MeanToughness, m: FittedM
) -> CriticalDistance:
    """The L with which a tier, from its toughness at zero radius, passes through one result."""
    return rho / (m * ((result / base) ** 2 - 1))


@equation("calibration.inherent_strength", NOTCH_PROCEDURE.eq("3"))
def inherent_strength(mean: MeanToughness, distance: CriticalDistance) -> InherentStrength:
    return mean / sqrt(PI * mm_to_m(distance))


@equation("calibration.fitted_m", NOTCH_PROCEDURE.eq("11"))
def fitted_m(fitted: LineDistance, distance: CriticalDistance) -> FittedM:
    """The tests fix only the product M·L."""
    return THEORETICAL_M * fitted / distance


@equation("calibration.theoretical_m", NOTCH_PROCEDURE.eq("8"))
def theoretical_m() -> FittedM:
    """Where L is itself the Line Method's fit, nothing is left for M to take up."""
    return constant(THEORETICAL_M)


envelope_m = fitted_m.restated(
    "calibration.envelope_m", NOTCH_PROCEDURE.eq("11"), EnvelopeM
).taking(fitted=EnvelopeDistance)


@condition("distance_poorly_determined", "reservation")
def is_well_determined(high: Longest, low: Shortest) -> Expr:
    """A factor of 4 in L is a factor of 2 in a blunt notch's toughness."""
    return high / low <= 4
