"""Writes the product's tables for cylinders: `python -m tests.cylinder_model.tables`."""

from functools import cache
from pathlib import Path

import numpy as np

from notchfad_report.mechanics.geometries.shared import endless_flaws
from notchfad_report.mechanics.geometries.shared.cylinder_tables import nodes
from tests.cylinder_model import published
from tests.cylinder_model.cracks import surface_flaw, through_crack

FOLDER = Path(nodes.__file__).parent
SIDES = ("internal", "external")
FLAT = 5000
LONGEST_PUBLISHED = published.CHAPULIOT_ASPECTS[0]
HALF_SPACE = 1.122, 0.683


def elliptic_integral(aspect):
    return np.sqrt(1 + 1.464 * min(aspect, 1 / aspect) ** 1.65)


def chapuliot(side, aspect, depth, column):
    row = published.CHAPULIOT_ASPECTS.index(aspect), published.CHAPULIOT_DEPTHS.index(depth)
    return published.CHAPULIOT[SIDES.index(side), :, *row, column]


@cache
def modelled(direction, side, bore, aspect, depth):
    """Y0 and Y1 at the deepest point, and then at the surface."""
    return surface_flaw(direction, side, bore, aspect, depth).T.ravel()


@cache
def to_the_published_plate(aspect, depth):
    """The model is high at the surface, where the front's singularity changes."""
    flat = modelled("circumferential", "external", FLAT, aspect, depth)
    return np.repeat((chapuliot("external", aspect, depth, -1) / flat)[::2], 2)


def scaled(direction, side, bore, aspect, depth):
    """By the factor of the nearest published flaw."""
    nearest = min(published.CHAPULIOT_ASPECTS, key=lambda r: abs(np.log(r / aspect)))
    scale = to_the_published_plate(nearest, min(nodes.DEPTHS[1:], key=lambda y: abs(y - depth)))
    return modelled(direction, side, bore, aspect, depth) * scale


def shallow(aspect):
    if aspect > LONGEST_PUBLISHED and aspect not in published.CHAPULIOT_ASPECTS:
        return scaled("circumferential", "external", FLAT, aspect, nodes.DEPTHS[1])
    if aspect > LONGEST_PUBLISHED:
        return chapuliot("external", aspect, 0, -1)
    surface = chapuliot("external", LONGEST_PUBLISHED, nodes.DEPTHS[1], -1)[2:]
    deepest = (
        chapuliot("external", aspect, 0, -1)[:2] if aspect == LONGEST_PUBLISHED else HALF_SPACE
    )
    return np.array([*deepest, *surface])


@cache
def circumferential(side, bore, aspect, depth):
    half_way = np.pi * (bore + (side == "external"))
    if depth / aspect > half_way:
        # No such flaw fits. It takes the worst of those that do, so that none is read too low.
        fitting = (
            scaled("circumferential", side, bore, depth / (share * half_way), depth)
            for share in (0.4, 0.6, 0.8)
        )
        shorter = nodes.ASPECTS[nodes.ASPECTS.index(aspect) + 1]
        return max((*fitting, circumferential(side, bore, shorter, depth)), key=lambda y: y[0])
    if aspect in published.CHAPULIOT_ASPECTS and bore in published.CHAPULIOT_BORES:
        values = chapuliot(side, aspect, depth, published.CHAPULIOT_BORES.index(bore))
        if not np.isnan(values).any():
            return values
    return scaled("circumferential", side, bore, aspect, depth)


def axial(side, bore, aspect, depth):
    if aspect == nodes.ASPECTS[0]:
        values = modelled("axial", side, bore, 1e-5, depth)
        return values * max(endless_flaws.UNIFORM["axial", side](bore, depth) / values[0], 1)
    values = scaled("axial", side, bore, aspect, depth)
    if aspect > 1 / 4:
        return values
    # Scaled down, a long flaw's ends would be under Raju and Newman's in a thick wall.
    return np.concatenate([values[:2], modelled("axial", side, bore, aspect, depth)[2:]])


def at_node(direction, side, bore, aspect, depth):
    if depth == 0:
        return shallow(aspect)
    if direction == "circumferential":
        return circumferential(side, bore, aspect, depth)
    return axial(side, bore, aspect, depth)


def filled(table):
    """In a thick tube K sags between a/c = 1/2 and 1, and would fall as a flaw deepened."""
    table, between = table.round(3), nodes.ASPECTS.index(1) - 1
    table[between] = np.maximum(table[between], (table[between - 1] + table[between + 1]) / 2)
    return table


def surface_table(direction, side):
    places = [
        (r, y, b) for r in nodes.ASPECTS for y in nodes.DEPTHS for b in nodes.BORES[direction]
    ]
    found = np.array([at_node(direction, side, b, r, y) for r, y, b in places])
    shape = len(nodes.ASPECTS), len(nodes.DEPTHS), -1
    deep, deep_linear, surface, surface_linear = (column.reshape(shape) for column in found.T)
    shares = deep_linear / deep, np.maximum(surface_linear / surface, 0)
    # A longer flaw gets no credit at its deepest point, nor at its ends beyond the published ones.
    deep = np.maximum.accumulate(deep[::-1])[::-1]
    longest = nodes.ASPECTS.index(LONGEST_PUBLISHED)
    surface[:longest], shares[1][:longest] = surface[longest], shares[1][longest]
    is_outer_ring = (direction, side) == ("circumferential", "external")
    phi = np.array([elliptic_integral(r) for r in nodes.ASPECTS])[:, None, None]
    return {
        "AT_DEEPEST": filled(deep * phi) if is_outer_ring else deep * phi,
        "LINEAR_AT_DEEPEST": shares[0],
        "AT_SURFACE": surface * phi,
        "LINEAR_AT_SURFACE": shares[1],
    }


def pipe_table():
    def worse_surface(radius, share):
        found = through_crack("circumferential", radius - 0.5, share * np.pi * radius)
        return found[[0, 2]].max(axis=1)

    def ratio(radius, share):
        nearest = min(max(radius, 5), 20)
        if share == 0:
            return np.array([1, max((1 + 0.5 / radius) / (1 + 0.5 / nearest), 1)])
        return worse_surface(radius, share) / worse_surface(nearest, share)

    found = np.array([[ratio(r, x) for r in nodes.PIPE_RADII] for x in nodes.PIPE_SHARES])
    return {"IN_TENSION": found[..., 0], "IN_BENDING": found[..., 1]}


def write(name, about, tables):
    lines = [f'"""{about}\n\n`python -m tests.cylinder_model.tables` writes this file.\n"""\n']
    lines.append("from notchfad_report.mechanics.numerics.published_tables import figures")
    for title, table in tables.items():
        rows = (" ".join(f"{y:.3f}" for y in row) for row in table.reshape(-1, table.shape[-1]))
        lines += [f'\n{title} = figures(\n    {table.shape},\n    """', *rows, '""",\n)']
    (FOLDER / f"{name}.py").write_text("\n".join(lines) + "\n", "utf-8")


_ABOUT_SURFACE = """Semi-elliptical {direction} flaws on a cylinder's {side} surface.

Each table is by a/c, a/t and Ri/t. It holds G0 = Y0·Φ for a uniform stress or, where it is linear,
Y1/Y0 for a stress of x/a. {origin}"""
_ORIGINS = {
    "axial": "The values are the project's own model's, scaled to the plate of\n"
    "Chapuliot, CEA-R-5900 (2000).",
    "circumferential": "The values are those of Chapuliot, CEA-R-5900 (2000), as the\n"
    "`ffseval` package transcribes them, and the project's own model's where he has none.",
}
_ABOUT_PIPE = """K of a pipe's through-wall crack over K at R/t = 5 or 20, whichever is nearer.

The values are the project's own model's, at the worse surface, by θ/π and R/t."""


def main():
    for direction, origin in _ORIGINS.items():
        for side in SIDES:
            about = _ABOUT_SURFACE.format(direction=direction, side=side, origin=origin)
            write(f"{direction}_{side}", about, surface_table(direction, side))
    write("pipe_radius", _ABOUT_PIPE, pipe_table())


if __name__ == "__main__":
    main()
