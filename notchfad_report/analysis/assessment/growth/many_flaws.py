"""Whether each of many flaws is still fit at some times. They are grown together, coarsely."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from notchfad_report.analysis.assessment.growth.rates import Service
from notchfad_report.analysis.assessment.growth.stage import Stage
from notchfad_report.equations.expression import Flags, Floats
from notchfad_report.mechanics.numerics import growth_paths

Passes = Callable[[Stage, Floats], Flags]
"""Of sizes as (size, time, flaw)."""


def coarser(service: Service) -> Service:
    if service.fatigue is None or service.spectrum is None:
        return service
    return replace(service, spectrum=service.spectrum.coarser(service.fatigue.least_exponent))


def survive(stage: Stage, start: Floats, times: Floats, passes: Passes) -> Flags:
    """As (time, flaw), for ascending times. One that has failed stays failed."""
    flaws = np.arange(start.shape[1])
    fit, entered = np.zeros((len(times), len(flaws)), dtype=bool), np.zeros(len(flaws))
    with np.errstate(all="ignore"):
        while np.any(entered <= times[-1]):
            paths = growth_paths.march(
                stage.speeds, start, growth_paths.COARSE, times[-1] - entered
            )
            # A ligament breaks at the time of the node before, and with the size of the one after.
            is_through = stage.is_through(np.exp(paths.logs)) & (paths.going | ~paths.going[0])
            is_through[1:] &= paths.going[0]
            node = np.argmax(is_through, axis=0)
            at_the_break = np.exp(paths.logs[:, node, flaws])
            carries_on = is_through.any(axis=0) & stage.carries_on & (len(start) > 1)
            left = np.where(
                carries_on, entered + paths.times[np.maximum(node - 1, 0), flaws], np.inf
            )
            found = [paths.sizes_at(time - entered) for time in times]
            sizes = np.stack([*(sizes for sizes, _ in found), at_the_break], axis=1)
            stands = passes(stage, sizes) & ~stage.is_stopped(sizes)
            is_here = (entered <= times[:, None]) & (times[:, None] < left)
            has_reached = np.array([reached for _, reached in found])
            fit |= is_here & has_reached & (stands & ~stage.is_through(sizes))[:-1]
            entered = np.where(stands[-1], left, np.inf)
            if carries_on.any():
                stage = stage.broken_at(at_the_break)
                start = np.broadcast_to(stage.start, (len(stage.start), len(flaws)))
    return np.logical_and.accumulate(fit, axis=0)
