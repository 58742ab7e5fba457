"""The case, as Pydantic models. Rules that span several fields are in `rules`."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field, PrivateAttr, create_model

from notchfad_report.case.fields import (
    Date,
    FormatVersion,
    Label,
    Measure,
    Name,
    Of,
    Prose,
    SafeName,
    Section,
)
from notchfad_report.case.origin import Origin
from notchfad_report.mechanics import constraint
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.limit_loads import StressState
from notchfad_report.record.assessment import TierId

Family = Literal[
    "ferritic_steel",
    "austenitic_steel",
    "aluminium",
    "other_metal",
    "pmma",
    "polymer",
    "composite",
    "rock",
    "printed_polymer",
    "other",
]


class Sourced(Section):
    source: Prose | None = Field(
        default=None, description="A certificate, drawing or inspection report"
    )


class Document(Sourced):
    number: Label | None = None
    revision: Label | None = None
    date: Date | None = None
    client: Name | None = None
    prepared_by: Name | None = None
    checked_by: Name | None = None
    approved_by: Name | None = None
    logo: str | None = Field(default=None, description="A PNG or JPEG file")
    fonts: tuple[str, ...] = Field(
        default=(), description="Font files for characters that are not bundled"
    )


class Toughness(Sourced):
    mean: Annotated[Measure, Of(quantity.MeanToughness)] | None = None
    std: Annotated[Measure, Of(quantity.ToughnessDeviation)] | None = None
    values: tuple[Annotated[Measure, Of(quantity.TestResult)], ...] | None = None
    characteristic: Annotated[Measure, Of(quantity.Toughness)] | None = None


class Material(Sourced):
    name: Name | None = None
    family: Family
    yield_strength: Annotated[Measure, Of(quantity.YieldStrength)]
    tensile_strength: Annotated[Measure, Of(quantity.TensileStrength)] | None = None
    elastic_modulus: Annotated[Measure, Of(quantity.ElasticModulus)] | None = None
    yielding: Literal["continuous", "discontinuous"] | None = None
    toughness: Toughness
    critical_distance: Annotated[Measure, Of(quantity.CriticalDistance)] | None = None
    inherent_strength: Annotated[Measure, Of(quantity.InherentStrength)] | None = None


class _Component(Sourced):
    geometry: str


class _Defect(Sourced):
    root_radius: Annotated[Measure, Of(quantity.RootRadius)]


class _Loading(Sourced):
    temperature: Annotated[Measure, Of(quantity.Temperature)] | None = None


def _with_geometry_fields(section: str, base: type[Section], **fields: Any) -> Any:
    """A section that also has every geometry's fields; the rules say which ones a case needs."""
    for geometry in all_geometries().values():
        for field in geometry.fields:
            if field.path == f"{section}.{field.name}":
                measure: Any = Annotated[Measure, Of(field.quantity)]
                fields[field.name] = (measure | None, None)
    return create_model(section.capitalize(), __base__=base, **fields)


if TYPE_CHECKING:
    Component = _Component
    Defect = _Defect
    Loading = _Loading
else:
    _geometry = (Literal[tuple(all_geometries())], ...)
    Component = _with_geometry_fields("component", _Component, geometry=_geometry)
    Defect = _with_geometry_fields("defect", _Defect)
    Loading = _with_geometry_fields("loading", _Loading)


class Constraint(Sourced):
    model: Literal["alpha_m"]
    alpha: Annotated[Measure, Of(constraint.Alpha)]
    m: Annotated[Measure, Of(constraint.Exponent)]
    beta: Annotated[Measure, Of(constraint.Beta)]


class Assessment(Sourced):
    failure_line: Literal["option0"] = "option0"
    stress_state: StressState | None = None
    constraint: Constraint | None = None
    required_reserve_factor: Annotated[Measure, Of(quantity.RequiredReserve)] | None = None
    governing_tier: TierId | None = None
    allow_extrapolation: bool = False


class Case(Section):
    """A notched component to assess. Obtain one from `load_case`."""

    format: FormatVersion = 1
    kind: Literal["assessment"] = "assessment"
    id: SafeName
    title: Name | None = None
    document: Document = Field(default_factory=Document)
    material: Material
    component: Component
    defect: Defect
    loading: Loading = Field(default_factory=Loading)
    assessment: Assessment = Field(default_factory=Assessment)

    _origin: Origin = PrivateAttr()


def origin_of(case: Case) -> Origin:
    return case._origin


SECTIONS = ("document", "material", "component", "defect", "loading", "assessment")
