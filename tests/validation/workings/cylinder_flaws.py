"""Flaws part of the way through a cylinder's wall. Lengths are in mm and forces in N."""

from functools import cache, partial
from math import cos, pi, radians, sin, sqrt

from scipy.integrate import quad

from tests.cylinder_model.cracks import surface_flaw

LAST_DEPTH = 0.8
# Chapuliot, CEA-R-5900, by side, a/c, a/t and Ri/t: Y0 and Y1 at the deepest point and the surface.
CHAPULIOT = {
    ("internal", 0.25, 0.4, 10): {"surface": (0.676, 0.104)},
    ("internal", 0.5, 0.6, 5): {"surface": (0.854, 0.160)},
    ("external", 0.25, 0.4, 10): {"deepest": (1.244, 0.706), "surface": (0.704, 0.112)},
    ("external", 0.5, 0.6, 5): {"deepest": (1.060, 0.624), "surface": (0.926, 0.180)},
}
# His Y0 for a plate, by a/c and a/t.
CHAPULIOT_PLATE = {
    (0.5, 0.6): {"deepest": 1.038, "surface": 0.947},
    (0.5, 0.8): {"deepest": 1.070, "surface": 1.117},
}
# Coarser than the tables' own run, for speed. Most of its error cancels in the ratio to the plate.
DEGREE = 32


def ring(inner, outer):
    return pi * (outer**2 - inner**2)


def wall(radius, t):
    return ring(radius - t / 2, radius + t / 2)


def outer_fibre_stress(moment, outer, inner):
    second_moment = quad(lambda r: pi * r**3, inner, outer)[0]
    return moment * outer / second_moment


def hinge(bending, share_left=1):
    """The yield strength at which a wall of unit thickness is a hinge under this elastic stress."""
    return (bending / 6) / (share_left**2 / 4)


def lost_area(y, t, c, widest=float("inf")):
    """The flaw's bounding rectangle, over a section that reaches one wall beyond each end."""
    return 2 * c * y * t / (t * min(2 * (c + t), widest))


def inner_groove(stress, p, y, inner, a, radius):
    return stress + p * ring(inner, inner + a) / wall(radius, a / y)


def outer_groove(stress, radius, a, t=20):
    """The stress on the ring that is left, times 1 − a/t. The wall cancels."""
    inner = radius - t / 2
    return stress * wall(radius, t) / ring(inner, inner + t - a) * (1 - a / t)


def chord_bending(mouth, tip, t, a):
    """The chord's stress at the surface, less that at the middle of the wall."""
    at_the_middle = mouth + (tip - mouth) / a * t / 2
    return mouth - at_the_middle


def influence(factors, place, point):
    return factors(*place, point)[0] * sqrt(1 + 1.464 * place[0] ** 1.65)


def linear_share(factors, place, point):
    uniform, linear = factors(*place, point)
    return linear / uniform


def published(side, aspect, depth, bore, point):
    return CHAPULIOT[side, aspect, depth, bore][point]


@cache
def modelled(*flaw):
    return dict(zip(("deepest", "surface"), surface_flaw(*flaw, degree=DEGREE).T, strict=True))


def scaled_to_the_plate(side, aspect, depth, bore, point):
    """The axial tables come from this model too, so it checks them but not the model itself."""
    flat = modelled("circumferential", "external", 5000, aspect, depth)[point][0]
    tube = modelled("axial", side, bore, aspect, depth)[point]
    return tube * CHAPULIOT_PLATE[aspect, depth][point] / flat


def looked_up(value, factors, point, *place):
    return value(factors, place, point)


TABLES = {
    f"{direction}_table.{name}_{side}_{point}": partial(
        looked_up, value, partial(factors, side), point
    )
    for direction, factors in (("axial", scaled_to_the_plate), ("circumferential", published))
    for name, value in (("uniform", influence), ("linear", linear_share))
    for side in ("internal", "external")
    for point in ("deepest", "surface")
}


def deepening(m1, m2, m3, y, r):
    """Newman and Raju's K at the surface, over that at the tables' last depth."""

    def series(y):
        return m1 + m2 * y**2 + m3 * y**4

    def at_surface(y):
        return 1 + (0.1 + 0.35 * y**2)

    return max(series(y) / series(LAST_DEPTH), 1) * at_surface(y) / at_surface(LAST_DEPTH)


def with_bulging(factor, y, folias):
    def bulging(y):
        return (1 - y / folias) / (1 - y)

    return factor * bulging(y) / bulging(LAST_DEPTH)


def on_front(deepest, surface, r, angle):
    def buried(phi):
        return deepest * ((r * cos(phi)) ** 2 + sin(phi) ** 2) ** 0.25

    phi = radians(angle)
    return min(buried(phi) + (surface - buried(0)) * (1 - sin(phi)), max(deepest, surface))


def past_the_table(shape, y):
    return shape * (1 - y) ** -1.5 / (1 - LAST_DEPTH) ** -1.5


# These have no outside source, and only restate the program's own rules.
RESTATED = {
    "cylinder.deepened": lambda factor, shape: factor * shape,
    "cylinder.deepening": deepening,
    "cylinder.deepening_with_bulging": with_bulging,
    "cylinder.nearly_flat": lambda plate, shape, bore: plate + (shape - plate) / sqrt(bore / 1000),
    "cylinder.on_front": on_front,
    "cylinder.share_on_front": lambda deepest, surface, angle: (
        surface + (deepest - surface) * sin(radians(angle)) ** 1.6
    ),
    "endless.deepened": past_the_table,
    "endless.deepened_linear": past_the_table,
}

EQUATIONS = {
    "axial_long.reference_stress": lambda stress, y: 1.2 * stress / (1 - y),
    "axial_surface.lost_area": lost_area,
    "circumferential.axial_stress": lambda *stresses: sum(stresses),
    "circumferential.end_cap_stress": lambda p, inner, radius, t: (
        p * ring(0, inner) / wall(radius, t)
    ),
    "circumferential.equivalent_force": lambda stress, radius, t: stress * wall(radius, t),
    "circumferential.force_stress": lambda force, radius, t: force / wall(radius, t),
    "circumferential.lost_area": lambda y, t, c, radius: lost_area(y, t, c, 2 * pi * radius),
    "circumferential.moment_stress": outer_fibre_stress,
    "circumferential.reference_stress_with_bending": lambda factor, stress, bending, alpha: (
        factor * stress + hinge(bending, 1 - alpha)
    ),
    "circumferential_full.inner_groove": inner_groove,
    "circumferential_full.outer_groove": outer_groove,
    "cylinder.bore_ratio": lambda radius, t: (radius - t / 2) / t,
    "cylinder.circumference": lambda radius: pi * 2 * radius,
    # Half a ring in equilibrium, with the pressure taken to act at the mean radius.
    "cylinder.hoop_stress": lambda p, radius, t: (
        quad(lambda angle: p * radius * sin(angle), 0, pi)[0] / (2 * t)
    ),
    "cylinder.reference_stress_with_bending": lambda folias, stress, bending, alpha: (
        1.2 * folias * stress + hinge(bending, 1 - alpha)
    ),
    "lame.bending": chord_bending,
    "lame.outer_tip": lambda outer, a: outer - a,
    "lame.total_bending": lambda *stresses: sum(stresses),
    **TABLES,
    **RESTATED,
}
