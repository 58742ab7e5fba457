"""Tier 4: a constraint model and a notch model, applied to the toughness or to the failure line."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.diagram import Raising, Resistance, Skipped
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.reservations.plausibility import screen_constraint
from notchfad_report.analysis.common.fields import (
    CONSTRAINT,
    LOADING,
    MATERIAL,
    NOTCH,
    T0,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import Value, number, remark, select, untraced
from notchfad_report.equations.watch import watching
from notchfad_report.mechanics.lines import ratios
from notchfad_report.mechanics.notch import constraint, notch_models, u_notch
from notchfad_report.mechanics.toughness import master_curve

# Published values of β differ this much with the limit load behind them.
_BETA_MAY_DIFFER = 0.3


class NotchCredit(NamedTuple):
    factor: Value | None
    row: str
    """Its row in the source's table of combined equations."""


_NO_CREDIT = NotchCredit(None, "none")


def constraint_tier(model: Model) -> Resistance | Skipped:
    inputs, k_mat = model.inputs, model.toughness.lower
    if CONSTRAINT not in inputs:
        if NOTCH in inputs:
            remark("notch_model_unused", "note")
        return Skipped("no_constraint")
    beta = _beta(model)
    g, row = notch_credit(model)
    shifts = inputs[CONSTRAINT.model] == "t_stress_shift"
    shifted = _shifted_toughness(model, beta) if shifts else None

    def gain(lr: Value) -> Value:
        if shifted:
            factor = constraint.shift_factor(shifted(lr), k_mat)
        else:
            law = inputs[CONSTRAINT.alpha], inputs[CONSTRAINT.m]
            factor = constraint.alpha_m_factor(*law, beta, lr)
        return factor if g is None else constraint.total_factor(factor, g)

    if inputs[CONSTRAINT.apply_to] == "failure_line":
        return Resistance(
            lambda lr: k_mat, ratios.fracture_ratio, Raising(gain, constraint.LINE_FORMS[row])
        )
    if shifted:
        return Resistance(
            shifted if g is None else lambda lr: constraint.shifted_notch_toughness(shifted(lr), g),
            constraint.SHIFT_FORMS.get(row, constraint.SHIFT_FORMS["general"]),
        )
    corrected = constraint.corrected_toughness if g is None else constraint.notch_toughness
    return Resistance(lambda lr: corrected(k_mat, gain(lr)), constraint.TOUGHNESS_FORMS[row])


def _beta(model: Model) -> Value:
    inputs = model.inputs
    beta = inputs.get(CONSTRAINT.beta)
    screen_constraint(inputs.get(CONSTRAINT.alpha), beta)
    if beta is None:
        beta = _beta_of_the_geometry(model)
    else:
        if model.force.flawed_lr is not None:
            beta = constraint.beta_on_sound_section(beta, model.force.flawed_lr, model.force.lr)
        _compare_with_the_geometry(model, beta)
    constraint.constraint_is_low(beta)
    return beta


def _beta_of_the_geometry(model: Model) -> Value:
    inputs = model.inputs
    assert inputs.geometry.t_stress
    t_stress = inputs.geometry.t_stress(inputs.given, model.force)
    strength = inputs[MATERIAL.yield_strength]
    return constraint.beta_from_t_stress(t_stress, model.force.lr, strength)


def _compare_with_the_geometry(model: Model, beta: Value) -> None:
    if not model.inputs.geometry.t_stress:
        return
    with untraced(), watching() as watch:
        own = number(_beta_of_the_geometry(model))
    is_known = np.logical_not(watch.failing(*(code for code, _ in watch.failures)))
    is_lower = is_known & (number(beta) < np.minimum(own, 0) - _BETA_MAY_DIFFER)
    if np.any(is_lower):
        about: dict[str, Any] = {"value": number(beta), "limit": own}
        remark("beta_below_geometry", "reservation", passed=~is_lower, **about)


def _shifted_toughness(model: Model, beta: Value) -> Callable[[Value], Value]:
    inputs = model.inputs
    yield_strength = inputs[MATERIAL.yield_strength]
    if T0 in inputs and np.any(number(beta) < 0):
        t_stress = constraint.t_stress(beta, model.force.lr, yield_strength)
        shifted = constraint.shifted_reference(inputs[T0], t_stress)
        constraint.still_in_transition(inputs.get(LOADING.temperature), shifted)
    elif T0 not in inputs:
        master_curve.check_steel(yield_strength)
        remark("shift_needs_transition", "note")
        _check_that_it_may_cleave(inputs)
    return lambda lr: constraint.shifted_toughness(
        model.toughness.lower, constraint.t_stress(beta, lr, yield_strength)
    )


def _check_that_it_may_cleave(inputs: Inputs) -> None:
    """A Charpy transition or RT_NDT shows where the steel may have left its transition."""
    end = material.end_of_transition(inputs)
    if TOUGHNESS.rt_ndt in inputs:
        end = number(inputs[TOUGHNESS.rt_ndt])
    if end is not None and np.any((service := number(inputs[LOADING.temperature])) > end):
        about: dict[str, Any] = {"value": service, "limit": end, "unit": "°C"}
        remark("shift_above_transition", "reservation", passed=service <= end, **about)


def _needs_no_distance(model: Model) -> bool:
    """Whether tier 4 takes credit for the notch even with no critical distance."""
    return CONSTRAINT in model.inputs and model.inputs.get(NOTCH.model) in {
        "mean_stress",
        "measured",
    }


def credits_the_notch(model: Model) -> bool:
    return not model.is_crack and (model.critical_distance is not None or _needs_no_distance(model))


def notch_credit(model: Model) -> NotchCredit:
    inputs, rho, distance = model.inputs, model.root_radius, model.critical_distance
    name = inputs.get(NOTCH.model) or "line"
    if model.is_crack:
        return _NO_CREDIT
    if name == "mean_stress":
        return NotchCredit(notch_models.mean_stress(rho, inputs[NOTCH.effective_distance]), name)
    if name == "measured":
        return NotchCredit(notch_models.measured(inputs[NOTCH.factor]), name)
    if distance is None:
        remark("no_notch_factor", "note")
        return _NO_CREDIT
    if name == "finite_fracture":
        return _finite_fracture(model, distance)
    return NotchCredit(_critical_distance_factor(model, name, distance), "general")


def _critical_distance_factor(model: Model, name: str, distance: Value) -> Value:
    inputs, rho = model.inputs, model.root_radius
    if profile := inputs.get(NOTCH.stress_profile):
        return notch_models.from_profile(profile, name, model.force.k_i, distance)
    if name == "point":
        factor = notch_models.point_method(rho, distance)
        notch_models.gives_credit(factor)
        return factor
    if NOTCH.m in inputs:
        return notch_models.fitted_line(rho, inputs[NOTCH.m], distance)
    apparent = model.line_method()
    assert apparent is not None
    return u_notch.notch_factor(apparent, model.toughness.lower)


def _finite_fracture(model: Model, distance: Value) -> NotchCredit:
    assert model.force.notch_depth is not None
    notch_size = model.root_radius, distance
    blunt = notch_models.is_blunt(*notch_size, model.force.notch_depth)
    factor = select(
        blunt,
        lambda: notch_models.finite_blunt(*notch_size),
        lambda: notch_models.finite_sharp(*notch_size),
    )
    return NotchCredit(factor, "blunt" if np.all(blunt) else "sharp")
