"""Laws of growth, spectra and lives."""

from collections import Counter
from functools import partial
from itertools import cycle
from math import cos, exp, log10, pi, sqrt

import numpy as np
from scipy.integrate import quad, solve_ivp

NEWTON_MM = 1000**-0.5
"""One N/mm^1.5, in MPa√m."""
STEEL_MODULUS = 207e3
GAS_CONSTANT = 8.314


def converted(coefficient, rate_unit, intensity_unit, exponent):
    """The law must give the same growth at any K, whatever its units."""
    k = 17.0
    return coefficient * (k / intensity_unit) ** exponent * rate_unit / k**exponent


def shifted(coefficient, deviation, variate):
    return 10 ** (log10(coefficient) + variate * deviation)


def arrhenius(coefficient, energy, temperature, reference):
    def activity(celsius):
        return exp(-1000 * energy / (GAS_CONSTANT * (celsius + 273.15)))

    return coefficient * activity(temperature) / activity(reference)


def with_nominal(k, radius, distance, depth):
    """Creager and Paris's stress, averaged over 2L, with and without the nominal stress."""

    def stress(r):
        return 2 * k * (r + radius) / (sqrt(pi) * (2 * r + radius) ** 1.5)

    mean = quad(stress, 0, 2 * distance)[0] / (2 * distance)
    return k * (mean + k / sqrt(pi * depth)) / mean


def in_years(cycles, count, period):
    return cycles / (count / period)


def sooner(life, cautious):
    """The program's own rule, restated."""
    return min(life / 2, cautious * 2 / 3)


def nothing():
    """The program's own rule, restated: what is not given, or has no credit, is zero."""
    return 0


EQUATIONS = {
    "growth.from_typed": converted,
    "growth.upper_bound": lambda c, deviation: shifted(c, deviation, 2),
    "growth.sampled_coefficient": shifted,
    "growth.simple_at_sea": lambda: 2.3e-12,
    "growth.welded_threshold": lambda: 63 * NEWTON_MM,
    "growth.shallow_threshold": lambda own, cap, a: own if a >= 1 else min(own, cap),
    "growth.modulus_scaling": lambda modulus: STEEL_MODULUS / modulus,
    # The rate and the threshold are both functions of ΔK/E.
    "growth.scaled_coefficient": lambda c, k: converted(c, 1, 1 / k, 3),
    "growth.scaled_threshold": lambda threshold, k: threshold / k,
    # The least K over the greatest, with compression left out.
    "growth.cycle_ratio": lambda span, greatest: max(greatest - span, 0) / greatest,
    "growth.no_threshold": nothing,
    "grown.root_radius": nothing,
    # Code Case 2938's laws are in m/cycle.
    "hydrogen.in_air": lambda k: 1000 * 6.89e-12 * k**3,
    "hydrogen.low": lambda k, r, g: 1000 * 3.5e-14 * g * (1 + 0.4286 * r) / (1 - r) * k**6.5,
    "hydrogen.high": lambda k, r: 1000 * 1.5e-11 * (1 + 2 * r) / (1 - r) * k**3.66,
    "hydrogen.rate": lambda air, low, high: max(air, min(low, high)),
    "hydrogen.pure": lambda: 1,  # The program's own default, restated.
    "sustained.from_typed": converted,
    "sustained.at_temperature": arrhenius,
    "sustained.stress_corrosion": lambda k, least, alpha, beta: alpha * max(k - least, 0) ** beta,
    "sustained.no_threshold": nothing,
    "initiation.with_nominal": with_nominal,
    "spectrum.share": lambda share, k: share * k,
    "spectrum.no_membrane_stress": nothing,
    "spectrum.no_bending_stress": nothing,
    "spectrum.no_force": nothing,
    "spectrum.no_moment": nothing,
    "spectrum.no_pressure": nothing,
    # The growth in a whole pass, shared among its cycles.
    "life.with_time": lambda fatigue, yearly, period, n: (n * fatigue + period * yearly) / n,
    "life.between_rows": lambda advance, *rates: np.trapezoid(1 / np.array(rates), dx=advance),
    "life.to_years": in_years,
    "life.required_cycles": lambda years, period, count: years * (count / period),
    "life.inspection": lambda life: life / 2,
    "life.inspection_years": lambda life: life / 2,
    "life.inspection_to_years": in_years,
    "life.cautious_inspection": sooner,
    "life.cautious_inspection_years": sooner,
}

# Each history is a multiple of this one, whose greatest range is not the one that does most harm.
HISTORY = 10, 90, 25, 85, 25, 85, 25, 85
SIMPLE_LAW = 5.21e-13 / NEWTON_MM**3


def counted(scale):
    """The four-point rule, on a pass that starts and ends at its highest peak."""
    top = HISTORY.index(max(HISTORY))
    stack, found = [], Counter()
    for reading in HISTORY[top:] + HISTORY[: top + 1]:
        stack.append(scale * reading)
        while len(stack) >= 4:
            before, inner, after = np.abs(np.diff(stack[-4:]))
            if inner > min(before, after):
                break
            found[inner] += 1
            del stack[-3:-1]
    found[max(stack) - min(stack)] += 1
    return found


def history(load, scale):
    blocks = counted(scale)
    return {
        f"steps.rainflow_range.{load}@": max(blocks, key=lambda size: blocks[size] * size**3),
        "steps.spectrum.rainflow@": blocks.total(),
    }


def mean_cube(blocks):
    return sum(count * size**3 for size, count in blocks.items()) / sum(blocks.values())


def harm_to_grow(coefficient, first, last):
    """Σ n·Δσ³ that takes a crack in an endless plate between two half-lengths, in mm."""
    return 2 * (first**-0.5 - last**-0.5) / (coefficient * (pi / 1000) ** 1.5)


def typed_law():
    coefficient = converted(4e-16, 1000, NEWTON_MM, 3)
    return history("membrane_stress", 1) | {
        "steps.growth.rate_unit@": 1000,
        "steps.growth.intensity_unit@": NEWTON_MM,
        "steps.life.cycles@": harm_to_grow(coefficient, 5, 8) / mean_cube(counted(1)),
    }


def in_turn():
    blocks = {120: 10_000, 50: 60_000}
    left = harm_to_grow(SIMPLE_LAW, 5, 10)
    mixed, cycles = left / mean_cube(blocks), 0
    for size, count in cycle(blocks.items()):
        if left <= count * size**3:
            break
        left, cycles = left - count * size**3, cycles + count
    return {"steps.life.cycles@m": mixed, "steps.life.in_turn@": cycles + left / size**3}


def in_bending(a, c, wall, width):
    """Newman and Raju's K for 1 MPa, at the deepest point and at the surface."""
    y, r = a / wall, a / c
    m2, m3 = -0.54 + 0.89 / (0.2 + r), 0.5 - 1 / (0.65 + r) + 14 * (1 - r) ** 24
    shape = (1.13 - 0.09 * r + m2 * y**2 + m3 * y**4) / sqrt(1 + 1.464 * r**1.65)
    k = shape * sqrt(pi * a / 1000 / cos(pi * c * sqrt(y) / width))
    deepest = 1 - (1.22 + 0.12 * r) * y + (0.55 - 1.05 * r**0.75 + 0.47 * r**1.5) * y**2
    surface = (1 - 0.34 * y - 0.11 * r * y) * (1.1 + 0.35 * y**2) * sqrt(r)
    return k * np.array([deepest, surface])


def bent_plate():
    rate = SIMPLE_LAW * mean_cube(counted(2))
    grown = solve_ivp(
        lambda _, sizes: rate * in_bending(*sizes, 25, 500) ** 3, (0, 2e5), [3, 4], rtol=1e-9
    )
    depth, half_length = grown.y[:, -1]
    return history("bending_stress", 2) | {
        "steps.grown.depth@n": depth,
        "steps.grown.length@n": 2 * half_length,
    }


def buried():
    """Each of the two tips advances at the given rate."""
    both = 2 * 0.15
    return {
        "steps.life.years@": (7.5 - 4) / both,
        "steps.grown.height@n": 4 + 7 * both,
        "steps.grown.length@n": 20 + 7 * both,
    }


CASES = {
    "history-of-stress": typed_law,
    "history-of-bending": bent_plate,
    "history-of-force": partial(history, "force", 1000),
    "history-of-moment": partial(history, "moment", 10_000),
    "history-of-pressure": partial(history, "pressure", 0.1),
    "blocks-in-turn": in_turn,
    "buried-steady-growth": buried,
}
