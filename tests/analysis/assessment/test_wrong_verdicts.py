"""Small cases that must not be called acceptable as they stand, each with its right result.

Their campaigns' data are invented, except for the three results of `three-results`.
"""

from functools import cache
from math import log, sqrt
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from notchfad_report import assess, load_case
from notchfad_report.console.summary import summary
from notchfad_report.resources import LANGUAGES
from tests.html_reading import words_of
from tests.support import assessed, findings, step

FOLDER = Path(__file__).with_name("wrong_verdicts")


@cache
def record_of(name):
    return assess(load_case(FOLDER / f"{name}.yaml"))


def altered(name, changes):
    return assessed(YAML(typ="base").load(FOLDER / f"{name}.yaml"), changes)


@pytest.mark.parametrize(
    ("name", "lr"),
    [
        ("above-burst", 60 / (2 / sqrt(3) * 360 * log(220 / 200))),
        ("thin-sheet", 1.63),
        ("above-tensile-strength", 1.13),
    ],
)
def test_collapse(name, lr):
    record = record_of(name)
    assert record.tiers[0].lr == pytest.approx(lr, abs=0.005)
    assert (record.verdict, record.decision.governs) == ("not_acceptable", "collapse")


@pytest.mark.parametrize(
    ("name", "k_i"),
    [
        ("far-tip", 50.6),
        ("peak-on-front", 21.7),
        ("worse-surface", 95),
        ("long-deep-flaw", 38.5),
        ("thick-tube", 44.9),
    ],
)
def test_the_stress_intensity_is_the_greatest_on_the_front(name, k_i):
    tier = record_of(name).tiers[0]
    assert tier.k_i == pytest.approx(k_i, rel=0.004)
    assert tier.status == ("acceptable" if name == "thick-tube" else "not_acceptable")


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("nearly-through", "thin_ligament"),
        ("r6-alone", "r6_alone"),
        ("low-result", "low_result"),
        ("thick-part", "thin_specimens"),
        ("unsafe-specimens", "unsafe_specimens"),
        ("small-radii", "beyond_tested_radii"),
        ("warm-service", "warm_steel"),
    ],
)
def test_a_doubt_that_changes_the_outcome_is_a_reservation_with_both_factors(name, code):
    record = record_of(name)
    finding = findings(record, "reservation")[code]
    assert record.verdict == "conditional"
    assert finding.cautious_reserve_factor < 1 < finding.reserve_factor
    assert "would settle this" in " ".join(summary(record).split())


@pytest.mark.parametrize(
    ("name", "code", "slip"),
    [
        ("slip-micrometres", "implausible_inherent", "µm for mm"),
        ("slip-toughness", "implausible_toughness", "N/mm^1.5"),
        ("slip-alpha", "implausible_alpha", "offset 0.002"),
        ("slip-strain", "implausible_curve", "percentage"),
        ("crosshead", "crosshead_modulus", "crosshead"),
    ],
)
def test_a_slip_is_a_reservation_that_names_it(name, code, slip):
    record = record_of(name)
    assert code in findings(record, "reservation")
    assert record.verdict != "acceptable"
    assert slip in " ".join(summary(record).split())


def test_a_thin_ligament_passes_only_if_the_recategorised_flaw_does():
    broken = {
        "component.geometry": "surface_plate",
        "defect": {"depth": "12.1 mm", "length": "42.1 mm", "root_radius": "0 mm"},
    }
    record = record_of("thin-ligament")
    factors = {s.section: s.value for s in record.steps if s.equation == "reserve.cautious"}
    expected = altered("thin-ligament", broken).cautious[0].reserve_factor
    assert factors["cautious.surface_plate.crack"] == pytest.approx(expected)
    assert (expected > 1, record.verdict) == (True, "acceptable")
    assert findings(record)["thin_ligament"].level == "note"
    harder = altered("thin-ligament", {"loading.membrane_stress": "250 MPa"})
    assert (harder.tiers[0].status, harder.verdict) == ("acceptable", "conditional")


def test_r6_alone_is_held_against_epri():
    finding = findings(record_of("r6-alone"))["r6_alone"]
    both = altered("r6-alone", {"assessment.methods": ["epri"]}).methods[0]
    assert both.maximum_load == pytest.approx(6652e6, rel=1e-4)
    assert finding.cautious_reserve_factor == pytest.approx(both.valid_load / 7500e6)
    assert altered("r6-alone", {"loading.moment": "3000 kN*m"}).verdict == "acceptable"
    assert "r6_unchecked" in findings(altered("r6-alone", {"material.ramberg_osgood": None}))


def test_three_results_are_trusted_only_to_their_prediction_bound():
    record = record_of("three-results")
    finding = findings(record)["few_tests"]
    assert (finding.value, finding.limit) == pytest.approx((83.7, 66.2), abs=0.05)
    # K = 70 MPa√m, between the two.
    between = altered("three-results", {"loading.force": "324 kN"})
    assert (between.tiers[0].status, between.verdict) == ("acceptable", "conditional")


def test_charpy_takes_the_sections_thickness():
    assert record_of("charpy-thick").tiers[0].toughness == pytest.approx(38.7, abs=0.05)


def test_a_fitted_distance_is_never_under_the_least_measured():
    record = record_of("quadratic-dip")
    assert step(record, "notch.distance_held").value == pytest.approx(0.02, rel=1e-3)
    assert record.verdict == "conditional"


def test_unsafe_specimens_set_the_credit():
    toughness = [
        s.value for s in record_of("unsafe-specimens").steps if s.equation == "notch.line_method"
    ]
    assert toughness[-1] <= 100


def test_the_verdicts_limit_is_on_the_line_for_continuous_yielding():
    record = record_of("margin-line")
    assert record.tiers[0].critical_load.value == pytest.approx(229.6, abs=0.05)
    assert record.margins.limits.load.value == pytest.approx(200.5, abs=0.05)


def test_grinding_out_a_crack_is_conditional_and_theoretical_without_a_tool():
    record = record_of("repair-crack")
    repair = record.margins.repair
    assert (repair.verdict, repair.with_tool) == ("conditional", False)
    assert "crack_may_remain" in [finding.code for finding in repair.reservations]
    assert "theoretical minimum" in summary(record)


def test_more_load_does_not_rescue_a_failure_under_secondary_stress_alone():
    loaded = altered("secondary-alone", {"loading.membrane_stress": "5 MPa"})
    assert record_of("secondary-alone").verdict == loaded.verdict == "not_acceptable"
    assert loaded.tiers[0].reserve_factor == 0


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_can_be_worded_in_both_languages(path):
    record = record_of(path.stem)
    for lang in LANGUAGES:
        assert words_of(record, lang).count('id="step-') == len(record.steps)


@pytest.mark.parametrize("kind", [{}, {"kind": "register", "defects": [{"depth": "15 mm"}]}])
@pytest.mark.parametrize(
    ("force", "verdict"),
    [
        *((typed, "conditional") for typed in ("24.000 N", "2.175 lbf", "1.500 kN")),
        *((typed, "acceptable") for typed in ("1.125 kN", "24.00 N", "0.500 kN", "1.500e3 N")),
    ],
)
def test_a_load_whose_point_may_be_thousands_is_never_acceptable(force, verdict, kind):
    assert assessed(changes={"loading.force": force} | kind).verdict == verdict
