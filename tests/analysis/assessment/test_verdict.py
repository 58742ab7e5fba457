from math import pi, sqrt
from statistics import stdev

import numpy as np
import pytest

from notchfad_report.mechanics.numerics.crossings import first_crossing
from tests.support import (
    ALPHA_M,
    BEND_BAR,
    CUSTOM,
    TYPICAL,
    assessed,
    findings,
    refused,
    step,
    typical,
)

K = "component.stress_intensity"
STRESS = "component.reference_stress"
# Tier 1 fails; tiers 2 and 3 pass.
BLUNT = {K: "55 MPa√m", "defect.root_radius": "2 mm"}
SOUND = {K: "20 MPa√m"}


def statuses(record):
    return "".join(
        {"acceptable": "+", "not_acceptable": "-", "skipped": " "}[t.status] for t in record.tiers
    )


@pytest.mark.parametrize(
    ("changes", "tiers", "verdict", "rule"),
    [
        (SOUND, "+++ ", "acceptable", "as_crack"),
        (BLUNT, "-++ ", "acceptable", "notch_credit"),
        ({K: "55 MPa√m"}, "-+- ", "conditional", "line_method_alone"),
        ({"assessment.constraint": ALPHA_M}, "---+", "conditional", "constraint_alone"),
        ({}, "--- ", "not_acceptable", "no_tier"),
        (
            {K: "38 MPa√m", "material.toughness.std": "25 MPa√m"},
            "--+ ",
            "not_acceptable",
            "conservative_alone",
        ),
        (SOUND | {"material.toughness.std": None}, "+++ ", "conditional", "as_crack_reserved"),
        (
            BLUNT | {"material.family": "other_metal"},
            "-++ ",
            "conditional",
            "notch_credit_reserved",
        ),
        (SOUND | {"material.family": "other_metal"}, "+++ ", "acceptable", "as_crack"),
        (
            BLUNT | {"assessment.governing_tier": "crack"},
            "-++ ",
            "not_acceptable",
            "governing_tier_fails",
        ),
        (
            {K: "55 MPa√m", "assessment.governing_tier": "line_method"},
            "-+- ",
            "conditional",
            "line_method_alone",
        ),
        (SOUND | {"assessment.required_reserve_factor": 2}, "--- ", "not_acceptable", "no_tier"),
        (SOUND | {"material.critical_distance": None}, "+   ", "acceptable", "as_crack"),
    ],
)
def test_verdict(changes, tiers, verdict, rule):
    record = assessed(CUSTOM, changes)
    assert (statuses(record), record.verdict, record.decision.rule) == (tiers, verdict, rule)


@pytest.mark.parametrize(
    ("changes", "code", "value", "limit"),
    [
        ({"defect.root_radius": "2.1 mm"}, "untested_radius", 2.1, 2),
        ({"defect.depth": "1.5 mm"}, "notch_not_slender", 2, 1.5),
        ({"defect.depth": None}, "notch_not_slender", None, None),
        ({"component.ligament": "0.09 mm"}, "short_ligament", 0.1, 0.09),
        ({"component.ligament": None}, "short_ligament", None, None),
    ],
)
def test_a_reservation_on_the_notch_credit_denies_acceptable(changes, code, value, limit):
    record = assessed(CUSTOM, BLUNT | changes)
    finding = findings(record, "reservation")[code]
    assert (finding.value, finding.limit) == (value, limit)
    assert finding.tiers == ("line_method", "conservative")
    assert record.verdict == "conditional"


@pytest.mark.parametrize(("family", "radius"), [("aluminium", 2), ("pmma", 2.5), ("rock", 10)])
def test_each_family_is_clear_up_to_its_tested_radius(family, radius):
    strength, _, toughness, _ = TYPICAL[family]

    def verdict(size):
        changes = {
            "material": typical(family) | {"critical_distance": f"{radius / 30:.4f} mm"},
            K: f"{0.9 * toughness:.4f} MPa√m",
            STRESS: f"{0.1 * strength:.4f} MPa",
            "defect.root_radius": f"{size} mm",
        }
        return assessed(CUSTOM, changes).verdict

    assert (verdict(radius), verdict(radius + 0.01)) == ("acceptable", "conditional")


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"material.family": "printed_polymer"}, "unsupported_family"),
        ({"material.family": "other"}, "unsupported_family"),
        ({"material.toughness": {"values": ["60 MPa√m", "62 MPa√m"]}}, "few_results"),
        ({"material.toughness": {"values": ["60 MPa√m"]}}, "scatter_assumed"),
    ],
)
def test_a_reservation_on_the_material_binds_every_tier(changes, code):
    record = assessed(CUSTOM, SOUND | changes)
    assert findings(record, "reservation")[code].tiers == ("crack", "line_method", "conservative")
    assert record.verdict == "conditional"


@pytest.mark.parametrize(
    ("yielding", "verdict"),
    [(None, "conditional"), ("continuous", "conditional"), ("discontinuous", "acceptable")],
)
def test_option_0_needs_a_yield_plateau_where_it_matters(yielding, verdict):
    changes = {
        "material.toughness": {"characteristic": "100 MPa√m"},
        "material.yielding": yielding,
        "defect.root_radius": "0 mm",
        STRESS: "475 MPa",
    }
    assert assessed(CUSTOM, changes).verdict == verdict


def test_extrapolation_is_an_error_or_a_reservation():
    long_bar = {"component.span": "180 mm", "loading.force": "1 kN"}
    assert "S/W = 6 is outside" in refused(BEND_BAR, long_bar)["component.span"]
    record = assessed(BEND_BAR, long_bar | {"assessment.allow_extrapolation": True})
    finding = findings(record, "reservation")["out_of_range"]
    assert (finding.value, finding.limit, record.verdict) == (6, 4.4, "conditional")


@pytest.mark.parametrize(
    "changes",
    [
        {STRESS: "500 MPa", K: "1 MPa√m"},
        {STRESS: "400 MPa", K: "1 MPa√m", "assessment.required_reserve_factor": 1.25},
        {STRESS: "0 MPa", K: "50.13 MPa√m", "material.critical_distance": None},
    ],
)
def test_a_point_on_the_line_is_not_acceptable(changes):
    record = assessed(CUSTOM, changes)
    assert record.tiers[0].reserve_factor == record.required_reserve_factor
    assert record.verdict == "not_acceptable"


def test_collapse_is_named_when_no_toughness_can_help():
    record = assessed(CUSTOM, {STRESS: "600 MPa"})
    assert record.tiers[0].line == 0
    assert (record.decision.governs, record.decision.remedies) == ("collapse", ("collapse",))
    assert assessed(CUSTOM).decision.governs == "fracture"


def test_with_no_load_the_point_decides():
    record = assessed(BEND_BAR, {"loading.force": "0 N"})
    assert (record.verdict, record.tiers[0].reserve_factor) == ("acceptable", None)


def test_toughness_forms():
    def toughness(form):
        changes = {"material.toughness": form, "defect.root_radius": "0 mm"}
        record = assessed(CUSTOM, changes | {"material.critical_distance": None})
        return [tier.toughness for tier in record.tiers[:3]]

    results = [52, 61, 58, 69]
    lower = 60 - 1.645 * stdev(results)
    assert toughness({"values": [f"{k} MPa√m" for k in results]}) == pytest.approx(
        [lower, lower, 43.8]
    )
    assert toughness({"characteristic": "60 MPa√m"}) == pytest.approx([60, 60, 43.8])
    assert toughness({"mean": "60 MPa√m"}) == pytest.approx([43.8] * 3)


def test_the_inherent_strength_gives_l_from_the_mean_toughness():
    changes = {"material.critical_distance": None, "material.inherent_strength": "4000 MPa"}
    distance = step(assessed(CUSTOM, changes), "notch.critical_distance").value
    assert distance == pytest.approx(1000 * (60 / 4000) ** 2 / pi)


def test_high_scatter_is_a_note():
    record = assessed(CUSTOM, SOUND | {"material.toughness.std": "12 MPa√m"})
    assert findings(record, "note")["high_scatter"].value == pytest.approx(0.2)
    assert record.verdict == "acceptable"


@pytest.mark.parametrize("beta", [0, 0.3])
def test_no_constraint_credit_unless_beta_is_negative(beta):
    record = assessed(CUSTOM, {"assessment.constraint": ALPHA_M | {"beta": beta, "m": 1.5}})
    assert record.tiers[3].toughness == pytest.approx(50.13 * sqrt(2))
    assert "no_constraint_credit" in findings(record, "note")


def test_tier_4_takes_no_notch_credit_without_a_critical_distance():
    changes = {"assessment.constraint": ALPHA_M, "material.critical_distance": None}
    assert assessed(CUSTOM, changes).tiers[3].toughness == pytest.approx(50.13 * 1.54)


def test_tier_4_fails_if_the_load_crosses_the_line_on_its_way_up():
    steep = {"model": "alpha_m", "alpha": 20, "m": 4, "beta": -1}
    changes = {K: "260 MPa√m", STRESS: "450 MPa", "assessment.constraint": steep}
    tier = assessed(CUSTOM, changes).tiers[3]
    assert tier.kr < tier.line
    assert tier.status == "not_acceptable"
    assert tier.limit_kr == pytest.approx((1 + tier.limit_lr**2 / 2) ** -0.5)


def test_the_search_finds_a_dip_narrower_than_its_scan():
    assert first_crossing(lambda x: (x - 0.40123) ** 2 - 1e-10, 0, 1) == pytest.approx(0.40122)


def test_the_search_stops_short_of_a_step_and_of_nan():
    for beyond in (-1, np.nan):
        found = first_crossing(lambda x, beyond=beyond: np.where(x < 0.3, 1.0, beyond), 0, 2)
        assert 0.3 - 1e-12 < found < 0.3
