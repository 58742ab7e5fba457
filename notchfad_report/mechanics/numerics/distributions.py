"""Distributions given by their mean and standard deviation, and the confidence in a proportion."""

import math
from typing import Any, Literal

import numpy as np

from notchfad_report.equations.expression import Floats, Numeric

Distribution = Literal["normal", "lognormal", "weibull"]

CONFIDENCE = 0.95
LARGEST_VARIATION = 2.0


def quantiles(
    distribution: Distribution, mean: Numeric, deviation: Numeric, chances: Floats
) -> Any:
    """Works from uniform numbers, whose stream NumPy keeps the same from version to version."""
    from scipy.special import ndtri  # Slow to import.

    if distribution == "normal":
        return mean + deviation * ndtri(chances)
    variation = float(deviation / mean)
    if distribution == "lognormal":
        spread = math.sqrt(math.log1p(variation**2))
        return mean * np.exp(spread * ndtri(chances) - spread**2 / 2)
    shape = _weibull_shape(variation)
    return mean / math.gamma(1 + 1 / shape) * (-np.log1p(-chances)) ** (1 / shape)


def _weibull_shape(variation: float) -> float:
    from scipy.optimize import brentq

    def excess(inverse: float) -> float:
        return (
            math.lgamma(1 + 2 * inverse) - 2 * math.lgamma(1 + inverse) - math.log1p(variation**2)
        )

    return 1 / max(brentq(excess, 0, 10), 1e-12)


def interval(failures: int, samples: int) -> tuple[float, float]:
    """Clopper and Pearson's. With no failure, all of the doubt goes to the upper bound."""
    from scipy.special import betaincinv

    if failures == 0:
        return 0.0, 1 - (1 - CONFIDENCE) ** (1 / samples)
    tail = (1 - CONFIDENCE) / 2
    high = betaincinv(failures + 1, samples - failures, 1 - tail) if failures < samples else 1.0
    return float(betaincinv(failures, samples - failures + 1, tail)), float(high)
