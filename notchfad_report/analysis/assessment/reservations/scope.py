"""What a verdict leaves out, and what it takes on trust. Each is a note in the conclusion."""

import numpy as np

from notchfad_report.analysis.assessment import charpy_estimate, material
from notchfad_report.analysis.assessment.constraint_tier import credits_the_notch
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.reservations.temperatures import WARM
from notchfad_report.analysis.common.fields import (
    LOADING,
    MATERIAL,
    TOUGHNESS,
    WELD,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import number, remark, section
from notchfad_report.mechanics.glossary import MPA_SQRT_M
from notchfad_report.mechanics.toughness import asme_curve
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
    is_opened = any(np.any(number(k) > 0) for k in secondary)
    state_what_is_left_out(inputs, is_opened or WELD.condition in model.measured)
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
    _state_route(inputs)
    estimates = TOUGHNESS.master_curve, TOUGHNESS.charpy, TOUGHNESS.rt_ndt
    is_measured = not any(form in inputs for form in estimates)
    if is_measured and material.cleaves(inputs) and TOUGHNESS.thickness not in inputs:
        remark("full_thickness_assumed", "note")
    if is_measured and LOADING.temperature in inputs and TOUGHNESS.temperature not in inputs:
        service = number(inputs[LOADING.temperature])
        remark("service_temperature_assumed", "note", value=service, unit="°C")
    if TOUGHNESS.std in inputs and TOUGHNESS.count not in inputs:
        remark("population_assumed", "note")
    if inputs.get(TOUGHNESS.rule) == "minimum_of_three":
        remark("no_five_percent_bound", "note")


def _state_route(inputs: Inputs) -> None:
    """What the way to the toughness takes for granted."""
    service, charpy = inputs.get(LOADING.temperature), TOUGHNESS.charpy
    if TOUGHNESS.ctod in inputs:
        remark("converted_from_ctod", "note")
    if TOUGHNESS.j in inputs:
        remark("converted_from_j", "note")
    if TOUGHNESS.rt_ndt in inputs:
        remark("asme_lower_bound", "note", value=asme_curve.CAP, unit=MPA_SQRT_M)
    if charpy_estimate.is_upper_shelf(inputs):
        remark("upper_shelf_assumed", "note", value=number(inputs[charpy.temperature]), unit="°C")
    if service is None:
        return
    if charpy.energy in inputs and charpy.temperature not in inputs:
        remark("charpy_temperature_assumed", "note", value=number(service), unit="°C")
    if (end := material.end_of_transition(inputs)) is not None and number(service) > end:
        remark("curve_held", "note", value=number(service), limit=float(end), unit="°C")
