"""Cases, as Pydantic models. Rules that span several fields are in `rules`."""

from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.models.campaign import CampaignCase
from notchfad_report.case.models.common import Case
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.models.tearing import TearingCase

KINDS: dict[str, type[Case]] = {
    "assessment": AssessmentCase,
    "tearing": TearingCase,
    "campaign": CampaignCase,
    "register": RegisterCase,
}
SECTIONS = (
    "document",
    "asset",
    "material",
    "component",
    "defect",
    "loading",
    "weld",
    "inspection",
    "growth",
    "assessment",
)
