"""Screens a material's values against its family. An implausible one is always a reservation."""

import math

import numpy as np

from notchfad_report.analysis.assessment.converted_results import listed
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    DEFECT,
    J_R,
    LOADING,
    MATERIAL,
    T0,
    TOUGHNESS,
    WELD,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import Value, number, open_trace, peek, remark
from notchfad_report.mechanics.glossary import MPA_SQRT_M
from notchfad_report.mechanics.growth import tearing
from notchfad_report.mechanics.laboratory import calibration
from notchfad_report.mechanics.lines import material_lines
from notchfad_report.mechanics.safeguards import plausibility
from notchfad_report.mechanics.safeguards.plausibility import BY_FAMILY, Range


def _within(code: str, value: Value | None, bounds: Range, unit: str = "") -> None:
    """Leaves a check only where it fails. Of a column, it names the first value that does."""
    if value is None:
        return
    values = np.asarray(number(value))
    passed = (values >= bounds[0]) & (values <= bounds[1])
    if open_trace() is None:
        remark(code, "reservation", passed=passed)
    elif not np.all(passed):
        first = float(np.clip(values[~passed].flat[0], -1e300, 1e300))
        remark(code, "reservation", value=first, limit=float(np.clip(first, *bounds)), unit=unit)


def _ratio(top: Value | None, bottom: Value | None) -> Value | None:
    return None if top is None or bottom is None else peek(lambda: plausibility.ratio(top, bottom))


def screen_tensile_properties(inputs: Inputs) -> None:
    strength, modulus = inputs.get(MATERIAL.yield_strength), inputs.get(MATERIAL.elastic_modulus)
    if usual := BY_FAMILY.get(inputs[MATERIAL.family]):
        _within("implausible_yield", strength, usual.yield_strength, "MPa")
        _within("implausible_modulus", modulus, usual.modulus, "MPa")
        hardening = _ratio(inputs.get(MATERIAL.tensile_strength), strength)
        _within("implausible_tensile", hardening, (0, usual.tensile_over_yield))
    _within("implausible_luders", inputs.get(MATERIAL.luders_strain), plausibility.LUDERS_STRAIN)
    if strength is None or modulus is None:
        return
    if (alpha := inputs.get(MATERIAL.ramberg_osgood.alpha)) is not None:
        strain = peek(lambda: plausibility.plastic_strain_at_yield(alpha, strength, modulus))
        _within("implausible_alpha", strain, plausibility.PLASTIC_STRAIN_AT_YIELD)
    if curve := inputs.get(MATERIAL.stress_strain):
        prefix = "true_" if {"true_stress", "true_strain"} <= curve.keys() else ""
        stresses, strains = (curve[f"{prefix}{name}"].values for name in ("stress", "strain"))
        # Clear of any slack at the start, and still elastic if the table has such a row.
        row = np.argmax(stresses >= 0.5 * np.min(number(strength)))
        elastic = _ratio(stresses[row], modulus)
        _within(
            "implausible_curve", _ratio(strains[row], elastic), plausibility.STRAIN_OVER_ELASTIC
        )


def screen_fitted_modulus(family: str | None, modulus: Value) -> None:
    if usual := BY_FAMILY.get(family or ""):
        _within("crosshead_modulus", modulus, (usual.modulus[0], math.inf), "MPa")
        _within("implausible_modulus", modulus, (0, usual.modulus[1]), "MPa")


def screen_toughness(inputs: Inputs, mean: Value, distance: Value | None) -> None:
    scatter = _ratio(inputs.get(TOUGHNESS.std), inputs.get(TOUGHNESS.mean))
    _within("implausible_scatter", scatter, (plausibility.LEAST_SCATTER, math.inf))
    _within("implausible_t0", inputs.get(T0), plausibility.REFERENCE_TEMPERATURE, "°C")
    _screen_plant_data(inputs)
    _within(
        "implausible_front", inputs.get(COMPONENT.front_length), plausibility.FRONT_LENGTH, "mm"
    )
    if (usual := BY_FAMILY.get(inputs[MATERIAL.family])) is None:
        return
    # The curves give a very short front a toughness that no specimen shows.
    if T0 not in inputs and TOUGHNESS.charpy not in inputs:
        _within("implausible_toughness", mean, usual.toughness, MPA_SQRT_M)
        if np.any(number(mean) <= usual.toughness[1]):
            bounds = 0, usual.toughness_over_yield
            _within(
                "implausible_ductility",
                _ratio(mean, inputs.get(MATERIAL.yield_strength)),
                bounds,
                "√m",
            )
    if distance is not None:
        _within("implausible_distance", distance, (usual.shortest_distance, math.inf), "mm")
        inherent = peek(lambda: calibration.inherent_strength(mean, distance))
        bounds = 0, usual.inherent_over_yield
        _within(
            "implausible_inherent", _ratio(inherent, inputs.get(MATERIAL.yield_strength)), bounds
        )


def _screen_plant_data(inputs: Inputs) -> None:
    """Each result by itself, since a mean or a minimum would hide one slip in a list."""
    rt_ndt, energy = inputs.get(TOUGHNESS.rt_ndt), inputs.get(TOUGHNESS.charpy.energy)
    _within("implausible_rt_ndt", rt_ndt, plausibility.REFERENCE_TEMPERATURE, "°C")
    _within("implausible_charpy", energy, plausibility.CHARPY_ENERGY, "J")
    for opening in listed(inputs[TOUGHNESS.ctod]) if TOUGHNESS.ctod in inputs else ():
        _within("implausible_ctod", opening, plausibility.CTOD, "mm")
    if TOUGHNESS.j in inputs and (usual := BY_FAMILY.get(inputs[MATERIAL.family])):
        for result in inputs.get(TOUGHNESS.values) or ():
            _within("implausible_j", result, usual.toughness, MPA_SQRT_M)


def screen_joint_and_allowances(measured: Inputs) -> None:
    """In each of these, a slip between metres and millimetres is on the unsafe side."""
    joint = WELD.misalignment
    for key, bounds in (
        (WELD.toe.attachment_length, plausibility.ATTACHMENT_LENGTH),
        (joint.angular.span, plausibility.PEAK_SPAN),
    ):
        _within("implausible_size", measured.get(key), bounds, "mm")
    tolerance = DEFECT.tolerance
    for key in (
        *(joint.axial, joint.angular.peak, joint.ovality, COMPONENT.corrosion_allowance),
        *(tolerance.depth, tolerance.length, tolerance.height, tolerance.ligament),
    ):
        if (size := measured.get(key)) is not None and np.any(number(size) > 0):
            _within("implausible_size", size, (plausibility.LEAST_ALLOWANCE, math.inf), "mm")


def screen_constraint(alpha: Value | None, beta: Value | None) -> None:
    _within("implausible_constraint_alpha", alpha, plausibility.CONSTRAINT_ALPHA)
    _within("implausible_beta", beta, plausibility.CONSTRAINT_BETA)


def screen_resistance_curve(inputs: Inputs) -> None:
    tested = inputs.get(J_R.valid_to)
    _within("implausible_tearing", tested, plausibility.TESTED_TEARING, "mm")
    if usual := BY_FAMILY.get(inputs[MATERIAL.family]):
        k = peek(
            lambda: tearing.resistance_k(inputs[MATERIAL.elastic_modulus], inputs[J_R.coefficient])
        )
        _within("implausible_resistance", k, usual.toughness, MPA_SQRT_M)


def screen_service(inputs: Inputs) -> None:
    if usual := BY_FAMILY.get(inputs[MATERIAL.family]):
        _within("creep_range", inputs.get(LOADING.temperature), (-math.inf, usual.hottest), "°C")
    if (table := inputs.get(ASSESSMENT.j_table)) and table["lr"].values[-1] >= 1:
        row = np.argmax(table["lr"].values >= 1)
        js = table["elastic_j"].values[row], table["total_j"].values[row]
        height = peek(lambda: material_lines.option3_height(*js))
        _within("implausible_j_table", height, (0, plausibility.HIGHEST_LINE_AT_YIELD))
