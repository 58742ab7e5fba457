"""The material's properties as the tiers use them."""

from typing import get_args

from notchfad_report.analysis.assessment import charpy_estimate
from notchfad_report.analysis.common.fields import (
    DISTANCE,
    LOADING,
    MATERIAL,
    T0,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.case.models.material import Family
from notchfad_report.equations.expression import Numeric
from notchfad_report.equations.trace import Value, number, remark, untraced
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.toughness import asme_curve, lower_bounds, master_curve
from notchfad_report.mechanics.toughness.lower_bounds import Toughnesses

_UNSUPPORTED_FAMILIES = ("printed_polymer", "other")


def check_family(family: str, quietly: bool = False) -> None:
    """`quietly` leaves no check where it passes."""
    if quietly and family not in _UNSUPPORTED_FAMILIES:
        return
    supported = tuple(name for name in get_args(Family) if name not in _UNSUPPORTED_FAMILIES)
    remark(
        "unsupported_family",
        "reservation",
        passed=family in supported,
        value=family,
        limit=supported,
    )


def front_length(inputs: Inputs) -> Value:
    length = inputs.geometry.front_length(inputs.given)
    assert length is not None
    return length


def toughness_of(inputs: Inputs) -> Toughnesses:
    if inputs.get(TOUGHNESS.rule) == "minimum_of_three":
        return lower_bounds.from_minimum_of_three(inputs[TOUGHNESS.values])
    if results := inputs.get(TOUGHNESS.values):
        return lower_bounds.from_results(results)
    if TOUGHNESS.mean in inputs:
        if TOUGHNESS.count in inputs and TOUGHNESS.campaign not in inputs:
            lower_bounds.check_count(int(number(inputs[TOUGHNESS.count])))
        return lower_bounds.from_statistics(inputs[TOUGHNESS.mean], inputs.get(TOUGHNESS.std))
    if T0 in inputs:
        master_curve.check_steel(inputs[MATERIAL.yield_strength])
        operands = on_the_master_curve(inputs)
        return Toughnesses(master_curve.lower(*operands), master_curve.median(*operands))
    single = _single_value(inputs)
    return Toughnesses(single, single)


def on_the_master_curve(inputs: Inputs, t0: Value | None = None) -> tuple[Value, Value, Value]:
    """The temperature, T0 and the length of the front, as each of the curves takes them."""
    t0 = inputs[T0] if t0 is None else t0
    return master_curve.held(inputs[LOADING.temperature], t0), t0, front_length(inputs)


def _single_value(inputs: Inputs) -> Value:
    if charpy_estimate.is_upper_shelf(inputs):
        return charpy_estimate.on_the_upper_shelf(inputs)
    if TOUGHNESS.charpy in inputs:
        return charpy_estimate.in_cleavage(inputs, front_length(inputs))
    if (rt_ndt := inputs.get(TOUGHNESS.rt_ndt)) is not None:
        strength = inputs[MATERIAL.yield_strength]
        return asme_curve.toughness(inputs[LOADING.temperature], rt_ndt, strength)
    return inputs[TOUGHNESS.characteristic]


def end_of_transition(inputs: Inputs) -> Numeric | None:
    """The temperature above which the Master Curve is held, where the toughness follows one."""
    t0 = inputs.get(T0)
    with untraced():
        t0 = charpy_estimate.reference_temperature(inputs) if t0 is None else t0
    return None if t0 is None else number(t0) + master_curve.WINDOW


def critical_distance(inputs: Inputs, mean_toughness: Value) -> Value | None:
    if MATERIAL.inherent_strength in inputs:
        return u_notch.critical_distance(mean_toughness, inputs[MATERIAL.inherent_strength])
    if DISTANCE.c0 not in inputs:
        return inputs.get(DISTANCE.value if DISTANCE.value in inputs else DISTANCE)
    terms = [inputs[term] for term in (DISTANCE.c0, DISTANCE.c1, DISTANCE.c2) if term in inputs]
    polynomial = u_notch.quadratic_distance if DISTANCE.c2 in inputs else u_notch.linear_distance
    bounds = inputs[DISTANCE.valid_from], inputs[DISTANCE.valid_to]
    fitted = polynomial(*terms, inputs[LOADING.temperature], *bounds)
    least = inputs.get(DISTANCE.least)
    return fitted if least is None else u_notch.no_less_than_measured(fitted, least)


def cleaves(inputs: Inputs) -> bool:
    """Whether the toughness is that of a ferritic steel that fails by cleavage."""
    is_ferritic = inputs[MATERIAL.family] == "ferritic_steel"
    return bool(is_ferritic and not is_ductile(inputs))


def is_ductile(inputs: Inputs) -> bool:
    return inputs.get(TOUGHNESS.fracture) == "ductile" or charpy_estimate.is_upper_shelf(inputs)


def temperatures_of_distance(inputs: Inputs) -> tuple[float, float] | None:
    """The coldest and the warmest at which L was measured, where the case says."""
    for coldest, warmest in (
        (DISTANCE.temperature, DISTANCE.temperature),
        (DISTANCE.valid_from, DISTANCE.valid_to),
        (DISTANCE.coldest, DISTANCE.warmest),
    ):
        if coldest in inputs:
            return number(inputs[coldest]), number(inputs[warmest])
    return None
