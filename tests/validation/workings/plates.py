"""Through, buried and surface flaws in plates. Lengths are in mm and forces in N."""

from functools import partial
from math import cos, exp, pi, radians, sin, sqrt, tan

import numpy as np
from scipy.integrate import quad
from scipy.special import ellipe

from tests.finite_elements.model import Body, k_and_t

VON_MISES = 2 / sqrt(3)


def biaxiality(body, x):
    """T·√(πa)/K by the finite elements to which the program's polynomials were fitted.

    Their error is up to 0.007, so only values well away from zero can be held to 0.5 %.
    """
    k, t = k_and_t(body, x)
    return t * sqrt(pi * x) / k


def t_stress(in_tension, shape, membrane, in_bending, factor, bending, a=0.007):
    """Each load's K gives its own T, and they add. The depth cancels."""
    root = sqrt(pi * a)
    intensities = shape * membrane * root, factor * bending * root
    return np.dot((in_tension, in_bending), intensities) / root


def elastic_moment(stress, thickness, width):
    return quad(lambda z: stress * 2 * z / width * thickness * z, -width / 2, width / 2)[0]


def plane_strain_moment(factor, thickness, b, strength):
    block = VON_MISES * strength * thickness * b / 2
    return factor * block * b / 2


def bending_share(depth, t):
    return np.interp(depth, (0, t), (1, -1))


def near_tip_bending(published, shape, share, a, t):
    """By a through crack's weight function, √((a + x)/(a − x)), over the linear stress."""
    weighted = quad(lambda x: share + 2 * x / t, -a, a, weight="alg", wvar=(0.5, -0.5))[0]
    return max(published, shape * weighted / (pi * a))


def far_tip_bending(share, shape, near):
    """The gradient takes from one tip what it adds to the other."""
    uniform = share * shape
    return uniform - (near - uniform)


def half_ellipse(a, c):
    return 2 * max(a, c) * ellipe(1 - (min(a, c) / max(a, c)) ** 2)


def tada_edge_crack(x):
    u = pi * x / 2
    return sqrt(tan(u) / u) * (0.752 + 2.02 * x + 0.37 * (1 - sin(u)) ** 3) / cos(u)


def on_front(base, y, r, q, angle):
    """Newman and Raju's g and fφ."""
    s, c = sin(radians(angle)), cos(radians(angle))
    if r <= 1:
        return base * (1 + (0.1 + 0.35 * y**2) * (1 - s) ** 2) * ((r * c) ** 2 + s**2) ** 0.25
    return base * (1 + (0.1 + 0.35 * q * y**2) * (1 - s) ** 2) * ((q * s) ** 2 + c**2) ** 0.25


def bending_on_front(h1, h2, angle, y, r, q):
    return h1 + (h2 - h1) * sin(radians(angle)) ** (0.2 + min(r, q) + 0.6 * y)


def linear_factor(share, shape, y):
    """Bending is 1 − 2y·(x/a), so its K is that of 1 less 2y times that of x/a."""
    return (shape - share * shape) / (2 * y)


def worst_angle(y, r, membrane, bending):
    """Where Newman and Raju's K is greatest, in the program's steps of 3°."""
    h1 = 1 - 0.34 * y - 0.11 * r * y
    h2 = 1 + (-1.22 - 0.12 * r) * y + (0.55 - 1.05 * r**0.75 + 0.47 * r**1.5) * y**2

    def k(angle):
        stress = membrane + bending * bending_on_front(h1, h2, angle, y, r, 1 / r)
        return stress * on_front(1, y, r, 1 / r, angle)

    return max(range(0, 91, 3), key=k)


def upper_master_curve(t, t0, front):
    """The paper's 95 % curve for 25 mm, with the weakest link's size effect above 20 MPa√m."""
    return 20 + (34.5 + 101.3 * exp(0.019 * (t - t0)) - 20) * (25 / front) ** 0.25


# These have no outside source, and only restate the program's own rules and constants.
RESTATED = {
    # Both halves of the ligament together may be twice the thickness.
    "double_edge_plate.widest_ligament": lambda thickness: 2 * thickness / 2,
    "edge_plate.known_error": lambda x: 1.023 if x > 0.6 else 1,
    "embedded.surface_length": lambda length, depth: length + depth,
    "surface.raised_on_front": lambda here, used, plain, angle: (
        here * np.interp(sin(radians(angle)), (0, 1), (1, used / plain))
    ),
    "surface.under_endless": min,
}

EQUATIONS = {
    "centre_plate.biaxiality": partial(biaxiality, Body(4, np.ones_like, mirror_at=0)),
    "centre_plate.relative_half_length": lambda a, width: a / (width / 2),
    "centre_plate.relative_length": lambda length, width: (length / 2) / (width / 2),
    "double_edge_plate.biaxiality": partial(biaxiality, Body(4, np.ones_like, mirror_at=1)),
    "double_edge_plate.plane_strain_load": lambda factor, thickness, b, strength: (
        factor * strength * thickness * (b + b)
    ),
    "edge_plate.bending_biaxiality": partial(biaxiality, Body(4, lambda x: 1 - 2 * x)),
    "edge_plate.biaxiality": partial(biaxiality, Body(4, np.ones_like)),
    "edge_plate.interpolated_moment": lambda strain, stress, w: np.interp(
        w, (0, 1), (strain, stress)
    ),
    "edge_plate.moment": elastic_moment,
    "edge_plate.plane_strain_moment": plane_strain_moment,
    "edge_plate.t_stress": t_stress,
    # The gradient has no K at the ends, by symmetry.
    "embedded.bending_at_ends": lambda share, shape: share * shape,
    "embedded.bending_factor": lambda correction, magnification: correction * magnification,
    "embedded.centre_share": lambda p, a, t: bending_share(p + a, t),
    "embedded.far_tip_bending": far_tip_bending,
    "embedded.front_length": lambda half: half + half,
    "embedded.half_front": half_ellipse,
    "embedded.near_tip_bending": near_tip_bending,
    "embedded.surface_depth": lambda height, p: p + height,
    "master_curve.upper": upper_master_curve,
    "surface.bending_on_front": bending_on_front,
    "surface.endless": tada_edge_crack,
    "surface.linear_factor": linear_factor,
    "surface.on_front": on_front,
    **RESTATED,
}

CASES = {
    "peak-between-the-ends": lambda: {
        "steps.surface.worst_angle@B1": worst_angle(14 / 20, 14 / 56, 100, 150)
    },
}
