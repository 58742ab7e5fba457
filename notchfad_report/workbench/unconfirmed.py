"""The values that a case still has from its starter. The mark is the starter's opening comment."""

import re
from functools import cache
from typing import Any

from notchfad_report.case.models import KINDS
from notchfad_report.console.starter import geometries_of, starter_case
from notchfad_report.report.language import language
from notchfad_report.resources import LANGUAGES
from notchfad_report.workbench.editing.outline import data_of


@cache
def _mark(lang: str) -> re.Pattern[str]:
    words = re.escape(language(lang).say("starter.intro").plain)
    return re.compile(rf"^# {words}\n# notchfad new --kind (\w+) --geometry (\w+)\n", re.MULTILINE)


def starter_of(text: str) -> dict[str, Any]:
    """Empty for a case that has no mark."""
    for lang in LANGUAGES:
        found = _mark(lang).search(text)
        if found and found[1] in KINDS and found[2] in geometries_of(found[1]):
            return _starter(found[1], found[2], lang)
    return {}


def confirmed(text: str) -> str:
    for lang in LANGUAGES:
        text = _mark(lang).sub("", text)
    return text


@cache
def _starter(kind: str, geometry: str, lang: str) -> dict[str, Any]:
    return data_of(starter_case(kind, geometry, lang), "starter.yaml")
