"""Sends a case to the analysis of its kind."""

from notchfad_report.analysis.assessment import assess_component
from notchfad_report.analysis.tearing.pipe import analyse_tearing
from notchfad_report.case.models import AssessmentCase, Case, TearingCase
from notchfad_report.record.kinds import Record


def analyse(case: Case) -> Record:
    if isinstance(case, AssessmentCase):
        return assess_component(case)
    if isinstance(case, TearingCase):
        return analyse_tearing(case)
    raise TypeError("assess takes what load_case returns")
