"""The part of a record that does not depend on the kind of analysis."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from typing import Any

from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
)
from notchfad_report.analysis.common.input_lists import list_inputs, list_tables
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.paperwork import document_of
from notchfad_report.analysis.common.table_remarks import remark_on_tables
from notchfad_report.analysis.common.thousands import remark_on_thousands
from notchfad_report.case.models.common import Case, provenance_of
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.notation import plain
from notchfad_report.equations.steps import Check
from notchfad_report.equations.trace import CalculationError, Trace
from notchfad_report.errors import CaseError, Problem
from notchfad_report.identity import software
from notchfad_report.messages import msg
from notchfad_report.record.common import Finding, Reference


@contextmanager
def tracing(case: Case) -> Iterator[Trace]:
    """A trace whose arithmetic faults, and ranges overstepped without leave, end as CaseError."""
    trace = Trace()
    try:
        with trace.opened():
            remark_on_tables(case)
            remark_on_thousands(case)
            yield trace
    except CalculationError as error:
        stop_if_out_of_range(case, trace, provenance_of(case).problem(error.field, str(error)))
    stop_if_out_of_range(case, trace)


def stop_if_out_of_range(case: Case, trace: Trace, *other_faults: Problem) -> None:
    overstepped = (
        [] if Inputs.of(case)[ASSESSMENT.allow_extrapolation] else filter(_oversteps, trace.checks)
    )
    if faults := [*other_faults, *(_range_problem(case, check) for check in overstepped)]:
        raise CaseError(faults) from None


def _oversteps(check: Check) -> bool:
    return check.code == OUT_OF_RANGE and not check.passed


def _range_problem(case: Case, check: Check) -> Problem:
    is_constant = isinstance(check.condition[2], int | float)
    message = msg(
        "{subject} = {value:.6g}{unit} is outside the range of {equation}, which needs"
        " {condition}{limit}; change it, or set assessment.allow_extrapolation: true to go on with"
        " a reservation",
        subject=plain(check.condition[1], check.symbols),
        value=check.value,
        unit=f" {check.unit}".rstrip(),
        equation=check.equation,
        condition=plain(check.condition, check.symbols),
        limit="" if is_constant else msg(" = {limit:.6g}", limit=check.limit),
    )
    return provenance_of(case).problem(check.field, message)


def findings(
    trace: Trace, affected: Callable[[Check], tuple[str, ...]], doubts: Iterable[Finding] = ()
) -> tuple[Finding, ...]:
    """The checks that did not pass, reservations first. A doubt's finding is as it was weighed."""
    weighed = {(doubt.section, doubt.code): doubt for doubt in doubts}
    failed = [
        weighed.get((check.section, check.code)) or Finding(**dict(check), tiers=affected(check))
        for check in trace.checks
        if not check.passed
    ]
    return tuple(sorted(failed, key=lambda finding: finding.level != "reservation"))


def common_parts(case: Case, trace: Trace) -> dict[str, Any]:
    return {
        "id": case.id,
        "title": case.title or case.id,
        "document": document_of(case),
        "inputs": list_inputs(case),
        "tables": list_tables(case),
        "steps": trace.steps,
        "formulas_without_steps": trace.formulas_without_steps(),
        "checks": trace.checks,
        "references": [Reference(**asdict(source)) for source in trace.sources.values()],
        "files": provenance_of(case).files,
        "fingerprints": trace.fingerprints(),
        "software": software(),
    }
