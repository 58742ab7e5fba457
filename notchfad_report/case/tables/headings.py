"""Which column is which: headings in English or Spanish, with or without their units."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import NamedTuple

from notchfad_report.case.reading.units import convert, is_unit

# Besides each column's own name.
_WORDS = {
    "force": "load, failure load, max load, maximum load, fuerza, carga, carga de rotura, "
    "carga maxima, pmax, p max",
    "width": "anchura, ancho",
    "thickness": "espesor",
    "span": "luz, vano, distancia entre apoyos",
    "depth": "crack depth, notch depth, profundidad, profundidad de entalla, a0",
    "length": "longitud",
    "height": "altura",
    "ligament": "ligamento",
    "angle": "angulo",
    "root_radius": "radius, notch radius, rho, radio, radio de entalla, radio de fondo",
    "temperature": "temp, test temperature, temperatura, temperatura de ensayo",
    "toughness": "fracture toughness, tenacidad, tenacidad a fractura, tenacidad aparente, "
    "k, kjc, kic, kmat",
    "j": "jc, j integral, integral j",
    "group": "grupo, material",
    "defect": "id, name, flaw, indication, defect id, defecto, indicacion, nombre, referencia",
    "side": "surface, lado, cara",
    "exclude": "excluded, excluir, excluida, exclusion, descartar, descartada",
    "specimen": "probeta, id, sample, muestra",
    "yield_strength": "limite elastico",
    "tensile_strength": "tension de rotura, resistencia a traccion",
    "elastic_modulus": "modulo de elasticidad, modulo elastico",
    "membrane_stress": "tension de membrana",
    "bending_stress": "tension de flexion",
    "pressure": "presion",
    "moment": "momento",
    "stress": "engineering stress, tensile stress, tension, tension ingenieril",
    "strain": "engineering strain, tensile strain, deformacion, deformacion ingenieril",
    "extension": "alargamiento",
    "true_stress": "tension verdadera",
    "true_strain": "deformacion verdadera",
    "distance": "distancia",
    "lr": "l r",
    "elastic_j": "je, j e, j elastic, j elastica",
    "total_j": "j, j total",
    "stress_intensity": "k, ki, k i, factor de intensidad de tensiones",
    "reference_stress": "tension de referencia",
}
# Letters mean different things in each case: B is a thickness and b a ligament.
_LETTERS = {
    "force": "P",
    "width": "W",
    "thickness": "B",
    "span": "S",
    "depth": "a",
    "root_radius": "ρ",
    "temperature": "T",
    "elastic_modulus": "E",
}
_WORDS_OF_INPUTS = re.compile(
    r"\b(wall|pared|thick|espesor|depth|profundidad|length|longitud|height|altura|diamet|radi[uo]"
    r"|ligament|stress|tension|residual|pres+[ui][ro]|load|carga|tough|tenacidad|yield|strength"
    r"|temp|reserv)"
)
_UNITS_OF_INPUTS = ("MPa", "MPa√m", "N", "N·mm", "°C")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_BRACKETED = re.compile(r"(.*?\S)\s*[(\[](.*)[)\]]\W*")
_SEPARATORS = re.compile(r"[\s_,/]+")


class Heading(NamedTuple):
    position: int
    text: str
    unit: str


def simplified(text: str) -> str:
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", "".join(letters).casefold()))


def bare_unit(text: str) -> str:
    return text[1:-1].strip() if text[:1] in "([" and text[-1:] in ")]" else text


def readings(heading: str) -> list[tuple[str, str]]:
    """The ways to part a heading into a name and a unit, the most literal first."""
    heading = heading[:200].translate(_WIDE_BRACKETS).strip().lstrip("#").strip()
    if bracketed := _BRACKETED.fullmatch(heading):
        return [(bracketed[1], bracketed[2].strip())]
    parts = (
        (heading[: gap.start()], heading[gap.end() :]) for gap in _SEPARATORS.finditer(heading)
    )
    return [*((name, unit) for name, unit in parts if unit and is_unit(unit)), (heading, "")]


def _names(column: str) -> set[str]:
    return {simplified(column), *filter(None, _WORDS.get(column, "").split(", "))}


def _unit_if_named(heading: str, column: str, mapped: str | None) -> str | None:
    """The heading's unit, which may be empty, or None if it is not this column's heading."""
    own = readings(heading)
    if mapped is None:
        names = _names(column)
        return next(
            (u for n, u in own if simplified(n) in names or n == _LETTERS.get(column)), None
        )
    if simplified(mapped) == simplified(heading):
        return own[0][1]
    for name, unit in own:
        for mapped_name, mapped_unit in readings(mapped):
            if simplified(name) == simplified(mapped_name) and not (unit and mapped_unit):
                return unit or mapped_unit
    return None


def match(
    cells: Iterable[object], columns: Iterable[str], mapping: Mapping[str, str]
) -> dict[str, list[Heading]]:
    """Each column's headings in a row. A mapped heading keeps no meaning but its literal one."""
    found: dict[str, list[Heading]] = {}
    mapped_first = sorted(columns, key=lambda column: column not in mapping)
    for index, cell in enumerate(cells):
        claimed = False
        for column in mapped_first if isinstance(cell, str) and cell else ():
            if (
                claimed
                and column not in mapping
                and simplified(readings(str(cell))[0][0]) != simplified(column)
            ):
                continue
            unit = _unit_if_named(str(cell), column, mapping.get(column))
            if unit is not None:
                found.setdefault(column, []).append(Heading(index, str(cell), unit))
                claimed = True
    return found


def misspelling_of(heading: str, columns: Iterable[str]) -> str | None:
    name = simplified(readings(heading)[0][0])
    close = (c for c in columns if difflib.get_close_matches(name, _names(c), cutoff=0.82))
    return next(close, None) if len(name) > 3 else None


def may_be_an_input(heading: str, columns: Iterable[str]) -> bool:
    """By its words, or by a unit that a place or a remark would not have."""
    name, unit = readings(heading)[0]
    if _WORDS_OF_INPUTS.search(simplified(name)) or misspelling_of(heading, columns):
        return True
    for of_a_load in _UNITS_OF_INPUTS:
        with suppress(ValueError):
            convert(1, unit, of_a_load)
            return True
    return False
