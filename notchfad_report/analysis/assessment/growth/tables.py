"""The rows from which a checker repeats the integral, and the blocks behind their rates."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.growth.course import Course, duration
from notchfad_report.analysis.assessment.growth.legs import Leg
from notchfad_report.equations.trace import number
from notchfad_report.mechanics.growth import life
from notchfad_report.record.growth import Block, Row

_EVEN_ROWS, _USUAL_ROWS, _MOST_ROWS = 8, 20, 60
_WITHIN = 0.012


def _by_hand(leg: Leg, first: int, last: int) -> float:
    if first == last:
        return 0.0
    advance = (leg.sizes[:, last] - leg.sizes[:, first]).sum()
    return float(number(life.between_rows(advance, *leg.speeds[:, [first, last]].sum(axis=0))))


def _chosen_nodes(course: Course) -> list[list[int]]:
    """For each leg. The interval with the greatest error is halved until the rule is close."""
    timed = list(course.with_times(course.evenly_mixed))
    lasts = [leg.sizes.shape[1] - 1 for leg, _ in timed]
    each = max(_EVEN_ROWS // len(timed), 2)
    chosen = [np.unique(np.linspace(0, last, each).astype(int)).tolist() for last in lasts]
    errors: dict[tuple[int, int, int], float] = {}

    def measure(place: int, first: int, last: int) -> None:
        leg, times = timed[place]
        if last > first + 1:
            errors[place, first, last] = abs(
                _by_hand(leg, first, last) - times[last] + times[first]
            )

    for place, nodes in enumerate(chosen):
        for first, last in pairwise(nodes):
            measure(place, first, last)
    for count in range(sum(map(len, chosen)), _MOST_ROWS):
        is_close = sum(errors.values()) < _WITHIN * course.evenly_mixed[-1]
        if not errors or (count >= _USUAL_ROWS and is_close):
            break
        del errors[worst := max(errors, key=errors.__getitem__)]
        place, first, last = worst
        chosen[place].append(middle := (first + last) // 2)
        measure(place, first, middle)
        measure(place, middle, last)
    return [sorted(nodes) for nodes in chosen]


def rows_of(course: Course) -> Iterator[Row]:
    timed = course.with_times(course.evenly_mixed)
    for (leg, times), nodes in zip(timed, _chosen_nodes(course), strict=True):
        ranges: Any = (
            leg.rates.greatest if leg.rates.ranges is None else leg.rates.ranges.max(axis=1)
        )
        for before, node in pairwise([0, *nodes]):
            yield Row(
                **dict(leg.stage.size(leg.sizes[:, node])),
                ranges=ranges[:, node, 0].tolist(),
                rates=leg.speeds[:, node].tolist(),
                elapsed=duration(course.service, float(times[node])),
                by_hand=_by_hand(leg, before, node),
            )


def blocks_of(course: Course, last_leg: Leg) -> Iterator[Block]:
    spectrum = course.service.spectrum
    first: Any = course.legs[0].rates
    last: Any = last_leg.rates
    for place, block in enumerate(spectrum.blocks if spectrum else ()):
        loads = block.loads if block.share is None else {"share": block.share}
        yield Block(
            loads={name: number(load) for name, load in loads.items()},
            count=block.count,
            weight=block.weight,
            first_ranges=first.ranges[:, place, 0, 0].tolist(),
            first_rates=first.of_blocks[:, place, 0, 0].tolist(),
            last_ranges=last.ranges[:, place, -1, 0].tolist(),
            last_rates=last.of_blocks[:, place, -1, 0].tolist(),
        )
