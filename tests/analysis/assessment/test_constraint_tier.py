"""Tier 4's models against independent calculations."""

from math import exp, pi, sqrt

import numpy as np
import pytest

from tests.support import ALPHA_M, BEND_BAR, CUSTOM, assessed, findings, refused, step

K95, LR, LINE = 50.13, 0.6, 1.18**-0.5
ALPHA_FACTOR = 1 + 1.5 * 0.6 * LR
SHIFTED = 20 + (K95 - 20) * exp(0.019 * 0.6 * LR * 500 / 10)
SHIFT = {"model": "t_stress_shift", "beta": -0.6}
ON_THE_LINE = ALPHA_M | {"apply_to": "failure_line"}
# Each with its root radius and its factor, for L = 0.05 mm and a = 12 mm.
NOTCHES = {
    "mean_stress": ({"model": "mean_stress", "effective_distance": "0.08 mm"}, 0.2, 1.5),
    "blunt": ({"model": "finite_fracture"}, 1.8, 6 / 2.24),
    "sharp": ({"model": "finite_fracture"}, 0.2, (1 - 4 / 20.08) ** -0.5),
    "measured": ({"model": "measured", "factor": 1.7, "root_radius": "0.2 mm"}, 0.2, 1.7),
}


def with_models(constraint, notch, radius=0.2, more=None):
    changes = {"assessment.constraint": constraint, "assessment.notch": notch}
    return assessed(CUSTOM, changes | {"defect.root_radius": f"{radius} mm"} | (more or {}))


def cited(record):
    return {s.reference_equation for s in record.steps if s.reference == "low_constraint"}


TABLE_4_1 = [
    *zip([ALPHA_M] * 4, NOTCHES, ["4.13", "4.21", "4.23", "4.26"], strict=True),
    *zip([ON_THE_LINE] * 4, NOTCHES, ["4.14", "4.22", "4.24", "4.27"], strict=True),
    *zip([SHIFT] * 3, NOTCHES, ["4.30", "4.31", "4.32"], strict=False),
]


@pytest.mark.parametrize(
    ("constraint", "name", "equation"), TABLE_4_1, ids=[r[2] for r in TABLE_4_1]
)
def test_each_row_of_table_4_1(constraint, name, equation):
    notch, radius, g = NOTCHES[name]
    record = with_models(constraint, notch, radius)
    tier = record.tiers[3]
    if constraint is ON_THE_LINE:
        assert (tier.kr, tier.line) == pytest.approx((78 / K95, LINE * ALPHA_FACTOR * g))
        assert [line.id for line in record.figures.failure_lines] == ["option0", "raised"]
    else:
        toughness = SHIFTED if constraint is SHIFT else K95 * ALPHA_FACTOR
        assert (tier.kr, tier.line) == pytest.approx((78 / (toughness * g), LINE))
    assert cited(record) & {row[2] for row in TABLE_4_1} == {equation}


@pytest.mark.parametrize("secondary", [None, "15 MPa√m"])
@pytest.mark.parametrize("constraint", [ALPHA_M, SHIFT])
def test_correcting_the_line_or_the_toughness_gives_one_reserve_factor(constraint, secondary):
    more = {"component.secondary_stress_intensity": secondary}
    forms = (constraint | {"apply_to": form} for form in ("toughness", "failure_line"))
    one, other = (with_models(form, None, more=more).tiers[3] for form in forms)
    assert one.governs == "fracture"
    assert one.reserve_factor == pytest.approx(other.reserve_factor, rel=1e-10)


def notch_factor(notch, radius=0.2, more=None):
    record = with_models(ALPHA_M | {"alpha": 0}, notch, radius, more)
    return record.tiers[3].toughness / K95, findings(record)


def test_the_fitted_line_method():
    assert notch_factor({"model": "line", "m": 16})[0] == pytest.approx(sqrt(1.25))


def test_the_point_method_is_kept_as_published_where_it_is_below_one():
    assert notch_factor({"model": "point"})[0] == pytest.approx(5**1.5 / 9)
    factor, notes = notch_factor({"model": "point"}, 0.05)
    assert factor == pytest.approx(2**1.5 / 3)
    assert "point_method_below_one" in notes


@pytest.mark.parametrize(
    ("radius", "expected"), [(1.0, (1 - 10 / 20.08) ** -0.5), (2.008, sqrt(20.08) / 2.24)]
)
def test_a_short_notch_never_reaches_the_sharp_formulas_pole(radius, expected):
    short = {"defect.depth": "0.5 mm", "material.critical_distance": "0.1 mm"}
    factor, notes = notch_factor({"model": "finite_fracture"}, radius, short)
    assert factor == pytest.approx(expected)
    assert ("past_the_sharp_formula" in notes) == (radius > 1.004)


@pytest.mark.parametrize("name", ["mean_stress", "sharp"])
def test_a_crack_takes_no_notch_factor(name):
    assert notch_factor(NOTCHES[name][0], 0)[0] == pytest.approx(1)


@pytest.mark.parametrize(("model", "expected"), [("line", sqrt(2)), ("point", 5**1.5 / 9)])
def test_the_creager_paris_profile_gives_back_the_closed_forms(model, expected):
    rows = [
        {
            "distance": f"{r:.4f} mm",
            "stress": f"{78 * sqrt(1000 / pi) * 2 * (r + 0.2) / (2 * r + 0.2) ** 1.5:.2f} MPa",
        }
        for r in np.linspace(0, 0.12, 61)
    ]
    assert notch_factor({"model": model, "stress_profile": rows})[0] == pytest.approx(
        expected, rel=1e-4
    )


def profile(*distances):
    return {"stress_profile": [{"distance": f"{r} mm", "stress": "900 MPa"} for r in distances]}


@pytest.mark.parametrize(
    ("changes", "field", "complaint"),
    [
        (
            {"assessment.notch": NOTCHES["measured"][0], "defect.root_radius": "0.1 mm"},
            "defect.root_radius",
            "sharper",
        ),
        ({"assessment.notch": {"m": 3}}, "assessment.notch.m", "at least 4"),
        ({"assessment.notch": {"model": "point", "m": 5}}, "assessment.notch.m", "not used"),
        (
            {"assessment.notch": profile(0, 0.02, 0.05)},
            "assessment.notch.stress_profile",
            "must reach 0.1 mm",
        ),
        (
            {"assessment.notch": profile(0.01, 0.1, 0.2)},
            "assessment.notch.stress_profile",
            "must start",
        ),
        ({"assessment.constraint.alpha": None}, "assessment.constraint.alpha", "is missing"),
        (
            {"assessment.constraint.beta": None},
            "assessment.constraint.beta",
            "geometry custom needs it",
        ),
        (
            {"assessment.constraint": SHIFT, "material.family": "aluminium"},
            "assessment.constraint.model",
            "ferritic_steel only",
        ),
    ],
)
def test_refusals(changes, field, complaint):
    assert complaint in refused(CUSTOM, {"assessment.constraint": ALPHA_M} | changes)[field]


def test_the_shift_gives_no_credit_for_a_positive_t_stress():
    assert with_models(SHIFT | {"beta": 0.4}, None, 0).tiers[3].toughness == pytest.approx(K95)


def test_beta_from_a_shallow_bend_bar_agrees_with_the_published_polynomial():
    changes = {
        "assessment": {"stress_state": "plane_strain", "constraint": {"model": "t_stress_shift"}},
        "defect.depth": "3 mm",
    }
    # The K formula is 3 % high at this depth, and carries that into T.
    record = assessed(BEND_BAR, changes)
    # The polynomial is for the notched bar's own Lr, and here the plain bar's governs.
    t_stress = step(record, "constraint.beta").value * record.tiers[0].lr
    assert t_stress / step(record, "ratio.lr").value == pytest.approx(-0.588, rel=0.04)
    assert "x ≥ 0.05" in refused(BEND_BAR, changes | {"defect.depth": "1 mm"})["defect.depth"]


def test_the_t_stress_of_a_small_centre_crack_is_minus_the_applied_stress():
    changes = {
        "component": {"geometry": "centre_plate", "width": "200 mm", "thickness": "10 mm"},
        "defect": {"length": "10 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "300 MPa"},
        "assessment.constraint": {"model": "t_stress_shift"},
    }
    t_stress = step(assessed(BEND_BAR, changes), "t_stress.from_biaxiality").value
    assert t_stress == pytest.approx(-300, rel=0.01)
