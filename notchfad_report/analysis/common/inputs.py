"""A case's fields by path, as operands that remember their origin."""

from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import BaseModel

from notchfad_report.case.models.field_types import Measure
from notchfad_report.case.reading.yaml_reader import join
from notchfad_report.case.tables.reader import Table
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.equations.trace import Traced
from notchfad_report.equations.watch import IMPOSSIBLE
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Geometry, Given
from notchfad_report.mechanics.glossary import RequiredReserve
from notchfad_report.mechanics.numerics.user_tables import Column

REQUIRED = "assessment.required_reserve_factor"


def fields_of(node: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Every field that has a value, sections and lists included."""
    if node is not None:
        yield path, node
    if isinstance(node, BaseModel):
        for key, value in node:
            yield from fields_of(value, join(path, key))
    elif isinstance(node, tuple):
        for index, item in enumerate(node):
            yield from fields_of(item, join(path, index))


def with_defaults(case: BaseModel) -> dict[str, Any]:
    """The case's fields, and those whose defaults depend on the geometry."""
    fields = dict(fields_of(case))
    fields.setdefault(REQUIRED, Measure(1.0, symbol_of(RequiredReserve), "1", REQUIRED))
    if geometry := all_geometries().get(fields.get("component.geometry", "")):
        if "plane_strain" in geometry.stress_states:
            fields.setdefault("assessment.stress_state", geometry.stress_states[0])
        for field in geometry.fields:
            if isinstance(field.quantity, Choice) and field.quantity.default:
                fields.setdefault(field.path, field.quantity.default)
    return fields


def _as_operand(value: Any) -> Any:
    if isinstance(value, Measure):
        return Traced(value.value, value.symbol, value.path)
    if isinstance(value, Table):
        return {
            name: Column.of(values, symbol_of(value.spec.columns[name]), value.path)
            for name, values in value.numbers.items()
        }
    return tuple(map(_as_operand, value)) if isinstance(value, tuple) else value


class Inputs:
    """`inputs["defect.depth"]` is an operand, a choice, a table's columns, or None if absent."""

    def __init__(self, operands: Mapping[str, Any]) -> None:
        self._operands = operands

    @classmethod
    def of(cls, case: BaseModel) -> "Inputs":
        return cls({path: _as_operand(value) for path, value in with_defaults(case).items()})

    def __getitem__(self, path: str) -> Any:
        return self._operands.get(path)

    def __contains__(self, path: str) -> bool:
        return self._operands.get(path) is not None

    def under(self, *sections: str) -> list[str]:
        """The paths of some sections and of all that is in them."""
        return [path for path in self._operands if path.startswith(sections) and path in self]

    def operands(self) -> dict[str, Traced]:
        return {path: value for path, value in self._operands.items() if isinstance(value, Traced)}

    def replacing(self, changes: Mapping[str, Any]) -> "Inputs":
        """The same case with some values changed: to other operands, or to arrays for a search."""
        return Inputs({**self._operands, **changes})

    def check_that_the_defect_fits(self) -> None:
        """For values that no rule has seen: a search's, or a recategorised flaw's."""
        given = self.given
        for limit in self.geometry.must_hold.values():
            operands = {name: given.get(name) for name in limit.symbols}
            if all(operand is not None for operand in operands.values()):
                limit.check(operands, code=IMPOSSIBLE, level="note")

    @property
    def geometry(self) -> Geometry:
        return all_geometries()[self["component.geometry"]]

    @property
    def given(self) -> Given:
        return Given({field.name: self[field.path] for field in self.geometry.fields})
