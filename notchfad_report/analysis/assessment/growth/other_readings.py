"""Whether the life would be lost under another load case, or with a slightly lower threshold."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.growth import laws
from notchfad_report.analysis.assessment.growth.course import Course, duration
from notchfad_report.analysis.assessment.growth.rates import Loading, Service
from notchfad_report.analysis.assessment.growth.stage import Stage
from notchfad_report.analysis.common.fields import GROWTH
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.trace import number, remark, section, untraced
from notchfad_report.equations.watch import watching
from notchfad_report.mechanics.growth.life import YEARS
from notchfad_report.mechanics.safeguards.plausibility import NEAR_THRESHOLD
from notchfad_report.record.common import OF_GROWTH, SCOPE

_NODES_TRIED = 20
# A life cannot be halved unless the rate doubles somewhere.
_WORTH_GROWING = 1.5


def _lasting(course: Course) -> dict[str, Any]:
    shown = duration(course.service, course.life)
    if shown.years is None:
        return {"value": course.life, "unit": "cycle"}
    return {"value": shown.years, "unit": YEARS}


def _is_faster(other: Service, course: Course, by: float) -> bool:
    for leg in course.legs:
        stride = max(leg.sizes.shape[1] // _NODES_TRIED, 1)
        sizes = np.column_stack([leg.sizes[:, ::stride], leg.sizes[:, -1]])[..., None]
        own, theirs = (s.rates(sizes).speeds for s in (leg.stage, Stage(other, leg.stage.breaks)))
        if np.any(theirs > by * own):
            return True
    return False


def _with_lower_thresholds(service: Service) -> Service:
    if law := service.fatigue:
        lower = replace(law, threshold=lambda depth: NEAR_THRESHOLD * number(law.threshold(depth)))
        service = replace(service, fatigue=lower)
    if given := service.inputs.get(laws.SUSTAINED.threshold):
        inputs = service.inputs.replacing(
            {laws.SUSTAINED.threshold: NEAR_THRESHOLD * number(given)}
        )
        service = replace(service, sustained=laws.sustained_law(inputs))
    return service


def check_the_threshold(course: Course, required: float | None) -> None:
    """Just under a threshold, an error too small to measure takes away most of a life."""
    if not course.life or (required is not None and course.life < required):
        return
    with untraced():
        service = _with_lower_thresholds(course.service)
        if not _is_faster(service, course, _WORTH_GROWING):
            return
        lowered = Course.of(Stage(service))
    if lowered.life >= course.life / 2:
        return
    if required is None or lowered.life < required:
        remark("near_threshold", "reservation", **_lasting(lowered))
    else:
        with section(SCOPE):
            remark("near_threshold", "note", **_lasting(lowered))


def _named(loading: Loading) -> str:
    name = loading.name
    return " / ".join(dict.fromkeys(name.values())) if isinstance(name, dict) else name or ""


def _others(service: Service) -> Iterator[tuple[str, Service, bool]]:
    """Each other load case as the one in service, and whether the law holds under it."""
    for loading in service.loadings:
        if (inputs := loading.as_given) is not service.inputs:
            with untraced(), watching() as watch:
                fatigue, sustained = laws.fatigue_law(inputs), laws.sustained_law(inputs)
            holds = all(code != OUT_OF_RANGE for code, _ in watch.failures)
            other = replace(service, inputs=inputs, fatigue=fatigue, sustained=sustained)
            yield _named(loading), other, holds


def check_the_other_load_cases(course: Course, required: float | None) -> None:
    """The user says which one is in service, and may name too mild a one."""
    service = course.service
    if GROWTH.load_case not in service.inputs or len(service.loadings) < 2:
        return
    (own,) = (each for each in service.loadings if each.as_given is service.inputs)
    with section(SCOPE, _named(own)):
        remark("grows_under_this", "note")
    relied_on = course.life / 2 if required is None else min(required, course.life)
    for name, other, holds in _others(service):
        with untraced():
            grown = Course.of(Stage(other)) if holds and _is_faster(other, course, 1) else None
        with section(OF_GROWTH, name):
            if not holds:
                remark("law_fails_under_this", "reservation")
            elif grown and grown.life < relied_on:
                remark("shorter_under_this", "reservation", **_lasting(grown))
