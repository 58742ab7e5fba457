"""The failure assessment diagram, scaled for the page. matplotlib is too slow to follow typing."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.common import Curve
from notchfad_report.report.language import Language

_LEFT, _RIGHT, _TOP, _BOTTOM = 46, 470, 8, 252
_MOST_TICKS = 7


@dataclass(frozen=True)
class Diagram:
    record: AssessmentRecord
    language: Language
    left, right, top, bottom = _LEFT, _RIGHT, _TOP, _BOTTOM

    @cached_property
    def growth(self) -> list[Curve]:
        """The way that a growing flaw takes, and where it ends."""
        curves = self.record.growth.figures.get("path", ()) if self.record.growth else ()
        return [curve for curve in curves if curve.id in ("path", "end_of_life") and curve.points]

    @cached_property
    def _ticks(self) -> list[list[Decimal]]:
        figures = self.record.figures
        curves = (*figures.failure_lines, *figures.loading_lines, *self.growth)
        points = [point for curve in curves for point in curve.points]
        points += [(case.lr, case.kr) for case in self.record.load_cases]
        # With room to spare, the axes stay still while a point crosses the line.
        return [_ticks_to(max(1.4, *values)) for values in zip(*points, strict=True)]

    def x(self, lr: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * lr / float(self._ticks[0][-1]), 1)

    def y(self, kr: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * kr / float(self._ticks[1][-1]), 1)

    def points(self, curve: Curve) -> str:
        return " ".join(f"{self.x(lr)},{self.y(kr)}" for lr, kr in curve.points)

    def across(self) -> list[tuple[float, str]]:
        return [(self.x(float(tick)), self.language.number(tick)) for tick in self._ticks[0]]

    def up(self) -> list[tuple[float, str]]:
        return [(self.y(float(tick)), self.language.number(tick)) for tick in self._ticks[1]]


def _ticks_to(highest: float) -> list[Decimal]:
    power = math.floor(math.log10(highest / _MOST_TICKS))
    steps = (Decimal(digit).scaleb(power).normalize() for digit in (1, 2, 5, 10))
    step = next(step for step in steps if step * _MOST_TICKS >= Decimal(f"{highest:.6g}"))
    return [step * count for count in range(math.ceil(Decimal(f"{highest:.6g}") / step) + 1)]
