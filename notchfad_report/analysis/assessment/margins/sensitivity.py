"""The data of the two margin figures: allowable load against size, and the tornado."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.diagram import Diagram
from notchfad_report.analysis.assessment.margins.critical import primary_loads
from notchfad_report.analysis.assessment.margins.sweeps import Sweep
from notchfad_report.analysis.assessment.margins.varied_case import for_each_tier
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.curves import curve
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    DISTANCE,
    J_R,
    MATERIAL,
    NOTCH,
    REQUIRED,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes, Key
from notchfad_report.equations.trace import Traced, Value, number
from notchfad_report.mechanics import margins
from notchfad_report.record.assessment import TierId
from notchfad_report.record.common import Curve
from notchfad_report.record.margins import Critical, Swing

SHARE, DEGREES = 0.1, 10.0

_FIXED = {
    *(DISTANCE.valid_from, DISTANCE.valid_to, DISTANCE.c0, DISTANCE.c1, DISTANCE.c2),
    *(DISTANCE.least, TOUGHNESS.count, J_R.valid_to, NOTCH.root_radius, REQUIRED),
    TOUGHNESS.charpy.size,
    TOUGHNESS.charpy.temperature,
    *ASSESSMENT.probability.with_those_under_it(),
}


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


def variable_inputs(inputs: Inputs, model: Model) -> tuple[Inputs, dict[Key[Value], Traced]]:
    """The inputs with test results as their statistics, and those that can be varied."""
    if TOUGHNESS.values in inputs:
        lower, mean, deviation, _ = model.toughness
        statistics: Changes = (
            {TOUGHNESS.characteristic: lower}
            if inputs.get(TOUGHNESS.rule) == "minimum_of_three"
            else {TOUGHNESS.mean: mean, TOUGHNESS.std: deviation}
        )
        results = TOUGHNESS.values, TOUGHNESS.ctod, TOUGHNESS.j, TOUGHNESS.rule
        inputs = inputs.without(*results).replacing(statistics)
    single = {key: value for key, value in inputs.operands().items() if "[" not in key.path}
    return inputs, {key: value for key, value in single.items() if key not in _FIXED}


def swings(inputs: Inputs, model: Model) -> Iterator[Swing]:
    inputs, varied = variable_inputs(inputs, model)
    if isinstance(distance := model.critical_distance, Traced):
        # However it was found, L is varied as itself.
        others = DISTANCE.value, MATERIAL.inherent_strength
        inputs = inputs.without(DISTANCE.c0, *others).replacing({DISTANCE: distance})
        varied = {key: value for key, value in varied.items() if key not in others}
        varied[DISTANCE] = distance
    changes: Changes = {}
    for index, (key, operand) in enumerate(varied.items()):
        step = DEGREES if operand.symbol.unit == "°C" else SHARE * abs(operand.value)
        changes[key] = values = np.full(2 * len(varied), operand.value)
        values[2 * index : 2 * index + 2] += (-step, step)
    answers = for_each_tier(inputs, changes, Diagram.reserve_factors)
    for index, (key, operand) in enumerate(varied.items()):
        lower, higher = (
            {str(tier): float(a.values[at]) if a.valid[at] else None for tier, a in answers.items()}
            for at in (2 * index, 2 * index + 1)
        )
        if lower != higher or key == DISTANCE:
            symbol = operand.symbol
            yield Swing(
                field=key.path,
                symbol=symbol.notation,
                quantity=symbol.key,
                lower=lower,
                higher=higher,
            )
