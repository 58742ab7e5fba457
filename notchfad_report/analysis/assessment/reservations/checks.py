"""The checks on what a tier relies on, and which tiers each finding affects."""

from collections.abc import Sequence

import numpy as np

from notchfad_report.analysis.assessment.constraint_tier import credits_the_notch
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.reservations import plausibility
from notchfad_report.analysis.assessment.reservations.temperatures import check_test_temperature
from notchfad_report.analysis.common.fields import (
    COMPONENT,
    INSPECTION,
    LOADING,
    MATERIAL,
    REQUIRED,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.record_parts import findings
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.steps import Check
from notchfad_report.equations.trace import Trace, number, remark, section, untraced
from notchfad_report.mechanics.geometries.shared import cylinders
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.safeguards import buckling
from notchfad_report.mechanics.safeguards.plausibility import BY_FAMILY
from notchfad_report.record.assessment import TIER_IDS, TierId
from notchfad_report.record.common import OF_GROWTH, SCOPE, Finding

_NOTCH_CREDIT = "notch_credit"


def check_material(model: Model) -> None:
    """These bind every tier."""
    inputs = model.inputs
    with section("material"):
        plausibility.screen_tensile_properties(inputs)
        plausibility.screen_toughness(inputs, model.toughness.mean, model.critical_distance)
        plausibility.screen_service(inputs)
        plausibility.screen_joint_and_allowances(model.measured)
        check_test_temperature(inputs)
        check_buckling(inputs)


def check_buckling(inputs: Inputs) -> None:
    """A bent pipe's limit load takes for granted that its wall stays round."""
    given, family = inputs.given, inputs[MATERIAL.family]
    if LOADING.moment not in inputs or not inputs.geometry.has_field(COMPONENT.mean_radius.path):
        return
    if (modulus := inputs.get(MATERIAL.elastic_modulus)) is None:
        modulus = BY_FAMILY[family].modulus[0] if family in BY_FAMILY else 0
    with untraced():
        wall = cylinders.mean_radius(given), given.thickness
        stress = number(buckling.required_stress(inputs[REQUIRED], given.moment, *wall))
        least = number(buckling.least_stress(modulus, *wall))
    holds = np.logical_or(stress <= least, number(wall[0]) <= buckling.STOCKY * number(wall[1]))
    if not np.all(holds):
        remark("may_buckle", "reservation", passed=holds, value=stress, limit=least, unit="MPa")


def check_notch_credit(model: Model) -> None:
    """These bind every tier but the first."""
    if not credits_the_notch(model):
        return
    with section(_NOTCH_CREDIT):
        u_notch.check_against_tests(model.inputs[MATERIAL.family], number(model.root_radius))
        u_notch.is_slender(model.root_radius, model.force.notch_depth)
        if model.critical_distance is not None and not model.force.is_long:
            u_notch.fits_the_ligament(model.critical_distance, model.force.ligament)
        if model.inputs.get(TOUGHNESS.rule) == "minimum_of_three":
            remark("minimum_of_three", "reservation")
        if model.inputs.geometry.is_in_a_thread and not model.inputs.get(
            INSPECTION.root_is_crack_free
        ):
            remark("radius_in_a_thread", "reservation")


def findings_of(
    trace: Trace, run: tuple[TierId, ...], doubts: Sequence[Finding] = ()
) -> tuple[Finding, ...]:
    return findings(trace, lambda check: _affected(check, run), doubts)


def _affected(check: Check, run: tuple[TierId, ...]) -> tuple[TierId, ...]:
    if check.section == SCOPE or check.section.startswith(OF_GROWTH):
        return ()
    if check.code != OUT_OF_RANGE and check.section in TIER_IDS:
        return tuple(tier for tier in run if tier == check.section)
    return tuple(tier for tier in run if tier != "crack" or check.section != _NOTCH_CREDIT)
