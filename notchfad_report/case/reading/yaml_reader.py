"""YAML or JSON as nested text that remembers its lines.

Nothing is typed here: `025`, `no` and `1.10` stay as written until a model says what they are.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NoReturn

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.reader import ReaderError
from ruamel.yaml.scanner import Scanner, ScannerError

from notchfad_report.case.reading.numerals import decimal_sign_shown
from notchfad_report.errors import CaseError, Problem
from notchfad_report.messages import msg

MAX_DEPTH = 32
MAX_VALUES = 3000

_TOO_DEEP = msg("is nested deeper than {max_depth} levels", max_depth=MAX_DEPTH)
_PASTED_SPACES = re.compile(r"^[ \u00a0]*(-[ \u00a0]+)?(\w+:\u00a0)?", re.MULTILINE)
_NOTHING = {"", "~", "null", "Null", "NULL"}
_INTEGER = re.compile(r"[-+−]?\d+")
_DIGITS_AFTER_COMMA = re.compile(r",\d+")
_TEXT_TAGS = {None, "!", "tag:yaml.org,2002:str"}


class Scalar(str):
    """A value as typed, with its place in the case."""

    path: str
    among_decimal_commas: bool = False


@dataclass
class Parsed:
    data: Any = None
    lines: dict[str, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)


def join(path: str, key: str | int) -> str:
    """A field's path: `material.toughness.values[2]`, with lists counted from 1."""
    if isinstance(key, int):
        return f"{path}[{key + 1}]"
    return f"{path}.{key}" if path else key


def is_json(file: str) -> bool:
    return file.lower().endswith(".json")


def events_of(text: str, file: str) -> Iterator[Any]:
    """The parser's events. Their marks are places in the text as it was given."""
    # Text pasted from a page or an email is often indented with no-break spaces.
    if "\u00a0" in text:
        text = _PASTED_SPACES.sub(lambda match: match[0].replace("\u00a0", " "), text)
    yaml = YAML(typ="safe", pure=True)
    yaml.Scanner = _ShallowScanner
    # JSON may be indented with tabs, which YAML forbids; it cannot hold one inside a string.
    found: Iterator[Any] = yaml.parse(text.replace("\t", " ") if is_json(file) else text)
    return found


def parse(text: str, file: str, root: str = "") -> Parsed:
    """Raises CaseError where the file cannot be read at all; lesser faults are in `problems`."""
    reader = _Reader(text, file)
    try:
        return reader.read(root)
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line, message = mark.line + 1 if mark else 1, _explain(error)
    except ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        message = msg(
            "holds the control character U+{character:04X}; remove it", character=error.character
        )
    except (YAMLError, AssertionError, ValueError, OverflowError):
        line, message = reader.line, msg("is not valid YAML")
    raise CaseError([Problem(file, line, root, message)])


def _explain(error: MarkedYAMLError) -> str:
    problem = str(error.problem)
    if problem == _TOO_DEEP:
        return _TOO_DEEP
    if "\\t" in problem:
        advice = msg("indent with spaces, not tabs")
    elif "mapping values" in problem:
        advice = msg("check the indentation, and put text that holds ': ' in quotes")
    else:
        advice = msg("check the indentation, brackets and quotes here and just above")
    return msg("is not valid YAML ({problem}); {advice}", problem=problem, advice=advice)


class _ShallowScanner(Scanner):
    """Stops at once on deep brackets, which the scanner would read ahead in quadratic time."""

    def fetch_flow_collection_start(self, *arguments: Any, **options: Any) -> None:
        if self.flow_level > MAX_DEPTH:
            raise ScannerError(None, None, _TOO_DEEP, self.reader.get_mark())
        super().fetch_flow_collection_start(*arguments, **options)


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self._text, self._file, self._is_json = text, file, is_json(file)
        self._events = events_of(text, file)
        self._parsed = Parsed()
        self._scalars: list[Scalar] = []
        self._anchors: dict[str, str] = {}
        self._count = 0
        self._tail_follows = False
        self.line = 1

    def read(self, root: str) -> Parsed:
        self._next(root)
        if isinstance(self._next(root), events.DocumentStartEvent):
            self._parsed.data = self._value(self._next(root), root, depth=1, in_flow=False)
            self._next(root)
            self._refuse_more_documents(root)
        if any(decimal_sign_shown(scalar) == "," for scalar in self._scalars):
            for scalar in self._scalars:
                scalar.among_decimal_commas = True
        return self._parsed

    def _refuse_more_documents(self, root: str) -> None:
        while not isinstance(event := self._next(root), events.StreamEndEvent):
            is_empty = isinstance(event, events.ScalarEvent) and not event.value
            if isinstance(event, events.NodeEvent) and not is_empty:
                self._stop(root, msg("holds a second document; put each case in its own file"))

    def _next(self, path: str) -> Any:
        event = next(self._events)
        self.line = event.start_mark.line + 1
        self._count += 1
        if self._count > MAX_VALUES:
            self._stop(
                path,
                msg("the file holds more than {max_values} keys and values", max_values=MAX_VALUES),
            )
        return event

    def _stop(self, path: str, message: str) -> NoReturn:
        raise CaseError([*self._parsed.problems, Problem(self._file, self.line, path, message)])

    def _value(self, event: Any, path: str, depth: int, in_flow: bool) -> Any:
        self._parsed.lines.setdefault(path, self.line)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self._anchors:
                self._stop(
                    path,
                    msg(
                        "an alias (*name) may repeat only a single value defined above it;"
                        " write this out, or put a shared section in a file of its own"
                    ),
                )
            return self._scalar(self._anchors[event.anchor], path)
        if event.tag not in _TEXT_TAGS:
            self._stop(path, msg("YAML tags are not read; put text that starts with ! in quotes"))
        if isinstance(event, events.ScalarEvent):
            return self._plain_value(event, path, in_flow)
        if depth > MAX_DEPTH:
            self._stop(path, _TOO_DEEP)
        read = self._mapping if isinstance(event, events.MappingStartEvent) else self._sequence
        return read(path, depth + 1, bool(event.flow_style))

    def _plain_value(self, event: Any, path: str, in_flow: bool) -> Scalar | None:
        if event.anchor:
            self._anchors[event.anchor] = event.value
        if event.style:
            return self._scalar(event.value, path)
        rest = _DIGITS_AFTER_COMMA.match(self._text, event.end_mark.index)
        if in_flow and rest and not self._is_json and _INTEGER.fullmatch(event.value):
            self._split_by_comma(event.value + rest[0], path)
            return None
        return None if event.value in _NOTHING else self._scalar(event.value, path)

    def _split_by_comma(self, typed: str, path: str) -> None:
        message = msg(
            "inside {{ }} or [ ] a comma separates items, so {typed} would be read as"
            " two; use a decimal point, put the value in quotes, or write one item on"
            " each line",
            typed=typed,
        )
        self._parsed.problems.append(Problem(self._file, self.line, path, message))
        self._tail_follows = True

    def _items(self, path: str) -> Iterator[tuple[Any, bool]]:
        """Each item's first event, and whether it is just the tail of a number split by a comma."""
        while not isinstance(event := self._next(path), events.CollectionEndEvent):
            is_tail, self._tail_follows = self._tail_follows, False
            yield event, is_tail

    def _scalar(self, text: str, path: str) -> Scalar:
        # JSON writes a character beyond U+FFFF as two escapes.
        scalar = Scalar(text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))
        scalar.path = path
        self._scalars.append(scalar)
        return scalar

    def _sequence(self, path: str, depth: int, in_flow: bool) -> list[Any]:
        items: list[Any] = []
        for event, is_tail in self._items(path):
            if not is_tail:
                items.append(self._value(event, join(path, len(items)), depth, in_flow))
        return items

    def _mapping(self, path: str, depth: int, in_flow: bool) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for event, is_tail in self._items(path):
            if not isinstance(event, events.ScalarEvent):
                self._stop(
                    path, msg("a key must be a plain name; put text that starts with {{ in quotes")
                )
            key = event.value.strip()
            child = join(path, key)
            if key in mapping:
                message = msg(
                    "is given twice (first on line {line}); keep one",
                    line=self._parsed.lines[child],
                )
                self._parsed.problems.append(Problem(self._file, self.line, child, message))
            self._parsed.lines.setdefault(child, self.line)
            value = self._value(self._next(child), child, depth, in_flow)
            if not is_tail:
                mapping.setdefault(key, value)
        return mapping
