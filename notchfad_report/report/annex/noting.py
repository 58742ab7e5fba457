"""A language that remembers what one report has said, for its lists of symbols and references."""

import re
from dataclasses import dataclass, field

from notchfad_report.report.language import Language, Phrase

_SYMBOL = re.compile(r"\$([^$]+)\$")


@dataclass(frozen=True)
class NotingLanguage(Language):
    said: set[str] = field(default_factory=set)
    """The messages' own words. Users' text is never among them."""

    @classmethod
    def of(cls, language: Language) -> "NotingLanguage":
        return cls(language.code, language.messages, language.decimal_sign)

    def say(self, key: str, **values: object) -> Phrase:
        self.said.add(self.messages[key])
        return super().say(key, **values)

    def symbols_said(self) -> set[str]:
        return {notation for message in self.said for notation in _SYMBOL.findall(message)}
