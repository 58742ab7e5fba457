"""Lines and sketches as the record holds them, for the figures of every kind."""

from collections.abc import Callable

import numpy as np

from notchfad_report.analysis.common.fields import (
    quantity_at,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import Traced, Value, number
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.numerics.grids import merged
from notchfad_report.record.common import Curve
from notchfad_report.record.sketch import Element

SAMPLES = 31


def curve(id: str, x: Value, y: Value) -> Curve:
    xs, ys = np.broadcast_arrays(np.atleast_1d(number(x)), number(y))
    pairs = (pair for pair in zip(xs.tolist(), ys.tolist(), strict=True) if np.isfinite(pair).all())
    return Curve(id=id, points=tuple((float(f"{x:.6g}"), float(f"{y:.6g}")) for x, y in pairs))


def failure_line(id: str, height: Callable[[Value], Value], cut_off: Value) -> Curve:
    end = np.nextafter(number(cut_off), 0)
    # Closer together round the yield load, where a line bends most or drops.
    near_yield = np.append(np.linspace(0.85, 1.15, SAMPLES), np.nextafter(1, 0))
    lr = merged(np.linspace(0, end, SAMPLES), near_yield[near_yield < end])
    return curve(id, np.append(lr, end), np.append(number(height(lr)), 0))


def sketch(inputs: Inputs) -> tuple[Element, ...]:
    geometry = inputs.geometry
    given = {field.name: inputs.get(quantity_at(field.path)) for field in geometry.fields}
    sizes = {
        name: value.value if isinstance(value, Traced) else value for name, value in given.items()
    }
    return tuple(geometry.sketch(Given(sizes)))
