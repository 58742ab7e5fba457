"""A four-tier assessment."""

import math
from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from notchfad_report.case.models.common import Sourced
from notchfad_report.case.models.component import ComponentCase, LoadCase
from notchfad_report.case.models.growth import Growth
from notchfad_report.case.models.probability import Sampling
from notchfad_report.case.models.weld import Inspection, Weld
from notchfad_report.case.reading.field_types import Measure, Of
from notchfad_report.case.tables.field import Rows
from notchfad_report.case.tables.table import Table
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.collapse.limit_loads import StressState
from notchfad_report.mechanics.lines import material_lines
from notchfad_report.mechanics.margins import Allowance, ToolRadius
from notchfad_report.mechanics.notch import constraint, notch_models
from notchfad_report.mechanics.safeguards import allowances
from notchfad_report.record.assessment import TierId

Line = Literal["option0", "option1", "option2", "option3", "r6_rev3", "epri"]
NotchModel = Literal["line", "point", "mean_stress", "finite_fracture", "measured"]
Extent = Literal["none", "critical", "full"]


class Constraint(Sourced):
    model: Literal["alpha_m", "t_stress_shift"]
    alpha: Annotated[Measure, Of(constraint.Alpha)] | None = None
    m: Annotated[Measure, Of(constraint.Exponent)] | None = None
    beta: Annotated[Measure, Of(constraint.Beta)] | None = None
    apply_to: Literal["toughness", "failure_line"] = "toughness"


class Notch(Sourced):
    model: NotchModel = "line"
    m: Annotated[Measure, Of(notch_models.FittedM)] | None = None
    stress_profile: Annotated[Table, Rows(notch_models.STRESS_PROFILE)] | None = None
    effective_distance: Annotated[Measure, Of(notch_models.EffectiveDistance)] | None = None
    factor: Annotated[Measure, Of(notch_models.MeasuredFactor)] | None = None
    root_radius: Annotated[Measure, Of(notch_models.TestedRadius)] | None = None


class Grinding(Sourced):
    tool_radius: Annotated[Measure, Of(ToolRadius)]
    allowance: Annotated[Measure, Of(Allowance)]


class PartialFactors(Sourced):
    stress: Annotated[Measure, Of(allowances.OnStress)] | None = None
    size: Annotated[Measure, Of(allowances.OnSize)] | None = None
    toughness: Annotated[Measure, Of(allowances.OnToughness)] | None = None
    yield_strength: Annotated[Measure, Of(allowances.OnYield)] | None = None


class Assessment(Sourced):
    failure_line: Line = "option0"
    j_table: Annotated[Table, Rows(material_lines.J_TABLE)] | None = None
    stress_state: StressState | None = None
    constraint: Constraint | None = None
    notch: Notch | None = None
    required_reserve_factor: Annotated[Measure, Of(quantity.RequiredReserve)] | None = None
    partial_factors: PartialFactors | None = None
    governing_tier: TierId | None = None
    margins: Extent = "critical"
    repair: Grinding | None = None
    probability: Sampling | None = None
    allow_extrapolation: bool = False


class AssessmentCase(ComponentCase):
    kind: Literal["assessment"] = "assessment"
    load_cases: tuple[LoadCase, ...] = ()
    weld: Weld | None = None
    inspection: Inspection | None = None
    growth: Growth | None = None
    assessment: Assessment = Field(default_factory=Assessment)

    _room_to_grow: float = PrivateAttr(math.inf)


def room_to_grow(case: AssessmentCase) -> float:
    """Of a register's defect: how far it may reach from its centre before it meets a neighbour."""
    return case._room_to_grow
