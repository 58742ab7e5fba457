"""The verdict of a case whose inputs are arrays, with its reservations and its doubts."""

from functools import cached_property, reduce

import numpy as np

from notchfad_report.analysis.assessment.diagram import SPARE
from notchfad_report.analysis.assessment.doubts.scenarios import survivals
from notchfad_report.analysis.assessment.margins.varied_case import (
    Answer,
    outside,
    shape_of,
    varied_model,
)
from notchfad_report.analysis.assessment.reservations import checks
from notchfad_report.analysis.assessment.tiers import diagram_of
from notchfad_report.analysis.assessment.verdict import ROUTES
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    REQUIRED,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import Truth
from notchfad_report.equations.trace import number
from notchfad_report.equations.watch import watching
from notchfad_report.record.assessment import TIER_IDS, TierId
from notchfad_report.record.common import Verdict


class Verdicts:
    """For use with no trace open. It does not see the reservations of a campaign."""

    def __init__(self, inputs: Inputs, changes: Changes) -> None:
        self._shape = shape_of(changes)
        with watching() as shared:
            self._model = model = varied_model(inputs, changes)
            checks.check_material(model)
        with watching() as of_the_notch:
            checks.check_notch_credit(model)
        self._required = SPARE * number(model.inputs[REQUIRED])
        with watching() as of_tiers:
            diagrams = {tier: diagram_of(model, tier) for tier in TIER_IDS}
            self._passes = {
                t: d.passes(self._required) if d else False for t, d in diagrams.items()
            }
        self._valid = ~outside(inputs, self._shape, shared, of_tiers)
        # A range overstepped in any tier binds them all.
        self._reserved = shared.reserved() | np.zeros(self._shape, dtype=bool)
        ranges = of_tiers.failing(OUT_OF_RANGE)
        self._reserved |= ranges.any(axis=0) if np.ndim(ranges) > len(self._shape) else ranges
        self._notch_is_reserved = of_the_notch.reserved()

    @cached_property
    def _survives(self) -> dict[TierId, Truth]:
        tiers = [tier for tier in TIER_IDS[:3] if np.any(self._passes[tier])]
        return survivals(self._model, tiers, self._required)

    def _answer(self, holds: Truth) -> Answer:
        governing = self._model.inputs.get(ASSESSMENT.governing_tier)
        holds = holds & (self._passes[governing] if governing else True)
        return Answer(np.broadcast_to(holds, self._shape), self._valid)

    def _all_pass(self, tiers: tuple[TierId, ...], cautiously: bool) -> Truth:
        passes = [self._passes[tier] for tier in tiers]
        passes += [self._survives.get(tier, False) for tier in tiers if cautiously]
        return reduce(np.logical_and, passes)

    def passing(self, tiers: tuple[TierId, ...], cautiously: bool) -> Answer:
        """Whether some tiers pass together, and any governing tier with them."""
        return self._answer(self._all_pass(tiers, cautiously))

    def at_least(self, verdict: Verdict) -> Answer:
        holds: Truth = False
        for route in (route for route in ROUTES if route.verdict == verdict):
            is_open = self._all_pass(route.tiers, cautiously=verdict == "acceptable")
            if verdict == "acceptable":
                by_notch = self._notch_is_reserved if route.tiers != ("crack",) else False
                is_open = is_open & ~(self._reserved | by_notch)
            holds = holds | is_open
        return self._answer(holds)
