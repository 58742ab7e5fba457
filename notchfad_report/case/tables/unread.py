"""The columns that a table has and its case does not use, and which of them may be inputs."""

import re
from collections.abc import Set
from dataclasses import dataclass, field

from notchfad_report.case.reading.units import is_share_of_the_wall, is_unit, is_unit_of
from notchfad_report.case.tables.cells import CHAINAGE, is_amount, is_blank
from notchfad_report.case.tables.grids import Cell, as_text
from notchfad_report.case.tables.headings import Title, misspelling_of, readings, simplified
from notchfad_report.case.tables.request import Request
from notchfad_report.case.tables.vocabulary import IDENTIFIER, SIDES

_OF_A_SPECIMEN = {
    "thickness": r"\b(wall|pared|thick|thk|espesor|wt\b|esp\b)",
    "width": r"\b(width|anch)",
    "span": r"\b(span|luz|vano)",
    "depth": r"\b(depth|prof|crack|fisura)",
    "root_radius": r"\b(radi[uo]|root|rho|notch|entalla)",
    "temperature": r"\b(temp|t\b)",
}
_OF_A_LOAD = (
    r"\b(stress|tension|residual|secondary|secundari|thermal|pres+[ui][ro]|load|carga"
    r"|hoop|sigma|sif\b|k(\d|i|j|s|r|eq|max|mat|\b))"
)
_OF_A_SPECTRUM = r"\b(cycle|ciclo|count|recuento|cuenta|occur|ocurr|rang|ampli|n$)"
_OF_A_COMPONENT = (
    r"\b(wall|pared|thick|thk|espesor|depth|prof|loss|perdida|length|longitud|height|altura|diam"
    r"|radi[uo]|ligament|tough|tenacidad|yield|strength|temp|reserv|moment|for[cz]|fuerza)"
    r"|\b(rema[in]|reading|lectura|peak)"
    r"|\b(wt|od|t(act|min|nom|we)?|e|d|p|esp|dn|nps|maop|mop|mawp|smys|mdmt|min|max)\b"
)
_OF_A_PLACE = (
    r"\b(dist|posi|pos\b|odom|chainage|station|offset|eleva|cota|abscis|locat|ubica|coord"
    r"|clock|hora|orient|azim|lat|lon|north|east|date|fecha|time|(x|y|z|pk|kp|erf|rpr)\b)"
)
_ALONG_A_LINE = r"\b(dist|posi|pos\b|odom|chainage|station|abscis|locat|ubica|pk\b|kp\b)"
_ALWAYS_ALONG = r"\b(dist|odom|chainage|abscis|pk\b|kp\b)"
_LARGEST_SAMPLE = 1000
_UNITS_OF_LOADS = ("MPa", "MPa√m", "N", "N·mm")


@dataclass
class Unread:
    """It sees each of the column's cells in turn."""

    title: Title
    has_numbers: bool = False
    has_text: bool = False
    sample: list[Cell] = field(default_factory=list)
    """Its cells at even intervals, from the first."""
    latest: Cell = ""
    texts: set[str] = field(default_factory=set)
    """Its different cells that are not numbers."""
    _seen: int = 0
    _stride: int = 1
    _has_decimals: bool = False
    _own_unit: str = ""
    _has_sides: bool = False
    _counts_rows: bool = True
    _last: Cell | None = None

    def see(self, cell: Cell) -> None:
        if is_blank(cell):
            return
        self._keep(cell)
        if isinstance(cell, str) and cell[0].isalpha():
            self.texts.add(cell)
        if not self.title.text and self._counts_rows:
            self._count(cell)
        if not self._has_decimals and is_amount(cell):
            figures, _, unit = as_text(cell).partition(" ")
            self.has_numbers, self._own_unit = True, self._own_unit or unit
            self._has_decimals = "." in figures or "," in figures
        elif isinstance(cell, str):
            self.has_text = True
            self._has_sides |= 1 < len(cell) < 10 and simplified(cell) in SIDES

    def _keep(self, cell: Cell) -> None:
        if self._seen % self._stride == 0:
            self.sample.append(cell)
            if len(self.sample) > _LARGEST_SAMPLE:
                self.sample, self._stride = self.sample[::2], 2 * self._stride
        self.latest, self._seen = cell, self._seen + 1

    def _count(self, cell: Cell) -> None:
        value = float(cell) if isinstance(cell, float) or cell.isdecimal() else None
        expected = (0, 1) if self._last is None else (float(self._last) + 1,)
        self._counts_rows, self._last = value in expected, value

    @property
    def is_there(self) -> bool:
        return bool(self.title.text) or self.has_numbers or self.has_text

    def may_be_an_input(self, request: Request, read: Set[str]) -> bool:
        role, absent = request.use.role, request.spec.columns.keys() - read
        if self._has_sides and "side" in absent:
            return True
        if not self.has_numbers or role == "curve":
            return False
        if not self.title.text:
            return not self._counts_rows
        name, unit = simplified(readings(self.title.text)[0][0]), self.title.unit or self._own_unit
        if role == "specimens":
            named = any(re.search(_OF_A_SPECIMEN[c], name) for c in absent & _OF_A_SPECIMEN.keys())
            return named or ("temperature" in absent and is_unit_of(unit, "°C"))
        if role == "history" and re.search(_OF_A_SPECTRUM, name):
            return True
        if re.search(_OF_A_LOAD, name) or any(is_unit_of(unit, u) for u in _UNITS_OF_LOADS):
            return True
        return role == "inspection" and self._may_describe_the_component(name, unit, absent)

    def _may_be_distances(self, name: str, unit: str) -> bool:
        if any(isinstance(cell, str) and CHAINAGE.match(cell) for cell in self.sample):
            return True
        # With no unit, a "position" or a "location" in whole numbers is more often a label.
        is_bare = not is_unit(unit or "?") and (
            self._has_decimals or re.search(_ALWAYS_ALONG, name)
        )
        return bool(re.search(_ALONG_A_LINE, name) and (is_unit_of(unit, "mm") or is_bare))

    def _may_describe_the_component(self, name: str, unit: str, absent: Set[str]) -> bool:
        if "position" in absent and self._may_be_distances(name, unit):
            return True
        if "count" in absent and re.search(r"\b(crack|flaw|fisura|grieta)s\b", name):
            return True
        if re.search(_OF_A_SPECIMEN["width"], name) or name == "w":
            return "width" in absent
        if re.search(_OF_A_COMPONENT, name) or misspelling_of(self.title.text, absent):
            return True
        # With no unit, whole numbers are taken for counts and labels, and others for readings.
        is_a_size = is_unit_of(unit, "mm") and unit not in ("m", "ft")
        is_a_size |= self._has_decimals and not (
            is_unit(unit or "?") or re.fullmatch(IDENTIFIER, name)
        )
        is_a_size |= bool(re.fullmatch(r"\d+ ?°", self.title.text))
        is_unknown = is_a_size and not re.search(_OF_A_PLACE, name)
        return is_unknown or is_share_of_the_wall(unit) or is_unit_of(unit, "°C")
