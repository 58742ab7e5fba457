"""The largest initial flaws that last the required life, for a family of shapes."""

import numpy as np

from notchfad_report.analysis.assessment.growth.course import FEW_PASSES
from notchfad_report.analysis.assessment.growth.many_flaws import coarser, survive
from notchfad_report.analysis.assessment.growth.rates import Service
from notchfad_report.analysis.assessment.growth.stage import Stage
from notchfad_report.analysis.common.fields import COMPONENT
from notchfad_report.equations.expression import Flags, Floats
from notchfad_report.equations.trace import number
from notchfad_report.record.growth import Size

_LENGTH_OVER_DEPTH = np.array([1, 2, 3, 5, 8, 15, 30])
_SMALLEST = 0.05
"""In mm. No inspection finds less, and the laws are not for it."""
_TRIES = 22
_MOMENTS = np.array([0, 0.5, 1])
# Covers the coarser steps, so that a flaw of this size passes when it is assessed by itself.
_SPARE = 1.01


def _stands(stage: Stage, sizes: Floats) -> Flags:
    answer = stage.stands(sizes.reshape(len(sizes), -1))
    return np.asarray(answer.values & answer.valid).reshape(sizes.shape[1:])


def _time_to_last(service: Service, required: float) -> float:
    """The order within a pass can cost up to one pass."""
    spectrum = service.spectrum
    if spectrum and len(spectrum.blocks) > 1 and required < FEW_PASSES * number(spectrum.count):
        required += number(spectrum.count)
    return _SPARE * required


def tolerable_flaws(service: Service, required: float) -> tuple[Size, ...]:
    stage, times = Stage(coarser(service)), _MOMENTS * _time_to_last(service, required)
    own = stage.start[:, 0]
    shapes, largest = np.ones((1, 1)), 1000 * own[0]
    if len(own) > 1:
        ratios = np.union1d(_LENGTH_OVER_DEPTH, own[1] / own[0])
        shapes = np.array([np.ones_like(ratios), ratios])
        largest = number(stage.inputs[COMPONENT.thickness])
    tries = _TRIES if len(own) > 1 else _TRIES**2 // 2
    low = np.full(shapes.shape[1], min(_SMALLEST, own[0]))
    high, found = np.full_like(low, largest), np.full_like(low, np.nan)
    for _ in range(2):
        depths = np.geomspace(low, high, tries)
        starts = (shapes[:, None] * depths).reshape(len(own), -1)
        lasts = survive(stage, starts, times, _stands)[-1].reshape(depths.shape)
        # A table of K may start above the smallest size.
        is_short = ~np.logical_or.accumulate(
            stage.rates(starts[:, None]).valid.reshape(depths.shape)
        )
        count = np.logical_and.accumulate(lasts | is_short).sum(axis=0)
        columns, last = np.arange(len(low)), np.maximum(count - 1, 0)
        low, high = depths[last, columns], depths[np.minimum(count, tries - 1), columns]
        found = np.where((count > 0) & lasts[last, columns], low, found)
    flaws = (shapes * found / _SPARE).T
    return tuple(stage.size(sizes) for sizes in flaws if np.isfinite(sizes).all())
