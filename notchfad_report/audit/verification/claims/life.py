"""Whether a record's life follows from its own table and steps."""

import math
from collections.abc import Iterator, Set
from itertools import pairwise

from notchfad_report.messages import msg
from notchfad_report.record.growth import Growth

_BY_HAND = 0.02


def life_faults(growth: Growth, results: Set[float]) -> Iterator[str]:
    """`results` are the values of the record's steps."""
    for name in ("cycles", "years", "inspection_interval", "inspection_cycles"):
        if (value := getattr(growth, name)) is not None and value not in results:
            yield msg(
                "the life has {name} = {value!r}, which no step gives", name=name, value=value
            )
    if growth.amount:
        integral = (growth.evenly_mixed or growth).amount or 0
        if growth.amount > integral or not math.isclose(
            _summed(growth), integral, rel_tol=_BY_HAND
        ):
            yield msg(
                "the life is {amount!r}, and its own table gives {summed:.6g}",
                amount=growth.amount,
                summed=_summed(growth),
            )
    if (required := growth.required) and required.verdict != "not_acceptable":
        flaw = required.flaw
        is_short = growth.amount is not None and growth.amount < (required.amount or 0)
        factor = flaw.reserve_factor if flaw else 0
        if is_short or not flaw or (factor is not None and factor <= flaw.required_reserve_factor):
            yield msg(
                "the required life is called {verdict}, against the life that was found",
                verdict=required.verdict,
            )


def _summed(growth: Growth) -> float:
    """By the trapezoidal rule, within each geometry that the flaw has had."""
    return sum(
        (sum(last.sizes) - sum(first.sizes)) * (1 / sum(first.rates) + 1 / sum(last.rates)) / 2
        for first, last in pairwise(growth.rows)
        if first.geometry == last.geometry and first.sizes != last.sizes
    )
