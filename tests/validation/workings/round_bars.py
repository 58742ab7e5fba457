"""Bars and bolts, by integrating over the round section. Lengths are in mm and forces in N."""

from math import exp, pi, sqrt

from scipy.integrate import quad
from scipy.optimize import minimize_scalar

# Forman and Shivakumar's semicircular flaw is this share of Tada's edge crack.
SEMICIRCLE_OVER_EDGE = 1.84 / pi


def moment_of_area(diameter, power):
    """The integral of |z| to this power over the section."""
    radius = diameter / 2
    return 2 * quad(lambda z: z**power * 2 * sqrt(radius**2 - z**2), 0, radius)[0]


def elastic_modulus(diameter):
    return moment_of_area(diameter, 2) / (diameter / 2)


def on_the_core(membrane, bending, z):
    """The gross stresses as loads on a bar of unit diameter, each over what its core can carry."""
    force, moment = membrane * moment_of_area(1, 0), bending * elastic_modulus(1)
    return force / moment_of_area(z, 0) + moment / moment_of_area(z, 1)


def longest_front(depth, diameter):
    chord = 2 * sqrt((diameter / 2) ** 2 - (diameter / 2 - depth) ** 2)
    return max(chord, pi * depth)


def error_at_the_surface():
    """Newman and Raju's shallow semicircle at the surface, over Forman and Shivakumar's."""
    newman_raju = (1.13 - 0.09) * 1.1 / sqrt(1 + 1.464)
    return newman_raju / (SEMICIRCLE_OVER_EDGE * (0.752 + 0.37))


def james_mills(x):
    polynomial = 0.6507 + 0.5367 * x + 3.0469 * x**2 - 19.504 * x**3 + 45.647 * x**4
    return 2.043 * exp(-31.332 * x) + polynomial


def held_factor(fitted, x):
    """K is never under its first peak, once the crack is past it."""
    peak = minimize_scalar(lambda s: -james_mills(s) * sqrt(s), bounds=(0.004, 0.05))
    return max(fitted, -peak.fun / sqrt(x)) if x > peak.x else fitted


# These have no outside source, and only restate the program's own rules and constants.
RESTATED = {
    "bar_groove.known_error": lambda: 1.03,
    "bar_surface.bending_factor": lambda deepest, x: deepest * (1 + 0.4 * x),
}

EQUATIONS = {
    "bar.bending_stress": lambda moment, diameter: moment / elastic_modulus(diameter),
    "bar.membrane_stress": lambda force, diameter: force / moment_of_area(diameter, 0),
    "bar.sound": lambda membrane, bending, strength: on_the_core(membrane, bending, 1) / strength,
    "bar_flaw.error_at_the_surface": error_at_the_surface,
    "bar_flaw.error_if_straight": lambda: 1 / SEMICIRCLE_OVER_EDGE,
    "bar_flaw.ligament": lambda diameter, depth: diameter - depth,
    "bar_flaw.longest_front": longest_front,
    "bar_flaw.reference_stress": lambda factor, membrane, bending, share: (
        factor * membrane + on_the_core(0, bending, 1) / share
    ),
    "bar_flaw.semicircle": lambda depth: 2 * pi * depth / 2,
    "bar_groove.core_ratio": lambda depth, diameter: (diameter - 2 * depth) / diameter,
    "bar_groove.front_length": lambda diameter, depth: 2 * pi * (diameter / 2 - depth),
    "bar_groove.ligament": lambda diameter, depth: (diameter - 2 * depth) / 2,
    "bar_groove.opposite_factor": lambda factor: -factor,
    "bar_groove.reference_stress": on_the_core,
    "bolt.held_factor": held_factor,
    "bolt.straight_factor": lambda semicircular: semicircular / SEMICIRCLE_OVER_EDGE,
    **RESTATED,
}
