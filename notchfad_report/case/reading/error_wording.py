"""Pydantic's errors, reworded for the person who wrote the case."""

import re
from collections.abc import Iterator, Sequence
from functools import reduce

from pydantic import BaseModel, ValidationError

from notchfad_report.case.field_paths import models_in
from notchfad_report.case.reading.load_context import AlreadyReportedError
from notchfad_report.case.reading.typos import suggestion
from notchfad_report.case.reading.yaml_reader import join
from notchfad_report.messages import msg

_PLAIN_WORDS = {
    "missing": msg("is missing"),
    "bool_parsing": msg("must be true or false"),
    "bool_type": msg("must be true or false"),
    "tuple_type": msg("must be a list, with each item on a line that starts with '- '"),
    "too_long": msg("has too many items"),
    "string_type": msg("must be text"),
}


def explain(
    error: ValidationError, model: type[BaseModel]
) -> Iterator[tuple[str, str, str | None]]:
    """Each fault's field and message, and the field that a misspelt key probably meant."""
    for fault in error.errors(include_url=False):
        location = fault["loc"]
        path, typed = reduce(join, location, ""), fault["input"]
        message, meant = _PLAIN_WORDS.get(fault["type"], fault["msg"]), None
        match fault["type"]:
            case "extra_forbidden":
                known = fields_at(model, location[:-1])
                close = suggestion(str(location[-1]), known)
                meant = close and reduce(join, (*location[:-1], close), "")
                message = msg("is not a known field; {advice}", advice=_advice(close, known))
            case "literal_error":
                choices = re.findall(r"'([^']*)'", fault["ctx"]["expected"])
                message = msg(
                    "{typed!r} is not known; {advice}",
                    typed=typed,
                    advice=_advice(suggestion(str(typed), choices), choices),
                )
            case "model_type":
                message = msg(
                    "must hold fields, one on each line: {fields}",
                    fields=", ".join(fields_at(model, location)),
                )
            case "value_error" if isinstance(fault["ctx"]["error"], AlreadyReportedError):
                continue
            case "value_error":
                message = str(fault["ctx"]["error"])
        yield path, message, meant


def _advice(close: str | None, choices: Sequence[str]) -> str:
    return (
        msg("did you mean {close}?", close=close)
        if close
        else msg("use one of {choices}", choices=", ".join(choices))
    )


def fields_at(model: type[BaseModel], location: Sequence[int | str]) -> list[str]:
    for key in location:
        if isinstance(key, str):
            model = next(models_in(model.model_fields[key].annotation))
    return list(model.model_fields)
