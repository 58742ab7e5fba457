"""The same analysis repeated without a trace: at other crack sizes, and with other hardening."""

from collections.abc import Iterator, Sequence
from typing import Literal

from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    DEFECT,
    MATERIAL,
    CrackSize,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Key
from notchfad_report.analysis.tearing.growth import Growth, reference_moments
from notchfad_report.equations.trace import CalculationError, Value, number
from notchfad_report.mechanics.geometries import pipe_through_wall as pipe
from notchfad_report.mechanics.geometries.shared import cylinders
from notchfad_report.mechanics.growth import tearing
from notchfad_report.messages import msg
from notchfad_report.record.tearing import Comparison, Method, MethodId, Sensitivity

DEFAULT_VARIATION = 0.2


def _ratio(top: Value, bottom: Value) -> float:
    return float(number(tearing.over_limit(top, bottom)))


def comparison(inputs: Inputs, methods: Sequence[MethodId], first: Value) -> Iterator[Comparison]:
    for row in inputs.entries(ASSESSMENT.crack_sizes):
        size = {DEFECT.length: inputs.get(row.length), DEFECT.angle: inputs.get(row.angle)}
        try:
            yield _compared(inputs.replacing(size), methods, first, row)
        except CalculationError as error:
            raise CalculationError(row.path, str(error)) from None


def _compared(
    inputs: Inputs, methods: Sequence[MethodId], first: Value, row: CrackSize
) -> Comparison:
    size = pipe.half_length(inputs.given)
    share = number(pipe.relative_size(pipe.half_angle(size, cylinders.mean_radius(inputs.given))))
    if share >= pipe.LONGEST:
        raise CalculationError(
            row.path,
            msg(
                "takes {share:.4g} of the circumference; the limit is {longest}",
                share=share,
                longest=pipe.LONGEST,
            ),
        )
    solved = {method: Growth(inputs, method, first).solve() for method in methods}
    epri, r6 = solved.get("epri"), solved.get("r6_rev3")
    reference = inputs.get(row.reference_ratio)
    if load := inputs.get(row.reference_load):
        reference = tearing.over_collapse(load, reference_moments(inputs)[2])
    leading = solved[methods[0]].maximum_over_collapse
    return Comparison(
        length=2 * number(size),
        relative_size=share,
        methods=tuple(solved.values()),
        initiation_r6_over_epri=_ratio(r6.initiation_load, epri.initiation_load)
        if epri and r6
        else None,
        maximum_r6_over_epri=_ratio(r6.maximum_load, epri.maximum_load) if epri and r6 else None,
        reference_over_collapse=None if reference is None else number(reference),
        reference_over_first_method=None if reference is None else _ratio(reference, leading),
    )


def sensitivity(inputs: Inputs, first: Value, own: Method) -> Iterator[Sensitivity]:
    variation = number(inputs.get(ASSESSMENT.sensitivity) or DEFAULT_VARIATION)
    law = MATERIAL.ramberg_osgood
    keys: dict[Literal["n", "alpha"], Key[Value]] = {"n": law.n, "alpha": law.alpha}
    for parameter, key in keys.items():
        for sign in (-1, 1):
            wanted = value = number(inputs[key]) * (1 + sign * variation)
            if parameter == "n":
                value = min(max(wanted, pipe.EXPONENTS[0]), pipe.EXPONENTS[-1])
            varied = Growth(inputs.replacing({key: value}), "epri", first).solve()
            yield Sensitivity(
                parameter=parameter,
                value=value,
                clipped=value != wanted,
                initiation_ratio=_ratio(varied.initiation_load, own.initiation_load),
                maximum_ratio=_ratio(varied.maximum_load, own.maximum_load),
            )
