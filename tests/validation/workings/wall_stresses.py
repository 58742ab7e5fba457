"""Residual stress, misalignment and stress profiles."""

from math import pi, sqrt
from operator import add

import numpy as np
from scipy.integrate import quad

PLANE_STRAIN = 1 - 0.3**2
PEAKED = (0, 2, 5, 10, 25), (300, 180, 120, 90, 40)


def of_eccentricity(lever, wall):
    """The bending stress of a unit membrane stress that acts off the mid-wall."""
    return wall * lever / (wall**2 / 6)


def straightening(span, wall, stress, modulus):
    """The beam-column's l·√(N/D), for half the span and the stiffness of a plate."""
    stiffness = modulus * wall**3 / (12 * PLANE_STRAIN)
    return span / 2 * sqrt(stress * wall / stiffness)


def surface_term(uniform, linear):
    """The weight function must return both reference solutions, and vanish at the deepest point."""
    powers = np.arange(4)
    rows = np.array([4 / pi / (powers + 1), 4 / pi / (powers + 3), np.ones(4)])
    return np.linalg.solve(rows[:, 1:], np.array([uniform, linear, 0]) - rows[:, 0])[0]


def superposed(k, shape, membrane, factor, bending, depth):
    root = sqrt(pi * depth / 1000)
    return max(sum([k, shape * membrane * root, factor * bending * root]), 0)


def moment_at_the_surface(depth=8):
    """∫σ(a·u²)·u du, which is half the mean stress over the flaw's depth."""
    force = quad(np.interp, 0, depth, args=PEAKED, points=(2, 5))[0]
    return {"steps.profile_surface.1@C": force / depth / 2}


EQUATIONS = {
    "weld.yield_along": min,
    "weld.yield_across": max,
    "weld.relieved_across": lambda strength: 0.4 * strength,
    "weld.total_secondary": add,
    # K is linear in the stress.
    "weld.relaxed_intensity": lambda k, now, first: k / first * now,
    # How far finite elements of the joint were found above Maddox's factors, restated.
    "toe.known_error": lambda: 1 + 2 / 100,
    "toe.known_error_in_bending": lambda: 1 + 13 / 100,
    # An oval's radius is off the circle's by a quarter of the difference of its diameters.
    "misalignment.ovality_unrounded": lambda ovality, wall: of_eccentricity(ovality / 4, wall),
    "misalignment.straightening_in_shell": straightening,
    # Statics does not give the 1 − ν² of these two, which is the program's own, restated.
    "misalignment.peak_bound": lambda peak, wall: of_eccentricity(peak, wall) / PLANE_STRAIN,
    "misalignment.peak_in_shell": lambda of_a_plate: of_a_plate / PLANE_STRAIN,
    "misalignment.sum": add,
    "profile.surface_w1": surface_term,
    "profile.secondary_with_linear": superposed,
    "profile.total_membrane": add,
    "profile.total_bending": add,
    # The rest restate the program's own rules.
    "profile.cover": lambda last, wall: last / wall,
    "profile.membrane_size": abs,
    "profile.bending_size": abs,
    "profile.opening": lambda k: max(k, 0),
    "profile.secondary": lambda k: max(k, 0),
    "weights.known_error": lambda own, by_weights: max(own / by_weights, 1),
    "toe.greater_error": max,
    "weld.weaker_yield": min,
    "weld.sharp_root": lambda: 0,
}
CASES = {"profile-moment": moment_at_the_surface}
