"""The working behind some of `references.yaml`, from the literature and with no product code."""

from math import cos, log, pi, sin, sqrt, tan
from statistics import NormalDist, fmean, stdev

from scipy.optimize import brentq, curve_fit

GAMMA = 2 / sqrt(3)


def root_pi(millimetres):
    return sqrt(pi * millimetres / 1000)


def compact():
    x, b = 0.5, 25
    shape = (2 + x) * (0.886 + 4.64 * x - 13.32 * x**2 + 14.72 * x**3 - 5.6 * x**4) / (1 - x) ** 1.5
    eta = sqrt(4 + 4 + 2) - 3
    return {
        "steps.ct.stress_intensity": 0.02 * shape / (0.025 * sqrt(0.05)),
        "steps.ct.plane_strain_load": 1.455 * eta * 25 * b * 400,
        "tiers.0.lr": 20_000 / (1.455 * eta * 25 * b * 400),
    }


def shallow_bar():
    factor = 1.12 + 1.13 * 0.1 - 3.194 * 0.01
    return {
        "steps.ratio.lr": 20_000 / (GAMMA * factor * 15 * 27**2 * 400 / 120),
        "tiers.0.lr": (20_000 * 120 / 4) / (400 * 15 * 30**2 / 4),
    }


def sound_pipe():
    hoop, axial = 60 / (GAMMA * 400 * log(220 / 200)), 2e6 / (pi * (220**2 - 200**2) * 400)
    return {"tiers.0.lr": sqrt(hoop**2 + axial**2)}


def three_results():
    results = (109.2, 89.3, 102.7)
    # Student's distribution has a closed form for two degrees of freedom.
    mean, s, t = fmean(results), stdev(results), 0.9 / sqrt(2 * 0.95 * 0.05)
    bound = mean - t * s * sqrt(4 / 3)
    return {
        "steps.cautious.student@‡": t,
        "steps.cautious.prediction_bound@‡": bound,
        "steps.cautious.weakest_link@‡": 20 + (bound - 20) / sqrt(2),
    }


def edge_plate():
    x, u, b = 0.3, 0.15 * pi, 70
    tension = sqrt(tan(u) / u) * (0.752 + 2.02 * x + 0.37 * (1 - sin(u)) ** 3) / cos(u)
    bending = 1.12 - 1.39 * x + 7.32 * x**2 - 13.1 * x**3 + 14 * x**4
    force = (sqrt(1 + (30 / b) ** 2) - 30 / b) * 10 * b * 400
    return {
        "tiers.0.k_i": (tension * 50 + bending * 60) * root_pi(30),
        "tiers.0.lr": 50e3 / force + 1e6 / (1.072 * 10 * b**2 * 400 / 4),
    }


def double_edge():
    u = 0.1 * pi
    return {
        "tiers.0.k_i": sqrt(tan(u) / u) * (1 + 0.122 * cos(u) ** 4) * 100 * root_pi(10),
        "tiers.0.lr": 100e3 / (2 * (1 + 0.54 * 0.2) * 10 * 40 * 400),
    }


def residual_stress():
    interaction = 0.1 * 1**0.714 - 0.007 * 1**2 + 0.00003 * 1**5
    factor = brentq(lambda f: (1 + 0.18 * f * f) ** -0.5 - 0.3 * f - 0.5 - interaction, 0, 1.3)
    return {"steps.secondary.kr": 0.8 + interaction, "tiers.0.reserve_factor": factor}


def residual_alone():
    zone = 1000 * (85 / 400) ** 2 / (2 * pi)
    return {"steps.secondary.alone@s": 85 * sqrt(1 + zone / 20)}


def notch(factor):
    return {"tiers.3.toughness": 100 * (1 + 1.5 * 0.6 * 0.5) * factor}


def option2():
    ratio = 1 + 0.9**7
    return {"tiers.0.line": (ratio + 0.9**2 / (2 * ratio)) ** -0.5}


def results_and_strength():
    results = (72, 80, 85, 91, 77)
    mean, deviation = fmean(results), stdev(results)
    return {
        "steps.toughness.sample_mean": mean,
        "steps.toughness.sample_deviation": deviation,
        "steps.notch.critical_distance": 1000 * (mean / 4000) ** 2 / pi,
        "tiers.0.toughness": mean - 1.645 * deviation,
    }


def calibration():
    radii, results = (0.25, 0.25, 1, 1, 2, 2), (50, 58, 96, 104, 133, 150)
    (distance,), _ = curve_fit(lambda r, d: 26.5 * (1 + r / (4 * d)) ** 0.5, radii, results, [0.02])
    return {
        "steps.calibration.line": distance,
        "steps.calibration.inherent_strength": 26.5 / root_pi(distance),
    }


def margins():
    return {
        "tiers.0.critical_size.value": 2000 * (20 / 80) ** 2 / 1.02 / pi,
        "tiers.0.critical_load.value": brentq(
            lambda stress: stress * root_pi(2.5) / 20 - (1 + (stress / 400) ** 2 / 2) ** -0.5,
            1,
            400,
        ),
    }


def coldest():
    return {
        "tiers.0.critical_temperature.value": -50 + log((78 * sqrt(1.125) - 25.2) / 36.6) / 0.019
    }


def probability():
    return {"tiers.0.probability.estimate": NormalDist().cdf(-10 / sqrt(6**2 + 8**2))}


WORKINGS = {
    "compact": compact(),
    "shallow-bar": shallow_bar(),
    "sound-pipe": sound_pipe(),
    "thin-sheet": {"tiers.0.lr": 60_000 / (GAMMA * 3 * 30 * 400)},
    "three-results": three_results(),
    "thick-tube": {"tiers.0.k_i": 2.001 * 100 * root_pi(16)},
    "worse-surface": {"tiers.0.k_i": 3.527 * 780e3 / (2 * pi * 210 * 20) * root_pi(84 * pi)},
    "edge-plate": edge_plate(),
    "double-edge": double_edge(),
    "residual-stress": residual_stress(),
    "residual-alone": residual_alone(),
    "point-method": notch(5**1.5 / 9),
    "mean-stress": notch(sqrt(1 + 0.2 / (2 * 0.08))),
    "finite-sharp": notch((1 - 0.2 / (20.08 * 0.05)) ** -0.5),
    "finite-blunt": notch(sqrt(1.8 / 0.05) / 2.24),
    "option2": option2(),
    "results-and-strength": results_and_strength(),
    "calibration": calibration(),
    "margins": margins(),
    "coldest": coldest(),
    "probability": probability(),
}
