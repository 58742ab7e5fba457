"""Where along a sweep passing first ends or begins, for several questions at once."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from notchfad_report.analysis.assessment.margins.sweeps import Sweep
from notchfad_report.analysis.assessment.margins.varied_case import Answer
from notchfad_report.equations.expression import Floats
from notchfad_report.record.margins import Outcome

Key = TypeVar("Key")

_ZOOM, _ROUNDS = 200, 3


@dataclass
class Bracket:
    """Two neighbouring values: the last that is valid and as wanted, and the first that is not."""

    wanted: bool
    start: float
    inside: float
    beyond: float
    beyond_is_valid: bool

    def narrow(self, values: Floats, answer: Answer) -> None:
        holds = answer.valid & (answer.values == self.wanted)
        holds[0], holds[-1] = True, False
        first = int(np.argmin(holds))
        self.inside, self.beyond = float(values[first - 1]), float(values[first])
        self.beyond_is_valid = bool(answer.valid[first]) and self.inside != self.beyond


@dataclass(frozen=True)
class Found:
    outcome: Outcome
    value: float | None
    searched: tuple[float, float] | None


def _first_bracket(sweep: Sweep, answer: Answer) -> Bracket | None:
    """Within the stretch of valid values that holds the present one."""
    here = int(np.argmin(abs(sweep.values - sweep.present)))
    if not answer.valid[here]:
        return None
    invalid = np.flatnonzero(~answer.valid)
    first = int(invalid[invalid < here].max(initial=-1)) + 1
    passing = np.flatnonzero(
        answer.values[first : int(invalid[invalid > here].min(initial=len(sweep.values)))]
    )
    wanted = bool(answer.values[first]) if sweep.seeks_a_pass else bool(passing.size)
    start = first + int(passing[0]) if wanted else first
    bracket = Bracket(wanted, float(sweep.values[start]), 0, 0, False)
    values = np.append(sweep.values[start:], sweep.values[-1])
    bracket.narrow(
        values,
        Answer(np.append(answer.values[start:], False), np.append(answer.valid[start:], False)),
    )
    return bracket


def search(sweep: Sweep, ask: Callable[[Floats], Mapping[Key, Answer]]) -> dict[Key, Found]:
    first = {key: _first_bracket(sweep, answer) for key, answer in ask(sweep.values).items()}
    brackets = {key: bracket for key, bracket in first.items() if bracket}
    for _ in range(_ROUNDS if brackets else 0):
        zoomed = [
            np.linspace(bracket.inside, bracket.beyond, _ZOOM) for bracket in brackets.values()
        ]
        answers = ask(np.concatenate(zoomed))
        for index, (key, bracket) in enumerate(brackets.items()):
            part = slice(index * _ZOOM, (index + 1) * _ZOOM)
            bracket.narrow(
                zoomed[index], Answer(answers[key].values[part], answers[key].valid[part])
            )
    return {key: _outcome(sweep, bracket) for key, bracket in brackets.items()}


def _outcome(sweep: Sweep, bracket: Bracket) -> Found:
    if bracket.beyond_is_valid and not (sweep.seeks_a_pass and bracket.wanted):
        return Found("found", bracket.inside if bracket.wanted else bracket.beyond, None)
    low, high = sorted((bracket.start, bracket.inside))
    return Found("safe_throughout" if bracket.wanted else "fails_throughout", None, (low, high))
