from math import exp, log, pi, sqrt

import pytest
from ruamel.yaml import YAML
from scipy import stats

from notchfad_report.mechanics.geometries import all_geometries
from tests.support import (
    ALPHA_M,
    BEND_BAR,
    CUSTOM,
    EXHAUSTIVE,
    assessed,
    changed,
    findings,
    notchfad,
    refused,
)

TABLE = [
    {"depth": f"{a} mm", "stress_intensity": f"{k} MPa√m", "reference_stress": f"{s} MPa"}
    for a, k, s in [(1, 20, 200), (5, 55, 300), (30, 400, 900)]
]
J_TABLE = [
    {"lr": x, "elastic_j": "10 N/mm", "total_j": f"{j} N/mm"}
    for x, j in [(0.5, 11), (1, 30), (1.3, 300)]
]
LINES = {
    "option0": {},
    "option1": {"material.yielding": "continuous"},
    "option1 with a plateau": {"material.yielding": "discontinuous"},
    "option2": {},
    "option3": {"assessment.j_table": J_TABLE},
    "r6_rev3": {},
    "epri": {},
}


def fed_back(base, critical):
    units = {"force": "N", "moment": "N·mm", "stress_intensity": "MPa√m", "temperature": "°C"}

    def typed(path, value):
        name = path.rpartition(".")[2]
        return f"{value:.15e} " + units.get(
            name, "MPa" if "stress" in name or name == "pressure" else "mm"
        )

    changes = {path: typed(path, value) for path, value in critical.inputs.items()}
    return assessed(base, changes | {"assessment.margins": "none", "defect.angle": None})


def loaded_starter(geometry, line):
    """The starter case, with the reserve that it has asked for, so that limits lie near by."""
    case = YAML(typ="base").load(notchfad("new", "--geometry", geometry).stdout)
    changes = {
        "assessment.failure_line": line.split()[0],
        "assessment.margins": "none",
        **LINES[line],
    }
    changes |= {"material.ramberg_osgood": {"alpha": 1, "n": 3}, "defect.root_radius": "0.05 mm"}
    changes["assessment.constraint"] = ALPHA_M | {"alpha": 0.3}
    if geometry == "custom":
        changes["component"] = {"geometry": "custom", "table": TABLE, "ligament": "20 mm"}
    case = changed(case, changes)
    required = max(1, 0.9 * assessed(case).tiers[0].reserve_factor)
    return changed(
        case,
        {"assessment.required_reserve_factor": f"{required:.4f}", "assessment.margins": "critical"},
    )


# A geometry and a line meet only in Lr, so each geometry takes a third of the lines in turn. The
# exception is the EPRI line, which is the geometry's own.
PAIRS = [
    (g, line)
    for row, (g, known) in enumerate(all_geometries().items())
    for column, line in enumerate(LINES)
    if (known.epri if line == "epri" else EXHAUSTIVE or (row + column) % 5 == 0)
]


@pytest.mark.parametrize(("geometry", "line"), PAIRS)
def test_a_critical_value_fed_back_gives_the_required_reserve(geometry, line):
    case = loaded_starter(geometry, line)
    record = assessed(case)
    assert record.tiers[0].critical_size.outcome == "found"
    for index, tier in enumerate(record.tiers):
        for critical in (tier.critical_load, tier.critical_size, tier.critical_radius):
            if critical and critical.inputs:
                again = fed_back(case, critical).tiers[index]
                assert again.reserve_factor == pytest.approx(
                    record.required_reserve_factor, abs=1e-6
                )
                assert again.status == "acceptable"


def test_the_critical_length_of_a_small_crack_in_a_wide_plate():
    changes = {
        "material.toughness": {"characteristic": "20 MPa√m"},
        "component": {"geometry": "centre_plate", "width": "100 m", "thickness": "10 mm"},
        "defect": {"length": "5 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "180 MPa"},
    }
    size = assessed(BEND_BAR, changes).tiers[0].critical_size
    assert size.value == pytest.approx(2000 * (20 / 180) ** 2 / 1.02 / pi, rel=1e-4)


SURFACE = changed(
    BEND_BAR,
    {
        "component": {"geometry": "surface_plate", "width": "500 mm", "thickness": "25 mm"},
        "defect": {"depth": "5 mm", "length": "20 mm", "root_radius": "0 mm"},
    },
)


@pytest.mark.parametrize(
    ("stress", "outcome"), [(10, "safe_throughout"), (400, "found"), (950, "fails_throughout")]
)
def test_a_search_has_three_outcomes_and_a_flaw_keeps_its_shape(stress, outcome):
    size = (
        assessed(SURFACE, {"loading": {"membrane_stress": f"{stress} MPa"}}).tiers[0].critical_size
    )
    assert (size.outcome, size.value is None) == (outcome, outcome != "found")
    if size.value:
        assert size.inputs["defect.length"] == pytest.approx(4 * size.value)
    else:
        assert size.searched[1] == pytest.approx(25)


def test_a_custom_component_has_no_critical_size_without_its_table():
    tier = assessed(CUSTOM).tiers[0]
    assert (tier.critical_size, tier.critical_load.value) == (
        None,
        pytest.approx(78 * 0.6215, rel=1e-4),
    )


def test_grinding_allows_for_the_depth_that_it_adds_and_makes_the_bar_acceptable():
    repair = assessed().margins.repair
    assert repair.inputs["defect.depth"] - 15 == pytest.approx(repair.value - 0.5)
    assert (repair.verdict, fed_back(BEND_BAR, repair).verdict) == ("acceptable", "acceptable")
    assert (
        assessed(
            BEND_BAR,
            {
                "defect.root_radius": f"{0.99 * repair.value:.4f} mm",
                "defect.depth": f"{14.5 + 0.99 * repair.value:.4f} mm",
            },
        ).verdict
        == "conditional"
    )


def test_the_reservations_at_the_ground_radius_are_given():
    repair = assessed(BEND_BAR, {"material.family": "other_metal"}).margins.repair
    assert (repair.verdict, [w.code for w in repair.reservations]) == (
        "conditional",
        ["untested_family"],
    )


def test_no_radius_helps_where_collapse_governs():
    repair = assessed(BEND_BAR, {"loading.force": "40 kN"}).margins.repair
    assert (repair.outcome, repair.collapse_governs) == ("fails_throughout", True)


def test_the_lowest_temperature_on_the_master_curve():
    changes = {
        "material.toughness": {"master_curve": {"t0": "-50 °C"}},
        "component.front_length": "25 mm",
        "loading.temperature": "-30 °C",
    }
    coldest = assessed(CUSTOM, changes).tiers[0].critical_temperature.value
    assert 25.2 + 36.6 * exp(0.019 * (coldest + 50)) == pytest.approx(78 * sqrt(1.18))


def test_a_stress_profiles_factor_is_held_while_the_defect_grows():
    profile = [{"distance": f"{r} mm", "stress": "3000 MPa"} for r in (0, 0.1, 0.2)]
    changes = {
        "component": {"geometry": "custom", "table": TABLE},
        "defect.depth": "5 mm",
        "assessment": {"constraint": ALPHA_M | {"alpha": 0}, "notch": {"stress_profile": profile}},
    }
    record = assessed(CUSTOM, changes)
    (solution,) = (
        s for s in record.margins.solutions if (s.search, s.tier) == ("size", "constraint")
    )
    assert solution.toughness == pytest.approx(record.tiers[3].toughness)
    assert solution.kr == pytest.approx(solution.line, rel=1e-6)


def test_the_figures_data_agree_with_single_assessments():
    record = assessed(BEND_BAR, {"assessment.margins": "full"})
    swings = {swing.field: swing for swing in record.margins.swings}
    longer = (
        assessed(BEND_BAR, {"material.critical_distance": "0.01353 mm"}).tiers[2].reserve_factor
    )
    assert swings["material.critical_distance"].higher["conservative"] == pytest.approx(longer)
    assert swings["component.width"].lower["crack"] is None
    depth, load = record.margins.load_against_size[0].points[10]
    assert 24000 * assessed(BEND_BAR, {"defect.depth": f"{depth} mm"}).tiers[
        0
    ].reserve_factor == pytest.approx(load, rel=1e-5)


BRITTLE = changed(
    CUSTOM, {"component.reference_stress": "0 MPa", "component.stress_intensity": "50 MPa√m"}
)
LOAD = {"field": "component.stress_intensity", "std": "8 MPa√m"}


def probability(options, changes=None, tier=0):
    record = assessed(BRITTLE, {"assessment.probability": options} | (changes or {}))
    return record.tiers[tier].probability, record


def covers(found, exact):
    return abs(found.estimate - exact) < 3.3 * sqrt(exact * (1 - exact) / found.samples)


def test_normal_load_against_normal_toughness():
    found, _ = probability({"inputs": [LOAD]})
    assert covers(found, stats.norm.cdf(-1))
    assert (found.low, found.high) == pytest.approx(
        stats.binomtest(found.failures, 100_000).proportion_ci()
    )


def test_lognormal_load_against_lognormal_toughness():
    found, _ = probability(
        {
            "toughness": "lognormal",
            "inputs": [{"field": LOAD["field"], "distribution": "lognormal", "cov": "20 %"}],
        }
    )
    assert covers(found, stats.norm.cdf(-log(1.2 * sqrt(1.04 / 1.01)) / sqrt(log(1.04 * 1.01))))


def test_a_weibull_toughness():
    law = stats.weibull_min(8, scale=65)
    toughness = {"mean": f"{law.mean():.6f} MPa√m", "std": f"{law.std():.6f} MPa√m"}
    assert covers(
        probability({"toughness": "weibull"}, {"material.toughness": toughness})[0], law.cdf(50)
    )


def test_the_master_curves_own_distribution():
    changes = {
        "material.toughness": {"master_curve": {"t0": "0 °C"}},
        "component.front_length": "25 mm",
        "loading.temperature": "0 °C",
    }
    assert covers(probability({}, changes)[0], 1 - exp(-((30 / 88) ** 4)))


def test_tier_3_does_not_count_the_scatter_twice():
    assert covers(probability({}, tier=2)[0], stats.norm.cdf(50 / sqrt(1.2), 60, 6))


def test_where_no_sample_fails_there_is_a_bound_and_no_estimate():
    found, _ = probability({"samples": 1000}, {"component.stress_intensity": "5 MPa√m"})
    assert (found.estimate, found.high) == (None, pytest.approx(3 / 1000, rel=0.01))


def test_samples_outside_the_range_are_counted_as_failures():
    scatter = {"field": "defect.depth", "std": "10 mm"}
    record = assessed(
        BEND_BAR, {"loading.force": "1 N", "assessment.probability": {"inputs": [scatter]}}
    )
    found = record.tiers[0].probability
    assert found.failures >= found.outside == findings(record)["samples_outside"].value
    assert found.outside / found.samples == pytest.approx(2 * stats.norm.cdf(-1.5), abs=0.004)


def test_the_seed_decides_the_samples():
    one, same, other = (probability({"samples": 5000, "seed": seed})[0] for seed in (1, 1, 2))
    assert one == same != other


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"inputs": [LOAD | {"std": "-1 MPa√m"}]}, "greater than zero"),
        ({"inputs": [LOAD | {"std": "1 mm"}]}, "not the unit"),
        ({"inputs": [LOAD | {"cov": 0.1}]}, "either std"),
        ({"inputs": [{"field": LOAD["field"], "cov": 10}]}, "check the unit or the %"),
        ({"inputs": [{"field": "defect.dept", "cov": 0.1}]}, "did you mean defect.depth"),
        ({"inputs": [{"field": "material.toughness.mean", "cov": 0.1}]}, "sampled already"),
        (
            {
                "inputs": [
                    {
                        "field": "component.reference_stress",
                        "std": "1 MPa",
                        "distribution": "weibull",
                    }
                ]
            },
            "positive quantity",
        ),
        ({"samples": 10.5}, "whole number"),
    ],
)
def test_impossible_requests(options, complaint):
    assert complaint in " ".join(refused(BRITTLE, {"assessment.probability": options}).values())
