"""Doubts about the component: its stress state, its K solution, its ligament and its yielding."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.adjustments.carried import MOST_BENDING
from notchfad_report.analysis.assessment.doubts.doubt import Doubt
from notchfad_report.analysis.assessment.line_choice import may_miss_a_plateau
from notchfad_report.analysis.assessment.model import Model, is_loaded, stressed_tips
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    DEFECT,
    LOADING,
    MATERIAL,
    REQUIRED,
    quantity_at,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.trace import marked, number
from notchfad_report.mechanics.collapse import limit_loads
from notchfad_report.mechanics.geometries.shared import recategorisation
from notchfad_report.mechanics.geometries.shared.geometry import Tip
from notchfad_report.mechanics.glossary import MPA_SQRT_M
from notchfad_report.mechanics.lines import failure_lines, ratios
from notchfad_report.mechanics.safeguards import cautious_values


def doubts(model: Model) -> Iterator[Doubt]:
    yield from _low_solution(model)
    yield from _thin_ligament(model)
    yield from _peaking(model)
    if is_loaded(model.force):
        yield from _stress_state(model)
        yield from _yielding(model)


def _peaking(model: Model) -> Iterator[Doubt]:
    """The formula for a shell's peaking could not be checked, and a bound from statics can be."""
    if (most := model.inputs.get(MOST_BENDING)) is not None:
        bending = model.inputs[LOADING.bending_stress]
        about: dict[str, Any] = {"value": bending, "limit": most, "unit": "MPa"}
        changes: Changes = {LOADING.bending_stress: most, MOST_BENDING: None}
        yield Doubt("shell_peaking", True, other_case=changes.copy, replaces_the_case=True, **about)


def _in_state(state: limit_loads.StressState) -> Changes:
    return {ASSESSMENT.stress_state: state}


def _stress_state(model: Model) -> Iterator[Doubt]:
    """The papers' thickness test, on the K that is applied and on the toughness."""
    inputs = model.inputs
    if (
        "plane_strain" not in inputs.geometry.stress_states
        or inputs.get(ASSESSMENT.stress_state) == "plane_stress"
    ):
        return
    strength, mean = inputs[MATERIAL.yield_strength], model.toughness.mean
    highest = limit_loads.plane_strain_limit(strength, inputs[COMPONENT.thickness])
    applied = ratios.scaled_stress_intensity(inputs[REQUIRED], model.force.k_i)
    about: dict[str, Any] = {"replaces_the_case": True, "limit": highest, "unit": MPA_SQRT_M}

    def load_ratio_in(state: limit_loads.StressState) -> Any:
        collapse = limit_loads.Collapse(strength, mean, state)
        return number(inputs.geometry.driving_force(inputs.given, collapse).lr)

    # A component must not owe it to a low toughness that it is short of its yield load.
    lr = load_ratio_in("plane_stress")
    yields = number(ratios.scaled_load_ratio(inputs[REQUIRED], lr)) >= 1
    applies = yields & np.greater(lr, number(model.force.lr)) & (number(applied) > number(highest))
    thin = partial(_in_state, "plane_stress")
    yield Doubt("plane_stress_at_load", applies, other_case=thin, value=applied, **about)
    if inputs.get(ASSESSMENT.stress_state) == "plane_strain":
        applies = np.greater(load_ratio_in("auto"), number(model.force.lr)) & ~applies
        between = partial(_in_state, "auto")
        yield Doubt("declared_plane_strain", applies, other_case=between, value=mean, **about)


def _low_solution(model: Model) -> Iterator[Doubt]:
    if (error := model.force.known_error) is None:
        return

    def raised(tip: Tip) -> Tip:
        with marked(tip.mark):
            primary = cautious_values.raised_intensity.if_used(error(), tip.primary)
            if tip.secondary is None:
                return tip._replace(primary=primary)
            return Tip(
                tip.mark, primary, cautious_values.raised_secondary.if_used(error(), tip.secondary)
            )

    def cautious(model: Model) -> Model:
        tips = tuple(map(raised, model.force.tips))
        k_i = cautious_values.raised_intensity.if_used(error(), model.force.k_i)
        force = replace(model.force, k_i=k_i, tips=tips)
        stressed = stressed_tips(force, model.inputs[MATERIAL.yield_strength])
        return replace(model, force=force, stressed_tips=stressed)

    yield Doubt("low_solution", number(error()) > 1, cautious, value=error())


def once_broken(inputs: Inputs) -> Changes:
    """The fields of the flaw that is left if the ligament breaks."""
    assert inputs.geometry.recategorised
    geometry, fields = inputs.geometry.recategorised(inputs.given)
    return {
        COMPONENT.geometry: geometry,
        ASSESSMENT.stress_state: "plane_stress",
        MOST_BENDING: None,
        **{quantity_at(path): value for path, value in fields.items()},
        # A ligament that breaks leaves a crack, whatever the flaw's radius was.
        DEFECT.root_radius: recategorisation.sharp_root(),
    }


def _thin_ligament(model: Model) -> Iterator[Doubt]:
    inputs, ligament = model.inputs, model.force.ligament
    if inputs.geometry.recategorised is None or ligament is None:
        return
    broken = partial(once_broken, inputs)
    least = recategorisation.THIN_LIGAMENT * number(inputs[COMPONENT.thickness])
    assert model.force.notch_depth is not None
    span = np.maximum(number(inputs[DEFECT.length]), 2 * number(model.force.notch_depth))
    applies = number(ligament) < np.minimum(least * (1 - 1e-12), recategorisation.REACH * span)
    yield Doubt("thin_ligament", applies, other_case=broken, value=ligament, limit=least, unit="mm")


def _yielding(model: Model) -> Iterator[Doubt]:
    """A tier must not owe its pass to a line drawn for the other kind of yielding."""
    inputs = model.inputs
    is_option0 = inputs[ASSESSMENT.failure_line] == "option0"
    if is_option0 and inputs.get(MATERIAL.yielding) != "discontinuous":
        elastic = inputs.get(MATERIAL.elastic_modulus), inputs[MATERIAL.yield_strength]
        yield Doubt(
            "continuous_yielding",
            True,
            lambda model: replace(model, line=failure_lines.continuous_to_yield(*elastic)),
        )
    if may_miss_a_plateau(inputs):
        lr = ratios.scaled_load_ratio(inputs[REQUIRED], model.force.lr)
        yield Doubt(
            "yield_plateau",
            number(lr) >= 1,
            lambda model: replace(model, line=failure_lines.up_to_yield(model.line)),
            value=lr,
            limit=1.0,
        )
