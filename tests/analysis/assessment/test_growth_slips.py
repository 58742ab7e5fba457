"""Bad input for growth is refused, and a likely slip is never acceptable."""

import pytest

from notchfad_report import CaseError
from tests.growth_cases import CENTRE_CRACK, SURFACE_FLAW, blocks
from tests.support import assessed, findings, refused, typical, with_files

PARIS = {"model": "paris", "coefficient": 1.65e-8, "exponent": 3, "units": "mm/cycle, MPa√m"}
TWO_STAGE = {"model": "bs7910", "environment": "air"}
AT_SEA = TWO_STAGE | {"environment": "free_corrosion"}
CORROSION = {"coefficient": 2.67e-12, "exponent": 1.16, "units": "m/s, MPa√m"}
HISTORY = {"growth.cycles": None, "growth.history": "h.csv"}


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"growth.law": PARIS, "growth.law.units": None}, "growth.law.units", "is missing"),
        ({"growth.law": PARIS | {"units": "mm/cycle"}}, "growth.law.units", "units of the rate"),
        ({"growth.cycles": blocks((-5, 1))}, "growth.cycles[1].membrane_stress", "zero or more"),
        ({"growth.cycles": blocks((0, 1))}, "growth.cycles[1]", "no range"),
        (
            {"growth.cycles": [{"pressure": "1 bar", "count": 1}]},
            "growth.cycles[1].pressure",
            "not used",
        ),
        ({"growth.period": None, "growth.required_life": "9 year"}, "growth.period", "is missing"),
        ({"growth.required_life": "20"}, "growth.required_life", "needs a unit"),
        ({"growth.cycles": blocks((50, "40.000"))}, "growth.cycles[1].count", "40000"),
        ({"growth.required_life": "500.000 cycles"}, "growth.required_life", "500000"),
        (
            {
                "growth.cycles": [{"share": 1, "count": 1}],
                "loading.secondary.membrane_stress": "9 MPa",
            },
            "growth.cycles[1].share",
            "primary load alone",
        ),
        ({"growth.period": "1 m"}, "growth.period", "a time"),
        ({"growth.law": None}, "growth.law", "is missing"),
        ({"growth.stop_at.length": "1 mm"}, "growth.stop_at.length", "no more than"),
        ({"growth.stop_at.depth": "5 mm"}, "growth.stop_at.depth", "not used"),
        ({"growth.load_case": "Service"}, "growth.load_case", "not the name"),
        ({"growth.law.threshold": "63 MPa√m"}, "growth.law.threshold", "check its unit"),
        ({"growth.law": AT_SEA | {"threshold": "2 MPa√m"}}, "growth.law.threshold", "zero"),
        ({"material": typical("polymer")}, "growth.law.model", "for metals"),
        ({"material": typical("aluminium"), "growth.law": TWO_STAGE}, "growth.law.model", "steel"),
        (
            {"material": typical("austenitic_steel"), "growth.law": AT_SEA},
            "growth.law.environment",
            "ferritic",
        ),
        ({"growth.law": AT_SEA, "loading.temperature": "30 °C"}, "loading.temperature", "range"),
        (
            {"material.yield_strength": "690 MPa", "material.tensile_strength": None},
            "material.yield_strength",
            "range",
        ),
        (
            {"weld": {"condition": "as_welded"}, "growth.law": TWO_STAGE | {"stress_ratio": "low"}},
            "growth.law.stress_ratio",
            "must be high",
        ),
    ],
)
def test_bad_input_is_refused(changes, field, words):
    assert words in refused(CENTRE_CRACK, changes)[field]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"growth.law": PARIS | {"coefficient": 1.65e-11}}, "implausible_law"),
        ({"growth.law": PARIS | {"coefficient": 5.21e-13}}, "implausible_law"),
        ({"growth.law": PARIS | {"threshold": "63 MPa√m"}}, "implausible_threshold"),
        (
            {"growth.law": PARIS | {"threshold": "6 MPa√m"}, "weld": {"condition": "as_welded"}},
            "threshold_too_high",
        ),
        ({"growth.law": TWO_STAGE | {"bound": "mean"}}, "mean_law"),
        (
            {"growth.law": TWO_STAGE | {"stress_ratio": "low"}, "growth.cycles": blocks((40, 1))},
            "ratio_may_be_higher",
        ),
        (
            {"growth.law.threshold": "5 MPa√m", "growth.cycles": blocks((60, 1))},
            "ratio_may_be_higher",
        ),
        ({"growth.law.environment": "cathodic_1100"}, "simple_law_is_slow"),
        ({"growth.law": {"model": "hydrogen", "pressure": "9 MPa"}}, "toughness_not_in_hydrogen"),
        ({"growth.sustained": CORROSION | {"units": "mm/s, MPa√m"}}, "implausible_corrosion"),
        ({"growth.sustained": CORROSION | {"threshold": "285 MPa√m"}}, "threshold_over_toughness"),
        (
            {
                "growth.sustained": CORROSION
                | {"activation_energy": "130 kJ/mol", "reference_temperature": "293 °C"}
            },
            "far_from_reference",
        ),
        ({"growth.cycles": blocks((100, 1)), "growth.load_reverses": True}, "may_be_amplitudes"),
        ({"growth.cycles": [{"share": "0.6 %", "count": 1}]}, "ranges_very_small"),
        # ΔK is 1.96 MPa√m, and the threshold 1.99.
        ({"growth.cycles": blocks((35, 1e7)), "growth.required_life": "20 year"}, "near_threshold"),
        ({"growth.cycles": blocks((100, 20), (34, 3e7))}, "near_threshold"),
        ({"growth.cycles": blocks((150, 1))}, "range_over_load"),
        ({"growth.cycles": blocks((210, 1)), "growth.load_reverses": True}, "range_over_load"),
        ({"growth.cycles": [{"share": 50, "count": 1}]}, "range_over_load"),
        ({"growth.cycles": [{"force": "300 MN", "count": 1}]}, "range_over_load"),
    ],
)
def test_a_likely_slip_is_a_reservation(changes, code):
    record = assessed(CENTRE_CRACK, changes)
    assert record.verdict == "conditional"
    assert code in findings(record, "reservation")


def test_a_load_that_reverses_may_have_twice_its_range():
    changes = {"growth.cycles": blocks((200, 1)), "growth.load_reverses": True}
    assert assessed(CENTRE_CRACK, changes).verdict == "acceptable"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("stress (MPa)\n1\nNaN\n5\n", "no number"),
        ("stress (MPa)\n5\n5\n", "no cycles"),
        ("pressure (bar)\n1\n5\n", "not a load"),
        ("stress (MPa),force (kN)\n1,1\n5,5\n", "only one is counted"),
    ],
)
def test_a_bad_history_is_refused(tmp_path, text, words):
    with pytest.raises(CaseError, match=words):
        with_files(tmp_path, {"h.csv": text}, CENTRE_CRACK, HISTORY)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("stress (MPa)\n0\n140\n", "history_over_load"),
        ("stress (MPa)\n0\n9\n", "history_under_load"),
        ("Date,stress (MPa)\n02/01/2026,0\n07/01/2026,90\n12/01/2026,0\n", "period_over_history"),
        ("stress (MPa)\n1\n20\n40\n60\n90\n", "one_cycle"),
        ("stress (MPa),Cycles\n20,5000\n90,12\n", "unread_column"),
        ("time (day),stress (MPa)\n1,0\n300,90\n100,5\n365,80\n", "times_out_of_order"),
        ("Date,stress (MPa)\n46082,0\n46090,90\n", "period_over_history"),
        ("Date,stress (MPa)\n01-Mar-26 00:00:00,0\n09-Mar-26 00:00:00,90\n", "period_over_history"),
        ("day,stress (MPa)\n1,0\n2,90\n3,0\n364,90\n365,0\n", "period_over_history"),
        ("time (h),stress (MPa)\n0,0\n12,90\n24,0\n", "period_over_history"),
        ("fecha,stress (MPa)\n13/01/2026 00:00,0\n20/01/2026 06:00,90\n", "period_over_history"),
    ],
)
def test_a_history_is_held_against_the_load_and_the_period(tmp_path, text, code):
    record = with_files(tmp_path, {"h.csv": text}, CENTRE_CRACK, HISTORY)
    assert (record.verdict, *findings(record, "reservation")) == ("conditional", code)


def test_a_registers_neighbours_may_not_grow_into_each_other(tmp_path):
    rows = "defect,position (mm),depth (mm)\nA,0,3\nB,31,3\nC,2000,3\n"
    changes = {"kind": "register", "defects": "l.csv", "growth.required_life": "300 year"}
    changes["defect"] = {"depth": "3 mm", "length": "15 mm", "root_radius": "0 mm"}
    record = with_files(tmp_path, {"l.csv": rows}, SURFACE_FLAW, changes)
    assert {entry.name: entry.reserved_for for entry in record.defects} == {
        "A": ("meets_a_neighbour",),
        "B": ("meets_a_neighbour",),
        "C": (),
    }
    assert record.verdict == "conditional"


@pytest.mark.parametrize(
    ("changes", "hot", "code"),
    [
        ({"growth.cycles": [{"share": 1, "count": 1000}]}, "20 °C", "shorter_under_this"),
        (
            {"growth.law": TWO_STAGE, "growth.cycles": blocks((50, 1))},
            "350 °C",
            "law_fails_under_this",
        ),
    ],
)
def test_naming_a_mild_load_case_does_not_hide_the_others(changes, hot, code):
    cases = [
        {"name": "Operation", "membrane_stress": "100 MPa", "temperature": hot},
        {"name": "Standby", "membrane_stress": "50 MPa", "temperature": "20 °C"},
    ]
    named = {"loading": None, "load_cases": cases, "growth.load_case": "Standby"}
    record = assessed(CENTRE_CRACK, changes | named)
    assert (record.verdict, findings(record)[code].subject) == ("conditional", "Operation")
    assert findings(record)["grows_under_this"].subject == "Standby"


def test_a_life_cannot_stop_beyond_the_wall():
    faults = refused(SURFACE_FLAW, {"growth.stop_at.depth": "60 mm"})
    assert "deeper than the wall" in faults["growth.stop_at.depth"]
