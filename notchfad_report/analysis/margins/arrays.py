"""Every tier of a case whose inputs are arrays, and which elements are within range."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from notchfad_report.analysis.diagram import Diagram, Resistance, Skipped
from notchfad_report.analysis.inputs import Inputs
from notchfad_report.analysis.low_constraint import NOTCH, notch_credit
from notchfad_report.analysis.model import Model, build_model
from notchfad_report.analysis.tiers import TIERS
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.trace import Traced, section
from notchfad_report.equations.watch import IMPOSSIBLE, Watch, watching
from notchfad_report.record.assessment import TierId

_PATH = np.linspace(0, 1, 17)[:, None]
_SMOOTH_LINES = {"option0", "option1", "r6_rev3"}


def settled(model: Model) -> Inputs:
    """The inputs with what must not follow a change held still.

    A stress profile belongs to the case's own load and size, so its factor is kept as it is.
    """
    inputs = model.inputs
    if f"{NOTCH}.stress_profile" not in inputs or "assessment.constraint" not in inputs:
        return inputs
    with section("constraint"):
        factor = notch_credit(model).factor
    return (
        inputs
        if factor is None
        else inputs.replacing({f"{NOTCH}.model": "measured", f"{NOTCH}.factor": factor})
    )


def passes(diagram: Diagram, factor: Any) -> Any:
    """Whether the load reaches a multiple of itself without meeting the line on the way."""
    model = diagram.model
    straight = model.inputs["assessment.failure_line"] in _SMOOTH_LINES and not model.stressed_tips
    if straight and not diagram.resistance.moves_with_load:
        return diagram.clearance(factor) > 0
    return np.all(diagram.clearance(factor * _PATH) > 0, axis=0)


@dataclass(frozen=True)
class Answer:
    values: Any
    valid: Any


def for_each_tier(
    inputs: Inputs,
    changes: Mapping[str, Any],
    ask: Callable[[Diagram], Any],
    adapt: Callable[[Model], Model] = lambda model: model,
    tiers: Mapping[TierId, Callable[[Model], Resistance | Skipped]] = TIERS,
) -> dict[TierId, Answer]:
    shape = np.broadcast_shapes(*map(np.shape, changes.values()))
    varied = inputs.replacing(changes)
    with watching() as shared:
        for path, values in changes.items():
            if isinstance(original := inputs[path], Traced) and values is not None:
                shared.see(IMPOSSIBLE, path, original.symbol.admits(values))
        for limit in varied.geometry.must_hold.values():
            operands = {name: varied.given.get(name) for name in limit.symbols}
            if all(operand is not None for operand in operands.values()):
                shared.see(IMPOSSIBLE, str(limit), limit.holds(operands))
        model = adapt(build_model(varied))
    answers = {}
    for tier, build in tiers.items():
        with watching() as own:
            if not isinstance(resistance := build(model), Skipped):
                values = np.broadcast_to(ask(Diagram(model, resistance)), shape)
                answers[tier] = Answer(values, ~_outside(inputs, shape, shared, own))
    return answers


def _outside(inputs: Inputs, shape: tuple[int, ...], *watches: Watch) -> Any:
    codes = (
        (IMPOSSIBLE,) if inputs["assessment.allow_extrapolation"] else (IMPOSSIBLE, OUT_OF_RANGE)
    )
    outside = np.zeros(shape, dtype=bool)
    for watch in watches:
        failing = watch.failing(*codes)
        outside |= failing.any(axis=0) if np.ndim(failing) > len(shape) else failing
    return outside
