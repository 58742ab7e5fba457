"""A test campaign."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from notchfad_report.case.models import table_uses
from notchfad_report.case.models.assessment import Constraint, Notch
from notchfad_report.case.models.common import Case, Sourced
from notchfad_report.case.models.component import Defect, Loading, Specimen
from notchfad_report.case.models.material import Family, Toughness, Yielding
from notchfad_report.case.reading.field_types import Measure, Name, Of, Section
from notchfad_report.case.tables.field import Rows
from notchfad_report.case.tables.table import Table
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.collapse.limit_loads import StressState
from notchfad_report.mechanics.laboratory import specimens, tensile


class TensileTest(Sourced):
    curve: Annotated[Table, Rows(tensile.TEST_RECORD, table_uses.of_a_tensile_test)]
    area: Annotated[Measure, Of(tensile.Area)] | None = None
    gauge_length: Annotated[Measure, Of(tensile.GaugeLength)] | None = None


class _Tested(Sourced):
    family: Family | None = None
    yield_strength: Annotated[Measure, Of(quantity.YieldStrength)] | None = None
    tensile_strength: Annotated[Measure, Of(quantity.TensileStrength)] | None = None
    elastic_modulus: Annotated[Measure, Of(quantity.ElasticModulus)] | None = None
    yielding: Yielding | None = None
    tensile_test: TensileTest | None = None


class TestedMaterial(_Tested):
    """What holds for every group. A toughness or an L given here is the one validated."""

    name: Name | None = None
    toughness: Toughness | None = None
    critical_distance: Annotated[Measure, Of(quantity.CriticalDistance)] | None = None


class Group(_Tested):
    name: str
    temperature: Annotated[Measure, Of(quantity.Temperature)] | None = None


class Selection(Section):
    group: tuple[str, ...] = ()
    thickness: tuple[Annotated[Measure, Of(quantity.Thickness)], ...] = ()
    temperature: tuple[Annotated[Measure, Of(quantity.Temperature)], ...] = ()
    root_radius: tuple[Annotated[Measure, Of(quantity.RootRadius)], ...] = ()


class Calibration(Section):
    notch_model: Literal["line", "point"] = "line"
    master_curve: bool = True


class Validation(Sourced):
    failure_line: Literal["option0", "option1", "r6_rev3"] = "option0"
    stress_state: StressState | None = None
    constraint: Constraint | None = None
    notch: Notch | None = None
    allow_extrapolation: bool = False


class CampaignCase(Case):
    kind: Literal["campaign"]
    tests: Annotated[Table, Rows(specimens.SPECIMENS, table_uses.of_specimens)] | None = None
    columns: dict[str, str] = Field(default_factory=dict)
    select: Selection | None = None
    material: TestedMaterial = Field(default_factory=TestedMaterial)
    groups: tuple[Group, ...] = ()
    component: Specimen | None = None
    defect: Defect | None = None
    loading: Loading | None = None
    calibration: Calibration = Field(default_factory=Calibration)
    assessment: Validation = Field(default_factory=Validation)

    @model_validator(mode="before")
    @classmethod
    def _columns_belong_to_the_tests(cls, data: Any) -> Any:
        tests = data.get("tests")
        if "columns" not in data or not isinstance(tests, str | dict):
            return data
        options = tests if isinstance(tests, dict) else {"file": tests}
        return data | {"tests": {"columns": data["columns"]} | options}
