"""What a mistyped name was meant to be. A name with another meaning is never offered."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

_ALIKE, _ALIKE_WITHOUT_SPACES = 0.75, 0.92


def suggestion(typed: str, choices: Iterable[str]) -> str | None:
    likeness = {choice: _likeness(_words(typed), _words(choice)) for choice in choices}
    return max((c for c in likeness if likeness[c]), key=likeness.__getitem__, default=None)


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.casefold())


def _likeness(typed: list[str], choice: list[str]) -> float:
    """Word by word, so that inner_diameter is not outer_diameter, nor half_length length."""
    if len(typed) != len(choice):
        return _alike("".join(typed), "".join(choice), _ALIKE_WITHOUT_SPACES)
    return min((_alike(*pair, _ALIKE) for pair in zip(typed, choice, strict=True)), default=0)


def _alike(typed: str, word: str, least: float) -> float:
    # Opposites differ at their start, as internal and external do, and options in their number.
    if typed[:1] != word[:1] or _figures(typed) != _figures(word):
        return 0
    ratio = SequenceMatcher(None, typed, word).ratio()
    return ratio if ratio >= least else 0


def _figures(word: str) -> list[int]:
    return [int(figure) for figure in re.findall(r"[0-9]+", word)]
