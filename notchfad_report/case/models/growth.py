"""The `growth` section: a law, the cycles or the time that drive it, and the life required."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import GetJsonSchemaHandler, ValidationInfo

from notchfad_report.case.models.common import Sourced
from notchfad_report.case.models.wall_shares import OfTheWall
from notchfad_report.case.reading.field_types import Measure, Of, Section, refuse_impossible
from notchfad_report.case.reading.numerals import split_number
from notchfad_report.case.reading.times_and_rates import is_cycles
from notchfad_report.case.reading.yaml_reader import Scalar
from notchfad_report.case.tables.field import Rows
from notchfad_report.case.tables.request import Use
from notchfad_report.case.tables.table import Table
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.mechanics.growth import fatigue_laws as laws
from notchfad_report.mechanics.growth import hydrogen, initiation, life, spectra, sustained
from notchfad_report.mechanics.stresses.weight_functions import THROUGH_THE_WALL
from notchfad_report.messages import msg

LawName = Literal["bs7910", "bs7910_simple", "paris", "hydrogen"]

_HISTORY = Use(spectra.HISTORY, "history")


def _refuse_thousands(typed: object) -> None:
    """Nobody counts cycles to three decimals, so this is thousands as Spanish writes them."""
    if found := re.match(r"\s*([1-9]\d{0,2})\.(\d{3})(?![\d.eE])", str(typed)):
        whole = found[1] + found[2]
        raise ValueError(
            msg(
                "{typed} is ambiguous: write {whole} for thousands",
                typed=found[0].strip(),
                whole=whole,
            )
        )


@dataclass(frozen=True)
class Cycles(Of):
    """Marks a number of cycles."""

    def _read(self, typed: object, info: ValidationInfo) -> Measure | Section:
        _refuse_thousands(typed)
        return super()._read(typed, info)


@dataclass(frozen=True)
class TimeOrCycles(Of):
    """Marks a life, which is a time or a number of cycles."""

    def __get_pydantic_json_schema__(
        self, schema: object, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        example = "A time or a number of cycles, such as 20 year or 2e6 cycles"
        return {"type": ["string", "number"], "description": example}

    def _read(self, typed: object, info: ValidationInfo) -> Measure | Section:
        if not isinstance(typed, Scalar):
            return super()._read(typed, info)
        count, unit = split_number(typed, typed.among_decimal_commas)
        if unit and not is_cycles(unit):
            return super()._read(typed, info)
        _refuse_thousands(typed)
        context: Any = info.context
        refuse_impossible(count, symbol := symbol_of(life.RequiredCycles), typed)
        measure = Measure(count, symbol, " ".join(typed.split()), typed.path)
        context.measures[typed.path] = measure
        return measure


class Unwelded(Section):
    """The threshold of unwelded steel, from the highest stress ratio of the cycles."""

    stress_ratio: Annotated[Measure, Of(laws.StressRatio)]


class Law(Sourced):
    model: LawName
    environment: laws.Environment | None = None
    bound: laws.Bound | None = None
    stress_ratio: laws.RatioClass | None = None
    coefficient: Annotated[Measure, Of(laws.Typed)] | None = None
    exponent: Annotated[Measure, Of(laws.Exponent)] | None = None
    units: str | None = None
    threshold: Annotated[Measure | Unwelded, Of(laws.Threshold, Unwelded)] | None = None
    scatter: Annotated[Measure, Of(laws.Scatter)] | None = None
    pressure: Annotated[Measure, Of(hydrogen.GasPressure)] | None = None
    fraction: Annotated[Measure, Of(hydrogen.Fraction)] | None = None
    toughness_in_hydrogen: bool | None = None


class Sustained(Sourced):
    """A constant `rate`, or the constants of stress corrosion."""

    rate: Annotated[Measure, Of(sustained.ConstantRate)] | None = None
    coefficient: Annotated[Measure, Of(sustained.Typed)] | None = None
    exponent: Annotated[Measure, Of(sustained.Exponent)] | None = None
    units: str | None = None
    threshold: Annotated[Measure, Of(sustained.Threshold)] | None = None
    activation_energy: Annotated[Measure, Of(sustained.Activation)] | None = None
    reference_temperature: Annotated[Measure, Of(sustained.Reference)] | None = None


class Block(Section):
    """Each load is a range. `share` is a range as a share of the greatest load."""

    count: Annotated[Measure, Cycles(spectra.Count)]
    membrane_stress: Annotated[Measure, Of(spectra.RANGES["membrane_stress"])] | None = None
    bending_stress: Annotated[Measure, Of(spectra.RANGES["bending_stress"])] | None = None
    pressure: Annotated[Measure, Of(spectra.RANGES["pressure"])] | None = None
    force: Annotated[Measure, Of(spectra.RANGES["force"])] | None = None
    moment: Annotated[Measure, Of(spectra.RANGES["moment"])] | None = None
    stress_profile: Annotated[Table, Rows(THROUGH_THE_WALL)] | None = None
    share: Annotated[Measure, Of(spectra.Share)] | None = None


class Stop(Section):
    """The depth of a buried flaw is its height."""

    depth: Annotated[Measure, OfTheWall(life.LastDepth)] | None = None
    length: Annotated[Measure, Of(life.LastLength)] | None = None


class Initiation(Sourced):
    fatigue_limit: Annotated[Measure, Of(initiation.FatigueLimit)]
    threshold: Annotated[Measure, Of(initiation.Threshold)]


class Growth(Sourced):
    law: Law | None = None
    sustained: Sustained | None = None
    cycles: tuple[Block, ...] = ()
    history: Annotated[Table, Rows(spectra.HISTORY, lambda case, path: _HISTORY)] | None = None
    period: Annotated[Measure, Of(life.Period)] | None = None
    load_reverses: bool | None = None
    load_case: str | None = None
    required_life: Annotated[Measure, TimeOrCycles(life.RequiredYears)] | None = None
    stop_at: Stop | None = None
    leak_is_tolerable: bool | None = None
    initiation: Initiation | None = None
