"""What a verdict leaves out, and what it takes on trust. Each is a note in the conclusion."""

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.constraint_tier import credits_the_notch
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.reservations.temperatures import WARM
from notchfad_report.analysis.common.fields import (
    LOADING,
    MATERIAL,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import number, remark, section
from notchfad_report.record.common import SCOPE


def state_what_is_left_out(inputs: Inputs, has_secondary_stress: bool) -> None:
    with section(SCOPE):
        if not has_secondary_stress:
            remark("no_residual_stress", "note")
        if inputs.geometry.may_leak:
            remark("leakage_not_assessed", "note")
        is_pipe = all(
            inputs.geometry.has_field(key.path) for key in (LOADING.pressure, LOADING.moment)
        )
        if is_pipe and LOADING.pressure not in inputs:
            remark("no_pressure", "note")


def state_scope(model: Model, rests_on_the_notch: bool) -> None:
    inputs = model.inputs
    secondary = (tip.secondary for tip in model.force.tips if tip.secondary is not None)
    state_what_is_left_out(inputs, any(np.any(number(k) > 0) for k in secondary))
    with section(SCOPE):
        if number(model.force.k_i) > 0 and number(model.force.lr) == 0:
            remark("collapse_not_assessed", "note")
        if number(model.force.k_i) == 0 and number(model.force.lr) > 0:
            remark("primary_load_opens_nothing", "note")
        if LOADING.temperature not in inputs:
            _state_temperatures(inputs, rests_on_the_notch and credits_the_notch(model))
        _state_origin(inputs)


def _state_temperatures(inputs: Inputs, credits_the_notch: bool) -> None:
    if (tested := inputs.get(TOUGHNESS.temperature)) is not None:
        remark("toughness_holds_at", "note", value=number(tested), unit="°C")
    if not credits_the_notch:
        return
    if measured := material.temperatures_of_distance(inputs):
        if measured[0] == measured[1]:
            remark("credit_holds_at", "note", value=measured[0], unit="°C")
        else:
            remark("credit_holds_between", "note", value=measured[0], limit=measured[1], unit="°C")
    elif inputs[MATERIAL.family] == "ferritic_steel":
        remark("credit_holds_below", "note", value=WARM, unit="°C")


def _state_origin(inputs: Inputs) -> None:
    is_measured = TOUGHNESS.master_curve not in inputs and TOUGHNESS.charpy not in inputs
    if is_measured and material.cleaves(inputs) and TOUGHNESS.thickness not in inputs:
        remark("full_thickness_assumed", "note")
    if is_measured and LOADING.temperature in inputs and TOUGHNESS.temperature not in inputs:
        service = number(inputs[LOADING.temperature])
        remark("service_temperature_assumed", "note", value=service, unit="°C")
    if TOUGHNESS.std in inputs and TOUGHNESS.count not in inputs:
        remark("population_assumed", "note")
    if inputs.get(TOUGHNESS.rule) == "minimum_of_three":
        remark("no_five_percent_bound", "note")
