"""Where each value of a case stands in its text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ruamel.yaml import events

from notchfad_report.case.reading.yaml_reader import events_of, parse
from notchfad_report.errors import CaseError, Problem
from notchfad_report.messages import msg

Key = str | int
FieldPath = tuple[Key, ...]


@dataclass
class Node:
    start: int
    end: int
    """Just after its last character, and before any comment."""
    is_in_flow: bool
    """Whether it stands between brackets."""
    lead: int = 0
    """Where its key or its dash starts."""
    after_lead: int = 0
    """Just after its key's colon, or its dash."""
    style: str = ""
    """Of a single value, its quote or block sign; of a collection in brackets, the first one."""
    children: dict[Key, "Node"] = field(default_factory=dict)


@lru_cache(maxsize=16)
def data_of(text: str, name: str) -> dict[str, Any]:
    """The case as it was typed, which callers must not change. Raises CaseError."""
    parsed = parse(text, name)
    if parsed.problems:
        raise CaseError(parsed.problems)
    if not isinstance(parsed.data, dict):
        message = msg("must hold fields as 'name: value'; `notchfad new` prints an example")
        raise CaseError([Problem(name, 1, "", message)])
    return parsed.data


def value_at(data: Any, path: FieldPath) -> Any:
    for key in path:
        data = entries_of(data).get(key)
    return data


def entries_of(data: Any) -> dict[Any, Any]:
    if isinstance(data, list):
        return dict(enumerate(data))
    return data if isinstance(data, dict) else {}


@lru_cache(maxsize=16)
def outline_of(text: str, name: str) -> Node:
    """For a text that `data_of` accepts."""
    found = events_of(text, name)
    first = next(event for event in found if isinstance(event, events.NodeEvent))
    return _node(first, found, text, is_in_flow=False)


def _node(event: Any, rest: Iterator[Any], text: str, is_in_flow: bool) -> Node:
    start, end = event.start_mark.index, event.end_mark.index
    if not isinstance(event, events.CollectionStartEvent):
        end = start + len(text[start:end].rstrip())
        return Node(start, end, is_in_flow, style=getattr(event, "style", None) or "")
    node = Node(start, end, is_in_flow, style=text[end - 1] if event.flow_style else "")
    is_mapping = isinstance(event, events.MappingStartEvent)
    reached = end if node.style else start
    while not isinstance(first := next(rest), events.CollectionEndEvent):
        child = _node(next(rest) if is_mapping else first, rest, text, bool(node.style))
        if is_mapping:
            child.lead = first.start_mark.index
            child.after_lead = _past(r"\s*:?", text, first.end_mark.index)
        elif node.style:
            child.lead = child.after_lead = child.start
        else:
            child.after_lead = _past(r"(?:\s|#.*)*-", text, reached)
            child.lead = child.after_lead - 1
        if child.start == child.end:  # The parser gives an empty value no place of its own.
            child.start = child.end = child.after_lead
        node.children[first.value.strip() if is_mapping else len(node.children)] = child
        reached = child.end
    node.end = first.end_mark.index if node.style else reached
    return node


def _past(pattern: str, text: str, start: int) -> int:
    found = re.compile(pattern).match(text, start)
    return found.end() if found else start
