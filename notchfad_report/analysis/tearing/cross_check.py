"""Where R6 alone was asked for, the doubt that EPRI's estimate of J would carry less."""

from collections.abc import Sequence

from notchfad_report.analysis.common.fields import (
    MATERIAL,
    REQUIRED,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.tearing.growth import Growth
from notchfad_report.equations.trace import (
    CalculationError,
    Trace,
    Value,
    number,
    remark,
    section,
    untraced,
)
from notchfad_report.record.common import DOUBTS, SCOPE, Finding
from notchfad_report.record.tearing import Method, Stage


def against_epri(
    inputs: Inputs, first: Value, methods: Sequence[Method], trace: Trace
) -> Finding | None:
    factors, required = methods[0].reserve_factors, number(inputs[REQUIRED])
    if [method.id for method in methods] != ["r6_rev3"] or not factors:
        return None
    if factors["maximum"] <= required:
        return None
    if not _has_its_data(inputs, first):
        with section(SCOPE):
            remark("r6_unchecked", "note")
        return None
    with trace.without_checks():
        by_epri = Growth(inputs, "epri", first).solve().reserve_factors
    assert by_epri
    stage: Stage = "valid" if factors["valid"] > required else "maximum"
    finding = Finding(
        code="r6_alone",
        section=DOUBTS,
        level="note" if by_epri[stage] > required else "reservation",
        passed=False,
        value=by_epri[stage],
        limit=required,
        tiers=(),
        reserve_factor=factors[stage],
        cautious_reserve_factor=by_epri[stage],
    )
    trace.add_check(**finding.as_check())
    return finding


def _has_its_data(inputs: Inputs, first: Value) -> bool:
    if MATERIAL.ramberg_osgood not in inputs:
        return False
    try:
        with untraced():
            Growth(inputs, "epri", first).solve()
    except CalculationError:
        return False  # The pipe is outside its table.
    return True
