"""The request for a probability of failure."""

from typing import Annotated, Any

from pydantic import Field, PlainSerializer, PlainValidator, ValidationInfo, WithJsonSchema

from notchfad_report.case.models.common import Sourced
from notchfad_report.case.reading.field_types import Measure, Of, Section
from notchfad_report.case.reading.numerals import split_number
from notchfad_report.case.reading.units import convert
from notchfad_report.case.reading.yaml_reader import Scalar
from notchfad_report.equations.symbols import Symbol, split_notation, symbol_of
from notchfad_report.mechanics import margins
from notchfad_report.mechanics.numerics.distributions import Distribution
from notchfad_report.messages import msg

_PATH = "assessment.probability"


def _deviation(typed: object, info: ValidationInfo) -> Measure | None:
    """In the unit of the field that it scatters. Of a temperature it is a difference."""
    context: Any = info.context
    scattered = context.measures.get((info.data or {}).get("field"))
    if not isinstance(typed, Scalar):
        raise ValueError(msg("must be one value, in the unit of the field"))
    if scattered is None:
        return None  # The rules report the field.
    value, spelling = split_number(typed, typed.among_decimal_commas)
    unit = scattered.symbol.unit
    deviation = convert(value, spelling, unit) - convert(0, spelling, unit)
    if deviation <= 0:
        raise ValueError(msg("must be greater than zero, not {typed}", typed=typed))
    symbol = Symbol(
        "input_deviation", "s_" + "".join(split_notation(scattered.symbol.notation)), unit
    )
    context.measures[typed.path] = measure = Measure(deviation, symbol, str(typed), typed.path)
    return measure


Deviation = Annotated[
    Measure,
    PlainValidator(_deviation),
    PlainSerializer(str),
    WithJsonSchema({"type": ["string", "number"]}),
]


class Scatter(Section):
    """A field whose value in the case is the mean of a distribution."""

    field: str
    distribution: Distribution = "normal"
    std: Deviation | None = None
    cov: Annotated[Measure, Of(margins.Variation)] | None = None


def _default(key: str, quantity: object, value: int) -> Any:
    return Field(
        default_factory=lambda: Measure(value, symbol_of(quantity), str(value), f"{_PATH}.{key}")
    )


class Sampling(Sourced):
    samples: Annotated[Measure, Of(margins.Samples)] = _default("samples", margins.Samples, 100_000)
    seed: Annotated[Measure, Of(margins.Seed)] = _default("seed", margins.Seed, 1)
    toughness: Distribution | None = None
    inputs: tuple[Scatter, ...] = ()
