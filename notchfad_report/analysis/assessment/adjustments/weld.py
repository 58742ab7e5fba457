"""A weld as the stresses that it adds, the strength that it has, and the radius it is denied."""

from collections.abc import Callable

import numpy as np

from notchfad_report.analysis.assessment.adjustments.carried import (
    MOST_BENDING,
    RESIDUAL,
    with_yield,
)
from notchfad_report.analysis.assessment.adjustments.sizes import ASSESSED
from notchfad_report.analysis.common.fields import (
    COMPONENT,
    DEFECT,
    INSPECTION,
    LOADING,
    MATERIAL,
    WELD,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.definition import folded
from notchfad_report.equations.trace import Value, marked, number, remark
from notchfad_report.mechanics.geometries.shared import cylinders
from notchfad_report.mechanics.stresses import misalignment, residual

_MISALIGNMENT, _PEAK = WELD.misalignment, WELD.misalignment.angular
_BOUND = "u"


def with_the_weld(inputs: Inputs) -> Inputs:
    if WELD.condition not in inputs:
        return inputs
    changes = _residual_stress(inputs) | _bending(inputs)
    if denies_the_radius(inputs) and np.any(number(inputs[DEFECT.root_radius]) > 0):
        with marked(ASSESSED):
            changes[DEFECT.root_radius] = residual.sharp_root()
    assessed = inputs.without(WELD.condition, _MISALIGNMENT).replacing(changes)
    if (own := inputs.get(WELD.yield_strength)) is None:
        return assessed
    return with_yield(assessed, residual.weaker_yield(inputs[MATERIAL.yield_strength], own))


def denies_the_radius(inputs: Inputs) -> bool:
    return WELD in inputs and not inputs.get(INSPECTION.root_is_crack_free)


def _residual_stress(inputs: Inputs) -> Changes:
    is_along, parent = inputs[WELD.flaw] == "along", inputs[MATERIAL.yield_strength]
    local = parent
    if (own := inputs.get(WELD.yield_strength)) is not None:
        local = (residual.yield_along if is_along else residual.yield_across)(parent, own)
    if inputs[WELD.condition] == "as_welded":
        stress = residual.as_welded(local)
    else:
        stress = (residual.relieved_along if is_along else residual.relieved_across)(local)
        if inputs[MATERIAL.family] != "ferritic_steel":
            remark("relief_of_another_metal", "reservation")
    changes: Changes = {LOADING.secondary.membrane_stress: stress}
    if (other := inputs.get(LOADING.secondary.membrane_stress)) is not None:
        changes[LOADING.secondary.membrane_stress] = residual.with_other_stress(stress, other)
    if inputs[WELD.relaxation]:
        flow = residual.flow_strength(local, parent, inputs[MATERIAL.tensile_strength])
        changes[RESIDUAL] = stress, flow
    return changes


def relaxation(inputs: Inputs) -> Callable[[Value, Value], Value] | None:
    if (found := inputs.get(RESIDUAL)) is None:
        return None
    stress, flow = found

    def relaxed(k: Value, lr: Value) -> Value:
        left = residual.relaxed(stress, lr, inputs[MATERIAL.yield_strength], flow)
        with marked("r"):
            return residual.relaxed_intensity(k, left, stress)

    return relaxed


def _bending(inputs: Inputs) -> Changes:
    if _MISALIGNMENT not in inputs:
        return {}
    wall = inputs.geometry.wall
    assert wall
    assert wall.membrane
    if (membrane := wall.membrane(inputs.given)) is None:
        remark("misalignment_unloaded", "note")
        return {}
    is_shell, t = inputs.geometry.has_field(COMPONENT.mean_radius.path), inputs[COMPONENT.thickness]
    shares = [*_of_offset(inputs, is_shell), *_of_ovality(inputs)]

    def total(*peaking: Value) -> Value:
        added = misalignment.added_stress(
            folded(misalignment.together, [*shares, *peaking]), membrane
        )
        given = inputs.get(LOADING.bending_stress)
        return added if given is None else misalignment.total_bending(given, added)

    if _PEAK not in inputs:
        return {LOADING.bending_stress: total()}
    changes: Changes = {LOADING.bending_stress: total(_of_peak(inputs, membrane, is_shell))}
    if is_shell:
        with marked(_BOUND):
            changes[MOST_BENDING] = total(misalignment.of_peak_at_most(inputs[_PEAK.peak], t))
    return changes


def _of_offset(inputs: Inputs, is_shell: bool) -> list[Value]:
    if (offset := inputs.get(_MISALIGNMENT.axial)) is None:
        return []
    joint = offset, inputs[COMPONENT.thickness]
    misalignment.is_within_the_wall(*joint)
    return [(misalignment.of_offset_in_a_shell if is_shell else misalignment.of_offset)(*joint)]


def _of_ovality(inputs: Inputs) -> list[Value]:
    if (ovality := inputs.get(_MISALIGNMENT.ovality)) is None:
        return []
    t, pressure = inputs[COMPONENT.thickness], inputs.get(LOADING.pressure)
    if pressure is None:
        return [misalignment.of_ovality_unrounded(ovality, t)]
    shell = cylinders.mean_radius(inputs.given), inputs[MATERIAL.elastic_modulus]
    return [misalignment.of_ovality(ovality, t, pressure, *shell)]


def _of_peak(inputs: Inputs, membrane: Value, is_shell: bool) -> Value:
    t = inputs[COMPONENT.thickness]
    straightening = (
        misalignment.straightening_in_a_shell if is_shell else misalignment.straightening
    )
    beta = straightening(inputs[_PEAK.span], t, membrane, inputs[MATERIAL.elastic_modulus])
    form = (
        misalignment.of_fixed_peak if inputs[_PEAK.ends] == "fixed" else misalignment.of_pinned_peak
    )
    with marked("′" * is_shell):
        of_a_plate = form(inputs[_PEAK.peak], t, beta)
    return misalignment.in_a_shell(of_a_plate) if is_shell else of_a_plate
