"""What a style sheet does to the text of a page: hiding it, adding to it, and moving it aside."""

import re
from collections.abc import Iterator
from typing import Any

import cssselect2
import tinycss2

_REWORDING = {"display", "visibility", "content", "text-transform", "string-set"}
_MOVING = {"float", "position"}

Declarations = dict[str, list[Any]]


class Styles:
    def __init__(self, sheet: str) -> None:
        self._matcher = cssselect2.Matcher()
        self.margin_words: list[str] = []
        self.properties: set[str] = set()
        for rule in _rules(tinycss2.parse_stylesheet(sheet, True, True)):
            if rule.type == "at-rule":
                self.margin_words += _strings(rule.content)
            elif declared := _declarations(rule.content):
                self.properties |= declared.keys()
                for selector in cssselect2.compile_selector_list(rule.prelude):
                    self._matcher.add_selector(selector, declared)

    @property
    def rewords(self) -> bool:
        return bool(self.properties & _REWORDING or self.margin_words)

    def of(self, element: Any) -> dict[str | None, Declarations]:
        """By pseudo-element, which is None for the element itself."""
        found: dict[str | None, Declarations] = {}
        for _, _, pseudo, declared in self._matcher.match(element):
            found[pseudo] = found.get(pseudo, {}) | declared
        return found


def _rules(rules: list[Any]) -> Iterator[Any]:
    for rule in rules:
        name = rule.lower_at_keyword if rule.type == "at-rule" else None
        if name == "media" and "screen" not in tinycss2.serialize(rule.prelude):
            yield from _rules(tinycss2.parse_rule_list(rule.content, True, True))
        elif name == "page" or rule.type == "qualified-rule":
            yield rule


def _declarations(content: list[Any]) -> Declarations:
    return {
        found.lower_name: [token for token in found.value if token.type != "whitespace"]
        for found in tinycss2.parse_blocks_contents(content, True, True)
        if found.type == "declaration" and found.lower_name in _REWORDING | _MOVING
    }


def _strings(page_rule: list[Any]) -> Iterator[str]:
    for box in tinycss2.parse_blocks_contents(page_rule, True, True):
        if box.type == "at-rule" and box.content:
            content = _declarations(box.content).get("content", ())
            yield from (token.value for token in content if token.type == "string")


def keyword(declared: Declarations, name: str) -> str | None:
    return getattr(next(iter(declared.get(name, ())), None), "lower_value", None)


def generated_pattern(declared: Declarations) -> str:
    """Matches what `content` prints, without its spaces."""
    pattern = ""
    for token in declared.get("content", ()):
        if token.type == "string":
            pattern += re.escape("".join(token.value.split()))
        elif token.type == "function" and token.lower_name == "leader":
            pattern += "[._]*"
        elif token.type == "function" and "counter" in token.lower_name:
            pattern += r"\d+"
    return pattern
