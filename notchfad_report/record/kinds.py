"""A record of any kind, and reading one back."""

from functools import cache
from typing import Annotated

from pydantic import Field, TypeAdapter

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.campaign import CampaignRecord
from notchfad_report.record.dossier import DossierRecord
from notchfad_report.record.register import RegisterRecord
from notchfad_report.record.tearing import TearingRecord

Record = AssessmentRecord | TearingRecord | CampaignRecord | RegisterRecord | DossierRecord


@cache
def _adapter() -> TypeAdapter[Record]:
    return TypeAdapter(Annotated[Record, Field(discriminator="kind")])


def read_record(content: bytes | str) -> Record:
    """Raises pydantic's ValidationError if it is no record."""
    return _adapter().validate_json(content)
