"""Whole cases against independent calculations, which share no code with the product."""

from itertools import pairwise
from math import cos, pi, sqrt

import pytest

from tests.support import BEND_BAR, assessed, changed, findings, refused, step

COMPACT = changed(
    BEND_BAR,
    {
        "component": {"geometry": "ct", "width": "50 mm", "thickness": "25 mm"},
        "defect.depth": "25 mm",
    },
)
PLATE = changed(
    BEND_BAR,
    {
        "component": {"geometry": "centre_plate", "width": "200 mm", "thickness": "10 mm"},
        "defect": {"length": "100 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "100 MPa"},
    },
)


def limit_load(base, changes):
    return 24000 / assessed(base, changes).tiers[0].lr


@pytest.mark.parametrize(
    ("changes", "coefficient"),
    [
        ({"assessment.stress_state": "plane_strain"}, 1.408),
        ({"assessment.stress_state": "plane_stress"}, 1.072),
        ({"material.toughness": {"characteristic": "69 MPa√m"}}, 1.408),
        ({"material.toughness": {"characteristic": "196 MPa√m"}}, 1.072),
    ],
)
def test_bend_bar_in_each_stress_state(changes, coefficient):
    expected = coefficient * (1 - 0.5) ** 2 * 30**2 * 15 * 900 / 120
    assert limit_load(BEND_BAR, changes) == pytest.approx(expected)


def test_shallow_bend_bar_takes_the_lower_plane_strain_load():
    changes = {"assessment.stress_state": "plane_strain", "defect.depth": "3 mm"}
    expected = 2 / sqrt(3) * 1.20106 * 15 * 27**2 * 900 / 120
    record = assessed(BEND_BAR, changes)
    assert step(record, "senb.shallow_load").value == pytest.approx(expected)
    # That is more than a plain bar carries.
    assert 24000 / record.tiers[0].lr == pytest.approx(15 * 30**2 * 900 / 120)


def test_bend_bar_with_hardly_a_notch_carries_a_reservation():
    record = assessed(BEND_BAR, {"defect.depth": "1 mm", "loading.force": "1 kN"})
    assert findings(record, "reservation")["senb_plane_stress_shallow"].limit == 0.05
    assert record.verdict == "conditional"


def test_compact_specimen():
    tier = assessed(COMPACT).tiers[0]
    assert tier.k_i == pytest.approx(0.024 * 9.6591 / (0.025 * sqrt(0.05)), rel=1e-5)
    assert 24000 / tier.lr == pytest.approx(1.455 * (sqrt(10) - 3) * 25 * 25 * 900)


def test_shallow_compact_specimen_is_in_plane_stress_or_refused():
    shallow = {"defect.depth": "15 mm"}
    assert limit_load(COMPACT, shallow) == pytest.approx(1.072 * 0.2521 * 25 * 35 * 900, rel=2e-4)
    message = refused(COMPACT, shallow | {"assessment.stress_state": "plane_strain"})[
        "defect.depth"
    ]
    assert "x = 0.3 " in message
    assert "x ≥ 0.375" in message


def test_a_value_on_an_inclusive_limit_is_in_range():
    record = assessed(COMPACT, {"component.width": "30.5 mm", "defect.depth": "6.1 mm"})
    assert "out_of_range" not in findings(record)


@pytest.mark.parametrize("loading", [{"membrane_stress": "100 MPa"}, {"force": "200 kN"}])
def test_centre_plate_takes_whole_dimensions(loading):
    tier = assessed(PLATE, {"loading": loading}).tiers[0]
    shape = (1 - 0.025 * 0.25 + 0.06 * 0.0625) / sqrt(cos(pi / 4))
    assert tier.k_i == pytest.approx(shape * 100 * sqrt(pi * 0.05))
    assert tier.lr == pytest.approx(200 / 900)


@pytest.mark.parametrize(
    ("thickness", "lr"),
    [
        (50, 200 / 900 * sqrt(3) / 2),
        # Held to the plane stress load of the smaller defect that leaves 52 mm.
        (26, 200 / 900 * 50 / 52),
        (24, 200 / 900),
    ],
)
def test_centre_plate_is_in_plane_strain_only_where_it_is_thick_enough(thickness, lr):
    changes = {"assessment.stress_state": "plane_strain", "component.thickness": f"{thickness} mm"}
    assert assessed(PLATE, changes).tiers[0].lr == pytest.approx(lr)


@pytest.mark.parametrize(
    ("base", "changes", "depths"),
    [
        (COMPACT, {}, (18.7, 18.8, 20, 23)),
        (BEND_BAR, {"component.thickness": "10 mm"}, (9.9, 10.1, 11, 13)),
        (
            COMPACT,
            {"component.geometry": "edge_plate", "loading": {"moment": "1 kN·m"}},
            (2.49, 2.51, 4, 5),
        ),
    ],
)
def test_no_step_in_a_solution_lets_a_deeper_notch_carry_more(base, changes, depths):
    changes = changes | {"material.toughness": {"characteristic": "40 MPa√m"}}
    ratios = [assessed(base, changes | {"defect.depth": f"{a} mm"}).tiers[0].lr for a in depths]
    assert all(deeper >= lr * (1 - 1e-12) for lr, deeper in pairwise(ratios))
    assert ratios[-1] > ratios[0]
