"""What could make a life wrong: slips in a law, cycles that do not suit it, and its own limits."""

import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.adjustments.factors import FACTORS
from notchfad_report.analysis.assessment.growth import laws
from notchfad_report.analysis.assessment.growth.course import Course, duration
from notchfad_report.analysis.assessment.growth.cycles import history_of
from notchfad_report.analysis.assessment.growth.laws import LAW, SUSTAINED
from notchfad_report.analysis.assessment.growth.rates import Service
from notchfad_report.analysis.assessment.growth.stage import Stage
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    GROWTH,
    LOADING,
    MATERIAL,
    TOUGHNESS,
    WELD,
    quantity_at,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.steps import Level
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.equations.trace import number, peek, remark, section, untraced
from notchfad_report.mechanics.geometries.shared import interaction
from notchfad_report.mechanics.glossary import MPA_SQRT_M
from notchfad_report.mechanics.growth import fatigue_laws, hydrogen, spectra, sustained
from notchfad_report.mechanics.growth.life import YEARS
from notchfad_report.mechanics.safeguards import plausibility
from notchfad_report.record.common import OF_GROWTH, SCOPE

_AS_ROUNDED = 1.005
_HIGH_RATIO = 0.5
_FEW_READINGS = 4


def check_the_law(service: Service, model: Model) -> None:
    inputs = service.inputs
    if inputs.get(LAW.bound) == "mean":
        remark("mean_law", "reservation")
    if inputs.get(LAW.model) == "paris":
        _screen_paris(service, model)
    if inputs.get(LAW.model) == "bs7910_simple" and not laws.is_scaled(inputs):
        if inputs[LAW.environment] == "cathodic_1100":
            remark("simple_law_is_slow", "reservation")
        else:
            remark("simple_law_is_no_bound", "note")
    if inputs.get(LAW.model) == "hydrogen":
        _check_hydrogen(inputs)
    _screen_sustained(inputs, number(model.toughness.lower))


def _screen_paris(service: Service, model: Model) -> None:
    """A metre taken for a millimetre makes a life a thousand times too long."""
    inputs, law = service.inputs, service.fatigue
    assert law
    modulus = inputs.get(MATERIAL.elastic_modulus)
    usual = plausibility.USUAL_MODULUS.get(inputs[MATERIAL.family])
    is_metal = inputs[MATERIAL.family] in plausibility.METALS
    stiffness = (usual if modulus is None else number(modulus)) if is_metal else None
    probe = number(model.toughness.mean) / 2
    if stiffness:
        probe = plausibility.RANGE_OVER_MODULUS * stiffness
    least = plausibility.SLOWEST_METAL if stiffness else plausibility.SLOWEST_OTHER
    if (rate := peek(lambda: law.rate(probe, 0.0, None))) < least:
        remark("implausible_law", "reservation", value=rate, limit=least, unit="mm/cycle")
    threshold, welded = peek(lambda: law.threshold(1.0)), peek(fatigue_laws.welded_threshold)
    is_shallow = peek(lambda: Stage(service).start[0, 0]) < 1
    about: dict[str, Any] = {"value": threshold, "unit": MPA_SQRT_M}
    if threshold > (highest := plausibility.THRESHOLD_OVER_RANGE * probe):
        remark("implausible_threshold", "reservation", limit=highest, **about)
    elif stiffness and (WELD in inputs or is_shallow):
        limit = welded / peek(lambda: fatigue_laws.modulus_scaling(stiffness))
        if threshold > plausibility.OVER_WELDED_THRESHOLD * limit:
            remark("threshold_too_high", "reservation", limit=limit, **about)


def _check_hydrogen(inputs: Inputs) -> None:
    hydrogen.is_not_too_strong(inputs[MATERIAL.tensile_strength])
    is_estimated = any(form in inputs for form in (TOUGHNESS.charpy, TOUGHNESS.rt_ndt))
    if is_estimated or not inputs.get(LAW.toughness_in_hydrogen):
        remark("toughness_not_in_hydrogen", "reservation")
    gas, held = inputs.get(LAW.pressure), inputs.get(LOADING.pressure)
    if gas is not None and held is not None and _AS_ROUNDED * number(gas) < number(held):
        remark("gas_pressure_low", "reservation", value=number(gas), limit=number(held), unit="MPa")


def _screen_sustained(inputs: Inputs, toughness: float) -> None:
    """At its own reference temperature, well above its threshold."""
    with untraced():
        law = laws.sustained_law(inputs.without(SUSTAINED.activation_energy))
    if law is None or law.threshold is None:
        return
    rate = peek(lambda: law.rate(number(law.threshold or 0.0) + plausibility.OVER_THRESHOLD))
    if rate < (least := plausibility.SLOWEST_CORROSION):
        remark(
            "implausible_corrosion", "reservation", value=rate, limit=least, unit=sustained.PER_YEAR
        )
    if (threshold := float(number(law.threshold))) >= toughness:
        about: dict[str, Any] = {"value": threshold, "limit": toughness, "unit": MPA_SQRT_M}
        remark("threshold_over_toughness", "reservation", **about)
    if (reference := inputs.get(SUSTAINED.reference_temperature)) is not None:
        own, tested = number(inputs[LOADING.temperature]), number(reference)
        if abs(own - tested) > plausibility.FURTHEST_FROM_REFERENCE:
            remark("far_from_reference", "reservation", value=own, limit=tested, unit="°C")
    energy = inputs.get(SUSTAINED.activation_energy)
    low, high = plausibility.ACTIVATION_ENERGY
    if energy is not None and not low <= number(energy) <= high:
        remark("implausible_activation", "reservation", value=number(energy), unit="kJ/mol")


def check_the_cycles(course: Course, years_measured: float | None) -> None:
    service = course.service
    if service.spectrum is None:
        return
    _check_against_the_greatest_load(course)
    _check_the_largest_cycle(course)
    _check_the_stress_ratio(course)
    history = history_of(service.inputs)
    if history and number(service.spectrum.count) == 1 and len(history[1]) > _FEW_READINGS:
        remark("one_cycle", "reservation", value=float(len(history[1])))
    period = service.inputs.get(GROWTH.period)
    if period and years_measured and number(period) > plausibility.OVER_MEASURED * years_measured:
        about: dict[str, Any] = {"value": number(period), "limit": years_measured, "unit": YEARS}
        remark("period_over_history", "reservation", **about)


def _greatest(service: Service, name: str) -> float | None:
    """Among the load cases. None if that load is given in another form, such as a profile."""
    key, geometry = quantity_at(f"loading.{name}"), service.inputs.geometry
    alike = [group for group in geometry.exactly_one + geometry.at_most_one if key.path in group]
    others = [LOADING.stress_profile, *(quantity_at(p) for g in alike for p in g if p != key.path)]
    if any(other in each.inputs for each in service.loadings for other in others):
        return None
    keys = [key, quantity_at(f"loading.secondary.{name}")] if name.endswith("_stress") else [key]
    loads = ([each.inputs.get(key) or 0.0 for key in keys] for each in service.loadings)
    return max(sum(abs(number(load)) for load in own) for own in loads)


def _check_against_the_greatest_load(course: Course) -> None:
    """Failure is judged at the greatest load, so no cycle may go above it."""
    service = course.service
    assert service.spectrum
    history, reverses = history_of(service.inputs), service.inputs.get(GROWTH.load_reverses)
    blocks, by_intensity = service.spectrum.blocks, 0.0
    for name in dict.fromkeys(name for block in blocks for name in block.loads):
        peak = max(number(block.loads.get(name, 0.0)) for block in blocks)
        span = peak
        if history:
            peak = float(history[1].max() if name == "pressure" else abs(history[1]).max())
        elif reverses and name != "pressure":
            peak /= 2
        if (greatest := _greatest(service, name)) is None:
            by_intensity = max(by_intensity, peak / span)
        elif peak > _AS_ROUNDED * greatest:
            unit = symbol_of(spectra.RANGES[name]).unit
            code = "history_over_load" if history else "range_over_load"
            remark(code, "reservation", value=peak if history else span, limit=greatest, unit=unit)
        elif history and peak < plausibility.LEAST_HISTORY * greatest:
            unit = symbol_of(spectra.RANGES[name]).unit
            remark("history_under_load", "reservation", value=peak, limit=greatest, unit=unit)
    if not all(block.loads for block in blocks):
        by_intensity = 0.5 if reverses else 1
    if by_intensity:
        ranges, held = _at_the_start(course)
        if np.any(by_intensity * ranges.max(axis=1) > _AS_ROUNDED * held):
            about: dict[str, Any] = {
                "value": float(ranges.max()),
                "limit": float(held.max()),
                "unit": MPA_SQRT_M,
            }
            remark("range_over_load", "reservation", **about)


def _check_the_largest_cycle(course: Course) -> None:
    """An amplitude, a per cent for a fraction, or the wrong load makes every range too small."""
    leg, service = course.legs[0], course.service
    if GROWTH.history in service.inputs:
        return
    assert leg.rates.ranges is not None
    with untraced():
        inputs = service.under_sustained_load(())
        primary = float(np.max([*map(number, service.intensities(inputs, with_secondary=False))]))
    largest = float(leg.rates.ranges[..., 0, 0].max())
    about: dict[str, Any] = {"value": largest, "limit": primary, "unit": MPA_SQRT_M}
    if largest < plausibility.LEAST_RANGE * primary:
        remark("ranges_very_small", "reservation", **about)
    elif service.inputs.get(GROWTH.load_reverses) and largest <= _AS_ROUNDED * primary:
        remark("may_be_amplitudes", "reservation", **about)


def _at_the_start(course: Course) -> tuple[Floats, Floats]:
    """ΔK, as (size, block), and each size's greatest K among the load cases."""
    leg, service = course.legs[0], course.service
    assert leg.rates.ranges is not None
    with untraced():
        stages = (Stage(replace(service, inputs=each.inputs)) for each in service.loadings)
        held = np.max([stage.greatest(leg.sizes[:, :1]) for stage in stages], axis=0)
    return leg.rates.ranges[..., 0, 0], held[:, 0]


def _check_the_stress_ratio(course: Course) -> None:
    """A slower law or a higher threshold is for a low ratio, which small cycles may not have."""
    inputs, law = course.service.inputs, course.service.fatigue
    if law is None or inputs[LAW.model] not in ("bs7910", "bs7910_simple"):
        return
    is_slower = inputs.get(LAW.stress_ratio) == "low"
    if not is_slower and LAW.threshold not in inputs:
        return
    ranges, held = _at_the_start(course)
    ratio = float(np.max(peek(lambda: fatigue_laws.cycle_ratio(ranges.min(axis=1), held))))
    allowed = peek(lambda: fatigue_laws.unwelded_threshold(ratio))
    is_higher = peek(lambda: law.threshold(1.0)) > _AS_ROUNDED * allowed
    if is_higher or (is_slower and ratio >= _HIGH_RATIO):
        remark("ratio_may_be_higher", "reservation", value=ratio)


def check_the_life(course: Course, cautious: Course | None, required: float | None) -> None:
    service, life = course.service, course.life
    if required is None and life == 0:
        remark("no_life_left", "reservation")
    if cautious and required is not None and cautious.life < required <= life:
        remark("short_if_cautious", "reservation")
    if cautious and required is None and math.isinf(life) and not cautious.is_dormant:
        remark("grows_if_cautious", "reservation")
    spectrum = service.spectrum
    if spectrum and spectrum.counted and len(spectrum.blocks) > 1:
        one_pass = number(spectrum.count)
        if (required or life / 2) <= life < (required or life / 2) + one_pass and life:
            remark("within_one_pass", "reservation")
    if service.inputs.get(ASSESSMENT.allow_extrapolation):
        with untraced():
            beyond = [leg.stage.overstepped(leg.sizes) for leg in course.legs]
        if any(beyond):
            remark("growth_extrapolated", "reservation")
    if service.inputs.get(LAW.model) == "hydrogen":
        held = max(np.max(np.asarray(leg.rates.greatest)) for leg in course.legs)
        if held > hydrogen.HIGHEST_TESTED:
            about: dict[str, Any] = {
                "value": float(held),
                "limit": hydrogen.HIGHEST_TESTED,
                "unit": MPA_SQRT_M,
            }
            remark("hydrogen_intensity", "note", **about)


def check_the_neighbours(course: Course, room: float, required: float | None) -> None:
    """A register's defects are grown one by one, which holds only until they interact."""
    for leg, times in course.with_times(course.times) if math.isfinite(room) else ():
        depths = leg.sizes[0] if len(leg.sizes) > 1 else 0.0
        meets = peek(partial(interaction.reach, leg.sizes[-1], depths)) >= room
        if meets.any():
            time = float(times[max(int(np.argmax(meets)) - 1, 0)])
            is_relied_on = required is None or time < max(required, course.times[-1] / 2)
            shown = duration(course.service, time)
            value, unit = (time, "cycle") if shown.years is None else (shown.years, YEARS)
            level: Level = "reservation" if is_relied_on else "note"
            with section(OF_GROWTH if is_relied_on else SCOPE):
                remark("meets_a_neighbour", level, value=value, unit=unit)
            return


def state_scope(service: Service, years_measured: float | None) -> None:
    """What the life takes on trust."""
    inputs = service.inputs
    is_bs7910 = inputs.get(LAW.model) in ("bs7910", "bs7910_simple")
    with section(SCOPE):
        if service.spectrum:
            remark("cycles_are_all", "note")
        table = inputs.get(COMPONENT.table) or {}
        has_secondary = any(LOADING.secondary in each.inputs for each in service.loadings)
        if service.spectrum and (has_secondary or "secondary_stress_intensity" in table):
            remark("secondary_is_steady", "note")
        if GROWTH.history in inputs and GROWTH.period in inputs and years_measured is None:
            remark("period_as_given", "note", value=number(inputs[GROWTH.period]), unit=YEARS)
        if inputs.get(GROWTH.load_reverses):
            remark("load_reverses", "note")
        if is_bs7910 and LOADING.temperature not in inputs:
            is_air = inputs[LAW.environment] == "air"
            hottest = fatigue_laws.HOTTEST_IN_AIR if is_air else fatigue_laws.HOTTEST_AT_SEA
            remark("law_holds_below", "note", value=float(hottest), unit="°C")
        if is_bs7910 and inputs[LAW.environment] != "air":
            remark("law_at_wave_frequency", "note")
        if FACTORS.stress in inputs:
            remark("ranges_unfactored", "note")
        if inputs.get(GROWTH.leak_is_tolerable):
            remark("leak_tolerated", "note")
