"""Doubts about inputs that are meant to add severity and may take it away.

At a weld's toe or under a peaked stress, K at the surface falls as the flaw lengthens or the wall
thins. And a secondary stress that closes a defect may go, while a weld's residual stress stays.
"""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.adjustments import as_assessed
from notchfad_report.analysis.assessment.adjustments.carried import AT_ANOTHER_EXTREME
from notchfad_report.analysis.assessment.adjustments.front import driving_force
from notchfad_report.analysis.assessment.doubts.doubt import Doubt
from notchfad_report.analysis.assessment.line_choice import collapse_of
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    DEFECT,
    LOADING,
    REQUIRED,
    WELD,
)
from notchfad_report.analysis.common.keys import Changes, Key
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce
from notchfad_report.mechanics.glossary import MPA_SQRT_M

_TOLERANCE, _ON_SIZE = DEFECT.tolerance, ASSESSMENT.partial_factors.size
# Those of a group are taken or left together.
_ALLOWANCES = (
    (_TOLERANCE.depth, _TOLERANCE.height, _ON_SIZE),
    (_TOLERANCE.length,),
    (COMPONENT.corrosion_allowance,),
)
_BEYOND_ROUNDING = 1 + 1e-9


def doubts(model: Model) -> Iterator[Doubt]:
    if AT_ANOTHER_EXTREME not in model.measured:
        yield from _closing_stress(model)
        yield from _other_extreme(model)


def _opening(force: DrivingForce, model: Model) -> Any:
    """The greatest total K on the front, at the load that the required reserve asks for."""
    required = number(model.inputs[REQUIRED])
    totals = [
        required * number(tip.primary) + (0 if tip.secondary is None else number(tip.secondary))
        for tip in force.tips
    ]
    return np.max(np.broadcast_arrays(required * number(force.k_i), *totals), axis=0)


def _opening_with(model: Model, changes: Changes) -> Any:
    inputs = as_assessed(model.measured.replacing(changes))
    return _opening(driving_force(inputs, collapse_of(inputs, model.toughness.mean)), model)


def _doubt(code: str, model: Model, changes: Changes, other: Any) -> Doubt:
    own = _opening(model.force, model)
    about: dict[str, Any] = {"value": own, "limit": other, "unit": MPA_SQRT_M}
    applies = other > own * _BEYOND_ROUNDING
    return Doubt(code, applies, other_case=changes.copy, is_of_the_measured=True, **about)


def _closing_stress(model: Model) -> Iterator[Doubt]:
    keys = [key for key in LOADING.secondary.with_those_under_it() if key in model.measured]
    if WELD.condition in model.measured and keys:
        changes: Changes = dict.fromkeys(keys)
        yield _doubt("closing_stress", model, changes, _opening_with(model, changes))


def _other_extreme(model: Model) -> Iterator[Doubt]:
    measured = model.measured
    if not measured.geometry.wall and not (DEFECT.depth in measured and DEFECT.length in measured):
        return
    groups = [given for group in _ALLOWANCES if (given := [k for k in group if k in measured])]
    extremes = [
        [key for group, is_left in zip(groups, choice, strict=True) if is_left for key in group]
        for choice in product((True, False), repeat=len(groups))
        if any(choice)
    ]
    if not extremes:
        return
    found = [_opening_with(model, dict.fromkeys(left)) for left in extremes]
    openings = np.nan_to_num(np.broadcast_arrays(*found))
    worst = np.argmax(openings, axis=0)

    def at_the_worst(key: Key[Value]) -> Value | None:
        is_left = np.array([key in left for left in extremes])[worst]
        if np.ndim(is_left) == 0:
            return None if is_left else measured[key]
        return np.where(is_left, float(key is _ON_SIZE), number(measured[key]))

    changes: Changes = {key: at_the_worst(key) for group in groups for key in group}
    changes[AT_ANOTHER_EXTREME] = True
    yield _doubt("other_extreme", model, changes, openings.max(axis=0))
