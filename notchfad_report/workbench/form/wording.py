"""Each field's label and explanation. A field that has none yet goes by its key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from notchfad_report.case.models import KINDS
from notchfad_report.case.reading import units
from notchfad_report.messages import translated
from notchfad_report.report.language import Language, Phrase
from notchfad_report.workbench.editing.outline import FieldPath
from notchfad_report.workbench.form.fields import Field, fields_of

_FIELD_NAME = re.compile(r"(?<![\w'/.])([a-z_]+(?:\.[a-z_0-9]+)+|load_cases)(: true)?")
_WORDED_LIKE = {"load_cases": "loading", "groups": "material"}


def name_of(path: FieldPath) -> str:
    """Without any place in a list. A load case's fields are named as those of the loading."""
    first, *rest = (key for key in path if isinstance(key, str))
    return ".".join([_WORDED_LIKE.get(first, first) if rest else first, *rest])


@cache
def _every_field() -> dict[FieldPath, Field]:
    def walk(fields: tuple[Field, ...], path: FieldPath) -> Iterator[tuple[FieldPath, Field]]:
        for field in fields:
            yield (*path, field.key), field
            yield from walk(
                field.parts if field.takes in ("group", "value") else (), (*path, field.key)
            )

    return {path: field for model in KINDS.values() for path, field in walk(fields_of(model), ())}


@dataclass(frozen=True)
class Wording:
    language: Language

    def label(self, path: FieldPath, field: Field) -> Phrase | str:
        name = name_of(path)
        keys = [f"label.{name}", f"label.any.{field.key}"]
        symbol = field.parts[0].symbol if field.takes == "list" else field.symbol
        keys += [f"symbol.{symbol.key}"] if symbol else []
        keys += [f"field.{name}", f"inputs.{name}"]
        section, _, rest = name.partition(".")
        elsewhere = {
            "document": "cover",
            "asset": "asset",
            "inspection": "inspection",
        }
        keys += [f"{elsewhere[section]}.{rest}"] if section in elsewhere else []
        return self._first(keys) or field.key.replace("_", " ").capitalize()

    def explanation(self, path: FieldPath, field: Field) -> str:
        """Its own, or else that of the nearest group that has one, and then how to type it."""
        parts = name_of(path).split(".")
        names = [".".join(parts[:count]) for count in range(len(parts), 0, -1)]
        words = self._first(
            [f"help.{names[0]}", f"help.any.{field.key}", *(f"help.{n}" for n in names)]
        )
        sentences = [words.plain] if words else []
        if field.symbol and (kind := units.KINDS.get(field.symbol.unit)):
            name, example = (translated(each, self.language.code) for each in kind)
            sentences.append(self.language.say("form.such_as", kind=name, example=example).plain)
        return " ".join(sentences)

    def choice(self, field: Field, option: str) -> str:
        keys = [
            f"{start}.{option}"
            for start in (f"option.{field.key}", f"choice.{field.key}", "choice")
        ]
        return str(self._first(keys) or option)

    def with_labels(self, message: str) -> str:
        """An error names other fields as the file does, and the form has labels instead."""

        def labelled(found: re.Match[str]) -> str:
            path = tuple(found[1].split("."))
            along = [
                (path[:count], _every_field().get(path[:count]))
                for count in range(1, len(path) + 1)
            ]
            if along[-1][1] is None:
                return found[0]
            labels = " › ".join(str(self.label(way, field)) for way, field in along if field)
            key = "form.named.on" if found[2] else "form.named"
            return self.language.say(key, label=labels).plain

        return _FIELD_NAME.sub(labelled, message)

    def _first(self, keys: list[str]) -> Phrase | None:
        return next((self.language.say(key) for key in keys if key in self.language.messages), None)
