import json

import jsonschema
import pytest
from ruamel.yaml import YAML

from notchfad_report import assess, load_case
from notchfad_report.mechanics.geometries import all_geometries
from tests.product.generated_pages import geometries_page
from tests.support import (
    BEND_BAR,
    CASES,
    CUSTOM,
    EXAMPLES,
    NO_PANGO,
    ROOT,
    SAMPLE,
    example_record,
    in_new_process,
    notchfad,
    write_case,
)

LIST_MODULES = "import atexit, sys; atexit.register(lambda: print(sorted(sys.modules)))"


def test_assess_prints_the_record_and_nothing_else():
    result = notchfad("assess", CASES / "bend-bar.yaml", "--json")
    record = json.loads(result.stdout, parse_constant=pytest.fail)
    assert (result.exit_code, result.stderr) == (0, "")
    assert [record[key] for key in ("format", "kind", "id", "verdict")] == [
        1,
        "assessment",
        "bend-bar",
        "conditional",
    ]
    assert [tier["id"] for tier in record["tiers"]] == [
        "crack",
        "line_method",
        "conservative",
        "constraint",
    ]
    assert record["tiers"][3]["reason"] == "no_constraint"


def test_assess_imports_no_renderer():
    result = in_new_process("assess", CASES / "bend-bar.yaml", before=LIST_MODULES)
    assert "bend-bar: conditional" in result.stdout
    assert "'matplotlib'" not in result.stdout
    assert "'weasyprint'" not in result.stdout


def test_without_pango_assess_works_and_report_says_what_to_install(tmp_path):
    case = CASES / "bend-bar.yaml"
    assert in_new_process("assess", case, before=NO_PANGO).returncode == 0
    result = in_new_process("report", case, "--out", tmp_path / "out", before=NO_PANGO)
    assert (result.returncode, result.stdout) == (1, "")
    assert "need the Pango library" in result.stderr
    assert "Traceback" not in result.stderr
    assert not (tmp_path / "out").exists()


def test_the_examples_are_valid_and_show_every_verdict():
    assert notchfad("check", *SAMPLE).stderr.count(": valid") == len(SAMPLE)
    verdicts = {example_record(path).verdict for path in EXAMPLES}
    assert verdicts >= {"acceptable", "conditional", "not_acceptable"}


@pytest.mark.parametrize("command", ["assess", "check", "report"])
def test_bad_input_exits_1_and_writes_nothing(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_case(tmp_path, changes={"defect.depth": "15"})
    result = notchfad(command, "case.yaml")
    assert (result.exit_code, result.stdout) == (1, "")
    assert result.stderr.startswith("case.yaml:20: defect.depth: needs a unit")
    assert [path.name for path in tmp_path.iterdir()] == ["case.yaml"]


@pytest.mark.parametrize(
    "arguments", [["report"], ["report", "x", "--lang", "fr"], ["new", "--geometry", "cube"]]
)
def test_wrong_usage_exits_2(arguments):
    assert notchfad(*arguments).exit_code == 2


def test_report_builds_a_folder_and_goes_on_past_a_bad_case(tmp_path):
    write_case(tmp_path, BEND_BAR["material"], name="steel.yaml")
    write_case(tmp_path, BEND_BAR, {"material": "steel.yaml"}, "bar.yaml")
    write_case(tmp_path, CUSTOM, name="custom.json")
    write_case(tmp_path, BEND_BAR, {"id": "bad", "defect.depth": "1 m"}, "bad.yaml")
    out = tmp_path / "out"
    result = notchfad("report", tmp_path, "--out", out, "--lang", "en", "--html", "--jobs", 2)
    assert result.exit_code == 1
    assert "steel.yaml" not in result.stderr
    assert sorted(path.name for path in (out / "bar").iterdir()) == [
        "bar.en.html",
        "bar.en.pdf",
        "bar.json",
    ]
    assert not (out / "bad").exists()
    assert 'href="custom/custom.en.pdf"' in (out / "index.html").read_text("utf-8")
    assert (out / "bar/bar.json").read_text("utf-8").strip() == notchfad(
        "assess", tmp_path / "bar.yaml", "--json"
    ).stdout.strip()


def test_a_report_in_the_other_language_is_never_left_stale(tmp_path, without_layout):
    notchfad("report", write_case(tmp_path), "--out", tmp_path / "out", "--lang", "en")
    overloaded = write_case(tmp_path, changes={"loading.force": "99 kN"})
    assert notchfad("report", overloaded, "--out", tmp_path / "out", "--lang", "es").exit_code == 0
    assert b'"verdict": "not_acceptable"' in (tmp_path / "out/bar/bar.en.pdf").read_bytes()


def test_cases_that_share_an_id_are_both_named(tmp_path):
    write_case(tmp_path, name="one.yaml")
    write_case(tmp_path, changes={"id": "BAR"}, name="two.yaml")
    result = notchfad("check", tmp_path)
    assert result.exit_code == 1
    assert f"two.yaml:2: id: BAR is also the id of {tmp_path / 'one.yaml'}" in result.stderr


def test_an_output_folder_that_cannot_be_made_is_a_clear_error(tmp_path):
    case = write_case(tmp_path)
    result = notchfad("report", case, "--out", case, "--lang", "en")
    assert result.exit_code == 1
    assert "cannot be written" in result.stderr


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("geometry", all_geometries())
def test_a_new_case_runs_as_it_is(geometry, lang, tmp_path):
    path = tmp_path / "new.yaml"
    path.write_text(notchfad("new", "--geometry", geometry, "--lang", lang).stdout, "utf-8")
    assert assess(load_case(path)).geometry == geometry


def test_the_schema_accepts_the_examples_and_knows_what_a_geometry_needs():
    validator = jsonschema.Draft202012Validator(json.loads(notchfad("schema").stdout))
    for path in EXAMPLES:
        validator.validate(json.loads(json.dumps(YAML(typ="safe").load(path), default=str)))
    assert not validator.is_valid(BEND_BAR | {"component": {"geometry": "senb"}})
    assert not validator.is_valid(BEND_BAR | {"colour": "red"})


def test_the_manual_lists_todays_equations():
    listing = notchfad("equations").stdout
    assert "`K_mat^N = K_mat·√(1 + ρ/(4·L))`" in listing
    assert (ROOT / "docs/equations.md").read_text("utf-8") == listing
    assert (ROOT / "docs/geometries.md").read_text("utf-8") == geometries_page()
