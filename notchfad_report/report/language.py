"""A language: its messages, numbers and dates."""

import datetime
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from markupsafe import Markup, escape

from notchfad_report.catalogues import read_catalogues
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.record.common import Text
from notchfad_report.report import boxes
from notchfad_report.resources import LANGUAGES, LOCALES

NO_BREAK_SPACE = "\u00a0"

_MARKUP = re.compile(r"\$([^$]+)\$|\{(\w+)\}")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Phrase:
    """Words for a terminal or a figure, and the same words for a page."""

    plain: str
    html: str

    def __html__(self) -> str:
        return self.html

    def __str__(self) -> str:
        return self.plain


def symbol(notation: str) -> Phrase:
    return Phrase(notation, boxes.symbol(notation)[0].html)


@dataclass(frozen=True)
class Language:
    code: str
    messages: Mapping[str, str]
    decimal_sign: str

    def say(self, key: str, **values: object) -> Phrase:
        """A message. In it `$K_r$` is a symbol and `{name}` is a value, which stays text."""
        plain, html = [], []
        for index, part in enumerate(_MARKUP.split(self.messages[key])):
            if part is not None:
                piece = (str, symbol, values.__getitem__)[index % 3](part)
                plain.append(str(piece))
                html.append(escape(piece))
        return Phrase("".join(plain).replace(NO_BREAK_SPACE, " "), Markup().join(html))

    def equation_name(self, equation: str, quantity: str) -> Phrase:
        """An equation with no name of its own goes by that of the quantity it gives."""
        key = f"equation.{equation}"
        return self.say(key if key in self.messages else f"symbol.{quantity}")

    def procedure(self, id: str) -> Phrase:
        """How a step with no formula is found. A family of them may share one description."""
        key = f"procedure.{id}"
        return self.say(key if key in self.messages else key.rpartition(".")[0])

    def number(self, value: Decimal) -> str:
        exponent = value.adjusted() if value else 0
        if -5 <= exponent <= 5:
            return f"{value:f}".replace(".", self.decimal_sign).replace("-", "−")
        power = "10" + str(exponent).translate(_RAISED)
        return NO_BREAK_SPACE.join([self.number(value.scaleb(-exponent)), "×", power])

    def unit(self, unit: str, is_one: bool = False) -> str:
        """Most units are the same in every language. Years and cycles are words."""
        plural = self.messages.get(f"unit.{unit}", unit)
        return self.messages.get(f"unit.{unit}.one", plural) if is_one else plural

    @property
    def argument_separator(self) -> str:
        return "; " if self.decimal_sign == "," else ", "

    def date(self, day: datetime.date) -> str:
        from babel import dates  # Slow to import.

        return dates.format_date(day, self.messages["format.date"], locale=self.code)

    def listed(self, items: Sequence[str]) -> str:
        *first, last = items or [""]
        return self.say("format.list", first=", ".join(first), last=last).plain if first else last

    def text(self, text: Text | None) -> str:
        """A user's text in this language, or in the one that it was given in."""
        if isinstance(text, dict):
            return text.get(self.code) or next(iter(text.values()))
        return text or ""


@cache
def language(code: str) -> Language:
    if code not in LANGUAGES:
        raise NotchfadError(
            msg(
                "there is no language {code!r}; use one of {languages}",
                code=code,
                languages=", ".join(LANGUAGES),
            )
        )
    messages = read_catalogues(LOCALES / code)
    return Language(code, messages, messages["format.decimal_sign"])
