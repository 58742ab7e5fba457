"""Values as YAML. Each function offers its spellings, the most natural first."""

import json
import re
from collections.abc import Iterator
from typing import Any

_PLAIN = re.compile(r"(?:[\w(.+°√/<=$]|-\S)(?:(?!: | #)[^\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff])*")
_NOTHING = {"null", "Null", "NULL"}
_UNPRINTABLE = re.compile(r"[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


def quoted(text: str) -> str:
    spelt = json.dumps(text, ensure_ascii=False)
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", spelt)


def on_one_line(value: Any, is_in_flow: bool, is_json: bool) -> str:
    def inner(item: Any) -> str:
        return on_one_line(item, True, is_json)

    if isinstance(value, dict):
        return "{" + ", ".join(f"{inner(k)}: {inner(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(inner, value)) + "]"
    if value is None:
        return "null"
    is_plain = _PLAIN.fullmatch(value) and value == value.strip() and not value.endswith(":")
    is_split = is_in_flow and re.search(r"[,:?\[\]{}]", value)
    return value if is_plain and not (is_json or is_split or value in _NOTHING) else quoted(value)


def after_a_key(value: Any, column: int) -> Iterator[str]:
    """What follows the colon of a key in that column, outside any brackets."""
    if (spread := _spread(value, column + 2)) is not None:
        yield spread
    yield " " + on_one_line(value, False, False)


def after_a_dash(value: Any, column: int) -> Iterator[str]:
    if isinstance(value, dict) and value:
        yield " " + str(_spread(value, column + 2)).lstrip()
    yield " " + on_one_line(value, False, False)


def _spread(value: Any, column: int) -> str | None:
    """Over several lines, where that reads better."""
    margin = "\n" + " " * column
    if isinstance(value, dict) and value:
        entries = ((on_one_line(k, True, False), after_a_key(v, column)) for k, v in value.items())
        return "".join(f"{margin}{key}:{next(spellings)}" for key, spellings in entries)
    if isinstance(value, list) and value:
        return "".join(f"{margin}-{next(after_a_dash(item, column))}" for item in value)
    if isinstance(value, str) and "\n" in value and value == value.strip():
        return " |-" + "".join(margin + line if line else "\n" for line in value.split("\n"))
    return None
