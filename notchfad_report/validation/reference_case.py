"""Runs one entry of `references.yaml`. A calculation that fails is a miss like any other."""

import json
import math
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from notchfad_report.analysis.kinds import analyse
from notchfad_report.case.loader import load_case
from notchfad_report.case.reading.file_stores import Held
from notchfad_report.equations.definition import Equation, Procedure
from notchfad_report.equations.trace import number
from notchfad_report.record.dossier import Comparison, NamedEquation

Entry = Mapping[str, Any]
_STEP = "steps."


class Outcome(NamedTuple):
    comparisons: list[Comparison]
    run: set[str]


def named(equation: Equation | Procedure) -> NamedEquation:
    return NamedEquation(
        id=equation.id,
        quantity=equation.gives.key,
        reference=equation.citation.source.key,
        reference_equation=equation.citation.equation,
    )


def run_entry(entry: Entry, equations: Mapping[str, Equation | Procedure]) -> Outcome:
    if "equation" in entry:
        return _run_equation(entry, equations[entry["equation"]])
    return _run_case(entry, equations)


def _run_equation(entry: Entry, equation: Equation | Procedure) -> Outcome:
    parameters = equation.parameters.values() if isinstance(equation, Equation) else ()
    symbols, comparisons = [symbol.notation for symbol in parameters], []
    for *operands, expected in entry["values"]:
        try:
            calculated = float(number(equation(*operands)))
        except Exception:
            calculated = math.nan
        given = tuple(zip(symbols or [""] * len(operands), operands, strict=True))
        comparisons.append(_compared(calculated, expected, entry, operands=given))
    return Outcome(comparisons, {equation.id})


def _run_case(entry: Entry, equations: Mapping[str, Equation | Procedure]) -> Outcome:
    try:
        contents = {"case.json": entry["case"], **entry.get("files", {})}
        files = Held({name: json.dumps(data).encode() for name, data in contents.items()})
        record = analyse(load_case("case.json", files)).model_dump()
    except Exception:
        record = {}
    comparisons = []
    for path, expected in entry["results"].items():
        step = named(equations[_step_named(path)[0]]) if path.startswith(_STEP) else None
        comparisons.append(
            _compared(_value_at(record, path), expected, entry, path=path, step=step)
        )
    return Outcome(comparisons, set(record.get("fingerprints", ())))


def _step_named(path: str) -> tuple[str, str]:
    equation, _, mark = path.removeprefix(_STEP).partition("@")
    return equation, mark


def _value_at(node: Any, path: str) -> float:
    try:
        if path.startswith(_STEP):
            steps = {(s["equation"], "".join(s["marks"])): s for s in reversed(node["steps"])}
            return float(steps[_step_named(path)]["value"])
        for key in path.split("."):
            node = node[int(key) if key.isdigit() else key]
        return float(node)
    except (LookupError, TypeError):
        return math.nan


def _compared(calculated: float, expected: str, entry: Entry, **place: Any) -> Comparison:
    half_unit = Decimal(5).scaleb(int(Decimal(expected).as_tuple().exponent) - 1)
    tolerance = entry.get("tolerance", float(half_unit))
    if share := entry.get("relative_tolerance"):
        tolerance = share * abs(float(expected))
    return Comparison(
        **place,
        expected=expected,
        calculated=calculated if math.isfinite(calculated) else None,
        tolerance=tolerance,
        passed=abs(calculated - float(expected)) <= tolerance,
    )
