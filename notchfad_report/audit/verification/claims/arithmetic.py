"""The claim that the arithmetic is right: a record replayed from itself, with no mechanics."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from notchfad_report.audit.verification.claims.judgement import judgement_faults
from notchfad_report.audit.verification.outcome import Line
from notchfad_report.equations.expression import evaluate
from notchfad_report.equations.steps import Operand, Step
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record

# Another processor's powers and sines differ in the last digit, which a subtraction can magnify.
_TOLERANCE, _NEXT_TO_ZERO = 1e-9, 1e-12


def branches_of(record: Record) -> list[Sequence[Step]]:
    """The steps at each search's solution. Each list is numbered on from the record's own."""
    margins = record.margins if record.kind == "assessment" else None
    return [solution.steps for solution in margins.solutions] if margins else []


def check_arithmetic(record: Record) -> Line:
    main = {step.number: step for step in record.steps}
    faults = chain(
        _step_faults(record, record.steps, {}),
        *(_step_faults(record, steps, main) for steps in branches_of(record)),
        judgement_faults(record),
    )
    try:
        fault = next(faults, None)
    # A forged record can hold anything where a formula or a tier should be.
    except (LookupError, TypeError, ValueError, ArithmeticError, RecursionError):
        fault = msg(
            "a step, a check or the verdict cannot be worked out from what the record holds"
        )
    if fault:
        return "FAILED", msg("altered: {error}", error=fault)
    steps = [*record.steps, *chain(*branches_of(record))]
    replayed = sum(step.formula is not None for step in steps)
    return "ok", (
        msg(
            "the arithmetic is right: {replayed} steps, counting any in the searches for"
            " margins, were replayed from their own formulas and operands, and"
            " {count} checks and the outcome follow from the"
            " results",
            replayed=replayed,
            count=len(record.checks),
        )
    )


def _close(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=_NEXT_TO_ZERO)


def _step_faults(
    record: Record, steps: Sequence[Step], earlier: Mapping[int, Step]
) -> Iterator[str]:
    known = dict(earlier)
    for step in steps:
        name = msg("step {number} ({equation})", number=step.number, equation=step.equation)
        if step.number != len(known) + 1:
            yield msg("step {number} is missing", number=len(known) + 1)
        for operand in step.operands.values():
            if not _is_as_its_origin(operand, record, known):
                origin = (
                    msg("step {step}", step=operand.step)
                    if operand.step
                    else msg("the input {input}", input=operand.input)
                )
                yield msg(
                    "{name} takes {symbol} = {value!r}, unlike {origin}",
                    name=name,
                    symbol=operand.symbol,
                    value=operand.value,
                    origin=origin,
                )
        values = {key: operand.value for key, operand in step.operands.items()}
        if step.condition is not None and not evaluate(step.condition, values):
            yield msg("{name} takes a branch whose condition does not hold", name=name)
        if step.formula is not None and not _close(
            result := float(evaluate(step.formula, values)), step.value
        ):
            yield msg(
                "{name} is {value!r} in the record, and its formula gives {result!r}",
                name=name,
                value=step.value,
                result=result,
            )
        known[step.number] = step


def _is_as_its_origin(operand: Operand, record: Record, steps: Mapping[int, Step]) -> bool:
    if operand.step:
        origin = steps.get(operand.step)
        return origin is not None and (origin.value, origin.unit) == (operand.value, operand.unit)
    entry = record.input(operand.input or "")
    if entry is None or entry.value is not None:
        return entry is not None and (entry.value, entry.unit) == (operand.value, operand.unit)
    table = next((table for table in record.tables if table.field == operand.input), None)
    if table is None or operand.row is None:
        # A campaign's specimens are in its results, and the recalculation answers for them.
        return True
    return any(column.values[operand.row - 1] == operand.value for column in table.columns)
