"""One tier on the failure assessment diagram: its point, and how far that is from the line."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from notchfad_report.analysis.assessment.adjustments.factors import on_toughness
from notchfad_report.analysis.assessment.model import ALONE, Model, StressedTip, is_loaded
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    REQUIRED,
)
from notchfad_report.equations.definition import Equation, Procedure, folded
from notchfad_report.equations.expression import Floats, Numeric, Truth
from notchfad_report.equations.trace import Value, marked, number, select, untraced
from notchfad_report.mechanics.lines import ratios, reserve
from notchfad_report.mechanics.notch import constraint
from notchfad_report.mechanics.numerics.crossings import first_crossings
from notchfad_report.mechanics.stresses import secondary
from notchfad_report.record.assessment import Tier, TierId

# A hair more than is required, so that a value found on arrays passes when it is fed back.
SPARE = 1 + 1e-7
_PATH = np.linspace(0, 1, 17)[:, None]
_KINKS = np.array([[0.8], [1 - 1e-12], [1.0]])
_SMOOTH_LINES = {"option0", "option1", "r6_rev3"}


class Raising(NamedTuple):
    """A factor on the failure line, which depends on Lr, and the equation that applies it."""

    gain: Callable[[Value], Value]
    line: Equation


@dataclass(frozen=True)
class Resistance:
    """A tier's toughness, which may depend on Lr, and the equation that it cites for Kr."""

    toughness: Callable[[Value], Value]
    fracture_ratio: Equation
    raising: Raising | None = None
    moves_with_load: bool = True


@dataclass(frozen=True)
class Skipped:
    reason: str


def fixed_toughness(toughness: Value, fracture_ratio: Equation) -> Resistance:
    return Resistance(lambda lr: toughness, fracture_ratio, moves_with_load=False)


class Point(NamedTuple):
    k_i: Value
    toughness: Value
    lr: Value
    kr: Value


@dataclass(frozen=True)
class Diagram:
    model: Model
    resistance: Resistance

    def point(self, load_factor: Value | None = None, only: StressedTip | None = None) -> Point:
        """The point under the case's primary load, or under a multiple of it, at the worse tip."""
        lr = self.model.force.lr
        if load_factor is not None:
            lr = ratios.scaled_load_ratio(load_factor, lr)
        toughness = on_toughness(self.model.inputs, self.resistance.toughness(lr))
        if not self.model.stressed_tips:
            k_i = _scaled(self.model.force.k_i, load_factor)
            return Point(k_i, toughness, lr, self.resistance.fracture_ratio(k_i, toughness))
        tips = [only] if only else self.model.stressed_tips
        points = [self._at_tip(tip, toughness, lr, load_factor) for tip in tips]
        if len(points) == 1:
            return points[0]
        worse = folded(secondary.worse_ratio, [point.kr for point in points])
        return max(points, key=lambda point: np.max(number(point.kr)))._replace(kr=worse)

    def _at_tip(
        self, stressed: StressedTip, toughness: Value, lr: Value, load_factor: Value | None
    ) -> Point:
        tip, raising = stressed.tip, self.resistance.raising
        gain = raising.gain(lr) if raising else None

        def alone() -> Value:
            with marked(ALONE):
                return self.resistance.fracture_ratio(stressed.intensity_alone(), toughness)

        with marked(tip.mark):
            if stressed.under_load is None:
                return Point(stressed.intensity_alone(), toughness, lr, alone())
            of_secondary, peak = stressed.under_load(lr)
            k_i = secondary.total_intensity(_scaled(tip.primary, load_factor), of_secondary)
            rho = secondary.interaction(peak, lr)
            if gain is not None:
                rho = constraint.raised_interaction(rho, gain)
            with marked("e"):
                elastic = self.resistance.fracture_ratio(k_i, toughness)
            kr = secondary.with_interaction(elastic, rho)
            with untraced():
                least = self.resistance.fracture_ratio(stressed.least_intensity, toughness)
            is_worse_alone = np.greater(number(least), number(kr))
            return Point(
                select(is_worse_alone, stressed.intensity_alone, lambda: k_i),
                toughness,
                lr,
                select(is_worse_alone, alone, lambda: kr),
            )

    def height(self, lr: Value) -> Value:
        height, raising = self.model.line.height(lr), self.resistance.raising
        return raising.line(height, raising.gain(lr)) if raising else height

    def clearance(self, load_factor: Numeric) -> Numeric:
        point = self.point(load_factor)
        clearance: Numeric = number(self.height(point.lr)) - number(point.kr)
        return clearance

    def search(self, procedure: Procedure = reserve.reserve_factor) -> Value:
        _, toughness, lr, _ = self.point()
        limits = self.model.line.cut_off, self.model.inputs[REQUIRED]
        return procedure(self.clearance, self.model.force.k_i, toughness, lr, *limits)

    def reserve_factors(self) -> Floats:
        """The search, for a model whose inputs are arrays."""
        _, toughness, lr, kr = map(number, self.point())
        last = reserve.last_multiple(
            number(self.model.force.k_i), toughness, lr, number(self.model.line.cut_off)
        )
        return np.asarray(
            first_crossings(self.clearance, reserve.JUST_SHORT * last + np.zeros_like(kr))
        )

    def passes(self, factor: Numeric) -> Truth:
        """Whether the load reaches a multiple of itself without meeting the line on the way."""
        model = self.model
        is_smooth = model.inputs[ASSESSMENT.failure_line] in _SMOOTH_LINES
        if is_smooth and not model.stressed_tips and not self.resistance.moves_with_load:
            return self.clearance(factor) > 0
        # The clearance may be least where the interaction starts to fade, or at the yield load.
        kinks = _KINKS / np.fmax(factor * number(model.force.lr), _KINKS)
        shares = np.concatenate([np.broadcast_to(_PATH, (len(_PATH), kinks.shape[1])), kinks])
        return np.asarray(np.all(self.clearance(factor * shares) > 0, axis=0))

    def assess(self, tier: TierId, search: Procedure = reserve.reserve_factor) -> Tier:
        point = self.point()
        result: dict[str, Any] = {name: number(value) for name, value in point._asdict().items()}
        result["line"] = number(self.height(point.lr))
        if is_loaded(self.model.force):
            result |= self.trace_failure(self.search(search), mark="*")
            passes = result["reserve_factor"] > number(self.model.inputs[REQUIRED])
        else:
            passes = reserve.is_inside(result["kr"], result["line"])
        return Tier(id=tier, status="acceptable" if passes else "not_acceptable", **result)

    def collapses_at(self, factor: Value) -> bool:
        return reserve.reaches_cut_off(
            *map(number, (factor, self.model.force.lr, self.model.line.cut_off))
        )

    def trace_failure(self, factor: Value, mark: str) -> dict[str, Any]:
        """Traces the equations once at the search's solution."""
        collapses = self.collapses_at(factor)
        with untraced():
            tips = self.model.stressed_tips
            worse = max(tips, key=lambda tip: number(self.point(factor, tip).kr), default=None)
        with marked(mark):
            limit = self.point(factor, worse)
            # Where the line is vertical it has no one height to show.
            on_the_drop = self.model.line.drops_at_yield and math.isclose(number(limit.lr), 1)
            if not collapses and not on_the_drop:
                self.height(limit.lr)
        return {
            "reserve_factor": number(factor),
            "governs": "collapse" if collapses else "fracture",
            "limit_lr": number(limit.lr),
            "limit_kr": number(limit.kr),
        }


def _scaled(k_i: Value, load_factor: Value | None) -> Value:
    return k_i if load_factor is None else ratios.scaled_stress_intensity(load_factor, k_i)
