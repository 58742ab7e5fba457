"""A case's remaining life, with its steps and its findings."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.campaign_values import Campaigns
from notchfad_report.analysis.assessment.growth import (
    checks,
    figure_data,
    laws,
    other_readings,
    probability,
    tables,
)
from notchfad_report.analysis.assessment.growth.course import Course, duration
from notchfad_report.analysis.assessment.growth.endings import Ended, ended, life_of
from notchfad_report.analysis.assessment.growth.endurance import check_initiation, dormancy
from notchfad_report.analysis.assessment.growth.rates import Service
from notchfad_report.analysis.assessment.growth.service import required_life, service_of
from notchfad_report.analysis.assessment.growth.stage import Stage
from notchfad_report.analysis.assessment.growth.tolerable import tolerable_flaws
from notchfad_report.analysis.assessment.growth.worked import as_steps, judged, worked_rates
from notchfad_report.analysis.assessment.judgement import Judgement
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import ASSESSMENT, GROWTH
from notchfad_report.analysis.common.record_parts import stop_if_out_of_range
from notchfad_report.case.models.assessment import AssessmentCase, room_to_grow
from notchfad_report.equations.trace import Trace, Value, marked, number, remark, section, untraced
from notchfad_report.mechanics.growth import life
from notchfad_report.record.common import OF_GROWTH
from notchfad_report.record.growth import BreakOut, Growth, Life, Required

AT_THE_REQUIRED_LIFE = "n"


def remaining_life(
    case: AssessmentCase, model: Model, today: Judgement, trace: Trace, known: Campaigns
) -> Growth:
    with section(f"{OF_GROWTH}.law"):
        service = service_of(case, trace, known)
        checks.check_the_law(service, model)
    stop_if_out_of_range(case, trace)
    with untraced():
        course = Course.of(Stage(service))
        cautious = _at_cautious_values(course)
        start = course.legs[0]
    with trace.aside(f"{OF_GROWTH}.start"):
        first_rates = worked_rates(as_steps(start.stage, start.sizes[:, 0]), trace)
    with section(f"{OF_GROWTH}.initiation"):
        initiation = check_initiation(course, model, trace)
    end = ended(course, trace)
    with section(f"{OF_GROWTH}.life"):
        found = _life_steps(course, cautious, [*first_rates, *end.steps])
        required = required_life(service)
    needed = None if required is None else float(number(required))
    at_required = None if required is None else _required(course, required, trace)
    assert case.growth
    measured = case.growth.history.years if case.growth.history else None
    with section(OF_GROWTH):
        checks.check_the_cycles(course, measured)
        checks.check_the_life(course, cautious, needed)
        other_readings.check_the_threshold(course, needed)
        other_readings.check_the_other_load_cases(course, needed)
        checks.check_the_neighbours(course, room_to_grow(case), needed)
        checks.state_scope(service, measured)
        if ASSESSMENT.probability in service.inputs and not laws.has_scatter(service.inputs):
            remark("law_not_sampled", "note")
    with untraced():
        found |= _searches(cautious or course, course, needed)
        found |= _listings(course, end, at_required, found)
        return Growth(
            **dict(life_of(course, end.ends_by)),
            **found,
            static_verdict=today.verdict,
            static_rule=today.decision.rule,
            cautious=life_of(cautious) if cautious else None,
            at_end=end.judged,
            required=at_required,
            after_leak=_after_leak(course),
            initiation=initiation,
        )


def _at_cautious_values(course: Course) -> Course | None:
    """Grown again, if a doubt makes it grow faster anywhere on its way."""
    service = replace(course.service, is_cautious=True)
    for leg in course.legs:
        sizes = leg.sizes[:, [0, -1], None]
        own, raised = (s.rates(sizes) for s in (leg.stage, Stage(service, leg.stage.breaks)))
        drivers: Any = (own.ranges, raised.ranges), (own.greatest, raised.greatest)
        if any(a is not None and np.any(b > a) for a, b in drivers):
            return Course.of(Stage(service)) if course.life else None
    return None


def _life_steps(course: Course, cautious: Course | None, because: list[Value]) -> dict[str, Any]:
    """The life and the interval to the next inspection, as steps and as the record's fields."""
    service, mixed = course.service, float(course.evenly_mixed[-1])
    if course.is_dormant and (cautious is None or cautious.is_dormant):
        return {}
    is_cycled, found = service.spectrum is not None, dict[str, Any]()
    integrated = life.integrated_cycles if is_cycled else life.integrated_years
    half = life.half_of if is_cycled else life.half_of_the_years
    with marked("‡"):
        if course.is_dormant and cautious:
            return _intervals(service, half(integrated(cautious.life)))
    with marked("m" * (course.life < mixed)):
        total = integrated(mixed, *because)
    if service.spectrum and course.life < mixed:
        total = life.cycles_in_turn(course.life, total, service.spectrum.count)
        found["evenly_mixed"] = duration(service, mixed)
    if service.spectrum and GROWTH.period in service.inputs:
        life.in_years(total, service.spectrum.count, service.inputs[GROWTH.period])
    if cautious is None or cautious.is_dormant:
        return found | _intervals(service, half(total))
    with marked("‡"):
        least = integrated(cautious.life, total)
    sooner = life.half_or_sooner if is_cycled else life.half_of_the_years_or_sooner
    return found | _intervals(service, sooner(total, least))


def _intervals(service: Service, interval: Value) -> dict[str, Any]:
    if service.spectrum is None:
        return {"inspection_interval": number(interval)}
    found = {"inspection_cycles": number(interval)}
    if (period := service.inputs.get(GROWTH.period)) is not None:
        years = life.inspection_in_years(interval, service.spectrum.count, period)
        found["inspection_interval"] = number(years)
    return found


def _required(course: Course, required: Value, trace: Trace) -> Required:
    needed = float(number(required))
    asked = dict(duration(course.service, needed))
    typed = course.service.inputs[GROWTH.required_life]
    if typed is not required:
        asked["years"] = number(typed)
    if course.life < needed:
        return Required(**asked, verdict="not_acceptable", flaw=None)
    leg, sizes = course.at(needed)
    name = f"{OF_GROWTH}.required"
    with trace.aside(name), marked(AT_THE_REQUIRED_LIFE):
        flaw = judged(as_steps(leg.stage, sizes, required), trace, name).judged
    return Required(**asked, verdict=flaw.verdict, flaw=flaw)


def _searches(slowest: Course, course: Course, needed: float | None) -> dict[str, Any]:
    service, found = course.service, dict[str, Any]()
    if needed is not None and service.inputs[ASSESSMENT.margins] != "none":
        found["tolerable"] = tolerable_flaws(slowest.service, needed)
    span = needed or course.life
    if ASSESSMENT.probability in service.inputs and 0 < span < np.inf:
        found["samples"] = probability.sample_count(service.inputs)
        found["chances"] = tuple(probability.chances(service, span))
    elif ASSESSMENT.probability in service.inputs:
        found["samples"] = 0
    return found


def _listings(
    course: Course, end: Ended, required: Required | None, found: dict[str, Any]
) -> dict[str, Any]:
    first, has_grown = course.legs[0], course.evenly_mixed[-1] > 0
    initial = first.stage.size(first.sizes[:, 0])
    rows = tuple(tables.rows_of(Course(end.legs))) if has_grown else ()
    figures = {
        "sizes": figure_data.sizes_in_time(course, required) if has_grown else (),
        "shapes": figure_data.shapes(course) if has_grown else (),
        "path": figure_data.path(course, end.legs, end.judged) if has_grown else (),
        "tolerable": figure_data.tolerable(found.get("tolerable") or (), initial),
        "chances": figure_data.chances(found.get("chances", ())),
    }
    return {
        "initial": initial,
        "break_outs": tuple(_break_outs(course)),
        "dormancy": tuple(dormancy(course)),
        "rows": rows,
        "by_hand": sum(row.by_hand for row in rows) if rows else None,
        "blocks": tuple(tables.blocks_of(course, end.legs[-1])),
        "figures": {name: own for name, curves in figures.items() if (own := tuple(curves))},
    }


def _break_outs(course: Course) -> Iterator[BreakOut]:
    for (before, times), (after, _) in pairwise(course.with_times(course.times)):
        yield BreakOut(
            **dict(duration(course.service, float(times[-1]))),
            before=before.stage.size(before.sizes[:, -1]),
            after=after.stage.size(after.sizes[:, 0]),
        )


def _after_leak(course: Course) -> Life | None:
    leg = course.legs[-1]
    if leg.reason != "breakthrough" or leg.stage.inputs.geometry.recategorised is None:
        return None
    return life_of(Course.of(leg.stage.broken_at(leg.sizes[:, -1])))
