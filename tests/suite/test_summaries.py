import csv
import json
from xml.etree import ElementTree

import pytest

from tests.support import BEND_BAR, CUSTOM, assessed, notchfad, write_case

pytestmark = pytest.mark.usefixtures("without_layout")


def night(folder, *options):
    return notchfad("report", folder, "--out", folder / "out", *options).exit_code


def test_the_summary_gives_the_records_own_numbers(tmp_path):
    write_case(tmp_path)
    night(tmp_path)
    (case,) = json.loads((tmp_path / "out/summary.json").read_bytes())["cases"]
    record = assessed()
    assert (case["verdict"], case["kr"]) == (record.verdict, record.deciding_tier.kr)
    assert case["reserve_factor"] == record.decision.reserve_factor


def test_changes_come_verdicts_first(tmp_path):
    for id in ("a-gone", "b-bad", "c-nudged", "d-overloaded", "e-retitled"):
        write_case(tmp_path, changes={"id": id}, name=f"{id}.yaml")
    night(tmp_path)
    (tmp_path / "a-gone.yaml").unlink()
    for id, change in {
        "b-bad": {"defect.depth": "1 m"},
        "c-nudged": {"loading.force": "24.1 kN"},
        "d-overloaded": {"loading.force": "99 kN"},
        "e-retitled": {"title": "Other words"},
        "f-new": {},
    }.items():
        write_case(tmp_path, changes={"id": id} | change, name=f"{id}.yaml")
    night(tmp_path)
    changes = json.loads((tmp_path / "out/summary.json").read_bytes())["changes"]
    assert [(change["id"], change["kind"]) for change in changes] == [
        ("d-overloaded", "verdict"),
        ("b-bad", "failed"),
        ("f-new", "new"),
        ("a-gone", "removed"),
        ("c-nudged", "results"),
    ]
    assert (tmp_path / "out/a-gone/a-gone.json").exists()


@pytest.mark.parametrize("title", ["=1+1", "+1", "-1", "@A1"])
def test_text_stays_text_in_a_spreadsheet(title, tmp_path):
    write_case(tmp_path, changes={"title": title})
    night(tmp_path)
    (row,) = csv.DictReader((tmp_path / "out/summary.csv").read_text("utf-8-sig").splitlines())
    assert row["title_en"] == row["title_es"] == f"'{title}"


def test_junit_tells_a_failing_verdict_from_an_error(tmp_path):
    write_case(tmp_path)
    write_case(tmp_path, CUSTOM, name="custom.yaml")
    write_case(tmp_path, BEND_BAR, {"id": "bad", "defect.depth": "1 m"}, "bad.yaml")
    night(tmp_path, "--junit", tmp_path / "junit.xml")
    suite = ElementTree.parse(tmp_path / "junit.xml").getroot()
    assert [suite.get(key) for key in ("tests", "errors", "failures")] == ["3", "1", "1"]
    assert suite.find("*[@name='custom']/failure").get("message") == "not_acceptable"


def test_fail_on(tmp_path):
    write_case(tmp_path)
    assert night(tmp_path, "--fail-on", "not_acceptable", "--fail-on", "change") == 0
    assert night(tmp_path, "--fail-on", "conditional") == 3
    write_case(tmp_path, changes={"loading.force": "99 kN"})
    assert [night(tmp_path, "--fail-on", "change") for _ in range(2)] == [3, 0]
    assert night(tmp_path, "--fail-on", "not_acceptable") == 3
