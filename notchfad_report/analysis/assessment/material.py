"""The material's properties as the tiers use them."""

from typing import Any, get_args

from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.case.models.material import Family
from notchfad_report.equations.trace import Value, number, remark
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.toughness import charpy, lower_bounds, master_curve
from notchfad_report.mechanics.toughness.lower_bounds import Toughnesses

T0 = "material.toughness.master_curve.t0"

TOUGHNESS, DISTANCE = "material.toughness", "material.critical_distance"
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
    def given(key: str) -> Any:
        return inputs[f"material.toughness.{key}"]

    if given("rule") == "minimum_of_three":
        return lower_bounds.from_minimum_of_three(given("values"))
    if given("values"):
        return lower_bounds.from_results(given("values"))
    if given("mean") is not None:
        if given("count") is not None and given("campaign") is None:
            lower_bounds.check_count(int(number(given("count"))))
        return lower_bounds.from_statistics(given("mean"), given("std"))
    if T0 in inputs:
        master_curve.check_steel(inputs["material.yield_strength"])
        operands = inputs["loading.temperature"], inputs[T0], front_length(inputs)
        return Toughnesses(master_curve.lower(*operands), master_curve.median(*operands))
    single = given("characteristic") if given("charpy") is None else _from_charpy(inputs)
    return Toughnesses(single, single)


def _from_charpy(inputs: Inputs) -> Value:
    energy, t27, t40 = (
        inputs[f"material.toughness.charpy.{key}"] for key in ("energy", "t27j", "t40j")
    )
    remark("charpy_estimate", "reservation")
    charpy.cap_applies(inputs["material.yield_strength"])
    size = front_length(inputs)
    if (thickness := inputs["component.thickness"]) is not None and thickness is not size:
        size = charpy.section_or_front(thickness, size)
    if t27 is None and t40 is None:
        return charpy.capped(charpy.lower_shelf(energy, size), energy)
    master_curve.check_steel(inputs["material.yield_strength"])
    t0 = charpy.t0_from_40j(t40) if t27 is None else charpy.t0_from_27j(t27)
    correlated = charpy.transition(inputs["loading.temperature"], t0, size)
    if energy is None:
        # The only energy that the steel is known to reach.
        energy = charpy.energy_at_t40() if t27 is None else charpy.energy_at_t27()
    return charpy.capped(correlated, energy)


def critical_distance(inputs: Inputs, mean_toughness: Value) -> Value | None:
    path = "material.critical_distance"
    if "material.inherent_strength" in inputs:
        return u_notch.critical_distance(mean_toughness, inputs["material.inherent_strength"])
    if f"{path}.c0" not in inputs:
        constant: Value | None = inputs[f"{path}.value" if f"{path}.value" in inputs else path]
        return constant
    terms = [inputs[f"{path}.{key}"] for key in ("c0", "c1", "c2") if f"{path}.{key}" in inputs]
    polynomial = u_notch.quadratic_distance if f"{path}.c2" in inputs else u_notch.linear_distance
    bounds = inputs[f"{path}.valid_from"], inputs[f"{path}.valid_to"]
    fitted, least = (
        polynomial(*terms, inputs["loading.temperature"], *bounds),
        inputs[f"{path}.least"],
    )
    return fitted if least is None else u_notch.no_less_than_measured(fitted, least)


def cleaves(inputs: Inputs) -> bool:
    """Whether the toughness is that of a ferritic steel that fails by cleavage."""
    is_ferritic = inputs["material.family"] == "ferritic_steel"
    return bool(is_ferritic and inputs[f"{TOUGHNESS}.fracture"] != "ductile")


def temperatures_of_distance(inputs: Inputs) -> tuple[float, float] | None:
    """The coldest and the warmest at which L was measured, where the case says."""
    for keys in (("temperature",) * 2, ("valid_from", "valid_to"), ("coldest", "warmest")):
        coldest, warmest = (inputs[f"{DISTANCE}.{key}"] for key in keys)
        if coldest is not None:
            return number(coldest), number(warmest)
    return None
