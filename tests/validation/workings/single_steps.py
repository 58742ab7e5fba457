"""Single steps of the failure lines, toughness, welds and growth. Lengths are in mm."""

from math import exp, pi, sqrt
from operator import add, mul, truediv
from statistics import fmean

import numpy as np
from scipy import stats
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.validation.workings.campaigns import line_factor, point_factor
from tests.validation.workings.flaw_factors import elliptic_integral
from tests.validation.workings.lines_and_notches import between, k_of
from tests.validation.workings.wall_stresses import PEAKED, PLANE_STRAIN

NEWTON_MM = 1000**-0.5
# BS 7910's two stages by environment and R, for N/mm^1.5: m, the mean A, and A at two deviations.
# The program has the same table, so this checks its copy and its look-up.
STAGES = {
    ("air", "high"): ((5.10, 4.80e-18, 2.10e-17), (2.88, 5.86e-13, 1.29e-12)),
    ("free_corrosion", "low"): ((3.42, 3.0e-14, 8.55e-14), (1.30, 1.27e-7, 1.93e-7)),
}


def before_plateau(lr):
    return 1 / sqrt(1 + lr**2 / 2)


def option1(lr, mu):
    return before_plateau(lr) * (0.3 + 0.7 * exp(-mu * lr**6))


def mu_of(modulus, strength):
    return min(0.001 * modulus / strength, 0.6)


def option2(lr, strain_ratio):
    return 1 / sqrt(strain_ratio + lr**2 / (2 * strain_ratio))


def ramberg_osgood(strength, modulus, lr, alpha, n):
    return strength / modulus * (lr + alpha * lr**n)


def resized(k, front, other):
    """The weakest link: (K − 20)⁴ times the front's length is the same for both."""
    return 20 + ((k - 20) ** 4 * front / other) ** 0.25


def master_curve(floor, rise):
    return lambda t, t0, front: resized(floor + rise * exp(0.019 * (t - t0)), 25, front)


def capacity(modulus, b, strength):
    """J may reach b·σy/30."""
    return sqrt(modulus * (b / 1000 * strength / 30))


def paris(k, threshold, c, m):
    return c * k**m if k >= threshold else 0


def two_stage(k, threshold, c1, m1, c2, m2):
    return min(paris(k, threshold, c1, m1), paris(k, threshold, c2, m2))


def straightening(span, t, stress, modulus):
    """The beam-column's l·√(N/EI), for half the span."""
    return span / 2 * sqrt(stress * t / (modulus * t**3 / 12))


def von_mises(pressure, axial):
    """Each ratio as a stress: a closed tube's hoop stress brings half as much along its axis."""
    hoop = pressure * 2 / sqrt(3)
    along = hoop / 2 + axial
    return sqrt(hoop**2 - hoop * along + along**2)


def profile_moments(a=7):
    def moment(power, depth_at, kinks):
        return quad(lambda u: np.interp(depth_at(u), *PEAKED) * u**power, 0, 1, points=kinks)[0]

    rows = np.array([2, 5]) / a
    ends = {
        "tip.{}@A": (lambda u: a * (1 - u**2), np.sqrt(1 - rows)),
        "surface.{}@C": (lambda u: a * u**2, np.sqrt(rows)),
    }
    return {
        f"steps.profile_{name.format(power)}": moment(power, *end)
        for name, end in ends.items()
        for power in range(4)
    }


def reserves(mean=90, deviation=9, count=5):
    def reserve(toughness):
        mu = mu_of(207000, 400)
        return brentq(lambda f: option1(f * 150 / 400, mu) - f * 40 / toughness, 0, 400 / 150)

    cautious = mean - stats.t.ppf(0.95, count - 1) * deviation * sqrt(1 + 1 / count)
    return {
        "steps.reserve.search@": reserve(mean - 1.645 * deviation),
        "steps.reserve.cautious@‡": reserve(cautious),
    }


def of_a_stage(column):
    return lambda environment, ratio, stage: STAGES[environment, ratio][stage][column]


def blocks_in_two_stages(a=5):
    blocks = {120: 10, 30: 100, 10: 400}
    law = [constant for m, _, upper in STAGES["air", "high"] for constant in (upper, m)]
    rates = [two_stage(k_of(stress, a) / NEWTON_MM, 63, *law) for stress in blocks]
    return {
        "steps.spectrum.pass@": sum(blocks.values()),
        "steps.spectrum.mean_rate@": fmean(rates, list(blocks.values())),
    }


def one_censored_specimen():
    results, limit = (
        (62, 78, 85, 101, 112, 135, 140, 260),
        capacity(207e3 / PLANE_STRAIN, 12.7, 500),
    )
    return {
        "steps.calibration.mean@": fmean(results),
        "steps.t0.count@": sum(k <= limit for k in results),
    }


# These have no outside source, and only restate the program's own rules.
RESTATED = {
    "cautious.capacity": min,
    "charpy.energy_in_service": lambda energy, t, tested: energy,
    "margin.load": lambda load, reserve, required: load * reserve / required,
    "ratio.lr_combined": lambda force, limit, moment, hinge: force / limit + moment / hinge,
    "toe.surface": lambda a, t: min(a, 0.15) / t,
    "weights.held_aspect": lambda r: min(r, 1),
}

EQUATIONS = {
    "charpy.upper_shelf_j": lambda energy: 0.53 * energy**1.28 * 0.2 ** (0.133 * energy**0.256),
    "constraint.alpha_m": lambda alpha, m, beta, lr: 1 + alpha * max(-beta * lr, 0) ** m,
    "constraint.kr.general": truediv,
    "constraint.kr_shifted.general": truediv,
    "constraint.notch_toughness": mul,
    "constraint.shifted_notch_toughness": mul,
    "constraint.t_stress": lambda beta, lr, strength: beta * (lr * strength),
    "constraint.total_factor": mul,
    "epri.plane_strain_modulus": lambda modulus: modulus / PLANE_STRAIN,
    "growth.paris": paris,
    "growth.range": lambda k: k,
    # BS 7910's constants, of which this checks the program's copies.
    "growth.simple_exponent": lambda: 3,
    "growth.simple_in_air": lambda: 5.21e-13,
    "growth.two_stage": two_stage,
    "growth_constant.exponent": of_a_stage(0),
    "growth_constant.mean": of_a_stage(1),
    "growth_constant.upper": of_a_stage(2),
    # Option 2 at the far end of the plateau.
    "line.after_plateau": lambda length: option2(1, length),
    "line.before_plateau": before_plateau,
    "line.cut_off": lambda strength, tensile: fmean((strength, tensile)) / strength,
    "line.hardening": lambda strength, tensile: 0.3 * (1 - strength / tensile),
    "line.mu": mu_of,
    "line.option1": option1,
    "line.option1_at_yield": lambda mu: option1(1, mu),
    "line.option1_beyond_yield": lambda at_yield, lr, n: at_yield * lr ** ((n - 1) / (2 * n)),
    "line.ramberg_osgood": ramberg_osgood,
    "line.strain_ratio": lambda modulus, strain, stress: strain / (stress / modulus),
    "line.stress": mul,
    "master_curve.lower": master_curve(25.2, 36.6),
    "master_curve.median": master_curve(30, 70),
    "misalignment.straightening": straightening,
    "misalignment.stress": mul,
    "misalignment.total": add,
    "notch.envelope": lambda mean, rho, distance: 0.73 * mean * sqrt(1 + rho / (20 * distance)),
    "notch.factor": truediv,
    "notch.finite_blunt": lambda rho, distance: sqrt(rho / distance) / 2.24,
    "notch.finite_sharp": lambda rho, distance: (1 - rho / (20.08 * distance)) ** -0.5,
    "notch.line_method": lambda k, rho, distance: k * line_factor(rho, distance),
    # The stress is averaged over the effective distance, as the Line Method's is over 2L.
    "notch.mean_stress": lambda rho, effective: line_factor(rho, effective / 2),
    "notch.point_method": point_factor,
    "ratio.kr": truediv,
    "ratio.lr_from_stress": truediv,
    "ratio.scaled_k": mul,
    "ratio.scaled_lr": mul,
    "secondary.effective_depth": lambda a, k, strength: a + 1000 * (k / strength) ** 2 / (2 * pi),
    "secondary.share": lambda secondary, lr, primary: secondary / (primary / lr),
    "secondary.total": add,
    "sound.pipe": von_mises,
    "specimen.safety_factor": lambda reserve, broke_at=25e3: broke_at / (reserve * broke_at),
    "state.interpolated_load": lambda strain, stress, w: between(w, 0, 1, strain, stress),
    "state.plane_strain_limit": lambda strength, t: strength * sqrt(t / 1000 / 2.5),
    "state.plane_stress_limit": lambda strength, t: strength * sqrt(pi * t / 1000),
    "state.plane_stress_share": lambda k, strain, stress: between(k, strain, stress, 0, 1),
    "t0.capacity": capacity,
    "t0.sample_factor": lambda k: 18 if k >= 83 else 18.8 if k >= 66 else 20.1,
    "t0.size_adjustment": resized,
    "toe.attachment_ratio": truediv,
    "toe.bending_factor": mul,
    "toe.deepest": truediv,
    "toe.shape_factor": mul,
    "toughness.count": lambda *results: len(results),
    "toughness.lower_bound": lambda mean, deviation: mean - 1.645 * deviation,
    # Wang and Lambert's second stress is 1 − x/a, and their factors are for K/(σ·√(πa/Q)).
    "weights.linear": lambda correction, whole, falling, r: (
        correction * (whole - falling) / elliptic_integral(r)
    ),
    "weights.uniform": lambda correction, whole, r: correction * whole / elliptic_integral(r),
    **RESTATED,
}

CASES = {
    "moments-of-a-profile": profile_moments,
    "reserve-from-five-tests": reserves,
    "blocks-in-two-stages": blocks_in_two_stages,
    "one-censored-specimen": one_censored_specimen,
}
