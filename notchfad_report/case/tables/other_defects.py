"""Words in an inspection list that speak of a defect which the case does not describe."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from notchfad_report.case.tables import headings
from notchfad_report.case.tables.headings import Heading, simplified
from notchfad_report.case.tables.remarks import listed
from notchfad_report.case.tables.request import Request
from notchfad_report.case.tables.table import Remark
from notchfad_report.case.tables.unread import Unread

DENT = r"dent(s|ed)?|abolla\w*"
WELD = r"weld(s|ed)?|seam|haz|soldadura|cordon|zat"
AXIAL, ROUND = r"axial|longitudinal", r"circumferential|circunferencial|circ"
_DENIED = r"\b(no|not|without|sin|(away|far|clear) (from|of)|(lejos|fuera) del?)( \w+){0,2} $"
_YES = {"yes", "y", "si", "s", "x", "true", "verdadero"}


def on_other_defects(
    request: Request,
    unread: Sequence[Unread],
    columns: Mapping[str, Heading],
    texts: Mapping[str, Sequence[str]],
) -> Iterator[Remark]:
    if not request.use.foreign_words:
        return
    words = re.compile(rf"\b({'|'.join(request.use.foreign_words)})\b")
    looked_at = {
        column.title.name: column.texts
        for column in unread
        if not any(headings.is_named(column.title, name) for name in request.ignore)
    }
    if "remarks" in texts:
        looked_at[columns["remarks"].text] = set(texts["remarks"])
    said = ((heading, _first_to_say(words, heading, cells)) for heading, cells in looked_at.items())
    if found := [f"{heading}: {cell[:40]}" for heading, cell in said if cell]:
        yield Remark("other_kind_of_defect", listed(request, found), "reservation")


def _first_to_say(words: re.Pattern[str], heading: str, cells: Iterable[str]) -> str | None:
    is_a_question = words.search(simplified(heading))

    def says_so(cell: str) -> bool:
        plain = simplified(cell)
        named = words.finditer(plain)
        is_stated = any(not re.search(_DENIED, plain[: found.start()]) for found in named)
        return is_stated or bool(is_a_question and plain in _YES)

    return min(filter(says_so, cells), default=None)
