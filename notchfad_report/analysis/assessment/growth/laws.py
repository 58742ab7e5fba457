"""The laws that a case asks for, with their constants. They run traced, or on arrays."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from notchfad_report.analysis.common.fields import GROWTH, LOADING, MATERIAL
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.case.reading.units import law_units
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Traced, Value, marked, number, peek
from notchfad_report.mechanics.growth import fatigue_laws as laws
from notchfad_report.mechanics.growth import hydrogen, sustained

LAW, SUSTAINED = GROWTH.law, GROWTH.sustained
_STAGES = ("I", "II")


@dataclass(frozen=True)
class Fatigue:
    rate: Callable[[Value, Value, Value | None], Value]
    """From ΔK, the threshold and, if it needs it, the greatest K."""
    threshold: Callable[[Value], Value]
    """For a flaw of some depth."""
    least_exponent: float
    needs_greatest: bool = False


@dataclass(frozen=True)
class Sustained:
    rate: Callable[[Value | None], Value]
    """In mm a year, from the sustained K if it has a threshold."""
    threshold: Value | None = None


def has_scatter(inputs: Inputs) -> bool:
    return inputs.get(LAW.model) == "bs7910" or LAW.scatter in inputs


def fatigue_law(inputs: Inputs, variate: Floats | None = None) -> Fatigue | None:
    """A `variate` has a normal deviate for each sample, about the mean law."""
    match inputs.get(LAW.model):
        case "paris":
            return _paris(inputs, variate)
        case "bs7910":
            return _two_stage(inputs, variate)
        case "bs7910_simple":
            return _simple(inputs)
        case "hydrogen":
            return _hydrogen(inputs)
    return None


def _one_stage(coefficient: Value, exponent: Value, threshold: Callable[[Value], Value]) -> Fatigue:
    return Fatigue(
        lambda k, least, _: laws.paris(k, least, coefficient, exponent), threshold, number(exponent)
    )


def _fixed(threshold: Value | None) -> Callable[[Value], Value]:
    value = laws.no_threshold() if threshold is None else threshold
    return lambda depth: value


def _units(typed: str, rate: str) -> tuple[Value, Value]:
    of_rate, of_intensity = law_units(typed, rate)
    return laws.rate_unit(of_rate), laws.intensity_unit(of_intensity)


def _paris(inputs: Inputs, variate: Floats | None) -> Fatigue:
    exponent, scatter = inputs[LAW.exponent], inputs.get(LAW.scatter)
    is_raised = scatter is not None and inputs.get(LAW.bound) != "mean"
    units = _units(inputs[LAW.units], laws.PER_CYCLE)
    with marked("′" * is_raised):
        coefficient = laws.from_typed(inputs[LAW.coefficient], *units, exponent)
    if scatter is not None and variate is not None:
        coefficient = laws.sampled(coefficient, scatter, variate)
    elif scatter is not None and is_raised:
        coefficient = laws.two_deviations_up(coefficient, scatter)
    return _one_stage(coefficient, exponent, _fixed(inputs.get(LAW.threshold)))


def _two_stage(inputs: Inputs, variate: Floats | None) -> Fatigue:
    law = inputs[LAW.environment], inputs.get(LAW.stress_ratio) or "high"
    bound = "mean" if variate is not None else inputs.get(LAW.bound) or "upper"
    constants: list[Value] = []
    for stage, mark in enumerate(_STAGES):
        with marked(mark):
            exponent = laws.stage_exponent(*law, stage)
            coefficient = laws.from_printed(laws.STAGE_COEFFICIENT[bound](*law, stage), exponent)
        if variate is not None:
            coefficient = laws.sampled(coefficient, laws.stage_scatter(*law, stage), variate)
        constants += coefficient, exponent
    _check_the_steel(inputs, constants[-2], laws.two_stage.id, is_simple=False)
    return Fatigue(
        lambda k, least, _: laws.two_stage(k, least, *constants),
        _threshold_of_steel(inputs),
        number(constants[-1]),
    )


def is_scaled(inputs: Inputs) -> bool:
    """The simple law in air serves other metals, and hot steel, in proportion to their modulus."""
    temperature = inputs.get(LOADING.temperature)
    is_hot = temperature is not None and np.any(number(temperature) > laws.HOTTEST_IN_AIR)
    is_steel = inputs[MATERIAL.family] in ("ferritic_steel", "austenitic_steel")
    is_simple_air = inputs[LAW.model] == "bs7910_simple" and inputs[LAW.environment] == "air"
    return is_simple_air and MATERIAL.elastic_modulus in inputs and bool(is_hot or not is_steel)


def _simple(inputs: Inputs) -> Fatigue:
    printed = laws.simple_in_air() if inputs[LAW.environment] == "air" else laws.simple_at_sea()
    exponent = laws.simple_exponent()
    with marked("′" * is_scaled(inputs)):
        coefficient = laws.from_printed(printed, exponent)
    _check_the_steel(inputs, coefficient, laws.paris.id, is_simple=True)
    if not is_scaled(inputs):
        return _one_stage(coefficient, exponent, _threshold_of_steel(inputs))
    scaling = laws.modulus_scaling(inputs[MATERIAL.elastic_modulus])
    if inputs[MATERIAL.family] == "aluminium" and LAW.threshold not in inputs:
        threshold = _fixed(laws.aluminium_threshold())
    else:
        with marked("′"):
            of_steel = _threshold_of_steel(inputs)

        def threshold(depth: Value) -> Value:
            return laws.scaled_threshold(of_steel(depth), scaling)

    return _one_stage(laws.scaled_coefficient(coefficient, scaling), exponent, threshold)


def _check_the_steel(inputs: Inputs, constant: Value, equation: str, is_simple: bool) -> None:
    is_air = inputs[LAW.environment] == "air"
    step = constant.step if isinstance(constant, Traced) else None
    about = {"code": OUT_OF_RANGE, "level": "reservation", "equation": equation, "step": step}
    strongest = laws.up_to_700_mpa if is_air and not is_simple else laws.up_to_600_mpa
    strongest.check({"strength": inputs[MATERIAL.yield_strength]}, **about)
    if LOADING.temperature in inputs and not is_scaled(inputs):
        hottest = laws.is_cool_air if is_air else laws.is_cold_sea
        hottest.check({"t": inputs[LOADING.temperature]}, **about)


def _threshold_of_steel(inputs: Inputs) -> Callable[[Value], Value]:
    if inputs[LAW.environment] == "free_corrosion":
        return _fixed(None)
    if LAW.threshold not in inputs:
        return _fixed(laws.welded_threshold())
    if (ratio := inputs.get(LAW.threshold.stress_ratio)) is not None:
        with marked("′"):
            own = laws.unwelded_threshold(ratio)
    else:
        own = inputs[LAW.threshold]
    if number(own) <= peek(laws.welded_threshold):
        return _fixed(own)
    with marked("′′"):
        welded = laws.welded_threshold()
    return lambda depth: laws.for_the_depth(own, welded, depth)


def _hydrogen(inputs: Inputs) -> Fatigue:
    fraction = inputs.get(LAW.fraction)
    pressure = inputs[LAW.pressure if LAW.pressure in inputs else LOADING.pressure]
    factor = hydrogen.fugacity_factor(
        hydrogen.pure_gas() if fraction is None else fraction, pressure, inputs[LOADING.temperature]
    )

    def rate(k: Value, _: Value, greatest: Value | None) -> Value:
        assert greatest is not None
        ratio = laws.cycle_ratio(k, greatest)
        low, high = hydrogen.at_low_range(k, ratio, factor), hydrogen.at_high_range(k, ratio)
        return hydrogen.rate(hydrogen.in_air(k), low, high)

    return Fatigue(rate, lambda depth: 0.0, hydrogen.LEAST_EXPONENT, needs_greatest=True)


def sustained_law(inputs: Inputs) -> Sustained | None:
    if (rate := inputs.get(SUSTAINED.rate)) is not None:
        return Sustained(lambda k: rate)
    if SUSTAINED.coefficient not in inputs:
        return None
    exponent, energy = inputs[SUSTAINED.exponent], inputs.get(SUSTAINED.activation_energy)
    with marked("′"):
        units = _units(inputs[SUSTAINED.units], sustained.PER_YEAR)
    with marked("" if energy is None else "′"):
        coefficient = sustained.from_typed(inputs[SUSTAINED.coefficient], *units, exponent)
    if energy is not None:
        temperatures = inputs[LOADING.temperature], inputs[SUSTAINED.reference_temperature]
        coefficient = sustained.at_temperature(coefficient, energy, *temperatures)
    given = inputs.get(SUSTAINED.threshold)
    threshold = sustained.no_threshold() if given is None else given

    def by_stress_corrosion(k: Value | None) -> Value:
        assert k is not None
        return sustained.stress_corrosion(k, threshold, coefficient, exponent)

    return Sustained(by_stress_corrosion, threshold)
