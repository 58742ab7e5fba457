"""Rules that span several fields. They run on what could be read, so all faults come at once."""

from notchfad_report.case.facts import Facts, Faults
from notchfad_report.case.rules.assessment import assessment_rules
from notchfad_report.case.rules.geometry import geometry_rules
from notchfad_report.case.rules.material import material_rules


def broken_rules(facts: Facts) -> Faults:
    yield from material_rules(facts)
    yield from geometry_rules(facts)
    yield from assessment_rules(facts)
