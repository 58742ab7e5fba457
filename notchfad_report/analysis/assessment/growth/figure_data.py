"""The curves of a growing flaw: its size in time, its shape, and its path across the diagram."""

from collections.abc import Iterator, Sequence

import numpy as np

from notchfad_report.analysis.assessment.growth.course import Course, duration
from notchfad_report.analysis.assessment.growth.legs import Leg
from notchfad_report.analysis.assessment.growth.sizes import with_sizes
from notchfad_report.analysis.assessment.growth.stage import greatest_loads
from notchfad_report.analysis.assessment.model import build_model
from notchfad_report.analysis.assessment.tiers import diagram_of
from notchfad_report.analysis.common.curves import SAMPLES, curve, failure_line
from notchfad_report.analysis.common.fields import COMPONENT, DEFECT
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import number
from notchfad_report.equations.watch import watching
from notchfad_report.record.common import Curve
from notchfad_report.record.growth import Chance, Judged, Required, Size

_FRONTS = np.linspace(0, 1, 6)


def _shown(time: Floats, course: Course) -> Floats:
    """In years if they are known."""
    one = duration(course.service, 1)
    return time * (one.years or 1)


def _sample(leg: Leg) -> list[int]:
    return [*np.unique(np.linspace(0, leg.sizes.shape[1] - 1, 2 * SAMPLES).astype(int))]


def sizes_in_time(course: Course, required: Required | None) -> Iterator[Curve]:
    timed = list(course.with_times(course.times))
    for leg, times in timed:
        for name, sizes in zip(leg.stage.names, leg.sizes, strict=True):
            yield curve(name, _shown(times[_sample(leg)], course), sizes[_sample(leg)])
    if required and required.amount is not None:
        highest = max(leg.sizes.max() for leg, _ in timed)
        yield curve("required", _shown(np.full(2, required.amount), course), np.array([0, highest]))


def shapes(course: Course) -> Iterator[Curve]:
    """The front at each fifth of the life, in a section with the nearer surface on top."""
    first = course.legs[0].stage
    if len(first.start) == 1:
        return
    reach = 0.0
    for share in _FRONTS:
        leg, sizes = course.at(share * course.times[-1])
        stage = leg.stage
        if len(sizes) == 1:
            continue
        down, along = sizes / stage.tips
        sweep = np.linspace(0, np.pi / 2 * stage.tips.prod(), 2 * SAMPLES - 1)
        ligament = with_sizes(stage.inputs, tuple(sizes)).get(DEFECT.ligament)
        centre = number(ligament) + down if stage.is_buried and ligament is not None else 0
        name = "first_front" if share == 0 else "last_front" if share == 1 else "front"
        reach = max(reach, along)
        yield curve(name, along * np.cos(sweep), centre + down * np.sin(sweep))
    ends = np.array([-1.1 if first.tips[1] == 2 else 0, 1.1]) * reach
    for depth in (0, number(first.inputs[COMPONENT.thickness])):
        yield curve("wall", ends, depth)


def path(course: Course, legs: Sequence[Leg], last: Judged) -> Iterator[Curve]:
    """As calculated in tier 1, under the load case that is worst at the end."""
    for leg in legs:
        names = [each.name for each in greatest_loads(course.service, bool(leg.stage.breaks))]
        inputs = leg.stage.loadings[names.index(last.load_case)]
        with watching():
            sizes = leg.sizes[:, _sample(leg)]
            diagram = diagram_of(build_model(with_sizes(inputs, tuple(sizes))), "crack")
            assert diagram
            _, _, lr, kr = diagram.point()
            if leg is legs[-1]:
                line = build_model(with_sizes(inputs, tuple(sizes[:, -1]))).line
                yield failure_line("line", line.height, line.cut_off)
        yield (along := curve("path", lr, kr))
        if leg is legs[0]:
            yield Curve(id="today", points=along.points[:1])
    yield curve("end_of_life", last.lr, last.kr)


def tolerable(flaws: Sequence[Size], own: Size) -> Iterator[Curve]:
    if len(own.sizes) > 1 and flaws:
        depths, lengths = np.array([flaw.sizes for flaw in flaws]).T
        yield curve("tolerable", lengths, depths)
        yield curve("today", own.sizes[1], own.sizes[0])


def chances(found: Sequence[Chance]) -> Iterator[Curve]:
    times = np.array([each.cycles if each.years is None else each.years for each in found])
    if found:
        yield curve("estimate", times, np.array([each.estimate or 0 for each in found]))
        yield curve("upper_bound", times, np.array([each.high for each in found]))
