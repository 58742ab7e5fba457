"""Sends a case to the analysis of its kind."""

from pydantic import ValidationError

from notchfad_report.analysis.assessment.run import assess_component
from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.models.campaign import CampaignCase
from notchfad_report.case.models.common import Case, provenance_of
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.models.tearing import TearingCase
from notchfad_report.errors import CaseError
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record


def analyse(case: Case) -> Record:
    try:
        return _by_kind(case)
    except ValidationError as error:
        # The trace stops NaN in a step. This stops one that arose in a table or a figure.
        fault = next((f for f in error.errors() if f["type"] == "finite_number"), None)
        if fault is None:
            raise
        message = msg(
            "the inputs give no finite value of {name}; check their sizes", name=fault["loc"][-1]
        )
        raise CaseError([provenance_of(case).problem(None, message)]) from None


def _by_kind(case: Case) -> Record:
    """The rarer kinds are imported when they are needed, so that an assessment starts sooner."""
    if isinstance(case, AssessmentCase):
        return assess_component(case)
    if isinstance(case, TearingCase):
        from notchfad_report.analysis.tearing.run import analyse_tearing

        return analyse_tearing(case)
    if isinstance(case, CampaignCase):
        from notchfad_report.analysis.campaign.run import analyse_campaign

        return analyse_campaign(case)
    if isinstance(case, RegisterCase):
        from notchfad_report.analysis.register.run import analyse_register

        return analyse_register(case)
    raise TypeError("assess takes what load_case returns")
