"""The sliders, each of which scales some typed values and keeps their units."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any, Literal

from notchfad_report.case.reading.numerals import split_number
from notchfad_report.workbench.editing.edits import Edit
from notchfad_report.workbench.editing.outline import FieldPath, entries_of, value_at

Slider = Literal["load", "size", "radius"]

_LOADS = ("force", "moment", "pressure", "membrane_stress", "bending_stress")
_OWN_SOLUTION = ("stress_intensity", "reference_stress")


def scaled_by(data: dict[str, Any]) -> dict[Slider, list[FieldPath]]:
    """The fields that each slider moves, for those that the case can have."""
    if data.get("kind", "assessment") not in ("assessment", "tearing"):
        return {}
    # A solution of the user's own does not follow the size, unless it is a table.
    is_fixed = value_at(data, ("component", "stress_intensity"))
    sizes = () if is_fixed else ("depth", "height", "length", "angle")
    wanted: dict[Slider, list[FieldPath]] = {
        "load": _loads(data),
        "size": [("defect", size) for size in sizes],
        "radius": [("defect", "root_radius")],
    }
    found = {
        name: [p for p in paths if _amount(value_at(data, p))] for name, paths in wanted.items()
    }
    return {name: paths for name, paths in found.items() if paths}


def scaling(data: dict[str, Any], slider: Slider, factor: float) -> Iterator[Edit]:
    for path in scaled_by(data).get(slider, ()) if factor != 1 else ():
        typed = value_at(data, path)
        if amount := _amount(typed):
            yield Edit(path=path, value=f"{_spelt(amount[0] * factor, typed)} {amount[1]}".strip())


def _loads(data: dict[str, Any]) -> list[FieldPath]:
    """All the primary loads, or none where some are in another file."""
    cases = entries_of(data.get("load_cases"))
    places: list[FieldPath] = [("loading",), *(("load_cases", index) for index in cases)]
    in_tables = [*((*place, "stress_profile") for place in places), ("component", "table")]
    if any(value_at(data, path) for path in in_tables):
        return []
    own: list[FieldPath] = [("component", name) for name in _OWN_SOLUTION]
    return [*((*place, name) for place in places for name in _LOADS), *own]


def _amount(typed: Any) -> tuple[float, str] | None:
    """None unless it is a number other than zero."""
    if not isinstance(typed, str):
        return None
    try:
        amount = split_number(typed, getattr(typed, "among_decimal_commas", False))
    except ValueError:
        return None
    return amount if amount[0] else None


def _spelt(value: float, like: Any) -> str:
    """To three digits, which can never be taken for thousands."""
    number = f"{Decimal(f'{value:.3g}'):f}"
    return number.replace(".", ",") if like.among_decimal_commas else number
