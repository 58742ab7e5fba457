"""A field that names a campaign's case file, which is read along with the case."""

from dataclasses import dataclass, field
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator, ValidationInfo, WithJsonSchema

from notchfad_report.case.reading.provenance import is_absolute
from notchfad_report.case.reading.yaml_reader import Scalar
from notchfad_report.messages import msg


@dataclass(frozen=True)
class LinkedCampaign:
    file: str
    case: Any = field(repr=False)

    def __str__(self) -> str:
        return self.file


def _read(name: object, info: ValidationInfo) -> LinkedCampaign:
    if not isinstance(name, Scalar):
        raise ValueError(msg("must be the name of a campaign's case file"))
    loader: Any = info.context
    shown = loader.locate(name).name if is_absolute(name) else str(name)
    return LinkedCampaign(shown, loader.load_campaign(name))


CampaignFile = Annotated[
    LinkedCampaign, PlainValidator(_read), PlainSerializer(str), WithJsonSchema({"type": "string"})
]
