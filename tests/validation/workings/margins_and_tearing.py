"""Margins, and the ductile tearing of a pipe. Lengths in mm, stresses in MPa, J in kJ/m²."""

from math import exp, pi, sin, sqrt

from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar


def resistance(c, tearing, m):
    return c * tearing**m


def k_from_j(modulus, j):
    return sqrt(modulus * 1e6 * j * 1e3) / 1e6


def plastic_moment(strength, radius, wall, half_angle=0):
    """Stress blocks round the wall, from the crack's tip to the far side, with no axial force."""
    neutral = (half_angle + pi) / 2

    def lever(angle):
        return radius * sin(pi / 2 - angle)

    pulled, pushed = quad(lever, half_angle, neutral)[0], quad(lever, neutral, pi)[0]
    return 2 * strength * wall * radius * (pulled - pushed)


def ground_further(radius, present, allowance=0):
    """The program's own rule, restated: the new root has the centre of the old one."""
    centre = -present
    return centre + radius + allowance


def about_same_centre(ligament, size, height):
    centre = ligament + height / 2
    return centre - size / 2


def torn_pipe():
    """Solved for the moment itself, by R6 Rev. 3 and Zahoor's K."""
    radius, wall, first_angle, applied = 200, 25, pi / 6, 850e6
    strength, tensile, modulus, c, m = 350, 600, 200000, 220, 0.45

    def clearance(moment, tearing):
        angle = first_angle + tearing / radius
        x = angle / pi
        shape = 1 + (0.125 * radius / wall - 0.25) ** 0.25 * (4.5967 * x**1.5 + 2.6422 * x**4.24)
        k = shape * moment / (pi * radius**2 * wall) * sqrt(pi * radius * angle / 1000)
        lr = moment / plastic_moment(strength, radius, wall, angle)
        line = (1 - 0.14 * lr**2) * (0.3 + 0.7 * exp(-0.65 * lr**6))
        return line - k / k_from_j(modulus, resistance(c, tearing, m))

    def carried(tearing):
        # Up to collapse at the flow stress: there is no root if the cut-off governs.
        flow = (strength + tensile) / 2
        collapse = plastic_moment(flow, radius, wall, first_angle + tearing / radius)
        return brentq(clearance, 0, collapse, args=(tearing,))

    first = brentq(lambda da: resistance(c, da, m) - 3.75 * tensile * (da - 0.2), 0.2, 5)
    peak = minimize_scalar(lambda da: -carried(da), bounds=(first, 60), method="bounded").x
    limit = plastic_moment(strength, radius, wall, first_angle + first / radius)
    return {
        "steps.tearing.blunting@": first,
        "steps.tearing.load_ratio@": carried(first) / limit,
        "steps.tearing.maximum@": peak,
        "steps.tearing.at_applied@": brentq(lambda da: carried(da) - applied, first, peak),
    }


def quotient(top, bottom):
    return top / bottom


CASES = {"torn-pipe": torn_pipe}

EQUATIONS = {
    "margin.deepened": lambda depth, added: depth + added,
    "margin.ground_depth": ground_further,
    "margin.ground_with_allowance": ground_further,
    "margin.leak": quotient,
    "margin.lengthened": lambda length, added: 2 * (length / 2 + added),
    "margin.limiting_load": lambda multiple, load: multiple * load,
    "margin.same_centre": about_same_centre,
    "margin.same_shape": lambda length, size, depth: size / (depth / length),
    # A multiple of the load divides the reserve factor by as much.
    "margin.scaled_reserve": lambda multiple, required: brentq(
        lambda reserve: reserve / multiple - required, 0, 100
    ),
    "tearing.at_initiation": lambda j, c, m: brentq(lambda da: resistance(c, da, m) - j, 0, 10),
    # The source's offset, and the program's own slope, restated.
    "tearing.blunting_offset": lambda: 0.2,
    "tearing.blunting_slope": lambda tensile: 3.75 * tensile,
    "tearing.collapse_moment": lambda limit, flow, strength: limit / strength * flow,
    "tearing.flow_stress": lambda strength, tensile: strength + (tensile - strength) / 2,
    "tearing.grown_size": lambda a, tearing: a + tearing,
    "tearing.initiation_j": resistance,
    "tearing.kr": quotient,
    "tearing.moment": lambda lr, limit: lr * limit,
    "tearing.over_collapse": quotient,
    "tearing.over_limit": quotient,
    "tearing.over_plain": quotient,
    "tearing.plain_moment": plastic_moment,
    "tearing.reserve_factor": quotient,
    "tearing.resistance": resistance,
    "tearing.resistance_k": k_from_j,
    # The program's own rule, restated.
    "tearing.within_the_data": min,
}
