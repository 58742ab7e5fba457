"""Small files that were once misread or refused, each with its right result."""

import shutil
from pathlib import Path

import pytest

from notchfad_report import CaseError, assess, load_case
from notchfad_report.report.html import report_html
from tests.support import findings, notchfad

FOLDER = Path(__file__).parent / "real_tables"


def result(name):
    return assess(load_case(FOLDER / f"{name}.yaml"))


def edited(folder, name, old, new):
    for file in FOLDER.glob(f"{name}.*"):
        shutil.copy(file, folder)
        if old.encode() in file.read_bytes():
            (folder / file.name).write_bytes(file.read_bytes().replace(old.encode(), new.encode()))
    return assess(load_case(folder / f"{name}.yaml"))


@pytest.mark.parametrize("heading", ["Wall thickness", "WT", "t", "T", "Wall", "Espesor medido"])
def test_a_column_of_walls_is_read(tmp_path, heading):
    record = edited(tmp_path, "wall-column", "Wall thickness", heading)
    assert (record.verdict, record.defects[0].name) == ("not_acceptable", "B")
    assert record.defects[0].values["thickness"] == 6.35
    assert "component.thickness" in findings(record)["column_replaces"].subject


def test_a_heading_merged_over_two_rows_is_read():
    (entry,) = result("two-row-heading").defects
    assert entry.values == {"thickness": 8, "depth": 5, "length": 60, "root_radius": 0}
    assert entry.verdict == "not_acceptable"


def test_a_hidden_sheet_is_not_read_in_place_of_the_visible_one():
    with pytest.raises(CaseError, match=r"hidden sheet '2024'.*visible sheet '2026'"):
        result("hidden-sheet")


def test_a_hidden_row_is_named():
    assert findings(result("hidden-row"))["hidden_rows"].subject == "hidden-row.xlsx (4)"


def test_a_format_that_only_shows_a_per_cent_sign_does_not_multiply():
    assert result("literal-percent").decision.reserve_factor == pytest.approx(1.045, abs=5e-4)


def test_a_point_under_spanish_headings_may_be_thousands(tmp_path):
    with pytest.raises(CaseError, match=r"6\.300 may be a decimal or thousands.*decimal: comma"):
        result("thousands")
    record = edited(
        tmp_path, "thousands", '"thousands.txt"', "{file: thousands.txt, decimal: comma}"
    )
    assert record.specimens[0].values["force"] == 6300


def test_a_merged_cell_holds_for_every_row_that_it_spans():
    assert [row.name for row in result("merged-exclude").excluded] == ["A1", "A2"]
    radii = [specimen.values["root_radius"] for specimen in result("merged-radius").specimens]
    assert radii == [0, 0, 0, 0, 0.25, 0.25, 0.5, 0.5]


def test_a_column_that_nobody_wants_is_left_out_and_named():
    record = result("width-column")
    assert (record.verdict, record.unused_columns) == ("acceptable", ("Width [in]",))
    assert "Width [in]" in notchfad("assess", FOLDER / "width-column.yaml").stdout
    assert result("unused-column").tables[0].unused == ("Time", "Strain")


def test_an_extensometer_may_come_off_before_the_greatest_load():
    record = result("extensometer-off")
    (fit,) = record.tensile
    found = fit.proof_stress, fit.elastic_modulus, fit.tensile_strength
    assert found == pytest.approx((375, 200e3, 504), rel=2e-3)
    assert "Strain (%): 25" in report_html(record, "es", {})


@pytest.mark.parametrize("sign", ["", "% ", "# ", "%", "#"])
def test_columns_aligned_by_spaces_are_read(tmp_path, sign):
    (table,) = edited(tmp_path, "spaces", "   X     ", f"{sign}X     ").tables
    assert table.columns[1].values == (6303, 5275, 4566, 3654, 3091, 2426)


@pytest.mark.parametrize("name", ["year-heading", "long-note"])
def test_a_number_among_the_headings_or_a_long_note_is_no_fault(name):
    assert [entry.values["depth"] for entry in result(name).defects] == [3]
