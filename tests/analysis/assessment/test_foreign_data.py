"""Data from another size, temperature or specimen, and ways to fail beside the one assessed."""

from math import exp, pi, sqrt

import pytest

from notchfad_report.report.html import report_html
from tests.analysis.assessment.test_doubts import BLUNT, BRITTLE, TOUGHNESS, K
from tests.analysis.test_tearing import QUICK
from tests.html_reading import parse, text_of
from tests.support import ALPHA_M, BEND_BAR, assessed, changed, findings, step, with_files

SERVICE = "loading.temperature"
PIPE = changed(
    BEND_BAR,
    {
        "material.yield_strength": "360 MPa",
        "material.elastic_modulus": "207 GPa",
        TOUGHNESS: {"characteristic": "200 MPa√m"},
        "component": {
            "geometry": "pipe_through_wall",
            "mean_radius": "200 mm",
            "thickness": "10 mm",
        },
        "defect": {"angle": "3 deg", "root_radius": "0 mm"},
        "loading": {"moment": "330 kN*m"},
    },
)
LAB = """id: lab
kind: campaign
tests: lab.csv
material: {family: ferritic_steel, yield_strength: 600 MPa, elastic_modulus: 207 GPa}
component: {width: 50 mm, thickness: 25 mm}
defect: {depth: %g mm, root_radius: 0 mm}
"""
RESULTS = [95, 105, 110, 118, 120, 135, 150, 125, 140]
MEASURED, ON_THE_CURVE = {"campaign": "lab.yaml"}, {"master_curve": {"campaign": "lab.yaml"}}


def borrowing(folder, toughness, rows, depth=25):
    table = "temperature (°C),toughness (MPa√m)\n" + "".join(f"{t},{k}\n" for t, k in rows)
    changes = {
        TOUGHNESS: toughness,
        SERVICE: "-60 °C",
        "material.yield_strength": "600 MPa",
        "component.front_length": "25 mm",
    }
    return with_files(folder, {"lab.yaml": LAB % depth, "lab.csv": table}, BRITTLE, changes)


def at_minus_60(results):
    return [(-60, k) for k in results]


def test_a_long_front_takes_the_weakest_link_of_its_whole_length():
    flaw = {
        "component": {"geometry": "surface_plate", "width": "3000 mm", "thickness": "25 mm"},
        "defect": {"depth": "10 mm", "length": "400 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "180 MPa"},
        TOUGHNESS: {"characteristic": "101.2 MPa√m", "thickness": "25 mm"},
    }
    record = assessed(BRITTLE, flaw)
    front = findings(record, "reservation")["long_front"].limit
    assert front == pytest.approx(402, abs=1)
    assert step(record, "cautious.front").value == pytest.approx(20 + 81.2 * (25 / front) ** 0.25)


def test_the_cautious_master_curve_passes_through_a_result_that_chance_does_not_explain(tmp_path):
    record = borrowing(tmp_path, ON_THE_CURVE, at_minus_60([30, *RESULTS]))
    warmer_by = step(record, "cautious.t0").value - step(record, "borrowed.t0").value
    rise = 36.6 * exp(0.019 * (-60 - step(record, "borrowed.t0").value))
    expected = 20 + 10 * (5.2 + rise * exp(-0.019 * warmer_by)) / (5.2 + rise)
    assert 10 * record.cautious[0].reserve_factor == pytest.approx(expected)
    assert "outlier" not in findings(borrowing(tmp_path, ON_THE_CURVE, at_minus_60(RESULTS)))


def test_a_steel_that_broke_lower_in_a_warmer_test_is_held_to_that_result(tmp_path):
    record = borrowing(tmp_path, MEASURED, [*at_minus_60(RESULTS), (-55, 33), (-90, 25)])
    assert 10 * record.cautious[0].reserve_factor == pytest.approx(33)


def test_results_count_for_no_more_than_the_specimens_ligament_can_measure(tmp_path):
    record = borrowing(tmp_path, MEASURED, at_minus_60([250, 260, 270, 255]), depth=46)
    capacity = sqrt(210e3 / 0.91 * 0.004 * 600 / 30)
    assert 10 * record.cautious[0].reserve_factor == pytest.approx(capacity)


@pytest.mark.parametrize("toughness", [MEASURED, ON_THE_CURVE])
def test_shallow_cracks_in_the_specimens_are_a_reservation(tmp_path, toughness):
    shallow, deep = (borrowing(tmp_path, toughness, at_minus_60(RESULTS), a) for a in (5, 25))
    assert findings(shallow, "reservation")["shallow_specimens"].value == pytest.approx(0.1)
    assert deep.verdict == "acceptable"


@pytest.mark.parametrize("factor", [0.9, 1.05])
def test_tiers_2_and_3_do_not_pass_over_a_measured_factor(factor):
    notch = {"model": "measured", "factor": factor, "root_radius": "2 mm"}
    record = assessed(BLUNT, {"assessment.notch": notch})
    assert "measured_factor" in findings(record, "reservation")
    by_tier = {tier.id: tier.reserve_factor for tier in record.cautious}
    as_a_crack = record.tiers[0].reserve_factor
    assert by_tier["line_method"] == pytest.approx(max(factor, 1) * as_a_crack)


def test_a_mean_past_the_end_of_the_master_curve_takes_no_credit():
    tough = {TOUGHNESS: {"mean": "230 MPa√m", "std": "20 MPa√m"}, K: "240 MPa√m", SERVICE: "-20 °C"}
    doubt = findings(assessed(BLUNT, tough), "reservation")["tough_steel"]
    assert doubt.limit == pytest.approx(30 + 70 * exp(0.95))


def test_with_no_service_temperature_l_must_be_from_that_of_the_toughness():
    distance = {"value": "0.05 mm", "temperature": "-120 °C"}
    apart = {f"{TOUGHNESS}.temperature": "-50 °C", "material.critical_distance": distance}
    assert "distance_elsewhere" in findings(assessed(BLUNT, apart), "reservation")


@pytest.mark.parametrize(
    ("family", "origin", "service", "code"),
    [
        ("ferritic_steel", {"temperature": "20 °C"}, 300, "tests_far_off"),
        ("ferritic_steel", {"temperature": "-90 °C"}, 100, None),
        ("ferritic_steel", {"fracture": "ductile"}, -100, "may_cleave"),
        ("austenitic_steel", {"temperature": "20 °C"}, -196, "tests_far_off"),
        ("composite", {"temperature": "23 °C"}, -10, "tests_far_off"),
        ("composite", {"temperature": "23 °C"}, 10, None),
    ],
)
def test_a_toughness_is_not_trusted_far_from_its_tests(family, origin, service, code):
    material = {
        "material.family": family,
        TOUGHNESS: {"characteristic": "40 MPa√m"} | origin,
        "material.critical_distance": None,
    }
    record = assessed(BRITTLE, material | {SERVICE: f"{service} °C"})
    assert list(findings(record, "reservation")) == ([code] if code else [])


def test_a_limit_at_freezing_is_printed_as_a_temperature():
    record = assessed(BLUNT, {SERVICE: "-100 °C", "assessment.margins": "critical"})
    assert record.margins.limits.highest_temperature.value == -0.01
    assert "service_temperature_assumed" in findings(record)


def test_pressure_on_a_through_wall_crack_brings_its_hoop_stress_and_its_end_force():
    record = assessed(PIPE, {"loading.pressure": "14.23 MPa"})
    hoop, bending = 14.23 * 20 / (2 / sqrt(3) * 360), 330e6 / (4 * 200**2 * 10 * 360)
    assert step(record, "pipe.end_force").value == pytest.approx(pi * 195**2 * 14.23)
    assert step(record, "sound.pipe").value == pytest.approx(sqrt(hoop**2 + bending**2), rel=1e-3)
    assert "no_pressure" not in findings(record)
    assert "no_pressure" in findings(assessed(PIPE))


def test_a_thin_pipe_in_bending_may_buckle():
    thin = {
        "component.geometry": "cylinder_circumferential_surface",
        "component.mean_radius": "1500 mm",
        "component.thickness": "3 mm",
        "defect": {"side": "external", "depth": "0.5 mm", "length": "5 mm", "root_radius": "0 mm"},
        "loading.moment": "5000 kN*m",
    }
    record = assessed(PIPE, thin)
    assert findings(record, "reservation")["may_buckle"].limit == pytest.approx(250.47 / 5)
    assert assessed(PIPE, thin | {"loading.moment": "900 kN*m"}).verdict == "acceptable"


@pytest.mark.parametrize(
    ("changes", "verdict", "code"),
    [
        ({TOUGHNESS: {"master_curve": {"t0": "-20 °C"}}}, "not_acceptable", "cleavage"),
        ({TOUGHNESS: {"characteristic": "40 MPa√m"}}, "conditional", "cleavage"),
        ({TOUGHNESS: {"mean": "690 MPa√m"}}, "conditional", "cleavage_in_doubt"),
        ({}, "conditional", "may_cleave"),
        ({"material.j_r.valid_to": "10 m", SERVICE: None}, "conditional", "implausible_tearing"),
    ],
)
def test_a_pipe_that_would_tear_safely_may_cleave_first(changes, verdict, code):
    cold = {"loading.moment": "2000 kN*m", SERVICE: "-60 °C", "assessment.methods": ["epri"]}
    record = assessed(QUICK, cold | {"material.family": "ferritic_steel"} | changes)
    assert (record.verdict, list(findings(record, "reservation"))) == (verdict, [code])
    assert all(text_of(parse(report_html(record, language, {}))) for language in ("en", "es"))


def test_constraint_that_no_geometry_has_is_a_reservation():
    slip = {"assessment.constraint": ALPHA_M | {"alpha": 150, "beta": -9}}
    codes = {"implausible_constraint_alpha", "implausible_beta", "beta_below_geometry"}
    assert codes <= findings(assessed(BEND_BAR, slip), "reservation").keys()


@pytest.mark.parametrize(
    ("heading", "verdict"),
    [
        ("residual (MPa)", "conditional"),
        ("nominal wall (mm)", "conditional"),
        ("Sigma (ksi)", "conditional"),
        ("position (mm)", "acceptable"),
    ],
)
def test_a_registers_unread_column_is_a_reservation_if_it_may_be_an_input(
    tmp_path, heading, verdict
):
    register = {"kind": "register", "defects": "list.csv", "defect": None}
    table = f"id,depth (mm),root_radius (mm),{heading}\nA,5,1,12\n"
    record = with_files(tmp_path, {"list.csv": table}, BEND_BAR, register)
    assert record.verdict == verdict
    assert ("may be an input" in text_of(parse(report_html(record, "en", {})))) == (
        verdict == "conditional"
    )


def test_a_probability_says_that_it_allows_for_no_doubt():
    sampled = {f"{TOUGHNESS}.count": 3, "assessment.probability": {"samples": 1000}}
    assert "probability_at_face_value" in findings(assessed(BRITTLE, sampled))
