"""Each geometry's ranges and equations, found by running it with each of its loads and choices."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from notchfad_report.analysis.kinds import analyse
from notchfad_report.case.loader import load_case
from notchfad_report.case.reading.file_stores import Held
from notchfad_report.case.reading.yaml_reader import parse
from notchfad_report.console.starter import starter_case
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import operand_names
from notchfad_report.equations.notation import plain
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.errors import CaseError
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Geometry
from notchfad_report.record.kinds import Record

_SMALL_LOADS = {"MPa": "5 MPa", "N": "1 kN", "N·mm": "10 N*m"}


class Ranges(NamedTuple):
    limits: dict[str, dict[str, None]]
    """By the id of each equation that has any."""
    quantities: dict[str, tuple[str, str]]
    """By each symbol in the limits, the key of its meaning and any formula for it."""
    equations: set[str]


@cache
def ranges_of(name: str) -> Ranges:
    found = Ranges({}, {}, set())
    for record in _records(all_geometries()[name]):
        found.equations.update(record.fingerprints)
        for check in (check for check in record.checks if check.code == OUT_OF_RANGE):
            symbols = {key: check.symbols[key] for key in operand_names(check.condition)}
            found.limits.setdefault(str(check.equation), {})[plain(check.condition, symbols)] = None
            found.quantities.update({s: _meaning(s, record) for s in symbols.values()})
    return found


def _meaning(symbol: str, record: Record) -> tuple[str, str]:
    for step in (step for step in record.steps if step.symbol == symbol):
        symbols = {name: operand.symbol for name, operand in step.operands.items()}
        return step.quantity, plain(step.formula, symbols) if step.formula else ""
    return next(str(entry.quantity) for entry in record.inputs if entry.symbol == symbol), ""


def _records(geometry: Geometry) -> Iterator[Record]:
    for changes in _variants(geometry):
        case = parse(starter_case("assessment", geometry.name, "en"), "case.yaml").data
        for path, value in (changes | {"assessment.margins": "none"}).items():
            *sections, key = path.split(".")
            node: Any = case
            for section in sections:
                node = node.setdefault(section, {})
            node[key] = value
        try:
            yield analyse(load_case("case.json", Held({"case.json": json.dumps(case).encode()})))
        except CaseError:
            continue  # That load is an alternative to one that the starter has.


def _variants(geometry: Geometry) -> Iterator[dict[str, str]]:
    yield {}
    yield from ({"assessment.stress_state": state} for state in ("plane_stress", "plane_strain"))
    loads = {
        field.path: _SMALL_LOADS[symbol_of(field.quantity).unit]
        for field in geometry.fields
        if field.path.startswith("loading.") and not field.example
    }
    yield from ({path: value} for path, value in loads.items())
    for field in geometry.fields:
        if isinstance(field.quantity, Choice):
            yield from ({field.path: option} for option in field.quantity.options)
