"""The verdicts of a batch of rows, doubts included, found on arrays with no trace.

It follows `analysis/assessment/judgement.py`, and a test holds the two to the same verdicts.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from notchfad_report.analysis.assessment.diagram import Diagram, Skipped
from notchfad_report.analysis.assessment.doubts.scenarios import doubts_of, survivals
from notchfad_report.analysis.assessment.margins.varied_case import outside, varied_model
from notchfad_report.analysis.assessment.reservations import checks
from notchfad_report.analysis.assessment.tiers import TIERS
from notchfad_report.analysis.assessment.verdict import NOTCH_TIERS, decide
from notchfad_report.analysis.common.fields import ASSESSMENT, REQUIRED
from notchfad_report.analysis.register.array_tiers import TierOfRows, assess_rows
from notchfad_report.analysis.register.batches import Batch
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import Flags, Indices, Truth
from notchfad_report.equations.trace import number
from notchfad_report.equations.watch import IMPOSSIBLE, Watch, watching
from notchfad_report.record.assessment import TIER_IDS, Decision, Tier, TierId
from notchfad_report.record.common import Finding, Verdict

# A point on the line fails, and so does one that only rounding lifts off it.
_OFF_THE_LINE = 1 + 1e-9


class _Reservation(NamedTuple):
    code: str
    rows: dict[TierId, Flags]
    """For each tier, the rows in which it is reserved."""

    def tiers_at(self, place: int) -> tuple[TierId, ...]:
        return tuple(tier for tier, rows in self.rows.items() if rows[place])


class Outcome(NamedTuple):
    """What some rows have in common. The decision's reserve factor is that of the first."""

    verdict: Verdict
    decision: Decision
    weakest: TierId
    """The tier that gives the reserve factor."""
    reservations: tuple[str, ...]
    places: Indices
    """The rows' places in their batch."""


@dataclass(frozen=True)
class Screened:
    outcomes: list[Outcome]
    uncertain: Indices
    """The places of rows that must be traced."""
    outside: dict[int, str]
    """By place, why a row is beyond the formulas."""


class Screening:
    def __init__(self, batch: Batch) -> None:
        self._count = len(batch.rows)
        self._reservations = [self._on(code, TIER_IDS, True) for code in batch.reservations]
        self._watches: list[Watch] = []
        self._skipped: dict[TierId, Tier] = {}
        self.tiers: dict[TierId, TierOfRows] = {}
        with watching() as watch:
            self._model = model = varied_model(batch.inputs, batch.columns)
            checks.check_material(model)
        self._take(watch, TIER_IDS)
        with watching() as watch:
            checks.check_notch_credit(model)
        self._take(watch, TIER_IDS[1:])
        for id, build in TIERS.items():
            with watching() as watch:
                if isinstance(resistance := build(model), Skipped):
                    self._skipped[id] = Tier(id=id, status="skipped", reason=resistance.reason)
                    continue
                self.tiers[id] = assess_rows(id, diagram := Diagram(model, resistance), self._count)
                if id == "crack":
                    self._collapses = self._of_rows(diagram.collapses_at(model.inputs[REQUIRED]))
            self._take(watch, (id,), ranges_bind=TIER_IDS)

    def _of_rows(self, truth: Truth) -> Flags:
        flags = np.asarray(truth)
        return np.broadcast_to(flags.any(axis=0) if flags.ndim > 1 else flags, self._count)

    def _on(self, code: str, tiers: tuple[TierId, ...], rows: Truth) -> _Reservation:
        return _Reservation(code, dict.fromkeys(tiers, self._of_rows(rows)))

    def _take(
        self, watch: Watch, tiers: tuple[TierId, ...], ranges_bind: tuple[TierId, ...] = ()
    ) -> None:
        self._watches.append(watch)
        for (code, _), rows in watch.failures.items():
            if code in watch.reservations:
                bound = ranges_bind if ranges_bind and code == OUT_OF_RANGE else tiers
                self._reservations.append(self._on(code, bound, rows))

    def tiers_at(self, place: int) -> tuple[Tier, ...]:
        return tuple(self._skipped.get(id) or self.tiers[id].at(place) for id in TIER_IDS)

    def result(self) -> Screened:
        is_outside = outside(self._model.inputs, (self._count,), *self._watches)
        is_certain = np.all([tier.is_certain for tier in self.tiers.values()], axis=0)
        places = np.flatnonzero(is_certain & ~is_outside)
        undoubted = list(self._outcomes(places, self._reservations))
        reservations = [*self._reservations, *self._doubts(undoubted)]
        return Screened(
            list(self._outcomes(places, reservations)),
            np.flatnonzero(~is_certain & ~is_outside),
            self._why_outside(is_outside),
        )

    def _why_outside(self, is_outside: Flags) -> dict[int, str]:
        reasons: dict[int, str] = {}
        for code, words in (
            (OUT_OF_RANGE, "is outside the range of a formula, which needs {}"),
            (IMPOSSIBLE, "gives an impossible value in {}"),
        ):
            failures = (each for watch in self._watches for each in watch.failures.items())
            for limit, rows in ((limit, rows) for (c, limit), rows in failures if c == code):
                for place in np.flatnonzero(is_outside & self._of_rows(rows)).tolist():
                    reasons.setdefault(place, words.format(limit))
        return reasons

    def _outcomes(self, places: Indices, reservations: list[_Reservation]) -> Iterator[Outcome]:
        """Rows that pass, fail, rank and are reserved alike have one decision between them."""
        if not places.size:
            return
        tiers = self.tiers.values()
        traits = [self._collapses, *(rows for each in reservations for rows in each.rows.values())]
        traits += [flags for tier in tiers for flags in (tier.passes, tier.collapses)]
        traits += [one.factors < other.factors for one in tiers for other in tiers]
        packed = np.ascontiguousarray(np.packbits(np.column_stack(traits)[places], axis=1))
        kinds = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_inverse=True)[1]
        for kind in range(kinds.max() + 1):
            yield self._outcome(places[kinds == kind], reservations)

    def _outcome(self, places: Indices, reservations: list[_Reservation]) -> Outcome:
        first = int(places[0])
        tiers = {tier.id: tier for tier in self.tiers_at(first)}
        findings = [
            Finding(code=r.code, section="", level="reservation", passed=False, tiers=bound)
            for r in reservations
            if (bound := r.tiers_at(first))
        ]
        governing = self._model.inputs.get(ASSESSMENT.governing_tier)
        verdict, decision = decide(tiers, findings, governing, bool(self._collapses[first]))
        counted = (*decision.tiers, governing or decision.tiers[0])
        weakest = next(t for t in counted if tiers[t].reserve_factor == decision.reserve_factor)
        return Outcome(verdict, decision, weakest, tuple(f.code for f in findings), places)

    def _doubts(self, undoubted: list[Outcome]) -> Iterator[_Reservation]:
        """Each doubt, on the rows where a tier that it bears on is lost at the cautious values."""
        model, relied_on = self._model, self._relied_on(undoubted)
        may_fall_back = relied_on["crack"] & self._notch_tiers_pass()
        weighed = [
            t for t in self.tiers if np.any(relied_on[t] | may_fall_back & (t in NOTCH_TIERS))
        ]
        survives = survivals(model, weighed, _OFF_THE_LINE * number(model.inputs[REQUIRED]))
        fails = {t: self._of_rows(np.logical_not(survives.get(t, True))) for t in TIER_IDS}
        for tier in NOTCH_TIERS:
            relied_on[tier] |= may_fall_back & fails["crack"]
        lost = {tier: relied_on[tier] & fails[tier] for tier in TIER_IDS}
        if model.is_crack:
            lost["line_method"] |= lost["crack"]
        for doubt in doubts_of(model, list(self.tiers)):
            applies = self._of_rows(doubt.applies)
            on_tiers = {tier: applies & lost[tier] for tier in doubt.tiers}
            yield _Reservation(doubt.code, on_tiers)

    def _relied_on(self, outcomes: list[Outcome]) -> dict[TierId, Flags]:
        relied_on = {tier: np.zeros(self._count, dtype=bool) for tier in TIER_IDS}
        for outcome in (o for o in outcomes if o.verdict != "not_acceptable"):
            for tier in outcome.decision.tiers:
                relied_on[tier][outcome.places] = True
        return relied_on

    def _notch_tiers_pass(self) -> Flags:
        if self._model.is_crack or not self.tiers.keys() >= {*NOTCH_TIERS}:
            return np.zeros(self._count, dtype=bool)
        return np.asarray(np.all([self.tiers[tier].passes for tier in NOTCH_TIERS], axis=0))
