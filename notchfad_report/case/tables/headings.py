"""Which column is which: headings in English or Spanish, with or without their units."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from notchfad_report.case.reading.typos import suggestion
from notchfad_report.case.reading.units import is_share_of_the_wall, is_unit, is_unit_of
from notchfad_report.case.tables.grids import column_letter
from notchfad_report.case.tables.request import Request
from notchfad_report.case.tables.vocabulary import (
    LETTERS,
    LOOSER_WORDS,
    OF_A_DEFECT,
    OVER_A_COMPONENT,
    OVER_A_DEFECT,
    SIDES,
    WORDS,
)
from notchfad_report.equations.symbols import symbol_of

_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_BRACKETED = re.compile(r"(.*?\S)\s*[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]][^\w(\[]*")
_SEPARATORS = re.compile(r"[\s_,/]+")


class Title(NamedTuple):
    """What stands over a column."""

    position: int
    text: str
    spellings: tuple[str, ...]
    """The ways to put together a heading of two rows, the fullest first."""
    unit_below: str = ""
    group: str = ""
    """The wider heading over it."""

    @property
    def name(self) -> str:
        return self.text or f"[{column_letter(self.position)}]"

    @property
    def unit(self) -> str:
        own = (unit for spelling in self.spellings if (unit := readings(spelling)[0][1]))
        return self.unit_below or next(own, "")


class Heading(NamedTuple):
    position: int
    text: str
    unit: str
    is_loose: bool = False


@lru_cache(maxsize=4096)
def simplified(text: str) -> str:
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", "".join(letters).casefold()))


def bare_unit(text: str) -> str:
    return text[1:-1].strip() if text[:1] in "([" and text[-1:] in ")]" else text


@lru_cache(maxsize=4096)
def readings(heading: str) -> list[tuple[str, str]]:
    """The ways to part a heading into a name and a unit, the most literal first."""
    heading = heading[:200].translate(_WIDE_BRACKETS).strip().lstrip("#").strip()
    if bracketed := _BRACKETED.fullmatch(heading):
        return [(bracketed[1], bracketed[2].strip())]
    parts = [(heading[: g.start()], heading[g.end() :]) for g in _SEPARATORS.finditer(heading)]
    with_units = ((n, u) for n, u in parts if u and (is_unit(u) or is_share_of_the_wall(u)))
    return [*with_units, (heading, "")]


@lru_cache(maxsize=256)
def _names(column: str, loose: bool = False) -> frozenset[str]:
    words = filter(None, (LOOSER_WORDS if loose else WORDS).get(column, "").split(", "))
    return frozenset(words if loose else (simplified(column), *words))


def _unit_if_named(heading: str, wanted: str) -> str | None:
    """The heading's unit, which may be empty, or None if it is not the one that the case names."""
    own = readings(heading)
    if simplified(wanted) == simplified(heading):
        return own[0][1]
    for name, unit in own:
        for wanted_name, wanted_unit in readings(wanted):
            if simplified(name) == simplified(wanted_name) and not (unit and wanted_unit):
                return unit or wanted_unit
    return None


def _as_named(title: Title, wanted: str) -> Heading | None:
    if wanted == title.name != title.text:
        return Heading(title.position, title.name, title.unit_below)
    units = (_unit_if_named(spelling, wanted) for spelling in title.spellings)
    unit = next((unit for unit in units if unit is not None), None)
    return None if unit is None else Heading(title.position, title.name, unit)


def is_named(title: Title, wanted: str) -> bool:
    return _as_named(title, wanted) is not None


def _suits(unit: str, column: str, request: Request) -> bool:
    holds = request.spec.columns[column]
    if holds is str:
        return not is_unit_of(unit, "mm")  # "ID (mm)" is no name.
    if column == "position":
        return is_unit_of(unit, "mm")  # Or it may be a clock position, or a name.
    is_share = column == "depth" and request.use.wall is not None and is_share_of_the_wall(unit)
    return not unit or is_share or is_unit_of(unit, symbol_of(holds).unit)


def _keeps_its_meaning(title: Title, column: str, request: Request) -> bool:
    if request.use.role == "curve" or column in (
        "defect",
        "specimen",
        "group",
        "exclude",
        "remarks",
    ):
        return True
    neutral = OVER_A_DEFECT if column in OF_A_DEFECT else OVER_A_COMPONENT
    return {*simplified(title.group).split()} <= neutral


def _meanings(title: Title, request: Request) -> Iterator[tuple[str, Heading]]:
    """What a heading may mean, the surest first."""
    columns = [column for column in request.spec.columns if column not in request.mapping]
    for spelling in title.spellings:
        for loose in (False, True):
            for name, unit in readings(spelling):
                word = simplified(name)
                for column in columns:
                    if (column, loose) in request.use.not_by_name or (loose and "%" in name):
                        continue
                    if spelling != title.text and not _keeps_its_meaning(title, column, request):
                        continue
                    if word in _names(column, loose) or (not loose and name == LETTERS.get(column)):
                        yield column, Heading(title.position, title.name, unit, loose)


def _meaning(title: Title, request: Request) -> tuple[str, Heading] | None:
    """A sure name with a wrong unit is kept, so that its unit is complained of."""
    found = list(_meanings(title, request))
    suited = ((c, h) for c, h in found if _suits(title.unit_below or h.unit, c, request))
    sure = (
        (c, h)
        for c, h in found
        if not h.is_loose and request.spec.columns[c] is not str and c != "position"
    )
    return next(suited, None) or next(sure, None)


def match(titles: Sequence[Title], request: Request) -> dict[str, list[Heading]]:
    """Each column's headings in a row. A mapped heading keeps no meaning but its literal one."""
    found: dict[str, list[Heading]] = {}
    for title in titles:
        if any(is_named(title, wanted) for wanted in request.ignore):
            continue
        mapped = {c: h for c, name in request.mapping.items() if (h := _as_named(title, name))}
        own = _meaning(title, request)
        if own and (not mapped or simplified(readings(title.text)[0][0]) == simplified(own[0])):
            mapped[own[0]] = own[1]
        for column, heading in mapped.items():
            found.setdefault(column, []).append(heading)
    return {c: [h for h in all_of if not h.is_loose] or all_of for c, all_of in found.items()}


def misspelling_of(heading: str, columns: Iterable[str]) -> str | None:
    name = simplified(readings(heading)[0][0])
    inputs = (column for column in columns if column not in ("position", "remarks"))
    close = (c for c in inputs if name not in _names(c) and suggestion(name, _names(c)))
    return next(close, None) if len(name) > 4 else None


def choice_in(cell: str) -> str:
    word = simplified(cell)
    return SIDES.get(word, word)
