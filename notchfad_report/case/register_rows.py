"""A register's rows, each as the assessment that it stands for."""

import math
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.models.common import partial_case_of, provenance_of
from notchfad_report.case.models.component import Secondary
from notchfad_report.case.models.register import RegisterCase, fields_by_column
from notchfad_report.case.reading.field_types import Measure
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.reading.provenance import Place
from notchfad_report.case.reading.typed_unit import typed_unit
from notchfad_report.case.rules import broken_rules
from notchfad_report.case.tables.headings import choice_in
from notchfad_report.case.tables.table import Remark, Table
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.errors import CaseError
from notchfad_report.identity import sha256
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice
from notchfad_report.messages import either, msg

_LONGEST_SUFFIX = 40
_suffixes: WeakKeyDictionary[Table, list[str]] = WeakKeyDictionary()


def row_name(register: RegisterCase, index: int) -> str:
    names = register.defects.texts.get("defect")
    return (names and names[index]) or str(register.defects.lines[index])


def row_label(register: RegisterCase, index: int) -> str:
    """For a row with no name, whose number in the file must not pass for the defect's."""
    table = register.defects
    if "defect" in table.texts and table.texts["defect"][index]:
        return ""
    return table.labels[index] if table.labels else f"{table.file}:{table.lines[index]}"


def row_id(register: RegisterCase, index: int) -> str:
    if register.defects not in _suffixes:
        names = [row_name(register, row) for row in range(len(register.defects.lines))]
        _suffixes[register.defects] = _distinct_suffixes(names)
    return f"{register.id}-{_suffixes[register.defects][index]}"


def _distinct_suffixes(names: list[str]) -> list[str]:
    """Each name as a folder can bear it. Only those that would collide are spelt more fully."""
    spellings: tuple[Callable[[int, str], str], ...] = (
        lambda row, suffix: _plain(names[row], r"[^\w.]+"),
        lambda row, suffix: f"{suffix}-{sha256(names[row].encode())[:6]}",
        lambda row, suffix: f"{suffix}-{row + 1}",
    )
    suffixes = [_plain(name, r"[\W_]+") for name in names]
    for fuller in spellings:
        counts = Counter(suffix.casefold() for suffix in suffixes)
        if len(counts) == len(suffixes):
            break
        suffixes = [fuller(n, s) if counts[s.casefold()] > 1 else s for n, s in enumerate(suffixes)]
    return suffixes


def _plain(name: str, unsafe: str) -> str:
    return re.sub(unsafe, "-", name)[:_LONGEST_SUFFIX].strip("-._") or "row"


def _cells(register: RegisterCase, index: int) -> dict[str, Any]:
    """A row's values by path. A blank is an error, and never the case's own value."""
    table, cells = register.defects, {}
    if index in table.groups and table.groups[index].is_on_both_faces:
        message = msg(
            "these defects are on opposite faces and interact; assess them as one through the wall"
        )
        raise CaseError([table.problem(index, "side", message)])
    for name, field in fields_by_column(all_geometries()[register.component.geometry]).items():
        value: Any = None
        if isinstance(field.quantity, Choice) and name in table.texts:
            value = choice_in(table.texts[name][index]) or None
            if value not in (None, *field.quantity.options):
                raise CaseError(
                    [
                        table.problem(
                            index,
                            name,
                            msg("must be {options}", options=either(field.quantity.options)),
                        )
                    ]
                )
        elif name not in table.numbers:
            continue
        elif math.isfinite(number := float(table.numbers[name][index])):
            symbol = symbol_of(field.quantity)
            share = table.percentages.get(index) if name == "depth" else None
            own = typed_unit(table.units.get(name, ""), symbol.unit)
            typed = f"{own.of(number):.12g} {own.name}" if own else f"{number:.12g} {symbol.unit}"
            typed = typed if share is None else f"{share:.12g} %"
            value = Measure(number, symbol, typed, field.path)
        if value is None:
            raise CaseError(
                [
                    table.problem(
                        index, name, msg("is empty; fill it in, or assess this defect by itself")
                    )
                ]
            )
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


def _paperwork(register: RegisterCase, index: int) -> dict[str, Any]:
    """Its own number. What the engineer concludes and shows is of the register as a whole."""
    number, suffix = register.document.number, row_id(register, index).removeprefix(register.id)
    if isinstance(number, dict):
        number = {language: text + suffix for language, text in number.items()}
    elif number:
        number += suffix
    of_the_whole = dict.fromkeys(("conclusions", "recommendations"))
    return {
        "document": register.document.model_copy(update={"number": number}),
        "text": register.text.model_copy(update=of_the_whole) if register.text else None,
        "figures": (),
    }


def row_case(register: RegisterCase, index: int) -> AssessmentCase:
    """Raises CaseError, at the row's line, where the row makes no sound case."""
    table, partial_case, cells = (
        register.defects,
        partial_case_of(register),
        _cells(register, index),
    )
    shared = {key: getattr(register, key) for key in AssessmentCase.model_fields}
    if index in table.groups:
        group = Remark("bounds_neighbours", ", ".join(table.groups[index].names[:50]))
        tables = {**partial_case.tables, "defects": replace(table, remarks=(*table.remarks, group))}
        partial_case = replace(partial_case, tables=tables)
    name = row_label(register, index) or row_name(register, index)
    title = register.title or register.id
    titled = (
        {k: f"{text} — {name}" for k, text in title.items()}
        if isinstance(title, dict)
        else f"{title} — {name}"
    )
    own: dict[str, Any] = {"kind": "assessment", "id": row_id(register, index), "title": titled}
    case = AssessmentCase.model_construct(**shared | own | _paperwork(register, index))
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
    case._room_to_grow = table.room.get(index, math.inf)
    if faults := [provenance.problem(*fault) for fault in broken_rules(case._partial_case)]:
        raise CaseError(faults)
    return case
