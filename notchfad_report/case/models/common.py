"""What every kind of case has."""

from typing import Annotated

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
    Words,
)
from notchfad_report.case.reading.logo_and_fonts import check_image
from notchfad_report.case.reading.own_files import Carried, Markdown, check_attachment
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.reading.provenance import Provenance
from notchfad_report.record.document import Detail, Status


class Sourced(Section):
    source: Prose | None = Field(
        default=None, description="A certificate, drawing or inspection report"
    )


class Revision(Section):
    revision: Label
    date: Date | None = None
    description: Name | None = None
    by: Name | None = None


class Asset(Sourced):
    plant: Name | None = None
    tag: Name | None = None
    drawing: Name | None = None
    design_code: Name | None = None
    service: Name | None = None
    location: Name | None = None


_OwnText = Annotated[str | dict[str, str], Markdown()]


class OwnText(Section):
    purpose: _OwnText | None = None
    background: _OwnText | None = None
    assumptions: _OwnText | None = None
    conclusions: _OwnText | None = None
    recommendations: _OwnText | None = None


class Photograph(Section):
    image: Annotated[str, Carried("photograph", check_image)]
    caption: Annotated[str | dict[str, str], Words(500)]


class Document(Sourced):
    status: Status | None = None
    company: Name | None = None
    detail: Detail = "full"
    revisions: tuple[Revision, ...] = ()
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
    asset: Asset | None = None
    text: OwnText | None = None
    figures: tuple[Photograph, ...] = ()
    attachments: tuple[Annotated[str, Carried("attachment", check_attachment)], ...] = ()

    _provenance: Provenance = PrivateAttr()
    _partial_case: PartialCase = PrivateAttr()


def provenance_of(case: Case) -> Provenance:
    return case._provenance


def partial_case_of(case: Case) -> PartialCase:
    partial_case: PartialCase = case._partial_case
    return partial_case
