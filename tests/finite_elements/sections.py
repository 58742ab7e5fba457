"""Independent models of a holed plate's peak stress, and of a flawed section's limit load."""

import numpy as np
from scipy.optimize import linprog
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

from tests.finite_elements.model import POISSON, SHEAR, TINY

HEIGHT = 3


def hole_concentration(share):
    """Peak over gross stress, for a hole that takes a share of a long plate's width."""
    corner = np.arctan(HEIGHT)
    angles = np.append(np.linspace(0, corner, 49), np.linspace(corner, np.pi / 2, 9)[1:])
    mesh = MeshTri.init_tensor(np.linspace(0, 1, 25) ** 2, angles)
    outwards, angle = mesh.p
    edge = 1 / np.maximum(np.cos(angle), np.sin(angle) / HEIGHT)
    radius = share * (edge / share) ** outwards
    mesh = MeshTri(np.array([radius * np.cos(angle), radius * np.sin(angle)]), mesh.t)
    basis = Basis(mesh, ElementVector(ElementTriP2()))
    x, y = basis.doflocs[:, 0::2]
    end = FacetBasis(
        mesh, basis.elem, facets=mesh.facets_satisfying(lambda p: p[1] > HEIGHT - TINY)
    )
    held = np.append(2 * np.flatnonzero(x < TINY), 2 * np.flatnonzero(y < TINY) + 1)
    stiffness = linear_elasticity(POISSON / (1 - POISSON**2), SHEAR).assemble(basis)
    u = solve(*condense(stiffness, LinearForm(lambda v, w: v[1]).assemble(end), D=held))
    # The rim is free, so its stress is its strain.
    rim = np.flatnonzero(outwards == 0)
    nearest = rim[np.argsort(angle[rim])[2]]
    return u[basis.nodal_dofs[1, nearest]] / mesh.p[1, nearest]


def plastic_stress(x, y, areas, force, moment, is_pinned=True):
    """The least yield strength with which cells carry a force at the origin and a moment that
    pulls on positive y. Their stress is axial, so the limit load is a lower bound."""
    rows = [np.append(areas, -force), np.append(areas * y, -moment), np.append(areas * x, 0)]
    rows = rows if is_pinned else rows[:1]
    bounds = [(-1, 1)] * len(areas) + [(0, None)]
    found = linprog(np.append(0 * areas, -1), A_eq=rows, b_eq=[0] * len(rows), bounds=bounds)
    return 1 / found.x[-1]


def cells(x_edges, y_edges, is_solid):
    """The centres and areas of a grid's solid cells."""
    x, y = np.meshgrid(*((edges[1:] + edges[:-1]) / 2 for edges in (x_edges, y_edges)))
    solid = is_solid(x, y)
    return x[solid], y[solid], np.outer(np.diff(y_edges), np.diff(x_edges))[solid]
