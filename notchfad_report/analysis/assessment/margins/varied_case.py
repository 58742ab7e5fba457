"""Every tier of a case whose inputs are arrays, and which elements are within range."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.constraint_tier import notch_credit
from notchfad_report.analysis.assessment.diagram import Diagram, Resistance, Skipped
from notchfad_report.analysis.assessment.model import Model, build_model
from notchfad_report.analysis.assessment.tiers import TIERS
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    CONSTRAINT,
    NOTCH,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import Flags
from notchfad_report.equations.trace import Traced, section
from notchfad_report.equations.watch import IMPOSSIBLE, Watch, open_watch, watching
from notchfad_report.record.assessment import TierId


def settled(model: Model) -> Inputs:
    """The inputs with what must not follow a change held still.

    A stress profile belongs to the case's own load and size, so its factor is kept as it is.
    """
    inputs = model.measured
    if NOTCH.stress_profile not in inputs or CONSTRAINT not in inputs:
        return inputs
    with section("constraint"):
        factor = notch_credit(model).factor
    return (
        inputs
        if factor is None
        else inputs.replacing({NOTCH.model: "measured", NOTCH.factor: factor})
    )


@dataclass(frozen=True)
class Answer:
    values: Any
    valid: Flags


def shape_of(changes: Changes) -> tuple[int, ...]:
    return np.broadcast_shapes(*(getattr(value, "shape", ()) for value in changes.values()))


def varied_model(inputs: Inputs, changes: Changes) -> Model:
    """The open watch sees which elements are impossible."""
    watch, varied = open_watch(), inputs.replacing(changes)
    assert watch
    for key, values in changes.items():
        if isinstance(original := inputs.get(key), Traced) and values is not None:
            watch.see(IMPOSSIBLE, key.path, original.symbol.admits(values))
    varied.check_that_the_defect_fits()
    return build_model(varied)


def for_each_tier(
    inputs: Inputs,
    changes: Changes,
    ask: Callable[[Diagram], Any],
    adapt: Callable[[Model], Model] = lambda model: model,
    tiers: Mapping[TierId, Callable[[Model], Resistance | Skipped]] = TIERS,
) -> dict[TierId, Answer]:
    shape = shape_of(changes)
    with watching() as shared:
        model = adapt(varied_model(inputs, changes))
    answers = {}
    for tier, build in tiers.items():
        with watching() as own:
            if not isinstance(resistance := build(model), Skipped):
                values = np.broadcast_to(ask(Diagram(model, resistance)), shape)
                answers[tier] = Answer(values, ~outside(inputs, shape, shared, own))
    return answers


def outside(inputs: Inputs, shape: tuple[int, ...], *watches: Watch) -> Flags:
    codes = (
        (IMPOSSIBLE,) if inputs.get(ASSESSMENT.allow_extrapolation) else (IMPOSSIBLE, OUT_OF_RANGE)
    )
    outside = np.zeros(shape, dtype=bool)
    for watch in watches:
        failing = watch.failing(*codes)
        outside |= failing.any(axis=0) if np.ndim(failing) > len(shape) else failing
    return outside
