"""The single factors behind K and the limit loads. Lengths are in mm and forces in N."""

from functools import partial
from math import asin, cos, pi, radians, sin, sqrt, tan
from operator import add, mul, truediv

import numpy as np
from scipy.integrate import quad

from tests.validation.workings import corners_and_holes, plates
from tests.validation.workings.cylinder_flaws import influence, linear_share, looked_up, wall
from tests.validation.workings.lines_and_notches import hinge, k_of
from tests.validation.workings.pipes_and_spheres import zahoor_coefficient

# The program has these tables too, so they check its copies, its conversions and its look-ups.
# Chapuliot, CEA-R-5900, by side, a/c, a/t and Ri/t: Y0 and Y1 at the deepest point.
CHAPULIOT = {
    ("internal", 0.25, 0.4, 10): (1.176, 0.684),
    ("internal", 0.5, 0.6, 5): (0.988, 0.607),
    ("external", 0.25, 0.4, 10): (1.244, 0.706),
    ("external", 0.5, 0.6, 5): (1.060, 0.624),
}
# Zang, SINTAP/SAQ/02, at the inner and the outer surface. An axial crack is given by its λ, and a
# circumferential one in tension by Ri/t and θ/π.
ZANG_AXIAL = {3.162: (3.421, 3.035), 5.59: (6.203, 3.872)}
ZANG_CIRCUMFERENTIAL = {
    (10, 0.1): (1.052, 1.288),
    (10, 0.3): (2.385, 1.759),
    (5, 0.4): (3.028, 2.074),
}
# API 579's internal flaws of endless length, by Ri/t and a/t.
AXIAL_G0 = {(10, 0.4): 1.958, (20, 0.6): 3.574}
AXIAL_G1 = {(10, 0.4): 1.002, (20, 0.6): 1.595}
ALL_ROUND_G0 = {(10, 0.4): 1.579, (20, 0.6): 2.355}


def chapuliot(side, aspect, depth, bore, point):
    return CHAPULIOT[side, aspect, depth, bore]


def surface_over_average(slenderness, x):
    average = 1 + zahoor_coefficient(slenderness) * (5.3303 * x**1.5 + 18.773 * x**4.24)
    return max(ZANG_CIRCUMFERENTIAL[slenderness - 0.5, x]) / average


def tada_in_bending(x):
    u = pi * x / 2
    return sqrt(tan(u) / u) * (0.923 + 0.199 * (1 - sin(u)) ** 4) / cos(u)


def elliptic_integral(r, q=float("inf")):
    return sqrt(1 + 1.464 * min(r, q) ** 1.65)


def secant(c, y, width):
    return cos(pi * c * sqrt(y) / width) ** -0.5


def embedded_at_ends(base, z, r):
    g = 1 - z**4 * sqrt(2.6 - 2 * z) / (1 + 4 * r)
    return base * g * sqrt(min(r, 1))


def bending_at_surface(y, r, q):
    if r <= 1:
        return 1 - 0.34 * y - 0.11 * r * y
    return 1 - (0.04 + 0.41 * q) * y + (0.55 - 1.93 * q**0.75 + 1.38 * q**1.5) * y**2


def hole_factor(closeness):
    of_two_cracks = np.polyval((2.156, -1.578, 1.425, 0.358, 1), closeness)
    return of_two_cracks / (1 + 0.13 * closeness**2)


def closeness(angle, z):
    return 1 / (1 + z * cos(0.85 * angle))


def hole_shape(angle, *factors):
    """The part of g3 that varies along the front, times the other factors."""
    return (1 + 0.1 * (1 - cos(angle)) ** 2) * np.prod(factors)


def hole_aspect_factor(r, q):
    return 1 + 0.04 * r if r <= 1 else 1.13 - 0.09 * q


def shallow_factor(y, r):
    g4 = 1 - 0.7 * (1 - y) * (r - 0.2) * (1 - r) if r <= 1 else 1
    return (0.85 + 0.15 * y**0.25) * g4


def single_share(y, z):
    area = y * z  # a·c/(B·R)
    return sqrt((4 / pi + area / 2) / (4 / pi + area))


def kastner(y, c, radius):
    angle = c / radius
    return (pi * (1 - y) + 2 * y * sin(angle)) / ((1 - y) * (pi - angle * y))


def lame(p, inner, outer, radius):
    """The radial stress A − B/r² is −p at the bore and 0 outside; the hoop stress is A + B/r²."""
    a, b = np.linalg.solve([[1, -(inner**-2)], [1, -(outer**-2)]], [-p, 0])
    return a + b / radius**2


def yielded_wall(p, outer, inner, strength):
    """Radial equilibrium, with the hoop stress 2σy/√3 above the radial one throughout."""
    return p / quad(lambda r: plates.VON_MISES * strength / r, inner, outer)[0]


def shell_parameter(a, radius, t):
    return a / sqrt(radius * t)


def bend_bar_k(force, span, shape, thickness, width):
    span, thickness, width = span / 1000, thickness / 1000, width / 1000
    return force / 1e6 * span * shape / (thickness * width**1.5)


def plane_stress_moment(x, thickness, b, strength):
    return (1.072 if x >= 0.05 else 1) * (strength * thickness * b / 2) * b / 2


def long_flaw_factor(r, y):
    by_shape = np.interp(r, (0.125, 0.25), (1, 0))
    return 1 + 0.08 * by_shape * np.interp(y, (0, 0.6, 0.8), (0, 1, 0))


# These have no outside source, and only restate the program's own rules.
RESTATED = {
    "pipe.worse_surface": mul,
    "surface.long_flaw_factor": long_flaw_factor,
    "surface.raised": mul,
}

NEWMAN_RAJU = {
    "corner_plate.m1": lambda r, q: 1.08 - 0.03 * r if r <= 1 else sqrt(q) * (1.08 - 0.03 * q),
    "corner_plate.m2": lambda r, q: -0.44 + 1.06 / (0.3 + r) if r <= 1 else 0.375 * q**2,
    "corner_plate.width_correction": partial(np.polyval, (27.1, -19.4, 9.4, -0.2, 1)),
    "embedded.at_ends": embedded_at_ends,
    "embedded.m1": lambda r, q: 1 if r <= 1 else sqrt(q),
    "embedded.m2": lambda r: 0.05 / (0.11 + r**1.5),
    "embedded.m3": lambda r: 0.29 / (0.23 + r**1.5),
    "embedded.nearness": lambda a, p, c, width: a / (a + p),
    "flaw.base_factor": lambda m1, m2, m3, y, phi, r: np.polyval((m3, m2, m1), y**2) / phi,
    "flaw.deepest": lambda base, r, q: plates.on_front(base, 0, r, q, 90),
    "flaw.elliptic_integral": elliptic_integral,
    "flaw.width_correction": secant,
    "hole.closeness": partial(closeness, 0),
    "hole_corner.aspect_factor": hole_aspect_factor,
    "hole_corner.closeness_at_bore": partial(closeness, pi / 2),
    "hole_corner.hole_factor": hole_factor,
    "hole_corner.shallow_factor": shallow_factor,
    "hole_corner.shape_at_bore": partial(hole_shape, pi / 2),
    "hole_corner.shape_at_face": partial(hole_shape, 0),
    "hole_corner.single_factor": mul,
    "hole_corner.single_share": single_share,
    "hole_corner.width_correction": lambda diameter, n, c, width, y: (
        (
            cos(pi * diameter / 2 / width)
            * cos(sqrt(y) * pi * (diameter + n * c) / (2 * width - 4 * c + 2 * n * c))
        )
        ** -0.5
    ),
    "surface.at_surface": lambda base, y, r, q: plates.on_front(base, y, r, q, 0),
    "surface.bending_at_deepest": lambda g1, g2, y: np.polyval((g2, g1, 1), y),
    "surface.bending_at_surface": bending_at_surface,
    "surface.g1": lambda r, q: -1.22 - 0.12 * r if r <= 1 else -2.11 + 0.77 * q,
    "surface.g2": lambda r, q: (
        0.55 - 1.05 * r**0.75 + 0.47 * r**1.5 if r <= 1 else 0.55 - 0.72 * q**0.75 + 0.14 * q**1.5
    ),
    "surface.m1": lambda r, q: 1.13 - 0.09 * r if r <= 1 else sqrt(q) * (1 + 0.04 * q),
    "surface.m2": lambda r, q: -0.54 + 0.89 / (0.2 + r) if r <= 1 else 0.2 * q**4,
    "surface.m3": lambda r, q: (
        0.5 - 1 / (0.65 + r) + 14 * (1 - r) ** 24 if r <= 1 else -0.11 * q**4
    ),
}

EQUATIONS = {
    "axial_surface.bulging_for_collapse": lambda y, folias: (1 - y / folias) / (1 - y),
    "axial_through_wall.worse_surface": lambda size: max(ZANG_AXIAL[size]),
    "bar_flaw.chord_angle": lambda x: asin((0.5 - x) / 0.5),
    "bar_flaw.relative_depth": truediv,
    "bar_surface.straight": plates.tada_edge_crack,
    "bar_surface.straight_in_bending": tada_in_bending,
    "centre_plate.ligament": lambda width, length: width / 2 - length / 2,
    "circumferential.net_section": kastner,
    **{
        f"circumferential_table.{name}_{side}_deepest": partial(
            looked_up, value, partial(chapuliot, side), "deepest"
        )
        for name, value in (("uniform", influence), ("linear", linear_share))
        for side in ("internal", "external")
    },
    "corner.aspect": truediv,
    # Bending is 1 − 2y·(x/a), and K is linear in the stress.
    "cylinder.bending_factor": lambda shape, linear, y: np.dot((1, -2 * y), (shape, linear)),
    "cylinder.face_pressure": add,
    "cylinder.folias_for_collapse": lambda *shell: sqrt(1 + 1.6 * shell_parameter(*shell) ** 2),
    "cylinder.inner_radius": lambda radius, t: radius - t / 2,
    "cylinder.linear_factor": mul,
    "cylinder.long_flaw_penetration": truediv,
    "cylinder.mean_radius": lambda diameter, t: (diameter / 2 + (diameter / 2 - t)) / 2,
    "cylinder.mean_radius_from_bore": lambda bore, t: (bore / 2 + (bore / 2 + t)) / 2,
    "cylinder.outer_radius": lambda radius, t: radius + t / 2,
    "cylinder.shape_factor": truediv,
    "cylinder.sound_pressure": yielded_wall,
    "cylinder.tabulated_bore": lambda radius, t: (radius - t / 2) / t,
    "cylinder.tension_stress": lambda force, radius, t: force / wall(radius, t),
    "double_edge_plate.ligament": lambda width, depth: (width - 2 * depth) / 2,
    "double_edge_plate.plane_stress_factor": lambda x: (
        1 + 0.54 * x if x <= 0.286 else plates.VON_MISES
    ),
    "double_edge_plate.plane_stress_load": lambda factor, thickness, b, strength: (
        factor * strength * thickness * (b + b)
    ),
    "double_edge_plate.relative_depth": lambda depth, width: depth / (width / 2),
    "edge_plate.bending_stress": lambda moment, *section: (
        moment / plates.elastic_moment(1, *section)
    ),
    "edge_plate.plane_stress_moment": plane_stress_moment,
    "embedded.half_height": lambda height: height / 2,
    "embedded.section_factor": lambda alpha, p, t: (1 - alpha) ** 2 + 4 * alpha * (p / t),
    "endless.axial_internal": lambda *place: AXIAL_G0[place],
    "endless.axial_internal_linear": lambda *place: AXIAL_G1[place],
    "endless.circumferential_internal": lambda *place: ALL_ROUND_G0[place],
    "flaw.aspect": truediv,
    "flaw.front_length": corners_and_holes.half_ellipse,
    "flaw.half_length": lambda length: length / 2,
    "flaw.penetration": truediv,
    "front.opening": lambda shape, stress, a: max(shape * k_of(stress, a), 0),
    "front.worse": max,
    "geometry.ligament": lambda width, depth: width - depth,
    "geometry.relative_depth": truediv,
    "hole.reach": lambda length, diameter: length / (diameter / 2),
    "lame.at_surface": lame,
    "lame.at_tip": lame,
    "lame.inner_tip": add,
    "lame.membrane": lambda mouth, bending: mouth - bending,
    "pipe.half_angle": truediv,
    "pipe.half_length": lambda angle, radius: radius * radians(angle / 2),
    "pipe.relative_size": lambda theta: 2 * theta / (2 * pi),
    "pipe.surface_over_average": surface_over_average,
    "plate.force": lambda stress, width, t: stress * (width * t),
    "plate.half_length": lambda length: length / 2,
    "plate.membrane_stress": lambda force, width, t: force / (width * t),
    # The centre of what is left of a unit wall is α/2 off the line of the load.
    "plate.pinned_bending": lambda bending, membrane, alpha: bending + 6 * membrane * alpha / 2,
    "recategorised.through_length": add,
    "senb.plane_strain_load": lambda b, t, strength, span: hinge(1.408, b, t, strength, span),
    "senb.shallow_load": lambda factor, *bar: hinge(plates.VON_MISES * factor, *bar),
    "senb.sound": lambda force, span, t, width, strength: (
        force / hinge(1, width, t, strength, span)
    ),
    "senb.stress_intensity": bend_bar_k,
    "shell.parameter": lambda a, bore, t: shell_parameter(a, bore * t, t),
    "sound.pipe_force": lambda force, radius, t, strength: force / (strength * wall(radius, t)),
    "sphere.parameter": shell_parameter,
    "surface_plate.section_factor": lambda alpha: (1 - alpha) ** 2,
    **NEWMAN_RAJU,
    **RESTATED,
}
