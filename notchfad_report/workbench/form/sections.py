"""A case's whole form, in sections."""

from dataclasses import replace
from typing import Any

from notchfad_report.case.models import KINDS, SECTIONS
from notchfad_report.errors import NotchfadError
from notchfad_report.report.language import Language
from notchfad_report.workbench.drafts import Draft
from notchfad_report.workbench.editing.changes import text_of_section
from notchfad_report.workbench.editing.outline import data_of, value_at
from notchfad_report.workbench.editing.sliders import scaled_by
from notchfad_report.workbench.form.fields import Field, fields_of
from notchfad_report.workbench.form.needs import Needs
from notchfad_report.workbench.form.rows import Row, RowMaker, dotted
from notchfad_report.workbench.form.wording import Wording
from notchfad_report.workbench.pages import rendered
from notchfad_report.workbench.unconfirmed import starter_of

_FIRST = (
    "component",
    "defect",
    "loading",
    "load_cases",
    "material",
    "weld",
    "growth",
    "assessment",
)
_LAST = ("asset", "inspection", "text", "figures", "attachments", "document")
_FIXED = {"format": ("1",), "kind": tuple(KINDS)}
_DECIDING = ("material.name", "material.family", "material.source", "defect.side")
_OPEN_WHILE_EMPTY = ("component", "defect", "material")


def form(draft: Draft, language: Language) -> dict[str, Any]:
    """Raises CaseError if the text is not YAML."""
    data = data_of(draft.text, draft.path.name)
    sections = sections_of(draft, data, language)
    every_row = [row for section in sections for row in section.with_those_under_it()]
    examples = _still_as_in(starter_of(draft.text), every_row)
    html = rendered(
        "form",
        language,
        sections=sections,
        examples={row.id for row in examples},
        can_split_loading=isinstance(data.get("loading"), dict),
    )
    sliders = {
        name: {"fields": [*map(dotted, paths)], "values": [value_at(data, p) for p in paths]}
        for name, paths in scaled_by(data).items()
    }
    return {"html": html, "sliders": sliders, "examples": [str(row.label) for row in examples]}


def sections_of(draft: Draft, data: dict[str, Any], language: Language) -> list[Row]:
    maker = RowMaker(Needs(data), Wording(language))
    fields = fields_of(KINDS.get(str(data.get("kind")), KINDS["assessment"]))
    fixed = {key for key, values in _FIXED.items() if data.get(key, values[0]) in values}
    apart = [f for f in fields if f.takes in ("group", "list")]
    loose = tuple(f for f in fields if f not in apart and f.key not in fixed)
    left = {k: v for k, v in data.items() if k not in fixed and all(f.key != k for f in apart)}
    first = Row(
        "group", (), language.say("form.case"), rows=maker.rows(loose, (), left), is_given=True
    )
    order = [*_FIRST, *(f.key for f in apart if f.key not in (*_FIRST, *_LAST)), *_LAST]
    apart.sort(key=lambda field: order.index(field.key))
    return [first, *(_section(draft, maker, field, data.get(field.key)) for field in apart)]


def _section(draft: Draft, maker: RowMaker, field: Field, data: Any) -> Row:
    path = (field.key,)
    if field.key in SECTIONS and isinstance(data, str):
        name = maker.row(replace(field, takes="value", parts=()), path, data)
        try:
            text = text_of_section(draft, data)
        except NotchfadError:
            text = ""  # The calculation says why, beside the field.
        shown = replace(name, label=maker.wording.language.say("form.file"), place=(*path, "file"))
        return replace(name, shows="shared", value=text, rows=[shown])
    row = maker.row(field, path, data)
    row.is_spare = not (row.is_given or field.key in _OPEN_WHILE_EMPTY)
    return row


def _still_as_in(example: dict[str, Any], rows: list[Row]) -> list[Row]:
    """The inputs that have not been changed from the example's."""
    return [
        row
        for row in rows
        if (row.symbol or row.shows == "cell" or row.field in _DECIDING)
        and row.shows in ("value", "choice", "words", "cell")
        and row.path[0] != "assessment"
        and row.value == value_at(example, row.path)
    ]
