"""A tearing case, from its inputs to its verdict and record."""

from collections.abc import Iterator, Sequence

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.line_choice import may_miss_a_plateau
from notchfad_report.analysis.assessment.reservations import plausibility, scope
from notchfad_report.analysis.assessment.reservations.checks import check_buckling
from notchfad_report.analysis.common import curves
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    DEFECT,
    J_R,
    LOADING,
    REQUIRED,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.record_parts import common_parts, findings, tracing
from notchfad_report.analysis.tearing import studies
from notchfad_report.analysis.tearing.cleavage import cleaves_first
from notchfad_report.analysis.tearing.cross_check import against_epri
from notchfad_report.analysis.tearing.growth import Growth, first_tearing, reference_moments
from notchfad_report.case.models.tearing import TearingCase
from notchfad_report.equations.trace import Value, number, remark, section, untraced
from notchfad_report.mechanics.geometries import pipe_through_wall as pipe
from notchfad_report.mechanics.growth import tearing
from notchfad_report.mechanics.lines import failure_lines, ratios
from notchfad_report.record.common import Curve, Finding, Verdict
from notchfad_report.record.tearing import Method, TearingFigures, TearingRecord

_SAMPLES = 40


def analyse_tearing(case: TearingCase) -> TearingRecord:
    inputs, names = Inputs.of(case), tuple(dict.fromkeys(case.assessment.methods))
    with tracing(case) as trace:
        with section("material"):
            material.check_family(case.material.family)
            plausibility.screen_tensile_properties(inputs)
            plausibility.screen_resistance_curve(inputs)
            plausibility.screen_service(inputs)
            first = first_tearing(inputs)
        with section("pipe"):
            _check_the_pipe(inputs)
        growths = [Growth(inputs, name, first) for name in names]
        methods = [growth.under_the_applied_load(growth.solve()) for growth in growths]
        doubt = against_epri(inputs, first, methods, trace)
        cleaves = cleaves_first(inputs, trace)
        scope.state_what_is_left_out(inputs, has_secondary_stress=False)
        with untraced():
            comparison = tuple(studies.comparison(inputs, names, first))
            varied = [
                row
                for m in methods
                if m.id == "epri"
                for row in studies.sensitivity(inputs, first, m)
            ]
            figures = _figures(growths, methods)
        for row in varied:
            if row.clipped:
                remark("sensitivity_clipped", "note", value=row.value)
        if any(method.limited_by == "range" for method in methods):
            remark("maximum_at_end_of_range", "note", value=pipe.LONGEST)
    warnings = findings(trace, lambda check: (), [doubt] if doubt else [])
    required = number(inputs[REQUIRED])
    verdict, rule = _decide(methods, warnings, required)
    if cleaves and verdict != "not_acceptable":
        verdict, rule = "not_acceptable", "cleaves_first"
    governing = min(
        methods, key=lambda m: m.valid_load if rule.startswith("within") else m.maximum_load
    )
    return TearingRecord(
        **common_parts(case, trace),
        verdict=verdict,
        rule=rule,
        governing_method=governing.id,
        geometry=inputs.geometry.name,
        required_reserve_factor=required,
        methods=tuple(methods),
        comparison=comparison,
        sensitivity=tuple(varied),
        figures=figures,
        warnings=warnings,
    )


def _check_the_pipe(inputs: Inputs) -> None:
    limit = reference_moments(inputs)[0]
    check_buckling(inputs)
    pipe.factor_in_bending(inputs.given, pipe.half_length(inputs.given))
    if number(inputs.get(DEFECT.root_radius) or 0) > 0:
        remark("tearing_takes_a_crack", "note")
    smooth = inputs.replacing({ASSESSMENT.failure_line: "r6_rev3"})
    if LOADING.moment in inputs and may_miss_a_plateau(smooth):
        lr = ratios.moment_ratio(inputs[LOADING.moment], limit)
        failure_lines.stays_below_yield(inputs[REQUIRED], lr)


def _decide(
    methods: Sequence[Method], warnings: Sequence[Finding], required: float
) -> tuple[Verdict | None, str]:
    """The lower method governs, and tearing past the data never supports `acceptable`."""
    factors = [method.reserve_factors for method in methods if method.reserve_factors]
    if not factors:
        return None, "no_load"
    if all(factor["valid"] > required for factor in factors):
        reserved = any(warning.level == "reservation" for warning in warnings)
        return (
            ("conditional", "within_data_reserved") if reserved else ("acceptable", "within_data")
        )
    if all(factor["maximum"] > required for factor in factors):
        return "conditional", "past_data"
    return "not_acceptable", "unstable"


def _figures(growths: Sequence[Growth], methods: Sequence[Method]) -> TearingFigures:
    leading, inputs = growths[0], growths[0].inputs
    furthest = max(method.tearing_at_maximum for method in methods)
    reach = min(max(2 * furthest, number(inputs[J_R.valid_to])), leading.last)
    first, valid_to = number(leading.first), min(number(inputs[J_R.valid_to]), leading.last)
    loads: dict[str, tuple[Growth, Value]] = {}
    points = []
    for growth, method in zip(growths, methods, strict=True):
        for stage, at, load in (
            ("initiation", method.tearing_at_initiation, method.initiation_load),
            ("valid", min(valid_to, method.tearing_at_maximum), method.valid_load),
            ("maximum", method.tearing_at_maximum, method.maximum_load),
        ):
            loads[f"{method.id}.{stage}"] = growth, load
            points.append(curves.curve(f"{method.id}.{stage}", *growth.point(at, load)))
        if method.reserve_factors and method.maximum_load > number(inputs[LOADING.moment]):
            stops = growth.point(method.tearing_at_applied or first, inputs[LOADING.moment])
            points.append(curves.curve(f"{method.id}.applied", *stops))
    if methods[0].reserve_factors:
        loads["applied"] = leading, inputs[LOADING.moment]

    def loci(end: float) -> tuple[Curve, ...]:
        torn = np.geomspace(first, end, _SAMPLES)
        return tuple(curves.curve(id, *by.point(torn, load)) for id, (by, load) in loads.items())

    return TearingFigures(
        sketch=curves.sketch(inputs),
        failure_lines=tuple(
            curves.failure_line(g.method, g.line.height, g.line.cut_off) for g in growths
        ),
        loci=loci(reach),
        loci_within_range=loci(valid_to),
        points=tuple(points),
        j_r=tuple(_resistance_curves(inputs, methods, 1.1 * furthest)),
    )


def _resistance_curves(inputs: Inputs, methods: Sequence[Method], reach: float) -> Iterator[Curve]:
    def part(id: str, torn: Value) -> Curve:
        law = inputs[J_R.coefficient], torn, inputs[J_R.exponent]
        return curves.curve(id, torn, tearing.resistance(*law))

    valid_to = number(inputs[J_R.valid_to])
    yield part("tested", valid_to * np.linspace(0, 1, _SAMPLES) ** 2)
    if reach > valid_to:
        yield part("extrapolated", np.geomspace(valid_to, reach, _SAMPLES))
    yield part("initiation", methods[0].tearing_at_initiation)
    for method in methods:
        yield part(method.id, method.tearing_at_maximum)
