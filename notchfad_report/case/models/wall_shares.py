"""A depth typed as a percentage of the wall."""

import math
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationInfo

from notchfad_report.case.reading.field_types import Measure, Of, Section
from notchfad_report.case.reading.numerals import split_number
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.reading.units import convert, is_share_of_the_wall
from notchfad_report.case.reading.yaml_reader import Scalar
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.messages import msg


def wall_of(case: PartialCase) -> float | None:
    """None unless the defect goes into a wall, and NaN where the case gives no sound thickness."""
    wall = case.geometry and case.geometry.wall
    if not (case.geometry and (case.geometry.recategorised or (wall and wall.size == "thickness"))):
        return None
    try:
        return convert(*split_number(case.choice("component.thickness") or ""), "mm")
    except ValueError:
        return math.nan


@dataclass(frozen=True)
class OfTheWall(Of):
    """Marks a length that may also be a share of the wall."""

    def _read(self, typed: object, info: ValidationInfo) -> Measure | Section:
        if not (isinstance(typed, Scalar) and "%" in typed):
            return super()._read(typed, info)
        context: Any = info.context
        share, unit = split_number(typed, typed.among_decimal_commas)
        wall = wall_of(PartialCase(context.data, {}, {}))
        if wall is None or not is_share_of_the_wall(unit):
            raise ValueError(
                msg("must be a length; only a flaw in a wall's surface may be a share of it")
            )
        if not wall > 0:
            raise ValueError(msg("is a share of the wall, so it needs component.thickness"))
        if not 1 <= share < 100:
            raise ValueError(
                msg("must be from 1 % to under 100 % of the wall, not {typed}", typed=typed)
            )
        depth, symbol = float(f"{share * wall / 100:.13g}"), symbol_of(self.quantity)
        measure = Measure(depth, symbol, " ".join(typed.split()), typed.path)
        context.measures[typed.path] = measure
        return measure
