"""A register's list must suit its geometry. Each row then meets an assessment's rules by itself."""

from collections import defaultdict

from notchfad_report.case.models.register import fields_by_column
from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.rules.assessment import assessment_rules
from notchfad_report.messages import msg

MOST_DEFECTS = 100_000


def register_rules(case: PartialCase) -> Faults:
    table, geometry = case.table("defects"), case.geometry
    if table is None or geometry is None:
        return
    fields, columns = (
        fields_by_column(geometry),
        (table.numbers.keys() | table.texts.keys()) - {"defect"},
    )
    if (
        "thickness" in columns
        and "depth" not in columns
        and "%" in (case.choice("defect.depth") or "")
    ):
        yield (
            "defect.depth",
            msg("is a share of a wall that changes by row; make it a column of the list"),
        )
    if len(table.lines) > MOST_DEFECTS:
        yield (
            "defects",
            msg(
                "has {count} rows; the limit is {most}",
                count=len(table.lines),
                most=MOST_DEFECTS,
            ),
        )
    lines = defaultdict(list)
    for name, line in zip(table.texts.get("defect", ()), table.lines, strict=False):
        lines[name.casefold()].append(str(line))
    for name, own in lines.items():
        if name and len(own) > 1:
            yield (
                "defects",
                msg(
                    "has {count} rows for the defect {name!r}, in capitals or not (rows {rows});"
                    " give each its own name",
                    count=len(own),
                    name=name,
                    rows=", ".join(own[:5]),
                ),
            )
    if "thickness" in columns and "%" in (case.choice("defect.tolerance.depth") or ""):
        yield (
            "defect.tolerance.depth",
            msg("is a share of a wall that changes by row; give a length"),
        )
    in_columns = {fields[column].path for column in columns & fields.keys()}
    yield from (
        fault
        for fault in assessment_rules(case)
        if fault[0] not in in_columns and "probability" not in fault[0]
    )


def columns_beside_load_cases(case: PartialCase) -> Faults:
    table, geometry = case.table("defects"), case.geometry
    for name, field in fields_by_column(geometry).items() if table and geometry else ():
        if table and name in table.numbers and field.path.startswith("loading."):
            yield (
                "defects",
                msg("has a column {name}, which the load cases give; keep one of them", name=name),
            )
