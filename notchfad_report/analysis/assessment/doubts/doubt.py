"""What a doubt declares. Like the model, it holds single values or arrays."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.expression import Truth
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.toughness.lower_bounds import Toughnesses
from notchfad_report.record.assessment import TIER_IDS, TierId

WITH_NOTCH_CREDIT: tuple[TierId, ...] = ("line_method", "conservative", "constraint")


@dataclass(frozen=True)
class Doubt:
    """The catalogues word it under `doubt.<code>`, and its remedy under `settle.<code>`."""

    code: str
    applies: Truth
    cautious: Callable[[Model], Model] = lambda model: model
    """The model with the doubtful value at its cautious side. It is handed the model as earlier
    doubts have left it, and must spare the elements of an array to which it does not apply."""
    other_case: Callable[[], Changes] | None = None
    """Where the cautious side is another case altogether: the fields in which that differs."""
    is_of_the_measured: bool = False
    """It differs from the case as given, and not from the case as assessed."""
    replaces_the_case: bool = False
    """Or else both must pass."""
    tiers: tuple[TierId, ...] = TIER_IDS
    value: Value | None = None
    limit: Value | None = None
    unit: str = ""


def with_toughness(model: Model, lower: Value, mean: Value | None = None) -> Model:
    mean = model.toughness.mean if mean is None else mean
    return replace(model, toughness=Toughnesses(lower, mean, is_cautious=True))
