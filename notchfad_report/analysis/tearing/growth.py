"""The moment that a pipe carries as its crack grows, on one method's failure line.

The line is that of the initial crack; K and the limit moment are those of the grown one.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.line_choice import failure_line
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    J_R,
    LOADING,
    MATERIAL,
    REQUIRED,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Floats, Numeric
from notchfad_report.equations.trace import (
    CalculationError,
    Value,
    marked,
    number,
    section,
)
from notchfad_report.mechanics.geometries import pipe_through_wall as pipe
from notchfad_report.mechanics.geometries.shared import cylinders
from notchfad_report.mechanics.growth import tearing
from notchfad_report.mechanics.lines import ratios, reserve
from notchfad_report.mechanics.lines.failure_lines import FailureLine
from notchfad_report.messages import msg
from notchfad_report.record.tearing import Method, MethodId, Stage

GROWN = "t"

_LINE_POINTS = 4001


def first_tearing(inputs: Inputs) -> Value:
    """The tearing at initiation: from J_IC, or where the curve meets an offset blunting line."""
    c, m = inputs[J_R.coefficient], inputs[J_R.exponent]
    if J_R.initiation in inputs:
        first = tearing.tearing_at_initiation(inputs[J_R.initiation], c, m)
    else:
        slope = inputs.get(J_R.blunting_slope) or tearing.blunting_slope(
            inputs[MATERIAL.tensile_strength]
        )
        offset = inputs.get(J_R.blunting_offset) or tearing.blunting_offset()
        first = tearing.end_of_blunting(c, m, slope, offset)
        tearing.initiation_toughness(c, first, m)
    if number(first) > number(inputs[J_R.valid_to]):
        message = msg(
            "is short of the {first:.4g} mm at which tearing starts on this curve",
            first=number(first),
        )
        raise CalculationError(J_R.valid_to.path, message)
    return first


@dataclass(frozen=True)
class Growth:
    inputs: Inputs
    method: MethodId
    first: Value

    @cached_property
    def line(self) -> FailureLine:
        return failure_line(self.inputs.replacing({ASSESSMENT.failure_line: self.method}))

    @cached_property
    def size(self) -> Value:
        return pipe.half_length(self.inputs.given)

    @cached_property
    def last(self) -> float:
        """The tearing at which the crack leaves the range of K."""
        longest = pipe.LONGEST * math.pi * number(cylinders.mean_radius(self.inputs.given))
        return float(max(longest - number(self.size), number(self.first)))

    def state(self, torn: Value) -> tuple[Value, Value, Value]:
        """The crack's size, the material's resistance and the limit moment after some tearing."""
        inputs = self.inputs
        j = tearing.resistance(inputs[J_R.coefficient], torn, inputs[J_R.exponent])
        toughness = tearing.resistance_k(inputs[MATERIAL.elastic_modulus], j)
        size = tearing.grown_size(self.size, torn)
        with marked(GROWN):
            return (
                size,
                toughness,
                pipe.moment_limit(inputs.given, size, inputs[MATERIAL.yield_strength]),
            )

    def point(self, torn: Value, moment: Value) -> tuple[Value, Value]:
        """Lr and Kr."""
        size, toughness, limit = self.state(torn)
        return ratios.moment_ratio(moment, limit), self._kr(size, moment, toughness)

    def _kr(self, size: Value, moment: Value, toughness: Value) -> Value:
        with marked(GROWN):
            k_i = pipe.bending_intensity(self.inputs.given, size, moment)
        return tearing.tearing_ratio(k_i, toughness)

    def carried(self, torn: Value) -> tuple[Value, bool]:
        """The moment at which the point is on the line, and whether that is at its cut-off."""
        size, toughness, limit = self.state(torn)

        def clearance(lr: Numeric) -> Any:
            kr = self._kr(size, tearing.carried_moment(lr, limit), toughness)
            return number(self.line.height(lr)) - number(kr)

        lr = tearing.load_ratio_at_failure(clearance, toughness, limit, self.line.cut_off)
        moment = tearing.carried_moment(lr, limit)
        self._kr(size, moment, toughness)
        collapses = number(lr) > number(self.line.cut_off) * (1 - 1e-5)
        if not collapses:
            self.line.height(lr)
        return moment, collapses

    @cached_property
    def _slopes(self) -> tuple[Floats, Floats]:
        """Lr against the slope Lr/Kr of the ray that meets the line there, to invert the line."""
        lr = np.linspace(0, np.nextafter(number(self.line.cut_off), 0), _LINE_POINTS)
        heights = np.nan_to_num(number(self.line.height(lr)))
        return np.maximum.accumulate(lr / np.maximum(heights, 1e-12)), lr

    def _carried_roughly(self, torn: Floats) -> Value:
        size, toughness, limit = self.state(torn)
        slope = 1 / number(self._kr(size, limit, toughness))
        return tearing.carried_moment(np.interp(slope, *self._slopes), limit)

    def solve(self) -> Method:
        inputs, name = self.inputs, self.method
        valid_to = inputs[J_R.valid_to]
        with section(f"{name}.line"):
            cut_off = self.line.cut_off
        with section("pipe"):
            limit, plain, collapse = reference_moments(inputs)
        with section(f"{name}.initiation"):
            initiation, _ = self.carried(self.first)
            at_start = (
                tearing.over_limit(initiation, limit),
                tearing.over_collapse(initiation, collapse),
            )
            factors = self._factor("initiation", initiation)
        with section(f"{name}.maximum"):
            peak = tearing.tearing_at_maximum(
                self._carried_roughly, self.last, self.first, self.size, cut_off
            )
            tearing.within_the_data(peak, valid_to)
            maximum, collapses = self.carried(peak)
            at_peak = tearing.over_plain(maximum, plain), tearing.over_collapse(maximum, collapse)
            factors |= self._factor("maximum", maximum)
        with section(f"{name}.valid"):
            valid, _ = self.carried(tearing.tearing_within_data(valid_to, peak))
            factors |= self._factor("valid", valid)
        at_the_end = number(peak) >= self.last * (1 - 1e-9)
        return Method(
            id=name,
            initiation_load=number(initiation),
            valid_load=number(valid),
            maximum_load=number(maximum),
            tearing_at_initiation=number(self.first),
            tearing_at_maximum=number(peak),
            limited_by="cut_off" if collapses else "range" if at_the_end else "tangency",
            initiation_over_limit=number(at_start[0]),
            initiation_over_collapse=number(at_start[1]),
            maximum_over_plain=number(at_peak[0]),
            maximum_over_collapse=number(at_peak[1]),
            reserve_factors=factors or None,
        )

    def under_the_applied_load(self, solved: Method) -> Method:
        """Adds how far the crack tears, where it starts and then stops."""
        applied = self.inputs.get(LOADING.moment)
        if applied is None or not solved.initiation_load < number(applied) < solved.maximum_load:
            return solved

        def excess(torn: Numeric) -> Any:
            lr, kr = self.point(torn, number(applied))
            return number(kr) - np.nan_to_num(number(self.line.height(lr)))

        with section(f"{self.method}.applied"):
            torn = tearing.tearing_at_applied(
                excess, self.first, solved.tearing_at_maximum, applied
            )
            self.line.height(self.point(torn, applied)[0])
        return solved.model_copy(update={"tearing_at_applied": number(torn)})

    def _factor(self, stage: Stage, carried: Value) -> dict[Stage, float]:
        applied = self.inputs.get(LOADING.moment)
        if applied is None or number(applied) == 0:
            return {}
        factor = number(tearing.reserve_factor(carried, applied))
        return {stage: reserve.snapped(factor, number(self.inputs[REQUIRED]))}


def reference_moments(inputs: Inputs) -> tuple[Value, Value, Value]:
    """The initial crack's limit moment, the sound pipe's, and that at the flow stress."""
    given, strength = inputs.given, inputs[MATERIAL.yield_strength]
    limit = pipe.moment_limit(given, pipe.half_length(given), strength)
    plain = tearing.plain_moment(strength, cylinders.mean_radius(given), given.thickness)
    flow = tearing.flow_stress(strength, inputs[MATERIAL.tensile_strength])
    return limit, plain, tearing.collapse_moment(limit, flow, strength)
