from math import pi, sqrt

import pytest
from scipy.optimize import brentq

from tests.support import BEND_BAR, CUSTOM, assessed, changed, findings, refused

WELDED = changed(
    CUSTOM,
    {
        "material.toughness": {"characteristic": "100 MPa√m"},
        "component.stress_intensity": "30 MPa√m",
        "component.secondary_stress_intensity": "50 MPa√m",
        "defect.root_radius": "0 mm",
    },
)
PLATE = changed(
    WELDED,
    {
        "component": {"geometry": "surface_plate", "width": "1000 m", "thickness": "25 mm"},
        "defect": {"depth": "10 mm", "length": "50 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "100 MPa"},
    },
)


def test_it_enters_kr_and_not_lr_and_is_not_scaled():
    tier = assessed(WELDED).tiers[0]
    assert (tier.k_i, tier.lr, tier.kr) == pytest.approx((80, 0.6, 0.8 + 0.09303))
    expected = brentq(lambda f: (1 + 0.18 * f * f) ** -0.5 - 0.3 * f - 0.5 - 0.09303, 0, 1.3)
    assert tier.reserve_factor == pytest.approx(expected)


def test_the_reserve_factor_is_zero_where_secondary_stress_alone_fails():
    record = assessed(WELDED, {"component.secondary_stress_intensity": "101 MPa√m"})
    assert (record.tiers[0].reserve_factor, record.verdict) == (0, "not_acceptable")


@pytest.mark.parametrize(("secondary", "verdict"), [(85, "acceptable"), (90, "not_acceptable")])
def test_with_no_primary_load_the_plastic_zone_is_added_and_the_point_decides(secondary, verdict):
    changes = {
        "component.stress_intensity": "0 MPa√m",
        "component.reference_stress": "0 MPa",
        "component.secondary_stress_intensity": f"{secondary} MPa√m",
        "defect.depth": "20 mm",
    }
    record = assessed(WELDED, changes)
    zone = 1000 * (secondary / 500) ** 2 / (2 * pi)
    assert record.tiers[0].kr == pytest.approx(secondary / 100 * sqrt(1 + zone / 20))
    assert (record.tiers[0].reserve_factor, record.verdict) == (None, verdict)


def test_a_large_share_of_secondary_stress_is_a_reservation():
    record = assessed(WELDED, {"component.stress_intensity": "5 MPa√m"})
    assert findings(record, "reservation")["large_secondary_stress"].value == pytest.approx(6)
    assert record.tiers[0].kr == pytest.approx(0.55 + 0.25)


def test_compressive_residual_stress_gives_no_credit():
    relieved = assessed(PLATE, {"loading.secondary": {"membrane_stress": "-200 MPa"}}).tiers[0]
    assert relieved.reserve_factor == pytest.approx(assessed(PLATE).tiers[0].reserve_factor)


def test_the_tip_that_is_worse_with_the_secondary_stress_governs():
    changes = {"loading": {"membrane_stress": "50 MPa", "secondary": {"bending_stress": "400 MPa"}}}
    at_the_surface = (0.7840 * 50 + 0.6636 * 400) * sqrt(pi * 0.01)
    assert assessed(PLATE, changes).tiers[0].k_i == pytest.approx(at_the_surface, rel=1e-4)


def test_a_geometry_with_no_solution_for_it_refuses_it():
    changes = {"loading.secondary": {"membrane_stress": "50 MPa"}}
    assert "not used by geometry senb" in refused(BEND_BAR, changes)["loading.secondary"]
