"""Comparing text whatever way its lines were broken."""

import unicodedata
from functools import lru_cache

MIRRORED = dict(zip("()[]{}<>«»≤≥", ")(][}{><»«≥≤", strict=True))


@lru_cache(maxsize=4096)
def bare(text: str) -> str:
    """Without spaces and other characters that leave no mark."""
    return "".join(
        character
        for character in unicodedata.normalize("NFD", text)
        if not character.isspace() and unicodedata.category(character) not in {"Cf", "Cc"}
    )


def runs_right_to_left(text: str) -> bool:
    """A PDF holds such text in the order in which it is seen, not that in which it was typed."""
    return any(unicodedata.bidirectional(character) in {"R", "AL"} for character in text)


def same(printed: str, expected: str) -> bool:
    return printed == expected or (
        runs_right_to_left(expected) and _unordered(printed) == _unordered(expected)
    )


def _unordered(text: str) -> list[str]:
    return sorted(min(character, MIRRORED.get(character, character)) for character in text)


def excerpts(printed: str, expected: str, around: int = 30) -> tuple[str, str]:
    """Each text near the first character in which the two differ."""
    texts = " ".join(printed.split()), " ".join(expected.split())
    places = [[i for i, character in enumerate(text) if bare(character)] for text in texts]
    pairs = enumerate(zip(*places, strict=False))
    first = next((n for n, (i, j) in pairs if texts[0][i] != texts[1][j]), min(map(len, places)))
    starts = [at[first] if first < len(at) else len(t) for t, at in zip(texts, places, strict=True)]
    one, other = (t[max(at - around, 0) : at + around] for t, at in zip(texts, starts, strict=True))
    return one, other
