"""Loads turned into stresses, against independent calculations; and trends of every geometry."""

from math import asin, cos, log, pi, sin, sqrt

import pytest

from notchfad_report import CaseError, load_case
from notchfad_report.mechanics.geometries import all_geometries
from tests.analysis.assessment.random_cases import starter
from tests.support import CUSTOM, EXAMPLES, assessed, refused, step

WALL = {"mean_radius": "210 mm", "thickness": "20 mm"}
FLAW = {"depth": "8 mm", "length": "40 mm"}


def case(geometry, component, defect, loading):
    sections = {"component": component | {"geometry": geometry}, "loading": loading}
    return CUSTOM | sections | {"defect": defect | {"root_radius": "0 mm"}}


def test_each_geometry_has_an_example():
    assert {load_case(path).component.geometry for path in EXAMPLES} >= all_geometries().keys()


@pytest.mark.parametrize("geometry", sorted(all_geometries().keys() - {"custom"}))
def test_a_bigger_defect_lowers_the_reserve_factor(geometry):
    base = starter(geometry)
    size = next(key for key in ("depth", "height", "length") if key in base["defect"])
    now = float(base["defect"][size].split()[0])
    sizes = [f"{now * growth:.2f} mm" for growth in (0.8, 1, 1.2, 1.5)]
    factors = [assessed(base, {f"defect.{size}": s}).tiers[0].reserve_factor for s in sizes]
    assert factors == sorted(set(factors), reverse=True)


@pytest.mark.parametrize("geometry", all_geometries())
def test_a_load_is_used_or_refused_and_never_ignored(geometry):
    base = starter(geometry)
    loads = {"force": "9 kN", "moment": "1 kN·m", "pressure": "1 MPa", "bending_stress": "9 MPa"}
    loads |= {
        "membrane_stress": "9 MPa",
        "secondary.membrane_stress": "9 MPa",
        "secondary.bending_stress": "9 MPa",
    }
    for name, value in loads.items():
        try:
            assert (
                assessed(base, {f"loading.{name}": value}).tiers[0].kr != assessed(base).tiers[0].kr
            )
        except CaseError as error:
            assert "is not used by" in str(error) or "together" in str(error)  # noqa: PT017


def test_an_edge_plate_adds_tension_and_bending():
    plate = case(
        "edge_plate",
        {"width": "100 mm", "thickness": "10 mm"},
        {"depth": "30 mm"},
        {"force": "50 kN", "moment": "1 kN·m"},
    )
    tier = assessed(plate).tiers[0]
    assert tier.k_i == pytest.approx((1.6551 * 50 + 1.1215 * 60) * sqrt(pi * 0.03), rel=1e-4)
    limits = 0.6594 * 10 * 70 * 500, 1.072 * 10 * 70**2 * 500 / 4
    assert tier.lr == pytest.approx(5e4 / limits[0] + 1e6 / limits[1], rel=1e-4)
    thick = {"component.thickness": "50 mm", "assessment.stress_state": "plane_strain"}
    bent = assessed(plate, thick | {"loading": {"bending_stress": "60 MPa"}})
    assert bent.tiers[0].lr == pytest.approx(5e6 / (2 / sqrt(3) * 1.261 * 50 * 70**2 * 500 / 4))


def test_a_double_edge_plate_takes_the_full_width():
    plate = case(
        "double_edge_plate",
        {"width": "100 mm", "thickness": "10 mm"},
        {"depth": "25 mm"},
        {"force": "100 kN"},
    )
    tier = assessed(plate).tiers[0]
    assert tier.k_i == pytest.approx(1.1628 * 100 * sqrt(pi * 0.025), rel=1e-4)
    assert tier.lr == pytest.approx(200 / 500 * sqrt(3) / 2)


def test_pressure_acts_on_a_through_wall_defects_faces():
    tier = assessed(
        case("cylinder_axial_through_wall", WALL, {"length": "100 mm"}, {"pressure": "10 MPa"})
    ).tiers[0]
    # Half way between Erdogan and Kibler's values at c/t = 2 and 3, for Ri/t = 10.
    shape = (1.468 + 1.782) / 2
    assert tier.k_i == pytest.approx(shape * (105 + 10) * sqrt(pi * 0.05), rel=1e-4)
    assert tier.lr == pytest.approx(1.6971 * 105 / 500, rel=1e-4)


@pytest.mark.parametrize(("side", "radii"), [("internal", (200, 208)), ("external", (220, 212))])
def test_an_axial_flaw_takes_lames_stress_and_an_inner_one_the_pressure_too(side, radii):
    loading = {"pressure": "10 MPa", "bending_stress": "1 MPa"}
    record = assessed(case("cylinder_axial_surface", WALL, FLAW | {"side": side}, loading))
    mouth, tip = (10 * 200**2 / (220**2 - 200**2) * (1 + (220 / r) ** 2) for r in radii)
    uniform, linear = (
        step(record, f"cylinder.{name}_factor").value for name in ("shape", "linear")
    )
    stress = uniform * (mouth + 1 + 10 * (side == "internal")) + linear * (tip - mouth - 0.8)
    assert record.tiers[0].k_i == pytest.approx(stress * sqrt(pi * 0.008))


def test_a_circumferential_flaw_adds_every_axial_stress():
    loading = {
        "pressure": "21 MPa",
        "force": "1 MN",
        "moment": "100 kN·m",
        "bending_stress": "30 MPa",
    }
    record = assessed(
        case("cylinder_circumferential_surface", WALL, FLAW | {"side": "internal"}, loading)
    )
    axial = 100 + 1e6 / (pi * (220**2 - 200**2)) + 1e8 * 220 / (pi / 4 * (220**4 - 200**4))
    assert record.tiers[0].lr * 500 == pytest.approx(1.0558 * axial + 60 / (3 * 0.8**2), rel=1e-4)


@pytest.mark.parametrize("defect", [{"angle": "90 deg"}, {"length": f"{100 * pi} mm"}])
def test_a_pipe_under_moment_and_force(defect):
    pipe = case(
        "pipe_through_wall",
        {"outer_diameter": "420 mm", "thickness": "20 mm"},
        defect,
        {"moment": "100 kN·m", "force": "1 MN"},
    )
    record, theta = assessed(pipe), pi / 4
    tier = record.tiers[0]
    averages = [step(record, f"pipe.{load}_factor").value for load in ("tension", "bending")]
    assert averages == pytest.approx([1.719, 1.582], rel=5e-4)
    # Zang's inner surface at Ri/t = 5 and 10, read at 9.5. His bending stress is the outer fibre's.
    share = log(9.5 / 5) / log(2)
    tension, bending = 1.644 + share * (1.953 - 1.644), 1.315 + share * (1.657 - 1.315)
    stress = tension * 1e6 / (2 * pi * 200 * 20) + bending * 1e8 * 210 / (pi * 200**3 * 20)
    assert tier.k_i == pytest.approx(stress * sqrt(pi * 0.2 * theta), rel=0.02)
    moment = 4 * 500 * 200**2 * 20 * (cos(theta / 2) - sin(theta) / 2)
    force = 2 * 500 * 200 * 20 * (pi - theta - 2 * asin(sin(theta) / 2))
    assert tier.lr == pytest.approx(1e8 / moment + 1e6 / force)


TABLE = [
    {"depth": f"{a} mm", "stress_intensity": f"{k} MPa√m", "reference_stress": f"{s} MPa"}
    for a, k, s in [(5, 30, 200), (10, 50, 250), (20, 90, 400)]
]


def test_a_custom_table_is_interpolated_within_its_range_only():
    tabled = case("custom", {"table": TABLE}, {"depth": "12.5 mm"}, {})
    tier = assessed(tabled).tiers[0]
    assert (tier.k_i, tier.lr) == pytest.approx((60, 287.5 / 500))
    assert "a = 21 mm is outside" in refused(tabled, {"defect.depth": "21 mm"})["defect.depth"]


@pytest.mark.parametrize(
    ("geometry", "changes", "complaint"),
    [
        ("surface_plate", {"defect.length": "5 mm"}, "r_a = 2.4 is outside"),
        ("surface_plate", {"defect.length": "450 mm"}, "≤ 0.8"),
        ("surface_plate", {"defect.depth": "25 mm"}, "a < B must hold"),
        ("embedded_plate", {"defect.ligament": "12 mm"}, "h + 2·b ≤ B must hold"),
        ("double_edge_plate", {"defect.depth": "50 mm"}, "2·a < W must hold"),
        ("cylinder_axial_surface", {"component.thickness": "105 mm"}, "R/B = 1.5 is outside"),
        ("cylinder_axial_surface", {"component.outer_diameter": "50 m"}, "R/B ≤ 1000"),
        ("cylinder_axial_surface", {"defect.length": "5 mm"}, "r_a = 2.4 is outside"),
        ("cylinder_axial_surface", {"component.inner_diameter": "380 mm"}, "together"),
        ("cylinder_axial_through_wall", {"component.thickness": "105 mm"}, "R/B = 1.5 is outside"),
        ("cylinder_axial_long", {"defect.depth": "17 mm"}, "≤ 0.8"),
        ("cylinder_axial_long", {"defect.length": "1 m"}, "is not used by"),
        ("cylinder_circumferential_full", {"defect.depth": "20 mm"}, "a < B must hold"),
        ("cylinder_circumferential_full", {"component.outer_diameter": "50 m"}, "R/B ≤ 1000"),
        ("sphere_through_wall", {"component.thickness": "60 mm"}, "is outside"),
        ("sphere_through_wall", {"defect.length": "700 mm"}, "λ_s ≤ 3.162"),
        (
            "sphere_through_wall",
            {"defect.length": "2 m", "assessment.allow_extrapolation": True},
            "impossible",
        ),
        ("cylinder_axial_surface", {"defect.side": None}, "is missing"),
        ("pipe_through_wall", {"component.thickness": "0.2 mm"}, "R/B ≤ 1000"),
        ("pipe_through_wall", {"defect.length": "900 mm"}, "x ≤ 0.55"),
        (
            "pipe_through_wall",
            {"defect.length": "2 m", "assessment.allow_extrapolation": True},
            "impossible",
        ),
        ("pipe_through_wall", {"component.mean_radius": "200 mm"}, "together"),
    ],
)
def test_ranges_bind(geometry, changes, complaint):
    assert complaint in " ".join(refused(starter(geometry), changes).values())
