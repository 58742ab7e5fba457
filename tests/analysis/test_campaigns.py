from math import pi, sqrt
from statistics import fmean, stdev

import numpy as np
import pytest
from ruamel.yaml import YAML
from scipy.optimize import curve_fit

from notchfad_report import CaseError, assess, load_case
from notchfad_report.mechanics.laboratory.calibration import DistanceFit
from tests.simulation import DISTANCE, STEEL, T0, simulated_tests
from tests.support import (
    BEND_BAR,
    CASES,
    assessed,
    changed,
    findings,
    notchfad,
    step,
    with_files,
    write_case,
)

PLAIN = {
    "kind": "campaign",
    "id": "plain",
    "tests": "tests.csv",
    "material": {"family": "aluminium"},
}
HEADER = "root_radius (mm),toughness (MPa√m)\n"
CRACKED, NOTCHED = [24, 26, 27, 29], [(0.25, 50), (0.25, 58), (1, 96), (1, 104), (2, 133), (2, 150)]


def table(cracked=CRACKED, notched=NOTCHED):
    return HEADER + "".join(f"{r},{k}\n" for r, k in [*((0, k) for k in cracked), *notched])


@pytest.fixture
def run(tmp_path):
    return lambda text, changes=None, base=PLAIN: with_files(
        tmp_path, {"tests.csv": text}, base, changes
    )


def test_the_papers_33_specimens_are_all_safe():
    record = assess(load_case(CASES / "non-metals.yaml"))
    assert [s.tiers[0].status for s in record.specimens] == ["not_acceptable"] * 33
    assert record.spreads[0].lowest == pytest.approx(1.09, abs=0.005)
    assert [spread.unsafe for spread in record.spreads] == [0, 0, 0]
    assert "same_specimens" in findings(record, "note")


def test_the_worked_specimen_agrees_with_the_table_of_all():
    record = assess(load_case(CASES / "non-metals.yaml"))
    (specimen,) = (s for s in record.specimens if s.line == record.worked_specimen)
    traced = step(record, "specimen.safety_factor").value
    assert specimen.safety_factors["crack"] == pytest.approx(traced, rel=1e-9)


def test_the_calibration_against_an_independent_fit(run):
    (group,) = run(table()).groups
    mean, (radii, results) = fmean(CRACKED), np.transpose(NOTCHED)
    (distance,), _ = curve_fit(lambda r, d: mean * np.sqrt(1 + r / (4 * d)), radii, results, [0.02])
    assert (group.k_mean, group.k_95) == pytest.approx((mean, mean - 1.645 * stdev(CRACKED)))
    assert group.critical_distance == pytest.approx(distance, rel=1e-5)
    assert group.distance_low < distance < group.distance_high
    assert group.inherent_strength == pytest.approx(mean / sqrt(pi * distance / 1000), rel=1e-5)
    assert min(
        results / (mean * np.sqrt(1 + radii / (4 * group.envelope_distance)))
    ) == pytest.approx(1)
    assert group.fitted_m == pytest.approx(4)


def test_the_point_method_and_m_against_a_given_distance(run):
    exact = [(r, f"{26.5 * (1 + r / 0.03) ** 1.5 / (1 + 2 * r / 0.03):.6f}") for r in (0.25, 1, 2)]
    record = run(table(notched=exact), {"calibration.notch_model": "point"})
    assert record.groups[0].critical_distance == pytest.approx(0.03, rel=1e-5)
    exact = [(r, f"{26.5 * sqrt(1 + r / (10 * 0.02)):.6f}") for r in (0.25, 1, 2)]
    record = run(table(notched=exact), {"material.critical_distance": "0.02 mm"})
    assert record.groups[0].fitted_m == pytest.approx(10, rel=1e-5)


def test_the_confidence_interval_covers_the_true_distance_as_often_as_it_says():
    random, radii, covered = np.random.RandomState(7), np.repeat([0.15, 0.5, 1, 2], 4), 0
    for _ in range(200):
        results = 60 * np.sqrt(1 + radii / 0.08) * random.normal(1, 0.12, 16)
        low, high = DistanceFit("line", radii, results, 60 * random.normal(1, 0.12, 6)).interval
        covered += low < 0.02 < high
    assert 0.91 <= covered / 200 <= 0.99


def test_simulated_tests_give_back_their_t0_and_distance(run):
    record = run(simulated_tests(200), base=STEEL)
    (steel,) = record.materials
    assert record.t0 == pytest.approx(T0, abs=1.5)
    assert steel.mean_distance == pytest.approx(DISTANCE, rel=0.06)
    temperatures = [group.temperature for group in record.groups]
    through = np.polynomial.polynomial.polyval(temperatures, steel.distance_polynomial)
    assert through == pytest.approx([group.critical_distance for group in record.groups])
    outside = sum(band.below + band.above for band in steel.bands) / len(record.specimens)
    assert outside == pytest.approx(0.1, abs=0.025)


WORKED = [
    (-80, 62),
    (-80, 85),
    (-80, 101),
    (-60, 78),
    (-60, 112),
    (-60, 135),
    (-40, 140),
    (-40, 260),
]
HALF_INCH = {
    "material": {
        "family": "ferritic_steel",
        "yield_strength": "500 MPa",
        "elastic_modulus": "207 GPa",
    },
    "component": {"thickness": "12.7 mm", "ligament": "12.7 mm"},
    "defect.root_radius": "0 mm",
}


def transition(results):
    return "T (°C),KJc (MPa√m)\n" + "".join(f"{t},{k}\n" for t, k in results)


def test_t0_of_the_worked_example(run):
    record = run(transition([*WORKED, (20, 210)]), HALF_INCH)
    (steel,) = record.materials
    assert (record.t0, steel.t0_uncertainty) == pytest.approx((-62.21, 7.89), abs=0.005)
    assert (steel.uncensored, steel.censored, steel.outside_window) == (7, 1, 1)
    assert steel.weight_sum == pytest.approx(3 / 7 + 4 / 6)


@pytest.mark.parametrize(("count", "valid"), [(6, True), (5, False)])
def test_six_results_near_t0_are_just_enough(run, count, valid):
    record = run(transition([(-60, k) for k in (90, 100, 110, 115, 125, 135)[:count]]), HALF_INCH)
    assert (record.t0 is not None, "t0_invalid" not in findings(record)) == (valid, valid)


def test_toughness_from_j(run):
    record = run("J (kJ/m2)\n40\n50\n", HALF_INCH)
    assert record.specimens[1].toughness == pytest.approx(sqrt(0.05 * 207e3 / 0.91))


@pytest.mark.parametrize(
    ("text", "code", "undetermined"),
    [
        (table(notched=NOTCHED[:2]), "one_radius", None),
        (table(notched=[(0.5, 25), (1, 26)]), "no_notch_effect", "critical_distance"),
        (
            table(notched=[(0.5, 22), (0.5, 33), (1, 24), (1, 32)]),
            "distance_unbounded",
            "distance_high",
        ),
        (table(cracked=[]), "no_cracked_specimens", "k_mean"),
        (table(cracked=[25]), "few_results", "k_std"),
        (table(cracked=[25, 25, 25]), "no_scatter", "k_95"),
        (table(cracked=[2, 3, 60]), "no_lower_bound", "k_95"),
    ],
)
def test_too_little_data_gives_a_reservation(run, text, code, undetermined):
    record = run(text)
    assert code in findings(record, "reservation")
    assert undetermined is None or getattr(record.groups[0], undetermined) is None


def test_an_unsafe_prediction_is_counted(run):
    record = run(table(), {"material.toughness": {"characteristic": "25 MPa√m"}})
    assert [s.line for s in record.specimens if s.tiers[0].status == "acceptable"] == [2]
    assert (record.spreads[0].unsafe, record.spreads[0].lowest) == (1, pytest.approx(24 / 25))


BARS = {
    "material.yield_strength": "500 MPa",
    "component": {"geometry": "senb", "thickness": "10 mm", "span": "80 mm"},
    "defect": {"depth": "10 mm", "root_radius": "0 mm"},
}


def test_every_row_is_used_or_listed_with_its_reason(run):
    text = "Probeta;Anchura (mm);Carga (kN);Excluir\nA;20;3,1;\n"
    text += "B;20;3,4;no\nC;20;;\nD;20;1,0;slipped\n"
    record = run(text + "E;30;3,3;\nF;20;3,0;\nMedia;21,7;2,8;\n", BARS)
    assert [specimen.name for specimen in record.specimens] == ["A", "B", "F"]
    reasons = [(entry.line, entry.reason) for entry in record.excluded]
    assert reasons == [(4, "blank"), (5, "by_user"), (6, "out_of_range"), (8, "summary_row")]


LOADS = "width (mm),force (kN)\n20,3.1\n20,3.4\n"


@pytest.mark.parametrize(
    ("text", "changes", "complaint"),
    [
        (LOADS + "9,3\n", {}, r"tests.csv:4: depth: is impossible: a < W"),
        (LOADS + "20,0\n", {}, r"tests.csv:4: .*greater than zero"),
        (LOADS, {"component.width": "20 mm"}, "also the column width"),
        (LOADS, {"component.span": None}, "component.span: is missing"),
        (LOADS, {"defect.root_radius": None}, "defect.root_radius: is missing"),
        (LOADS, {"material.yield_strength": None}, "missing for the group"),
        (LOADS, {"groups": [{"name": "other"}]}, "matches no specimens"),
        (LOADS, {"component.span": "200 mm"}, "no specimen left"),
    ],
)
def test_refusals(run, text, changes, complaint):
    with pytest.raises(CaseError, match=complaint):
        run(text, BARS | changes)


def test_a_tensile_curve_gives_back_its_law():
    (fit,) = assess(load_case(CASES / "notch-master-curve.yaml")).tensile
    # The curve is simulated in true values; its engineering proof stress is 800 / (1 + strain).
    assert (fit.elastic_modulus, fit.proof_stress) == pytest.approx(
        (210e3, 800 / 1.0058), rel=0.005
    )
    assert fit.ramberg_exponent == pytest.approx(22, rel=0.01)
    assert fit.option1_is_safe


def test_hollomon_and_a_curve_that_option_1_overrates(tmp_path):
    # It hardens fast at first and then hardly at all, so the estimate from σy/σu is too high.
    points = [(e, 2e5 * e) for e in np.linspace(0, 0.001, 9)] + [(0.004, 210)]
    points += [(e, 600 * e**0.1) for e in np.linspace(0.01, 0.2, 300)]
    rows = "".join(f"{np.expm1(e):.6f},{s * np.exp(-e):.2f}\n" for e, s in points)
    case = changed(PLAIN, {"tests": None, "material.tensile_test.curve": "curve.csv"})
    record = with_files(tmp_path, {"curve.csv": "strain,stress (MPa)\n" + rows}, case)
    assert record.tensile[0].hollomon_exponent < 0.3 * (1 - 210 / 431)
    assert "hardening_unsafe" in findings(record, "reservation")


def test_a_new_campaign_runs_as_it_is():
    starter = YAML(typ="base").load(notchfad("new", "--kind", "campaign").stdout)
    assert assessed(starter).groups[0].critical_distance > 0


@pytest.fixture
def borrow(tmp_path):
    def borrow(text, changes, campaign=PLAIN):
        (tmp_path / "lab").mkdir(exist_ok=True)
        (tmp_path / "lab/tests.csv").write_text(text, "utf-8")
        own = assess(load_case(write_case(tmp_path, campaign, name="lab/c.yaml")))
        light = {"material.family": campaign["material"]["family"], "loading.force": "1 kN"}
        return own, assess(load_case(write_case(tmp_path, BEND_BAR, light | changes)))

    return borrow


LINK = {"campaign": "lab/c.yaml"}


def test_an_assessment_takes_a_campaigns_results_and_files(borrow):
    campaign, record = borrow(
        table(), {"material.toughness": LINK, "material.critical_distance": LINK}
    )
    (group,) = campaign.groups
    expected = group.k_95 * sqrt(1 + 0.5 / (4 * group.critical_distance))
    assert record.tiers[1].toughness == pytest.approx(expected)
    assert step(record, "borrowed.count").value == group.cracked
    assert [file.name for file in record.files] == ["case.yaml", "lab/c.yaml", "lab/tests.csv"]


def test_a_campaigns_reservation_binds_every_tier_of_the_assessment(borrow):
    _, record = borrow(table(notched=NOTCHED[:2]), {"material.toughness": LINK})
    assert (findings(record)["one_radius"].tiers[0], record.verdict) == ("crack", "conditional")


def test_the_group_follows_the_temperature(borrow):
    changes = {"material.toughness": LINK, "loading.temperature": "-120 °C"}
    campaign, record = borrow(simulated_tests(6), changes, STEEL)
    assert record.tiers[0].toughness == campaign.groups[1].k_95
    warm = changes | {"material.toughness": LINK | {"group": campaign.groups[2].name}}
    assert "other_temperature" in findings(
        borrow(simulated_tests(6), warm, STEEL)[1], "reservation"
    )


@pytest.mark.parametrize(
    ("text", "changes", "complaint"),
    [
        (table(notched=[]), {"material.critical_distance": LINK}, "does not determine that L"),
        (table(), {"material.toughness": LINK | {"group": "x"}}, "must name one of"),
        (
            table(),
            {"material.toughness": LINK, "material.family": "pmma"},
            "tested aluminium, not pmma",
        ),
        (table(), {"material.toughness": {"campaign": "case.yaml"}}, "not of kind: campaign"),
    ],
)
def test_what_a_campaign_cannot_give(borrow, text, changes, complaint):
    with pytest.raises(CaseError, match=complaint):
        borrow(text, changes)
