"""Which fields a case can use, and which of those to show before they are asked for."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from notchfad_report.case.rules.adjustments import OF_AN_ASSESSMENT
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Geometry
from notchfad_report.workbench.editing.outline import FieldPath, entries_of, value_at
from notchfad_report.workbench.form.fields import Field
from notchfad_report.workbench.form.wording import name_of

_OF_A_GEOMETRY = ("component", "defect", "loading")
_OF_EVERY_GEOMETRY = (
    "geometry",
    "root_radius",
    "temperature",
    "source",
    "name",
    "required_reserve_factor",
)
# Optional in the models, and wanted in most jobs. A section that is not named here shows only
# what it requires; one under _PAPERWORK shows everything.
_USUAL = {
    "": "title reports tests",
    "component": "geometry",
    "defect": "root_radius",
    "loading": "temperature",
    "material": "name tensile_strength elastic_modulus toughness critical_distance source",
    "weld": "flaw",
    "growth": "law cycles period required_life",
    "growth.law": "environment",
    "assessment": "failure_line required_reserve_factor methods",
    "document": "status number revision date company client prepared_by checked_by approved_by",
}
_USUAL_WHILE_EMPTY = {"material.toughness": "mean std count"}
_PAPERWORK = ("asset", "inspection", "text", "select", "calibration")
_OF_TEARING = ("material.j_r", "material.ramberg_osgood")


@dataclass(frozen=True)
class Needs:
    data: dict[str, Any]

    @cached_property
    def geometry(self) -> Geometry | None:
        return all_geometries().get(str(value_at(self.data, ("component", "geometry"))))

    @cached_property
    def _declared(self) -> set[str]:
        paths = [field.path for field in self.geometry.fields] if self.geometry else []
        return {*paths, *(path.rpartition(".")[0] for path in paths)}

    @cached_property
    def _kind(self) -> str:
        return str(self.data.get("kind", "assessment"))

    def can_use(self, path: FieldPath, field: Field) -> bool:
        name = name_of(path)
        section, _, rest = name.partition(".")
        if name.startswith("growth.cycles."):
            return field.key in ("count", "share") or self.can_use(("loading", field.key), field)
        if name.startswith("defect.tolerance."):
            return self.can_use(("defect", field.key), field)
        if name.startswith(OF_AN_ASSESSMENT):
            return self._kind in ("assessment", "register")
        if section in _OF_A_GEOMETRY and rest:
            return name in self._declared or field.key in _OF_EVERY_GEOMETRY
        return name != "material.j_r" or self._kind == "tearing"

    def rank(self, path: FieldPath, field: Field) -> tuple[bool, int]:
        """What is needed comes first, and a geometry's fields in the order that it declares."""
        own = [each.path for each in self.geometry.fields] if self.geometry else []
        order = ["component.geometry", "loading.name", *own, name_of(path)]
        return not self.comes_first(path, field), order.index(name_of(path))

    def comes_first(self, path: FieldPath, field: Field) -> bool:
        """This does not depend on what has been typed, so that no field moves as it is filled."""
        name = name_of(path)
        parent = name.rpartition(".")[0]
        if name.startswith("growth.cycles."):
            return field.is_required or self.comes_first(("loading", field.key), field)
        if self._kind == "tearing" and name in (*_OF_TEARING, "material.critical_distance"):
            return name in _OF_TEARING
        usual = f"{_USUAL.get(parent, '')} {_USUAL_WHILE_EMPTY.get(parent, '')}".split()
        is_declared = name in self._declared and not name.startswith("loading.secondary")
        return field.is_required or is_declared or field.key in usual or parent in _PAPERWORK

    def is_offered(self, path: FieldPath, field: Field) -> bool:
        """Whether an empty field is shown unasked. It is not, where its alternative is given."""
        name, siblings = name_of(path), entries_of(value_at(self.data, path[:-1]))
        parent = name.rpartition(".")[0]
        if parent in _USUAL_WHILE_EMPTY and siblings and "mean" not in siblings:
            return False
        groups = self.geometry.exactly_one + self.geometry.at_most_one if self.geometry else ()
        rivals = {rival.rpartition(".")[2] for group in groups if name in group for rival in group}
        return self.comes_first(path, field) and rivals.isdisjoint(siblings)
