"""One change to a case. It is made only if the new text reads back as exactly that change."""

import copy
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, JsonValue

from notchfad_report.case.reading.yaml_reader import is_json
from notchfad_report.errors import CaseError, NotchfadError
from notchfad_report.messages import msg
from notchfad_report.workbench.editing.outline import (
    FieldPath,
    Key,
    Node,
    data_of,
    entries_of,
    outline_of,
    value_at,
)
from notchfad_report.workbench.editing.splices import Splicer


class Edit(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    path: FieldPath = Field(min_length=1, max_length=12)
    value: JsonValue = None
    """None removes the field or the item. An empty text does too, unless other items would move."""
    keeps_as: Key | None = None
    """Where the field's parent is a single value so far, the key under which that value stays."""


def edited(text: str, name: str, edit: Edit) -> str:
    """Raises CaseError if the text cannot be read, and NotchfadError if it cannot be changed."""
    data = data_of(text, name)
    path, value = _settled(data, edit)
    wanted = _with(data, path, value)
    if wanted == data:
        return text
    for candidate in _candidates(Splicer(text, is_json(name)), outline_of(text, name), path, value):
        try:
            if data_of(candidate, name) == wanted:
                return candidate
        except CaseError:
            continue
    raise NotchfadError(
        msg("this change cannot be made without disturbing another; make it in the file's text")
    )


def _settled(data: Any, edit: Edit) -> tuple[FieldPath, Any]:
    """The same change, as one to a field whose parent is there."""
    if edit.value is None or edit.value == "":
        return _removal(data, edit.path, moves_items=edit.value is None)
    path, value = edit.path, _as_text(edit.value)
    if isinstance(value, str) and entries_of(value_at(data, path)):
        # The form was behind the text, and a whole group would be lost.
        raise NotchfadError(msg("the request was not understood; reload the page"))
    while True:
        parent, key = value_at(data, path[:-1]), path[-1]
        if isinstance(parent, list) and isinstance(key, int):
            return (*path[:-1], max(0, min(key, len(parent)))), value
        if isinstance(parent, dict) and isinstance(key, str):
            return path, value
        if len(path) == 1:
            raise NotchfadError(msg("the request was not understood; reload the page"))
        is_kept = isinstance(parent, str) and edit.keeps_as is not None and path == edit.path
        entries = ({edit.keeps_as: parent} if is_kept else {}) | {key: value}
        path, value = path[:-1], [*entries.values()] if isinstance(key, int) else entries


def _removal(data: Any, path: FieldPath, moves_items: bool) -> tuple[FieldPath, Any]:
    """What is left empty goes too."""
    emptied: Any = ""
    while True:
        siblings, key = entries_of(value_at(data, path[:-1])), path[-1]
        if key not in siblings:
            return path, None
        if isinstance(key, int) and key + 1 < len(siblings) and not moves_items:
            return path, emptied
        if len(siblings) > 1 or len(path) == 1:
            return path, None
        path, emptied, moves_items = path[:-1], [] if isinstance(key, int) else {}, False


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [*map(_as_text, value)]
    return None if value is None else str(value)


def _with(data: Any, path: FieldPath, value: Any) -> Any:
    changed = copy.deepcopy(data)
    parent, key = value_at(changed, path[:-1]), path[-1]
    if value is None:
        if key in entries_of(parent):
            del parent[key]
    elif isinstance(parent, list) and key == len(parent):
        parent.append(value)
    else:
        parent[key] = value
    return changed


def _candidates(splicer: Splicer, parent: Node, path: FieldPath, value: Any) -> Iterator[str]:
    *way, key = path
    for step in way:
        parent = parent.children[step]
    if value is None:
        return splicer.removed(parent, key)
    if key in parent.children:
        return splicer.replaced(parent.children[key], key, value)
    return splicer.added(parent, key, value)
