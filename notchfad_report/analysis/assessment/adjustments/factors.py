"""Partial safety factors on the loads, the yield strength and the toughness."""

from notchfad_report.analysis.assessment.adjustments.carried import with_yield
from notchfad_report.analysis.assessment.adjustments.sizes import ASSESSED
from notchfad_report.analysis.common.fields import ASSESSMENT, COMPONENT, LOADING, MATERIAL
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.safeguards import allowances

FACTORS = ASSESSMENT.partial_factors
PRIMARY_LOADS = (
    LOADING.force,
    LOADING.moment,
    LOADING.pressure,
    LOADING.membrane_stress,
    LOADING.bending_stress,
    COMPONENT.stress_intensity,
    COMPONENT.reference_stress,
)


def on_loads(inputs: Inputs) -> Inputs:
    if (factor := inputs.get(FACTORS.stress)) is None:
        return inputs
    with marked(ASSESSED):
        changes: Changes = {
            key: allowances.FACTORED[key.path.rpartition(".")[2]](factor, inputs[key])
            for key in PRIMARY_LOADS
            if key in inputs
        }
    return inputs.without(FACTORS.stress).replacing(changes)


def on_strength(inputs: Inputs) -> Inputs:
    if (factor := inputs.get(FACTORS.yield_strength)) is None:
        return inputs
    with marked(ASSESSED):
        strength = allowances.DIVIDED["yield_strength"](inputs[MATERIAL.yield_strength], factor)
    return with_yield(inputs.without(FACTORS.yield_strength), strength)


def on_toughness(inputs: Inputs, toughness: Value) -> Value:
    """Last of all, so that it also divides whatever a doubt puts in the toughness's place."""
    if (factor := inputs.get(FACTORS.toughness)) is None:
        return toughness
    with marked(ASSESSED):
        return allowances.DIVIDED["toughness"](toughness, factor)
