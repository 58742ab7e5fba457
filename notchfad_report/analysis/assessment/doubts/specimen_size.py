"""Doubts about a toughness from specimens smaller than the section, or than the defect's front."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.doubts.doubt import Doubt, with_toughness
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import MATERIAL, TOUGHNESS
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Truth
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.glossary import MPA_SQRT_M
from notchfad_report.mechanics.lines import epri
from notchfad_report.mechanics.safeguards import cautious_values, plausibility
from notchfad_report.mechanics.toughness import reference_temperature

# A specimen cut from a plate is a little thinner than the plate.
_FULL_THICKNESS = 0.9
# Specimens of full thickness are taken to stand for both tips of a through-wall crack.
_FRONTS_COVERED = 2


def doubts(model: Model) -> Iterator[Doubt]:
    """In the order in which their cautious values build on each other."""
    for find in (_beyond_capacity, _thin_specimens, _long_front):
        yield from find(model)


def _where(applies: Truth, lowered: Callable[[Model], Model], model: Model) -> Model:
    changed, kept = lowered(model).toughness, model.toughness
    return with_toughness(
        model,
        select(applies, lambda: changed.lower, lambda: kept.lower),
        select(applies, lambda: changed.mean, lambda: kept.mean),
    )


def _section_size(model: Model) -> Value | None:
    """The thickness or, where there is none, the nearest thing to it that the case gives."""
    inputs, force = model.inputs, model.force
    size = inputs.section_size
    size = inputs.geometry.front_length(inputs.given) if size is None else size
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
    held = (
        cautious_values.capped(lower, capacity),
        cautious_values.capped_mean.if_used(mean, capacity),
    )
    return with_toughness(model, *held)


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
            mean = cautious_values.mean_weakest_link.if_used(mean, specimen, section)
        elif cleaves:
            lower = cautious_values.in_any_section(lower)
        return with_toughness(model, lower, mean)

    cautious = partial(_where, applies, in_the_section)
    code = "thin_specimens" if cleaves else "small_specimens"
    code = "unknown_section" if size is None else code
    yield Doubt(code, applies, cautious, value=specimen, limit=size, unit="mm")


def _long_front(model: Model) -> Iterator[Doubt]:
    """It goes on from the section's thickness, to which thinner specimens have been brought."""
    inputs = model.inputs
    specimen, size = inputs.get(TOUGHNESS.thickness), inputs.section_size
    if specimen is None or size is None or not material.cleaves(inputs):
        return
    is_thin = number(specimen) < _FULL_THICKNESS * number(size)
    covered = select(is_thin, lambda: size, lambda: specimen)
    front = material.front_length(inputs)
    applies = number(front) > _FRONTS_COVERED * np.maximum(number(size), number(specimen))

    def along_the_front(model: Model) -> Model:
        lower, mean, *_ = model.toughness
        sizes = covered, material.front_length(inputs)
        return with_toughness(
            model,
            cautious_values.along_front(lower, *sizes),
            cautious_values.mean_along_front.if_used(mean, *sizes),
        )

    cautious = partial(_where, applies, along_the_front)
    yield Doubt("long_front", applies, cautious, value=specimen, limit=front, unit="mm")
