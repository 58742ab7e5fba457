"""A register's rows, each as the assessment that it stands for."""

import math
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.models.common import Case, partial_case_of, provenance_of
from notchfad_report.case.models.component import Secondary
from notchfad_report.case.models.register import RegisterCase, fields_by_column
from notchfad_report.case.reading.field_types import Measure
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.reading.provenance import Place
from notchfad_report.case.rules import broken_rules
from notchfad_report.case.tables.headings import simplified
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.errors import CaseError
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice

_CHOICES = {
    "interior": "internal",
    "interna": "internal",
    "exterior": "external",
    "externa": "external",
}


def row_name(register: RegisterCase, index: int) -> str:
    names = register.defects.texts.get("defect")
    return (names and names[index]) or str(register.defects.lines[index])


def row_id(register: RegisterCase, index: int) -> str:
    return f"{register.id}-" + (
        re.sub(r"[\W_]+", "-", row_name(register, index))[:40].strip("-") or "row"
    )


def report_ids(case: Case) -> list[tuple[str, int | None]]:
    """The id of each report that a case gives, with its row if it is a register's defect."""
    rows = range(len(case.defects.lines)) if isinstance(case, RegisterCase) else ()
    return [
        (case.id, None),
        *((row_id(case, row), row) for row in rows if isinstance(case, RegisterCase)),
    ]


def _cells(register: RegisterCase, index: int) -> dict[str, Any]:
    """A row's values by path. A blank is an error, and never the case's own value."""
    table, cells = register.defects, {}
    for name, field in fields_by_column(all_geometries()[register.component.geometry]).items():
        value: Any = None
        if isinstance(field.quantity, Choice) and name in table.texts:
            word = simplified(table.texts[name][index])
            value = _CHOICES.get(word, word) or None
            if value not in (None, *field.quantity.options):
                raise CaseError(
                    [table.problem(index, name, f"must be {' or '.join(field.quantity.options)}")]
                )
        elif name not in table.numbers:
            continue
        elif math.isfinite(number := float(table.numbers[name][index])):
            symbol = symbol_of(field.quantity)
            value = Measure(number, symbol, f"{number:.12g} {symbol.unit}", field.path)
        if value is None:
            raise CaseError([table.problem(index, name, "is empty; fill it in, or delete the row")])
        cells[field.path] = value
    return cells


def _set(node: Any, path: str, value: Any) -> Any:
    """A copy of a section, or of its typed form, with one field changed."""
    key, _, rest = path.partition(".")
    is_typed = isinstance(node, dict)
    if rest:
        inner = node.get(key, {}) if is_typed else getattr(node, key) or Secondary()
        value = _set(inner, rest, value)
    return {**node, key: value} if is_typed else node.model_copy(update={key: value})


def row_case(register: RegisterCase, index: int) -> AssessmentCase:
    """Raises CaseError, at the row's line, where the row makes no sound case."""
    table, partial_case, cells = (
        register.defects,
        partial_case_of(register),
        _cells(register, index),
    )
    shared = {key: getattr(register, key) for key in AssessmentCase.model_fields}
    name = row_name(register, index)
    title = register.title or register.id
    titled = (
        {k: f"{text} — {name}" for k, text in title.items()}
        if isinstance(title, dict)
        else f"{title} — {name}"
    )
    own: dict[str, Any] = {"kind": "assessment", "id": row_id(register, index), "title": titled}
    case = AssessmentCase.model_construct(**shared | own)
    data = {**partial_case.data, "kind": "assessment"}
    for path, value in cells.items():
        case, data = _set(case, path, value), _set(data, path, str(value))
    here = Place(Path(table.shown_as), table.file, table.lines[index])
    provenance = replace(
        provenance_of(register), places=provenance_of(register).places | dict.fromkeys(cells, here)
    )
    measures = {
        **partial_case.measures,
        **{p: cell for p, cell in cells.items() if isinstance(cell, Measure)},
    }
    case._provenance, case._partial_case = (
        provenance,
        PartialCase(data, measures, partial_case.tables),
    )
    if faults := [provenance.problem(*fault) for fault in broken_rules(case._partial_case)]:
        raise CaseError(faults)
    return case
