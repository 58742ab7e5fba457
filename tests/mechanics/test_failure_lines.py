from math import log

import pytest

from tests.support import CUSTOM, assessed, changed, findings, refused

STEEL = changed(
    CUSTOM,
    {
        "material.yield_strength": "400 MPa",
        "material.tensile_strength": "550 MPa",
        "material.elastic_modulus": "200 GPa",
        "material.yielding": "continuous",
        "component.stress_intensity": "5 MPa√m",
        "defect.root_radius": "0 mm",
    },
)
CURVE = [(200, 0.001), (400, 0.004), (450, 0.024)]
J_ROWS = [(0.5, 81, 100), (1.0, 100, 400)]


def on_line(line, lr, more=None):
    changes = {"assessment.failure_line": line, "component.reference_stress": f"{400 * lr:.6g} MPa"}
    return assessed(STEEL, changes | (more or {}))


def option2(lr, strain):
    ratio = 200e3 * strain / (400 * lr)
    return (ratio + lr**2 / (2 * ratio)) ** -0.5


def curve(prefix, rows=CURVE):
    return {
        "material.stress_strain": [
            {f"{prefix}stress": f"{s} MPa", f"{prefix}strain": e} for s, e in rows
        ]
    }


@pytest.mark.parametrize(("lr", "strain"), [(0.25, 0.0005), (0.75, 0.0025), (1.1, 0.02)])
def test_option_2_from_a_true_curve(lr, strain):
    record = on_line("option2", lr, curve("true_"))
    assert record.tiers[0].line == pytest.approx(option2(lr, strain))
    assert record.lr_max == 450 / 400


def test_option_2_converts_an_engineering_curve_and_stops_at_the_greatest_load():
    record = on_line("option2", 1.004, curve("", [*CURVE, (440, 0.2)]))
    assert record.tiers[0].line == pytest.approx(option2(1.004, log(1.004)))
    assert record.lr_max == pytest.approx(450 * 1.024 / 400)


def test_option_2_from_ramberg_osgood():
    record = on_line("option2", 0.9, {"material.ramberg_osgood": {"alpha": 1, "n": 8}})
    assert record.tiers[0].line == pytest.approx(option2(0.9, 0.002 * (0.9 + 0.9**8)))


@pytest.mark.parametrize(("lr", "height"), [(0.25, 0.95), (0.5, 0.9), (0.75, 0.7), (1.05, 0)])
def test_option_3_runs_through_its_table_and_ends_with_it(lr, height):
    rows = [{"lr": x, "elastic_j": f"{e} kJ/m2", "total_j": f"{j} kJ/m2"} for x, e, j in J_ROWS]
    record = on_line("option3", lr, {"assessment.j_table": rows})
    assert (record.tiers[0].line, record.lr_max) == pytest.approx((height, 1))


@pytest.mark.parametrize("line", ["option1", "r6_rev3"])
def test_the_cut_off_is_at_the_flow_stress(line):
    tier = on_line(line, 0.5, {"component.stress_intensity": "1 MPa√m"}).tiers[0]
    assert (tier.reserve_factor, tier.governs) == (pytest.approx(1.1875 / 0.5), "collapse")
    assert on_line(line, 1.1875).verdict == "not_acceptable"


@pytest.mark.parametrize("lr", [0.5, 1, 1.1])
def test_a_material_that_does_not_harden_divides_by_nothing(lr):
    polyamide = {"material.tensile_strength": "400 MPa", "material.family": "polymer"}
    assert on_line("option1", lr, polyamide).tiers[0].reserve_factor == pytest.approx(1 / lr)


def test_the_reserve_factor_stops_at_the_drop_of_a_yield_plateau():
    changes = {"material.yielding": "discontinuous", "component.stress_intensity": "20 MPa√m"}
    assert on_line("option1", 0.8, changes).tiers[0].reserve_factor == pytest.approx(1.25)
    assert on_line("option1", 1, changes).verdict == "not_acceptable"


@pytest.mark.parametrize(
    ("line", "yielding", "verdict"),
    [
        ("option1", "continuous", "acceptable"),
        ("option1", "discontinuous", "acceptable"),
        ("option1", None, "conditional"),
        ("r6_rev3", "discontinuous", "conditional"),
    ],
)
def test_past_yield_a_smooth_line_needs_continuous_yielding(line, yielding, verdict):
    assert on_line(line, 1.05, {"material.yielding": yielding}).verdict == verdict


def test_option_1_was_not_validated_for_rock():
    assert "line_untested" in findings(
        on_line("option1", 0.5, {"material.family": "rock"}), "reservation"
    )


@pytest.mark.parametrize(
    ("line", "changes", "field", "complaint"),
    [
        (
            "option1",
            {"material.tensile_strength": None},
            "material.tensile_strength",
            "option1 needs it",
        ),
        ("option2", {}, "material.stress_strain", "ramberg_osgood"),
        ("option3", {}, "assessment.j_table", "is missing"),
        (
            "option3",
            {
                "assessment.j_table": [
                    {"lr": x, "elastic_j": "9 N/mm", "total_j": "5 N/mm"} for x in (1, 2)
                ]
            },
            "assessment.j_table",
            "at most total_j",
        ),
        (
            "option1",
            {
                "material.yielding": "discontinuous",
                "material.yield_strength": "960 MPa",
                "material.tensile_strength": "1 GPa",
            },
            "material.yield_strength",
            "σ_y < 946",
        ),
        (
            "option1",
            {"material.yielding": "discontinuous", "material.family": "polymer"},
            "material.luders_strain",
            "non-metal",
        ),
    ],
)
def test_refusals(line, changes, field, complaint):
    assert complaint in refused(STEEL, changes | {"assessment.failure_line": line})[field]
