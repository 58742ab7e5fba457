"""A ductile tearing analysis."""

from typing import Annotated, Literal

from pydantic import Field

from notchfad_report.case.models.common import Sourced
from notchfad_report.case.models.component import ComponentCase
from notchfad_report.case.models.weld import InspectionRecord
from notchfad_report.case.reading.field_types import Measure, Of, Section
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.geometries.pipe_through_wall import Angle
from notchfad_report.mechanics.growth import tearing
from notchfad_report.record.tearing import MethodId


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


class TearingCase(ComponentCase):
    kind: Literal["tearing"]
    assessment: TearingOptions = Field(default_factory=TearingOptions)
    inspection: InspectionRecord | None = None
