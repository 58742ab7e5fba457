"""The part of a report that the engineer writes. No result depends on it."""

import datetime
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from notchfad_report.equations.steps import Frozen

Colour = Annotated[str, Field(pattern="^#[0-9a-f]{6}$")]
Text = str | dict[str, str]
Status = Literal["draft", "issued"]
Detail = Literal["full", "brief"]


def all_of(text: Text) -> str:
    return "".join(text.values()) if isinstance(text, dict) else text


class Revision(Frozen):
    revision: Text
    date: datetime.date | None = None
    description: Text | None = None
    by: Text | None = None


class Asset(Frozen):
    plant: Text | None = None
    tag: Text | None = None
    drawing: Text | None = None
    design_code: Text | None = None
    service: Text | None = None
    location: Text | None = None
    source: Text | None = None


class InspectionRecord(Frozen):
    method: Text | None = None
    date: datetime.date | None = None
    report: Text | None = None
    inspector: Text | None = None
    radius_method: Text | None = None
    source: Text | None = None


class OwnText(Frozen):
    """Each is Markdown."""

    purpose: Text | None = None
    background: Text | None = None
    assumptions: Text | None = None
    conclusions: Text | None = None
    recommendations: Text | None = None


class Photograph(Frozen):
    image: str
    """The name of one of the record's files."""
    caption: Text


class Document(Frozen):
    number: Text | None = None
    revision: Text | None = None
    date: datetime.date | None = None
    client: Text | None = None
    prepared_by: Text | None = None
    checked_by: Text | None = None
    approved_by: Text | None = None
    source: Text | None = None
    colour: Colour | None = None
    tint: Colour | None = None
    status: Status | None = None
    company: Text | None = None
    detail: Detail = "full"
    revisions: tuple[Revision, ...] = ()
    asset: Asset = Field(default_factory=Asset)
    inspection: InspectionRecord = Field(default_factory=InspectionRecord)
    text: OwnText = Field(default_factory=OwnText)
    figures: tuple[Photograph, ...] = ()

    def users_text(self) -> Iterator[tuple[str, str]]:
        """By the field of the case that brought it."""
        parts: dict[str, BaseModel] = {"document": self}
        parts |= {name: getattr(self, name) for name in ("asset", "inspection", "text")}
        parts |= {f"document.revisions[{n}]": each for n, each in enumerate(self.revisions, 1)}
        parts |= {f"figures[{n}]": each for n, each in enumerate(self.figures, 1)}
        for path, part in parts.items():
            for name, value in part:
                if isinstance(value, str | dict):
                    yield f"{path}.{name}", all_of(value)
