"""Rules that span several fields. They run on what could be read, so all faults come at once."""

from notchfad_report.case.reading.partial_case import Facts, Faults
from notchfad_report.case.rules.assessment import assessment_rules, reserve_rules, tier_4_rules
from notchfad_report.case.rules.campaign import campaign_rules
from notchfad_report.case.rules.geometry import geometry_rules
from notchfad_report.case.rules.material import material_rules
from notchfad_report.case.rules.register import register_rules
from notchfad_report.case.rules.tearing import tearing_rules


def broken_rules(facts: Facts) -> Faults:
    yield from material_rules(facts)
    if facts.kind == "campaign":
        yield from campaign_rules(facts)
        yield from tier_4_rules(facts)
        return
    yield from reserve_rules(facts)
    if facts.kind == "register":
        yield from register_rules(facts)
        return
    yield from geometry_rules(facts)
    yield from (tearing_rules if facts.kind == "tearing" else assessment_rules)(facts)
