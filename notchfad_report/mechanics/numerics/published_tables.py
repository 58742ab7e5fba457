"""Look-ups in tables of finite-element results, held at their edges."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from notchfad_report.equations.definition import Procedure, procedure
from notchfad_report.equations.expression import Floats, Numeric
from notchfad_report.equations.sources import Source


class Nodes(NamedTuple):
    """The values along one of a table's axes, in ascending order."""

    values: Sequence[float]
    logarithmic: bool = False

    def position(self, value: Numeric) -> Any:
        scale = np.log if self.logarithmic else np.asarray
        held = np.clip(np.nan_to_num(value), self.values[0], self.values[-1])
        return np.interp(scale(held), scale(self.values), np.arange(len(self.values)))


def figures(shape: Sequence[int], text: str) -> Floats:
    """A table that is written as it is printed, in rows."""
    return np.array(text.split(), dtype=float).reshape(shape)


def held_table(
    id: str, source: Source, gives: object, axes: Sequence[Nodes], table: Any
) -> Procedure:
    """A multilinear look-up. The caller sees to it that the value at an edge is safe beyond it."""
    grid = np.array(table, dtype=float).reshape([len(axis.values) for axis in axes])

    def interpolate(*place: Any) -> Any:
        from scipy.ndimage import map_coordinates  # Slow to import.

        positions = np.broadcast_arrays(*map(Nodes.position, axes, place))
        found = map_coordinates(grid, [p.ravel() for p in positions], order=1, mode="nearest")
        return found.reshape(positions[0].shape)[()]

    return procedure(id, source, gives)(interpolate)
