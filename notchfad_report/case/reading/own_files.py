"""Fields that hold the engineer's own text, photographs and documents."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import core_schema

from notchfad_report.case.reading.field_types import clean_text
from notchfad_report.case.reading.load_context import LoadContext
from notchfad_report.case.reading.text_files import decode
from notchfad_report.case.reading.yaml_reader import Scalar
from notchfad_report.messages import msg
from notchfad_report.record import markdown
from notchfad_report.resources import LANGUAGES

_LONGEST_TEXT, _TEXT_MEGABYTES, _FILE_MEGABYTES = 50_000, 1, 25


def _read(
    name: object, context: LoadContext, role: str, megabytes: int, use: Callable[[bytes], Any]
) -> Any:
    if not isinstance(name, Scalar):
        raise ValueError(msg("must be the name of a file"))
    try:
        return use(context.read_file(context.locate(name), role, megabytes))
    except ValueError as error:
        raise ValueError(msg("the file {name!r} {error}", name=name, error=error)) from None


@dataclass(frozen=True)
class Carried:
    """Marks a field that names a file, and holds that file's name in the record."""

    role: str
    check: Callable[[bytes], None]

    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self._name)

    def __get_pydantic_json_schema__(
        self, schema: object, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return {"type": "string", "description": "The name of a file"}

    def _name(self, typed: Any, info: ValidationInfo) -> str:
        context: Any = info.context
        _read(typed, context, self.role, _FILE_MEGABYTES, self.check)
        return str(context.locate(typed).name)


def check_attachment(content: bytes) -> None:
    if not content:
        raise ValueError(msg("is empty"))


@dataclass(frozen=True)
class Markdown:
    """Marks text that is typed or in a file, as one text or one for each language."""

    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self._texts)

    def __get_pydantic_json_schema__(
        self, schema: object, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        def only(properties: dict[str, Any]) -> dict[str, Any]:
            return {"type": "object", "properties": properties, "additionalProperties": False}

        one = {"anyOf": [{"type": "string"}, only({"file": {"type": "string"}})]}
        return {"description": "Markdown", "anyOf": [one, only(dict.fromkeys(LANGUAGES, one))]}

    def _texts(self, typed: object, info: ValidationInfo) -> str | dict[str, str]:
        if isinstance(typed, dict) and typed and typed.keys() <= {*LANGUAGES}:
            return {language: _text(one, info.context) for language, one in typed.items()}
        return _text(typed, info.context)


def _text(typed: object, context: Any) -> str:
    if isinstance(typed, dict) and typed.keys() == {"file"}:
        return str(_read(typed["file"], context, "text", _TEXT_MEGABYTES, _from_a_file))
    if isinstance(typed, dict | list):
        raise ValueError(
            msg(
                "must be a text, or {{file: notes.md}}, or one of those for each language;"
                " start a text of several lines, or one with a list, with | after the colon"
            )
        )
    return _checked(typed)


def _from_a_file(content: bytes) -> str:
    if content.startswith((b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0", b"{\\rtf")):
        raise ValueError(msg("is not plain text; save it as a .md or .txt file, or attach it"))
    return _checked(decode(content))


def _checked(typed: object) -> str:
    if not (text := clean_text(typed, _LONGEST_TEXT)):
        raise ValueError(msg("has no text; give some, or remove it"))
    if markdown.is_too_deep(text):
        raise ValueError(msg("has lists nested too deep for the page"))
    if markdown.loses_words(text):
        raise ValueError(msg("has a table with more cells in a row than it has headings"))
    return text
