"""The growth of a defect in service, and its remaining life."""

from typing import Literal

from pydantic import Field

from notchfad_report.equations.steps import Frozen
from notchfad_report.record.common import Curve, Finding, Text, Verdict

Ending = Literal["fracture", "collapse", "breakthrough", "range", "stop", "dormant"]


class Duration(Frozen):
    """`cycles` are those of all the blocks together. `years` needs a period, or no cycles."""

    cycles: float | None = None
    years: float | None = None

    @property
    def amount(self) -> float | None:
        """In cycles if the case has any, as the growth is integrated."""
        return self.years if self.cycles is None else self.cycles


class Size(Frozen):
    """Whole sizes in mm, of which a geometry may have one. A buried flaw's depth is its height."""

    geometry: str
    depth: float | None = None
    length: float | None = None
    ligament: float | None = None
    """Of a buried flaw, to the nearer surface."""

    @property
    def sizes(self) -> tuple[float, ...]:
        return tuple(size for size in (self.depth, self.length) if size is not None)


class Row(Size):
    """A point of the integral. `ranges` and `rates` have an entry for each size."""

    ranges: tuple[float, ...]
    """ΔK of the largest cycle or, with no cycles, the sustained K."""
    rates: tuple[float, ...]
    """Of the whole size, in mm for each cycle or, with no cycles, each year."""
    elapsed: Duration
    by_hand: float
    """From the row before, by the trapezoidal rule."""


class Block(Frozen):
    """`loads` are ranges, by field. `weight` is the count, unless this is a class of a history."""

    loads: dict[str, float]
    count: float
    weight: float
    first_ranges: tuple[float, ...]
    first_rates: tuple[float, ...]
    last_ranges: tuple[float, ...]
    last_rates: tuple[float, ...]
    """ΔK and one tip's growth per cycle, for each size, at the start and the end of life."""


class Judged(Size):
    """A grown flaw on the diagram, as a crack, under the load case that is worst for it."""

    load_case: Text | None
    kr: float
    lr: float
    reserve_factor: float | None
    cautious_reserve_factor: float | None
    required_reserve_factor: float
    verdict: Verdict
    reservations: tuple[Finding, ...]


class Required(Duration):
    """`flaw` is None where the life ends sooner."""

    verdict: Verdict
    flaw: Judged | None


class BreakOut(Duration):
    before: Size
    after: Size


class Life(Duration):
    """A dormant flaw has neither cycles nor years. At the end of a `range`, it is a lower bound."""

    ends_by: Ending
    final: Size
    overstepped: str | None = None
    """The limit of a formula's range that ended it, where one can be named."""


class Initiation(Frozen):
    """`unproven` is for a notch under its limit only if the nominal stress is left out."""

    outcome: Literal["starts", "unproven", "endures"]
    range: float
    with_nominal: float
    limit: float


class Dormancy(Frozen):
    """The greatest ΔK, or sustained K, on a flaw at rest, and the threshold that it is under."""

    law: Literal["fatigue", "stress_corrosion"]
    value: float
    threshold: float
    share: float


class Chance(Duration):
    """Of failing by then. `estimate` is None where no sample did."""

    failures: int
    estimate: float | None
    low: float
    high: float


class Growth(Life):
    initial: Size
    static_verdict: Verdict
    static_rule: str
    """Today's, under the greatest load and with any credit for a notch."""
    inspection_interval: float | None = None
    inspection_cycles: float | None = None
    evenly_mixed: Duration | None = None
    """The life with the blocks mixed evenly, where it is shorter with each in its turn."""
    cautious: Life | None = None
    """With ΔK at its cautious value, where that is in doubt."""
    at_end: Judged | None = None
    required: Required | None = None
    break_outs: tuple[BreakOut, ...] = ()
    after_leak: Life | None = None
    """Counted from the breakthrough that ended the life."""
    dormancy: tuple[Dormancy, ...] = ()
    initiation: Initiation | None = None
    rows: tuple[Row, ...] = ()
    by_hand: float | None = None
    blocks: tuple[Block, ...] = ()
    tolerable: tuple[Size, ...] | None = None
    """The largest initial flaws that last the required life. None where they were not sought."""
    samples: int | None = None
    chances: tuple[Chance, ...] = ()
    figures: dict[str, tuple[Curve, ...]] = Field(default_factory=dict)
