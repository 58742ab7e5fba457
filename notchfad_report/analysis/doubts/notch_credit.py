"""Doubts about the credit for the root radius. None is taken beyond what tests support."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from notchfad_report.analysis import material
from notchfad_report.analysis.campaign.rows import SAME_TEMPERATURE
from notchfad_report.analysis.doubts.doubt import WITH_NOTCH_CREDIT, Doubt
from notchfad_report.analysis.inputs import Inputs
from notchfad_report.analysis.low_constraint import credits_the_notch
from notchfad_report.analysis.material import DISTANCE, T0, TOUGHNESS
from notchfad_report.analysis.model import Model
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics import cautious_values, master_curve

WARM = 0.0
"""In °C. From here up, a ferritic steel may be on its upper shelf."""

_doubt = partial(Doubt, tiers=WITH_NOTCH_CREDIT)


def doubts(model: Model) -> Iterator[Doubt]:
    if credits_the_notch(model):
        yield from _tests_of_the_distance(model)
        yield from _temperature_of_the_distance(model.inputs)
        if model.inputs["material.family"] == "ferritic_steel":
            yield from _upper_shelf(model.inputs)


def _no_credit(code: str, applies: Any, **about: Any) -> Doubt:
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
    if (largest := inputs[f"{DISTANCE}.largest_radius"]) is not None:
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
    for code, key in (("uncertain_distance", "longest"), ("unsafe_specimens", "supported")):
        if distance is not None and (longer := inputs[f"{DISTANCE}.{key}"]) is not None:
            applies = number(longer) > number(distance)
            cautious = partial(_longer, longer)
            yield _doubt(code, applies, cautious, value=distance, limit=longer, unit="mm")
    if count := inputs[f"{DISTANCE}.without_notch_effect"]:
        yield _no_credit("specimens_without_effect", True, value=count)


def _is_outside(temperature: Value, tested: tuple[float, float]) -> Any:
    return abs(number(temperature) - np.clip(number(temperature), *tested)) > SAME_TEMPERATURE


def _temperature_of_the_distance(inputs: Inputs) -> Iterator[Doubt]:
    tested, service = material.temperatures_of_distance(inputs), inputs["loading.temperature"]
    if tested and service is not None:
        nearest = np.clip(number(service), *tested)
        applies = _is_outside(service, tested)
        yield _no_credit("distance_elsewhere", applies, value=service, limit=nearest, unit="°C")


def _upper_shelf(inputs: Inputs) -> Iterator[Doubt]:
    """The credit was validated on steels that broke by cleavage."""
    if inputs[f"{TOUGHNESS}.fracture"] == "ductile":
        yield _no_credit("ductile_steel", True)
    temperature = inputs["loading.temperature"]
    temperature = inputs[f"{TOUGHNESS}.temperature"] if temperature is None else temperature
    if temperature is None:
        return
    if T0 in inputs:
        end = number(inputs[T0]) + master_curve.WINDOW
        applies = number(temperature) > end
        yield _no_credit("above_transition", applies, value=temperature, limit=end, unit="°C")
    # Away from the temperatures of an L that has any, there is already no credit.
    tested = material.temperatures_of_distance(inputs)
    if tested is None or "loading.temperature" not in inputs:
        is_untested = tested is None or _is_outside(temperature, tested)
        applies = np.logical_and(number(temperature) >= WARM, is_untested)
        yield _no_credit("warm_steel", applies, value=temperature, limit=WARM, unit="°C")
