"""Welds, stress profiles, tolerances, partial factors and load cases, against plainer cases."""

import json
import random
import re

import pytest

from notchfad_report import assess, load_case
from notchfad_report.analysis.assessment.adjustments.statements import CODES
from notchfad_report.errors import CaseError
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.report.html import report_html
from notchfad_report.report.language import language
from notchfad_report.report.workbook import workbook_of
from tests.analysis.assessment.random_cases import RANK, is_primary_load, scaled, starter
from tests.analysis.test_screening import assert_screening_agrees, random_register
from tests.support import (
    BEND_BAR,
    CUSTOM,
    assessed,
    changed,
    findings,
    notchfad,
    refused,
    step,
    typical,
    with_files,
    write_case,
)

PLATE = {
    "id": "plate",
    "material": typical("ferritic_steel", 2) | {"yielding": "continuous"},
    "component": {"geometry": "surface_plate", "width": "500 mm", "thickness": "25 mm"},
    "defect": {"depth": "5 mm", "length": "30 mm", "root_radius": "0.5 mm"},
    "loading": {"membrane_stress": "150 MPa", "temperature": "-40 °C"},
    "assessment": {"margins": "none"},
}
AS_WELDED = {"weld.condition": "as_welded"}
CRACKED_SURFACES = [n for n, g in all_geometries().items() if g.wall and g.wall.breaks_the_surface]
LOAD_CASES = [
    {"name": "Operation", "membrane_stress": "150 MPa", "required_reserve_factor": 2},
    {"name": {"en": "Test", "es": "Prueba"}, "membrane_stress": "220 MPa"},
]


def points(record):
    run = (tier for tier in record.tiers if tier.status != "skipped")
    return [value for tier in run for value in (tier.kr, tier.lr, tier.reserve_factor)]


def same(changes, plain, base=PLATE):
    assert points(assessed(base, changes)) == pytest.approx(points(assessed(base, plain)), rel=1e-9)


def profile(*rows):
    return [{"depth": f"{depth} mm", "stress": f"{stress} MPa"} for depth, stress in rows]


@pytest.mark.parametrize(
    ("weld", "stress"),
    [
        ({"condition": "as_welded"}, 460),
        ({"condition": "as_welded", "yield_strength": "520 MPa"}, 460),
        ({"condition": "as_welded", "yield_strength": "520 MPa", "flaw": "across"}, 520),
        ({"condition": "stress_relieved"}, 92),
        ({"condition": "stress_relieved", "flaw": "across"}, 184),
    ],
)
def test_a_weld_is_its_residual_stress_on_a_crack(weld, stress):
    thermal = {"loading.secondary.membrane_stress": "30 MPa"}
    plain = {
        "loading.secondary.membrane_stress": f"{stress + 30} MPa",
        "defect.root_radius": "0 mm",
    }
    same({"weld": weld, **thermal}, plain)


def test_a_weld_has_credit_for_its_radius_only_if_it_was_found_free_of_cracks():
    assert "weld_is_sharp" in findings(assessed(PLATE, AS_WELDED))
    inspected = AS_WELDED | {"inspection.root_is_crack_free": True}
    same(inspected, {"loading.secondary.membrane_stress": "460 MPa"})


def test_a_weaker_weld_yields_first():
    weaker = assessed(PLATE, AS_WELDED | {"weld.yield_strength": "368 MPa"})
    assert weaker.tiers[0].lr == pytest.approx(assessed(PLATE).tiers[0].lr * 460 / 368)


def test_relaxation_is_worked_out_again_at_each_load():
    relaxing = changed(
        PLATE, AS_WELDED | {"weld.relaxation": True, "material.toughness.mean": "130 MPa√m"}
    )
    record = assessed(relaxing)
    tier = record.tiers[0]
    assert tier.governs == "fracture"
    at_its_limit = assessed(scaled(relaxing, record, tier.reserve_factor, is_primary_load))
    assert at_its_limit.tiers[0].kr == pytest.approx(at_its_limit.tiers[0].line)
    left = 460 * (1.4 - tier.limit_lr * 460 / (460 * 2.3 / 2))
    assert step(at_its_limit, "weld.relaxed").value == pytest.approx(left)
    assert left < 460


def test_misalignment_is_a_bending_stress():
    same(
        AS_WELDED | {"weld.misalignment.axial": "2 mm"},
        AS_WELDED | {"loading.bending_stress": "36 MPa"},
    )


def test_a_seam_s_offset_and_ovality_bend_a_shell():
    hoop, stiffening = 12 * 200 / 20, 1 + 0.5 * 12 * (1 - 0.3**2) / 207e3 * (400 / 20) ** 3
    bending = hoop * (3 * 2 / (20 * (1 - 0.3**2)) + 1.5 * 4 / (20 * stiffening))
    seam = changed(starter("cylinder_axial_surface"), AS_WELDED)
    same(
        {"weld.misalignment": {"axial": "2 mm", "ovality": "4 mm"}},
        {"loading.bending_stress": f"{bending:.12e} MPa"},
        changed(seam, {"material.elastic_modulus": "207 GPa"}),
    )


@pytest.mark.parametrize("geometry", CRACKED_SURFACES)
def test_a_straight_profile_is_a_membrane_and_a_bending_stress(geometry):
    base = changed(
        starter(geometry), {"loading": {"membrane_stress": "100 MPa", "bending_stress": "40 MPa"}}
    )
    wall = base["component"][all_geometries()[geometry].wall.size].split()[0]
    straight = profile((0, 140), (wall, 60))
    plain = assessed(base, {"loading.secondary": base["loading"]}).tiers[0]
    loads = {"stress_profile": straight, "secondary": {"stress_profile": straight}}
    tier = assessed(base, {"loading": loads}).tiers[0]
    assert tier.lr == pytest.approx(plain.lr)
    assert tier.k_i == pytest.approx(plain.k_i, rel=0.03)


def test_a_peak_of_stress_is_not_lost_by_linearising_it():
    peaked = profile((0, 300), (2, 180), (5, 120), (10, 90), (25, 40))
    shallow = {
        "defect.depth": "1 mm",
        "defect.length": "5 mm",
        "loading": {"stress_profile": peaked},
    }
    assert assessed(PLATE, shallow).tiers[0].k_i == pytest.approx(14.11, abs=0.005)


def test_a_secondary_profile_adds_to_a_welds_residual_stress():
    uniform = {"loading.secondary.stress_profile": profile((0, 50), (25, 50))}
    added = assessed(PLATE, AS_WELDED | uniform).tiers[0]
    plain = assessed(PLATE, AS_WELDED | {"loading.secondary.membrane_stress": "50 MPa"}).tiers[0]
    assert added.k_i == pytest.approx(plain.k_i, rel=0.003)


def test_a_tolerance_is_taken_on_its_unsafe_side():
    tolerance = {"defect.tolerance": {"depth": "4 %", "length": "5 mm", "root_radius": "0.1 mm"}}
    same(tolerance, {"defect": {"depth": "6 mm", "length": "35 mm", "root_radius": "0.4 mm"}})
    sizes = {s.field: (s.measured, s.assessed) for s in assessed(PLATE, tolerance).assessed_sizes}
    assert sizes["defect.depth"] == (5, 6)
    buried = changed(starter("embedded_plate"))
    same(
        {"defect.tolerance": {"height": "2 mm", "ligament": "0.5 mm"}},
        {"defect.height": "8 mm", "defect.ligament": "3.5 mm"},
        buried,
    )


@pytest.mark.parametrize(
    "size",
    [
        {},
        {"component.outer_diameter": None, "component.mean_radius": "200 mm"},
        {"component.outer_diameter": None, "component.inner_diameter": "380 mm"},
    ],
)
def test_a_corrosion_allowance_is_lost_from_the_bore(size):
    allowance = {"component.corrosion_allowance": "2 mm"}
    same(size | allowance, {"component.thickness": "18 mm"}, starter("cylinder_axial_surface"))


def test_a_stress_that_was_given_rises_in_a_corroded_wall():
    given = {"component.corrosion_allowance": "5 mm", "loading.bending_stress": "64 MPa"}
    thinner = {"membrane_stress": "187.5 MPa", "bending_stress": "100 MPa"}
    same(given, {"component.thickness": "20 mm"} | {f"loading.{k}": v for k, v in thinner.items()})


TOE = changed(
    PLATE,
    {
        "weld": {"condition": "stress_relieved", "toe": {"attachment_length": "50 mm"}},
        "defect": {"depth": "5 mm", "length": "20 mm", "root_radius": "0 mm"},
    },
)


def just_failing(base):
    needed = assessed(base).decision.reserve_factor * 1.005
    return changed(base, {"assessment.required_reserve_factor": needed})


@pytest.mark.parametrize(
    ("milder", "code"),
    [
        ({"defect.tolerance.length": "10 mm"}, "other_extreme"),
        ({"defect.tolerance": {"length": "10 mm", "depth": "0.03 mm"}}, "other_extreme"),
        ({"loading.secondary.membrane_stress": "-60 MPa"}, "closing_stress"),
        ({"loading.secondary.stress_profile": profile((0, -60), (25, 60))}, "closing_stress"),
    ],
)
def test_no_allowance_or_passing_stress_clears_a_defect_that_fails_without_it(
    milder, code, tmp_path
):
    base = just_failing(changed(TOE, {"material.toughness": {"characteristic": "70 MPa√m"}}))
    assert assessed(base).verdict == "not_acceptable"
    case = changed(base, milder)
    record = assessed(case)
    assert record.verdict == "conditional"
    doubt = findings(record, "reservation")[code]
    assert doubt.cautious_reserve_factor < assessed(base).decision.reserve_factor
    assert all(report_html(record, lang, {}) for lang in ("en", "es"))
    assert_screening_agrees(random_register(tmp_path, case, record, random.Random(2), 8))


def test_one_doubt_s_remedy_is_not_offered_as_the_cure_for_them_all():
    base = just_failing(changed(TOE, {"material.toughness": {"characteristic": "70 MPa√m"}}))
    record = assessed(base, {"defect.tolerance.length": "10 mm"})
    assert {"low_solution", "other_extreme"} <= findings(record, "reservation").keys()
    assert "would settle this. Another doubt may weigh more." in report_html(record, "en", {})


def test_ctod_is_converted_with_the_strength_of_a_weaker_weld():
    ctod = AS_WELDED | {"material.toughness": {"ctod": "0.1 mm"}}
    parent, weld = (
        assessed(PLATE, ctod | more).tiers[0].toughness
        for more in ({}, {"weld.yield_strength": "345 MPa"})
    )
    assert weld / parent == pytest.approx(0.75**0.5)


@pytest.mark.parametrize(
    "slip",
    [
        {"weld.toe.attachment_length": "0.05 mm"},
        {"weld.misalignment.angular": {"peak": "3 mm", "span": "500 m"}},
        {"weld.misalignment.axial": "0.002 mm"},
        {"defect.tolerance.depth": "0.001 mm"},
    ],
)
def test_a_slip_between_metres_and_millimetres_is_reserved(slip):
    assert "implausible_size" in findings(assessed(TOE, slip), "reservation")


def test_partial_factors_multiply_stress_and_size_and_divide_toughness_and_strength():
    factors = {"stress": 1.25, "size": 1.5, "toughness": 2, "yield_strength": 1.15}
    plain = {
        "loading.membrane_stress": "187.5 MPa",
        "defect": {"depth": "7.5 mm", "length": "45 mm", "root_radius": "0.5 mm"},
        "material.toughness": typical("ferritic_steel")["toughness"],
        "material.yield_strength": "400 MPa",
    }
    same({"assessment.partial_factors": factors}, plain)


EVERYTHING = changed(
    PLATE,
    {
        "weld": {"condition": "stress_relieved", "toe": {"attachment_length": "30 mm"}},
        "weld.misalignment": {"axial": "1 mm", "angular": {"peak": "1 mm", "span": "300 mm"}},
        "inspection.root_is_crack_free": True,
        "defect.tolerance": {"depth": "1 mm", "root_radius": "0.2 mm"},
        "component.corrosion_allowance": "1 mm",
        "assessment.partial_factors": {
            "stress": 1.1,
            "size": 1.1,
            "toughness": 1.2,
            "yield_strength": 1.05,
        },
    },
)
WITH_PROFILES = changed(
    PLATE,
    {
        "loading": {"stress_profile": profile((0, 300), (5, 120), (25, 40))},
        "loading.secondary.stress_profile": profile((0, 200), (12, -150), (25, 100)),
    },
)
IN_A_VESSEL = changed(
    EVERYTHING,
    {
        "component.geometry": "cylinder_axial_surface",
        "component.width": None,
        "component.inner_diameter": "1500 mm",
        "defect.side": "internal",
        "loading.membrane_stress": None,
        "loading.pressure": "6 MPa",
        "weld.misalignment.ovality": "8 mm",
    },
)


@pytest.mark.parametrize(
    "base", [EVERYTHING, WITH_PROFILES, IN_A_VESSEL], ids=["weld", "profiles", "vessel"]
)
def test_limits_are_for_the_inputs_as_given_and_everything_is_printed(base, tmp_path):
    sampled = {"assessment.margins": "full", "assessment.probability": {"samples": 200}}
    record = assessed(base, sampled)
    size = record.margins.limits.size.inputs
    fed_back = [
        assessed(base, {path: f"{value * more:.12e} mm" for path, value in size.items()}).verdict
        for more in (1, 1.001)
    ]
    assert RANK[fed_back[1]] < RANK[fed_back[0]] == RANK[record.verdict]
    assert all(report_html(record, lang, {}) for lang in ("en", "es"))
    printed = re.findall(r'id="step-(\d+)"', report_html(record, "en", {}))
    assert [*map(int, printed)] == [s.number for s in record.steps]
    assert workbook_of(record, "en").startswith(b"PK")
    (tmp_path / "record.json").write_bytes(record.as_json())
    assert notchfad("verify", tmp_path / "record.json").exit_code == 0


@pytest.mark.parametrize(
    "case", [EVERYTHING, changed(EVERYTHING, AS_WELDED | {"weld.relaxation": True}), IN_A_VESSEL]
)
def test_a_register_screens_them_as_they_are_traced(tmp_path, case):
    register = random_register(tmp_path, case, assessed(case), random.Random(1), 12)
    assert len({entry.verdict for entry in assert_screening_agrees(register)}) > 1


def test_every_statement_is_worded():
    assert {f"finding.{code}" for code in CODES} <= language("es").messages.keys()


def test_the_worst_load_case_governs_by_its_own_required_reserve(tmp_path):
    case = changed(
        PLATE, {"loading": None, "load_cases": LOAD_CASES, "assessment.margins": "critical"}
    )
    record = assessed(case)
    alone = assessed(PLATE, {"loading": {"membrane_stress": "220 MPa"}})
    operation, test = record.load_cases
    assert (operation.governs, record.required_reserve_factor) == (True, 2)
    assert (test.verdict, test.reserve_factor) == (alone.verdict, alone.decision.reserve_factor)
    assert record.tiers == operation.tiers
    assert record.input("loading.membrane_stress").field == "load_cases[1].membrane_stress"
    assert "Prueba" in report_html(record, "es", {})
    assert "MPa. This is for the load case “Operation” alone." in report_html(record, "en", {})
    assert workbook_of(record, "es").startswith(b"PK")
    (tmp_path / "record.json").write_bytes(record.as_json())
    assert notchfad("verify", tmp_path / "record.json").exit_code == 0


def test_the_limit_on_size_holds_for_every_load_case():
    cold = {"name": "Cold", "membrane_stress": "250 MPa", "temperature": "-100 °C"}
    warm = {"name": "Warm", "membrane_stress": "330 MPa", "temperature": "-15 °C"}
    case = changed(
        PLATE, {"loading": None, "material.toughness": {"master_curve": {"t0": "-60 °C"}}}
    )
    case = changed(
        case,
        {
            "defect": {"depth": "2 mm", "length": "12 mm", "root_radius": "0 mm"},
            "assessment.margins": "critical",
        },
    )
    both, *alone = (
        assessed(case, {"load_cases": loads}) for loads in ([cold, warm], [cold], [warm])
    )
    assert both.load_cases[1].governs
    assert both.margins.limits.size == alone[0].margins.limits.size != alone[1].margins.limits.size


def register(folder, rows, changes=None):
    (folder / "list.csv").write_text("defect,position (mm),depth (mm),length (mm),remarks\n" + rows)
    changes = {
        "kind": "register",
        "defects": "list.csv",
        "defect": {"root_radius": "0 mm"},
        **(changes or {}),
    }
    return assess(load_case(write_case(folder, PLATE, changes)))


def test_neighbours_are_assessed_together_and_singly(tmp_path, without_layout):
    record = register(tmp_path, "A,0,4,20,at the seam\nB,28,6,30,\nC,78.1,3,20,\n")
    joined = record.defects[0]
    assert (joined.name, joined.members, joined.values) == (
        "A + B",
        ("A", "B"),
        {"depth": 6, "length": 53},
    )
    assert {entry.name for entry in record.defects} == {"A + B", "A", "B", "C"}
    assert "at the seam" in report_html(record, "en", {})
    assert (
        notchfad(
            "report", tmp_path / "case.yaml", "--out", tmp_path / "out", "--lang", "en"
        ).exit_code
        == 0
    )
    own = json.loads((tmp_path / "out/plate-A-B/plate-A-B.json").read_bytes())
    assert "bounds_neighbours" in [finding["code"] for finding in own["warnings"]]
    closer = register(tmp_path, "B,28,6,30,\nC,78.1,3,20,\n", {"defect.tolerance.length": "1 mm"})
    assert closer.defects[0].members == ("B", "C")


def test_defects_on_opposite_faces_that_nearly_meet_are_not_passed(tmp_path):
    rows = [{"side": side, "position": "0 mm", "depth": "5.5 mm"} for side in ("ID", "OD")]
    record = assessed(
        starter("cylinder_axial_surface"),
        {"kind": "register", "defects": rows, "loading.pressure": "1 MPa"},
    )
    assert record.verdict == "not_acceptable"
    assert "opposite faces" in record.defects[0].fault


def test_each_defect_of_a_register_has_its_own_worst_load_case(tmp_path):
    record = register(tmp_path, "A,0,4,20,\n", {"loading": None, "load_cases": LOAD_CASES})
    flaw = {"depth": "4 mm", "length": "20 mm", "root_radius": "0 mm"}
    alone = assessed(PLATE, {"loading": None, "load_cases": LOAD_CASES, "defect": flaw})
    assert (record.defects[0].load_case, record.defects[0].decision) == (
        "Operation",
        alone.decision,
    )
    assert "Operation" in report_html(record, "en", {})


@pytest.mark.parametrize(
    ("base", "changes", "field", "complaint"),
    [
        (BEND_BAR, AS_WELDED, "weld", "does not go with geometry senb"),
        (PLATE, {"weld.toe.attachment_length": "9 mm"}, "weld.condition", "is missing"),
        (
            PLATE,
            AS_WELDED | {"weld.misalignment.ovality": "9 mm"},
            "weld.misalignment.ovality",
            "does not go",
        ),
        (
            PLATE,
            {"weld": {"condition": "stress_relieved", "relaxation": True}},
            "weld.relaxation",
            "as_welded",
        ),
        (
            PLATE,
            {"loading.stress_profile": profile((0, 9), (25, 9))},
            "loading.membrane_stress",
            "cannot be given",
        ),
        (
            PLATE,
            {"loading": {"stress_profile": profile((0, 9), (10, 9))}},
            "loading.stress_profile",
            "range",
        ),
        (PLATE, {"defect.tolerance.height": "1 mm"}, "defect.tolerance.height", "does not have"),
        (PLATE, {"defect.tolerance.depth": "21 mm"}, "defect.depth", "once its tolerances"),
        (
            CUSTOM,
            {"defect.tolerance.depth": "1 mm"},
            "defect.tolerance.depth",
            "would not change a K",
        ),
        (
            PLATE,
            {"assessment.partial_factors.toughness": 0.7},
            "assessment.partial_factors.toughness",
            "from 1",
        ),
        (PLATE, {"load_cases": LOAD_CASES}, "loading", "cannot be given together"),
        (
            PLATE,
            {"loading": None, "load_cases": [{"name": "A", "force": "1 kN"}]},
            "load_cases[1].force",
            "not used",
        ),
    ],
)
def test_what_cannot_be_applied_is_refused_by_name(base, changes, field, complaint):
    assert complaint in refused(base, changes)[field]


def test_a_list_is_told_when_its_neighbours_were_not_checked(tmp_path):
    listed = {"kind": "register", "defects": "list.csv", "defect": {"root_radius": "0 mm"}}
    rows = "Defect,Depth (mm),Length (mm),Chainage (m)\nA,3,30,1.000\nB,3,30,1.032\n"
    record = with_files(tmp_path, {"list.csv": rows}, PLATE, listed)
    assert record.verdict == "conditional"
    assert {"assessed_singly", "unread_column"} <= findings(record).keys()


@pytest.mark.parametrize("where", ["loading", "load_cases"])
def test_one_profile_cannot_serve_defects_on_both_faces(tmp_path, where):
    loading = {"pressure": "3 MPa", "secondary": {"stress_profile": profile((0, -90), (20, 90))}}
    listed = {"kind": "register", "defects": "list.csv", "defect": {"root_radius": "0 mm"}}
    listed |= {"loading": None, where: loading if where == "loading" else [loading | {"name": "A"}]}
    rows = "Defect,Depth (mm),Length (mm),Side\nA,3,30,ID\nB,3,30,OD\n"
    with pytest.raises(CaseError, match="both faces"):
        with_files(tmp_path, {"list.csv": rows}, starter("cylinder_axial_surface"), listed)


def test_each_load_case_s_probability_is_printed():
    sampled = {"loading": None, "load_cases": LOAD_CASES, "assessment.probability.samples": 100}
    assert "probabilities under each load case" in report_html(assessed(PLATE, sampled), "en", {})
