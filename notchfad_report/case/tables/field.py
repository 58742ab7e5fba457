"""A field that holds a table: a file's name, that name with options, or rows typed in the case."""

import codecs
from collections.abc import Callable, Set
from dataclasses import dataclass, replace
from typing import Any, Literal

from pydantic import Field, GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import core_schema

from notchfad_report.case.reading.field_types import Section
from notchfad_report.case.reading.load_context import AlreadyReportedError, LoadContext
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.reading.yaml_reader import Scalar
from notchfad_report.case.tables.grids import TABLE_MEGABYTES, Grid, Row
from notchfad_report.case.tables.request import Request, Use
from notchfad_report.case.tables.table import Table
from notchfad_report.errors import CaseError
from notchfad_report.mechanics.numerics.user_tables import TableSpec
from notchfad_report.messages import msg


class TableFile(Section):
    file: Any
    columns: dict[str, str] = Field(default_factory=dict)
    units: dict[str, str] = Field(default_factory=dict)
    sheet: str | None = None
    decimal: Literal["comma", "point"] | None = None
    encoding: str | None = None
    ignore: tuple[str, ...] = ()
    heading_row: int | None = None


def _grids(content: bytes, encoding: str | None) -> list[Grid]:
    """Raises ValueError, worded for the user."""
    if content.startswith(b"PK\x03\x04"):
        from notchfad_report.case.tables.workbook_grids import workbook_grids  # Slow to import.

        return workbook_grids(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(msg("is an old or encrypted workbook; save it as .xlsx or CSV"))
    from notchfad_report.case.tables.text_grids import text_grids

    return text_grids(content, encoding)


def _read_table(grids: list[Grid], request: Request) -> Table:
    from notchfad_report.case.tables.reader import read_table  # Most cases have no table.

    return read_table(grids, request)


@dataclass(frozen=True)
class Rows:
    """Marks a `Table` field with the columns that it takes."""

    spec: TableSpec
    use_in: Callable[[PartialCase, str], Use] | None = None
    """From the case as it was typed, and the table's path in it."""

    def _use(self, context: LoadContext, path: str) -> Use:
        case = PartialCase(context.data, context.measures, context.tables)
        return self.use_in(case, path) if self.use_in else Use(self.spec)

    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            self._read, serialization=core_schema.to_string_ser_schema()
        )

    def __get_pydantic_json_schema__(
        self, schema: object, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return {
            "description": f"A table with the columns {', '.join(self.spec.columns)}",
            "anyOf": [{"type": "string"}, TableFile.model_json_schema(), {"type": "array"}],
        }

    def _read(self, typed: object, info: ValidationInfo) -> Table:
        context: Any = info.context
        try:
            if isinstance(typed, list):
                table = self._typed_rows(typed, context)
            else:
                options = typed if isinstance(typed, dict) else {"file": typed}
                table = self._file(options, context)
        except CaseError as error:
            context.problems += error.problems
            raise AlreadyReportedError from None
        context.tables[table.path] = table
        return table

    def _file(self, typed: dict[str, Any], context: LoadContext) -> Table:
        if unknown := typed.keys() - TableFile.model_fields.keys():
            raise ValueError(
                msg(
                    "takes {options}, not {unknown}",
                    options=", ".join(TableFile.model_fields),
                    unknown=min(unknown),
                )
            )
        if isinstance(typed.get("ignore"), str):
            typed = typed | {"ignore": [typed["ignore"]]}
        if not str(typed.get("heading_row", 1)).isdecimal():
            raise ValueError(msg("its heading_row must be the number of a row, such as 4"))
        options = TableFile.model_validate(typed)
        name = options.file
        if not isinstance(name, Scalar):
            raise ValueError(msg("must be the name of a CSV file or a workbook, or a list of rows"))
        path = name.path.removesuffix(".file")
        use = self._use(context, path)
        _refuse_unknown(options.columns.keys(), use)
        try:
            codecs.decode(b"", options.encoding or "utf-8").strip()
            readings = _grids(
                context.read_file(context.locate(name), "table", TABLE_MEGABYTES), options.encoding
            )
        except LookupError:
            raise ValueError(
                msg("{encoding!r} is not an encoding, such as cp1250", encoding=options.encoding)
            ) from None
        except ValueError as error:
            raise ValueError(msg("the file {name!r} {error}", name=name, error=error)) from None
        request = Request(
            use,
            path=path,
            ignore=options.ignore,
            heading_row=options.heading_row,
            file=context.locate(name).name,
            shown_as=str(context.locate(name).path),
            mapping=options.columns,
            units=options.units,
            sheet=options.sheet,
            decimal=options.decimal and {"comma": ",", "point": "."}[options.decimal],
        )
        context.table_requests[path] = readings, request
        return _read_table(readings, request)

    def _typed_rows(self, typed: list[Any], context: LoadContext) -> Table:
        cells = [cell for row in typed if isinstance(row, dict) for cell in row.values()]
        well_formed = all(isinstance(row, dict) and row for row in typed)
        if not (typed and well_formed and all(isinstance(cell, Scalar) for cell in cells)):
            raise ValueError(
                msg(
                    "each row must hold fields from {columns}", columns=", ".join(self.spec.columns)
                )
            )
        names = list(dict.fromkeys(name for row in typed for name in row))
        path = cells[0].path.rpartition("[")[0]
        use = self._use(context, path)
        _refuse_unknown(set(names), use)
        place = context.provenance.nearest(path)
        lines = [context.provenance.nearest(next(iter(row.values())).path).line for row in typed]
        # The heading has no line of its own, and in flow style the rows may all share one.
        rows: list[Row] = [(0, [*names])]
        rows += [(n, [row.get(k, "") for k in names]) for n, row in zip(lines, typed, strict=True)]
        delimiter = ";" if cells[0].among_decimal_commas else None
        request = Request(use, path, place.name, str(place.path), {n: n for n in names})
        try:
            return _read_table([Grid(lambda: iter(rows), delimiter=delimiter)], request)
        except CaseError as error:
            raise CaseError(replace(p, line=p.line or place.line) for p in error.problems) from None


def _refuse_unknown(names: Set[str], use: Use) -> None:
    if unknown := names - use.spec.columns.keys():
        raise ValueError(
            msg(
                "has no column {unknown}; use {columns}",
                unknown=min(unknown),
                columns=", ".join(use.spec.columns),
            )
        )
