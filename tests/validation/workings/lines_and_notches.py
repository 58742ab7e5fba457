"""Failure lines, ratios, notches, constraint and specimens. Lengths in mm, stresses in MPa."""

from math import pi, sqrt

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq

# T·√(πa)/K against a/W, from `shape_and_biaxiality` in tests/finite_elements/fits.py.
BAR_MODELS = (
    np.linspace(0.05, 0.8, 16),
    np.ravel(
        [
            [-0.4123, -0.3547, -0.2977, -0.2404, -0.1826, -0.1240, -0.0643, -0.0033],
            [0.0596, 0.1250, 0.1937, 0.2672, 0.3477, 0.4383, 0.5451, 0.6786],
        ]
    ),
)
COMPACT_MODELS = (
    np.linspace(0.3, 0.8, 11),
    [0.2828, 0.3541, 0.4313, 0.4970, 0.5430, 0.5688, 0.5799, 0.5867, 0.6030, 0.6446, 0.7297],
)
# EPRI NP-1931's h1 for the bend bar, at a/W = 3/8 and 1/2 and n = 2 and 3. The program has the same
# table, so this checks its copy and its look-up.
H1_IN_STRAIN = (1.15, 1.02), (1.09, 0.922)
H1_IN_STRESS = (0.797, 0.68), (0.767, 0.621)


def quartic_through(models):
    return np.polynomial.Polynomial.fit(*models, 4)


def between(x, x1, x2, y1, y2):
    return np.interp(x, (x1, x2), (y1, y2))


def k_of(stress, a):
    return stress * sqrt(pi * a / 1000)


def kr(k, toughness):
    return k / toughness


def raised(value, factor):
    return value * factor


def ahead_of_notch(r, k, rho):
    """Creager and Paris's stress, at r from the root."""
    r, rho = r / 1000, rho / 1000
    return k / sqrt(pi) * 2 * (r + rho) / (2 * r + rho) ** 1.5


def fitted_line(rho, m, distance):
    """The Line Method's integral, which has M = 4, for the radius that gives the same factor."""

    def on_the_line(radius):
        return quad(ahead_of_notch, 0, 2 * distance, args=(1, radius))[0]

    return on_the_line(0) / on_the_line(4 * rho / m)


def from_profile(k, stress, distance):
    """The K at which the stress reaches the inherent strength, for a toughness of 1."""
    strength = ahead_of_notch(distance / 2, 1, 0)
    return k * strength / stress


def as_for_a_crack(distance, stress_for):
    """The reach at which a crack with K = K_mat has the inherent strength that defines L."""
    strength = 1 / sqrt(pi * distance / 1000)
    return brentq(lambda reach: stress_for(reach) - strength, distance / 100, 100 * distance)


def mean_ahead_of_crack(reach):
    return quad(ahead_of_notch, 0, reach, args=(1, 0))[0] / reach


def at_end_of_ellipse(a, rho):
    """Inglis's ellipse, whose other semi-axis follows from its radius of curvature."""
    return 1 + 2 * a / sqrt(a * rho)


def characteristic_size(a, kt):
    """The crack at the root that has one K, whether short in Kt·σ or long with the notch."""
    return brentq(lambda size: k_of(kt, size) - k_of(1, a + size), 0, 100 * a)


def pulled_at_its_edge(force, thickness, width, strength):
    """Plastic stress blocks, in tension up to c, with no moment about the load line."""
    c = brentq(lambda c: c**2 / 2 - (width**2 - c**2) / 2, 0, width)
    return force / (strength * thickness * (c - (width - c)))


def with_plastic_zone(a, n, k, strength, ratio, beta=6):
    zone = (n - 1) / (n + 1) * (k / strength) ** 2 / (beta * pi)
    return a + 1000 * zone / (1 + ratio**2)


def elastic_j(k, modulus):
    return (k * 1e6) ** 2 / (modulus * 1e6) / 1000


def plastic_j(alpha, strength, modulus, length, h1, ratio, n):
    plastic_strain = alpha * strength / modulus * ratio**n
    return h1 * length * ratio * strength * plastic_strain


def height_from_j(elastic, total):
    """Kr² is Je/J. Plasticity cannot lower J, so the line never exceeds 1."""
    return sqrt(elastic / total) if total > elastic else 1


def hinge(factor, b, thickness, strength, span):
    """The central force that balances a plastic hinge, raised by the notch's constraint."""
    moment = factor * strength * thickness * (b / 2) * (b / 2)
    return 2 * moment / (span / 2)


def bend_bar(table, factor, state, beta, modulus_factor):
    width, thickness, span, depth, force = 40, 25, 160, 18, 25e3
    strength, modulus, alpha, n = 400, 207000, 1.5, 2.6

    def k_at(a):
        x = a / width
        shape = 1.99 - x * (1 - x) * (2.15 - 3.93 * x + 2.7 * x**2)
        shape *= 3 * sqrt(x) / (2 * (1 + 2 * x) * (1 - x) ** 1.5)
        return force * span * shape / (thickness * width**1.5) / sqrt(1000)

    b = width - depth
    h1 = between(depth / width, 0.375, 0.5, *(between(n, 2, 3, *row) for row in table))
    ratio = force / hinge(factor, b, thickness, strength, span)
    effective = with_plastic_zone(depth, n, k_at(depth), strength, ratio, beta)
    elastic, enlarged = (elastic_j(k_at(a), modulus * modulus_factor) for a in (depth, effective))
    plastic = plastic_j(alpha, strength, modulus, b, h1, ratio, n)
    return {
        f"steps.senb.h1_{state}@": h1,
        "steps.line.epri@": height_from_j(elastic, enlarged + plastic),
    }


def notch_profile():
    distances, stresses, reach = (0, 0.04, 0.1, 0.3), (2400, 1900, 1500, 1000), 2 * 0.08
    area = quad(np.interp, 0, reach, args=(distances, stresses), points=distances[1:3])[0]
    return {
        "steps.notch.stress_on_line@": area / reach,
        "steps.notch.from_profile@": from_profile(40, area / reach, 0.08),
    }


CASES = {
    "epri-bar-strain": lambda: bend_bar(H1_IN_STRAIN, 1.456, "plane_strain", 6, 1 / 0.91),
    "epri-bar-stress": lambda: bend_bar(H1_IN_STRESS, 1.072, "plane_stress", 2, 1),
    "notch-profile": notch_profile,
}

# The program's own rules, which have no outside source and can only be restated.
RULES = {
    "ct.widest_ligament": lambda thickness, width: min(2 * thickness, width - 0.375 * width),
    "state.widest_ligament": lambda thickness: 2 * thickness,
    "line.cut_at_yield": lambda cut_off: min(cut_off, 1),
    "line.end_of_curve": lambda flow, highest, strength: min(flow * strength, highest) / strength,
    "line.end_of_table": min,
    "notch.distance_held": max,
    "secondary.worse_kr": max,
}

EQUATIONS = {
    **RULES,
    "constraint.beta": lambda t, lr, strength: t / strength / lr if lr else 0,
    # The T-stress, β·Lr·σy, stays as it is.
    "constraint.beta_on_sound_section": lambda beta, lr, sound: brentq(
        lambda new: new * sound - beta * lr, -10, 10
    ),
    **{f"constraint.kr.{m}": kr for m in ("none", "mean_stress", "blunt", "sharp", "measured")},
    **{f"constraint.kr_shifted.{m}": kr for m in ("mean_stress", "blunt", "sharp")},
    **{
        f"constraint.line.{m}": raised
        for m in ("none", "general", "mean_stress", "blunt", "sharp", "measured")
    },
    # K/(G·K_mat) + ω = f, multiplied through by G.
    "constraint.raised_interaction": raised,
    "constraint.shift_factor": lambda shifted, toughness: shifted / toughness,
    "constraint.shifted_reference": lambda t0, t_stress: t0 + 0.1 * t_stress,
    "constraint.toughness": raised,
    "t_stress.from_biaxiality": lambda ratio, k, a: ratio * k / k_of(1, a),
    "senb.biaxiality": quartic_through(BAR_MODELS),
    "senb.epri_load": lambda *section: hinge(1.456, *section),
    "ct.biaxiality": quartic_through(COMPACT_MODELS),
    "ct.plane_stress_load": lambda eta, thickness, b, sy: 1.072 * eta * (thickness * b * sy),
    "ct.sound": pulled_at_its_edge,
    "state.smaller_defect": lambda a, b, widest: a - (widest - b),
    "custom.ligament": between,
    "custom.reference_stress": between,
    "custom.secondary_stress_intensity": between,
    "custom.stress_intensity": between,
    "epri.effective_size_in_plane_strain": with_plastic_zone,
    "epri.elastic_j": elastic_j,
    "epri.load": lambda lr, limit: lr * limit,
    "epri.load_ratio": lambda load, limit: load / limit,
    "epri.plastic_j": plastic_j,
    "epri.plastic_length": lambda ligament, share: ligament * share,
    "front.secondary": lambda shape, stress, a: max(shape * k_of(stress, a), 0),
    "front.secondary_both": lambda mm, membrane, mb, bending, a: max(
        mm * k_of(membrane, a) + mb * k_of(bending, a), 0
    ),
    "front.two_fronts": lambda thickness: thickness + thickness,
    "line.beyond_cut_off": lambda lr, cut_off: 0,
    "line.epri": lambda elastic, effective, plastic: height_from_j(elastic, effective + plastic),
    # The sources' constants: the cap on μ, and the end of Option 0.
    "line.largest_mu": lambda: 0.6,
    "line.option0_cut_off": lambda: 1,
    "line.option3": height_from_j,
    "line.option3_before_table": lambda lr, first, height: between(lr, 0, first, 1, height),
    "line.option3_between_rows": between,
    "line.strain_before_curve": lambda stress, first, strain: between(stress, 0, first, 0, strain),
    "line.strain_on_curve": between,
    "notch.characteristic_size": characteristic_size,
    "notch.crack_envelope": lambda mean: 0.73 * mean,
    "notch.distance_linear": lambda c0, c1, t, *_: np.polyval((c1, c0), t),
    "notch.distance_quadratic": lambda c0, c1, c2, t, *_: np.polyval((c2, c1, c0), t),
    "notch.fitted_line": fitted_line,
    "notch.from_profile": from_profile,
    "notch.line_distance": lambda distance: as_for_a_crack(distance, mean_ahead_of_crack),
    # The source takes the measured ratio as the factor.
    "notch.measured": lambda factor: factor,
    "notch.point_distance": lambda distance: as_for_a_crack(
        distance, lambda r: ahead_of_notch(r, 1, 0)
    ),
    "notch.stress_at_point": between,
    "notch.stress_concentration": at_end_of_ellipse,
    "ratio.kr_envelope": kr,
    "ratio.kr_notch": kr,
    "ratio.lr_from_moment": lambda moment, limit: moment / limit,
    # Ainsworth's constant for χ over 5.2, as χ is infinite with no primary K.
    "secondary.unbounded_share": lambda secondary: 0.25 if secondary > 0 else 0,
}
