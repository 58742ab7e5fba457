"""Cylinders and spheres, against published finite-element results and the shapes they tend to."""

from math import pi, sqrt

import numpy as np
import pytest

from notchfad_report.mechanics.geometries import (
    cylinder_axial_long,
    cylinder_axial_surface,
    cylinder_axial_through_wall,
    cylinder_circumferential_full,
    cylinder_circumferential_surface,
    pipe_through_wall,
    sphere_through_wall,
)
from notchfad_report.mechanics.geometries.shared import fronts
from notchfad_report.mechanics.geometries.shared.geometry import Given
from tests.analysis.assessment.random_cases import starter
from tests.cylinder_model import accuracy, cracks, published
from tests.cylinder_model.accuracy import BENT, SIDES, UNIFORM, shape, solved, surface_shape
from tests.support import EXHAUSTIVE, assessed, findings, refused

both_sides = pytest.mark.parametrize("side", SIDES)
both_directions = pytest.mark.parametrize("direction", ["axial", "circumferential"])
BORES = np.geomspace(1.5, 999, 14)[:, None, None]


@pytest.mark.parametrize(
    "ratios",
    [
        accuracy.over_chapuliot,
        lambda: accuracy.over_chapuliot(BENT),
        accuracy.over_raju_and_newman,
        lambda: accuracy.over_raju_and_newman(BENT),
        accuracy.over_zangs_axial,
        accuracy.over_zangs_circumferential,
    ],
)
def test_k_is_never_3_percent_under_published_finite_elements(ratios):
    assert ratios().min() >= 0.97


@pytest.mark.parametrize(
    "ratios",
    [accuracy.over_chapuliot, accuracy.over_raju_and_newman, accuracy.over_zangs_circumferential],
)
def test_k_in_tension_is_within_15_percent_over_them(ratios):
    assert ratios().max() <= 1.15


@pytest.mark.skipif(not EXHAUSTIVE, reason="solves three large models; `make test-all` runs it")
def test_the_model_gives_published_values_and_the_axial_table():
    def modelled(direction, aspect):
        return cracks.surface_flaw(direction, "internal", 10, aspect, 0.6, degree=40)[:, 0]

    # Chapuliot's at a/c = 1/4, and API 579's for a flaw with no ends.
    assert modelled("circumferential", 0.25) == pytest.approx([1.333, 0.740], rel=0.015)
    assert modelled("axial", 1e-5) == pytest.approx([3.223, 1.466], rel=0.015)
    tabulated = surface_shape("axial", "internal", 10, 1 / 32, 0.6)
    assert tabulated == pytest.approx(modelled("axial", 1 / 32)[0], rel=0.015)


@both_directions
@both_sides
def test_k_rises_smoothly_with_size_through_the_end_of_the_tables(direction, side):
    a, aspect = np.arange(0.01, 0.9, 0.002), np.geomspace(0.002, 2, 25)[:, None]
    k = surface_shape(direction, side, BORES, aspect, a) * np.sqrt(a)
    growth = (k[..., 1:] / k[..., :-1])[..., 50:]
    fitting = accuracy.fits(side, BORES, aspect, a[51:]) | (direction == "axial")
    assert 1 < growth[fitting].min() < growth[fitting].max() < 1.04


@both_directions
@both_sides
def test_a_flaw_that_grows_in_one_direction_gets_no_lower_k(direction, side):
    a, c = np.linspace(0.05, 0.8, 61), np.geomspace(1, 3000, 90)[:, None]
    k = surface_shape(direction, side, BORES, a / c, a) * np.sqrt(a)
    fitting = accuracy.fits(side, BORES, a / c, a) | (direction == "axial")
    assert (k[..., 1:] / k[..., :-1])[fitting[..., 1:]].min() > 1
    assert (k[:, 1:] / k[:, :-1])[fitting[:, 1:] & (a / c < 0.4)[1:]].min() > 1 - 1e-3


@both_sides
def test_an_axial_flaw_tends_to_the_endless_one_from_below(side):
    a, aspect = np.linspace(0.05, 0.8, 16), np.geomspace(1, 1e-6, 13)[:, None]
    loads = {"side": side, "depth": a, "pressure": 1.0}
    finite = solved("cylinder_axial_surface", BORES, length=2 * a / aspect, **loads)
    endless = solved("cylinder_axial_long", BORES, **loads)
    assert (finite.k_i / endless.k_i).max() < 1.003
    assert (finite.k_i / endless.k_i)[:, -1].min() > 0.98
    loads["bending_stress"] = 3.0
    finite = solved("cylinder_axial_surface", BORES, length=1e7, **loads)
    assert finite.lr == pytest.approx(solved("cylinder_axial_long", BORES, **loads).lr, rel=1e-4)


@pytest.mark.parametrize("geometry", ["cylinder_axial_through_wall", "pipe_through_wall"])
def test_a_through_wall_k_rises_with_length_and_has_no_step_in_radius(geometry):
    bore, share = np.geomspace(1.5, 999, 900)[:, None], np.geomspace(1e-4, 0.55, 300)
    c = share * pi * (bore + 0.5)
    k = shape(geometry, bore, c, length=2 * c, pressure=1 / bore) * np.sqrt(c)
    assert (k[:, 1:] / k[:, :-1]).min() > 1
    assert abs(k[1:] / k[:-1] - 1).max() < 0.015


def test_wall_bending_through_the_wall_is_bounded_at_either_surface():
    uniform, linear = published.ZANG_AXIAL.transpose(1, 0, 2, 3)
    assert abs(uniform - 2 * linear).max() < 0.9
    crack, root = {"length": 4.0}, sqrt(pi * 0.002)
    for geometry in ("cylinder_axial_through_wall", "pipe_through_wall"):
        plain, bent = (
            solved(geometry, 10, pressure=1.0, bending_stress=b, **crack) for b in (None, 30.0)
        )
        assert bent.k_i - plain.k_i == pytest.approx(30 * root)
        assert bent.lr - plain.lr >= 20 - 1e-9
    for geometry in ("cylinder_axial_through_wall", "sphere_through_wall"):
        one, mirrored = (
            solved(geometry, 10, pressure=1.0, secondary_bending_stress=q, **crack).tips
            for q in (50.0, -50.0)
        )
        assert max(tip.secondary for tip in one) == max(tip.secondary for tip in mirrored)
        assert max(tip.secondary for tip in one) >= 50 * root * (1 - 1e-12)


@pytest.mark.parametrize(
    ("geometry", "sizes", "expected"),
    # Chapuliot's, and API 579's for the long flaws, at Ri/t = 10 and a/t = 0.4.
    [
        ("cylinder_circumferential_surface", {"length": 3.2}, {"A": 0.684, "C": 0.104}),
        ("cylinder_circumferential_full", {}, {"": 0.861}),
        ("cylinder_axial_long", {}, {"": 1.002}),
    ],
)
def test_each_place_has_its_factor_for_a_linear_stress(geometry, sizes, expected, monkeypatch):
    found, intensities = {}, fronts.intensities

    def noting(places, *rest):
        found.update({place.mark: place.linear() for place in places})
        return intensities(places, *rest)

    monkeypatch.setattr(fronts, "intensities", noting)
    solved(geometry, 10, side="internal", depth=0.4, **sizes, **UNIFORM)
    assert found == pytest.approx(expected, abs=0.001)


@pytest.mark.parametrize(
    ("module", "stress"),
    [
        (cylinder_axial_surface, 105),
        (cylinder_axial_long, 105),
        (cylinder_axial_through_wall, 105),
        (cylinder_circumferential_surface, 10 * 200**2 / (220**2 - 200**2)),
        (cylinder_circumferential_full, 10 * 200**2 / (220**2 - 200**2)),
        (pipe_through_wall, 10 * 200**2 / (220**2 - 200**2)),
        (sphere_through_wall, 52.5),
    ],
)
def test_the_membrane_stress_leaves_out_the_pressure_on_the_faces(module, stress):
    absent = dict.fromkeys(field.name for field in module.GEOMETRY.fields)
    wall = {"inner_diameter": 400.0, "thickness": 20.0, "pressure": 10.0, "side": "internal"}
    assert module.membrane_stress(Given(absent | wall)) == pytest.approx(stress)


def test_a_groove_all_round_is_never_stronger_than_the_ring_that_it_leaves():
    outer = solved("cylinder_circumferential_full", 1.5, side="external", depth=0.6, force=1.0)
    assert outer.lr == pytest.approx(1 / (pi * (1.9**2 - 1.5**2)))
    inner = solved("cylinder_circumferential_full", 1.5, side="internal", depth=0.6, pressure=1.0)
    assert inner.lr == pytest.approx(2.1**2 / (2.5**2 - 1.5**2) / 0.4)
    assert inner.lr > 2.1**2 / (2.5**2 - 2.1**2)


@pytest.mark.parametrize(
    ("direction", "changes"),
    [
        ("axial", {"defect.depth": "18 mm", "defect.length": "60 mm"}),
        ("axial", {"defect.depth": "5 mm", "defect.length": "5 m"}),
        ("circumferential", {"defect.depth": "19.5 mm", "defect.length": "60 mm"}),
        ("circumferential", {"defect.depth": "2 mm", "defect.length": "900 mm"}),
        ("circumferential", {"component.outer_diameter": "90 m"}),
        ("circumferential", {"component.thickness": "120 mm"}),
    ],
)
def test_flaws_beyond_the_published_tables_are_still_assessed(direction, changes):
    record = assessed(starter(f"cylinder_{direction}_surface"), changes)
    assert "out_of_range" not in findings(record)
    assert record.tiers[0].k_i > 0


def test_a_bore_under_the_tables_is_reserved_outside_and_refused_inside():
    base, thick = starter("cylinder_circumferential_surface"), {"component.thickness": "150 mm"}
    assert "very_thick_tube" in findings(assessed(base, thick), "reservation")
    assert "R/B" in " ".join(refused(base, thick | {"defect.side": "internal"}).values())
