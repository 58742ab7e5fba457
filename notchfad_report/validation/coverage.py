"""Which equations the reference values really check.

An equation is covered if making its result 1 % too high makes a reference value miss, and so does
making it 1 % too low. To run inside a reference case is not enough. One that is always zero is
given the values 0.01 and −0.01 instead.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from notchfad_report.equations.definition import Equation, Procedure
from notchfad_report.equations.expression import branches
from notchfad_report.equations.perturbing import perturbing
from notchfad_report.record.dossier import Comparison
from notchfad_report.validation.reference_case import Entry, Outcome, run_entry

ERROR = 0.01
_FACTORS = 1 + ERROR, 1 - ERROR
# Trying every case that runs an equation would take minutes. Stopping can only understate coverage.
_MOST_CASES_TRIED = 4


class Run(NamedTuple):
    entry: Entry
    outcome: Outcome


def is_covered(id: str, runs: Sequence[Run], equations: Mapping[str, Equation | Procedure]) -> bool:
    sound = [
        r for r in runs if id in r.outcome.run and all(c.passed for c in r.outcome.comparisons)
    ]
    if any(_own_value_would_miss(equations[id], run) for run in sound):
        return True
    quickest = sorted(
        sound, key=lambda run: ("growth" in run.entry.get("case", ()), len(run.outcome.run))
    )
    return any(
        all(misses(id, factor, run.entry, equations) for factor in _FACTORS)
        for run in quickest[:_MOST_CASES_TRIED]
    )


def misses(
    id: str, factor: float, entry: Entry, equations: Mapping[str, Equation | Procedure]
) -> bool:
    with perturbing(id, factor):
        return not all(comparison.passed for comparison in run_entry(entry, equations).comparisons)


def _own_value_would_miss(equation: Equation | Procedure, run: Run) -> bool:
    """Where the equation's own result is compared, nothing needs to be calculated again."""
    is_zero = isinstance(equation, Equation) and all(f == 0 for _, f in branches(equation.tree))

    def would_miss(own: Comparison, factor: float) -> bool:
        wrong = factor - 1 if is_zero else factor * (own.calculated or 0)
        return abs(wrong - float(own.expected)) > own.tolerance

    return any(
        all(would_miss(comparison, factor) for factor in _FACTORS)
        for comparison in run.outcome.comparisons
        if (comparison.step.id if comparison.step else run.entry.get("equation")) == equation.id
    )
