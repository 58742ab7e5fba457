"""Doubts about the credit for the root radius. None is taken beyond what tests support."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.constraint_tier import credits_the_notch
from notchfad_report.analysis.assessment.doubts.doubt import WITH_NOTCH_CREDIT, Doubt
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.reservations.temperatures import WARM
from notchfad_report.analysis.assessment.verdict import NOTCH_TIERS
from notchfad_report.analysis.common.fields import (
    DISTANCE,
    LOADING,
    MATERIAL,
    NOTCH,
    T0,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Numeric, Truth
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.glossary import MPA_SQRT_M
from notchfad_report.mechanics.safeguards import cautious_values
from notchfad_report.mechanics.safeguards.plausibility import SAME_TEMPERATURE
from notchfad_report.mechanics.toughness import master_curve

_doubt = partial(Doubt, tiers=WITH_NOTCH_CREDIT)


def doubts(model: Model) -> Iterator[Doubt]:
    if credits_the_notch(model):
        yield from _tests_of_the_distance(model)
        yield from _tests_of_the_factor(model)
        yield from _temperature_of_the_distance(model.inputs)
        if model.inputs[MATERIAL.family] == "ferritic_steel":
            yield from _upper_shelf(model)


def _no_credit(code: str, applies: Truth, **about: Any) -> Doubt:
    def cautious(model: Model) -> Model:
        radius = select(applies, cautious_values.no_radius, lambda: model.root_radius)
        return replace(model, root_radius=radius)

    return _doubt(code, applies, cautious, **about)


def _longer(supported: Value, model: Model) -> Model:
    assert model.critical_distance is not None
    distance = cautious_values.longer_distance(model.critical_distance, supported)
    return replace(model, critical_distance=distance)


def _tests_of_the_distance(model: Model) -> Iterator[Doubt]:
    inputs, rho, distance = model.inputs, model.root_radius, model.critical_distance
    if (largest := inputs.get(DISTANCE.largest_radius)) is not None:
        yield _doubt(
            "beyond_tested_radii",
            number(rho) > number(largest),
            lambda model: replace(
                model, root_radius=cautious_values.tested_radius(model.root_radius, largest)
            ),
            value=rho,
            limit=largest,
            unit="mm",
        )
    for code, key in (
        ("uncertain_distance", DISTANCE.longest),
        ("unsafe_specimens", DISTANCE.supported),
    ):
        if distance is not None and (longer := inputs.get(key)) is not None:
            applies = number(longer) > number(distance)
            cautious = partial(_longer, longer)
            yield _doubt(code, applies, cautious, value=distance, limit=longer, unit="mm")
    if count := inputs.get(DISTANCE.without_notch_effect):
        yield _no_credit("specimens_without_effect", True, value=count)


def _tests_of_the_factor(model: Model) -> Iterator[Doubt]:
    """Tests given for tier 4 may show less than the Line Method gives tiers 2 and 3."""
    inputs, distance = model.inputs, model.critical_distance
    radius, m = inputs.get(NOTCH.root_radius), inputs.get(NOTCH.m)
    # A search holds a stress profile's factor as if it were measured, but with no radius.
    factor = None if radius is None else inputs.get(NOTCH.factor)
    if distance is None or (factor is None and m is None):
        return
    about: dict[str, Any] = {"tiers": NOTCH_TIERS, "value": m if factor is None else factor}
    if factor is not None and np.any(number(factor) <= 1):
        yield _no_credit("measured_factor", True, **about)
        return

    def supported() -> Value:
        if factor is None:
            return cautious_values.distance_of_fit(inputs[NOTCH.m], distance)
        return cautious_values.distance_of_factor(inputs[NOTCH.root_radius], factor)

    yield Doubt(
        "fitted_m" if factor is None else "measured_factor",
        number(supported()) > number(distance),
        lambda model: _longer(supported(), model),
        **about,
    )


def _temperature(inputs: Inputs) -> Value | None:
    """With none given for the service, the verdict is for that of the toughness tests."""
    service: Value | None = inputs.get(LOADING.temperature)
    return inputs.get(TOUGHNESS.temperature) if service is None else service


def _is_outside(temperature: Value, tested: tuple[float, float]) -> Truth:
    away: Numeric = abs(number(temperature) - np.clip(number(temperature), *tested))
    return away > SAME_TEMPERATURE


def _temperature_of_the_distance(inputs: Inputs) -> Iterator[Doubt]:
    tested, service = material.temperatures_of_distance(inputs), _temperature(inputs)
    if tested and service is not None:
        nearest = np.clip(number(service), *tested)
        applies = _is_outside(service, tested)
        yield _no_credit("distance_elsewhere", applies, value=service, limit=nearest, unit="°C")


def _upper_shelf(model: Model) -> Iterator[Doubt]:
    """The credit was validated on steels that broke by cleavage."""
    inputs = model.inputs
    if material.is_ductile(inputs):
        yield _no_credit("ductile_steel", True)
    if (temperature := _temperature(inputs)) is None:
        return
    if (rt_ndt := inputs.get(TOUGHNESS.rt_ndt)) is not None:
        # RT_NDT errs on the warm side, so the transition may end well before its curve does.
        applies = number(temperature) > number(rt_ndt)
        yield _no_credit("above_rt_ndt", applies, value=temperature, limit=rt_ndt, unit="°C")
    if (end := material.end_of_transition(inputs)) is not None:
        applies = number(temperature) > end
        yield _no_credit("above_transition", applies, value=temperature, limit=end, unit="°C")
    # An L that has temperatures was measured here, or else there is already no credit.
    if material.temperatures_of_distance(inputs) is not None:
        return
    is_warm = number(temperature) >= WARM
    yield _no_credit("warm_steel", is_warm, value=temperature, limit=WARM, unit="°C")
    if T0 not in inputs and material.cleaves(inputs):
        specimen, mean = inputs.get(TOUGHNESS.thickness), model.toughness.mean
        size = master_curve.DRAWN_FOR if specimen is None else specimen
        most = master_curve.median(master_curve.WINDOW, 0, size)
        applies = np.logical_and(number(mean) > number(most), np.logical_not(is_warm))
        yield _no_credit("tough_steel", applies, value=mean, limit=most, unit=MPA_SQRT_M)
