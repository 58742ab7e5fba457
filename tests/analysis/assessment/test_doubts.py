"""Each doubt's cautious value, by hand; and what a verdict says that it leaves out."""

from math import cos, exp, pi, radians, sin, sqrt
from statistics import fmean, stdev

import pytest
from scipy import stats

from notchfad_report.console.summary import summary
from notchfad_report.report.html import report_html
from tests.html_reading import parse, text_of
from tests.support import (
    ALPHA_M,
    BEND_BAR,
    CUSTOM,
    assessed,
    changed,
    findings,
    refused,
    step,
    with_files,
)

K, TOUGHNESS = "component.stress_intensity", "material.toughness"
# With no Lr, a reserve factor is a toughness over K.
BRITTLE = changed(
    CUSTOM,
    {
        K: "10 MPa√m",
        "component.reference_stress": "0 MPa",
        "component.front_length": "50 mm",
        "material.elastic_modulus": "210 GPa",
        "material.yielding": "discontinuous",
    },
)
# Tier 1 fails; tiers 2 and 3 pass.
BLUNT = changed(BRITTLE, {K: "55 MPa√m", "defect.root_radius": "2 mm"})


def cautious_toughness(toughness, changes=None):
    return (
        10 * assessed(BRITTLE, {TOUGHNESS: toughness} | (changes or {})).cautious[0].reserve_factor
    )


def listed(*results):
    return [f"{k} MPa√m" for k in results]


def test_a_count_gives_a_mean_and_deviation_the_prediction_bound():
    given = {"mean": "60 MPa√m", "std": "6 MPa√m"}
    expected = 60 - stats.t.ppf(0.95, 9) * 6 * sqrt(1.1)
    assert cautious_toughness(given | {"count": 10}) == pytest.approx(expected)
    assert "population_assumed" in findings(assessed(BRITTLE), "note")
    assert "few_results" in findings(assessed(BRITTLE, {f"{TOUGHNESS}.count": 2}), "reservation")


def test_a_doubt_that_changes_nothing_is_a_note_and_the_tiers_keep_their_numbers():
    record = assessed(BRITTLE, {f"{TOUGHNESS}.count": 3})
    assert (record.verdict, findings(record)["few_tests"].level) == ("acceptable", "note")
    assert record.tiers[0].toughness == pytest.approx(50.13)


def test_results_too_scattered_for_any_bound_are_reserved_and_not_refused():
    record = assessed(BRITTLE, {TOUGHNESS: {"values": listed(40, 60, 90)}})
    assert (record.verdict, record.cautious[0].reserve_factor) == ("conditional", None)
    assert "cannot be shown to pass" in " ".join(summary(record).split())


def test_doubts_count_together():
    few, thin = {f"{TOUGHNESS}.count": 5}, {f"{TOUGHNESS}.thickness": "25 mm"}
    verdicts = [assessed(BRITTLE, {K: "42 MPa√m"} | c).verdict for c in (few, thin, few | thin)]
    assert verdicts == ["acceptable", "acceptable", "conditional"]


def test_thin_specimens_are_capped_at_their_capacity_and_then_adjusted():
    given = {"characteristic": "400 MPa√m", "thickness": "10 mm"}
    capacity = sqrt(210e3 / 0.91 * 0.01 * 500 / 30)
    assert cautious_toughness(given) == pytest.approx(20 + (capacity - 20) * 0.2**0.25)
    assert cautious_toughness(given | {"fracture": "ductile"}) == pytest.approx(capacity)
    unknown = {"component.front_length": None, "component.ligament": None}
    assert cautious_toughness(given, unknown) == pytest.approx(20)
    assert "full_thickness_assumed" in findings(assessed(BRITTLE), "note")


def test_a_scattered_minimum_of_three_falls_to_its_prediction_bound():
    results = (66, 95, 100, 104, 110, 125)
    bound = fmean(results) - stats.t.ppf(0.95, 5) * stdev(results) * sqrt(7 / 6)
    given = {"values": listed(*results), "rule": "minimum_of_three"}
    assert cautious_toughness(given) == pytest.approx(bound)
    close = assessed(BRITTLE, {TOUGHNESS: given | {"values": listed(90, 95, 100, 104)}})
    assert (close.verdict, close.cautious) == ("acceptable", ())


def test_one_low_result_among_many_is_not_averaged_away():
    assert cautious_toughness({"values": listed(35, *[118, 122] * 7)}) == pytest.approx(35)


def test_tier_3_takes_the_lower_bound_where_the_scatter_is_wide():
    record = assessed(BLUNT, {f"{TOUGHNESS}.std": "18 MPa√m"})
    assert record.cautious[1].reserve_factor == pytest.approx((60 - 1.645 * 18) * sqrt(3) / 55)
    assert findings(record, "reservation")["high_scatter"].tiers == ("conservative",)
    curve = {TOUGHNESS: {"master_curve": {"t0": "-60 °C"}}, "loading.temperature": "-70 °C"}
    lower = 20 + (5.2 + 36.6 * exp(-0.19)) * 0.5**0.25
    assert assessed(BLUNT, curve).cautious[1].reserve_factor == pytest.approx(lower * sqrt(3) / 55)


def test_a_notch_that_falls_as_a_crack_may_still_be_acceptable_on_its_radius():
    record = assessed(BLUNT, {K: "48 MPa√m", f"{TOUGHNESS}.count": 5})
    assert [tier.passes for tier in record.cautious] == [False, True, True]
    assert (record.verdict, record.decision.rule) == ("acceptable", "notch_credit")


@pytest.mark.parametrize(
    ("family", "tested", "verdict", "code"),
    [
        ("ferritic_steel", -10, "conditional", "tests_warmer"),
        ("ferritic_steel", -40, "acceptable", "tests_elsewhere"),
        ("austenitic_steel", -10, "acceptable", "tests_elsewhere"),
    ],
)
def test_tests_warmer_than_the_service_are_a_reservation_in_ferritic_steel(
    family, tested, verdict, code
):
    changes = {"material.family": family, f"{TOUGHNESS}.temperature": f"{tested} °C"}
    record = assessed(BRITTLE, changes | {"loading.temperature": "-20 °C"})
    assert (record.verdict, findings(record)[code].limit) == (verdict, tested)


def measured(**origin):
    return {"material.critical_distance": {"value": "0.05 mm"} | origin}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"loading.temperature": "-1 °C"}, None),
        ({"loading.temperature": "0 °C"}, "warm_steel"),
        ({f"{TOUGHNESS}.temperature": "20 °C"}, "warm_steel"),
        ({"loading.temperature": "20 °C"} | measured(temperature="20 °C"), None),
        ({"loading.temperature": "-20 °C"} | measured(temperature="-120 °C"), "distance_elsewhere"),
        ({f"{TOUGHNESS}.fracture": "ductile"}, "ductile_steel"),
        (measured(largest_radius="0.2 mm"), "beyond_tested_radii"),
        (measured(largest_radius="2 mm"), None),
        (
            {"loading.temperature": "20 °C", "material.family": "aluminium"}
            | {"material.elastic_modulus": "70 GPa"},
            None,
        ),
    ],
)
def test_no_credit_is_taken_beyond_the_tests(changes, code):
    record = assessed(BLUNT, changes)
    assert list(findings(record, "reservation")) == ([code] if code else [])
    assert record.verdict == ("conditional" if code else "acceptable")
    assert record.tiers[1].toughness == pytest.approx(50.13 * sqrt(11))


def test_with_no_temperature_the_condition_is_on_the_summary_page():
    page = parse(report_html(assessed(BLUNT), "en", {}))
    (front,) = (node for node in page.iter("section") if node.get("class") == "summary")
    assert "holds only while the steel is not on its upper shelf" in text_of(front)
    assert "No residual stress" in text_of(front)


def test_the_limits_of_temperature_and_radius():
    changes = {"loading.temperature": "-20 °C", f"{TOUGHNESS}.temperature": "-40 °C"}
    limits = assessed(BLUNT, changes).margins.limits
    assert (limits.temperature.value, limits.highest_temperature.value) == pytest.approx(
        (-42, -0.01), abs=1e-4
    )
    assert limits.radius.value == pytest.approx((55 / 43.8) ** 2 - 1, rel=1e-5)
    # A toughness that does not know its temperature cannot say how cold is too cold.
    assert assessed(BLUNT, {"loading.temperature": "-20 °C"}).margins.limits.temperature is None


def test_plane_strain_that_the_thickness_does_not_assure():
    declared = {"assessment.stress_state": "plane_strain", "material.yielding": "discontinuous"}
    tough = {TOUGHNESS: {"characteristic": "150 MPa√m"}, "loading.force": "20 kN"}
    record = assessed(BEND_BAR, declared | tough)
    auto = assessed(BEND_BAR, tough).tiers[0].reserve_factor
    assert findings(record)["declared_plane_strain"].cautious_reserve_factor == pytest.approx(auto)
    # In plane stress this bar yields at 27.135 kN.
    blunt = {"defect.root_radius": "2 mm", "material.yielding": "discontinuous"}
    verdicts = [
        assessed(BEND_BAR, blunt | {"loading.force": f}).verdict for f in ("27 kN", "28 kN")
    ]
    assert verdicts == ["acceptable", "conditional"]


def test_a_solution_known_to_run_low_is_raised_by_its_error():
    plate = {
        "component": {"geometry": "edge_plate", "width": "100 mm", "thickness": "10 mm"},
        "defect": {"depth": "70 mm", "root_radius": "0 mm"},
        "loading": {"bending_stress": "20 MPa"},
    }
    record = assessed(BRITTLE, plate)
    raised = 1.023 * 2.7163 * 20 * sqrt(pi * 0.07)
    assert step(record, "cautious.stress_intensity").value == pytest.approx(raised, rel=1e-4)


@pytest.mark.parametrize(
    ("geometry", "through"),
    [
        ("cylinder_axial_surface", "cylinder_axial_through_wall"),
        ("cylinder_circumferential_surface", "pipe_through_wall"),
    ],
)
def test_a_flaw_nearly_through_a_cylinder_is_also_judged_as_through(geometry, through):
    cylinder = {
        "component": {"geometry": geometry, "mean_radius": "200 mm", "thickness": "20 mm"},
        "defect": {"side": "external", "depth": "17 mm", "length": "40 mm", "root_radius": "1 mm"},
        "loading": {"membrane_stress": "60 MPa"},
    }
    force = {"force": f"{60 * 2 * pi * 200 * 20:.6e} N"}
    broken = cylinder | {
        "component.geometry": through,
        "defect": {"length": "60 mm", "root_radius": "0 mm"},
        "loading": force if through == "pipe_through_wall" else cylinder["loading"],
    }
    factors = [
        s.value for s in assessed(BRITTLE, cylinder).steps if s.equation == "reserve.cautious"
    ]
    assert factors[-1] == pytest.approx(assessed(BRITTLE, broken).tiers[0].reserve_factor)


def test_a_recategorised_flaw_outside_its_formulas_is_reserved_and_not_refused():
    tank = {
        "component": {
            "geometry": "cylinder_circumferential_surface",
            "mean_radius": "30 m",
            "thickness": "20 mm",
        },
        "defect": {"side": "external", "depth": "17 mm", "length": "40 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "20 MPa"},
    }
    record = assessed(BRITTLE, tank)
    assert (record.verdict, list(findings(record, "reservation"))) == (
        "conditional",
        ["thin_ligament"],
    )


@pytest.mark.parametrize(("primary", "secondary"), [((0, 100), (0, 0)), ((20, 60), (-60, 300))])
@pytest.mark.parametrize(("depth", "length"), [(16, 320), (10, 100), (12, 60)])
def test_no_point_of_the_front_is_worse_than_those_assessed(primary, secondary, depth, length):
    r, y = 2 * depth / length, depth / 20
    m1, m2, m3 = (
        1.13 - 0.09 * r,
        -0.54 + 0.89 / (0.2 + r),
        0.5 - 1 / (0.65 + r) + 14 * (1 - r) ** 24,
    )
    h1 = 1 - 0.34 * y - 0.11 * r * y
    h2 = 1 - (1.22 + 0.12 * r) * y + (0.55 - 1.05 * r**0.75 + 0.47 * r**1.5) * y**2

    def newman_raju(phi):
        g = 1 + (0.1 + 0.35 * y**2) * (1 - sin(phi)) ** 2
        shape = (m1 + m2 * y**2 + m3 * y**4) * g * (r**2 * cos(phi) ** 2 + sin(phi) ** 2) ** 0.25
        h = h1 + (h2 - h1) * sin(phi) ** (0.2 + r + 0.6 * y)
        stress = sum(max(membrane + h * bending, 0) for membrane, bending in (primary, secondary))
        return shape / sqrt(1 + 1.464 * r**1.65) * stress * sqrt(pi * depth / 1000)

    def stresses(pair):
        return {"membrane_stress": f"{pair[0]} MPa", "bending_stress": f"{pair[1]} MPa"}

    plate = {
        "component": {"geometry": "surface_plate", "width": "100 m", "thickness": "20 mm"},
        "defect": {"depth": f"{depth} mm", "length": f"{length} mm", "root_radius": "0 mm"},
        "loading": stresses(primary) | {"secondary": stresses(secondary)},
    }
    totals = [s.value for s in assessed(BRITTLE, plate).steps if s.equation == "secondary.total"]
    assert max(totals) >= 0.998 * max(newman_raju(radians(angle)) for angle in range(91))


def test_the_sound_sections_ratio_does_not_raise_the_credit_for_constraint():
    pipe = {
        "component": {
            "geometry": "cylinder_circumferential_surface",
            "mean_radius": "200 mm",
            "thickness": "20 mm",
        },
        "defect": {"side": "external", "depth": "3 mm", "length": "20 mm", "root_radius": "0 mm"},
        "loading": {"pressure": "30 MPa"},
        "assessment.constraint": ALPHA_M,
    }
    record = assessed(CUSTOM, pipe)
    own = step(record, "ratio.lr_from_stress").value
    assert record.tiers[0].lr > 1.5 * own
    assert record.tiers[3].toughness == pytest.approx(50.13 * (1 + 1.5 * 0.6 * own))


TOOL = {"assessment.repair": {"tool_radius": "1.5 mm", "allowance": "0.5 mm"}}
PLATE = {
    "component": {"geometry": "edge_plate", "width": "500 mm", "thickness": "25 mm"},
    "defect": {"depth": "40 mm", "root_radius": "0.01 mm"},
    "loading": {"membrane_stress": "200 MPa"},
}


def test_a_repair_takes_the_tools_radius_and_the_allowance():
    repair = assessed(BEND_BAR, PLATE | TOOL).margins.repair
    assert repair.inputs == pytest.approx({"defect.root_radius": 1.5, "defect.depth": 41.99})
    assert (repair.with_tool, repair.verdict) == (True, "acceptable")
    crack = assessed(BEND_BAR, PLATE | TOOL | {"defect.root_radius": "0 mm"}).margins.repair
    assert (crack.value, crack.verdict) == (1.5, "conditional")


def test_a_tool_that_is_too_fine_is_given_the_radius_that_it_needs():
    fine = {"assessment.repair": {"tool_radius": "0.05 mm", "allowance": "0.5 mm"}}
    repair = assessed(BEND_BAR, PLATE | fine).margins.repair
    ground = {path: f"{value:.15e} mm" for path, value in repair.inputs.items()}
    assert repair.value > 0.05
    assert assessed(BEND_BAR, PLATE | ground).verdict == "acceptable"


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"loading.membrane_stress": "20 MPa"}, "repair_not_needed"),
        ({"material.critical_distance": None}, "repair_needs_distance"),
        ({"assessment.repair.allowance": "480 mm"}, "repair_out_of_range"),
        ({"component": CUSTOM["component"], "loading": None}, "repair_not_possible"),
    ],
)
def test_a_repair_that_is_not_assessed_says_why(changes, code):
    record = assessed(BEND_BAR, PLATE | TOOL | changes)
    assert (record.margins.repair, code in findings(record)) == (None, True)
    assert "was not assessed" in " ".join(summary(record).split())


def test_what_is_left_out_is_said_only_where_it_is():
    through = {
        "component": {"geometry": "centre_plate", "width": "500 mm", "thickness": "25 mm"},
        "defect": {"length": "10 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "50 MPa", "secondary": {"membrane_stress": "90 MPa"}},
    }
    left_out = {"no_residual_stress", "leakage_not_assessed"}
    assert left_out & findings(assessed(BEND_BAR, through)).keys() == {"leakage_not_assessed"}
    assert left_out & findings(assessed()).keys() == {"no_residual_stress"}


@pytest.mark.parametrize(
    ("changes", "field", "complaint"),
    [
        ({f"{TOUGHNESS}.count": 2.5}, f"{TOUGHNESS}.count", "whole number"),
        ({TOUGHNESS: {"values": listed(1, 2), "count": 2}}, f"{TOUGHNESS}.count", "with std"),
        (
            {TOUGHNESS: {"charpy": {"energy": "27 J"}, "thickness": "10 mm"}},
            f"{TOUGHNESS}.thickness",
            "does not go with charpy",
        ),
        (
            {f"{TOUGHNESS}.fracture": "cleavage", "material.family": "pmma"},
            f"{TOUGHNESS}.fracture",
            "ferritic_steel only",
        ),
        (
            {"material.critical_distance": {"temperature": "0 °C"}},
            "material.critical_distance.value",
            "is missing",
        ),
        (TOOL | {"assessment.margins": "none"}, "assessment.repair", "margins: none"),
    ],
)
def test_refusals(changes, field, complaint):
    assert complaint in refused(BEND_BAR, changes)[field]


LAB = """
kind: campaign
id: lab
tests: lab.csv
material: {family: ferritic_steel, yield_strength: 500 MPa}
component: {thickness: 50 mm}
loading: {temperature: -100 °C}
"""
LINK = {"campaign": "lab.yaml"}


def from_campaign(folder, more_rows, changes):
    rows = [(0, k) for k in (57, 59, 60, 61, 63)] + [(0.5, 111), (0.5, 113), (2, 198), (2, 200)]
    table = "root_radius (mm),toughness (MPa√m)\n" + "".join(
        f"{r},{k}\n" for r, k in rows + more_rows
    )
    cold = {"loading.temperature": "-100 °C", K: "62 MPa√m"}
    return with_files(folder, {"lab.yaml": LAB, "lab.csv": table}, BLUNT, cold | changes)


def test_a_campaign_supplies_the_origin_of_its_toughness(tmp_path):
    record = from_campaign(tmp_path, [], {TOUGHNESS: LINK, "material.critical_distance": LINK})
    origin = [
        step(record, f"borrowed.{name}").value for name in ("count", "thickness", "temperature")
    ]
    assert (origin, record.verdict) == ([5, 50, -100], "acceptable")


@pytest.mark.parametrize(
    ("rows", "distance", "code"),
    [
        ([(0.5, 58)], "0.05 mm", "specimens_without_effect"),
        ([(2, 64)], "0.05 mm", "unsafe_specimens"),
    ],
)
def test_a_campaigns_weak_specimens_reach_a_case_that_types_its_own_l(
    tmp_path, rows, distance, code
):
    record = from_campaign(
        tmp_path, rows, {TOUGHNESS: LINK, "material.critical_distance": distance}
    )
    assert code in findings(record, "reservation")
    assert record.verdict == "conditional"


def test_an_l_from_another_temperature_does_not_hold_back_a_case_that_needs_no_credit(tmp_path):
    elsewhere = {"material.critical_distance": LINK, "loading.temperature": "-50 °C"}
    verdicts = [from_campaign(tmp_path, [], elsewhere | {K: k}).verdict for k in listed(20, 62)]
    assert verdicts == ["acceptable", "conditional"]
