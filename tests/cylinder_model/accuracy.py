"""The product's K over published and modelled values: `python -m tests.cylinder_model.accuracy`."""

from itertools import product

import numpy as np

from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Given
from tests.cylinder_model import cracks, published
from tests.cylinder_model.tables import scaled

SIDES = ("internal", "external")
UNIFORM, BENT = {"membrane_stress": 1.0}, {"membrane_stress": 0.0, "bending_stress": 1.0}
MIXES = (1.0, 0.0), (1.0, 1.0), (0.5, 1.0), (0.0, 1.0)
"""Of membrane and bending stress."""


def solved(geometry, bore, **values):
    """In a wall of 1 mm. Any value may be an array."""
    declared = all_geometries()[geometry]
    absent = dict.fromkeys(field.name for field in declared.fields)
    given = Given(absent | {"mean_radius": bore + 0.5, "thickness": 1.0} | values)
    return declared.solve(given, Collapse(1.0, 1.0, "plane_stress"))


def shape(geometry, bore, size, **values):
    return solved(geometry, bore, **values).k_i / np.sqrt(np.pi * size / 1000)


def surface_shape(direction, side, bore, aspect, a, loads=UNIFORM):
    flaw = {"side": side, "depth": a, "length": 2 * a / aspect}
    return shape(f"cylinder_{direction}_surface", bore, a, **flaw, **loads)


def worse_end(factors, a, loads):
    uniform, linear = factors[::2], factors[1::2]
    return np.max(uniform - 2 * a * linear if loads is BENT else uniform, axis=0)


def fits(side, bore, aspect, a):
    return a / aspect <= 0.8 * np.pi * (bore + (side == "external"))


def over_chapuliot(loads=UNIFORM):
    axes = published.CHAPULIOT_ASPECTS, published.CHAPULIOT_DEPTHS[1:], published.CHAPULIOT_BORES
    r, a, bore = np.meshgrid(*axes, indexing="ij")
    found = []
    for side, table in zip(SIDES, published.CHAPULIOT, strict=True):
        ours = surface_shape("circumferential", side, bore, r, a, loads)
        ratios = ours / worse_end(table[:, :, 1:, :-1], a, loads)
        found += [*ratios[fits(side, bore, r, a) & ~np.isnan(ratios)]]
    return np.array(found)


def over_raju_and_newman(loads=UNIFORM):
    a, r = np.meshgrid(published.RAJU_DEPTHS, published.RAJU_ASPECTS, indexing="ij")
    return np.ravel(
        [
            surface_shape("axial", side, bore, r, a, loads) / worse_end(table, a, loads)
            for side, tables in zip(SIDES, published.RAJU_NEWMAN, strict=True)
            for bore, table in zip(published.RAJU_BORES, tables, strict=True)
        ]
    )


def over_zangs_axial():
    c, bore = np.meshgrid(published.ZANG_LENGTHS, published.ZANG_BORES, indexing="ij")
    ours = shape("cylinder_axial_through_wall", bore, c, length=2 * c, **UNIFORM)
    return (ours / published.ZANG_AXIAL[:, 0].max(axis=0)).ravel()


def pipe_shapes(bore, share):
    """In tension, and under a moment whose stress at the mean radius is 1."""
    radius = bore + 0.5
    c = share * np.pi * radius
    loads = {"force": 2 * np.pi * radius}, {"moment": np.pi * radius**2}
    return np.array([shape("pipe_through_wall", bore, c, length=2 * c, **load) for load in loads])


def over_zangs_circumferential():
    share, bore = np.meshgrid(published.ZANG_SHARES, published.ZANG_BORES, indexing="ij")
    tension, bending = published.ZANG_CIRCUMFERENTIAL.max(axis=0)
    return (pipe_shapes(bore, share) / [tension, bending * (bore + 1) / (bore + 0.5)]).ravel()


def model_over_chapuliot():
    """The unscaled model at the deepest point, from a/t = 0.2."""
    places = product(
        enumerate(SIDES),
        enumerate(published.CHAPULIOT_ASPECTS),
        [*enumerate(published.CHAPULIOT_DEPTHS)][2:],
        [*enumerate(published.CHAPULIOT_BORES)][1::2],
    )
    return np.array(
        [
            cracks.surface_flaw("circumferential", side, bore, r, a)[0, 0]
            / published.CHAPULIOT[h, 0, i, j, k]
            for (h, side), (i, r), (j, a), (k, bore) in places
            if fits(side, bore, r, a)
        ]
    )


def over_the_model(direction, count=300):
    """The greatest K along the front between the tables' nodes, under each of the mixes."""
    draw, degrees, found = np.random.default_rng(1), np.arange(15, 91, 3), []
    while len(found) < count:
        side, bore = SIDES[draw.integers(2)], float(draw.choice([1.7, 3.8, 7, 28, 110, 650]))
        r, a = np.exp(draw.uniform(np.log(0.01), np.log(2))), draw.uniform(0.2, 0.8)
        if direction != "axial" and not fits(side, bore, r, a):
            continue
        uniform, linear = cracks.surface_flaw(direction, side, bore, r, a, degrees)
        # The model's own value at the surface is high, and is scaled as in the tables.
        end = scaled(direction, side, bore, r, a)[2:]
        uniform, linear = np.append(uniform, end[0]), np.append(linear, end[1])
        found.append(
            [
                surface_shape(direction, side, bore, r, a, loads)
                / np.max(membrane * uniform + bending * (uniform - 2 * a * linear))
                for membrane, bending in MIXES
                for loads in [{"membrane_stress": membrane, "bending_stress": bending}]
            ]
        )
    return np.array(found).T


def through_over_the_model():
    bores = 1.5, 3, 7, 28, 110, 650, 999.5
    axial = [
        shape("cylinder_axial_through_wall", bore, c, length=2 * c, **UNIFORM)
        / cracks.through_crack("axial", bore, c)[0].max()
        for bore, size in product(bores, (0.1, 0.3, 0.7, 1, 2, 3, 5, 8))
        for c in [size * np.sqrt(bore)]
    ]
    round_it = [
        pipe_shapes(bore, x)
        / cracks.through_crack("circumferential", bore, x * np.pi * (bore + 0.5))[::2].max(axis=1)
        for bore, x in product(bores, (0.015, 0.04, 0.12, 0.25, 0.35, 0.5))
    ]
    return np.array(axial), np.ravel(round_it)


def main():
    rows = {
        "model / Chapuliot": model_over_chapuliot(),
        "circumferential / Chapuliot": over_chapuliot(),
        "circumferential / Chapuliot, bending": over_chapuliot(BENT),
        "axial / Raju and Newman": over_raju_and_newman(),
        "axial / Raju and Newman, bending": over_raju_and_newman(BENT),
        "axial through-wall / Zang": over_zangs_axial(),
        "circumferential through-wall / Zang": over_zangs_circumferential(),
    }
    for direction in ("axial", "circumferential"):
        loads = zip(MIXES, over_the_model(direction), strict=True)
        rows |= {f"{direction} / model, {load}": ratios for load, ratios in loads}
    names = "axial through-wall / model", "circumferential through-wall / model"
    rows |= dict(zip(names, through_over_the_model(), strict=True))
    for name, ratios in rows.items():
        least, median, most = np.percentile(ratios, (0, 50, 100))
        print(f"{name:40} {len(ratios):4} values  {least:.3f}  {median:.3f}  {most:.3f}")


if __name__ == "__main__":
    main()
