"""A record arranged for the templates of its kind."""

from typing import Any

from notchfad_report.record.kinds import Record
from notchfad_report.report.language import language
from notchfad_report.report.pages.assessment import AssessmentPages
from notchfad_report.report.pages.campaign import CampaignPages
from notchfad_report.report.pages.common import Pages
from notchfad_report.report.pages.dossier import DossierPages
from notchfad_report.report.pages.register import RegisterPages
from notchfad_report.report.pages.tearing import TearingPages

_BY_KIND: dict[str, type[Pages[Any]]] = {
    "assessment": AssessmentPages,
    "tearing": TearingPages,
    "campaign": CampaignPages,
    "register": RegisterPages,
    "dossier": DossierPages,
}


def pages_of(record: Record, lang: str) -> Pages[Any]:
    return _BY_KIND[record.kind](record, language(lang))
