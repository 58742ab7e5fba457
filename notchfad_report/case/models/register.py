"""A defect register: one assessment, repeated for each row of an inspection list."""

from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import Field, PlainValidator, WithJsonSchema

from notchfad_report.case.models.assessment import Assessment
from notchfad_report.case.models.common import Case
from notchfad_report.case.models.component import Component, Defect, LoadCase, Loading
from notchfad_report.case.models.growth import Growth
from notchfad_report.case.models.material import Material
from notchfad_report.case.models.wall_shares import wall_of
from notchfad_report.case.models.weld import Inspection, Weld
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.tables.field import Rows
from notchfad_report.case.tables.request import Use
from notchfad_report.case.tables.table import Table
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Geometry
from notchfad_report.mechanics.geometries.shared.geometry import Field as GeometryField
from notchfad_report.mechanics.geometries.shared.interaction import Position
from notchfad_report.mechanics.glossary import RootRadius, Temperature
from notchfad_report.mechanics.numerics.user_tables import TableSpec
from notchfad_report.messages import msg

REPORTS = ("all", "not_acceptable", "conditional", "none")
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


def _inspection_list(geometries: Iterable[Geometry]) -> TableSpec:
    columns = {
        name: str if isinstance(field.quantity, Choice) else field.quantity
        for geometry in geometries
        for name, field in fields_by_column(geometry).items()
    }
    needs = tuple(sorted(columns, key=lambda name: name not in ("depth", "length")))
    others: dict[str, object] = {"position": Position} if "length" in columns else {}
    return TableSpec(
        {"defect": str, **columns, **others, "remarks": str},
        (needs,),
        fewest_rows=1,
        allows_blanks=True,
    )


def _use_of_the_list(case: PartialCase, path: str) -> Use:
    spec = _inspection_list([case.geometry] if case.geometry else all_geometries().values())
    # In an inspection list, a bare "width" is more often the defect's than the component's.
    doubtful = {("width", False)} if case.has("component.width") else set()
    return Use(
        spec,
        "inspection",
        not_by_name=doubtful,
        wall=wall_of(case),
        foreign_words=_foreign_words(case),
    )


def _foreign_words(case: PartialCase) -> tuple[str, ...]:
    from notchfad_report.case.tables.other_defects import AXIAL, DENT, ROUND, WELD

    name = case.geometry.name if case.geometry else ""
    is_round = "circumferential" in name or name == "pipe_through_wall"
    across = [ROUND] * ("axial" in name) + [AXIAL] * is_round
    has_residual_stress = case.has("weld") or case.has("loading.secondary")
    return (DENT, *across, *[WELD] * (not has_residual_stress))


def _wanted_reports(typed: object) -> str | int:
    if isinstance(typed, str) and typed.isascii() and typed.isdigit() and len(typed) < 7:
        return int(typed)
    if typed not in REPORTS:
        raise ValueError(
            msg(
                "must be {reports}, or how many of the worst defects get one",
                reports=", ".join(REPORTS),
            )
        )
    return str(typed)


_Reports = Annotated[
    str | int,
    PlainValidator(_wanted_reports),
    WithJsonSchema({"anyOf": [{"enum": list(REPORTS)}, {"type": "integer", "minimum": 0}]}),
]


class RegisterCase(Case):
    kind: Literal["register"]
    defects: Annotated[Table, Rows(_inspection_list(all_geometries().values()), _use_of_the_list)]
    reports: _Reports = "all"
    material: Material
    component: Component
    defect: Defect = Field(default_factory=Defect)
    loading: Loading = Field(default_factory=Loading)
    load_cases: tuple[LoadCase, ...] = ()
    weld: Weld | None = None
    inspection: Inspection | None = None
    growth: Growth | None = None
    assessment: Assessment = Field(default_factory=Assessment)
