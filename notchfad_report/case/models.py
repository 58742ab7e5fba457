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
from notchfad_report.case.tables.field import Rows
from notchfad_report.case.tables.reader import Table
from notchfad_report.mechanics import (
    charpy,
    constraint,
    failure_lines,
    master_curve,
    material_lines,
    notch,
    notch_models,
    tearing,
)
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.pipe_through_wall import Angle
from notchfad_report.mechanics.geometry import Choice
from notchfad_report.mechanics.limit_loads import StressState
from notchfad_report.mechanics.tables import TableSpec
from notchfad_report.record.assessment import TierId
from notchfad_report.record.tearing import MethodId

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


class MasterCurve(Section):
    t0: Annotated[Measure, Of(master_curve.ReferenceTemperature)]


class Charpy(Section):
    energy: Annotated[Measure, Of(charpy.Energy)] | None = None
    t27j: Annotated[Measure, Of(charpy.T27)] | None = None
    t40j: Annotated[Measure, Of(charpy.T40)] | None = None


class Toughness(Sourced):
    mean: Annotated[Measure, Of(quantity.MeanToughness)] | None = None
    std: Annotated[Measure, Of(quantity.ToughnessDeviation)] | None = None
    values: tuple[Annotated[Measure, Of(quantity.TestResult)], ...] | None = None
    characteristic: Annotated[Measure, Of(quantity.Toughness)] | None = None
    rule: Literal["normal", "minimum_of_three"] | None = None
    master_curve: MasterCurve | None = None
    charpy: Charpy | None = None


class DistanceCurve(Section):
    """L = c0 + c1·T + c2·T², with T in °C."""

    c0: Annotated[Measure, Of(notch.Constant)]
    c1: Annotated[Measure, Of(notch.Slope)]
    c2: Annotated[Measure, Of(notch.Curvature)] | None = None
    valid_from: Annotated[Measure, Of(notch.Coldest)]
    valid_to: Annotated[Measure, Of(notch.Warmest)]


class RambergOsgood(Section):
    alpha: Annotated[Measure, Of(material_lines.RambergAlpha)]
    n: Annotated[Measure, Of(material_lines.RambergExponent)]


class ResistanceCurve(Section):
    """J = coefficient·(Δa in mm)^exponent."""

    initiation: Annotated[Measure, Of(tearing.Initiation)] | None = None
    coefficient: Annotated[Measure, Of(tearing.Coefficient)]
    exponent: Annotated[Measure, Of(tearing.Exponent)]
    valid_to: Annotated[Measure, Of(tearing.ValidTo)]
    blunting_slope: Annotated[Measure, Of(tearing.BluntingSlope)] | None = None
    blunting_offset: Annotated[Measure, Of(tearing.BluntingOffset)] | None = None


class Material(Sourced):
    name: Name | None = None
    family: Family
    yield_strength: Annotated[Measure, Of(quantity.YieldStrength)]
    tensile_strength: Annotated[Measure, Of(quantity.TensileStrength)] | None = None
    elastic_modulus: Annotated[Measure, Of(quantity.ElasticModulus)] | None = None
    yielding: Literal["continuous", "discontinuous"] | None = None
    luders_strain: Annotated[Measure, Of(failure_lines.LudersStrain)] | None = None
    ramberg_osgood: RambergOsgood | None = None
    stress_strain: Annotated[Table, Rows(material_lines.TENSILE_CURVE)] | None = None
    j_r: ResistanceCurve | None = None
    toughness: Toughness | None = None
    critical_distance: (
        Annotated[Measure | DistanceCurve, Of(quantity.CriticalDistance, DistanceCurve)] | None
    ) = None
    inherent_strength: Annotated[Measure, Of(quantity.InherentStrength)] | None = None


class _Component(Sourced):
    geometry: str


class _Defect(Sourced):
    root_radius: Annotated[Measure, Of(quantity.RootRadius)] | None = None


class Secondary(Sourced):
    membrane_stress: Annotated[Measure, Of(quantity.SecondaryMembrane)] | None = None
    bending_stress: Annotated[Measure, Of(quantity.SecondaryBending)] | None = None


class _Loading(Sourced):
    secondary: Secondary | None = None
    temperature: Annotated[Measure, Of(quantity.Temperature)] | None = None


def _field_type(holds: object) -> Any:
    if isinstance(holds, Choice):
        return Literal[holds.options]
    if isinstance(holds, TableSpec):
        return Annotated[Table, Rows(holds)]
    return Annotated[Measure, Of(holds)]


def _with_geometry_fields(section: str, base: type[Section], **fields: Any) -> Any:
    """A section that also has every geometry's fields; the rules say which ones a case needs."""
    for geometry in all_geometries().values():
        for field in geometry.fields:
            if field.path == f"{section}.{field.name}":
                fields[field.name] = (_field_type(field.quantity) | None, None)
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
    model: Literal["alpha_m", "t_stress_shift"]
    alpha: Annotated[Measure, Of(constraint.Alpha)] | None = None
    m: Annotated[Measure, Of(constraint.Exponent)] | None = None
    beta: Annotated[Measure, Of(constraint.Beta)] | None = None
    apply_to: Literal["toughness", "failure_line"] = "toughness"


class Notch(Sourced):
    model: Literal["line", "point", "mean_stress", "finite_fracture", "measured"] = "line"
    m: Annotated[Measure, Of(notch_models.FittedM)] | None = None
    stress_profile: Annotated[Table, Rows(notch_models.STRESS_PROFILE)] | None = None
    effective_distance: Annotated[Measure, Of(notch_models.EffectiveDistance)] | None = None
    factor: Annotated[Measure, Of(notch_models.MeasuredFactor)] | None = None
    root_radius: Annotated[Measure, Of(notch_models.TestedRadius)] | None = None


class Assessment(Sourced):
    failure_line: Literal["option0", "option1", "option2", "option3", "r6_rev3", "epri"] = "option0"
    j_table: Annotated[Table, Rows(material_lines.J_TABLE)] | None = None
    stress_state: StressState | None = None
    constraint: Constraint | None = None
    notch: Notch | None = None
    required_reserve_factor: Annotated[Measure, Of(quantity.RequiredReserve)] | None = None
    governing_tier: TierId | None = None
    allow_extrapolation: bool = False


class CrackSize(Section):
    length: Annotated[Measure, Of(quantity.Length)] | None = None
    angle: Annotated[Measure, Of(Angle)] | None = None
    reference_load: Annotated[Measure, Of(tearing.ReferenceLoad)] | None = None
    reference_ratio: Annotated[Measure, Of(tearing.ReferenceRatio)] | None = None


class TearingOptions(Sourced):
    methods: tuple[MethodId, ...] = ("epri", "r6_rev3")
    crack_sizes: tuple[CrackSize, ...] = Field(default=(), max_length=20)
    sensitivity: Annotated[Measure, Of(tearing.Variation)] | None = None
    required_reserve_factor: Annotated[Measure, Of(quantity.RequiredReserve)] | None = None
    allow_extrapolation: bool = False


class Case(Section):
    """A case of any kind. Obtain one from `load_case`."""

    format: FormatVersion = 1
    kind: str
    id: SafeName
    title: Name | None = None
    document: Document = Field(default_factory=Document)

    _origin: Origin = PrivateAttr()


class _ComponentCase(Case):
    material: Material
    component: Component
    defect: Defect
    loading: Loading = Field(default_factory=Loading)


class AssessmentCase(_ComponentCase):
    kind: Literal["assessment"] = "assessment"
    assessment: Assessment = Field(default_factory=Assessment)


class TearingCase(_ComponentCase):
    kind: Literal["tearing"]
    assessment: TearingOptions = Field(default_factory=TearingOptions)


def origin_of(case: Case) -> Origin:
    return case._origin


KINDS: dict[str, type[Case]] = {"assessment": AssessmentCase, "tearing": TearingCase}
SECTIONS = ("document", "material", "component", "defect", "loading", "assessment")
