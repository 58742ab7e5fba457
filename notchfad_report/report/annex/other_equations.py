"""The equations that left no step, sorted by what they do for the reader."""

from typing import NamedTuple

from notchfad_report.equations.steps import Formula
from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.common import BaseRecord

# These give a margin, a probability, a life, a curve or a check directly.
_WITH_RESULTS = {
    *("margin", "probability", "life", "growth", "growth_constant", "spectrum", "sustained"),
    *("hydrogen", "initiation", "line", "notch", "master_curve", "screen"),
}


class OtherEquations(NamedTuple):
    written_out: list[Formula]
    tried: list[Formula]
    """Met only at sizes, in states or for flaws that a search or a doubt tried on its way."""


def other_equations(record: BaseRecord) -> OtherEquations:
    if not isinstance(record, AssessmentRecord):
        return OtherEquations(list(record.formulas_without_steps), [])
    solutions = record.margins.solutions if record.margins else ()
    at_a_solution = {step.equation for solution in solutions for step in solution.steps}
    others = OtherEquations([], [])
    for formula in record.formulas_without_steps:
        family = formula.equation.partition(".")[0]
        has_bearing = family in _WITH_RESULTS or formula.equation in at_a_solution
        (others.written_out if has_bearing else others.tried).append(formula)
    return others
