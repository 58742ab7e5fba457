"""A case's fields by key, as operands that remember their origin."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel

from notchfad_report.analysis.common.fields import ASSESSMENT, COMPONENT, REQUIRED, quantity_at
from notchfad_report.analysis.common.keys import Entry, Key, Section, Series
from notchfad_report.case.reading.field_types import Measure
from notchfad_report.case.reading.yaml_reader import join
from notchfad_report.case.tables.table import Table
from notchfad_report.equations.conditions import Inequality
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.equations.trace import Traced, Value
from notchfad_report.equations.watch import IMPOSSIBLE
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Geometry, Given
from notchfad_report.mechanics.glossary import RequiredReserve
from notchfad_report.mechanics.numerics.user_tables import Column

T = TypeVar("T")


def fields_of(node: object, path: str = "") -> Iterator[tuple[str, Any]]:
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
    fields.setdefault(REQUIRED.path, Measure(1.0, symbol_of(RequiredReserve), "1", REQUIRED.path))
    if geometry := all_geometries().get(fields.get(COMPONENT.geometry.path, "")):
        if "plane_strain" in geometry.stress_states:
            fields.setdefault(ASSESSMENT.stress_state.path, geometry.stress_states[0])
        for field in geometry.fields:
            if isinstance(field.quantity, Choice) and field.quantity.default:
                fields.setdefault(field.path, field.quantity.default)
    return fields


def _as_operand(value: object) -> object:
    if isinstance(value, Measure):
        return Traced(value.value, value.symbol, value.path)
    if isinstance(value, Table):
        return {
            name: Column.of(values, symbol_of(value.spec.columns[name]), value.path)
            for name, values in value.numbers.items()
        }
    return tuple(map(_as_operand, value)) if isinstance(value, tuple) else value


class Inputs:
    """`inputs[DEFECT.depth]` is for a field that is needed, and `get` for any other."""

    def __init__(self, operands: Mapping[str, Any]) -> None:
        self._operands = operands

    @classmethod
    def of(cls, case: BaseModel) -> "Inputs":
        return cls({path: _as_operand(value) for path, value in with_defaults(case).items()})

    def __getitem__(self, key: Key[T]) -> T:
        if (value := self.get(key)) is None:
            raise KeyError(f"the case has no {key.path}, and no rule asked for it")
        return value

    def get(self, key: Key[T]) -> T | None:
        value: T | None = self._operands.get(key.path)
        return value

    def __contains__(self, key: Section) -> bool:
        return self.get(key) is not None

    def entries(self, series: Series[Entry]) -> list[Entry]:
        return [series.entry(index) for index in range(len(self.get(series) or ()))]

    def operands(self) -> dict[Key[Value], Traced]:
        traced = {p: value for p, value in self._operands.items() if isinstance(value, Traced)}
        return {quantity_at(path): value for path, value in traced.items()}

    def replacing(self, changes: Mapping[Key[Any], object]) -> "Inputs":
        return Inputs({**self._operands, **{key.path: value for key, value in changes.items()}})

    def without(self, *sections: Section) -> "Inputs":
        return self.replacing({key: None for s in sections for key in s.with_those_under_it()})

    def check_that_the_defect_fits(self) -> None:
        """For values that no rule has seen: a search's, or a recategorised flaw's."""
        for _, limit, operands in self.limits_of_fit():
            limit.check(operands, code=IMPOSSIBLE, level="note")

    def limits_of_fit(self) -> Iterator[tuple[str, Inequality, dict[str, Any]]]:
        """The geometry's, with the field to blame and the operands, where the case has them."""
        given = self.given
        for path, limit in self.geometry.must_hold.items():
            operands = {name: given.by_name(name) for name in limit.symbols}
            if all(operand is not None for operand in operands.values()):
                yield path, limit, operands

    @property
    def geometry(self) -> Geometry:
        return all_geometries()[self[COMPONENT.geometry]]

    @property
    def section_size(self) -> Value | None:
        """The thickness that constrains the defect, which in a bar is its diameter."""
        thickness = self.get(COMPONENT.thickness)
        return self.get(COMPONENT.diameter) if thickness is None else thickness

    @property
    def given(self) -> Given:
        return Given({field.name: self._operands.get(field.path) for field in self.geometry.fields})
