"""How a life ends, with the flaw worked at that size."""

from typing import NamedTuple

from notchfad_report.analysis.assessment.growth.course import Course, duration
from notchfad_report.analysis.assessment.growth.legs import Leg
from notchfad_report.analysis.assessment.growth.worked import as_steps, judged, worked_rates
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Trace, Value, marked, untraced
from notchfad_report.record.common import OF_GROWTH
from notchfad_report.record.growth import Ending, Judged, Life

AT_THE_END = "f"
_SECTION = f"{OF_GROWTH}.end"


class Ended(NamedTuple):
    legs: tuple[Leg, ...]
    """Without a last one that is outside the formulas' range from its start."""
    judged: Judged
    ends_by: Ending
    steps: list[Value]
    """Its sizes and its rates."""


def _can_be_worked(leg: Leg) -> bool:
    with untraced():
        return bool(leg.rates.valid[0, 0] and leg.stage.stands(leg.sizes[:, :1]).valid[0])


def _last_sizes(leg: Leg) -> Floats:
    """A flaw that fails is shown failing. Beyond any other end there may be no formula."""
    return leg.beyond if leg.reason == "fails" else leg.sizes[:, -1]


def ended(course: Course, trace: Trace) -> Ended:
    legs, reason = course.legs, course.legs[-1].reason
    while len(legs) > 1 and legs[-1].sizes.shape[1] == 1 and not _can_be_worked(legs[-1]):
        legs = legs[:-1]
    with trace.aside(_SECTION), marked(AT_THE_END):
        flaw = as_steps(legs[-1].stage, _last_sizes(legs[-1]))
        rates = worked_rates(flaw, trace)
        outcome = judged(flaw, trace, _SECTION)
    ends_by = outcome.fails_by if reason == "fails" else reason
    return Ended(legs, outcome.judged, ends_by, [*(flaw.sizes or ()), *rates])


def life_of(course: Course, ends_by: Ending | None = None) -> Life:
    """Without `ends_by`, a failure is worked aside to see which it is."""
    leg = course.legs[-1]
    if leg.reason != "fails":
        ends_by = leg.reason
    elif ends_by is None:
        with Trace().branch() as scratch:
            ends_by = judged(as_steps(leg.stage, leg.beyond), scratch, _SECTION).fails_by
    return Life(
        **({} if course.is_dormant else dict(duration(course.service, course.life))),
        ends_by=ends_by,
        final=leg.stage.size(leg.sizes[:, -1]),
        overstepped=leg.stage.overstepped(leg.beyond[:, None]) if ends_by == "range" else None,
    )
