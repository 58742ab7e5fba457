"""What is swept in each search: the values to try, and the fields that follow from each."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.material import T0
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.definition import Procedure
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics import margins
from notchfad_report.mechanics.geometries import pipe_through_wall as pipe
from notchfad_report.mechanics.toughness import master_curve

DEPTH, HEIGHT, LENGTH, ANGLE = (f"defect.{key}" for key in ("depth", "height", "length", "angle"))
RADIUS, REPAIR = "defect.root_radius", "assessment.repair"

_POINTS = 240


@dataclass(frozen=True)
class Sweep:
    found: Procedure
    present: float
    values: Any
    """From the end that is expected to pass. A search seeks where passing first ends."""
    changes: Callable[[Value], dict[str, Any]]
    seeks_a_pass: bool = False
    """Then it starts from the end that fails, and the search is for where failing ends."""


def _has_sizes(inputs: Inputs) -> bool:
    """A custom component's K does not follow its depth unless it has a table."""
    return inputs.geometry.name != "custom" or "component.table" in inputs


def _length(inputs: Inputs) -> Value:
    length: Value | None = inputs[LENGTH]
    return pipe.length_from_half(pipe.half_length(inputs.given)) if length is None else length


def size_sweep(inputs: Inputs) -> Sweep | None:
    if not _has_sizes(inputs):
        return None
    path = next((path for path in (DEPTH, HEIGHT) if path in inputs), LENGTH)
    present = number(_length(inputs) if path == LENGTH else inputs[path])

    def changes(size: Value) -> dict[str, Any]:
        changed: dict[str, Any] = {path: size} | ({ANGLE: None} if ANGLE in inputs else {})
        if path != LENGTH and LENGTH in inputs:
            changed[LENGTH] = margins.length_of_same_shape(inputs[LENGTH], size, inputs[path])
        if path == HEIGHT:
            changed["defect.ligament"] = margins.ligament_about_same_centre(
                inputs["defect.ligament"], size, inputs[path]
            )
        return changed

    values = np.union1d(present * np.geomspace(1e-4, 1e4, 2 * _POINTS), present)
    return Sweep(margins.critical_size, present, values, changes)


def ground_depth(inputs: Inputs, radius: Value, with_tool: bool) -> Value:
    if with_tool:
        return margins.ground_with_allowance(radius, inputs[RADIUS], inputs[f"{REPAIR}.allowance"])
    return margins.ground_depth(radius, inputs[RADIUS])


def radius_sweep(inputs: Inputs, with_tool: bool = False) -> Sweep | None:
    """Upwards from the present radius, or from the tool's. A buried flaw cannot be ground."""
    if not _has_sizes(inputs) or HEIGHT in inputs:
        return None
    present = number(inputs[RADIUS])

    def changes(radius: Value) -> dict[str, Any]:
        added = ground_depth(inputs, radius, with_tool)
        changed: dict[str, Any] = {RADIUS: radius} | ({ANGLE: None} if ANGLE in inputs else {})
        if DEPTH in inputs:
            changed[DEPTH] = margins.deepened(inputs[DEPTH], added)
        if LENGTH in inputs or ANGLE in inputs:
            changed[LENGTH] = margins.lengthened(_length(inputs), added)
        return changed

    # From a hair above the present radius, so that a crack is a notch all the way.
    values = present + np.geomspace(1e-9, 1e3, 2 * _POINTS)
    if with_tool:
        start = max(present, number(inputs[f"{REPAIR}.tool_radius"]))
        values = np.append(start, values[values > start])
    return Sweep(margins.critical_radius, values[0], values, changes, seeks_a_pass=True)


def temperature_sweep(inputs: Inputs) -> Sweep | None:
    if T0 not in inputs:
        return None
    present, t0 = number(inputs["loading.temperature"]), number(inputs[T0])
    window = np.linspace(t0 - master_curve.WINDOW, t0 + master_curve.WINDOW, _POINTS + 1)
    values = np.union1d(window, present)[::-1]
    return Sweep(
        margins.critical_temperature,
        present,
        values,
        lambda t: {"loading.temperature": t},
    )
