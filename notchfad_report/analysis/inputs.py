"""A case's fields as the record lists them, and as operands that remember their origin."""

from collections.abc import Iterator
from typing import Any, overload

from pydantic import BaseModel

from notchfad_report.case.fields import Measure
from notchfad_report.case.models import Case, origin_of
from notchfad_report.case.yaml_reader import join
from notchfad_report.equations.trace import Traced
from notchfad_report.record.common import Input

_PAPERWORK = {"format", "kind", "document.date", "document.logo", "document.fonts"}
_FREE_TEXT = {"id", "title", "name", "source"}


@overload
def operand(measure: Measure) -> Traced: ...
@overload
def operand(measure: Measure | None) -> Traced | None: ...
def operand(measure: Measure | None) -> Traced | None:
    return None if measure is None else Traced(measure.value, measure.symbol, measure.path)


def field_at(case: Case, path: str) -> Any:
    node: Any = case
    for key in path.split("."):
        node = node and getattr(node, key)
    return node


def list_inputs(case: Case, defaults: dict[str, Any]) -> tuple[Input, ...]:
    """Every field that has a value. `defaults` fills those that the analysis had to choose."""
    places = origin_of(case).places
    entries = []
    for path, value in _leaves(case, "", defaults):
        place = places.get(path)
        where: dict[str, Any] = {"file": place and place.name, "line": place and place.line}
        entries.append(Input(field=path, **where, **_described(path, value)))
    return tuple(entries)


def _leaves(node: Any, path: str, defaults: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    if path in _PAPERWORK:
        return
    if isinstance(node, BaseModel):
        for key, value in node:
            yield from _leaves(value, join(path, key), defaults)
    elif isinstance(node, tuple):
        for index, item in enumerate(node):
            yield from _leaves(item, join(path, index), defaults)
    elif (value := defaults.get(path) if node is None else node) is not None:
        yield path, value


def _described(path: str, value: Any) -> dict[str, Any]:
    if isinstance(value, Measure):
        symbol = value.symbol
        return {
            "kind": "quantity",
            "typed": value.typed,
            "quantity": symbol.key,
            "symbol": symbol.notation,
            "value": value.value,
            "unit": symbol.unit,
        }
    if path.rpartition(".")[2] in _FREE_TEXT or path.startswith("document."):
        return {"kind": "text", "typed": value}
    return {"kind": "choice", "typed": str(value).lower()}
