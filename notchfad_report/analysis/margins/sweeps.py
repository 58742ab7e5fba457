"""What is swept in each search: the values to try, and the fields that follow from each."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from notchfad_report.analysis.inputs import Inputs
from notchfad_report.analysis.material import T0
from notchfad_report.equations.definition import Procedure
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics import margins, master_curve
from notchfad_report.mechanics.geometries import pipe_through_wall as pipe

DEPTH, HEIGHT, LENGTH, ANGLE = (f"defect.{key}" for key in ("depth", "height", "length", "angle"))
RADIUS = "defect.root_radius"

_POINTS = 240


@dataclass(frozen=True)
class Sweep:
    name: Literal["size", "radius", "temperature"]
    found: Procedure
    present: float
    values: Any
    """From the end that is expected to pass. A search seeks where passing first ends."""
    changes: Callable[[Value], dict[str, Any]]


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
    return Sweep("size", margins.critical_size, present, values, changes)


def radius_sweep(inputs: Inputs) -> Sweep | None:
    """Upwards from the present radius. A buried flaw cannot be ground."""
    if not _has_sizes(inputs) or HEIGHT in inputs:
        return None
    present = number(inputs[RADIUS])

    def changes(radius: Value) -> dict[str, Any]:
        added = margins.ground_depth(radius, inputs[RADIUS])
        changed: dict[str, Any] = {RADIUS: radius} | ({ANGLE: None} if ANGLE in inputs else {})
        if DEPTH in inputs:
            changed[DEPTH] = margins.deepened(inputs[DEPTH], added)
        if LENGTH in inputs or ANGLE in inputs:
            changed[LENGTH] = margins.lengthened(_length(inputs), added)
        return changed

    # From a hair above the present radius, so that a crack is a notch all the way.
    values = present + np.geomspace(1e-9, 1e3, 2 * _POINTS)
    return Sweep("radius", margins.critical_radius, values[0], values, changes)


def temperature_sweep(inputs: Inputs) -> Sweep | None:
    if T0 not in inputs:
        return None
    present, t0 = number(inputs["loading.temperature"]), number(inputs[T0])
    window = np.linspace(t0 - master_curve.WINDOW, t0 + master_curve.WINDOW, _POINTS + 1)
    values = np.union1d(window, present)[::-1]
    return Sweep(
        "temperature",
        margins.critical_temperature,
        present,
        values,
        lambda t: {"loading.temperature": t},
    )
