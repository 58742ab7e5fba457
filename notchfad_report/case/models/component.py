"""The `component`, `defect` and `loading` sections, which gather every geometry's fields."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field, WithJsonSchema, create_model

from notchfad_report.case.models.common import Case, Sourced
from notchfad_report.case.models.material import Material
from notchfad_report.case.models.wall_shares import OfTheWall
from notchfad_report.case.reading.field_types import Label, Measure, Of, Section
from notchfad_report.case.tables.field import Rows
from notchfad_report.case.tables.request import Use
from notchfad_report.case.tables.table import Table
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice
from notchfad_report.mechanics.numerics.user_tables import TableSpec
from notchfad_report.mechanics.safeguards import allowances
from notchfad_report.mechanics.stresses.weight_functions import THROUGH_THE_WALL


class _Component(Sourced):
    geometry: str
    corrosion_allowance: Annotated[Measure, Of(allowances.Corrosion)] | None = None


class Tolerance(Section):
    """Each is taken on its unsafe side."""

    depth: Annotated[Measure, OfTheWall(allowances.DepthTolerance)] | None = None
    length: Annotated[Measure, Of(allowances.LengthTolerance)] | None = None
    height: Annotated[Measure, Of(allowances.HeightTolerance)] | None = None
    ligament: Annotated[Measure, Of(allowances.LigamentTolerance)] | None = None
    angle: Annotated[Measure, Of(allowances.AngleTolerance)] | None = None
    root_radius: Annotated[Measure, Of(allowances.RadiusTolerance)] | None = None


_Profile = Annotated[Table, Rows(THROUGH_THE_WALL)]


class _Defect(Sourced):
    root_radius: Annotated[Measure, Of(quantity.RootRadius)] | None = None
    tolerance: Tolerance | None = None


class Secondary(Sourced):
    membrane_stress: Annotated[Measure, Of(quantity.SecondaryMembrane)] | None = None
    bending_stress: Annotated[Measure, Of(quantity.SecondaryBending)] | None = None
    stress_profile: _Profile | None = None


class _Loading(Sourced):
    secondary: Secondary | None = None
    stress_profile: _Profile | None = None
    temperature: Annotated[Measure, Of(quantity.Temperature)] | None = None


# A report numbers its inputs in this order, which a new geometry must not disturb.
_ORDER = {
    "component": "width diameter thickness stress_intensity reference_stress "
    "secondary_stress_intensity table ligament front_length outer_diameter inner_diameter "
    "mean_radius span restraint",
    "defect": "length depth side height ligament angle",
    "loading": "membrane_stress force pressure moment bending_stress",
}


def _field_type(path: str, holds: object) -> Any:
    if isinstance(holds, Choice):
        if counts := [int(option) for option in holds.options if option.isdigit()]:
            return Annotated[
                Literal[holds.options], WithJsonSchema({"enum": [*counts, *holds.options]})
            ]
        return Literal[holds.options]
    if isinstance(holds, TableSpec):
        use = Use(holds, "loads")
        return Annotated[Table, Rows(holds, lambda case, path: use)]
    return Annotated[Measure, (OfTheWall if path == "defect.depth" else Of)(holds)]


def _with_geometry_fields(section: str, base: type[Section], **fields: Any) -> Any:
    """A section that also has every geometry's fields; the rules say which ones a case needs."""
    own = {
        field.name: (_field_type(field.path, field.quantity) | None, None)
        for geometry in all_geometries().values()
        for field in geometry.fields
        if field.path == f"{section}.{field.name}"
    }
    fields |= {name: own[name] for name in (*_ORDER[section].split(), *own)}
    return create_model(section.capitalize(), __base__=base, **fields)


if TYPE_CHECKING:
    Component = _Component
    Specimen = _Component
    Defect = _Defect
    Loading = _Loading
else:
    _geometry = (Literal[tuple(all_geometries())], ...)
    Component = _with_geometry_fields("component", _Component, geometry=_geometry)
    Specimen = create_model("Specimen", __base__=Component, geometry=(_geometry[0] | None, None))
    Defect = _with_geometry_fields("defect", _Defect)
    Loading = _with_geometry_fields("loading", _Loading)


class LoadCase(Loading):
    name: Label
    required_reserve_factor: Annotated[Measure, Of(quantity.RequiredReserve)] | None = None


class ComponentCase(Case):
    material: Material
    component: Component
    defect: Defect
    loading: Loading = Field(default_factory=Loading)
