"""Finding where a margin first runs out, on a curve that may dip, recover or step."""

from collections.abc import Callable
from typing import Any

import numpy as np

from notchfad_report.equations.expression import Floats, Numeric
from notchfad_report.mechanics.numerics.grids import merged

_SCAN = merged(np.linspace(0, 1, 257), np.geomspace(1e-9, 1, 64))
_PRECISION = 1e-14
_COARSE_SCAN, _HALVINGS = 17, 44


def first_crossing(margin: Callable[[Any], Any], start: float, end: float) -> float | None:
    """The last safe place before `margin` first stops being positive; None if it never does.

    `margin` takes floats and arrays. NaN counts as no margin. The way may run downwards.
    """

    def along(share: Numeric) -> Any:
        return np.nan_to_num(margin(start + share * (end - start)), nan=-1.0)

    margins = np.broadcast_to(along(_SCAN), _SCAN.shape)
    if margins[0] <= 0:
        return start
    failing = np.flatnonzero(margins <= 0)
    safe = margins[: failing[0]] if failing.size else margins
    bracket = _hidden_dip(along, safe)
    if bracket is None and failing.size:
        bracket = _SCAN[failing[0] - 1], _SCAN[failing[0]]
    return None if bracket is None else start + _last_safe(along, *bracket) * (end - start)


def _hidden_dip(along: Callable[[Any], Any], margins: Floats) -> tuple[float, float] | None:
    """A dip below zero that is narrower than the scan's spacing."""
    middle = margins[1:-1]
    for index in np.flatnonzero((middle < margins[:-2]) & (middle < margins[2:])):
        from scipy.optimize import minimize_scalar  # Slow to import, and seldom reached.

        bounds = _SCAN[index], _SCAN[index + 2]
        lowest = minimize_scalar(along, bounds=bounds, method="bounded", options={"xatol": 1e-12})
        if lowest.fun <= 0:
            return bounds[0], float(lowest.x)
    return None


def _last_safe(along: Callable[[Any], Any], safe: float, failing: float) -> float:
    """Narrows a bracket on arrays. Unlike a root finder it ends on the safe side of a step."""
    while failing - safe > max(_PRECISION * failing, np.finfo(float).tiny):
        shares = np.linspace(safe, failing, 130)
        first = 1 + int(np.argmax(np.append(along(shares[1:-1]) <= 0, True)))
        safe, failing = shares[first - 1], shares[first]
    return float(safe)


def first_crossings(margin: Callable[[Any], Any], ends: Floats) -> Any:
    """The same for many curves at once, from zero to each one's end; that end if it never fails."""
    safe, failing = np.zeros_like(ends), np.full_like(ends, np.nan)
    for share in np.linspace(0, 1, _COARSE_SCAN):
        searching = np.isnan(failing)
        fails = ~(margin(share * ends) > 0)
        failing = np.where(searching & fails, share * ends, failing)
        safe = np.where(searching & ~fails, share * ends, safe)
    failing = np.where(np.isnan(failing), ends, failing)
    for _ in range(_HALVINGS):
        middle = (safe + failing) / 2
        passes = margin(middle) > 0
        safe, failing = np.where(passes, middle, safe), np.where(passes, failing, middle)
    return safe
