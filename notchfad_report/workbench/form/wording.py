"""Each field's label and explanation. A field that has none yet goes by its key."""

from dataclasses import dataclass

from notchfad_report.case.reading.units import KINDS
from notchfad_report.messages import translated
from notchfad_report.report.language import Language, Phrase
from notchfad_report.workbench.editing.outline import FieldPath
from notchfad_report.workbench.form.fields import Field

_WORDED_LIKE = {"load_cases": "loading", "groups": "material"}


def name_of(path: FieldPath) -> str:
    """Without any place in a list. A load case's fields are named as those of the loading."""
    first, *rest = (key for key in path if isinstance(key, str))
    return ".".join([_WORDED_LIKE.get(first, first) if rest else first, *rest])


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
        if field.symbol and (kind := KINDS.get(field.symbol.unit)):
            name, example = (translated(each, self.language.code) for each in kind)
            sentences.append(self.language.say("form.such_as", kind=name, example=example).plain)
        return " ".join(sentences)

    def choice(self, field: Field, option: str) -> str:
        keys = [
            f"{start}.{option}"
            for start in (f"option.{field.key}", f"choice.{field.key}", "choice")
        ]
        return str(self._first(keys) or option)

    def _first(self, keys: list[str]) -> Phrase | None:
        return next((self.language.say(key) for key in keys if key in self.language.messages), None)
