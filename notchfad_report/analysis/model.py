"""A case's mechanics, up to the point where the tiers part. It runs traced, or on arrays."""

from dataclasses import dataclass

import numpy as np

from notchfad_report.analysis import material
from notchfad_report.analysis.inputs import Inputs
from notchfad_report.analysis.lines import collapse_of, failure_line
from notchfad_report.equations.trace import Value, marked, number, section
from notchfad_report.mechanics import notch, secondary
from notchfad_report.mechanics.failure_lines import FailureLine
from notchfad_report.mechanics.geometry import DrivingForce, Tip
from notchfad_report.mechanics.toughness import Toughnesses


@dataclass(frozen=True)
class StressedTip:
    """A tip under secondary stress."""

    tip: Tip
    peak_interaction: Value | None
    intensity_alone: Value | None
    """Where there is no primary load at all: K with its own plastic zone."""


@dataclass(frozen=True)
class Model:
    inputs: Inputs
    toughness: Toughnesses
    critical_distance: Value | None
    force: DrivingForce
    stressed_tips: tuple[StressedTip, ...]
    line: FailureLine

    @property
    def root_radius(self) -> Value:
        radius: Value = self.inputs["defect.root_radius"]
        return radius

    @property
    def is_crack(self) -> bool:
        return bool(np.all(number(self.root_radius) == 0))

    def line_method(self) -> Value | None:
        """The apparent toughness, or None where there is no critical distance to find it."""
        if self.critical_distance is None:
            return None
        return notch.line_method(self.toughness.lower, self.root_radius, self.critical_distance)


def is_loaded(force: DrivingForce) -> bool:
    return bool(np.any(number(force.k_i) > 0) or np.any(number(force.lr) > 0))


def build_model(inputs: Inputs) -> Model:
    yield_strength = inputs["material.yield_strength"]
    with section("material"):
        material.check_family(inputs["material.family"])
        toughness = material.toughness_of(inputs)
        distance = material.critical_distance(inputs, toughness.mean)
    with section("driving_force"):
        force = inputs.geometry.solve(inputs.given, collapse_of(inputs, toughness.mean))
    with section("secondary"):
        stressed = tuple(
            _stressed(t, force, yield_strength) for t in force.tips if t.secondary is not None
        )
    with section("failure_line"):
        line = failure_line(inputs, toughness.mean)
        line.height(force.lr)
    return Model(inputs, toughness, distance, force, stressed, line)


def _stressed(tip: Tip, force: DrivingForce, yield_strength: Value) -> StressedTip:
    assert tip.secondary is not None
    with marked(tip.mark):
        if is_loaded(force):
            peak = secondary.peak_at(tip.primary, tip.secondary, force.lr)
            secondary.total_intensity(tip.primary, tip.secondary)
            secondary.interaction(peak, force.lr)
            return StressedTip(tip, peak, None)
        assert force.notch_depth is not None
        effective = secondary.effective_depth(force.notch_depth, tip.secondary, yield_strength)
        return StressedTip(
            tip, None, secondary.intensity_alone(tip.secondary, effective, force.notch_depth)
        )
