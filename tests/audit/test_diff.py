import json
import tracemalloc

from notchfad_report.audit.comparison.changes import diff
from tests.audit.reports import sound_report
from tests.support import BEND_BAR, CUSTOM, assessed, notchfad, write_case


def changes(folder, old, new):
    (folder / "old").write_bytes(old)
    (folder / "new").write_bytes(new)
    return json.loads(notchfad("diff", folder / "old", folder / "new", "--json").stdout)["changes"]


def test_a_change_of_load_is_followed_from_input_to_verdict(tmp_path):
    overloaded = assessed(BEND_BAR, {"loading.force": "48 kN"})
    found = changes(tmp_path, assessed().as_json(), overloaded.as_json())
    assert [found[0][key] for key in ("aspect", "old", "new")] == [
        "verdict",
        "conditional",
        "not_acceptable",
    ]
    by_item = {(change["aspect"], change["item"]): change for change in found}
    assert [item for aspect, item in by_item if aspect == "input"] == ["loading.force"]
    assert (
        by_item["margin", "tiers.crack.kr"]["new"] == 2 * by_item["margin", "tiers.crack.kr"]["old"]
    )
    assert {aspect for aspect, _ in by_item} >= {"step", "file"}


def test_another_unit_changes_only_the_file(tmp_path):
    retyped = assessed(BEND_BAR, {"loading.force": "24000 N"})
    found = changes(tmp_path, assessed().as_json(), retyped.as_json())
    assert [change["aspect"] for change in found] == ["file"]


def test_a_changed_equation_is_named(tmp_path):
    record = json.loads(assessed(CUSTOM).as_json())
    equation = record["steps"][0]["equation"]
    record["fingerprints"][equation] = "other"
    found = changes(tmp_path, sound_report(), json.dumps(record).encode())
    assert [(change["aspect"], change["item"]) for change in found] == [("equation", equation)]


def test_folders_are_compared_case_by_case(tmp_path, without_layout):
    bar, custom = write_case(tmp_path), write_case(tmp_path, CUSTOM, name="custom.yaml")
    notchfad("report", bar, "--out", tmp_path / "old")
    notchfad("report", bar, custom, "--out", tmp_path / "new")
    printed = notchfad("diff", tmp_path / "old", tmp_path / "new").stdout
    assert printed == "custom: case: (none) -> not_acceptable\n"
    assert notchfad("diff", tmp_path / "old", tmp_path / "old").stdout == "No differences.\n"


def test_two_records_are_compared_in_little_memory(tmp_path):
    (path := tmp_path / "record.json").write_bytes(assessed().as_json())
    tracemalloc.start()
    try:
        assert diff(path, path) == []
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 20_000_000
