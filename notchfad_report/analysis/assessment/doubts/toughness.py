"""Doubts about the toughness: few tests, an uncertain T0, a low result and wide scatter."""

from collections.abc import Iterator

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.doubts import specimen_size
from notchfad_report.analysis.assessment.doubts.doubt import Doubt, with_toughness
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import (
    T0,
    TOUGHNESS,
)
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics.glossary import MPA_SQRT_M
from notchfad_report.mechanics.safeguards import cautious_values, plausibility
from notchfad_report.mechanics.toughness import lower_bounds, master_curve

_FAR_BELOW_THE_MEAN = 0.5


def doubts(model: Model) -> Iterator[Doubt]:
    """In the order in which their cautious values build on each other."""
    for find in (
        _few_results,
        _uncertain_t0,
        _outlier,
        _inhomogeneous,
        _low_result,
        specimen_size.doubts,
        _scatter,
    ):
        yield from find(model)


def _few_results(model: Model) -> Iterator[Doubt]:
    inputs, results = model.inputs, model.inputs.get(TOUGHNESS.values)
    is_counted = results or TOUGHNESS.count in inputs
    if inputs.get(TOUGHNESS.rule) == "minimum_of_three":
        yield from _scattered_results(model, inputs[TOUGHNESS.values])
    elif is_counted and (deviation := model.toughness.deviation) is not None:

        def cautious(model: Model) -> Model:
            count = lower_bounds.count_of(*results) if results else inputs[TOUGHNESS.count]
            sample = model.toughness.mean, cautious_values.student(count), deviation, count
            bounds = (
                cautious_values.prediction_bound(*sample),
                cautious_values.mean_bound.if_used(*sample),
            )
            return with_toughness(model, *bounds)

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
        return with_toughness(model, cautious_values.held_to_lowest(bound, lowest))

    yield Doubt(
        "scattered_results", not are_close, cautious, value=lowest, limit=highest, unit=MPA_SQRT_M
    )


def _uncertain_t0(model: Model) -> Iterator[Doubt]:
    inputs = model.inputs
    if (uncertainty := inputs.get(TOUGHNESS.master_curve.uncertainty)) is None:
        return

    def cautious(model: Model) -> Model:
        t0 = cautious_values.warm_t0(inputs[T0], uncertainty)
        curve = material.on_the_master_curve(inputs, t0)
        return with_toughness(model, master_curve.lower(*curve), master_curve.median(*curve))

    warm = cautious_values.warm_t0(inputs[T0], uncertainty)
    yield Doubt("uncertain_t0", True, cautious, value=inputs[T0], limit=warm, unit="°C")


def _outlier(model: Model) -> Iterator[Doubt]:
    if (share := model.inputs.get(TOUGHNESS.master_curve.outlier_share)) is None:
        return

    def cautious(model: Model) -> Model:
        return with_toughness(model, cautious_values.through_outlier(model.toughness.lower, share))

    lowest = model.inputs.get(TOUGHNESS.master_curve.outlier)
    yield Doubt("outlier", True, cautious, value=lowest, unit=MPA_SQRT_M)


def _inhomogeneous(model: Model) -> Iterator[Doubt]:
    """An outlier may belong to the same brittle part, so the lower of the two counts, not both."""
    inputs = model.inputs
    if (screened := inputs.get(TOUGHNESS.master_curve.screened)) is None:
        return

    def cautious(model: Model) -> Model:
        t0 = cautious_values.warm_t0(screened, inputs[TOUGHNESS.master_curve.uncertainty])
        curve = material.on_the_master_curve(inputs, t0)
        lower = cautious_values.in_brittle_part(model.toughness.lower, master_curve.lower(*curve))
        return with_toughness(model, lower, master_curve.median(*curve))

    yield Doubt("inhomogeneous", True, cautious, value=inputs[T0], limit=screened, unit="°C")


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
        return with_toughness(model, cautious_values.held_to_lowest(model.toughness.lower, lowest))

    yield Doubt("low_result", applies, cautious, value=lowest, limit=lower, unit=MPA_SQRT_M)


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
        lambda model: with_toughness(model, model.toughness.lower),
        tiers=("conservative",),
        value=value,
        limit=limit,
    )
