import io
import json
import re
import shutil
import subprocess
from functools import cache

import pytest
from openpyxl import Workbook, load_workbook

from notchfad_report import assess, load_case
from notchfad_report.equations.expression import evaluate
from notchfad_report.mechanics.catalogue import all_equations
from notchfad_report.record.dossier import Comparison, DossierRecord, ReferenceCase
from notchfad_report.record.kinds import read_record
from notchfad_report.report.language import language
from notchfad_report.report.workbook import workbook_of
from notchfad_report.report.workbook.formulas import cell_formula
from notchfad_report.report.workbook.states import State
from tests.support import (
    BEND_BAR,
    CUSTOM,
    ROOT,
    SAMPLE,
    assessed,
    example_record,
    notchfad,
    write_case,
)

FORMAT1 = ROOT / "tests/audit/format1"
OLD_RECORDS = [*sorted(FORMAT1.glob("*.json")), FORMAT1 / "output/groove/groove.json"]
_LOOKED_INTO = ("bend-bar", "welded-plate", "notch-master-curve")
RECALCULATED = sorted({*SAMPLE, *(ROOT / f"cases/{n}.yaml" for n in _LOOKED_INTO), *OLD_RECORDS})
SOFFICE = shutil.which("soffice")
needs_libreoffice = pytest.mark.skipif(SOFFICE is None, reason="needs LibreOffice")

IN_EXCEL_2016 = {
    *("ABS", "AND", "ASIN", "AVERAGE", "CHOOSE", "COS", "COUNT", "COUNTIF", "EXACT", "EXP", "IF"),
    *("IFERROR", "INDEX", "ISNUMBER", "LN", "MAX", "MIN", "NA", "NOT", "OR", "PI", "SIGN", "SIN"),
    *("SMALL", "SQRT", "STDEV", "SUM", "SUMPRODUCT", "TAN"),
}
TRICKY_TREES = [
    ("neg", ("pow", 2, 2)),
    ("pow", ("neg", 2), 2),
    ("pow", -2, 2),
    ("pow", 2, ("pow", 3, 2)),
    ("pow", 4, -0.5),
    ("sub", 1, ("sub", 2, 3)),
    ("div", 1, ("mul", 2, 4)),
    ("div", 1, ("mm_to_m", ("add", 2, 3))),
    ("mul", 1.5e-7, ("arcsin", ("div", ("pi",), 4))),
    ("piecewise", ("lt", 2, 1), 5, ("and", ("ge", 2, 2), ("le", 1, 2)), ("max", 6, 7)),
]

# What a checker types, by the input's symbol, and the state that it must give one step.
HARDENING = {
    "material.tensile_strength": "1100 MPa",
    "material.toughness": {"values": ["70 MPa√m", "80 MPa√m", "90 MPa√m"]},
    "assessment": {"failure_line": "option1", "margins": "none"},
}
TRIALS = {
    "lighter": ("P", 20_000, "line.option1", State.WHAT_IF),
    "search": ("P", 20_000, "reserve.search", State.STALE),
    "after the search": ("P", 20_000, "ratio.scaled_lr", State.FOLLOWS),
    "unrelated": ("P", 20_000, "toughness.lower_bound", State.UNMOVED),
    "past yield": ("P", 37_000, "line.option1", State.BRANCH),
    "range": ("S", 200, "senb.stress_intensity", State.CHECK),
    "beyond a range": ("S", 200, "ratio.kr", State.FOLLOWS),
    "one result": ("K_i", 72, "toughness.lower_bound", State.WHAT_IF),
    "no ligament": ("a", 40, "geometry.ligament", State.IMPOSSIBLE),
    "a crack": ("ρ", 0, "notch.line_method", State.NOT_FOLLOWED),
    "text": ("P", "20 kN", "ratio.lr", State.NOT_FOLLOWED),
    "blank": ("P", None, "ratio.lr", State.NOT_FOLLOWED),
}
LOADS = (5_000, 20_000, 37_000, 60_000)


@cache
def bar(force=24_000):
    return assessed(BEND_BAR, HARDENING | {"loading.force": f"{force} N"})


@cache
def plate(depth):
    component = {"geometry": "surface_plate", "width": "500 mm", "thickness": "25 mm"}
    defect = {"depth": f"{depth} mm", "length": "40 mm", "root_radius": "0 mm"}
    loading, options = {"membrane_stress": "300 MPa"}, {"margins": "none"}
    return assessed(
        BEND_BAR,
        {"component": component, "defect": defect, "loading": loading, "assessment": options},
    )


@cache
def example(path):
    return read_record(path.read_bytes()) if path in OLD_RECORDS else example_record(path)


def opened(record, lang="en"):
    return load_workbook(io.BytesIO(workbook_of(record, lang)))


def typed_into(record, symbol, value):
    book = opened(record)
    next(row for row in book["Inputs"].iter_rows() if row[2].value == symbol)[3].value = value
    return book


def edited_workbooks():
    yield from ((name, typed_into(bar(), *trial[:2])) for name, trial in TRIALS.items())
    yield from ((f"load {force}", typed_into(bar(), "P", force)) for force in LOADS)
    yield from ((f"yielded {force}", typed_into(bar(37_000), "P", force)) for force in LOADS)
    yield from ((f"depth {depth}", typed_into(plate(8), "a", depth)) for depth in (4.9, 5.1))
    book = opened(bar())
    family = next(row for row in book["Inputs"].iter_rows() if row[7].value == "ferritic_steel")
    family[3].value = "rock"
    yield "option", book
    nozzle = example(ROOT / "cases/nozzle-corner.yaml")
    operands = (
        o for s in every_step(nozzle.model_dump(mode="json")) for o in s["operands"].values()
    )
    rows = [o["row"] for o in operands if o["quantity"] == "elastic_j" and o["row"]]
    for name, row in (("used cell", rows[0]), ("unused cell", max({*range(1, 9)} - {*rows}))):
        book = opened(nozzle)
        table = next(sheet for sheet in book if "J_e" in str(sheet["D5"].value))
        next(cells for cells in table.iter_rows() if cells[0].value == row)[3].value *= 0.99
        yield name, book
    forged = json.loads(bar().as_json())
    forged["steps"][3]["value"] *= 1 + 1e-8
    yield "forged", opened(read_record(json.dumps(forged)))
    book = Workbook()
    book.active.append([f"={cell_formula(tree, {})}" for tree in TRICKY_TREES])
    yield "tricky", book


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """Every workbook of this module, by name, after one run of LibreOffice."""
    folder = tmp_path_factory.mktemp("workbooks")
    for number, path in enumerate(RECALCULATED):
        content = workbook_of(example(path), ("en", "es")[number % 2])
        (folder / f"{path.name}.xlsx").write_bytes(content)
    for name, book in edited_workbooks():
        book.save(folder / f"{name}.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    convert = "--headless", "--convert-to", "xlsx", "--outdir", folder / "done"
    subprocess.run([SOFFICE, profile, *convert, *folder.glob("*.xlsx")], check=True)
    return lambda name: load_workbook(folder / "done" / f"{name}.xlsx", data_only=True)


def step_rows(book):
    names = {"Calculation", "Margins", "Cálculo", "Márgenes"}
    rows = (row for sheet in book if sheet.title in names for row in sheet.values)
    return [row for row in rows if isinstance(row[0], int)]


def every_step(data):
    """Wherever a record keeps them."""
    if isinstance(data, dict) and {"number", "equation", "operands"} <= data.keys():
        yield data
    elif isinstance(data, dict | list):
        for inner in data.values() if isinstance(data, dict) else data:
            yield from every_step(inner)


def summary(book):
    return {row[0]: row[1] for row in book.worksheets[0].values}


def cells(book):
    return (cell for sheet in book for row in sheet.iter_rows() for cell in row)


@needs_libreoffice
@pytest.mark.parametrize("path", RECALCULATED, ids=lambda path: path.name)
def test_libreoffice_gets_the_records_values(path, recalculated):
    book, steps = recalculated(path.name), list(every_step(json.loads(example(path).as_json())))
    rows = step_rows(book)
    assert [row[0] for row in rows] == [step["number"] for step in steps]
    for row, step in zip(rows, steps, strict=True):
        assert row[3] == pytest.approx(step["value"], rel=1e-9, abs=0)
        assert row[10] == State.AGREES or (row[10], step["formula"]) == (State.VALUE, None)
    key = "workbook.summary.agrees" if steps else "workbook.summary.no_steps"
    assert book.worksheets[0]["A3"].value in {language(code).messages[key] for code in ("en", "es")}
    assert [cell.coordinate for cell in cells(book) if cell.data_type == "e"] == []


@needs_libreoffice
def test_the_check_at_each_solution_closes(recalculated):
    book = recalculated("bend-bar.yaml")
    checks = [row for row in book["Searches"].values if row[2] in ("F", "a_c", "ρ")]
    assert {row[6] for row in checks} == {"K_r^* = f^*", "L_r^* = L_r,max"}
    assert all(abs(row[9]) < 1e-6 for row in checks)
    others = [
        row for row in recalculated("welded-plate.yaml").worksheets[4].values if row[2] == "N_f"
    ]
    assert {row[9] for row in others} == {None}


@needs_libreoffice
def test_a_campaigns_fits_are_found_again_from_its_specimens(recalculated):
    book = recalculated("notch-master-curve.yaml")
    rows = next(sheet for sheet in book if sheet.title in ("Searches", "Búsquedas")).values
    checked = [row for row in rows if isinstance(row[9], int | float)]
    assert {row[2] for row in checked} == {"K_m", "s", "L", "T_0"}
    # The parabola through three points finds a minimum to about the square of their spacing.
    assert all(abs(row[9]) < 1e-5 for row in checked)


@needs_libreoffice
def test_a_spreadsheet_reads_signs_and_powers_as_the_program_does(recalculated):
    (found,) = recalculated("tricky").active.values
    assert list(found) == pytest.approx([evaluate(tree, {}) for tree in TRICKY_TREES], rel=1e-14)


@needs_libreoffice
@pytest.mark.parametrize("name", TRIALS)
def test_a_changed_input_says_what_became_of_each_step(name, recalculated):
    book, (*_, equation, state) = recalculated(name), TRIALS[name]
    rows = zip(bar().steps, step_rows(book), strict=True)
    row = next(row for step, row in rows if step.equation == equation)
    assert row[7] == language("en").messages[f"workbook.state.{state.name.lower()}"]
    assert summary(book)["The report's verdict"] == "It does not apply to the changed inputs."
    assert summary(book)["Reserve factor, F"] in (None, "")


@needs_libreoffice
@pytest.mark.parametrize("force", LOADS)
@pytest.mark.parametrize(("name", "recorded"), [("load", 24_000), ("yielded", 37_000)])
def test_under_another_load_a_step_is_the_programs_or_says_not(name, recorded, force, recalculated):
    rows = zip(bar(recorded).steps, step_rows(recalculated(f"{name} {force}")), strict=True)
    usable = [(step.equation, row[3]) for step, row in rows if row[10] < State.FOLLOWS]
    assert "ratio.kr" in dict(usable)
    for equation, value in usable:
        real = [step.value for step in bar(force).steps if step.equation == equation]
        assert pytest.approx(value, rel=1e-9) in real, equation


@needs_libreoffice
@pytest.mark.parametrize(("depth", "is_long"), [(4.9, True), (5.1, False)])
def test_a_flaw_that_becomes_long_says_that_its_k_is_not_the_programs(depth, is_long, recalculated):
    row = next(row for row in step_rows(recalculated(f"depth {depth}")) if row[2] == "K_I")
    assert (row[3] != pytest.approx(plate(depth).tiers[0].k_i, rel=1e-9)) == is_long
    assert (row[10] >= State.FOLLOWS) == is_long


@needs_libreoffice
def test_a_change_that_no_formula_reads_is_not_passed_over(recalculated):
    counts = "Inputs changed", "Changes that the formulas cannot follow"
    for name, expected in (("used cell", [1, 0]), ("unused cell", [1, 1]), ("option", [1, 1])):
        assert [summary(recalculated(name))[count] for count in counts] == expected
    assert State.WHAT_IF in [row[10] for row in step_rows(recalculated("used cell"))]


@needs_libreoffice
def test_a_value_that_does_not_follow_from_its_formula_is_shown(recalculated):
    book = recalculated("forged")
    assert step_rows(book)[3][10] == State.DIFFERS
    assert "DOES NOT AGREE" in book["Summary"]["A3"].value


def test_every_step_with_a_formula_is_live_and_holds_no_result():
    record = example(OLD_RECORDS[-1])
    rows = step_rows(opened(record))
    steps = list(every_step(json.loads(record.as_json())))
    for row, step in zip(rows, steps, strict=True):
        if step["formula"] is not None:
            assert len(set(re.findall(r"\bD\d+", row[3]))) <= len(step["operands"])
            assert row[3].startswith("=")
            assert not re.search(r"\bF\d", row[3])
    stored = load_workbook(io.BytesIO(workbook_of(record, "en")), data_only=True)
    assert step_rows(stored)[1][3] is None


def test_every_equation_can_be_written_for_excel_2016():
    trees = [equation for equation in all_equations().values() if hasattr(equation, "tree")]
    formulas = [cell_formula(e.tree, dict.fromkeys(e.parameters, "Inputs!D100")) for e in trees]
    for lang in ("en", "es"):
        book = opened(example(ROOT / "cases/nozzle-corner.yaml"), lang)
        formulas += [cell.value for cell in cells(book) if cell.data_type == "f"]
    for formula in formulas:
        assert len(formula) < 8192
        assert all(len(text) <= 255 for text in formula.split('"')[1::2])
        assert set(re.findall(r"([A-Z.]+)\(", "".join(formula.split('"')[::2]))) <= IN_EXCEL_2016


def test_users_text_stays_text():
    texts = {
        "material.name": "=1+1",
        "material.source": "@SUM(A1)",
        "document.number": "#N/A",
        "document.revision": "_x0041_",
    }
    data = json.loads(assessed(CUSTOM, texts).as_json()) | {"title": '=HYPERLINK("a")\x07'}
    found = [cell for cell in cells(opened(read_record(json.dumps(data)))) if cell.value]
    for text in ("=1+1", "@SUM(A1)", "#N/A", "x0041_", '=HYPERLINK("a")\ufffd'):
        assert {cell.data_type for cell in found if text in str(cell.value)} == {"s"}


def test_names_units_and_sources_are_in_either_language():
    for lang, name, formula in (
        ("en", "Fracture toughness", "K_m − 1.645·s"),
        ("es", "Tenacidad a fractura", "K_m − 1,645·s"),
    ):
        row = next(row for row in step_rows(opened(bar(), lang)) if row[2] == "K_95")
        assert name in row[1]
        assert formula in row[8]
        assert (row[4], row[9][-4:]) == ("MPa√m", "(12)")


def test_a_dossier_is_listed():
    comparison = Comparison(path="t0", expected="-91", calculated=-90.5, tolerance=1, passed=True)
    case = ReferenceCase(
        id="t0", basis="published", about=None, equation=None, source=None, comparisons=[comparison]
    )
    empty = "warnings inputs steps checks references files only_in_cases without_reference errata"
    dossier = DossierRecord(
        **dict.fromkeys(empty.split(), ()),
        id="dossier",
        title="Dossier",
        document={},
        fingerprints={},
        software={},
        cases=[case],
        equation_count=1,
    )
    assert list(opened(dossier)["Reference cases"].values)[-1][2:5] == (-91, -90.5, "=D5-C5")


def test_a_case_a_record_and_a_report_give_the_same_workbook(tmp_path):
    def written(path, *options):
        result = notchfad("workbook", path, "--out", tmp_path / "book.xlsx", *options)
        assert result.exit_code == 0, result.stderr
        return (tmp_path / "book.xlsx").read_bytes()

    old = FORMAT1 / "output/groove"
    assert written(old / "groove.en.pdf") == written(old / "groove.json")
    case = write_case(tmp_path, CUSTOM, name="case.json")
    assert written(case, "--lang", "es") == workbook_of(assess(load_case(case)), "es")


def test_bad_input_is_explained_and_writes_nothing(tmp_path):
    out, record = tmp_path / "book.xlsx", json.loads(bar().as_json())
    record["steps"][-1]["formula"] = ["webservice", "lr"]
    (tmp_path / "unknown.json").write_text(json.dumps(record))
    (tmp_path / "cut.json").write_text(json.dumps(record | {"tiers": None}))
    for name, message in (
        ("unknown.json", "is damaged, or is a later release's"),
        ("cut.json", "is damaged"),
        ("absent.yaml", "cannot be read"),
    ):
        result = notchfad("workbook", tmp_path / name, "--out", out)
        assert (result.exit_code, out.exists()) == (1, False)
        assert message in result.stderr
    assert notchfad("workbook", tmp_path / "cut.json", "--out", tmp_path / "a.xls").exit_code == 2


def test_a_cases_own_table_is_never_written_over(tmp_path):
    table = Workbook()
    for row in (("strain", "stress (MPa)"), (0, 0), (0.0043, 900), (0.05, 1000), (0.1, 1050)):
        table.active.append(row)
    table.save(path := tmp_path / "curve.xlsx")
    before = path.read_bytes()
    changes = {"material.stress_strain": "curve.xlsx", "material.tensile_strength": "1050 MPa"}
    result = notchfad("workbook", write_case(tmp_path, BEND_BAR, changes), "--out", path)
    assert "own input files" in result.stderr
    assert path.read_bytes() == before


def test_a_run_writes_and_renews_workbooks_in_its_first_language(tmp_path, without_layout):
    def run(*options):
        result = notchfad("report", tmp_path / "case.yaml", "--out", tmp_path / "out", *options)
        book = load_workbook(tmp_path / "out/custom/custom.xlsx")
        return result.stderr.splitlines()[-1][:7], book.sheetnames[0]

    write_case(tmp_path, CUSTOM)
    assert run("--workbook") == ("1 built", "Resumen")
    assert run("--workbook") == ("0 built", "Resumen")
    assert run("--workbook", "--lang", "en") == ("1 built", "Summary")
    write_case(tmp_path, CUSTOM, {"defect.depth": "10 mm"})
    assert run() == ("1 built", "Summary")
    assert notchfad("verify", tmp_path / "out").exit_code == 0
