"""A flaw in a curved wall lies between the shapes that it tends to."""

from math import cos, pi, sin, sqrt, tan

import pytest

from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.elliptical import surface_front
from tests.analysis.assessment.random_cases import (
    starter,
    typed,
)
from tests.analysis.assessment.test_invariants import assessed_if_in_range, with_fields
from tests.support import assessed, changed


@with_fields("defect.side", "loading.membrane_stress")
def test_the_two_sides_of_a_nearly_flat_wall_mirror_each_other(geometry):
    flat = {"component.outer_diameter": None, "component.mean_radius": "19 m"}
    flat["loading"] = {"membrane_stress": "100 MPa"}
    inner, outer = (
        assessed(starter(geometry), flat | {"defect.side": side}).tiers[0]
        for side in ("internal", "external")
    )
    assert (inner.k_i, inner.lr) == pytest.approx((outer.k_i, outer.lr), rel=0.01)


@pytest.mark.parametrize(
    "geometry", [name for name, g in all_geometries().items() if g.front_length is surface_front]
)
@pytest.mark.parametrize("share", [0.1, 0.3, 0.5, 0.7])
def test_a_longer_flaw_stays_under_the_endless_one(geometry, share):
    base = changed(starter(geometry), {"loading": {"membrane_stress": "100 MPa"}})
    depth, u = share * float(base["component"]["thickness"].split()[0]), pi * share / 2
    edge_crack = sqrt(tan(u) / u) * (0.752 + 2.02 * share + 0.37 * (1 - sin(u)) ** 3) / cos(u)
    sizes = (
        {"defect.depth": typed(depth, "mm"), "defect.length": typed(depth * times, "mm")}
        for times in (4, 10, 20, 50, 150)
    )
    found = [r.tiers[0].k_i for size in sizes if (r := assessed_if_in_range(changed(base, size)))]
    assert len(found) >= 3
    assert found == sorted(found)
    assert found[-1] <= edge_crack * 100 * sqrt(pi * depth / 1000) * (1 + 1e-9)


@with_fields("component.mean_radius", "defect.length")
def test_a_huge_cylinder_tends_to_the_plate(geometry):
    base, radius = starter(geometry), 1e7
    wall = float(base["component"]["thickness"].split()[0])
    stress = {"membrane_stress": "100 MPa"}
    loading = {
        "pipe_through_wall": {"force": typed(200 * pi * radius * wall, "N")},
        "sphere_through_wall": {"pressure": typed(200 * wall / radius, "MPa")},
    }
    huge = {
        "component.outer_diameter": None,
        "component.mean_radius": typed(radius, "mm"),
        "loading": loading.get(geometry, stress),
        "assessment.allow_extrapolation": True,
    }
    plate = "surface_plate" if "depth" in base["defect"] else "centre_plate"
    flat = {"geometry": plate, "width": typed(radius, "mm"), "thickness": typed(wall, "mm")}
    curved = assessed(base, huge).tiers[0]
    expected = assessed(base, {"component": flat, "defect.side": None, "loading": stress}).tiers[0]
    assert curved.k_i == pytest.approx(expected.k_i, rel=0.005)
