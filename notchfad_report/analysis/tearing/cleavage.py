"""A ferritic steel may cleave before it has torn at all, which a J–R curve cannot show."""

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.margins.varied_verdicts import Verdicts
from notchfad_report.analysis.assessment.model import build_model
from notchfad_report.analysis.assessment.reservations import temperatures
from notchfad_report.analysis.assessment.tiers import diagram_of
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    DEFECT,
    DISTANCE,
    LOADING,
    MATERIAL,
    REQUIRED,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.trace import Trace, number, remark, section, untraced
from notchfad_report.equations.watch import IMPOSSIBLE, watching
from notchfad_report.mechanics.geometries.shared import recategorisation
from notchfad_report.record.common import SCOPE

_SECTION = "cleavage"


def cleaves_first(inputs: Inputs, trace: Trace) -> bool:
    """Whether a toughness that is known to be in cleavage denies the required reserve."""
    if inputs.get(MATERIAL.family) != "ferritic_steel":
        if TOUGHNESS in inputs:
            remark("toughness_unused", "note")
        return False
    if not _can_be_assessed(inputs):
        _take_as_ductile(inputs)
        return False
    with section(_SECTION):
        temperatures.check_test_temperature(inputs)
        with trace.without_checks():
            diagram = diagram_of(build_model(_as_a_crack(inputs), under=_SECTION), "crack")
            assert diagram
            tier = diagram.assess("crack")
        passes, required = tier.status == "acceptable", number(inputs[REQUIRED])
        remark("cleavage", "reservation", passed=passes, value=tier.reserve_factor, limit=required)
        if passes and not _is_beyond_doubt(inputs):
            remark("cleavage_in_doubt", "reservation", value=tier.reserve_factor)
    forms = TOUGHNESS.master_curve, TOUGHNESS.fracture
    return not passes and any(form in inputs for form in forms)


def _is_beyond_doubt(inputs: Inputs) -> bool:
    with untraced():
        same: Changes = {REQUIRED: np.atleast_1d(number(inputs[REQUIRED]))}
        answer = Verdicts(_as_a_crack(inputs), same).at_least("acceptable")
    return bool(np.all(answer.values & answer.valid))


def _as_a_crack(inputs: Inputs) -> Inputs:
    return inputs.without(DISTANCE, MATERIAL.inherent_strength).replacing(
        {
            DEFECT.root_radius: recategorisation.sharp_root(),
            ASSESSMENT.failure_line: "r6_rev3",
            ASSESSMENT.stress_state: "plane_stress",
        }
    )


def _can_be_assessed(inputs: Inputs) -> bool:
    is_borrowed = TOUGHNESS.campaign in inputs or TOUGHNESS.master_curve.campaign in inputs
    if TOUGHNESS not in inputs or is_borrowed or LOADING.moment not in inputs:
        return False
    if not material.cleaves(inputs) or number(inputs[LOADING.moment]) == 0:
        return False
    with untraced(), watching() as watch:
        build_model(_as_a_crack(inputs))
    return not watch.failing(IMPOSSIBLE)


def _take_as_ductile(inputs: Inputs) -> None:
    with section(SCOPE):
        remark("cleavage_not_assessed", "note")
    with section(_SECTION):
        if TOUGHNESS in inputs and material.cleaves(inputs):
            remark("toughness_unused", "reservation")
        elif TOUGHNESS.temperature in inputs:
            temperatures.check_test_temperature(inputs)
        elif LOADING.temperature in inputs:
            temperatures.check_too_warm_to_cleave(inputs)
