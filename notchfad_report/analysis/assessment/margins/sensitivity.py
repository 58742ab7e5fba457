"""The data of the two margin figures: allowable load against size, and the tornado."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.diagram import Diagram
from notchfad_report.analysis.assessment.figure_data import curve
from notchfad_report.analysis.assessment.margins.critical import primary_loads
from notchfad_report.analysis.assessment.margins.sweeps import Sweep
from notchfad_report.analysis.assessment.margins.varied_case import for_each_tier
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.inputs import REQUIRED, Inputs
from notchfad_report.equations.trace import Traced, number
from notchfad_report.mechanics import margins
from notchfad_report.record.assessment import TierId
from notchfad_report.record.common import Curve
from notchfad_report.record.margins import Critical, Swing

SHARE, DEGREES = 0.1, 10.0

_FIXED = (
    ".valid_from",
    ".valid_to",
    ".c0",
    ".c1",
    ".c2",
    ".required_reserve_factor",
    "notch.root_radius",
    ".count",
    ".least",
)


def load_against_size(
    inputs: Inputs, model: Model, sweep: Sweep, sizes: Mapping[TierId, Critical]
) -> Iterator[Curve]:
    """The first primary load; any others go up and down with it."""
    path, load = next(iter(primary_loads(model).items()))
    reach = 1.15 * max(
        sweep.present, *(min(c.value or 0, 5 * sweep.present) for c in sizes.values())
    )
    values = np.linspace(0.25 * sweep.present, max(reach, 1.5 * sweep.present), 60)

    def allowable(diagram: Diagram) -> Any:
        applied = load if path else diagram.model.force.k_i
        return number(margins.allowable_load(applied, diagram.reserve_factors(), inputs[REQUIRED]))

    for tier, answer in for_each_tier(inputs, sweep.changes(values), allowable).items():
        yield curve(tier, values[answer.valid], answer.values[answer.valid])
    yield curve("case", sweep.present, load)


def variable_inputs(inputs: Inputs, model: Model) -> tuple[Inputs, dict[str, Traced]]:
    """The inputs with test results as their statistics, and those that can be varied."""
    toughness = "material.toughness"
    changes: dict[str, Any] = {}
    if f"{toughness}.values" in inputs:
        changes = {f"{toughness}.values": None, f"{toughness}.rule": None}
        if inputs[f"{toughness}.rule"] == "minimum_of_three":
            changes[f"{toughness}.characteristic"] = model.toughness.lower
        else:
            changes |= {
                f"{toughness}.mean": model.toughness.mean,
                f"{toughness}.std": model.toughness.deviation,
            }
    inputs = inputs.replacing(changes)
    return inputs, {
        path: value
        for path, value in inputs.operands().items()
        if "[" not in path
        and not path.endswith(_FIXED)
        and not path.startswith("assessment.probability")
    }


def swings(inputs: Inputs, model: Model) -> Iterator[Swing]:
    inputs, varied = variable_inputs(inputs, model)
    if isinstance(distance := model.critical_distance, Traced):
        # However it was found, L is varied as itself.
        path = "material.critical_distance"
        others = f"{path}.value", "material.inherent_strength"
        inputs = inputs.replacing({path: distance, f"{path}.c0": None} | dict.fromkeys(others))
        varied = {p: v for p, v in varied.items() if p not in others} | {path: distance}
    changes = {path: np.full(2 * len(varied), operand.value) for path, operand in varied.items()}
    for index, (path, operand) in enumerate(varied.items()):
        step = DEGREES if operand.symbol.unit == "°C" else SHARE * abs(operand.value)
        changes[path][2 * index : 2 * index + 2] += (-step, step)
    answers = for_each_tier(inputs, changes, Diagram.reserve_factors)
    for index, (path, operand) in enumerate(varied.items()):
        lower, higher = (
            {str(tier): float(a.values[at]) if a.valid[at] else None for tier, a in answers.items()}
            for at in (2 * index, 2 * index + 1)
        )
        if lower != higher or path == "material.critical_distance":
            symbol = operand.symbol
            yield Swing(
                field=path, symbol=symbol.notation, quantity=symbol.key, lower=lower, higher=higher
            )
