"""What each field of a case takes, read from its model."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from notchfad_report.case.models.campaign_link import LinkedCampaign
from notchfad_report.case.reading.field_types import Of, Words
from notchfad_report.case.reading.one_or_more import OneOrMore
from notchfad_report.case.reading.own_files import Carried, Markdown
from notchfad_report.case.tables.field import Rows
from notchfad_report.equations.symbols import Symbol, symbol_of

Takes = Literal["value", "choice", "words", "markdown", "file", "table", "group", "list", "names"]

_FILES = ("logo", "fonts")


@dataclass(frozen=True)
class Field:
    key: str
    takes: Takes = "value"
    is_required: bool = False
    default: str = ""
    symbol: Symbol | None = None
    options: tuple[str, ...] = ()
    parts: tuple["Field", ...] = ()
    """A group's fields, a table's columns, a list's one item, or what may replace a quantity."""


@cache
def fields_of(model: type[BaseModel]) -> tuple[Field, ...]:
    found = []
    for key, info in model.model_fields.items():
        default = str(info.default).lower() if isinstance(info.default, str | bool) else ""
        field = _field(key, info.rebuild_annotation())
        found.append(replace(field, is_required=info.is_required(), default=default))
    return tuple(found)


def _field(key: str, annotation: Any) -> Field:
    parts = [*_unwrapped(annotation)]
    for part in parts:
        if marked := _by_its_mark(key, part):
            return marked
    kind, origin = parts[-1], get_origin(parts[-1])
    if origin is tuple:
        return Field(key, "list", parts=(_field(key, get_args(kind)[0]),))
    if origin is Literal or kind is bool:
        return Field(key, "choice", options=get_args(kind) or ("true", "false"))
    if origin is dict:
        return Field(key, "names")
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        return Field(key, "group", parts=fields_of(kind))
    return Field(key, "file" if key in _FILES else "value")


def _by_its_mark(key: str, mark: object) -> Field | None:
    if isinstance(mark, Of):
        one = Field(key, symbol=symbol_of(mark.quantity))
        if isinstance(mark, OneOrMore):
            return replace(one, takes="list", parts=(one,))
        return replace(one, parts=fields_of(mark.or_else)) if mark.or_else else one
    if isinstance(mark, Rows):
        columns = (
            Field(name, symbol=None if holds is str else symbol_of(holds))
            for name, holds in mark.spec.columns.items()
        )
        return Field(key, "table", parts=tuple(columns))
    if isinstance(mark, Words | Markdown):
        return Field(key, "words" if isinstance(mark, Words) else "markdown")
    return Field(key, "file") if isinstance(mark, Carried) or mark is LinkedCampaign else None


def _unwrapped(annotation: Any) -> Iterator[Any]:
    """The marks, and last the type."""
    if get_origin(annotation) is Annotated:
        yield from annotation.__metadata__
        yield from _unwrapped(annotation.__origin__)
    elif get_origin(annotation) in (Union, UnionType):
        for each in get_args(annotation):
            yield from () if each is NoneType else _unwrapped(each)
    else:
        yield annotation
