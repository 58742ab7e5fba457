"""A case's mechanics, up to the point where the tiers part. It runs traced, or on arrays."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.adjustments import as_assessed
from notchfad_report.analysis.assessment.adjustments.carried import with_own_yield
from notchfad_report.analysis.assessment.adjustments.front import driving_force
from notchfad_report.analysis.assessment.line_choice import collapse_of, failure_line
from notchfad_report.analysis.common.fields import (
    DEFECT,
    MATERIAL,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import Value, marked, number, peek, section
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Tip
from notchfad_report.mechanics.lines.failure_lines import FailureLine
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.stresses import secondary
from notchfad_report.mechanics.toughness.lower_bounds import Toughnesses

ALONE = "s"


@dataclass(frozen=True)
class StressedTip:
    """A tip under secondary stress."""

    tip: Tip
    under_load: Callable[[Value], tuple[Value, Value]] | None
    """At an Lr, the secondary K and the peak of its interaction. None with no primary load."""
    intensity_alone: Callable[[], Value]
    """The secondary K with its own plastic zone."""

    @cached_property
    def least_intensity(self) -> Any:
        """The load rises from zero, so the tip must first survive the secondary stress alone."""
        return peek(self.intensity_alone)


@dataclass(frozen=True)
class Model:
    inputs: Inputs
    """As they are assessed, with tolerances, factors and a weld's stresses."""
    measured: Inputs
    """As the case gives them. A search varies these."""
    toughness: Toughnesses
    critical_distance: Value | None
    force: DrivingForce
    stressed_tips: tuple[StressedTip, ...]
    line: FailureLine
    root_radius: Value
    """The radius for which credit is taken."""

    @property
    def is_crack(self) -> bool:
        return bool(np.all(number(self.root_radius) == 0))

    def line_method(self) -> Value | None:
        """The apparent toughness, or None where there is no critical distance to find it."""
        if self.critical_distance is None:
            return None
        return u_notch.line_method(self.toughness.lower, self.root_radius, self.critical_distance)


def is_loaded(force: DrivingForce) -> bool:
    return bool(np.any(number(force.k_i) > 0) or np.any(number(force.lr) > 0))


def build_model(measured: Inputs, under: str = "") -> Model:
    """`under` names one section for all of the steps, in place of their usual ones."""
    inputs = as_assessed(measured, under)
    of_the_material = with_own_yield(inputs)
    with section(under or "material"):
        material.check_family(inputs[MATERIAL.family])
        toughness = material.toughness_of(of_the_material)
        distance = material.critical_distance(of_the_material, toughness.mean)
    with section(under or "driving_force"):
        force = driving_force(inputs, collapse_of(inputs, toughness.mean))
    with section(under or "secondary"):
        stressed = stressed_tips(force, inputs[MATERIAL.yield_strength])
    with section(under or "failure_line"):
        line = failure_line(of_the_material, toughness.mean)
        line.height(force.lr)
    radius = inputs[DEFECT.root_radius]
    return Model(inputs, measured, toughness, distance, force, stressed, line, radius)


def stressed_tips(force: DrivingForce, yield_strength: Value) -> tuple[StressedTip, ...]:
    tips = (tip for tip in force.tips if tip.secondary is not None)
    return tuple(_stressed(tip, force, yield_strength) for tip in tips)


def _stressed(tip: Tip, force: DrivingForce, yield_strength: Value) -> StressedTip:
    k, depth = tip.secondary, force.notch_depth
    assert k is not None
    assert depth is not None

    def alone() -> Value:
        with marked(tip.mark, alone=True):
            effective = secondary.effective_depth(depth, k, yield_strength)
            with marked(ALONE):
                return secondary.intensity_alone(k, effective, depth)

    if not is_loaded(force):
        alone()
        return StressedTip(tip, None, alone)

    def interacting(k: Value) -> tuple[Value, Value]:
        return k, secondary.peak_at(tip.primary, k, force.lr)

    with marked(tip.mark):
        relaxed = force.relaxed
        own = interacting(relaxed(k, force.lr) if relaxed else k)
        secondary.total_intensity(tip.primary, own[0])
        secondary.interaction(own[1], force.lr)
    return StressedTip(tip, lambda lr: interacting(relaxed(k, lr)) if relaxed else own, alone)
