"""Each kind of table gives the same result however it was saved, and nothing goes unsaid."""

import io
import zipfile

import pytest

from notchfad_report import CaseError, assess, load_case
from tests.case.saved_forms import FORMS, text, with_column, workbook
from tests.support import (
    ALPHA_M,
    BEND_BAR,
    CUSTOM,
    assessed,
    changed,
    findings,
    notchfad,
    refused,
    write_case,
)

PIPE = {
    "kind": "register",
    "id": "line",
    "material": {
        "family": "ferritic_steel",
        "yield_strength": "450 MPa",
        "toughness": {"characteristic": "100 MPa√m"},
    },
    "component": {
        "geometry": "cylinder_axial_surface",
        "outer_diameter": "400 mm",
        "thickness": "12.5 mm",
    },
    "defect": {"root_radius": "0 mm"},
    "loading": {"pressure": "70 barg"},
}
LIST = [
    ["defect", "side", "depth (mm)", "length (mm)"],
    ["A", "ext", 2.5, 20],
    ["B", "ID", 5, 40.5],
]
KINDS = {
    "register": (PIPE, "defects", LIST),
    "campaign": (
        changed(
            BEND_BAR,
            {
                "kind": "campaign",
                "loading": None,
                "material.toughness": None,
                "defect.root_radius": "0 mm",
            },
        ),
        "tests",
        [["specimen", "force (kN)"], ["A", 16.3], ["B", 16.8], ["C", 15.1]],
    ),
    "curve": (
        changed(
            CUSTOM,
            {
                "material.elastic_modulus": "200 GPa",
                "material.tensile_strength": "640 MPa",
                "assessment.failure_line": "option2",
            },
        ),
        "material.stress_strain",
        [["strain (%)", "stress (MPa)"], [0.1, 200], [0.45, 500], [3.5, 590], [12, 640]],
    ),
    "profile": (
        changed(CUSTOM, {"assessment.constraint": ALPHA_M}),
        "assessment.notch.stress_profile",
        [["distance (mm)", "stress (MPa)"], [0, 6303], [0.04, 4566.5], [0.08, 3654], [0.2, 2426]],
    ),
}


def with_table(folder, kind, saved, changes=None, **options):
    (base, field, _), (name, content) = KINDS[kind], saved
    (folder / name).write_bytes(content)
    changes = {field: {"file": name, **options}, **(changes or {})}
    if kind != "campaign":
        changes["assessment.margins"] = "none"
    return assess(load_case(write_case(folder, base, changes)))


def results(record):
    if record.kind == "register":
        return [(entry.name, entry.values, entry.decision) for entry in record.defects]
    return record.groups if record.kind == "campaign" else record.tiers


@pytest.mark.parametrize("kind", KINDS)
def test_every_ordinary_form_gives_the_same_result(tmp_path, kind):
    rows = KINDS[kind][2]
    plain = results(with_table(tmp_path, kind, text(rows)))
    for form, save in FORMS.items():
        record = with_table(tmp_path, kind, save(rows))
        assert results(record) == plain, form
        assert "unread_column" not in findings(record), form


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Nominal wall (mm)", 9),
        ("Remaining thickness", "4 mm"),
        ("MAOP (bar)", 90),
        ("D (in)", 24),
        ("ID (mm)", 375),
        ("Gr. ścianki (mm)", 9),
        ("Fluid (°C)", -30),
        ("", 7.5),
        ("Tmin", 9),
        ("UT 2026", 8.4),
        ("Reading 2", "15 mm"),
    ],
)
def test_a_column_that_may_be_an_input_reserves_every_row_until_it_is_ignored(
    tmp_path, heading, cell
):
    saved = workbook(with_column(LIST, heading, cell))
    record = with_table(tmp_path, "register", saved)
    assert {(e.verdict, e.reserved_for) for e in record.defects} == {
        ("conditional", ("unread_column",))
    }
    record = with_table(tmp_path, "register", saved, ignore=[heading or "[E]"])
    assert record.verdict == "acceptable"
    assert (heading or "[E]") in findings(record)["ignored_columns"].subject


def test_any_other_column_is_named_by_every_command(tmp_path, without_layout):
    rows = with_column(with_column(LIST, "Elevation (m)", 1204.5), "Type", "gouge")
    assert with_table(tmp_path, "register", text(rows)).verdict == "acceptable"
    for command in (["assess"], ["check"], ["report", "--out", tmp_path / "out"]):
        assert "Elevation (m); Type" in notchfad(*command, tmp_path / "case.yaml").output


def test_sides_under_another_heading_are_not_passed_over(tmp_path):
    rows = [["defect", "Pos.", *LIST[0][2:]], *LIST[1:]]
    record = with_table(tmp_path, "register", text(rows), {"defect.side": "external"})
    assert record.verdict == "conditional"


def test_a_defects_width_never_becomes_the_plates(tmp_path):
    plate = {"geometry": "surface_plate", "width": "500 mm", "thickness": "25 mm"}
    changes = {"component": plate, "loading": {"membrane_stress": "100 MPa"}}
    saved = text([["depth (mm)", "length (mm)", "Width (mm)"], [3, 20, 60]])
    assert "width" not in with_table(tmp_path, "register", saved, changes).defects[0].values
    record = with_table(tmp_path, "register", saved, changes, columns={"width": "Width"})
    assert record.defects[0].values["width"] == 60


def test_an_unread_load_in_a_table_of_results_or_a_temperature_of_tests_is_a_reservation(tmp_path):
    (tmp_path / "fe.csv").write_text(
        "a (mm),K (MPa√m),reference stress (MPa),K_res (MPa√m)\n5,9,90,70\n20,19,99,90", "utf-8"
    )
    case = write_case(tmp_path, CUSTOM, {"component": {"geometry": "custom", "table": "fe.csv"}})
    assert assess(load_case(case)).verdict == "conditional"
    tests = text(with_column(KINDS["campaign"][2], "Bath (°C)", -60))
    assert "unread_column" in findings(with_table(tmp_path, "campaign", tests), "reservation")


def shown_as(number_format):
    def dress(sheet):
        for row in (2, 3):
            sheet.cell(row, 3).number_format = number_format

    return dress


@pytest.mark.parametrize(
    ("heading", "cells", "number_format"),
    [
        ("Depth (%)", (20, 40), "General"),
        ("Depth [%WT]", (20, 40), '0"%"'),
        ("depth", (0.2, 0.4), "0%"),
        ("Metal loss %", ("20", "40 %"), "General"),
        ("depth", (2.5, 5), '0.0" mm"'),
        ("depth (mm)", (2500, 5000), "0.0,"),
    ],
)
def test_a_depth_is_read_as_it_is_shown(tmp_path, heading, cells, number_format):
    rows = [[*r[:2], c, r[3]] for r, c in zip(LIST, (heading, *cells), strict=True)]
    record = with_table(tmp_path, "register", workbook(rows, shown_as(number_format)))
    assert [entry.values["depth"] for entry in record.defects] == [5, 2.5]


def test_a_share_is_of_each_rows_own_wall_and_may_be_typed_in_a_case(tmp_path):
    rows = [["side", "WT (in)", "depth (%)", "length (in)"], ["OD", "3/8", 40, "1 1/4"]]
    (entry,) = with_table(tmp_path, "register", text(rows)).defects
    assert entry.values == {"thickness": 9.525, "depth": 3.81, "length": 31.75}
    flaw = {
        "kind": None,
        "defect": {"side": "external", "depth": "30 %", "length": "20 mm", "root_radius": "0 mm"},
    }
    assert assessed(PIPE, flaw).input("defect.depth").value == 3.75
    assert "must be a length" in refused(BEND_BAR, {"defect.depth": "30 %"})["defect.depth"]


def with_row_number(number):
    name, content = workbook(LIST)
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(changed := io.BytesIO(), "w") as new,
    ):
        for part in old.namelist():
            new.writestr(part, old.read(part).replace(b'<row r="3"', b'<row r="%d"' % number))
    return name, changed.getvalue()


@pytest.mark.parametrize(
    ("saved", "options", "complaint"),
    [
        (workbook([*LIST, ["C", "ext", "=C2*2", 30]]), {}, "formula with no stored value"),
        (with_row_number(2_000_000_000), {}, "a row number of 2000000000"),
        (("table.csv", b"1," * 10_000_000), {}, "over 100000 characters on line 1"),
        (text([["side", "depth (%)", "length (mm)"], ["ext", 0.3, 20]]), {}, "if 0.3 means 30 %"),
        (text([*LIST, [], *with_column(LIST, "WT (mm)", 9)]), {}, "make them one table"),
        (("table.csv", b'side,depth (mm),note\next,2,"a\next,9,b\next,3,2"\n'), {}, "never closed"),
        (
            ("table.rpt", b"side  depth (mm)  length (mm)\next  2  20\next  30\n"),
            {},
            "2 values under 3",
        ),
        (workbook(LIST, shown_as('">"0.0')), {}, "cannot read '>'"),
        (
            text([["side", "depth (%)", "length (mm)"], ["e", 12, 20], ["e", 0.7, 20]]),
            {},
            "a fraction",
        ),
        (text(LIST), {"ignore": ["Widht"]}, "is under ignore, but is not there"),
        (text(with_column(with_column(LIST, "WT (mm)", 9), "Wall (mm)", 8)), {}, "both mean thick"),
    ],
    ids=range(11),
)
def test_what_cannot_be_read_safely_is_refused_with_its_cause(tmp_path, saved, options, complaint):
    with pytest.raises(CaseError, match=complaint):
        with_table(tmp_path, "register", saved, **options)


@pytest.mark.parametrize(
    ("field", "hint"),
    [
        ("component.inner_radius", None),
        ("component.mean_diameter", None),
        ("component.radius", None),
        ("defect.half_length", None),
        ("component.outer_diamter", "outer_diameter"),
        ("material.yeild_strength", "yield_strength"),
        ("material.YieldStrength", "yield_strength"),
    ],
)
def test_a_hint_mends_a_typing_slip_and_never_offers_another_meaning(field, hint):
    message = refused(BEND_BAR, {field: "5 mm"})[field]
    assert (f"did you mean {hint}?" if hint else "use one of") in message


@pytest.mark.parametrize("save", [text, workbook])
@pytest.mark.parametrize(
    ("upper", "lower"), [("Insulation", "Thickness (mm)"), ("Couplant", "Temperature (°C)")]
)
def test_an_upper_heading_can_change_what_the_lower_one_means(tmp_path, save, upper, lower):
    rows = [["", "Flaw", "", "", upper], *with_column(LIST, lower, 40)]
    record = with_table(tmp_path, "register", save(rows))
    assert record.defects[0].values.keys() == {"depth", "length"}
    assert upper in findings(record, "reservation")["unread_column"].subject


@pytest.mark.parametrize(
    "rows",
    [
        [
            ["Penetration", *LIST[0]],
            ["Total", "C", "ext", 9, 90],
            *(["Part", *row] for row in LIST[1:]),
        ],
        [*LIST, ["Total line", "ext", 9, 90]],
    ],
)
def test_a_defect_is_not_taken_for_a_total(tmp_path, rows):
    assert len(with_table(tmp_path, "register", text(rows)).defects) == 3


def test_rows_of_numbers_outside_the_table_are_a_reservation_until_it_is_pointed_out(tmp_path):
    above = text([["Ind.", "Ht", "Lg"], ["X", 9, 90], [], *LIST])
    beside = workbook(LIST, lambda sheet: sheet.parent.create_sheet("More").append(["X", 9, 90]))
    for saved, option in ((above, {"heading_row": 4}), (beside, {"sheet": "Sheet"})):
        assert with_table(tmp_path, "register", saved).verdict == "conditional"
        assert with_table(tmp_path, "register", saved, **option).verdict == "acceptable"


def test_a_rows_number_does_not_pass_for_the_inspectors(tmp_path):
    rows = [["Feature ID", *LIST[0][1:]], [1, *LIST[1][1:]], [2, *LIST[2][1:]]]
    worst = with_table(tmp_path, "register", text(rows)).defects[0]
    assert (worst.name, worst.label) == ("3", "Feature ID 2")
