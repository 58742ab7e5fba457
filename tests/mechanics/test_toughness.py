"""The Master Curve, Charpy estimates and the minimum of three, against independent calculations."""

from math import exp, pi, sqrt

import pytest
from scipy.special import ellipe

from tests.support import BEND_BAR, CUSTOM, assessed, changed, findings, refused, step

COLD = changed(
    BEND_BAR,
    {
        "material.toughness": {"master_curve": {"t0": "-100 °C"}},
        "loading": {"force": "1 kN", "temperature": "-120 °C"},
    },
)
LINEAR = {"c0": "0.04 mm", "c1": "0.0002 mm", "valid_from": "-140 °C", "valid_to": "-100 °C"}


def test_tier_1_takes_the_5_percent_curve_and_tier_3_the_median():
    record = assessed(COLD, {"defect.root_radius": "0 mm"})
    rise, size = exp(-0.38), (25 / 15) ** 0.25
    assert record.tiers[0].toughness == pytest.approx(20 + (5.2 + 36.6 * rise) * size)
    assert record.tiers[2].toughness == pytest.approx(0.73 * (20 + (10 + 70 * rise) * size))
    assert findings(record, "note")["master_curve_strong_steel"].limit == 825


def test_the_front_of_a_surface_flaw_is_half_an_ellipse():
    changes = {
        "component": {"geometry": "surface_plate", "width": "1 m", "thickness": "25 mm"},
        "defect": {"depth": "5 mm", "length": "40 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "90 MPa", "temperature": "-120 °C"},
    }
    front = step(assessed(COLD, changes), "flaw.front_length").value
    assert front == pytest.approx(2 * 20 * ellipe(1 - 0.25**2), rel=2e-4)
    assert front > pi * 5


def test_below_its_window_the_master_curve_is_an_error_or_a_reservation():
    cold = {"loading.temperature": "-160 °C"}
    assert "T − T_0 = -60 °C is outside" in refused(COLD, cold)["loading.temperature"]
    assert assessed(COLD, cold | {"assessment.allow_extrapolation": True}).verdict == "conditional"


@pytest.mark.parametrize(("extra", "distance"), [({}, 0.016), ({"c2": "1e-6 mm"}, 0.0304)])
def test_the_critical_distance_may_follow_the_temperature(extra, distance):
    tiers = assessed(COLD, {"material.critical_distance": LINEAR | extra}).tiers
    assert tiers[1].toughness / tiers[0].toughness == pytest.approx(sqrt(1 + 0.5 / (4 * distance)))


@pytest.mark.parametrize(
    ("charpy", "temperature", "expected"),
    [
        ({"energy": "27 J"}, 0, 55.62),
        ({"energy": "100 J"}, 0, 20 + 100 * 0.5**0.25),
        ({"energy": "144 J"}, 0, 124.27),
        ({"t27j": "-20 °C"}, 0, 63.85),
        ({"t40j": "-14 °C"}, 0, 63.85),
        ({"t27j": "-20 °C"}, 12, 69.58),
        ({"t27j": "-20 °C", "energy": "10 J"}, 0, 60.4),
    ],
)
def test_charpy_gives_a_capped_estimate_that_is_never_acceptable(charpy, temperature, expected):
    changes = {
        "material.toughness": {"charpy": charpy},
        "component.thickness": "50 mm",
        "loading.temperature": f"{temperature} °C",
    }
    record = assessed(COLD, changes)
    assert record.tiers[0].toughness == pytest.approx(expected, abs=0.005)
    assert record.verdict == "conditional"


def minimum_of_three(*results):
    return {
        "material.toughness": {
            "values": [f"{k} MPa√m" for k in results],
            "rule": "minimum_of_three",
        }
    }


@pytest.mark.parametrize(("count", "rank"), [(3, 0), (5, 0), (6, 1), (10, 1), (11, 2), (15, 2)])
def test_minimum_of_three(count, rank):
    record = assessed(CUSTOM, minimum_of_three(*reversed(range(60, 60 + count))))
    assert record.tiers[0].toughness == 60 + rank
    assert findings(record, "reservation")["minimum_of_three"].tiers == (
        "line_method",
        "conservative",
    )


def test_three_scattered_results_ask_for_more_tests():
    codes = findings(assessed(CUSTOM, minimum_of_three(40, 60, 110)), "reservation")
    assert {"three_results_too_low", "three_results_too_high"} <= codes.keys()


@pytest.mark.parametrize(
    ("changes", "field", "complaint"),
    [
        (
            {"material.family": "aluminium"},
            "material.toughness.master_curve",
            "ferritic_steel only",
        ),
        ({"loading.temperature": None}, "loading.temperature", "master_curve needs it"),
        (
            {"component": CUSTOM["component"], "loading.force": None},
            "component.front_length",
            "needs it",
        ),
        (
            {"material.toughness": {"charpy": {"energy": "27 J"}}, "material.family": "pmma"},
            "material.toughness.charpy",
            "ferritic_steel only",
        ),
        (
            {"material.critical_distance": LINEAR, "loading.temperature": "-90 °C"},
            "loading.temperature",
            "T ≤ T_max = -100",
        ),
        (
            {"material.critical_distance": LINEAR | {"c0": "0.01 mm"}},
            "material.critical_distance.c0",
            "impossible",
        ),
        (
            {"material.critical_distance": {"c00": "1 mm"}},
            "material.critical_distance.c00",
            "did you mean c0",
        ),
        (minimum_of_three(60, 61), "material.toughness.values", "3 to 15"),
    ],
)
def test_refusals(changes, field, complaint):
    assert complaint in refused(COLD, changes)[field]
