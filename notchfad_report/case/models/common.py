"""What every kind of case has."""

from pydantic import Field, PrivateAttr

from notchfad_report.case.reading.field_types import (
    Colour,
    Date,
    FormatVersion,
    Label,
    Name,
    Prose,
    SafeName,
    Section,
)
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.reading.provenance import Provenance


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
    templates: str | None = Field(default=None, description="A folder of house templates")
    colour: Colour | None = None
    tint: Colour | None = None
    logo: str | None = Field(default=None, description="A PNG or JPEG file")
    fonts: tuple[str, ...] = Field(
        default=(), description="Font files for characters that are not bundled"
    )


class Case(Section):
    """A case of any kind. Obtain one from `load_case`."""

    format: FormatVersion = 1
    kind: str
    id: SafeName
    title: Name | None = None
    document: Document = Field(default_factory=Document)

    _provenance: Provenance = PrivateAttr()
    _partial_case: PartialCase = PrivateAttr()


def provenance_of(case: Case) -> Provenance:
    return case._provenance


def partial_case_of(case: Case) -> PartialCase:
    partial_case: PartialCase = case._partial_case
    return partial_case
