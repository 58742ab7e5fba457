"""Messages that are English wherever they are stored, and are translated only to be shown.

`msg` gives a `str` that remembers how it was made. It lasts through `str()`, exceptions and
pickling, and as a value of another `msg`. An f-string, `+` or `str.join` leaves plain English.
"""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, partial, reduce

from notchfad_report.catalogues import read_catalogues
from notchfad_report.resources import LANGUAGES, LOCALES

ENGLISH, VARIABLE = "en", "NOTCHFAD_LANG"
PLACEHOLDER = re.compile(r"\{\{|\}\}|\{(\w+)(?:!r)?(?::[^{}]*)?\}")

_chosen: ContextVar[str] = ContextVar("language", default=ENGLISH)


class Message(str):
    wording: Callable[[str], str]
    """The same in any language."""

    def __str__(self) -> str:
        return self


def worded(wording: Callable[[str], str]) -> str:
    """From a function of the language's code. One that leaves a worker must pickle."""
    message = Message(wording(ENGLISH))
    message.wording = wording
    return message


def msg(template: str, /, **values: object) -> str:
    """The template is a literal, as for `str.format`, and is the key of its translations."""
    shown = {
        found[0]: _shown(found[0], found[1], values[found[1]]) if found[1] else found[0][0]
        for found in PLACEHOLDER.finditer(template)
    }
    return worded(partial(_filled, template, shown))


def joined(separator: str, parts: Iterable[object]) -> str:
    return worded(partial(_joined, separator, tuple(map(str, parts))))


def either(choices: Iterable[str]) -> str:
    return reduce(lambda one, other: msg("{one} or {other}", one=one, other=other), choices)


def first_line(text: object) -> str:
    return worded(partial(_first_line, str(text)))


def translated(text: object, lang: str | None = None) -> str:
    """Plain text, by default in the current language. Whatever is no message stays as it is."""
    words, lang = str(text), lang or current_language()
    if lang != ENGLISH and isinstance(words, Message):
        words = words.wording(lang)
    return str.__str__(words)


def current_language() -> str:
    return _chosen.get()


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    """Sets the current language, for this thread or task alone."""
    token = _chosen.set(lang)
    try:
        yield
    finally:
        _chosen.reset(token)


def language_of_the_environment() -> str:
    """It may be written as a locale is: es_ES.UTF-8. Raises ValueError, worded for the user."""
    typed = os.environ.get(VARIABLE, "").strip()
    code = re.split(r"[-_.@]", typed.lower())[0] if typed else ENGLISH
    if code not in LANGUAGES:
        choices = ", ".join(LANGUAGES)
        raise ValueError(f"{VARIABLE}: there is no language {typed!r}; use one of {choices}")
    return code


@cache
def catalogue(lang: str) -> Mapping[str, str]:
    return read_catalogues(LOCALES / lang / "messages")


def _shown(placeholder: str, name: str, value: object) -> str:
    """As text at once, so that a message holds nothing that may change or fail to pickle."""
    if isinstance(value, float):
        return worded(partial(_decimal, placeholder.format_map({name: value})))
    return str(value) if placeholder == f"{{{name}}}" else placeholder.format_map({name: value})


def _filled(template: str, shown: Mapping[str, str], lang: str) -> str:
    words = template if lang == ENGLISH else catalogue(lang).get(template, template)
    return PLACEHOLDER.sub(lambda found: translated(shown.get(found[0], found[0]), lang), words)


def _decimal(number: str, lang: str) -> str:
    if lang == ENGLISH:
        return number
    from babel.numbers import get_decimal_symbol

    return number.replace(".", get_decimal_symbol(lang))


def _joined(separator: str, parts: Iterable[str], lang: str) -> str:
    return translated(separator, lang).join(translated(part, lang) for part in parts)


def _first_line(text: str, lang: str) -> str:
    return "".join(translated(text, lang).splitlines()[:1])
