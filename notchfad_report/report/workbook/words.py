"""The workbook's wording, as plain text. Names and sources are the report's own."""

import re
from collections.abc import Callable, Mapping

from notchfad_report.equations.expression import Tree
from notchfad_report.equations.notation import plain
from notchfad_report.record.kinds import Record
from notchfad_report.report.pages import pages_of


class Words:
    def __init__(self, record: Record, lang: str) -> None:
        self.record, self.pages = record, pages_of(record, lang)
        self.language = self.pages.language

    def say(self, key: str, **values: object) -> str:
        return self.language.say(key, **values).plain

    def own(self, key: str, **values: object) -> str:
        return self.say(f"workbook.{key}", **values)

    def quoted(self, key: str) -> str:
        """For use inside a formula, where Excel allows 255 characters."""
        return '"{}"'.format(self.own(key).replace('"', '""'))

    def or_else(self, wording: Callable[[], object], identifier: str) -> str:
        """An old record may name an equation or a check that today's catalogues no longer have."""
        try:
            return str(wording())
        except KeyError:
            return identifier

    def mathematics(self, tree: Tree, symbols: Mapping[str, str]) -> str:
        text = plain(tree, symbols).replace(", ", self.language.argument_separator)
        return re.sub(r"(?<=\d)\.(?=\d)", self.language.decimal_sign, text)
