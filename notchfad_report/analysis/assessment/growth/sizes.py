"""A case's defect as a crack that has grown, and perhaps broken through a ligament."""

from collections.abc import Sequence

import numpy as np

from notchfad_report.analysis.assessment.adjustments import as_assessed
from notchfad_report.analysis.assessment.adjustments.carried import MOST_BENDING
from notchfad_report.analysis.assessment.adjustments.sizes import ASSESSED, with_allowances
from notchfad_report.analysis.assessment.doubts.component import once_broken
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    CONSTRAINT,
    DEFECT,
    LOADING,
    NOTCH,
    quantity_at,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes, Key
from notchfad_report.equations.trace import Value, marked, number
from notchfad_report.mechanics import margins
from notchfad_report.mechanics.geometries import pipe_through_wall as pipe
from notchfad_report.mechanics.growth import life

Sizes = Sequence[Value]
"""One for each of a geometry's advances."""

AT_THE_BREAK = "k"


def size_keys(inputs: Inputs) -> list[Key[Value]]:
    return [quantity_at(f"defect.{advance.size}") for advance in inputs.geometry.advances]


def as_a_crack(measured: Inputs) -> Inputs:
    """Of its assessed size. The tiers that credit a radius or low constraint no longer count."""
    inputs = with_allowances(measured).without(CONSTRAINT, NOTCH)
    changes: Changes = {}
    if inputs.get(ASSESSMENT.governing_tier) != "conservative":
        changes[ASSESSMENT.governing_tier] = None
    with marked(ASSESSED, alone=True):
        if np.any(number(inputs[DEFECT.root_radius]) > 0):
            changes[DEFECT.root_radius] = life.sharp_root()
    if DEFECT.angle in inputs:
        length = pipe.length_from_half(pipe.half_length(inputs.given))
        changes |= {DEFECT.length: length, DEFECT.angle: None}
    return inputs.replacing(changes)


def with_sizes(inputs: Inputs, sizes: Sizes) -> Inputs:
    """A buried flaw keeps its centre."""
    changes: Changes = dict(zip(size_keys(inputs), sizes, strict=True))
    if DEFECT.height in changes:
        changes[DEFECT.ligament] = margins.ligament_about_same_centre(
            inputs[DEFECT.ligament], sizes[0], inputs[DEFECT.height]
        )
    return inputs.replacing(changes)


def with_most_bending(assessed: Inputs) -> Inputs:
    most = assessed.get(MOST_BENDING)
    return assessed if most is None else assessed.replacing({LOADING.bending_stress: most})


def after(measured: Inputs, breaks: Sequence[Sizes], is_cautious: bool = True) -> Inputs:
    """`breaks` has its sizes each time that a ligament broke."""
    inputs = as_a_crack(measured)
    for sizes in breaks:
        with marked(AT_THE_BREAK, alone=True):
            inputs = as_assessed(with_sizes(inputs, sizes))
            inputs = with_most_bending(inputs) if is_cautious else inputs
            inputs = inputs.replacing(once_broken(inputs))
    return inputs
