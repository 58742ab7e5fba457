"""Stress profiles through the wall: linearised for Lr, and kept whole for K."""

from collections.abc import Iterator

import numpy as np

from notchfad_report.analysis.assessment.adjustments.carried import (
    PRIMARY_PROFILE,
    SECONDARY_PROFILE,
)
from notchfad_report.analysis.common.curves import curve
from notchfad_report.analysis.common.fields import LOADING, Columns
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.trace import marked, number
from notchfad_report.mechanics.geometries.shared import plates
from notchfad_report.mechanics.geometries.shared.local_stresses import SECONDARY, Profile
from notchfad_report.mechanics.stresses import weight_functions as weights
from notchfad_report.record.common import Curve

_OF_SECONDARY = LOADING.secondary


def linearised(inputs: Inputs) -> Inputs:
    changes: Changes = {}
    if table := inputs.get(LOADING.stress_profile):
        changes[PRIMARY_PROFILE] = profile = _profile(inputs, table)
        changes[LOADING.membrane_stress] = weights.membrane_size(profile.membrane)
        changes[LOADING.bending_stress] = weights.bending_size(profile.bending)
    if table := inputs.get(_OF_SECONDARY.stress_profile):
        with marked(SECONDARY):
            changes |= _of_secondary_stress(inputs, _profile(inputs, table))
    if not changes:
        return inputs
    return inputs.without(LOADING.stress_profile, _OF_SECONDARY.stress_profile).replacing(changes)


def _profile(inputs: Inputs, table: Columns) -> Profile:
    wall = inputs.geometry.wall
    assert wall
    cover = weights.cover(table["depth"].at(-1), inputs.given.by_name(wall.size))
    rows = table["depth"].values, table["stress"].values
    straight = weights.linearised_membrane(*rows, cover), weights.linearised_bending(*rows, cover)
    return Profile(*rows, *straight)


def _of_secondary_stress(inputs: Inputs, profile: Profile) -> Changes:
    """The totals serve wherever there is no weight function, as for a recategorised flaw."""
    keys = _OF_SECONDARY.membrane_stress, _OF_SECONDARY.bending_stress
    membrane, bending = map(inputs.get, keys)
    totals = (
        profile.membrane
        if membrane is None
        else weights.total_membrane(profile.membrane, membrane),
        profile.bending if bending is None else weights.total_bending(profile.bending, bending),
    )
    if membrane is not None or bending is not None:
        profile = profile._replace(
            beside=(
                plates.no_membrane_stress() if membrane is None else membrane,
                plates.no_bending_stress() if bending is None else bending,
            )
        )
    return {SECONDARY_PROFILE: profile, **dict(zip(keys, totals, strict=True))}


def curves(inputs: Inputs) -> Iterator[Curve]:
    for name, key in (("primary", PRIMARY_PROFILE), ("secondary", SECONDARY_PROFILE)):
        if profile := inputs.get(key):
            yield curve(name, profile.depths, profile.stresses)
            ends = number(profile.membrane) + np.array([1, -1]) * number(profile.bending)
            yield curve(f"{name}_linearised", profile.depths[[0, -1]], ends)
