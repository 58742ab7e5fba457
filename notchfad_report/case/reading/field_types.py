"""The kinds of value that a case's fields hold."""

import datetime
import re
import unicodedata
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    PlainValidator,
    ValidationInfo,
    WithJsonSchema,
)
from pydantic_core import core_schema

from notchfad_report.case.reading.numerals import split_number
from notchfad_report.case.reading.units import KINDS, convert
from notchfad_report.equations.symbols import Symbol, symbol_of
from notchfad_report.messages import msg
from notchfad_report.resources import LANGUAGES

ABSOLUTE_ZERO = -273.15

_SAFE_NAME = re.compile(r"[^\W_]([\w.-]{0,78}[^\W_])?")
_RESERVED_NAME = re.compile(
    r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?|.*\.(html|json|jsonl|csv|xml|pdf)"
)
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200d\u2060\ufeff"))


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


@dataclass(frozen=True)
class Measure:
    """A quantity in the record's units, and as it was typed."""

    value: float
    symbol: Symbol
    typed: str
    path: str

    def __str__(self) -> str:
        return self.typed


@dataclass(frozen=True)
class Of:
    """Marks a `Measure` field with the quantity that it holds."""

    quantity: object
    or_else: type[Section] | None = None
    """A model that may be given instead."""

    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            self._read, serialization=core_schema.to_string_ser_schema()
        )

    def __get_pydantic_json_schema__(
        self, schema: object, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        unit = symbol_of(self.quantity).unit
        kind = KINDS[unit]
        types = "string" if unit else ["number", "string"]
        plain = {"type": types, "description": f"{kind.name.capitalize()}, such as {kind.example}"}
        return {"anyOf": [plain, self.or_else.model_json_schema()]} if self.or_else else plain

    def _read(self, typed: object, info: ValidationInfo) -> Measure | Section:
        context: Any = info.context
        if self.or_else and isinstance(typed, dict):
            return self.or_else.model_validate(typed, context=context)
        symbol = symbol_of(self.quantity)
        kind = KINDS[symbol.unit]
        if not isinstance(typed, str) or len(typed) > 100:
            raise ValueError(
                msg("must be {kind}, such as {example}", kind=kind.name, example=kind.example)
            )
        scalar: Any = typed
        value = convert(*split_number(typed, scalar.among_decimal_commas), symbol.unit)
        refuse_impossible(value, symbol, typed)
        measure = Measure(value, symbol, " ".join(typed.split()), scalar.path)
        context.measures[measure.path] = measure
        return measure


def refuse_impossible(value: float, symbol: Symbol, typed: str) -> None:
    if not symbol.admits(value):
        if symbol.sign == "positive":
            raise ValueError(msg("must be greater than zero, not {typed}", typed=typed))
        raise ValueError(msg("must be zero or more, not {typed}", typed=typed))
    if symbol.unit == "°C" and value < ABSOLUTE_ZERO:
        raise ValueError(msg("{typed} is below absolute zero", typed=typed))


def clean_text(text: object, longest: int) -> str:
    if text is None:
        raise ValueError(msg("has no text; give some after the colon, or remove it"))
    if not isinstance(text, str):
        raise ValueError(msg("must be text; put text that starts with {{ or [ in quotes"))
    cleaned = unicodedata.normalize("NFC", text.translate(_INVISIBLE)).strip()
    if len(cleaned) > longest:
        raise ValueError(
            msg(
                "is {count} characters long; the limit is {longest}",
                count=len(cleaned),
                longest=longest,
            )
        )
    for character in cleaned:
        if unicodedata.category(character) in {"Cc", "Cf"} and character not in "\n\t":
            raise ValueError(
                msg(
                    "holds the control character U+{character:04X}; remove it",
                    character=ord(character),
                )
            )
    return cleaned


@dataclass(frozen=True)
class Words:
    """Marks free text: one string, or one for each language."""

    longest: int

    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._read)

    def __get_pydantic_json_schema__(
        self, schema: object, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        text = {"type": ["string", "number", "boolean"], "maxLength": self.longest}
        each = {"type": "object", "properties": dict.fromkeys(LANGUAGES, text)}
        return {"anyOf": [text, {**each, "additionalProperties": False}]}

    def _read(self, typed: object) -> str | dict[str, str]:
        if not isinstance(typed, dict):
            return clean_text(typed, self.longest)
        if not typed or not set(typed) <= set(LANGUAGES):
            raise ValueError(
                msg(
                    "must be one text, or one under each of {languages}; inside {{ }}, put text"
                    " that holds a comma in quotes",
                    languages=", ".join(LANGUAGES),
                )
            )
        return {language: clean_text(text, self.longest) for language, text in typed.items()}


def safe_name(typed: object) -> str:
    name = clean_text(typed, 80)
    if not _SAFE_NAME.fullmatch(name) or _RESERVED_NAME.fullmatch(name.lower()):
        raise ValueError(
            msg(
                "{name!r} is not a safe file name; use letters and digits with - _ or ."
                " between them, such as bend-bar-2",
                name=name,
            )
        )
    return name


def _date(typed: object) -> datetime.date:
    try:
        return datetime.datetime.strptime(str(typed).strip(), "%Y-%m-%d").date()
    except ValueError:
        raise ValueError(
            msg("{typed!r} is not a date as year-month-day, such as 2026-03-02", typed=typed)
        ) from None


def _colour(typed: object) -> str:
    if not re.fullmatch(r"#?[0-9a-fA-F]{6}", str(typed)):
        raise ValueError(
            msg(
                '{typed!r} is not a colour of six hexadecimal digits, such as "#14213d"',
                typed=typed,
            )
        )
    return "#" + str(typed)[-6:].lower()


def _format_version(typed: object) -> int:
    if typed != "1":
        raise ValueError(msg("this version reads format 1, not {typed!r}", typed=typed))
    return 1


Name = Annotated[str | dict[str, str], Words(200)]
Label = Annotated[str | dict[str, str], Words(60)]
Prose = Annotated[str | dict[str, str], Words(2000)]
Colour = Annotated[str, BeforeValidator(_colour)]
SafeName = Annotated[str, BeforeValidator(safe_name)]
Date = Annotated[datetime.date, BeforeValidator(_date)]
FormatVersion = Annotated[int, PlainValidator(_format_version), WithJsonSchema({"const": 1})]
