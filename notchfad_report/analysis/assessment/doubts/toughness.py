"""Doubts about the toughness: few tests, a low result, thin specimens and wide scatter."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.doubts.doubt import Doubt
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import (
    COMPONENT,
    LOADING,
    MATERIAL,
    T0,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Truth
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.glossary import MPA_SQRT_M
from notchfad_report.mechanics.lines import epri
from notchfad_report.mechanics.safeguards import cautious_values, plausibility
from notchfad_report.mechanics.toughness import lower_bounds, master_curve, reference_temperature

# A specimen cut from a plate is a little thinner than the plate.
_FULL_THICKNESS = 0.9
# Specimens of full thickness are taken to stand for both tips of a through-wall crack.
_FRONTS_COVERED = 2
_FAR_BELOW_THE_MEAN = 0.5


def doubts(model: Model) -> Iterator[Doubt]:
    """In the order in which their cautious values build on each other."""
    of_the_results = _few_results, _uncertain_t0, _outlier, _low_result, _beyond_capacity
    for find in (*of_the_results, _thin_specimens, _long_front, _scatter):
        yield from find(model)


def _with(model: Model, lower: Value, mean: Value | None = None) -> Model:
    mean = model.toughness.mean if mean is None else mean
    return replace(model, toughness=lower_bounds.Toughnesses(lower, mean, is_cautious=True))


def _where(applies: Truth, lowered: Callable[[Model], Model], model: Model) -> Model:
    changed, kept = lowered(model).toughness, model.toughness
    return _with(
        model,
        select(applies, lambda: changed.lower, lambda: kept.lower),
        select(applies, lambda: changed.mean, lambda: kept.mean),
    )


def _few_results(model: Model) -> Iterator[Doubt]:
    inputs, results = model.inputs, model.inputs.get(TOUGHNESS.values)
    is_counted = results or TOUGHNESS.count in inputs
    if inputs.get(TOUGHNESS.rule) == "minimum_of_three":
        yield from _scattered_results(model, inputs[TOUGHNESS.values])
    elif is_counted and (deviation := model.toughness.deviation) is not None:

        def cautious(model: Model) -> Model:
            count = lower_bounds.count_of(*results) if results else inputs[TOUGHNESS.count]
            sample = model.toughness.mean, cautious_values.student(count), deviation, count
            bounds = cautious_values.prediction_bound(*sample), cautious_values.mean_bound(*sample)
            return _with(model, *bounds)

        bound = np.maximum(number(cautious(model).toughness.lower), 0)
        lower = model.toughness.lower
        yield Doubt("few_tests", True, cautious, value=lower, limit=bound, unit=MPA_SQRT_M)


def _scattered_results(model: Model, results: tuple[Value, ...]) -> Iterator[Doubt]:
    """The minimum of three stands in for a lower bound only where the results are close."""
    lowest, highest = min(results, key=number), max(results, key=number)
    mean = lower_bounds.sample_mean(*results)
    are_close = lower_bounds.lowest_is_near_the_mean(lowest, mean) and (
        lower_bounds.highest_is_near_the_mean(highest, mean)
    )

    def cautious(model: Model) -> Model:
        count = lower_bounds.count_of(*results)
        mean, deviation = (
            lower_bounds.sample_mean(*results),
            lower_bounds.sample_deviation(*results),
        )
        t = cautious_values.student(count)
        bound = cautious_values.prediction_bound(mean, t, deviation, count)
        return _with(model, cautious_values.held_to_lowest(bound, lowest))

    yield Doubt(
        "scattered_results", not are_close, cautious, value=lowest, limit=highest, unit=MPA_SQRT_M
    )


def _uncertain_t0(model: Model) -> Iterator[Doubt]:
    inputs = model.inputs
    if (uncertainty := inputs.get(TOUGHNESS.master_curve.uncertainty)) is None:
        return

    def cautious(model: Model) -> Model:
        t0 = cautious_values.warm_t0(inputs[T0], uncertainty)
        curve = inputs[LOADING.temperature], t0, material.front_length(inputs)
        return _with(model, master_curve.lower(*curve), master_curve.median(*curve))

    warm = cautious_values.warm_t0(inputs[T0], uncertainty)
    yield Doubt("uncertain_t0", True, cautious, value=inputs[T0], limit=warm, unit="°C")


def _outlier(model: Model) -> Iterator[Doubt]:
    if (share := model.inputs.get(TOUGHNESS.master_curve.outlier_share)) is None:
        return

    def cautious(model: Model) -> Model:
        return _with(model, cautious_values.through_outlier(model.toughness.lower, share))

    lowest = model.inputs.get(TOUGHNESS.master_curve.outlier)
    yield Doubt("outlier", True, cautious, value=lowest, unit=MPA_SQRT_M)


def _low_result(model: Model) -> Iterator[Doubt]:
    inputs, lower = model.inputs, model.toughness.lower
    if results := inputs.get(TOUGHNESS.values):
        lowest = min(results, key=number)
        usual = _FAR_BELOW_THE_MEAN * number(lower_bounds.sample_mean(*results))
        applies = number(lowest) < np.minimum(usual, number(lower))
    elif TOUGHNESS.lowest in inputs:
        lowest = inputs[TOUGHNESS.lowest]
        applies = number(lowest) < number(lower)
    else:
        return
    if inputs.get(TOUGHNESS.rule) == "minimum_of_three" and applies:
        # Such a result also fails the check on scatter, which has already taken it.
        yield Doubt("low_result", True, value=lowest, limit=lower, unit=MPA_SQRT_M)
        return

    def cautious(model: Model) -> Model:
        return _with(model, cautious_values.held_to_lowest(model.toughness.lower, lowest))

    yield Doubt("low_result", applies, cautious, value=lowest, limit=lower, unit=MPA_SQRT_M)


def _section_size(model: Model) -> Value | None:
    """The thickness or, of a custom component, the nearest thing to it that the case gives."""
    inputs, force = model.inputs, model.force
    size: Value | None = inputs.get(COMPONENT.thickness)
    size = inputs.get(COMPONENT.front_length) if size is None else size
    if size is None and force.notch_depth is not None and force.ligament is not None:
        return cautious_values.section_size(force.notch_depth, force.ligament)
    return size


def _capacity(inputs: Inputs, ligament: Value) -> Value | None:
    modulus, family = inputs.get(MATERIAL.elastic_modulus), inputs[MATERIAL.family]
    if modulus is None and family not in plausibility.BY_FAMILY:
        return None
    modulus = plausibility.least_modulus(family) if modulus is None else modulus
    stiffness = epri.plane_strain_modulus(modulus)
    return reference_temperature.capacity(stiffness, ligament, inputs[MATERIAL.yield_strength])


def _held_to(capacity: Value, model: Model) -> Model:
    lower, mean, *_ = model.toughness
    held = cautious_values.capped(lower, capacity), cautious_values.capped_mean(mean, capacity)
    return _with(model, *held)


def _beyond_capacity(model: Model) -> Iterator[Doubt]:
    inputs, lower = model.inputs, model.toughness.lower
    if not material.cleaves(inputs) or (ligament := inputs.get(TOUGHNESS.ligament)) is None:
        return

    def cautious(model: Model) -> Model:
        capacity = _capacity(inputs, ligament)
        assert capacity is not None
        return _held_to(capacity, model)

    if (capacity := _capacity(inputs, ligament)) is not None:
        applies = number(lower) > number(capacity)
        about: dict[str, Any] = {"value": lower, "limit": capacity, "unit": MPA_SQRT_M}
        yield Doubt("beyond_capacity", applies, cautious, **about)


def _thin_specimens(model: Model) -> Iterator[Doubt]:
    inputs, cleaves = model.inputs, material.cleaves(model.inputs)
    if (specimen := inputs.get(TOUGHNESS.thickness)) is None:
        return
    size = _section_size(model)
    applies = True if size is None else number(specimen) < _FULL_THICKNESS * number(size)

    def in_the_section(model: Model) -> Model:
        # A standard specimen's ligament is as long as it is thick.
        if (capacity := _capacity(inputs, specimen)) is not None:
            model = _held_to(capacity, model)
        lower, mean, *_ = model.toughness
        if cleaves and (section := _section_size(model)) is not None:
            lower = cautious_values.weakest_link(lower, specimen, section)
            mean = cautious_values.mean_weakest_link(mean, specimen, section)
        elif cleaves:
            lower = cautious_values.in_any_section(lower)
        return _with(model, lower, mean)

    cautious = partial(_where, applies, in_the_section)
    code = "thin_specimens" if cleaves else "small_specimens"
    code = "unknown_section" if size is None else code
    yield Doubt(code, applies, cautious, value=specimen, limit=size, unit="mm")


def _long_front(model: Model) -> Iterator[Doubt]:
    """It goes on from the section's thickness, to which thinner specimens have been brought."""
    inputs = model.inputs
    specimen, size = inputs.get(TOUGHNESS.thickness), inputs.get(COMPONENT.thickness)
    if specimen is None or size is None or not material.cleaves(inputs):
        return
    is_thin = number(specimen) < _FULL_THICKNESS * number(size)
    covered = select(is_thin, lambda: size, lambda: specimen)
    front = material.front_length(inputs)
    applies = number(front) > _FRONTS_COVERED * np.maximum(number(size), number(specimen))

    def along_the_front(model: Model) -> Model:
        lower, mean, *_ = model.toughness
        sizes = covered, material.front_length(inputs)
        return _with(
            model,
            cautious_values.along_front(lower, *sizes),
            cautious_values.mean_along_front(mean, *sizes),
        )

    cautious = partial(_where, applies, along_the_front)
    yield Doubt("long_front", applies, cautious, value=specimen, limit=front, unit="mm")


def _scatter(model: Model) -> Iterator[Doubt]:
    """Tier 3's 0.73 stands for a scatter that these data exceed."""
    lower, mean, deviation, _ = model.toughness
    if deviation is not None:
        code, value = "high_scatter", plausibility.ratio(deviation, mean)
        limit, applies = (
            lower_bounds.ALLOWED_SCATTER,
            ~lower_bounds.scatter_is_covered(deviation, mean),
        )
    elif T0 in model.inputs and not model.is_crack:
        code, value = "master_curve_scatter", plausibility.ratio(lower, mean)
        limit, applies = (
            lower_bounds.SCATTER_ALLOWANCE,
            number(value) < lower_bounds.SCATTER_ALLOWANCE,
        )
    else:
        return
    yield Doubt(
        code,
        applies,
        lambda model: _with(model, model.toughness.lower),
        tiers=("conservative",),
        value=value,
        limit=limit,
    )
