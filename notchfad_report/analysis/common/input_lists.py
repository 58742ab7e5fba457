"""A case's inputs and tables as the record lists them."""

import re
from typing import Any

from pydantic import BaseModel

from notchfad_report.analysis.common.inputs import with_defaults
from notchfad_report.case.models.campaign_link import LinkedCampaign
from notchfad_report.case.models.common import Case, provenance_of
from notchfad_report.case.reading.field_types import Measure
from notchfad_report.case.reading.typed_unit import typed_unit
from notchfad_report.case.tables.table import Table
from notchfad_report.equations.expression import Numeric
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.record.common import Input, InputTable, TableColumn, TypedUnit
from notchfad_report.record.document import InspectionRecord

_PAPERWORK = (
    "format",
    "kind",
    "document.date",
    "document.logo",
    "document.fonts",
    "document.templates",
    "columns",
    "reports",
    *("document.status", "document.company", "document.detail", "document.revisions"),
    *("asset", "text", "figures", "attachments"),
    *(f"inspection.{name}" for name in InspectionRecord.model_fields if name != "source"),
)
_FREE_TEXT = {"id", "title", "name", "source", "group", "field", "units", "load_case"}


def list_inputs(case: Case) -> tuple[Input, ...]:
    places = provenance_of(case).places
    entries = []
    for path, value in with_defaults(case).items():
        if not isinstance(value, BaseModel | tuple) and not path.startswith(_PAPERWORK):
            place = places.get(path)
            where: dict[str, Any] = {"file": place and place.name, "line": place and place.line}
            entries.append(Input(field=path, **where, **_described(path, value)))
    return tuple(entries)


def _described(path: str, value: Numeric) -> dict[str, Any]:
    if isinstance(value, Measure):
        symbol = value.symbol
        return {
            "kind": "quantity",
            "typed": value.typed,
            "quantity": symbol.key,
            "symbol": symbol.notation,
            "value": value.value,
            "unit": symbol.unit,
            "typed_unit": _typed_unit(value),
        }
    if isinstance(value, Table):
        return {"kind": "table", "typed": value.file}
    if isinstance(value, LinkedCampaign):
        return {"kind": "text", "typed": value.file}
    if path.rpartition(".")[2].partition("[")[0] in _FREE_TEXT or path.startswith("document."):
        return {"kind": "text", "typed": value}
    return {"kind": "choice", "typed": str(value).lower()}


def _typed_unit(measure: Measure) -> TypedUnit | None:
    name = measure.typed.lstrip("0123456789+-−–.,/⁄¼½¾⅛⅜⅝⅞ ")
    return typed_unit(re.sub(r"^[eE][-+]?\d+ ?", "", name), measure.symbol.unit)


def list_tables(case: Case) -> tuple[InputTable, ...]:
    tables = (value for value in with_defaults(case).values() if isinstance(value, Table))
    listed = (table for table in tables if table.spec.is_listed and not table.spec.allows_blanks)
    return tuple(map(_listed, listed))


def list_columns(table: Table, with_values: bool = True) -> tuple[TableColumn, ...]:
    symbols = {name: symbol_of(table.spec.columns[name]) for name in table.numbers}
    return tuple(
        TableColumn(
            name=name,
            quantity=symbol.key,
            symbol=symbol.notation,
            unit=symbol.unit,
            values=tuple(table.numbers[name].tolist() if with_values else ()),
            typed_unit=typed_unit(table.units.get(name, ""), symbol.unit),
        )
        for name, symbol in symbols.items()
    )


def _listed(table: Table) -> InputTable:
    columns = list_columns(table)
    return InputTable(
        field=table.path, file=table.file, lines=table.lines, columns=columns, unused=table.unused
    )
