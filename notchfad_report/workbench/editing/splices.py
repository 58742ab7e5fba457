"""The texts that may result from setting or removing one value, the neatest first."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from notchfad_report.workbench.editing import spelling
from notchfad_report.workbench.editing.outline import Key, Node


@dataclass(frozen=True)
class Splicer:
    text: str
    is_json: bool

    def replaced(self, node: Node, key: Key, value: Any) -> Iterator[str]:
        on_one_line = self._on_one_line(node, value)
        stands_inline = node.start < node.end and (node.style in ("{", "[") or not node.children)
        is_one_line = isinstance(value, str) and "\n" not in value
        if stands_inline and (is_one_line or node.is_in_flow or node.style in ("{", "[")):
            yield self._with(node.start, node.end, on_one_line)
        elif not node.is_in_flow:
            # A comment after the value stays on the key's line.
            end = self._line_end(node.end)
            comment = "" if node.children else self.text[node.end : end].rstrip()
            for spelt in self._after_lead(key, value, self._column(node.lead)):
                first, newline, others = spelt.partition("\n")
                yield self._with(node.after_lead, end, first + comment + newline + others)
        yield self._with(node.after_lead, node.end, " " + on_one_line)

    def added(self, parent: Node, key: Key, value: Any) -> Iterator[str]:
        last = next(reversed(parent.children.values()), None)
        if parent.style or last is None:
            entry = spelling.on_one_line(
                {key: value} if isinstance(key, str) else [value], True, self.is_json
            )[1:-1]
            if last is None:
                yield self._with(parent.end - 1, parent.end - 1, entry)
            else:
                margin = self.text[self._line_start(last.lead) : last.lead]
                space = f"\n{margin}" if margin.isspace() else " "
                yield self._with(last.end, last.end, f",{space}{entry}")
            return
        column, end = self._column(last.lead), self._line_end(last.end)
        # Comments that are indented further belong to the last value.
        if trailing := re.compile(rf"(\n+ {{{column + 1},}}#.*)+").match(self.text, end):
            end = trailing.end()
        lead = "-" if isinstance(key, int) else spelling.on_one_line(key, True, False) + ":"
        spellings = [*self._after_lead(key, value, column)]
        if isinstance(key, int) and last.style == "{":
            spellings.reverse()
        for spelt in spellings:
            gap = "\n" * (column == 0 and spelt.startswith("\n"))
            yield self._with(end, end, f"{gap}\n{' ' * column}{lead}{spelt}")

    def removed(self, parent: Node, key: Key) -> Iterator[str]:
        """For a parent that has other children too."""
        siblings, node = [*parent.children.values()], parent.children[key]
        place = [*parent.children].index(key)
        start, end = self._line_start(node.lead), self._line_end(node.end)
        if not parent.style and not self.text[start : node.lead].strip():
            is_set_apart = (
                self.text[:start].endswith("\n\n") and self.text[end + 1 : end + 2] in "\n"
            )
            yield self._with(start - is_set_apart, end + 1, "")
        if place + 1 < len(siblings):
            yield self._with(node.lead, siblings[place + 1].lead, "")
        else:
            yield self._with(siblings[place - 1].end, node.end, "")

    def _on_one_line(self, node: Node, value: Any) -> str:
        """In the quotes that the old value had."""
        if isinstance(value, str) and node.style == '"':
            return spelling.quoted(value)
        if isinstance(value, str) and node.style == "'" and value.isprintable():
            return "'" + value.replace("'", "''") + "'"
        is_bare = not node.style and isinstance(value, str)
        if self.is_json and is_bare and re.fullmatch(r"true|false|-?(0|[1-9]\d*)(\.\d+)?", value):
            return str(value)
        return spelling.on_one_line(value, node.is_in_flow, self.is_json)

    def _after_lead(self, key: Key, value: Any, column: int) -> Iterator[str]:
        return (spelling.after_a_dash if isinstance(key, int) else spelling.after_a_key)(
            value, column
        )

    def _with(self, start: int, end: int, piece: str) -> str:
        return self.text[:start] + piece + self.text[end:]

    def _line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def _line_end(self, index: int) -> int:
        return (self.text + "\n").index("\n", index)

    def _column(self, index: int) -> int:
        return index - self._line_start(index)
