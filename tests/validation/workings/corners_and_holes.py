"""Flaws at a plate's corner and at an open hole, after Newman and Raju. Lengths are in mm."""

from math import cos, hypot, pi, sin, sqrt

from scipy.integrate import quad


def corner_m3(r, q):
    return -0.5 + 0.25 * r + 14.8 * (1 - r) ** 15 if r <= 1 else -0.25 * q**2


def half_ellipse(a, c):
    return quad(lambda angle: hypot(a * cos(angle), c * sin(angle)), 0, pi)[0]


def width_correction(diameter, n, c, width):
    radius, half_width = diameter / 2, width / 2
    of_the_hole = pi * radius / (2 * half_width)
    of_the_cracks = pi * (2 * radius + n * c) / (4 * (half_width - c) + 2 * n * c)
    return sqrt(1 / cos(of_the_hole) / cos(of_the_cracks))


def wide_hole_error(diameter, width):
    return 1.03 if diameter > width / 4 else 1


# These have no outside source, and only restate the program's own rules and constants.
RESTATED = {
    "hole_corner.known_error": lambda wide, through, correction, shallow: (
        wide * (through / correction) / shallow
    ),
    "hole_corner.wide_hole": wide_hole_error,
    "hole_through.known_error": wide_hole_error,
}

EQUATIONS = {
    "corner.front_length": lambda half: half / 2,
    "corner.two_quarters": half_ellipse,
    "corner_plate.m3": corner_m3,
    "corner_plate.mirrored_width": lambda width: width + width,
    "corner_plate.width_share": lambda c, width, y: c / width * sqrt(y),
    "hole.net_stress": lambda stress, width, net: stress * width / net,
    "hole.net_width": lambda width, diameter: 2 * (width / 2 - diameter / 2),
    "hole.one_flaw": lambda: 1,
    "hole.two_flaws": lambda: 2,
    "hole_corner.slenderness": lambda diameter, thickness: diameter / 2 / thickness,
    "hole_corner.through_correction": width_correction,
    "hole_through.ligament": lambda width, diameter, c: width / 2 - (diameter / 2 + c),
    # Each ligament carries the force on its half of the plate.
    "hole_through.reference_stress": lambda stress, width, b: stress * (width / 2) / b,
    "hole_through.width_correction": width_correction,
    **RESTATED,
}
