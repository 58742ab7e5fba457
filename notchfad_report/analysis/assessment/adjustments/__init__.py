"""From a case as it was given to the one that is assessed.

Each adjustment takes its own fields out of the inputs, so a case derived from the result, such as a
recategorised flaw, is not adjusted twice.
"""

from notchfad_report.analysis.assessment.adjustments import factors, profiles, sizes, weld
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import section


def as_assessed(inputs: Inputs, under: str = "") -> Inputs:
    with section(under or "allowances"):
        inputs = factors.on_loads(sizes.with_allowances(inputs))
    with section(under or "weld"):
        inputs = weld.with_the_weld(inputs)
    with section(under or "profile"):
        inputs = profiles.linearised(inputs)
    with section(under or "factored_strength"):
        return factors.on_strength(inputs)
