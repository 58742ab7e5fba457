"""Flaws that do not grow: how far one is from its threshold, and whether a notch cracks at all."""

from collections.abc import Iterator

import numpy as np

from notchfad_report.analysis.assessment.growth.course import Course
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import GROWTH
from notchfad_report.equations.trace import Trace, Value, number
from notchfad_report.mechanics.growth import initiation
from notchfad_report.record.growth import Dormancy, Initiation


def dormancy(course: Course) -> Iterator[Dormancy]:
    leg, service = course.legs[-1], course.service
    if not course.is_dormant:
        return
    rates = leg.stage.rates(leg.beyond[:, None, None])
    found = {}
    if service.fatigue and rates.ranges is not None:
        found["fatigue"] = rates.ranges.max(), service.fatigue.threshold(leg.beyond[0])
    if service.sustained and service.sustained.threshold and rates.greatest is not None:
        found["stress_corrosion"] = rates.greatest.max(), service.sustained.threshold
    for law, (value, threshold) in found.items():
        limit = float(number(threshold))
        about = {"value": value, "threshold": limit, "share": value / limit if limit else 0}
        yield Dormancy.model_validate({"law": law, **about})


def check_initiation(course: Course, model: Model, trace: Trace) -> Initiation | None:
    """Under the largest cycle, at the place on the front where its ΔK is greatest."""
    service, ranges = course.service, course.legs[0].rates.ranges
    inputs, spectrum = service.inputs, service.spectrum
    if GROWTH.initiation not in inputs or spectrum is None or ranges is None:
        return None
    size, place = np.unravel_index(np.argmax(ranges[..., 0, 0]), ranges.shape[:2])
    threshold, radius = inputs[GROWTH.initiation.threshold], model.root_radius
    assert model.force.notch_depth is not None
    depth = model.force.notch_depth

    def steps() -> list[Value]:
        block = spectrum.traced(int(place))
        k = service.ranges(block, service.under_range(block, ()))[size]
        distance = initiation.distance(threshold, inputs[GROWTH.initiation.fatigue_limit])
        limit = initiation.endurance(threshold, radius, distance)
        return [k, initiation.with_nominal_stress(k, radius, distance, depth), limit]

    k, with_nominal, limit = map(number, trace.keeping_only(steps))
    return Initiation(
        outcome="starts" if k >= limit else "unproven" if with_nominal >= limit else "endures",
        range=k,
        with_nominal=with_nominal,
        limit=limit,
    )
