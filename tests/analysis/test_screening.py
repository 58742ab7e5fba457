"""A register is screened on arrays. Each row must get the verdict that tracing it gives."""

import csv
import io
import json
import random

import pytest

from notchfad_report import load_case
from notchfad_report.analysis.register import run
from notchfad_report.analysis.register.entries import Entries
from notchfad_report.case.models.register import fields_by_column
from notchfad_report.mechanics.geometries import all_geometries
from tests.analysis.assessment.random_cases import (
    GEOMETRIES,
    is_primary_load,
    is_size,
    near_the_line,
)
from tests.analysis.test_register import HEADINGS, LIST, REGISTER
from tests.support import CASES, EXHAUSTIVE, notchfad, with_files, write_case


def random_register(folder, case, record, draw, count):
    """Every quantity of a case is a column, scattered about its own value."""
    paths = {
        f.path: name for name, f in fields_by_column(all_geometries()[record.geometry]).items()
    }
    given = [entry for entry in record.inputs if entry.field in paths and entry.value is not None]

    def value(entry):
        if entry.field == "defect.root_radius":
            return draw.choice([0, entry.value, draw.uniform(0.02, 2)])
        if entry.unit == "°C":
            return entry.value + draw.uniform(-25, 25)
        spread = 0.5 if is_size(entry.field) or is_primary_load(entry.field) else 0.1
        return (
            entry.value
            * draw.uniform(1 - spread, 1 + spread)
            * (spread < 0.5 or draw.random() > 0.02)
        )

    rows = [",".join(f"{value(e):.6e}" for e in given) for _ in range(count)]
    rows = [
        row
        for row in rows
        if "0.000000e+00"
        not in [c for c, e in zip(row.split(","), given, strict=True) if is_size(e.field)]
    ]
    headings = ",".join(f"{paths[e.field]} ({e.unit})" for e in given)
    (folder / "list.csv").write_text("\n".join([headings, *rows]), "utf-8")
    changes = {"kind": "register", "defects": "list.csv", **{e.field: None for e in given}}
    changes["assessment.allow_extrapolation"] = draw.random() < 0.3
    changes["assessment.governing_tier"] = draw.choice([None, None, None, "conservative"])
    return load_case(write_case(folder, case, changes))


def assert_screening_agrees(register):
    entries = Entries(register)
    entries.screen()
    screened = {row: entries.finished(row, with_tiers=True) for row in entries.by_row}
    for row, entry in screened.items():
        traced = entries.trace(row)
        assert (entry.verdict, entry.reserved_for) == (traced.verdict, traced.reserved_for), entry
        pairs = zip((entry.decision, *entry.tiers), (traced.decision, *traced.tiers), strict=True)
        for ours, theirs in pairs if entry.verdict else ():
            close = {k: pytest.approx(v, rel=1e-7) for k, v in theirs if isinstance(v, float)}
            assert dict(ours) == dict(theirs) | close, entry
    return screened.values()


@pytest.mark.parametrize("geometry", GEOMETRIES)
def test_screening_and_tracing_agree(geometry, tmp_path):
    draw, verdicts = random.Random(geometry), set()
    for case, record in near_the_line(geometry, 3, "screening"):
        register = random_register(tmp_path, case, record, draw, 10 if EXHAUSTIVE else 6)
        verdicts |= {entry.verdict for entry in assert_screening_agrees(register)}
    assert len(verdicts - {None}) > 1


def test_they_agree_on_values_from_a_campaign(tmp_path):
    text = (CASES / "calibrated-bar.yaml").read_text("utf-8")
    text = text.replace("campaign: ", f"campaign: {CASES.as_posix()}/").replace(
        "kind: assessment", ""
    )
    rows = "".join(
        f"\n  - {{force: {force} kN, root_radius: {radius} mm}}"
        for force in (5, 15, 25)
        for radius in (0, 0.5)
    )
    (path := tmp_path / "list.yaml").write_text(f"{text}\nkind: register\ndefects:{rows}", "utf-8")
    assert len({entry.verdict for entry in assert_screening_agrees(load_case(path))}) > 1


def test_if_a_traced_row_disagrees_no_screened_one_is_trusted(tmp_path, monkeypatch):
    screen, rows = Entries.screen, "".join(f"D{n},{14 + n / 10},0\n" for n in range(9))

    def wrongly(entries):
        screen(entries)
        for row, entry in entries.by_row.items():
            entries.by_row[row] = entry.model_copy(update={"verdict": "acceptable"})

    monkeypatch.setattr(run.Entries, "screen", wrongly)
    record = with_files(tmp_path, {"list.csv": HEADINGS + rows}, REGISTER)
    assert {entry.verdict for entry in record.defects} == {"not_acceptable"}


def built(tmp_path, reports, rows=LIST):
    (tmp_path / "list.csv").write_text(rows, "utf-8")
    case = write_case(tmp_path, REGISTER, {"reports": reports, "assessment.margins": "none"})
    result = notchfad("report", case, "--out", tmp_path / "out", "--lang", "en")
    summary = tmp_path / "out/summary.json"
    return result, summary.exists() and [c["id"] for c in json.loads(summary.read_bytes())["cases"]]


def ranking(tmp_path):
    return list(csv.DictReader(io.StringIO((tmp_path / "out/bar/bar.csv").read_text("utf-8-sig"))))


@pytest.mark.parametrize(
    ("reports", "rows"), [("none", ""), ("not_acceptable", "B"), ("conditional", "BC"), (2, "BC")]
)
def test_only_the_rows_asked_for_get_a_report(tmp_path, without_layout, reports, rows):
    assert built(tmp_path, reports)[1] == ["bar", *(f"bar-{row}" for row in rows)]
    assert [row["report"] for row in ranking(tmp_path) if row["report"]] == [
        f"bar-{r}" for r in rows
    ]


def test_a_rows_earlier_report_is_renewed_so_that_it_cannot_contradict_the_ranking(
    tmp_path, without_layout
):
    built(tmp_path, "all")
    built(tmp_path, "none", LIST.replace("A,8,1", "A,19,0"))
    assert (
        json.loads((tmp_path / "out/bar-A/bar-A.json").read_bytes())["verdict"] == "not_acceptable"
    )


def test_the_ranking_has_the_inspectors_own_columns_as_text(tmp_path, without_layout):
    built(
        tmp_path,
        "none",
        HEADINGS.strip() + ",Clock,Verdict\nA,8,1,-3,=1+1\nB,18,0,2:30,ñ\nC,40,0,,",
    )
    rows = [
        (r["defect"], r["verdict"], r["Clock"], r["Verdict (as listed)"]) for r in ranking(tmp_path)
    ]
    assert rows == [
        ("C", "not_assessed", "", ""),
        ("B", "not_acceptable", "2:30", "ñ"),
        ("A", "acceptable", "-3", "'=1+1"),
    ]


def test_names_that_a_folder_would_confuse_get_ids_of_their_own(tmp_path, without_layout):
    names = ("1.1", "1-1", "1/1", "2.1")
    result, ids = built(tmp_path, "all", HEADINGS + "".join(f"{name},8,1\n" for name in names))
    assert (result.exit_code, len(ids)) == (0, 5)
    assert {"bar-1.1", "bar-2-1"} < {*ids}
    assert notchfad("verify", tmp_path / "out/bar-1.1/bar-1.1.json").exit_code == 0


def test_a_long_list_is_ranked_whole_and_printed_in_part(tmp_path, without_layout):
    rows = HEADINGS + "".join(f"D{n},{5 + n / 200:.4f},{n % 2}\n" for n in range(2100))
    result, _ = built(tmp_path, "all", rows)
    assert "give reports: not_acceptable" in result.stderr
    assert built(tmp_path, 1, rows)[1] == ["bar", "bar-D2098"]
    assert len(ranking(tmp_path)) == 2100
    assert "and 1900 more" in notchfad("assess", tmp_path / "case.yaml").stdout
    assert notchfad("verify", tmp_path / "out/bar/bar.json").exit_code == 0
