"""A field that takes one quantity, or a list of them."""

from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import core_schema

from notchfad_report.case.reading.field_types import Of


@dataclass(frozen=True)
class OneOrMore(Of):
    """A union would report a fault twice, once for each of its sides."""

    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        item = super().__get_pydantic_core_schema__(source, handler)
        return core_schema.with_info_wrap_validator_function(
            self._read_either,
            core_schema.tuple_schema([item], variadic_item_index=0),
            serialization=core_schema.to_string_ser_schema(),
        )

    def __get_pydantic_json_schema__(
        self, schema: object, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        one = super().__get_pydantic_json_schema__(schema, handler)
        return {"anyOf": [one, {"type": "array", "items": one}]}

    def _read_either(
        self,
        typed: object,
        read_list: core_schema.ValidatorFunctionWrapHandler,
        info: ValidationInfo,
    ) -> object:
        return read_list(typed) if isinstance(typed, list) else self._read(typed, info)
