"""Rules that span several fields. They run on what could be read, so all faults come at once."""

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.rules.adjustments import adjustment_rules, only_for_an_assessment
from notchfad_report.case.rules.assessment import assessment_rules, reserve_rules, tier_4_rules
from notchfad_report.case.rules.campaign import campaign_rules
from notchfad_report.case.rules.geometry import geometry_rules
from notchfad_report.case.rules.growth import service_rules
from notchfad_report.case.rules.load_cases import load_case_rules
from notchfad_report.case.rules.material import material_rules
from notchfad_report.case.rules.register import columns_beside_load_cases, register_rules
from notchfad_report.case.rules.tearing import tearing_rules


def broken_rules(case: PartialCase) -> Faults:
    yield from service_rules(case)
    if case.kind in ("assessment", "register") and case.has("load_cases"):
        yield from load_case_rules(case, _under_one_loading)
        yield from columns_beside_load_cases(case)
    else:
        yield from _under_one_loading(case)


def _under_one_loading(case: PartialCase) -> Faults:
    yield from material_rules(case)
    is_assessed = case.kind in ("assessment", "register")
    yield from adjustment_rules(case) if is_assessed else only_for_an_assessment(case)
    if case.kind == "campaign":
        yield from campaign_rules(case)
        yield from tier_4_rules(case)
        return
    yield from reserve_rules(case)
    if case.kind == "register":
        yield from register_rules(case)
        return
    yield from geometry_rules(case)
    yield from (tearing_rules if case.kind == "tearing" else assessment_rules)(case)
