"""The Markdown that an engineer's text may use. It is read alike when checked and when printed."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline
    from markdown_it.token import Token

_BETWEEN_TERMS = re.compile(r"(?<=[\w)\]%])\*+(?=[\w(\[√])")

DEEPEST = 12
"""A list within a list is two levels deeper."""


@cache
def parser() -> "MarkdownIt":
    """HTML, links, images and character references are not markup here, and so stay text."""
    from markdown_it import MarkdownIt

    off = ["link", "image", "autolink", "reference", "entity", "html_inline", "html_block"]
    # To an engineer, > means "greater than", and * between two terms means "times".
    found = MarkdownIt("commonmark", {"html": False}).enable("table").disable([*off, "blockquote"])
    found.inline.ruler.before("emphasis", "times", _times_sign)
    return found


def _times_sign(state: "StateInline", silent: bool) -> bool:
    if sign := _BETWEEN_TERMS.match(state.src, state.pos):
        state.pending += "" if silent else sign[0]
        state.pos = sign.end()
    return bool(sign)


def _words(tokens: Sequence["Token"]) -> Iterator[str]:
    for token in tokens:
        yield from _words(token.children) if token.children else (token.content, token.info)


def _letters(text: str) -> Counter[str]:
    return Counter(filter(str.isalnum, text))


def is_too_deep(text: str) -> bool:
    return any(token.level > DEEPEST for token in parser().parse(text))


def loses_words(text: str) -> bool:
    """Markdown drops a table's cells beyond its headings, and says nothing."""
    return bool(_letters(text) - _letters("".join(_words(parser().parse(text)))))
