"""A defect register: one assessment, repeated for each row of an inspection list."""

from typing import Annotated, Literal

from pydantic import Field

from notchfad_report.case.models.assessment import Assessment
from notchfad_report.case.models.common import Case
from notchfad_report.case.models.component import Component, Defect, Loading
from notchfad_report.case.models.material import Material
from notchfad_report.case.tables.field import Rows
from notchfad_report.case.tables.reader import Table
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Geometry
from notchfad_report.mechanics.geometries.shared.geometry import Field as GeometryField
from notchfad_report.mechanics.glossary import RootRadius, Temperature
from notchfad_report.mechanics.numerics.user_tables import TableSpec

_OF_EVERY_GEOMETRY = (
    GeometryField("defect.root_radius", RootRadius),
    GeometryField("loading.temperature", Temperature),
)


def fields_by_column(geometry: Geometry) -> dict[str, GeometryField]:
    return {
        f.name: f
        for f in (*geometry.fields, *_OF_EVERY_GEOMETRY)
        if not isinstance(f.quantity, TableSpec)
    }


_COLUMNS = {
    name: str if isinstance(field.quantity, Choice) else field.quantity
    for geometry in all_geometries().values()
    for name, field in fields_by_column(geometry).items()
}
INSPECTION_LIST = TableSpec(
    {"defect": str, **_COLUMNS}, needs=(tuple(_COLUMNS),), fewest_rows=1, allows_blanks=True
)


class RegisterCase(Case):
    kind: Literal["register"]
    defects: Annotated[Table, Rows(INSPECTION_LIST)]
    material: Material
    component: Component
    defect: Defect = Field(default_factory=Defect)
    loading: Loading = Field(default_factory=Loading)
    assessment: Assessment = Field(default_factory=Assessment)
