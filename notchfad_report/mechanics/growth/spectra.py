"""Blocks of cycles: those of a measured history, and the rate that several give together."""

from typing import Annotated, Any, NamedTuple

import numpy as np

from notchfad_report.equations.definition import equation, outcome, procedure
from notchfad_report.equations.expression import Expr, Floats, Indices, constant
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol, symbol_of
from notchfad_report.mechanics import glossary
from notchfad_report.mechanics.growth.fatigue_laws import PER_CYCLE, Range
from notchfad_report.mechanics.numerics.user_tables import TableSpec
from notchfad_report.mechanics.sources import BS_7910, OWN

ASTM_E1049 = Source("astm_e1049", "ASTM International", "", "ASTM E1049", "implementations")

Count = Annotated[Expr, Symbol("block_cycles", "n_b")]
PassCount = Annotated[Expr, Symbol("pass_cycles", "n_p")]
Share = Annotated[Expr, Symbol("share_of_the_load", "s_L")]
MeanRate = Annotated[Expr, Symbol("mean_growth_per_cycle", "v_m", PER_CYCLE, "non_negative")]

_LOADS = {
    "membrane_stress": symbol_of(glossary.MembraneStress),
    "bending_stress": symbol_of(glossary.BendingStress),
    "pressure": symbol_of(glossary.Pressure),
    "force": symbol_of(glossary.Force),
    "moment": symbol_of(glossary.Moment),
}
RANGES: dict[str, Any] = {
    name: Annotated[Expr, Symbol(f"{name}_range", f"Δ{s.notation}", s.unit, "non_negative")]
    for name, s in _LOADS.items()
}
_MEASURED: dict[str, Any] = {
    name: Annotated[Expr, Symbol(s.key, s.notation, s.unit, "any")] for name, s in _LOADS.items()
}
# A bare "stress" is a membrane stress, which opens a flaw more than bending does.
HISTORY = TableSpec(
    {**_MEASURED, "stress": _MEASURED["membrane_stress"]},
    (("pressure", "stress", "membrane_stress", "bending_stress", "force", "moment"),),
    most_rows=1_048_576,
    is_listed=False,
)


def _nothing() -> Count:
    return constant(0)


COUNTED = {name: outcome(f"rainflow_range.{name}", ASTM_E1049, of) for name, of in RANGES.items()}
NO_RANGE = {
    name: equation(f"spectrum.no_{name}", OWN)(_nothing).restated(f"spectrum.no_{name}", OWN, of)
    for name, of in RANGES.items()
}
cycles_in_a_pass = outcome("spectrum.pass", OWN, PassCount)


@procedure("spectrum.rainflow", ASTM_E1049, gives=PassCount)
def rainflow_count(counts: Floats) -> float:
    return float(counts.sum())


@equation("spectrum.share", OWN)
def share_of(share: Share, k: glossary.StressIntensity) -> Range:
    return share * k


@procedure("spectrum.mean_rate", BS_7910, gives=MeanRate)
def mean_rate(weights: Floats, rates: Floats, count: float, *worked: float) -> Any:
    """The rates are averaged, and not the ranges, so that each block meets the threshold itself."""
    return np.tensordot(weights, rates, 1) / count


def _totals(places: Indices, values: Floats) -> Floats:
    return np.bincount(places, values).astype(float)


def rainflow_cycles(history: Floats) -> tuple[Floats, Floats]:
    """Each range, the greatest first, and its count. The pass repeats, so every cycle closes."""
    import rainflow

    highest = int(np.argmax(history))
    closed = np.concatenate([history[highest:], history[: highest + 1]])
    found = np.array([cycle[:3] for cycle in rainflow.extract_cycles(closed.tolist())])
    # 0.3 − 0.1 and 0.4 − 0.2 are one range.
    step = 10.0 ** (np.floor(np.log10(np.ptp(history))) - 11)
    ranges, places = np.unique(np.round(found[:, 0] / step), return_inverse=True)
    counts = _totals(places, found[:, 2])
    return (ranges * step)[ranges > 0][::-1], counts[ranges > 0][::-1]


class Classes(NamedTuple):
    ranges: Floats
    counts: Floats
    weights: Floats
    """How many cycles of the class's range do as much as its own cycles do."""


def in_classes(ranges: Floats, counts: Floats, most: int, exponent: float) -> Classes:
    """Each class has its greatest range, so that no cycle is wrongly under a threshold.

    With the least exponent of a law, the weights never understate the growth.
    """
    if len(ranges) <= most:
        return Classes(ranges, counts, counts)
    _, first, places = np.unique(
        -np.ceil(most * np.sqrt(ranges / ranges[0])), return_index=True, return_inverse=True
    )
    weights = counts * (ranges / ranges[first][places]) ** exponent
    return Classes(ranges[first], _totals(places, counts), _totals(places, weights))
