"""One table as people and their programs save it. Each form gives a file's name and its bytes."""

import csv
import io

import openpyxl


def text(rows, delimiter=",", decimal=".", encoding="utf-8", **dialect):
    spelt = [[c if isinstance(c, str) else f"{c:g}".replace(".", decimal) for c in r] for r in rows]
    csv.writer(output := io.StringIO(), delimiter=delimiter, **dialect).writerows(spelt)
    return "table.csv", output.getvalue().encode(encoding)


def workbook(rows, dress=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([None if cell == "" else cell for cell in row])
    dress(book.active)
    book.save(content := io.BytesIO())
    return "table.xlsx", content.getvalue()


def aligned(rows, sign=""):
    lines = ["".join(f"{cell!s:>22}" for cell in row) for row in rows]
    return "table.rpt", "\n".join([sign + lines[0], "-" * 60, *lines[1:]]).encode()


def units_below(rows):
    names, units = zip(
        *(heading.rstrip(")").partition(" (")[::2] for heading in rows[0]), strict=True
    )
    return [names, units, *rows[1:]]


def two_rows(rows):
    """The first heading is in the upper row, beside one for all of the others."""
    first, *rest = rows[0]
    return [[first, "Measured"], ["", *rest], *rows[1:]]


def merge_headings(sheet):
    sheet.merge_cells("A1:A2")
    sheet.merge_cells(start_row=1, end_row=1, start_column=2, end_column=sheet.max_column)


def format_empty_rows(sheet):
    for row in (*range(sheet.max_row + 1, 300), 2**20):
        sheet.cell(row, 2).number_format = "0.00"


def add_sheets(sheet):
    old = sheet.parent.copy_worksheet(sheet)
    old.delete_rows(2)
    old.sheet_state = "hidden"
    sheet.parent.create_sheet("Cover", 0)["A1"] = "Inspection of 2026"


def with_total(rows):
    return [
        *rows,
        [
            "Total",
            *(
                sum(c) if not isinstance(c[0], str) else ""
                for c in list(zip(*rows[1:], strict=True))[1:]
            ),
        ],
    ]


def with_column(rows, heading, cell):
    return [[*rows[0], heading], *([*row, cell] for row in rows[1:])]


PREAMBLE = [["Report 12 of 2026"], ["Operator", "A. N. Other"], []]
FORMS = {
    "semicolons": lambda rows: text(rows, ";", ",", "cp1252"),
    "unicode text": lambda rows: text(rows, "\t", encoding="utf-16"),
    "all quoted": lambda rows: text(rows, decimal=",", quoting=csv.QUOTE_ALL, encoding="utf-8-sig"),
    "units below": lambda rows: text(units_below(rows)),
    "two rows": lambda rows: text(two_rows(rows)),
    "preamble": lambda rows: text([*PREAMBLE, *rows]),
    "total": lambda rows: text(with_total(rows)),
    "footer": lambda rows: text([*rows, [], ["All sizes were taken by hand"]]),
    "comment": lambda rows: text([["# exported"], *rows[:2], ["# paused here"], *rows[2:]]),
    "empty rows": lambda rows: text([*rows, *[[""] * len(rows[0])] * 210_000]),
    "long note": lambda rows: text(with_column(rows, "notes", "one\ntwo, or 2\nthree\nfour\nfive")),
    "year": lambda rows: text(with_column(rows, 2025, "ok")),
    "aligned": aligned,
    "aligned behind %": lambda rows: aligned(rows, "%"),
    "aligned behind #": lambda rows: aligned(rows, "# "),
    "workbook": workbook,
    "workbook of text": lambda rows: workbook([list(map(str, row)) for row in rows]),
    "workbook, moved": lambda rows: workbook([[], [], *(["", "", *row] for row in rows)]),
    "workbook, units below": lambda rows: workbook([*PREAMBLE, *units_below(rows)]),
    "workbook, merged": lambda rows: workbook(two_rows(rows), merge_headings),
    "workbook, formatted": lambda rows: workbook(with_total(rows), format_empty_rows),
    "workbook, sheets": lambda rows: workbook(rows, add_sheets),
}
