"""Cautious values, estimates of toughness, screens, and the probability of failure."""

import math

from scipy import stats
from scipy.integrate import quad
from scipy.optimize import brentq


def notch_factor(rho, distance, m=4):
    return math.sqrt(1 + rho / distance / m)


def line_distance(rho, factor):
    return brentq(lambda distance: notch_factor(rho, distance) - factor, 1e-6, 100, xtol=1e-14)


def equally_likely(weibull, length, other, chance):
    """The K at which a front, as a chain of links, has this chance of cleaving."""
    return brentq(lambda k: 1 - weibull.sf(k) ** (other / length) - chance, 20, 1000)


def weakest_link(k, specimen, section):
    """A section thinner than the specimen gets no credit."""
    weibull = stats.weibull_min(4, loc=20, scale=100)
    return min(k, equally_likely(weibull, specimen, section, weibull.cdf(k)))


def on_master_curve(t, t0, front, chance):
    """For a reference thickness of 25 mm, as in BS 7910."""
    weibull = stats.weibull_min(4, loc=20, scale=11 + 77 * math.exp(0.019 * (t - t0)))
    return equally_likely(weibull, 25, front, chance)


def ring_stress(reserve, moment, radius, t):
    inertia = quad(lambda angle: (radius * math.sin(angle)) ** 2 * t * radius, 0, math.tau)[0]
    return reserve * moment * radius / inertia


def buckling(modulus, radius, t):
    """The classical coefficient is quoted to three digits. The fifth is the program's own."""
    return round((3 * (1 - 0.3**2)) ** -0.5, 3) * modulus * t / radius / 5


def upper_bound(failures, samples, tail):
    return brentq(lambda p: stats.binom.cdf(failures, samples, p) - tail, 0, 1)


def scattered_toughness():
    """The exact expectation. The count's own deviation is 0.18 % of it."""
    lr, samples = 300 / 500, 100_000
    line = 1 / math.sqrt(1 + lr**2 / 2)  # Option 0.
    failures = samples * stats.norm(60, 6).cdf(59 / line)
    return {
        "steps.probability.failures": failures,
        "steps.probability.upper_bound": upper_bound(round(failures), samples, 0.025),
    }


# These only restate the program's own rules, as the pages under docs/ give them.
OWN_RULES = {
    "cautious.any_thickness": lambda k: min(k, 20),
    "cautious.brittle_part": min,
    "cautious.distance": max,
    "cautious.envelope_base": lambda mean, lower: min(0.73 * mean, lower),
    "cautious.lowest": min,
    "cautious.mean_capacity": min,
    "cautious.no_radius": lambda: 0,
    "cautious.outlier": lambda k, share: share * k + (1 - share) * 20,
    "cautious.secondary": lambda error, k: k * error,
    "cautious.section_size": lambda depth, ligament: depth + ligament,
    "cautious.stress_intensity": lambda error, k: k * error,
    "cautious.t0": lambda t0, deviation: t0 + 1.645 * deviation,
    "cautious.tested_radius": min,
    "charpy.section": max,
    "probability.assumed_deviation": lambda mean: 0.1616 * mean,
}
EQUATIONS = OWN_RULES | {
    "asme.cap": lambda k: min(k, 110),
    "cautious.envelope": lambda base, rho, distance: base * notch_factor(rho, distance, 20),
    "cautious.fitted_distance": lambda m, distance: line_distance(1, notch_factor(1, distance, m)),
    "cautious.front": weakest_link,
    "cautious.mean_front": weakest_link,
    "cautious.mean_weakest_link": weakest_link,
    "cautious.measured_distance": line_distance,
    "charpy.at_full_size": lambda tested, shift: tested + shift,
    "charpy.energy_at_t27": lambda: 27,
    "charpy.energy_at_t40": lambda: 40,
    "charpy.t0_from_40j": lambda t40: t40 - 24,
    "probability.envelope": lambda k, rho, distance: k * notch_factor(rho, distance, 20),
    "probability.estimate": lambda failures, samples: failures / samples,
    "probability.master_curve": on_master_curve,
    "screen.buckling": buckling,
    "screen.compression": ring_stress,
    "screen.plastic_strain": lambda alpha, strength, modulus: alpha * (strength / modulus),
    "screen.ratio": lambda top, bottom: top / bottom,
    "toughness.assumed_lower_bound": lambda mean: 0.73 * mean,
}
CASES = {
    # Restates the table of plausible values in docs/method.md.
    "capacity-with-no-modulus": lambda: {"steps.screen.least_modulus@‡": 120e3},
    "probability-exact": scattered_toughness,
    "probability-no-failure": lambda: {"steps.probability.upper_bound": upper_bound(0, 1000, 0.05)},
}
