"""What the page may ask to change, as the edits that bring it about."""

import posixpath
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from notchfad_report.case.loader import CASE_MEGABYTES
from notchfad_report.case.reading.provenance import is_absolute
from notchfad_report.case.reading.text_files import decode
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.workbench import unconfirmed
from notchfad_report.workbench.drafts import Draft
from notchfad_report.workbench.editing.edits import Edit, edited
from notchfad_report.workbench.editing.outline import data_of, entries_of, value_at
from notchfad_report.workbench.editing.sliders import Slider, scaling


class Change(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    edits: tuple[Edit, ...] = Field(default=(), max_length=50)
    slider: Slider | None = None
    factor: float = Field(default=1, ge=0.01, le=100)
    copy_in: str | None = None
    """A section that is in a file of its own, and is to be written out in the case."""
    as_load_case: str | None = None
    """The name under which the loading is to become a load case."""
    confirms: bool = False
    """That the starter's values which are left are right for this case."""


def changed(draft: Draft, change: Change) -> str:
    text, name = draft.text, draft.path.name
    for edit in [*_edits(draft, data_of(text, name), change)]:
        text = edited(text, name, edit)
    return unconfirmed.confirmed(text) if change.confirms else text


def _edits(draft: Draft, data: dict[str, Any], change: Change) -> Iterator[Edit]:
    for edit in change.edits:
        field = value_at(data, edit.path[:-1])
        if edit.path[-1] == "file" and isinstance(field, dict) and field.get("file") != edit.value:
            # The choices made for one file's columns must not pass to another.
            edit = Edit(
                path=edit.path[:-1] or edit.path, value={"file": edit.value} if edit.value else None
            )
        yield edit
    if change.slider:
        yield from scaling(data, change.slider, change.factor)
    if change.copy_in and isinstance(file := data.get(change.copy_in), str):
        yield Edit(path=(change.copy_in,), value=_section_in(draft, file.replace("\\", "/")))
    loading = data.get("loading")
    if change.as_load_case and isinstance(loading, dict):
        place = len(entries_of(data.get("load_cases")))
        yield Edit(path=("load_cases", place), value={"name": change.as_load_case, **loading})
        yield Edit(path=("loading",))


def text_of_section(draft: Draft, file: str) -> str:
    try:
        return decode(
            draft.folder.read(draft.path.parent / file.replace("\\", "/"), CASE_MEGABYTES)
        )
    except ValueError as error:
        raise NotchfadError(msg("{path}: {error}", path=file, error=error)) from None


def _section_in(draft: Draft, file: str) -> Any:
    """The files that it names are then named from the case's folder."""

    def rebased(value: Any, key: str) -> Any:
        if isinstance(value, dict):
            return {name: rebased(item, name) for name, item in value.items()}
        if isinstance(value, list):
            return [rebased(item, key) for item in value]
        if not isinstance(value, str) or key == "source" or is_absolute(value) or len(value) > 200:
            return value
        way = posixpath.join(posixpath.dirname(file), value.replace("\\", "/"))
        path = draft.path.parent / way
        is_named = path.exists if key == "templates" else path.is_file
        return posixpath.normpath(way) if draft.folder.holds(path) and is_named() else value

    return rebased(data_of(text_of_section(draft, file), file), "")
