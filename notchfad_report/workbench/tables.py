"""How a table's columns and units were read, and the edits that would have them read otherwise."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

from notchfad_report.case.loader import table_requests
from notchfad_report.case.tables import columns, headings
from notchfad_report.case.tables.grids import Grid, RowError, as_text
from notchfad_report.case.tables.header import Header, find_header, is_empty
from notchfad_report.case.tables.headings import Heading, Title
from notchfad_report.case.tables.request import Request
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.messages import translated
from notchfad_report.report.language import Language
from notchfad_report.workbench.drafts import Draft
from notchfad_report.workbench.editing.outline import FieldPath, data_of, entries_of, value_at
from notchfad_report.workbench.form.rows import dotted
from notchfad_report.workbench.pages import rendered

_SAMPLE_ROWS = 5
_USUAL_UNITS = {
    "mm": ("mm", "µm", "cm", "m", "in", "mil"),
    "MPa": ("MPa", "GPa", "kPa", "Pa", "bar", "psi", "ksi", "kg/cm2"),
    "N": ("N", "kN", "MN", "kgf", "lbf", "kip"),
    "N·mm": ("N·mm", "N·m", "kN·m", "lbf·in", "lbf·ft", "kip·in"),
    "MPa√m": ("MPa√m", "N/mm^1.5", "ksi√in"),
    "kJ/m²": ("kJ/m2", "J/m2", "N/mm", "lbf/in"),
    "°C": ("°C", "°F", "K"),
    "°": ("deg", "rad"),
    "": ("-", "%", "µε"),
}


class Option(NamedTuple):
    label: str
    is_chosen: bool
    edits: list[dict[str, Any]]


class Column(NamedTuple):
    heading: str
    cells: list[str]
    meanings: list[Option]
    units: list[Option]


def table_view(draft: Draft, path: FieldPath, language: Language) -> str:
    data, field = data_of(draft.text, draft.path.name), dotted(path)
    requests, problems = table_requests(draft.path, draft)
    faults = [
        p for p in problems if p.field == field or p.field.startswith((f"{field},", f"{field}."))
    ]
    found: list[Column] = []
    header, sheets = None, []
    if field in requests:
        grids, request = requests[field]
        sheets = [grid.sheet for grid in grids if grid.sheet]
        if header := _header(grids, request):
            found = [*_Choices(data, path, header, request, language).columns()]
    return rendered(
        "table",
        language,
        path=path,
        options=entries_of(value_at(data, path)),
        faults=[draft.folder.relative(translated(fault, language.code)) for fault in faults],
        sheets=sheets,
        header=header,
        columns=found,
    )


def _header(grids: list[Grid], request: Request) -> Header | None:
    try:
        return columns.without_spare_columns(find_header(grids, request), request)
    except RowError:
        return None  # It is among the case's faults.


@dataclass(frozen=True)
class _Choices:
    data: dict[str, Any]
    path: FieldPath
    header: Header
    request: Request
    language: Language

    def columns(self) -> Iterator[Column]:
        chosen, sample = columns.chosen_headings(self.header), self._sample()
        for title in self.header.titles:
            place = title.position
            name = next((n for n, heading in chosen.items() if heading.position == place), None)
            cells = [cells[place] if place < len(cells) else "" for cells in sample]
            if title.text or any(cells):
                units = [*self._units(name, chosen[name])] if name else []
                yield Column(title.name, cells, [*self._meanings(title, name)], units)

    def _sample(self) -> list[list[str]]:
        last = self.header.rows[-1][0] if self.header.rows else 0
        rows = (
            cells for line, cells in self.header.grid.rows() if line > last and not is_empty(cells)
        )
        try:
            return [[*map(as_text, cells)] for cells in islice(rows, _SAMPLE_ROWS)]
        except RowError:
            return []

    def _meanings(self, title: Title, read_as: str | None) -> Iterator[Option]:
        request, say = self.request, self.language.say
        mapping = {k: v for k, v in request.mapping.items() if not headings.is_named(title, v)}
        ignored = [name for name in request.ignore if not headings.is_named(title, name)]
        is_ignored = len(ignored) < len(request.ignore)

        def displaced(meaning: str | None) -> str | None:
            return next((found.text for found in self.header.found.get(meaning or "", ())), None)

        def edits(meaning: str | None) -> list[dict[str, Any]]:
            units = {
                k: v for k, v in request.units.items() if k not in (title.name, displaced(meaning))
            }
            return [
                self._set("columns", mapping | ({meaning: title.name} if meaning else {})),
                self._set("ignore", ignored + ([] if meaning else [title.name])),
                self._set("units", units),
            ]

        if not (read_as or is_ignored):
            yield Option(say("columns.unread").plain, True, [])
        yield Option(say("columns.ignored").plain, is_ignored, edits(None))
        for name, holds in request.spec.columns.items():
            key = f"columns.name.{name}"
            if key not in self.language.messages and holds is not str:
                key = f"symbol.{symbol_of(holds).key}"
            label = say(key).plain if key in self.language.messages else name
            yield Option(label, name == read_as, edits(name))

    def _units(self, name: str, heading: Heading) -> Iterator[Option]:
        holds, given = self.request.spec.columns[name], self.request.unit_for(heading.text)
        if holds is str:
            return
        others = {k: u for k, u in self.request.units.items() if k.split() != heading.text.split()}
        key = "columns.unit." + ("headed" if heading.unit else "none")
        as_in_file = self.language.say(key, unit=heading.unit).plain
        yield Option(as_in_file, given is None, [self._set("units", others)])
        shares = ["%"] * (name == "depth" and self.request.use.wall is not None)
        usual = _USUAL_UNITS.get(symbol_of(holds).unit, (symbol_of(holds).unit,))
        for unit in dict.fromkeys((*usual, *shares, *filter(None, [given]))):
            yield Option(unit, given == unit, [self._set("units", others | {heading.text: unit})])

    def _set(self, option: str, value: object) -> dict[str, Any]:
        # A campaign may give the columns of its tests at its top level.
        is_at_top = option == "columns" and self.path == ("tests",) and "columns" in self.data
        path = (option,) if is_at_top else (*self.path, option)
        return {"path": path, "value": value or None, "keeps_as": "file"}
