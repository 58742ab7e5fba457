import io

import openpyxl
import pytest

from notchfad_report import CaseError, load_case
from notchfad_report.case.tables.cells import Numbers
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.mechanics.glossary import RootRadius
from tests.support import BEND_BAR, CUSTOM, findings, with_files, write_case

HEADER = "depth (mm),stress intensity (MPa*m^0.5),reference stress (MPa)\n"
CLEAN = HEADER + "5,30.5,200\n20,90,1250\n"


@pytest.fixture
def read(tmp_path):
    def read(content, name="table.csv", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        component = {"geometry": "custom", "table": {"file": name, **options}}
        table = load_case(write_case(tmp_path, CUSTOM, {"component": component})).component.table
        return [
            list(row)
            for row in zip(
                *(table.numbers[k] for k in ("depth", "stress_intensity", "reference_stress")),
                strict=True,
            )
        ]

    return read


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


SPANISH = "PROFUNDIDAD;Factor de intensidad de tensiones;Tensión de referencia\n"
SPANISH += "[mm];[MPa·m^0,5];[MPa]\n5;30,5;200\n20;90;1250\n"
SHEET = [["Results"], [], HEADER.strip().split(","), [5, "30,5", "200"], [], [20, 90, 1250]]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (CLEAN, {}),
        (CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"), {}),
        (SPANISH.encode("cp1252"), {}),
        (SPANISH.encode("utf-8-sig"), {}),
        ('Nozzle 7\nOperator,"A, B"\nDepth,4,mm\n\n' + CLEAN.replace("\n20", "\n,,\n\n20"), {}),
        (HEADER + '"5","30,5","200"\n20,90,"1.250,0"\n', {}),
        (HEADER + '5,30.5,200\n20,90,"1,250"\n', {"decimal": "point"}),
        (
            "depth_m,K [N/mm^1.5],reference stress\n"
            "0.005,964.4946863513557,200 MPa\n0.02,2846.0498941515416,1.25 GPa\n",
            {},
        ),
        (
            "Głębokość;K (MPa*m^0.5);S\n".encode("cp1250") + b"5;30,5;200\n20;90;1250\n",
            {"columns": {"depth": "Głębokość (mm)", "reference_stress": "S (MPa)"}},
        ),
        (workbook(data=SHEET), {"name": "table.xlsx"}),
        (workbook(old=SHEET[:4], new=SHEET), {"name": "table.xlsx", "sheet": "new"}),
    ],
    ids=range(11),
)
def test_files_as_people_save_them(read, content, options):
    assert read(content, **options) == [[5, 30.5, 200], [20, 90, 1250]]


@pytest.mark.parametrize(
    ("content", "line", "complaint"),
    [
        (HEADER + '5,30.5,200\n20,90,"1,250"\n', 3, "decimal or thousands"),
        (SPANISH.replace("1250", "1.250"), 4, "decimal or thousands"),
        (HEADER + "5,30,5,200\n20,90,400\n", 2, "more cells than there are headings"),
        (CLEAN.replace("90", "ninety"), 3, "does not start with a number"),
        (CLEAN.replace("90", ""), 3, "is empty"),
        (CLEAN.replace("90", "-90"), 3, "must be zero or more"),
        (CLEAN.replace("20,90", "4,90"), 3, "greater than the row above"),
        (CLEAN.replace("5,30", '"5,30'), 2, "never closed"),
        (CLEAN.replace(" (mm)", ""), 1, "needs a unit"),
        (CLEAN.replace("(mm)", "(kN)"), 1, "not the unit of a length"),
        (CLEAN.replace("depth", "size"), 1, "needs a column depth"),
        (HEADER.strip() + ",a (mm)\n5,1,1,1\n6,1,1,1\n", 1, "both mean depth"),
        (HEADER.strip() + ",ligamnet (mm)\n5,1,1,1\n6,1,1,1\n", 1, "looks like ligament"),
        (HEADER, 1, "2 or more rows"),
        (workbook(old=SHEET, new=SHEET), 1, "choose with sheet"),
    ],
    ids=range(15),
)
def test_a_fault_names_the_file_the_row_and_the_column(read, content, line, complaint):
    with pytest.raises(CaseError) as caught:
        read(content)
    problem = caught.value.problems[0]
    assert (problem.file.endswith("table.csv"), problem.line) == (True, line)
    assert complaint in problem.message


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (HEADER + "1,1,1\n" * 202_000, "more than 200000 rows"),
        (workbook(data=SHEET)[:900], "not a whole .xlsx"),
        (b"\xd0\xcf\x11\xe0", "old or encrypted"),
    ],
    ids=range(3),
)
def test_a_file_that_is_no_table(read, content, complaint):
    with pytest.raises(CaseError, match=complaint):
        read(content)


@pytest.mark.parametrize("cell", [3.715, "3.715E+00", "3,715e0", "3.715", "371.500e-2"])
def test_three_decimals_with_an_exponent_or_in_a_workbook_are_no_thousands(cell):
    assert Numbers([cell], None, ".").read(cell, "mm", symbol_of(RootRadius)) == 3.715


def test_a_unit_given_in_the_case_replaces_the_headings_and_is_noted(tmp_path):
    def read(cells, units):
        changes = {"kind": "register", "defects": {"file": "list.csv", "units": units}}
        return with_files(
            tmp_path, {"list.csv": f"Defect,Depth (mm)\nA,{cells}\n"}, BEND_BAR, changes
        )

    record = read("0.5", {"Depth (mm)": "in"})
    assert record.defects[0].values["depth"] == 12.7
    assert findings(record)["units_given"].subject == "list.csv (Depth (mm) → in)"
    for cells, units, words in (
        ("0.5 mm", {"Depth (mm)": "in"}, "has a unit of its own"),
        ("0.5", {"Depth (mm)": "MPa"}, "a length"),
        ("0.5", {"Depth": "in"}, "not the whole heading"),
    ):
        with pytest.raises(CaseError, match=words):
            read(cells, units)
