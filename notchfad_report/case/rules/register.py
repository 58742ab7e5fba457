"""A register's list must suit its geometry. Each row then meets an assessment's rules by itself."""

from collections import Counter

from notchfad_report.case.models.register import fields_by_column
from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.rules.assessment import assessment_rules

MOST_DEFECTS = 2000


def register_rules(case: PartialCase) -> Faults:
    table, geometry = case.table("defects"), case.geometry
    if table is None or geometry is None:
        return
    fields, columns = (
        fields_by_column(geometry),
        (table.numbers.keys() | table.texts.keys()) - {"defect"},
    )
    for column in sorted(columns - fields.keys()):
        yield "defects", f"has a column {column}, which geometry {geometry.name} does not use"
    if len(table.lines) > MOST_DEFECTS:
        yield "defects", f"has {len(table.lines)} rows; the limit is {MOST_DEFECTS}"
    for name, count in Counter(
        name.casefold() for name in table.texts.get("defect", ()) if name
    ).items():
        if count > 1:
            yield "defects", f"has {count} rows for the defect {name!r}; give each its own name"
    in_columns = {fields[column].path for column in columns & fields.keys()}
    yield from (
        fault
        for fault in assessment_rules(case)
        if fault[0] not in in_columns and "probability" not in fault[0]
    )
