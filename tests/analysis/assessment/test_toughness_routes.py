"""CTOD, J, Charpy, RT_NDT and the held Master Curve, against calculations written out here."""

import re
from math import exp, log, sqrt

import pytest
from ruamel.yaml import YAML

from notchfad_report import assess, load_case
from notchfad_report.report.html import report_html
from notchfad_report.report.language import language
from notchfad_report.report.phrases import Phrases
from tests.analysis.test_screening import assert_screening_agrees
from tests.analysis.test_tearing import QUICK
from tests.html_reading import parse, text_of
from tests.support import assessed, changed, findings, notchfad, refused, step, write_case

TOUGHNESS, SERVICE, K = "material.toughness", "loading.temperature", "component.stress_intensity"
CHARPY, RADIUS = f"{TOUGHNESS}.charpy", "defect.root_radius"
# Kr alone decides: with so little Lr, the failure line is at 1.
CRACK = {
    "id": "routes",
    "material": {
        "family": "ferritic_steel",
        "yield_strength": "400 MPa",
        "tensile_strength": "550 MPa",
        "elastic_modulus": "207 GPa",
    },
    "component": {
        "geometry": "custom",
        "stress_intensity": "50 MPa√m",
        "reference_stress": "0.01 MPa",
        "ligament": "60 mm",
        "front_length": "25 mm",
    },
    "defect": {"depth": "12 mm", "root_radius": "0 mm"},
    "loading": {"temperature": "0 °C"},
    "assessment": {"margins": "none"},
}
NOTCHED = {RADIUS: "1 mm", "material.critical_distance": "0.02 mm"}
MARGINS = {"assessment.margins": "full"}
STIFFNESS = 207e3 / 0.91
HELD = 25.2 + 36.6 * exp(0.95)
UPPER = {"energy": "100 J", "temperature": "0 °C", "shelf": "upper"}
ROUTES = {
    "ctod": {"ctod": ["0.05 mm", "0.06 mm", "0.07 mm"], "thickness": "12 mm"},
    "j": {"j": ["30 kJ/m2", "35 kJ/m2", "40 kJ/m2"], "rule": "minimum_of_three"},
    "upper shelf": {"charpy": UPPER | {"energy": "30 J", "temperature": "-30 °C", "size": "5 mm"}},
    "lower shelf": {"charpy": {"energy": "60 J", "temperature": "-20 °C"}},
    "transition": {"charpy": {"t27j": "-50 °C", "size": "7.5 mm"}},
    "rt_ndt": {"rt_ndt": "-20 °C"},
    "held": {"master_curve": {"t0": "-60 °C"}},
}


def run(toughness, changes=None):
    return assessed(CRACK, {TOUGHNESS: toughness} | (changes or {}))


def is_worded(record):
    words = (Phrases(record, language(code)) for code in ("en", "es"))
    return all(each.finding(found).plain for each in words for found in record.warnings)


def k_of_ctod(mm):
    return sqrt(1.517 * (400 / 550) ** -0.3188 * 400 * mm / 1000 * STIFFNESS)


@pytest.mark.parametrize(
    "origin", [{}, {"rule": "minimum_of_three"}, {"thickness": "10 mm"}, {"temperature": "20 °C"}]
)
def test_ctod_and_j_results_are_judged_as_their_k_would_be(origin):
    openings = 0.03, 0.05, 0.06, 0.08
    ks = [k_of_ctod(opening) for opening in openings]
    typed = run({"values": [f"{k:.9f} MPa√m" for k in ks]} | origin, NOTCHED)
    for form in (
        {"ctod": [f"{opening} mm" for opening in openings]},
        {"j": [f"{1000 * k**2 / STIFFNESS:.9f} N/mm" for k in ks]},
    ):
        record = run(form | origin, NOTCHED)
        assert record.verdict == typed.verdict
        assert findings(record).keys() == {*findings(typed), f"converted_from_{next(iter(form))}"}
        for ours, theirs in (
            (record.tiers[:3], typed.tiers[:3]),
            (record.cautious, typed.cautious),
        ):
            factors = [tier.reserve_factor for tier in theirs]
            assert [tier.reserve_factor for tier in ours] == pytest.approx(factors)


def test_one_ctod_result_is_a_mean_with_an_assumed_scatter():
    record = run({"ctod": "0.25 mm"})
    assert record.tiers[0].toughness == pytest.approx(0.73 * k_of_ctod(0.25))
    assert findings(record, "reservation").keys() == {"few_results", "scatter_assumed"}
    assert step(record, "ctod.toughness").operands["opening"].input == f"{TOUGHNESS}.ctod"


@pytest.mark.parametrize(
    ("toughness", "changes", "code"),
    [
        ({"ctod": ["0.2 mm"] * 5 + ["8 mm"], "rule": "minimum_of_three"}, {}, "implausible_ctod"),
        ({"j": ["90000 kJ/m2", "95000 kJ/m2", "99000 kJ/m2"]}, {}, "implausible_j"),
        ({"charpy": {"energy": "300 J"}}, {}, "charpy_beyond_lower_shelf"),
        ({"charpy": UPPER | {"energy": "20 J"}}, {}, "charpy_below_upper_shelf"),
        ({"charpy": UPPER | {"energy": "800 J"}}, {}, "implausible_charpy"),
        ({"charpy": UPPER}, {SERVICE: "300 °C"}, "tests_far_off"),
        ({"rt_ndt": "20 K"}, {}, "implausible_rt_ndt"),
        ({"rt_ndt": "-40 °C"}, {"material.yield_strength": "690 MPa"}, "asme_strong_steel"),
        ({"rt_ndt": "80 °C"}, {}, "asme_lower_shelf"),
    ],
)
def test_a_slip_or_a_stretch_is_a_reservation(toughness, changes, code):
    record = run(toughness, changes | {K: "20 MPa√m", "material.tensile_strength": "790 MPa"})
    assert (record.verdict, code in findings(record, "reservation")) == ("conditional", True)
    assert is_worded(record)


@pytest.mark.parametrize(
    ("toughness", "changes", "field", "complaint"),
    [
        ({"ctod": "1 mm"}, {"material.tensile_strength": None}, "tensile_strength", "CTOD to K"),
        ({"j": "90 N/mm"}, {"material.elastic_modulus": None}, "elastic_modulus", "J to K"),
        ({"ctod": "1 mm"}, {"material.family": "aluminium"}, "ctod", "steel only"),
        ({"ctod": ["1 mm", "1 MPa"]}, {}, "ctod[2]", "a length"),
        ({"ctod": []}, {}, "ctod", "is empty"),
        ({"j": "100 J"}, {}, "j", "energy per area"),
        ({"j": "90 N/mm", "rule": "minimum_of_three"}, {}, "j", "one result"),
        ({"j": "90 N/mm", "ctod": "1 mm"}, {}, "j", "keep one"),
        ({"rt_ndt": "0 °C"}, {SERVICE: None}, "temperature", "rt_ndt needs it"),
        ({"rt_ndt": "0 °C", "thickness": "9 mm"}, {}, "thickness", "does not go with rt_ndt"),
        ({"rt_ndt": "0 °C"}, {"material.family": "aluminium"}, "rt_ndt", "ferritic_steel only"),
        ({"charpy": UPPER}, {SERVICE: "-1 °C"}, "temperature", "T ≥ T_CV"),
        ({"charpy": UPPER}, {f"{CHARPY}.shelf": None, SERVICE: "-1 °C"}, "temperature", "T_CV"),
        ({"charpy": UPPER}, {f"{CHARPY}.size": "5 mm", SERVICE: "19 °C"}, "temperature", "19.68"),
        ({"charpy": UPPER}, {f"{CHARPY}.temperature": None}, "temperature", "shelf: upper"),
        ({"charpy": UPPER}, {f"{CHARPY}.t27j": "-9 °C"}, "t27j", "not used by shelf: upper"),
        ({"charpy": UPPER}, {f"{CHARPY}.size": "55 mm"}, "size", "2.5 to 10 mm"),
        ({"charpy": {"energy": "9 J", "size": "5 mm"}}, {}, "temperature", "sub-size"),
        ({"charpy": {"t27j": "0 °C", "temperature": "0 °C"}}, {}, "temperature", "energy only"),
        (
            {"charpy": UPPER},
            {"assessment.constraint": {"model": "t_stress_shift", "beta": -0.4}},
            "model",
            "is for cleavage",
        ),
    ],
)
def test_refusals(toughness, changes, field, complaint):
    faults = refused(CRACK, {TOUGHNESS: toughness} | changes)
    assert [path.rpartition(".")[2] for path, text in faults.items() if complaint in text] == [
        field
    ]


def test_the_upper_shelf_takes_the_lower_correlation_and_no_size_effect():
    soft = {"material.yield_strength": "250 MPa", "component.front_length": None}
    expected = 250 * sqrt(0.6478 * (100 / 250 - 0.0098))
    assert run({"charpy": UPPER}, soft).tiers[0].toughness == pytest.approx(expected)
    assert expected < run({"charpy": UPPER}).tiers[0].toughness


@pytest.mark.parametrize(
    ("toughness", "doubt"),
    [
        ({"charpy": UPPER | {"temperature": "-20 °C"}}, "ductile_steel"),
        ({"charpy": {"t27j": "-90 °C"}}, "above_transition"),
        ({"master_curve": {"t0": "-90 °C"}}, "above_transition"),
        ({"rt_ndt": "-60 °C"}, "above_rt_ndt"),
    ],
)
def test_a_steel_that_may_be_ductile_cannot_rest_on_its_notch(toughness, doubt):
    stronger = {"material.yield_strength": "500 MPa", K: "150 MPa√m", SERVICE: "-20 °C"}
    record = run(toughness, NOTCHED | stronger)
    assert (record.verdict, doubt in findings(record, "reservation")) == ("conditional", True)


def test_a_sub_size_transition_is_shifted_and_held():
    shifted = run({"charpy": {"t27j": "-19.688 °C", "size": "5 mm"}})
    expected = 20 + (11 + 77 * exp(0.019 * (18 - 25))) * log(1 / 0.95) ** 0.25
    assert shifted.tiers[0].toughness == pytest.approx(expected, rel=1e-4)
    held = run({"charpy": {"t27j": "-90 °C", "energy": "200 J"}})
    expected = 20 + (11 + 77 * exp(0.019 * 25)) * log(1 / 0.95) ** 0.25
    assert held.tiers[0].toughness == pytest.approx(expected)
    assert findings(held, "note")["curve_held"].limit == -58


def test_a_charpy_energy_holds_no_colder_than_its_tests_even_with_extrapolation():
    changes = MARGINS | {SERVICE: "30 °C", "assessment.allow_extrapolation": True}
    assert run({"charpy": UPPER}, changes).margins.limits.temperature.searched == (0, 30)


def test_the_asme_curve_is_capped_and_gives_a_lowest_temperature():
    record = run({"rt_ndt": "-60 °C"}, MARGINS)
    assert (record.verdict, record.tiers[0].toughness) == ("acceptable", 110)
    lowest = pytest.approx(-60 + log(13.5 / 22.783) / 0.036, abs=0.01)
    assert record.tiers[0].critical_temperature.value == lowest
    assert record.margins.limits.temperature.value == lowest


def test_the_figure_limits_and_samples_follow_the_held_curve():
    sampled = {K: "110 MPa√m", "assessment.probability": {"samples": 20_000}}
    record = run({"master_curve": {"t0": "-110 °C"}}, MARGINS | sampled)
    assert (record.verdict, record.tiers[0].toughness) == ("acceptable", pytest.approx(HELD))
    assert record.figures.master_curve[0].points[-1] == pytest.approx((0, HELD), rel=1e-4)
    lowest = pytest.approx(-110 + log((110 - 25.2) / 36.6) / 0.019, abs=0.01)
    assert record.tiers[0].critical_temperature.value == lowest
    assert record.margins.limits.temperature.value == lowest
    chance = 1 - exp(-((90 / (11 + 77 * exp(0.95))) ** 4))
    assert record.tiers[0].probability.low < chance < record.tiers[0].probability.high


@pytest.mark.parametrize("route", ROUTES)
def test_each_route_reaches_every_tier_and_the_report(route):
    everything = {
        "assessment.constraint": {"model": "alpha_m", "alpha": 1.5, "m": 1, "beta": -0.6},
        "assessment.probability": {
            "samples": 200,
            "inputs": [{"field": "material.yield_strength", "distribution": "normal", "cov": 0.05}],
        },
    }
    record = run(ROUTES[route], NOTCHED | MARGINS | everything)
    assert all(tier.reserve_factor > 1 and tier.probability for tier in record.tiers)
    assert any(swing.field.startswith(TOUGHNESS) for swing in record.margins.swings) == (
        route not in {"held", "transition"}
    )
    assert "Tenacidad" in report_html(record, "es", {})


@pytest.mark.parametrize("route", ROUTES)
def test_a_register_screens_each_route_as_it_traces_it(route, tmp_path):
    rows = [
        {"root_radius": f"{rho} mm", "temperature": f"{t} °C", "stress_intensity": f"{k} MPa√m"}
        for rho, t, k in [(0, -40, 30), (0, 20, 30), (0, 20, 160), (1, -15, 125), (1, 20, 125)]
    ]
    changes = {"kind": "register", "defects": rows, TOUGHNESS: ROUTES[route]}
    changes |= NOTCHED | dict.fromkeys((RADIUS, SERVICE, K))
    entries = assert_screening_agrees(load_case(write_case(tmp_path, CRACK, changes)))
    assert len({entry.verdict for entry in entries}) > 1


@pytest.mark.parametrize(
    ("toughness", "verdict", "code"),
    [
        ({"master_curve": {"t0": "-150 °C"}}, "conditional", "cleavage"),
        ({"master_curve": {"t0": "-31 °C"}}, "not_acceptable", "cleavage"),
        ({"ctod": "0.02 mm", "fracture": "cleavage"}, "not_acceptable", "cleavage"),
        (
            {"charpy": UPPER | {"temperature": "15 °C", "size": "5 mm"}},
            "conditional",
            "tests_warmer",
        ),
    ],
)
def test_the_routes_reach_a_tearing_pipes_check_for_cleavage(toughness, verdict, code):
    loaded = {"loading.moment": "4000 kN*m", SERVICE: "20 °C", "assessment.methods": ["epri"]}
    record = assessed(QUICK, loaded | {"material.family": "ferritic_steel", TOUGHNESS: toughness})
    assert (record.verdict, code in findings(record, "reservation")) == (verdict, True)
    assert is_worded(record)


def borrowing(folder, results, changes):
    lab = {
        "kind": "campaign",
        "id": "lab",
        "material": CRACK["material"],
        "component": {"thickness": "25.4 mm", "width": "50.8 mm"},
        "defect": {"depth": "25.4 mm", "root_radius": "0 mm"},
        "tests": [{"temperature": "-60 °C", "toughness": f"{k} MPa√m"} for k in results],
    }
    write_case(folder, lab, name="lab.yaml")
    link = {TOUGHNESS: {"master_curve": {"campaign": "lab.yaml"}}, SERVICE: "-60 °C"}
    return assessed(lab), assess(load_case(write_case(folder, CRACK, link | changes)))


def test_an_inhomogeneous_steel_must_pass_at_its_screened_t0(tmp_path):
    results = 53, 55, 61, 68, 74, 120, 135, 150, 165, 180
    lab, marginal = borrowing(tmp_path, results, {})
    assert "fails the SINTAP screening" in text_of(parse(report_html(lab, "en", {})))
    assert "no supera la comprobación de homogeneidad" in text_of(parse(report_html(lab, "es", {})))
    warm = lab.materials[0].t0_screened + 1.645 * sqrt(18**2 / 10 + 16)
    expected = (25.2 + 36.6 * exp(0.019 * (-60 - warm))) / 50
    assert marginal.cautious[0].reserve_factor == pytest.approx(expected, rel=1e-4)
    assert "inhomogeneous" in findings(marginal, "reservation")
    assert borrowing(tmp_path, results, {K: "40 MPa√m"})[1].verdict == "acceptable"
    few = borrowing(tmp_path, results[1:-1], {K: "20 MPa√m"})[1]
    assert list(findings(few, "reservation")) == ["few_inhomogeneous_results"]
    assert "fails the screening" in report_html(few, "en", {})


def test_every_alternative_that_the_starter_offers_runs():
    text, yaml = notchfad("new").stdout, YAML(typ="base")
    offered = re.findall(r"^  #   ((?:toughness|critical_distance): .*)", text, re.MULTILINE)
    assert len(offered) == 9
    for line in offered:
        ((key, value),) = yaml.load(line).items()
        changes = {f"material.{key}": value, "assessment.margins": "none"}
        if key == "critical_distance":
            changes[SERVICE] = value["temperature"]
        record = assessed(changed(yaml.load(text), changes))
        assert record.tiers[1].reserve_factor > 0
        assert "distance_elsewhere" not in findings(record)
