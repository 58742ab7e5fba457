"""The `weld` and `inspection` sections."""

from typing import Annotated, Literal

from notchfad_report.case.models.common import Sourced
from notchfad_report.case.reading.field_types import Date, Measure, Name, Of, Section
from notchfad_report.mechanics.stresses import misalignment, residual, weld_toe


class Toe(Section):
    attachment_length: Annotated[Measure, Of(weld_toe.AttachmentLength)]


class Peaking(Section):
    peak: Annotated[Measure, Of(misalignment.Peak)]
    span: Annotated[Measure, Of(misalignment.PeakSpan)]
    ends: Literal["fixed", "pinned"] = "pinned"


class Misalignment(Section):
    axial: Annotated[Measure, Of(misalignment.Offset)] | None = None
    angular: Peaking | None = None
    ovality: Annotated[Measure, Of(misalignment.Ovality)] | None = None


class Weld(Sourced):
    condition: Literal["as_welded", "stress_relieved"]
    flaw: Literal["along", "across"] = "along"
    relaxation: bool = False
    yield_strength: Annotated[Measure, Of(residual.WeldYield)] | None = None
    toe: Toe | None = None
    misalignment: Misalignment | None = None


class InspectionRecord(Sourced):
    method: Name | None = None
    date: Date | None = None
    report: Name | None = None
    inspector: Name | None = None


class Inspection(InspectionRecord):
    radius_method: Name | None = None
    root_is_crack_free: bool = False
