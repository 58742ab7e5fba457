"""The answers that follow a verdict."""

from typing import Literal

from pydantic import Field

from notchfad_report.equations.steps import Frozen, Step
from notchfad_report.record.common import Finding, Verdict

Outcome = Literal["found", "safe_throughout", "fails_throughout"]


class Critical(Frozen):
    """A search's outcome. `value` is given where it is `found`, and is on the passing side."""

    outcome: Outcome
    value: float | None = None
    unit: str
    searched: tuple[float, float] | None = None
    """The valid range, where the outcome holds throughout it."""
    inputs: dict[str, float] = Field(default_factory=dict)
    """Every field that changes with the value, as it must be fed back."""


class Repair(Critical):
    """The smallest radius with which tiers 2 and 3 both pass, and the verdict there.

    Unless it is `with_tool`, the radius is a theoretical minimum.
    """

    added_depth: float | None = None
    collapse_governs: bool = False
    verdict: Verdict | None = None
    reservations: tuple[Finding, ...] = ()
    with_tool: bool = False


class Limits(Frozen):
    """Where the verdict itself is lost, doubts and reservations included, one input at a time.

    `radius` and `temperature` are the lowest at which it holds. One that does not apply is None.
    """

    load: Critical | None = None
    size: Critical | None = None
    radius: Critical | None = None
    temperature: Critical | None = None
    highest_temperature: Critical | None = None


class LeakBeforeBreak(Frozen):
    """The `length` of the crack once it is through the wall, and the `longest` that is stable.

    Where it is `safe_throughout`, that is only as far as the formulas reach.
    """

    length: float
    longest: float
    margin: float
    outcome: Outcome


class Solution(Frozen):
    """A search's equations, traced at its solution and the required reserve.

    The steps are numbered on from the record's own, which they may refer to.
    """

    search: Literal["size", "radius", "temperature"]
    tier: str
    k_i: float
    toughness: float
    lr: float
    kr: float
    line: float
    steps: tuple[Step, ...]


class Swing(Frozen):
    """Each tier's reserve factor with one input lower and higher; None out of range."""

    field: str
    symbol: str
    quantity: str
    lower: dict[str, float | None]
    higher: dict[str, float | None]


class Probability(Frozen):
    """`estimate` is None where no sample failed. Samples `outside` a range count as failures."""

    samples: int
    failures: int
    outside: int
    estimate: float | None
    low: float
    high: float
