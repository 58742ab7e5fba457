"""Through-wall cracks in pipes, cylinders and spheres. Lengths are in mm and forces in N."""

from functools import partial
from math import pi, sin, sqrt

import numpy as np
from scipy.integrate import quad

from tests.cylinder_model.cracks import through_crack

# Zang, SINTAP/SAQ/02, by Ri/t and θ/π: a moment's factor at the inner and the outer surface.
ZANG = {
    (5, 0.4): (2.156, 1.393),
    (10, 0.1): (0.957, 1.229),
    (10, 0.3): (1.952, 1.401),
    (20, 0.2): (1.720, 1.404),
}


def zahoor_coefficient(slenderness):
    if slenderness <= 10:
        return (0.125 * slenderness - 0.25) ** 0.25
    return (0.4 * slenderness - 3) ** 0.25


def nearest_of_zahoors(slenderness):
    return min(max(slenderness, 5), 20)


def surface_over_average(slenderness, x):
    """Zang's stress is at the outer fibre, and Zahoor's at the mean radius of a thin wall."""
    average = 1 + zahoor_coefficient(slenderness) * (4.5967 * x**1.5 + 2.6422 * x**4.24)
    return max(ZANG[slenderness - 0.5, x]) * (slenderness + 0.5) / slenderness / average


def radius_factor(load, x, slenderness):
    """The table comes from this model too, so it checks the table but not the model itself."""

    def worse_surface(radius):
        return through_crack("circumferential", radius - 0.5, x * pi * radius)[load].max()

    return worse_surface(slenderness) / worse_surface(nearest_of_zahoors(slenderness))


def thin_ring_stress(moment, radius, t):
    for_unit_stress = quad(lambda angle: t * (radius * sin(angle)) ** 2, 0, 2 * pi)[0]
    return moment / for_unit_stress


def hinge(bending):
    """The yield strength at which a wall of unit thickness is a hinge under this elastic stress."""
    return (bending / 6) / (1 / 4)


def sphere_bending(size):
    """Erdogan and Kibler's, by a/t at Ri/t = 10, as the `ffseval` package transcribes them."""
    reaches = np.array([0, 1, 2, 3, 4, 5, 7.5, 10]) / sqrt(10)
    return np.interp(size, reaches, (1, 1.031, 1.074, 1.111, 1.143, 1.170, 1.226, 1.272))


# These only restate the program's own rules and constants.
RESTATED = {
    "axial_through_wall.bending_factor": lambda: 1,
    # From Zang's last result, at the slope to which √(1 + 1.6·λ²) tends.
    "axial_through_wall.long": lambda size: 6.203 + sqrt(1.6) * (size - 5.59),
    "pipe.at_radius": lambda factor, shape: factor * shape,
    "pipe.at_radius_in_bending": lambda factor, shape: factor * shape,
    "pipe.ratio_with_wall_bending": lambda lr, bending, x, strength: (
        lr + hinge(bending) / (1 - x) / strength
    ),
    "pipe.worse_surface_bending": lambda ratio, average: ratio * average,
    # In proportion to λ, from Erdogan and Kibler's last result.
    "sphere.long": lambda size: 5.084 / 3.162 * size,
}

EQUATIONS = {
    "axial_through_wall.reference_stress_with_bending": lambda folias, stress, bending: (
        1.2 * folias * stress + hinge(bending)
    ),
    "pipe.bending_stress": thin_ring_stress,
    "pipe.end_force": lambda p, inner: quad(lambda r: p * 2 * pi * r, 0, inner)[0],
    "pipe.length": lambda a: a + a,
    "pipe.ligament": lambda radius, a: radius * (pi - a / radius),
    "pipe.moment": lambda lr, limit: lr * limit,
    "pipe.nearest_wall_coefficient": lambda radius, t: zahoor_coefficient(
        nearest_of_zahoors(radius / t)
    ),
    "pipe.radius_ratio": lambda radius, t: radius / t,
    "pipe.surface_over_average_in_bending": surface_over_average,
    "pipe.total_force": lambda *forces: sum(forces),
    # The tension with the K of both stresses, where wall bending has a shape factor of 1.
    "pipe.with_wall_bending": lambda stress, bending, shape: (shape * stress + bending) / shape,
    "pipe_radius.bending": partial(radius_factor, 2),
    "pipe_radius.tension": partial(radius_factor, 0),
    "shell.other_surface": lambda factor: -factor,
    "sphere.bending": sphere_bending,
    "sphere.ligament": lambda inner, a: inner * (pi / 2 - a / inner),
    **RESTATED,
}
