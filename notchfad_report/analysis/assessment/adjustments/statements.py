"""What the conclusion must say of the adjustments: what each takes on trust."""

from collections.abc import Callable

from notchfad_report.analysis.assessment.adjustments.factors import FACTORS
from notchfad_report.analysis.assessment.adjustments.weld import denies_the_radius
from notchfad_report.analysis.common.fields import (
    COMPONENT,
    DEFECT,
    INSPECTION,
    LOADING,
    MATERIAL,
    WELD,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import number, remark, section
from notchfad_report.record.common import SCOPE


def _is_a_notch(inputs: Inputs) -> bool:
    return bool(number(inputs[DEFECT.root_radius]) > 0)


CODES: dict[str, Callable[[Inputs], object]] = {
    "weld_properties": lambda inputs: WELD in inputs,
    "weld_relieved": lambda inputs: inputs.get(WELD.condition) == "stress_relieved",
    "weld_relaxed": lambda inputs: inputs.get(WELD.relaxation),
    "weld_toe": lambda inputs: WELD.toe in inputs,
    "equal_members": lambda inputs: WELD.misalignment.axial in inputs,
    "weld_is_sharp": lambda inputs: _is_a_notch(inputs) and denies_the_radius(inputs),
    "root_declared_sound": lambda inputs: (
        _is_a_notch(inputs)
        and inputs.get(INSPECTION.root_is_crack_free)
        and (MATERIAL.critical_distance in inputs or MATERIAL.inherent_strength in inputs)
    ),
    "profile_is_whole": lambda inputs: LOADING.stress_profile in inputs,
    "sizes_increased": lambda inputs: DEFECT.tolerance in inputs,
    "wall_corroded": lambda inputs: COMPONENT.corrosion_allowance in inputs,
    "partial_factors": lambda inputs: FACTORS in inputs,
}


def state_adjustments(measured: Inputs) -> None:
    with section(SCOPE):
        for code, applies in CODES.items():
            if applies(measured):
                remark(code, "note")
