"""Which Charpy correlation a case takes, and the temperatures at which it holds."""

from notchfad_report.analysis.common.fields import LOADING, MATERIAL, TOUGHNESS
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import Value, number, remark
from notchfad_report.mechanics.lines.epri import plane_strain_modulus
from notchfad_report.mechanics.toughness import charpy, master_curve

_TESTS = TOUGHNESS.charpy


def is_upper_shelf(inputs: Inputs) -> bool:
    return inputs.get(_TESTS.shelf) == "upper"


def on_the_upper_shelf(inputs: Inputs) -> Value:
    _state_origin(inputs)
    energy = _energy(inputs)
    charpy.may_be_upper_shelf(energy)
    modulus = plane_strain_modulus(inputs[MATERIAL.elastic_modulus])
    by_j = charpy.upper_shelf_from_j(charpy.upper_shelf_j(energy), modulus)
    by_strength = charpy.rolfe_novak_barsom(energy, inputs[MATERIAL.yield_strength])
    return charpy.upper_shelf(by_j, by_strength)


def in_cleavage(inputs: Inputs, front: Value) -> Value:
    _state_origin(inputs)
    charpy.cap_applies(inputs[MATERIAL.yield_strength])
    size = front
    if (thickness := inputs.section_size) is not None and thickness is not front:
        size = charpy.section_or_front(thickness, front)
    if (t0 := reference_temperature(inputs)) is None:
        energy = _energy(inputs)
        charpy.may_be_lower_shelf(energy)
        return charpy.capped(charpy.lower_shelf(energy, size), energy)
    master_curve.check_steel(inputs[MATERIAL.yield_strength])
    correlated = charpy.transition(master_curve.held(inputs[LOADING.temperature], t0), t0, size)
    if _TESTS.energy in inputs:
        return charpy.capped(correlated, _energy(inputs))
    # The only energy that the steel is known to reach.
    reached = charpy.energy_at_t27() if _TESTS.t27j in inputs else charpy.energy_at_t40()
    return charpy.capped(correlated, reached)


def reference_temperature(inputs: Inputs) -> Value | None:
    """T0, where the case gives a Charpy transition temperature."""
    for key, t0_from in ((_TESTS.t27j, charpy.t0_from_27j), (_TESTS.t40j, charpy.t0_from_40j)):
        if key in inputs:
            return t0_from(_at_full_size(inputs, inputs[key]))
    return None


def coldest_service(inputs: Inputs) -> Value | None:
    """The temperature from which the energy holds, where the case gives that of the tests."""
    tested = inputs.get(_TESTS.temperature)
    return None if tested is None else _at_full_size(inputs, tested)


def _at_full_size(inputs: Inputs, temperature: Value) -> Value:
    if (size := inputs.get(_TESTS.size)) is None:
        return temperature
    return charpy.at_full_size(temperature, charpy.sub_size_shift(size))


def _energy(inputs: Inputs) -> Value:
    if (coldest := coldest_service(inputs)) is None:
        return inputs[_TESTS.energy]
    return charpy.energy_in_service(inputs[_TESTS.energy], inputs[LOADING.temperature], coldest)


def _state_origin(inputs: Inputs) -> None:
    remark("charpy_estimate", "reservation")
    if (size := inputs.get(_TESTS.size)) is not None and number(size) < charpy.FULL_SIZE:
        remark("charpy_sub_size", "note", value=number(size), unit="mm")
