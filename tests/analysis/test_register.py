import json
import re

import openpyxl
import pytest

from notchfad_report import CaseError, assess, load_case, render
from tests.audit.reports import verified
from tests.support import BEND_BAR, assessed, changed, notchfad, page_texts, with_files, write_case

REGISTER = changed(BEND_BAR, {"kind": "register", "defects": "list.csv", "defect": None})
HEADINGS = "id,depth (mm),root_radius (mm)\n"
LIST = HEADINGS + "A,8,1\nB,18,0\nC,15,0.5\n"


def test_each_row_is_the_assessment_of_a_case_of_its_own_ranked_by_margin(tmp_path):
    record = with_files(tmp_path, {"list.csv": LIST}, REGISTER)
    assert [entry.name for entry in record.defects] == ["B", "C", "A"]
    assert record.defects[1].decision == assessed().decision
    assert record.verdict == "not_acceptable"


def test_a_workbook_gives_the_same(tmp_path):
    book = openpyxl.Workbook()
    for row in (HEADINGS.strip().split(","), ("C", 15, 0.5)):
        book.active.append(row)
    book.save(tmp_path / "list.xlsx")
    record = assess(load_case(write_case(tmp_path, REGISTER, {"defects": "list.xlsx"})))
    assert record.defects[0].decision == assessed().decision


def test_a_run_writes_a_report_for_each_row_and_a_summary(tmp_path, without_layout):
    (tmp_path / "list.csv").write_text(LIST)
    out = tmp_path / "out"
    assert notchfad("report", write_case(tmp_path, REGISTER), "--out", out).exit_code == 0
    cases = json.loads((out / "summary.json").read_bytes())["cases"]
    assert [case["id"] for case in cases] == ["bar", "bar-A", "bar-B", "bar-C"]
    assert notchfad("verify", out / "bar-B/bar-B.json").exit_code == 0


@pytest.mark.parametrize("row", ["D,40,1", "D,,1"], ids=["too deep", "blank"])
def test_a_row_that_cannot_be_assessed_is_listed_first_and_is_never_acceptable(row, tmp_path):
    record = with_files(tmp_path, {"list.csv": f"{HEADINGS}A,5,1\n{row}\n"}, REGISTER)
    assert (record.defects[0].name, record.defects[0].decision) == ("D", None)
    assert record.defects[1].verdict == "acceptable"
    assert record.verdict != "acceptable"
    assert "list.csv:3" in notchfad("check", tmp_path / "case.yaml").stderr


def test_rows_that_share_a_name_are_refused(tmp_path):
    with pytest.raises(CaseError, match="has 2 rows for the defect 'a'"):
        with_files(tmp_path, {"list.csv": LIST + "a,9,1\n"}, REGISTER)


def test_the_summary_report_is_ranked_and_can_be_verified(tmp_path):
    content = render(
        with_files(tmp_path, {"list.csv": re.sub("(?m)^([ABC])", r"Weld-\1", LIST)}, REGISTER), "en"
    )
    text = " ".join(page_texts(content))
    ranking = text.partition("The worst come first")[2]
    assert re.findall("Weld-(.)", ranking)[:3] == ["B", "C", "A"]
    assert verified(tmp_path, content).exit_code == 0


@pytest.mark.parametrize("lang", ["en", "es"])
def test_a_new_register_runs_as_it_is(lang, tmp_path):
    starter = notchfad("new", "--kind", "register", "--lang", lang).stdout
    (tmp_path / "new.yaml").write_text(starter, "utf-8")
    assert notchfad("check", tmp_path / "new.yaml").exit_code == 0


PIPE = {
    "kind": "register",
    "defects": "list.csv",
    "component": {
        "geometry": "cylinder_axial_surface",
        "outer_diameter": "400 mm",
        "thickness": "10 mm",
    },
    "defect": {"side": "external", "length": "20 mm", "root_radius": "0 mm"},
    "loading": {"pressure": "20 bar"},
}


@pytest.mark.parametrize(
    ("heading", "cell", "code"),
    [
        *(
            (name, "12+500.2", "unread_column")
            for name in ("Chainage", "Position", "Station", "Km")
        ),
        ("Odometer", "12500", "unread_column"),
        ("Position", "3:00", None),
        ("Type", "Dent with gouge", "other_kind_of_defect"),
        ("Observaciones", "junto a la soldadura", "other_kind_of_defect"),
        ("Orientation", "Circumferential", "other_kind_of_defect"),
        ("On weld", "Yes", "other_kind_of_defect"),
        ("On weld", "No", None),
        ("Orientation", "axial", None),
        ("Remarks", "no dent and far from any weld", None),
    ],
)
def test_a_list_that_says_more_than_was_assessed_is_never_acceptable(heading, cell, code, tmp_path):
    table = {"list.csv": f"Defect,Depth (mm),{heading}\nA,2,{cell}\n"}
    record = with_files(tmp_path, table, BEND_BAR, PIPE)
    assert record.verdict == ("conditional" if code else "acceptable")
    assert record.defects[0].reserved_for == ((code,) if code else ())
    ignored = {"defects": {"file": "list.csv", "ignore": [heading]}}
    assert with_files(tmp_path, table, BEND_BAR, PIPE | ignored).verdict == "acceptable"
