"""Bars, bolts, corner flaws and holes, against their limiting shapes and independent models."""

from itertools import product
from math import pi, sqrt

import numpy as np
import pytest

from notchfad_report.equations.trace import untraced
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries import all_geometries, bolt
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Given
from tests.finite_elements.sections import cells, hole_concentration, plastic_stress
from tests.support import CUSTOM, assessed, findings, refused, step, with_files

EDGE_CRACK = 1.1215
HUGE = 1e9
approx = pytest.approx


def solved(name, **values):
    """With a yield strength of 1, so that Lr is the reference stress. No range binds."""
    geometry = all_geometries()[name]
    blank = {
        f.name: f.quantity.default if isinstance(f.quantity, Choice) else None
        for f in geometry.fields
    }
    with untraced():
        return geometry.driving_force(Given(blank | values), Collapse(1.0, 100.0, "plane_stress"))


def factor(force, size):
    return force.k_i / np.sqrt(pi * size / 1000)


def cautious_factor(force, size):
    return factor(force, size) * (force.known_error() if force.known_error else 1)


def bar(name, depth, membrane=None, bending=None, diameter=1.0, **more):
    force, moment = pi * diameter**2 / 4, pi * diameter**3 / 32
    loads = {"force": membrane and membrane * force, "moment": bending and bending * moment}
    return solved(name, diameter=diameter, depth=depth, **loads, **more)


def plate(name, width=HUGE, thickness=1.0, membrane_stress=1.0, **more):
    return solved(name, width=width, thickness=thickness, membrane_stress=membrane_stress, **more)


@pytest.mark.parametrize("load", ["membrane", "bending"])
def test_a_shallow_groove_or_straight_flaw_is_an_edge_crack(load):
    for name, more in (("bar_groove", {}), ("bar_surface", {"front": "straight"})):
        assert factor(bar(name, 1e-7, **{load: 1}, **more), 1e-7) == approx(EDGE_CRACK, rel=3e-3)


def test_a_deep_groove_tends_to_two_half_spaces_joined_by_a_circle():
    core = 1e-4
    pulled, bent = (bar("bar_groove", 0.5 - core, *loads) for loads in ((1, None), (None, 1)))
    to_metres = sqrt(1e-3)
    assert pulled.k_i == approx(pi / 4 / (2 * core * sqrt(pi * core)) * to_metres, rel=1e-3)
    assert bent.k_i == approx(3 * pi / 32 / (2 * core**2 * sqrt(pi * core)) * to_metres, rel=1e-3)
    assert (pulled.lr, bent.lr) == approx((0.25 / core**2, pi / 32 / (4 * core**3 / 3)))


def test_a_shallow_flaw_in_a_bar_is_covered_at_the_surface_and_whatever_its_shape():
    in_a_plate = factor(plate("surface_plate", depth=1e-7, length=2e-7), 1e-7)
    round_front = bar("bar_surface", 1e-7, 1, front="semicircular")
    assert in_a_plate <= cautious_factor(round_front, 1e-7) <= 1.01 * in_a_plate
    assert cautious_factor(bar("bar_surface", 1e-7, 1), 1e-7) == approx(EDGE_CRACK, rel=1e-3)


# Shin and Cai, Int. J. Fracture 129 (2004) 239, in bending, as the easigrow program has them:
# a/D, then the greater of the centre and the surface for a semicircular and for a straight front.
SHIN_AND_CAI = [
    (0.067, 0.587, 0.963),
    (0.133, 0.599, 0.897),
    (0.200, 0.637, 0.872),
    (0.267, 0.674, 0.879),
    (0.333, 0.724, 0.917),
    (0.400, 0.809, 0.991),
    (0.467, 0.941, 1.112),
]


def test_a_bent_bar_is_not_under_published_finite_elements():
    x, *published = np.array(SHIN_AND_CAI).T
    for front, theirs, most in zip(
        ("semicircular", "straight"), published, (1.1, 1.3), strict=True
    ):
        ratio = factor(bar("bar_surface", x, bending=1, front=front), x) / theirs
        assert np.all((ratio >= 1) & (ratio < most)), ratio


def test_a_bolts_k_never_falls_and_is_the_greatest_that_the_fit_has_reached():
    x = np.linspace(0.004, 0.5, 5000)
    fitted = bolt.fitted_factor(x) * np.sqrt(pi * x / 1000)
    k = bar("bolt", x, 1).k_i
    assert np.any(np.diff(fitted) < 0)
    assert np.all(np.diff(k) > -1e-15)
    assert k == approx(np.maximum.accumulate(fitted), rel=1e-4)


def test_a_straight_crack_in_a_bolt_is_no_milder_than_a_groove_as_deep_as_it_and_the_thread():
    root, thread, depth = 16.93, 1.535, np.linspace(0.1, 1.6, 16)
    cracked = solved("bolt", diameter=root, depth=depth, force=1.0, front="straight")
    grooved = solved("bar_groove", diameter=20.0, depth=depth + thread, force=1.0)
    assert np.all(cracked.k_i > grooved.k_i)


@pytest.mark.parametrize("depth", [0.1, 0.25, 0.4])
def test_a_bars_limit_load_is_no_more_than_its_section_carries(depth):
    edges = np.linspace(-0.5, 0.5 - depth, 300)
    y = (edges[1:] + edges[:-1]) / 2
    strips = 0 * y, y, 2 * np.sqrt(0.25 - y**2) * np.diff(edges)
    for membrane, bending in ((1, None), (None, 1), (1, 2)):
        carried = plastic_stress(*strips, (membrane or 0) * pi / 4, (bending or 0) * pi / 32)
        assert 0.998 < bar("bar_surface", depth, membrane, bending).lr / carried < 1.5
    held = bar("bar_surface", depth, 1, restraint="restrained").lr
    assert held == approx(plastic_stress(*strips, pi / 4, 0, is_pinned=False), rel=1e-3)


def test_a_corner_flaws_limit_load_is_no_more_than_its_section_carries():
    grid = np.linspace(-0.5, 0.5, 21)
    for depth, share, bending in product((0.2, 0.8), (0.1, 0.45), (0, 3)):
        section = cells(grid, grid, lambda x, y, a=depth, c=share: (x < 0.5 - c) | (y < 0.5 - a))
        sizes = {"thickness": 2.0, "depth": 2 * depth, "length": share}
        ours = plate("corner_plate", 1.0, bending_stress=bending, **sizes).lr
        assert 0.998 < ours / plastic_stress(*section, 1, bending / 6) < 1.5


@pytest.mark.parametrize("count", ["1", "2"])
def test_a_holed_plates_limit_load_is_no_more_than_its_section_carries(count):
    grid = np.linspace(-2, 2, 41), np.linspace(-0.5, 0.5, 11)
    for name, sizes in (("hole_through", {}), ("hole_corner", {"depth": 0.8})):

        def is_solid(x, y, depth=sizes.get("depth", 1)):  # noqa: B008
            reach = abs(x) if count == "2" else x
            return (abs(x) > 0.5) & ((reach > 0.9) | (reach < 0) | (y < 0.5 - depth))

        ours = plate(name, 4.0, hole_diameter=1.0, length=0.4, count=count, **sizes).lr
        carried = plastic_stress(*cells(*grid, is_solid), 4, 0)
        # Only two through cracks leave a section that is loaded evenly.
        assert ours == approx(carried) if (name, count) == ("hole_through", "2") else ours > carried


@pytest.mark.parametrize(("count", "half_length"), [("1", 0.5), ("2", 1)])
def test_a_through_crack_at_a_hole_lies_between_an_edge_crack_and_a_centre_crack(
    count, half_length
):
    def at(hole):
        return factor(plate("hole_through", hole_diameter=hole, length=1.0, count=count), 1)

    assert at(1e6) == approx(3 * EDGE_CRACK, rel=5e-3)
    assert at(1e-6) == approx(sqrt(half_length), rel=0.01)


def test_two_cracks_at_a_vanishing_hole_are_a_centre_crack_in_a_narrow_plate():
    holed = plate("hole_through", 10.0, hole_diameter=1e-6, length=3.0, count="2")
    whole = plate("centre_plate", 10.0, length=6.0)
    assert (holed.k_i, holed.lr) == approx((whole.k_i, whole.lr), rel=3e-3)


@pytest.mark.parametrize("share", [0.1, 0.25, 0.49])
def test_a_short_crack_at_a_hole_feels_the_peak_stress_of_finite_elements(share):
    short = plate("hole_through", 1.0, hole_diameter=share, length=1e-7, count="1")
    peak = hole_concentration(share)
    assert 0.995 < cautious_factor(short, 1e-7) / (EDGE_CRACK * peak) < 1.02
    sizes = {"depth": 1e-7, "length": 1e-7}
    at_hole = plate("hole_corner", 1.0, hole_diameter=share, count="1", **sizes)
    corner = plate("corner_plate", membrane_stress=peak, **sizes)
    assert 1 <= cautious_factor(at_hole, 1e-7) / factor(corner, 1e-7) < 1.06


def test_a_corner_flaw_at_a_huge_hole_is_covered_as_a_corner_flaw_under_three_times_the_stress():
    depth, aspect = np.meshgrid([1e-6, 0.01, 0.1, 0.2], np.linspace(0.2, 2, 19))
    sizes = {"depth": depth, "length": depth / aspect}
    at_hole = plate("hole_corner", hole_diameter=1e5, count="1", **sizes)
    corner = factor(plate("corner_plate", membrane_stress=3.0, **sizes), depth)
    assert np.min(factor(at_hole, depth) / corner) == approx(0.8, abs=0.01)
    ratio = cautious_factor(at_hole, depth) / corner
    assert np.all((ratio >= 1) & (ratio < 1.06))


def test_two_corner_flaws_at_a_vanishing_hole_are_close_to_a_surface_flaw():
    holed = plate("hole_corner", hole_diameter=1e-9, depth=0.5, length=0.5, count="2")
    whole = plate("surface_plate", depth=0.5, length=1.0)
    assert (holed.k_i, holed.lr) == (approx(whole.k_i, rel=0.03), approx(whole.lr))


def test_no_point_of_a_corner_flaws_front_is_worse_than_its_ends():
    """Newman and Raju's factors for the angle, over the value that they have at the surface."""
    angle = np.radians(np.arange(91.0))
    up, along = np.sin(angle), np.cos(angle)
    for r, y in product((0.2, 0.5, 0.8, 1, 1.4, 2), (0.05, 0.4, 0.8)):
        ellipse, shorter = (r**2 * along**2 + up**2) ** 0.25, min(1, 1 / r)
        t = y * shorter
        sides = 1 + (0.08 + 0.4 * t**2) * (1 - up) ** 3, 1 + (0.08 + 0.15 * t**2) * (1 - along) ** 3
        near = 1 / (1 + y / r * np.cos(0.85 * angle))
        hole = np.polyval([2.156, -1.578, 1.425, 0.358, 1], near) / (1 + 0.13 * near**2)
        bore = (1 + (0.1 + 0.35 * t * y) * (1 - up) ** 2) * (1 + 0.1 * (1 - along) ** 2) * hole
        for name, shape, more in (
            ("corner_plate", ellipse * sides[0] * sides[1], {}),
            ("hole_corner", ellipse * bore, {"hole_diameter": 2.0, "count": "2"}),
        ):
            force = plate(name, depth=y, length=y / r, **more)
            assert force.k_i / force.tips[1].primary == approx(shape.max() / shape[0])


def case(geometry, component, defect, loading):
    sections = {"component": component | {"geometry": geometry}, "loading": loading}
    sections |= {"defect": defect | {"root_radius": "0 mm"}, "assessment": {"margins": "none"}}
    return CUSTOM | sections


HOLED = {"width": "200 mm", "thickness": "10 mm", "hole_diameter": "20 mm"}
PULLED = {"membrane_stress": "100 MPa"}
THROUGH = case("hole_through", HOLED, {"length": "5 mm", "count": 1}, PULLED)
AT_HOLE = case("hole_corner", HOLED, {"depth": "3 mm", "length": "5 mm", "count": 1}, PULLED)
CORNER = case(
    "corner_plate",
    {"width": "200 mm", "thickness": "10 mm"},
    {"depth": "3 mm", "length": "5 mm"},
    PULLED,
)
GROOVE, ROD, BOLT = (
    case(name, {"diameter": "41 mm"}, {"depth": "6 mm"}, {"force": "200 kN"})
    for name in ("bar_groove", "bar_surface", "bolt")
)


def test_a_secondary_moment_on_a_groove_counts_whichever_way_it_turns():
    one, other = (
        assessed(GROOVE, {"loading.secondary.bending_stress": f"{sign}80 MPa"}).tiers[0].kr
        for sign in ("", "-")
    )
    assert one == approx(other)
    assert one > 1.5 * assessed(GROOVE).tiers[0].kr


def test_a_hole_concentrates_a_secondary_stress_as_it_does_the_load():
    record = assessed(THROUGH, {"loading.secondary.membrane_stress": "100 MPa"})
    assert step(record, "front.secondary").value == approx(assessed(THROUGH).tiers[0].k_i)
    assert "secondary_stress_at_hole" in findings(record)


@pytest.mark.parametrize("base", [ROD, BOLT], ids=["rod", "bolt"])
def test_a_pass_that_needs_a_round_front_is_conditional_until_the_front_is_stated(base):
    verdicts = [
        assessed(base, {"loading.force": "400 kN", "defect.front": front}).verdict
        for front in ("semicircular", None, "straight")
    ]
    assert verdicts == ["acceptable", "conditional", "not_acceptable"]


def test_a_bolts_nominal_size_is_pointed_out():
    assert "nominal_bolt_size" not in findings(assessed(BOLT))
    for size in ("36 mm", "1.25 in"):
        assert "nominal_bolt_size" in findings(assessed(BOLT, {"component.diameter": size}))


def test_a_bolts_critical_depth_is_the_first_at_which_it_fails():
    # The fit's K passes this toughness near x = 0.02, and is under it again at x = 0.07.
    changes = {"defect.depth": "0.3 mm", "defect.front": "semicircular", "loading.force": "132 kN"}
    changes |= {"material.toughness": {"characteristic": "8.95 MPa√m"}}
    record = assessed(BOLT, changes | {"assessment.margins": "critical"})
    assert record.tiers[0].critical_size.value == approx(0.02 * 41, rel=0.2)
    assert assessed(BOLT, changes | {"defect.depth": "2.9 mm"}).verdict == "not_acceptable"


@pytest.mark.parametrize(
    ("base", "through", "sizes"),
    [
        (CORNER, "edge_plate", {"defect": {"depth": "20 mm", "root_radius": "0 mm"}}),
        (AT_HOLE, "hole_through", {"defect.depth": None, "defect.length": "20 mm"}),
    ],
    ids=["edge", "hole"],
)
def test_a_deep_corner_flaw_must_pass_as_a_through_crack_too(base, through, sizes):
    deep = {"defect.depth": "8.5 mm", "defect.length": "10 mm", "loading.membrane_stress": "50 MPa"}
    record = assessed(base, deep | {"assessment.allow_extrapolation": True})
    assert "thin_ligament" in findings(record)
    broken = assessed(base, deep | sizes | {"component.geometry": through})
    steps = (s for s in record.steps if s.section.startswith(f"cautious.{through}."))
    assert next(s.value for s in steps if s.equation == "front.membrane") == approx(
        broken.tiers[0].k_i
    )


def test_the_count_may_be_a_column_of_a_register(tmp_path):
    rows = "Defect,Length (mm),Count\nA,5,1\nB,5,2\nC,5,3\nD,5,\n"
    listed = {"kind": "register", "defects": "list.csv", "defect": {"root_radius": "0 mm"}}
    entries = with_files(tmp_path, {"list.csv": rows}, THROUGH, listed).defects
    assert [entry.verdict for entry in entries].count(None) == 2
    factors = sorted(entry.decision.reserve_factor for entry in entries if entry.verdict)
    alone = [assessed(THROUGH, {"defect.count": n}).tiers[0].reserve_factor for n in (2, 1)]
    assert factors == approx(alone)
    assert alone[0] < alone[1]


@pytest.mark.parametrize(
    ("base", "changes", "complaint"),
    [
        (THROUGH, {"defect.count": None}, "is missing"),
        (THROUGH, {"defect.count": 3}, "2"),
        (THROUGH, {"defect.length": "61 mm"}, "≤ 0.7"),
        (THROUGH, {"defect.length": "90 mm"}, "must hold"),
        (THROUGH, {"component.hole_diameter": "110 mm"}, "≤ 0.5"),
        (THROUGH, {"loading.bending_stress": "9 MPa"}, "is not used by"),
        (AT_HOLE, {"component.hole_diameter": "9 mm"}, "≥ 1"),
        (AT_HOLE, {"component.hole_diameter": "41 mm"}, "≤ 4"),
        (AT_HOLE, {"component.width": "60 mm"}, "< 0.5"),
        (CORNER, {"defect.length": "16 mm"}, "≥ 0.2"),
        (CORNER, {"defect.depth": "8.5 mm"}, "≤ 0.8"),
        (CORNER, {"component.width": "10 mm"}, "< 0.5"),
        (GROOVE, {"defect.depth": "20.5 mm"}, "must hold"),
        (ROD, {"defect.depth": "17 mm"}, "≤ 0.4"),
        (ROD, {"defect.depth": "21 mm", "component.restraint": "restrained"}, "≤ 0.5"),
        (ROD, {"loading.secondary.bending_stress": "9 MPa"}, "is not used by"),
        (BOLT, {"defect.depth": "0.1 mm"}, "≥ 0.004"),
    ],
)
def test_what_is_not_covered_is_refused(base, changes, complaint):
    assert complaint in " ".join(refused(base, changes).values())


@pytest.mark.parametrize(("heading", "is_read"), [("Nº de fisuras", True), ("Cracks seen", False)])
def test_a_column_of_counts_is_never_passed_over(tmp_path, heading, is_read):
    rows = f"Defect,Length (mm),{heading}\nA,5,2\n"
    listed = {"kind": "register", "defects": "list.csv"}
    listed["defect"] = {"root_radius": "0 mm"} | ({} if is_read else {"count": 1})
    (entry,) = with_files(tmp_path, {"list.csv": rows}, THROUGH, listed).defects
    two = assessed(THROUGH, {"defect.count": 2})
    if is_read:
        assert entry.decision.reserve_factor == approx(two.tiers[0].reserve_factor)
    else:
        assert assessed(THROUGH).verdict == "acceptable"
        assert entry.verdict == "conditional"


def test_a_thread_s_radius_earns_no_clean_credit():
    blunt = {"defect.root_radius": "0.5 mm"}
    assert findings(assessed(BOLT, blunt))["radius_in_a_thread"].level == "reservation"
    assert "crack" not in findings(assessed(BOLT, blunt))["radius_in_a_thread"].tiers
    inspected = blunt | {"inspection": {"root_is_crack_free": True}}
    assert "radius_in_a_thread" not in findings(assessed(BOLT, inspected))


def test_a_bar_s_diameter_is_the_section_that_specimens_must_stand_for():
    small = {"defect.depth": "1 mm", "material.toughness.thickness": "10 mm"}
    small |= {"material.family": "ferritic_steel", "material.toughness.fracture": "cleavage"}
    assert findings(assessed(ROD, small))["thin_specimens"].limit == 41
