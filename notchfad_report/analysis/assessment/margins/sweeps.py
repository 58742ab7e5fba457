"""What is swept in each search: the values to try, and the fields that follow from each."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    DEFECT,
    LOADING,
    T0,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.case.reading.field_types import ABSOLUTE_ZERO
from notchfad_report.equations.definition import Procedure
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics import margins
from notchfad_report.mechanics.geometries import pipe_through_wall as pipe
from notchfad_report.mechanics.numerics.grids import merged
from notchfad_report.mechanics.toughness import asme_curve, master_curve

_POINTS = 240


@dataclass(frozen=True)
class Sweep:
    found: Procedure
    present: float
    values: Floats
    """From the end that is expected to pass. A search seeks where passing first ends."""
    changes: Callable[[Value], Changes]
    seeks_a_pass: bool = False
    """Then it starts from the end that fails, and the search is for where failing ends."""


def _has_sizes(inputs: Inputs) -> bool:
    """A custom component's K does not follow its depth unless it has a table."""
    return inputs.geometry.name != "custom" or COMPONENT.table in inputs


def _length(inputs: Inputs) -> Value:
    length: Value | None = inputs.get(DEFECT.length)
    return pipe.length_from_half(pipe.half_length(inputs.given)) if length is None else length


def size_sweep(inputs: Inputs) -> Sweep | None:
    if not _has_sizes(inputs):
        return None
    key = next((key for key in (DEFECT.depth, DEFECT.height) if key in inputs), DEFECT.length)
    present = number(_length(inputs) if key == DEFECT.length else inputs[key])

    def changes(size: Value) -> Changes:
        changed: Changes = {key: size} | ({DEFECT.angle: None} if DEFECT.angle in inputs else {})
        if key != DEFECT.length and DEFECT.length in inputs:
            changed[DEFECT.length] = margins.length_of_same_shape(
                inputs[DEFECT.length], size, inputs[key]
            )
        if key == DEFECT.height:
            changed[DEFECT.ligament] = margins.ligament_about_same_centre(
                inputs[DEFECT.ligament], size, inputs[key]
            )
        return changed

    values = merged(present * np.geomspace(1e-4, 1e4, 2 * _POINTS), present)
    return Sweep(margins.critical_size, present, values, changes)


def ground_depth(inputs: Inputs, radius: Value, with_tool: bool) -> Value:
    if with_tool:
        return margins.ground_with_allowance(
            radius, inputs[DEFECT.root_radius], inputs[ASSESSMENT.repair.allowance]
        )
    return margins.ground_depth(radius, inputs[DEFECT.root_radius])


def radius_sweep(inputs: Inputs, with_tool: bool = False) -> Sweep | None:
    """Upwards from the present radius, or from the tool's. A buried flaw cannot be ground."""
    if not _has_sizes(inputs) or DEFECT.height in inputs:
        return None
    present = number(inputs[DEFECT.root_radius])

    def changes(radius: Value) -> Changes:
        added = ground_depth(inputs, radius, with_tool)
        changed: Changes = {DEFECT.root_radius: radius} | (
            {DEFECT.angle: None} if DEFECT.angle in inputs else {}
        )
        if DEFECT.depth in inputs:
            changed[DEFECT.depth] = margins.deepened(inputs[DEFECT.depth], added)
        if DEFECT.length in inputs or DEFECT.angle in inputs:
            changed[DEFECT.length] = margins.lengthened(_length(inputs), added)
        return changed

    # From a hair above the present radius, so that a crack is a notch all the way.
    values = present + np.geomspace(1e-9, 1e3, 2 * _POINTS)
    if with_tool:
        start = max(present, number(inputs[ASSESSMENT.repair.tool_radius]))
        values = np.append(start, values[values > start])
    return Sweep(margins.critical_radius, values[0], values, changes, seeks_a_pass=True)


def temperature_sweep(inputs: Inputs) -> Sweep | None:
    if T0 in inputs:
        middle, reach = number(inputs[T0]), master_curve.WINDOW
    elif TOUGHNESS.rt_ndt in inputs:
        middle, reach = number(inputs[TOUGHNESS.rt_ndt]), asme_curve.SPAN
    else:
        return None
    present = number(inputs[LOADING.temperature])
    window = np.linspace(max(middle - reach, ABSOLUTE_ZERO), middle + reach, _POINTS + 1)
    values = merged(window, present)[::-1]
    return Sweep(
        margins.critical_temperature,
        present,
        values,
        lambda t: {LOADING.temperature: t},
    )
