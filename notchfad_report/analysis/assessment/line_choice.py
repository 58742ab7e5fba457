"""The failure line that a case asks for."""

import math

from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    MATERIAL,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import Value, remark
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.lines import epri, failure_lines, material_lines
from notchfad_report.mechanics.lines.failure_lines import FailureLine


def collapse_of(inputs: Inputs, mean_toughness: Value) -> Collapse:
    state = inputs.get(ASSESSMENT.stress_state) or inputs.geometry.stress_states[0]
    return Collapse(inputs[MATERIAL.yield_strength], mean_toughness, state)


def failure_line(inputs: Inputs, mean_toughness: Value = math.nan) -> FailureLine:
    """The toughness matters only to a geometry that chooses its limit load by it."""
    name = inputs[ASSESSMENT.failure_line]
    if name == "option0":
        return failure_lines.option0()
    strengths = inputs[MATERIAL.yield_strength], inputs[MATERIAL.tensile_strength]
    if name in {"option1", "r6_rev3"}:
        _check_family(name, inputs[MATERIAL.family])
    if name == "r6_rev3":
        return failure_lines.r6_rev3(*strengths)
    if name == "option1" and inputs.get(MATERIAL.yielding) == "discontinuous":
        return failure_lines.option1_with_plateau(
            *strengths, inputs[MATERIAL.elastic_modulus], inputs.get(MATERIAL.luders_strain)
        )
    if name == "option1":
        return failure_lines.option1(*strengths, inputs[MATERIAL.elastic_modulus])
    flow = failure_lines.flow_cut_off(*strengths)
    if name == "option3":
        return material_lines.option3(inputs[ASSESSMENT.j_table], flow)
    elastic = strengths[0], inputs[MATERIAL.elastic_modulus]
    if name == "option2" and MATERIAL.stress_strain in inputs:
        return material_lines.option2_curve(inputs[MATERIAL.stress_strain], *elastic, flow)
    law = inputs[MATERIAL.ramberg_osgood.alpha], inputs[MATERIAL.ramberg_osgood.n]
    if name == "epri":
        assert inputs.geometry.epri
        estimate = inputs.geometry.epri(inputs.given, collapse_of(inputs, mean_toughness), law[1])
        return epri.epri_line(estimate, *law, *elastic, flow)
    return material_lines.option2_ramberg_osgood(*law, *elastic, flow)


def _check_family(line: str, family: str) -> None:
    """Both lines are envelopes of other materials' curves."""
    untested = {"rock"} if line == "option1" else {"rock", "pmma", "polymer", "composite"}
    if family in untested:
        remark("line_untested", "reservation", value=family)


def may_miss_a_plateau(inputs: Inputs) -> bool:
    """Whether the line is smooth at Lr = 1 though the material may have a yield plateau."""
    name, yielding = inputs[ASSESSMENT.failure_line], inputs.get(MATERIAL.yielding)
    if name in {"option0", "option3"} or (name == "option2" and MATERIAL.stress_strain in inputs):
        return False
    if yielding is None:
        return bool(inputs[MATERIAL.family] == "ferritic_steel")
    return bool(yielding == "discontinuous" and name != "option1")
