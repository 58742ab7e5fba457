"""The path of every field that a case may have, so that a misspelt one can fail at once."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import get_args

from pydantic import BaseModel


def models_in(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from models_in(argument)


def _paths_of(model: type[BaseModel], prefix: str = "") -> Iterator[str]:
    for name, field in model.model_fields.items():
        yield prefix + name
        for section in models_in(field.annotation):
            yield from _paths_of(section, f"{prefix}{name}.")


@cache
def all_paths() -> frozenset[str]:
    # The models themselves use the modules that ask for this.
    from notchfad_report.case.models import KINDS

    return frozenset(path for kind in KINDS.values() for path in _paths_of(kind))


@lru_cache(maxsize=4096)
def known(path: str) -> str:
    """The path itself, if some kind of case has such a field."""
    if re.sub(r"\[\d+\]", "", path) not in all_paths():
        raise KeyError(f"no case has a field {path}")
    return path
