"""The stiffness with which an endless elastic tube resists the opening of a crack.

An opening is split into waves, n round the tube and k along it. Each wave is a problem in the
radius alone, solved with Legendre polynomials. The wall and the modulus are 1.
"""

from functools import cache

import numpy as np
from numpy.polynomial import legendre
from scipy.interpolate import CubicSpline
from scipy.linalg import cholesky, solve_triangular

POISSON = 0.3
SHEAR = 1 / (2 * (1 + POISSON))
LAME = 2 * SHEAR * POISSON / (1 - 2 * POISSON)
SHORTEST_WAVE = 3000.0
WHOLE_WAVES = 10
"""Up to this n the sum round the tube is taken term by term, and beyond it as an integral."""
HOOP, LENGTHWISE = 1, 2


def gauss(count, start, end):
    points, weights = legendre.leggauss(count)
    return start + (points + 1) * (end - start) / 2, weights * (end - start) / 2


def polynomials(u, degree):
    """Orthonormal over the wall, where u runs from 0 at the bore to 1."""
    return legendre.legvander(2 * u - 1, degree) * np.sqrt(2 * np.arange(degree + 1) + 1)


def _strains(r, values, slopes):
    """The six strains of each displacement, as terms in 1, n and k."""
    o, over_r = np.zeros_like(values), values / r[:, None]
    none = [o, o, o]
    plain = [[slopes, o, o], [over_r, o, o], none, [o, slopes - over_r, o], [o, o, slopes], none]
    in_n = [none, [o, over_r, o], none, [-over_r, o, o], none, [o, o, -over_r]]
    in_k = [none, none, [o, o, values], none, [-values, o, o], [o, -values, o]]
    return [np.block(term) for term in (plain, in_n, in_k)]


def _waves_round(bore):
    logs, weights = gauss(30, np.log(WHOLE_WAVES + 0.5), np.log(SHORTEST_WAVE * (bore + 1)))
    n = np.concatenate([np.arange(WHOLE_WAVES + 1), np.exp(logs)])
    weights = np.concatenate([[1], [2] * WHOLE_WAVES, 2 * weights * np.exp(logs)])
    # The terms fall as 1/n², so the rest of the sum follows from the last.
    weights[-1] += 2 * n[-1] ** 2 / (SHORTEST_WAVE * (bore + 1))
    return n, weights


def _waves_along(bore):
    step = 0.5
    k = np.exp(np.arange(np.log(SHORTEST_WAVE), np.log(0.03 * (bore + 1) ** -1.5), -step))[::-1]
    weights = 2 * step * k
    rest = 1 / (1 - np.exp(-step))
    weights[[0, -1]] *= rest
    return k, weights


@cache
def stiffness(bore, degree):
    """By direction: the stiffness of an opening's polynomials, against its own wave number."""
    u, weights = gauss(degree + 20, 0, 1)
    r, size = bore + u, degree + 1
    values = polynomials(u, degree)
    derivative = legendre.legder(np.diag(np.sqrt(2 * np.arange(size) + 1.0)), scl=2)
    strains = _strains(r, values, legendre.legvander(2 * u - 1, degree - 1) @ derivative)
    moduli = np.diag([2 * SHEAR] * 3 + [SHEAR] * 3)
    moduli[:3, :3] += LAME
    energy = np.kron(moduli, np.diag(weights * r))
    openings = np.zeros((6, len(u), 2 * size))
    openings[HOOP, :, :size], openings[LENGTHWISE, :, size:] = values / r[:, None], values
    openings = openings.reshape(-1, 2 * size)
    pairs = np.array([one.T @ energy @ other for one in strains for other in strains])
    loads = np.array([term.T @ energy @ openings for term in strains])
    locked = openings.T @ energy @ openings

    def of_wave(n, k):
        # A very long wave of n = 0 or 1 is nearly a rigid motion, and has reached its limit.
        terms = np.array([1, n, max(k, 0.02 / (bore + 1)) if n < 2 else k])
        root = cholesky(np.tensordot(np.outer(terms, terms).ravel(), pairs, 1), lower=True)
        relieved = solve_triangular(root, np.tensordot(terms, loads, 1), lower=True)
        return locked - relieved.T @ relieved

    (ns, by_n), (ks, by_k) = _waves_round(bore), _waves_along(bore)
    axial, round_it = np.zeros((len(ks), size, size)), np.zeros((len(ns), size, size))
    for i, n in enumerate(ns):
        for j, k in enumerate(ks):
            wave = of_wave(n, k) / (4 * np.pi**2)
            axial[j] += by_n[i] * wave[:size, :size]
            round_it[i] += by_k[j] * wave[size:, size:]
    along, around = CubicSpline(np.log(ks), axial), CubicSpline(np.log1p(ns), round_it)
    return {
        "axial": lambda k: along(np.log(np.clip(k, ks[0], ks[-1]))),
        "circumferential": lambda n: around(np.log1p(np.minimum(n, ns[-1]))),
    }
