"""The checks on what a tier relies on, and which tiers each finding affects."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from notchfad_report.analysis import plausibility
from notchfad_report.analysis.campaign.rows import SAME_TEMPERATURE
from notchfad_report.analysis.inputs import Inputs
from notchfad_report.analysis.low_constraint import credits_the_notch
from notchfad_report.analysis.material import TOUGHNESS
from notchfad_report.analysis.model import Model
from notchfad_report.analysis.recording import findings
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.steps import Check
from notchfad_report.equations.trace import Trace, number, remark, section
from notchfad_report.mechanics import notch
from notchfad_report.record.assessment import TIER_IDS, TierId
from notchfad_report.record.common import SCOPE, Finding

_NOTCH_CREDIT = "notch_credit"


def check_material(model: Model) -> None:
    """These bind every tier."""
    inputs = model.inputs
    with section("material"):
        plausibility.screen_tensile_properties(inputs)
        plausibility.screen_toughness(inputs, model.toughness.mean, model.critical_distance)
        plausibility.screen_service(inputs)
        _check_test_temperature(inputs)


def _check_test_temperature(inputs: Inputs) -> None:
    tested, service = inputs[f"{TOUGHNESS}.temperature"], inputs["loading.temperature"]
    if tested is None or service is None:
        return
    about: dict[str, Any] = {"value": number(service), "limit": number(tested), "unit": "°C"}
    warmer_by = number(tested) - number(service)
    is_same = abs(warmer_by) <= SAME_TEMPERATURE
    if f"{TOUGHNESS}.campaign" in inputs:
        remark("other_temperature", "reservation", passed=is_same, **about)
        return
    is_too_warm = np.logical_and(
        inputs["material.family"] == "ferritic_steel", warmer_by > SAME_TEMPERATURE
    )
    if inputs["material.family"] == "ferritic_steel":
        remark("tests_warmer", "reservation", passed=~is_too_warm, **about)
    if not np.all(is_same | is_too_warm):
        remark("tests_elsewhere", "note", **about)


def check_notch_credit(model: Model) -> None:
    """These bind every tier but the first."""
    if not credits_the_notch(model):
        return
    with section(_NOTCH_CREDIT):
        notch.check_against_tests(model.inputs["material.family"], number(model.root_radius))
        notch.is_slender(model.root_radius, model.force.notch_depth)
        if model.critical_distance is not None and not model.force.is_long:
            notch.fits_the_ligament(model.critical_distance, model.force.ligament)
        if model.inputs["material.toughness.rule"] == "minimum_of_three":
            remark("minimum_of_three", "reservation")


def findings_of(
    trace: Trace, run: tuple[TierId, ...], doubts: Sequence[Finding] = ()
) -> tuple[Finding, ...]:
    return findings(trace, lambda check: _affected(check, run), doubts)


def _affected(check: Check, run: tuple[TierId, ...]) -> tuple[TierId, ...]:
    if check.section == SCOPE:
        return ()
    if check.code != OUT_OF_RANGE and check.section in TIER_IDS:
        return tuple(tier for tier in run if tier == check.section)
    return tuple(tier for tier in run if tier != "crack" or check.section != _NOTCH_CREDIT)
