"""Whether a measured toughness may be used at the service temperature."""

from typing import Any

import numpy as np

from notchfad_report.analysis.common.fields import (
    LOADING,
    MATERIAL,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Truth
from notchfad_report.equations.trace import number, remark
from notchfad_report.mechanics.safeguards.plausibility import METALS, SAME_TEMPERATURE

WARM = 0.0
"""In °C. From here up a ferritic steel may be on its upper shelf, and below it may cleave."""

_ROOM = 20
# How far from its tests a toughness is trusted, in °C.
_REACH_IN_METAL_AND_ROCK, _REACH_IN_POLYMER = 100, 20


def check_test_temperature(inputs: Inputs) -> None:
    tested, service = inputs.get(TOUGHNESS.temperature), inputs.get(LOADING.temperature)
    tested = inputs.get(TOUGHNESS.charpy.temperature) if tested is None else tested
    family = inputs[MATERIAL.family]
    if service is None:
        return
    if tested is None:
        if family == "ferritic_steel" and inputs.get(TOUGHNESS.fracture) == "ductile":
            check_too_warm_to_cleave(inputs)
        return
    about: dict[str, Any] = {"value": number(service), "limit": number(tested), "unit": "°C"}
    warmer_by = number(tested) - number(service)
    holds: Truth = abs(warmer_by) <= SAME_TEMPERATURE
    if TOUGHNESS.campaign in inputs:
        remark("other_temperature", "reservation", passed=holds, **about)
        return
    reach = _REACH_IN_METAL_AND_ROCK if family in (*METALS, "rock") else _REACH_IN_POLYMER
    is_too_warm, is_far = False, abs(warmer_by) > reach
    if family == "ferritic_steel":
        is_too_warm = warmer_by > SAME_TEMPERATURE
        remark("tests_warmer", "reservation", passed=np.logical_not(is_too_warm), **about)
        # It only gains on the way up to room temperature.
        is_far = number(service) > np.maximum(number(tested), _ROOM) + reach
    if np.any(is_far):
        remark("tests_far_off", "reservation", passed=np.logical_not(is_far), **about)
    elif TOUGHNESS.temperature in inputs and not np.all(holds | is_too_warm):
        remark("tests_elsewhere", "note", **about)


def check_too_warm_to_cleave(inputs: Inputs) -> None:
    """For a ferritic steel that is taken to be ductile, with no tests at its temperature."""
    service = number(inputs[LOADING.temperature])
    if np.any(service < WARM):
        about: dict[str, Any] = {"value": service, "limit": WARM, "unit": "°C"}
        remark("may_cleave", "reservation", passed=service >= WARM, **about)
