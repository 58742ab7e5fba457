"""The fits to a campaign's specimens, and what an assessment borrows from them."""

from statistics import fmean, stdev

import numpy as np
from scipy import stats
from scipy.integrate import quad
from scipy.optimize import brentq, curve_fit, minimize_scalar

# Invented results, in MPa√m: by temperature in °C, then by root radius in mm.
STEEL = {
    -120: {0: (58, 66, 71, 77), 0.25: (139, 158), 1: (262, 291)},
    -100: {0: (74, 83, 90, 101), 0.25: (151, 170), 1: (280, 304)},
    -80: {0: (98, 109, 121, 132), 0.25: (188, 207), 1.5: (395, 431)},
}
THICKNESS, LIGAMENT = 15, 14
PMMA = {0: (1.92, 2.05, 2.13, 2.21), 0.5: (3.05, 3.38), 1.5: (4.71, 5.12), 2.5: (6.02, 6.55)}
PMMA_DISTANCE = 0.08
WELD = (31, 58, 66, 74, 83, 120, 135, 150, 165, 180)
WELD_TEMPERATURE, WELD_THICKNESS = -60, 20


def root_stress(r, rho):
    """Creager and Paris's field, times √π and for a unit K."""
    return 2 * (r + rho) / (2 * r + rho) ** 1.5


# Failure comes when the stress at L/2, or its mean over 2L, reaches K_mat/√(πL).
def point_factor(rho, distance):
    return 1 / (distance**0.5 * root_stress(distance / 2, rho))


def line_factor(rho, distance):
    mean = quad(root_stress, 0, 2 * distance, args=(rho,))[0] / (2 * distance)
    return 1 / (distance**0.5 * mean)


def distance_through(rho, result, base, m=4):
    """Another M is the Line Method with L in proportion."""
    return 4 / m * brentq(lambda size: base * line_factor(rho, size) - result, 1e-4, 10, xtol=1e-14)


def notched(group):
    return [(rho, k) for rho, results in group.items() if rho for k in results]


def fitted(group, factor=line_factor):
    def model(radii, distance):
        return [fmean(group[0]) * factor(rho, distance) for rho in radii]

    radii, results = zip(*notched(group), strict=True)
    return curve_fit(model, radii, results, p0=[0.02], xtol=1e-13, ftol=1e-13)[0][0]


def interval(group):
    """The program's own rule restated, with the Line Method's exact derivative in 1/L."""
    radii, results = np.array(notched(group)).T
    inverse, mean = 1 / fitted(group), fmean(group[0])
    factors = np.sqrt(1 + radii * inverse / 4)
    design = (mean * radii / (8 * factors))[:, None]
    (influence,) = np.linalg.pinv(design)
    leverages = design[:, 0] * influence
    variances = (
        np.sum(influence**2 * (results - mean * factors) ** 2 / (1 - leverages)),
        (influence @ factors * stats.sem(group[0])) ** 2,
    )
    counts = len(results), len(group[0])
    freedom = sum(variances) ** 2 / sum(
        v**2 / (n - 1) for v, n in zip(variances, counts, strict=True)
    )
    low, high = stats.t.interval(0.95, freedom, inverse, sum(variances) ** 0.5)
    return 1 / high, 1 / low


def envelope(group):
    return max(distance_through(rho, k, fmean(group[0])) for rho, k in notched(group))


def supported(group):
    """The shortest L with which neither tier 2 nor tier 3 exceeds a notched result."""
    mean = fmean(group[0])
    tiers = (mean - 1.645 * stdev(group[0]), 4), (0.73 * mean, 20)
    return max(distance_through(rho, k, *tier) for rho, k in notched(group) for tier in tiers)


def quadratic():
    """Three temperatures fix it exactly."""
    distances = [fitted(group) for group in STEEL.values()]
    return np.linalg.solve(np.vander(list(STEEL), increasing=True), distances)


def log_likelihood(uncensored, k, t, t0):
    weibull = stats.weibull_min(4, loc=20, scale=11 + 77 * np.exp(0.019 * (t - t0)))
    return np.where(uncensored, weibull.logpdf(k), weibull.logsf(k))


def likelihood_term(uncensored, k, t, t0):
    """The slope of the log-likelihood, without the constant that ASTM E1921 divides out."""
    ahead, behind = (log_likelihood(uncensored, k, t, t0 + step) for step in (1e-4, -1e-4))
    return float(ahead - behind) / 2e-4 / (4 * 77 * 0.019)


def most_likely(uncensored, k, t):
    def cost(t0):
        return -np.sum(log_likelihood(uncensored, k, t, t0))

    return minimize_scalar(cost, bounds=(-150, 50), options={"xatol": 1e-7}).x


def at_one_inch(results, thickness):
    return 20 + (np.array(results) - 20) * (thickness / 25.4) ** 0.25


def median(t, t0):
    return 30 + 70 * np.exp(0.019 * (t - t0))


def weight(t, t0):
    return 1 / (6 + (t - t0 < -14) + (t - t0 < -35))


def steel_t0():
    """No result is over its specimen's capacity of 273 MPa√m, or outside the window."""
    t, k = np.array([(t, k) for t, group in STEEL.items() for k in group[0]]).T
    return t, most_likely(True, at_one_inch(k, THICKNESS), t)


def three_temperatures():
    (temperatures, t0), coldest = steel_t0(), STEEL[-120]
    low, high = interval(coldest)
    return {
        "steps.calibration.low": low,
        "steps.calibration.high": high,
        "steps.calibration.mean_distance": fmean(map(fitted, STEEL.values())),
        **{f"steps.calibration.c{power}": c for power, c in enumerate(quadratic())},
        "steps.t0.weight_sum": sum(weight(t, t0) for t in temperatures.tolist()),
        "steps.t0.mean_median": fmean(median(temperatures, t0)),
    }


def point_method():
    return {
        "steps.specimen.cracked": len(PMMA[0]),
        "steps.specimen.notched": len(notched(PMMA)),
        "steps.calibration.deviation": stdev(PMMA[0]),
        "steps.calibration.point": fitted(PMMA, point_factor),
        "steps.calibration.line_for_m": fitted(PMMA),
        "steps.calibration.envelope": envelope(PMMA),
        "steps.calibration.fitted_m": m_with(fitted(PMMA), PMMA_DISTANCE),
        "steps.calibration.envelope_m": m_with(envelope(PMMA), PMMA_DISTANCE),
    }


def m_with(line_distance, distance, rho=1):
    """The M with which √(1 + ρ/(M·L)) is the Line Method's factor."""
    return rho / distance / (line_factor(rho, line_distance) ** 2 - 1)


def borrowed(**values):
    return {f"steps.borrowed.{name}": value for name, value in values.items()}


def borrowed_group():
    group = STEEL[-100]
    return borrowed(
        mean=fmean(group[0]),
        deviation=stdev(group[0]),
        count=len(group[0]),
        lowest=min(group[0] + STEEL[-80][0]),
        thickness=THICKNESS,
        ligament=LIGAMENT,
        temperature=-100,
        distance=fitted(group),
        longest_distance=interval(group)[1],
        supported_distance=supported(group),
    )


def borrowed_curves():
    temperatures, t0 = steel_t0()
    equivalent = fmean(median(temperatures, t0))
    beta = 18 if equivalent >= 83 else 18.8 if equivalent >= 66 else 20.1
    return borrowed(
        t0=t0,
        t0_uncertainty=(beta**2 / len(temperatures) + 4**2) ** 0.5,
        **{f"c{power}": c for power, c in enumerate(quadratic())},
        valid_from=min(STEEL),
        valid_to=max(STEEL),
        least_distance=min(map(fitted, STEEL.values())),
        largest_radius=min(map(max, STEEL.values())),
    )


def borrowed_inhomogeneous():
    k, t = at_one_inch(WELD, WELD_THICKNESS), WELD_TEMPERATURE
    found = [most_likely(True, k, t)]
    while len(found) == 1 or found[-1] - found[-2] >= 0.5:
        limit = median(t, found[-1])
        found.append(most_likely(k <= limit, np.minimum(k, limit), t))
    # The 5 % curve over its threshold, by eq. 15 of the paper on the Notch Master Curve.
    height = (5.2 + 36.6 * np.exp(0.019 * (t - found[0]))) * (25 / WELD_THICKNESS) ** 0.25
    return borrowed(t0=found[0], screened_t0=max(found), outlier_share=(min(WELD) - 20) / height)


EQUATIONS = {
    "calibration.own_distance": distance_through,
    "calibration.supported_distance": distance_through,
    "calibration.theoretical_m": lambda: m_with(0.05, 0.05),
    "t0.likelihood_term": likelihood_term,
    "t0.weight": weight,
}
CASES = {
    "fit-by-point-method": point_method,
    "fit-at-three-temperatures": three_temperatures,
    "borrowed-group": borrowed_group,
    "borrowed-curves": borrowed_curves,
    "borrowed-inhomogeneous": borrowed_inhomogeneous,
}
