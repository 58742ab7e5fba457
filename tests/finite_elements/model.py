"""Half of a cracked body above its crack plane, with quadratic triangles graded towards the tip.

K and T come from a least-squares fit of Williams' series to the displacements round the tip.
The width W and the modulus are 1, the crack lies along y = 0 from x = 0, and stress is plane.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay
from skfem import (
    Basis,
    ElementTriP2,
    ElementVector,
    FacetBasis,
    LinearForm,
    MeshTri,
    condense,
    solve,
)
from skfem.models.elasticity import linear_elasticity

POISSON = 0.3
SHEAR = 1 / (2 * (1 + POISSON))
KOLOSOV = (3 - POISSON) / (1 + POISSON)
COARSE, RAYS, TERMS = 0.025, 24, 12
TINY = 1e-9


@dataclass(frozen=True)
class Body:
    height: float
    traction: Callable | None = None
    """Normal traction on the far end, as a function of x."""
    mirror_at: float | None = None
    """An edge that is a plane of symmetry."""
    left: float = 0.0
    pin: tuple[float, float] | None = None
    """The height and radius of a hole on x = 0 whose crown a loose pin pulls with a unit force."""
    support_height: float = 0.0
    """Where half of a unit force bends a bar, balanced at the ligament's edge."""


def _rings(centre, radii, start, end, rays):
    angles = np.linspace(start, end, rays + 1)
    return (np.outer(radii, np.exp(1j * angles)) + centre).ravel()


def _mesh(body, a, reach):
    xs = np.linspace(body.left, 1, round((1 - body.left) / COARSE) + 1)
    near = np.arange(0, min(body.height, 1) - COARSE / 2, COARSE)
    ys = np.unique([*near, *np.linspace(min(body.height, 1), body.height, 21)])
    grid = (xs[:, None] + 1j * ys).ravel()
    ratio = 1 + np.pi / RAYS
    radii = reach * ratio ** -np.arange(60.0)
    on_edge = (grid.real < body.left + TINY) | (grid.real > 1 - TINY)
    points = grid[on_edge | (abs(grid - a) > reach + COARSE / 3)]
    points = np.concatenate([points, [a], _rings(a, radii, 0, np.pi, RAYS)])
    if body.pin:
        centre, radius = 1j * body.pin[0], body.pin[1]
        rim = _rings(centre, [radius], 0, 2 * np.pi, 64)[:-1]
        points = np.concatenate([points[abs(points - centre) > radius + COARSE / 3], rim])
    triangles = Delaunay(np.column_stack([points.real, points.imag.round(14)])).simplices
    corners = points[triangles]
    sides = corners[:, 1:] - corners[:, :1]
    keep = abs((sides[:, 0].conj() * sides[:, 1]).imag) > 1e-12 * abs(sides).max(axis=1) ** 2
    if body.pin:
        keep &= abs(corners.mean(axis=1) - centre) > radius
    nodes = np.array([points.real, points.imag.round(14)])
    return MeshTri(nodes, np.ascontiguousarray(triangles[keep].T))


def _loads(body, basis, x, y):
    mesh = basis.mesh
    if body.traction:
        end = mesh.facets_satisfying(lambda p: p[1] > body.height - TINY)
        pulled = LinearForm(lambda v, w: body.traction(w.x[0]) * v[1])
        return pulled.assemble(FacetBasis(mesh, basis.elem, facets=end))
    loads = basis.zeros()
    if body.pin:
        loads[2 * np.argmin(np.hypot(x, y - sum(body.pin))) + 1] = 1
    else:
        loads[2 * np.argmin(np.hypot(x, y - body.support_height))] = 0.5
    return loads


def _williams(z, u, v):
    r, angle = abs(z), abs(np.angle(z))
    columns = [np.concatenate([np.ones_like(r), np.zeros_like(r)])]
    for n in range(1, TERMS + 1):
        h, sign = n / 2, (-1) ** n
        along = (KOLOSOV + h + sign) * np.cos(h * angle) - h * np.cos((h - 2) * angle)
        across = (KOLOSOV - h - sign) * np.sin(h * angle) + h * np.sin((h - 2) * angle)
        columns.append(np.concatenate([r**h * along, r**h * across]) / (2 * SHEAR))
    terms = np.column_stack(columns)
    scale = abs(terms).max(axis=0)
    fitted = np.linalg.lstsq(terms / scale, np.concatenate([u, v]), rcond=None)[0] / scale
    return np.sqrt(2 * np.pi) * fitted[1], 4 * fitted[2]


def k_and_t(body, a):
    reach = min(0.8 * (a - body.left), 0.8 * (1 - a), 0.17)
    basis = Basis(_mesh(body, a, reach), ElementVector(ElementTriP2()))
    x, y = basis.doflocs[:, 0::2]
    stiffness = linear_elasticity(POISSON / (1 - POISSON**2), SHEAR).assemble(basis)
    ligament = np.flatnonzero((y < TINY) & (x > a - TINY))
    if body.mirror_at is None:
        held = ligament[[np.argmax(x[ligament])]]
    else:
        held = np.flatnonzero(abs(x - body.mirror_at) < TINY)
    fixed = np.concatenate([2 * ligament + 1, 2 * held, np.flatnonzero(stiffness.diagonal() == 0)])
    u = solve(*condense(stiffness, _loads(body, basis, x, y), D=np.unique(fixed)))
    z = x - a + 1j * y
    ring = (abs(z) > 0.2 * reach) & (abs(z) < 0.6 * reach)
    return _williams(z[ring], u[0::2][ring], u[1::2][ring])
