"""A ferritic steel may cleave before it has torn at all, which a J–R curve cannot show."""

import numpy as np

from notchfad_report.analysis.assessment import charpy_estimate, material
from notchfad_report.analysis.assessment.converted_results import with_results_as_k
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
    T0,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.trace import Trace, number, remark, section, untraced
from notchfad_report.equations.watch import IMPOSSIBLE, watching
from notchfad_report.mechanics.geometries.shared import recategorisation
from notchfad_report.mechanics.toughness import master_curve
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
    inputs = with_results_as_k(inputs, _SECTION)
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
        end = material.end_of_transition(inputs)
        if end is not None and (service := number(inputs[LOADING.temperature])) > end:
            remark("cleavage_curve_held", "note", value=service, limit=float(end), unit="°C")
            return not passes and T0 in inputs and not _passes_on_the_rising_curve(inputs)
    return not passes and any(
        form in inputs for form in (TOUGHNESS.master_curve, TOUGHNESS.fracture)
    )


def _passes_on_the_rising_curve(inputs: Inputs) -> bool:
    """To fail on the held curve, which is only a bound, does not show that the steel cleaves."""
    with untraced(), watching():
        k = master_curve.lower(
            inputs[LOADING.temperature], inputs[T0], material.front_length(inputs)
        )
        rising = inputs.without(TOUGHNESS.master_curve).replacing({TOUGHNESS.characteristic: k})
        diagram = diagram_of(build_model(_as_a_crack(rising)), "crack")
        assert diagram
        return bool(np.all(diagram.passes(np.atleast_1d(number(inputs[REQUIRED])))))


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
        build_model(_as_a_crack(with_results_as_k(inputs)))
    return not watch.failing(IMPOSSIBLE)


def _take_as_ductile(inputs: Inputs) -> None:
    with section(SCOPE):
        remark("cleavage_not_assessed", "note")
    with section(_SECTION):
        if TOUGHNESS in inputs and material.cleaves(inputs):
            remark("toughness_unused", "reservation")
        elif charpy_estimate.is_upper_shelf(inputs):
            _check_upper_shelf_tests(inputs)
        elif TOUGHNESS.temperature in inputs:
            temperatures.check_test_temperature(inputs)
        elif LOADING.temperature in inputs:
            temperatures.check_too_warm_to_cleave(inputs)


def _check_upper_shelf_tests(inputs: Inputs) -> None:
    """Their energy is not used, but they show from what temperature the steel is ductile."""
    remark("toughness_unused", "note")
    coldest = charpy_estimate.coldest_service(inputs)
    temperatures.check_test_temperature(inputs.replacing({TOUGHNESS.temperature: coldest}))
