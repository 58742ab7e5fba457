"""The load, size, radius and temperature at which the verdict itself is lost."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from notchfad_report.analysis.assessment import charpy_estimate
from notchfad_report.analysis.assessment.judgement import Judgement
from notchfad_report.analysis.assessment.margins import sweeps
from notchfad_report.analysis.assessment.margins.brackets import Found, search
from notchfad_report.analysis.assessment.margins.critical import Searches, primary_loads
from notchfad_report.analysis.assessment.margins.sweeps import Sweep
from notchfad_report.analysis.assessment.margins.varied_case import Answer
from notchfad_report.analysis.assessment.margins.varied_verdicts import Verdicts
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    CONSTRAINT,
    DEFECT,
    LOADING,
    NOTCH,
    REQUIRED,
    T0,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.case.reading.field_types import ABSOLUTE_ZERO
from notchfad_report.equations.definition import Procedure
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Value, number, untraced
from notchfad_report.mechanics import margins
from notchfad_report.record.margins import Critical, Limits

_POINTS = 240

_WARMER_BY = 300
_NEAR_ZERO = 0.01


class _Search:
    """Each sweep starts at the case's own value, so the verdict holds all the way to its limit."""

    def __init__(self, model: Model, judgement: Judgement, searches: Searches) -> None:
        self._model, self._judgement, self._searches = model, judgement, searches
        self._inputs = searches.inputs

    def _found(self, sweep: Sweep, inputs: Inputs) -> Found | None:
        verdict = self._judgement.verdict

        def ask(values: Floats) -> dict[str, Answer]:
            answer = Verdicts(inputs, sweep.changes(values)).at_least(verdict)
            # A case within a hair of its limit still holds at its own value.
            return {verdict: replace(answer, values=answer.values | (values == sweep.present))}

        return search(sweep, ask).get(verdict)

    def _critical(self, sweep: Sweep, inputs: Inputs | None = None) -> Critical | None:
        found = self._found(sweep, inputs or self._inputs)
        return Critical(**self._searches.described(sweep, found, None)) if found else None

    def load(self) -> Critical | None:
        """More load is the same as more reserve required of today's."""
        loads = primary_loads(self._model)
        factors = [tier.reserve_factor for tier in self._judgement.tiers.values()]
        if not loads or not any(factors):
            return None
        required = self._inputs[REQUIRED]
        last = 1.01 * max(factor or 0 for factor in factors) / number(required)
        sweep = _from(
            margins.load_multiple,
            np.geomspace(1, last, _POINTS),
            lambda multiple: {REQUIRED: margins.reserve_at_a_multiple(multiple, required)},
        )
        if (found := self._found(sweep, self._inputs)) is None:
            return None
        first = next(iter(loads.values()))

        def scaled(multiple: float, load: Value = first) -> float:
            return float(number(margins.limiting_load(multiple, load)))

        if found.value is None:
            assert found.searched
            searched = scaled(found.searched[0]), scaled(found.searched[1])
            return Critical(outcome=found.outcome, unit=first.symbol.unit, searched=searched)
        inputs = {path: scaled(found.value, load) for path, load in loads.items() if path}
        return Critical(
            outcome="found", value=scaled(found.value), unit=first.symbol.unit, inputs=inputs
        )

    def size(self) -> Critical | None:
        sweep = sweeps.size_sweep(self._inputs)
        if sweep is None:
            return None
        return self._critical(replace(sweep, values=sweep.values[sweep.values >= sweep.present]))

    def radius(self) -> Critical | None:
        """Downwards, at the same depth. A factor from tests or a profile is for its own radius."""
        own = self._model.measured
        present = number(own[DEFECT.root_radius])
        if self._model.is_crack:
            return None
        least = 0.0 if own.get(NOTCH.model) != "measured" else number(own[NOTCH.root_radius])
        relies_on_tier_4 = "constraint" in (
            *self._judgement.decision.tiers,
            own.get(ASSESSMENT.governing_tier),
        )
        has_a_profile = NOTCH.stress_profile in own and CONSTRAINT in own
        if least == present or (has_a_profile and relies_on_tier_4):
            return None
        radii = np.append(present, least + (present - least) * np.geomspace(1, 1e-9, _POINTS)[1:])
        sweep = _from(margins.critical_radius, radii, lambda radius: {DEFECT.root_radius: radius})
        without_tier_4: Changes = {CONSTRAINT: None} if has_a_profile else {}
        found = self._critical(sweep, self._inputs.replacing(without_tier_4))
        if found and found.searched and found.searched[0] == radii[-1]:
            return found.model_copy(update={"searched": (least, present)})
        return found

    def temperature(self, end: float) -> Critical | None:
        values = np.linspace(number(self._inputs[LOADING.temperature]), end, _POINTS)
        found = self._critical(
            _from(
                margins.critical_temperature, values, lambda degrees: {LOADING.temperature: degrees}
            )
        )
        if found is None or found.value is None or abs(found.value) >= _NEAR_ZERO:
            return found
        # Significant digits would print the search's last step as if it were a temperature.
        inside = np.clip(values[0], -_NEAR_ZERO, _NEAR_ZERO)
        return found.model_copy(update={"value": float(inside)})


def _from(found: Procedure, values: Floats, changes: Callable[[Value], Changes]) -> Sweep:
    return Sweep(found, float(values[0]), values, changes)


def _follows_the_temperature(inputs: Inputs, is_acceptable: bool) -> bool:
    """Or a search would hold the toughness still, and call every temperature safe."""
    charpy = TOUGHNESS.charpy
    if any(key in inputs for key in (T0, TOUGHNESS.rt_ndt, charpy.temperature)):
        return True
    if charpy in inputs and charpy.energy not in inputs:
        return True
    return is_acceptable and TOUGHNESS.temperature in inputs


def _coldest(inputs: Inputs) -> float:
    """A Charpy energy shows nothing below its tests, even where extrapolation is allowed."""
    if (tested := charpy_estimate.coldest_service(inputs)) is None:
        return ABSOLUTE_ZERO
    return float(min(number(tested), number(inputs[LOADING.temperature])))


def limits(model: Model, judgement: Judgement, searches: Searches) -> Limits:
    """A case that is not acceptable has no verdict to lose, and so no limits."""
    if judgement.verdict == "not_acceptable":
        return Limits()
    inputs, find = searches.inputs, _Search(model, judgement, searches)
    lowest = highest = None
    with untraced():
        is_acceptable = judgement.verdict == "acceptable"
        if LOADING.temperature in inputs and _follows_the_temperature(inputs, is_acceptable):
            lowest = find.temperature(_coldest(inputs))
        may_end = judgement.decision.tiers != ("crack",) or TOUGHNESS.temperature in inputs
        if LOADING.temperature in inputs and is_acceptable and may_end:
            # The strength is held, so this is worth stating only where the credit or the tests end.
            highest = find.temperature(number(inputs[LOADING.temperature]) + _WARMER_BY)
        return Limits(
            load=find.load(),
            size=find.size(),
            radius=find.radius(),
            temperature=lowest,
            highest_temperature=highest if highest and highest.value is not None else None,
        )
