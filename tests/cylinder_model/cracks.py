"""K along a crack's front in a tube, by Ritz's method on the crack's opening.

The opening is a polynomial times the square root that vanishes on the front, so K follows from its
coefficients. Results are shape factors, K/(σ·√(πa)).
"""

from functools import cache

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.special import jv

from tests.cylinder_model import tube

DEGREE = 90
_STIFF = 1 / (1 - tube.POISSON**2)
_LAST_PHASE = 200.0
_TERMS = [(i, j) for j in range(4) for i in range(5) if i + j <= 4]
_ANGLES, _BY_ANGLE = tube.gauss(160, 0, np.pi / 2)


def _transform(j, phase):
    """Of √(1 − v²)·U₂ⱼ(v), with Chebyshev's polynomial of the second kind."""
    phase = np.maximum(phase, 1e-9)
    return np.pi * (-1) ** j * (2 * j + 1) * jv(2 * j + 1, phase) / phase


@cache
def _transforms_at_each_depth():
    phases, s = np.arange(0, _LAST_PHASE + 1, 0.25), np.cos(_ANGLES)
    rows = [s ** (2 * j + 2) * _transform(j, np.outer(phases, s)) for j in range(4)]
    return CubicSpline(phases, np.stack(rows, axis=1))


def _waves(direction, reach):
    """Wave numbers and their weights, for a crack of this half-length or half-angle."""
    whole = np.arange(21.0) if direction == "circumferential" else np.array([])
    start = 20.5 * reach if len(whole) else 1e-4
    edges = np.arange(max(start, 4), _LAST_PHASE, 0.8)
    if start < 4:
        edges = np.concatenate([[0] * (not len(whole)), np.geomspace(start, 4, 60)[:-1], edges])
    waves = np.concatenate([whole, (edges[1:] + edges[:-1]) / 2 / reach])
    return waves, np.concatenate([np.where(whole, 2, 1), 2 * np.diff(edges) / reach])


def _beyond(on_front, steepness, lengths, shortest):
    """The energy of the waves that are too short to be summed, which lies along the front."""
    return on_front.T @ (on_front * (_STIFF * steepness * lengths / (8 * shortest))[:, None])


def _coefficients(stiffness, weights, openings, beyond, work):
    """`openings` has each term's polynomials through the wall, for each wave."""
    forces = weights[:, None, None] * (openings @ stiffness)
    return np.linalg.solve(np.tensordot(forces, openings, ((0, 2), (0, 2))) + beyond, work)


def surface_flaw(direction, side, bore, aspect, a, degrees=(90, 0), degree=DEGREE):
    """For a uniform stress and one of x/a, at angles of the front from the surface."""
    is_axial, c = direction == "axial", a / aspect

    def radius(x):
        return bore + (x if side == "internal" else 1 - x)

    reach = c if is_axial else c / radius(0)
    depths, dx = np.sin(_ANGLES), a * np.cos(_ANGLES) * _BY_ANGLE
    powers, orders = np.array(_TERMS).T

    def terms(waves):
        return (
            reach
            * _transforms_at_each_depth()(waves * reach)[:, orders]
            * depths ** powers[:, None]
        )

    waves, weights = _waves(direction, reach)
    openings = terms(waves) @ (dx[:, None] * tube.polynomials(radius(a * depths) - bore, degree))
    area = dx * (1 if is_axial else radius(a * depths))
    work = terms(np.zeros(1))[0] @ np.column_stack([area, area * depths])

    def front(angles):
        up, along = np.sin(angles), np.cos(angles)
        half = c if is_axial else reach * radius(a * up)
        values = (2 * orders + 1) * along[:, None] ** (2 * orders) * up[:, None] ** powers
        return values, up / a, along / half, half

    values, inwards, sideways, half = front(_ANGLES)
    steepness, x = np.hypot(inwards, sideways), a * depths
    resolved = (degree + 1) / np.sqrt(x * (1 - x)) / inwards, _LAST_PHASE / half / sideways
    lengths = 2 * a * half * steepness * _BY_ANGLE
    beyond = _beyond(values, steepness, lengths, steepness * np.minimum(*resolved))
    stiffness = tube.stiffness(bore, degree)[direction](waves)
    found = _coefficients(stiffness, weights, openings, beyond, work)
    values, inwards, sideways, _ = front(np.radians(degrees))
    return _STIFF / 4 * np.sqrt(np.hypot(inwards, sideways) / a) * (values @ found).T


def through_crack(direction, bore, c, degree=24):
    """At the inner and outer surfaces, with an opening that is linear through the wall.

    The rows are for a uniform stress, wall bending, and a moment's stress at the mean radius.
    """
    is_axial = direction == "axial"
    reach = c if is_axial else c / (bore + 0.5)
    waves, weights = _waves(direction, reach)
    orders = np.arange(8)

    def transforms(at):
        return reach * _transform(orders, reach * at[:, None])

    openings = np.einsum("wj,ip->wjip", transforms(waves), np.eye(2, degree + 1))
    openings = openings.reshape(len(waves), -1, degree + 1)
    u, du = tube.gauss(8, 0, 1)
    area = (du * (1 if is_axial else bore + u))[:, None] * tube.polynomials(u, 1)
    uniform, cosine = transforms(np.array([0.0, 1.0]))
    loads = (uniform, u**0), (uniform, 1 - 2 * u), (cosine, (bore + u) / (bore + 0.5))
    work = np.column_stack([np.kron(along, across @ area) for along, across in loads])

    def front(at):
        half = np.full(len(at), c) if is_axial else reach * (bore + at)
        return np.kron(2 * orders + 1, tube.polynomials(at, 1)), half

    values, half = front(u)
    beyond = _beyond(values, 1 / half, 2 * du, _LAST_PHASE / half)
    stiffness = tube.stiffness(bore, degree)[direction](waves)
    values, half = front(np.array([0.0, 1.0]))
    tips = values @ _coefficients(stiffness, weights, openings, beyond, work)
    return _STIFF / 4 * tips.T / np.sqrt(half * c)
