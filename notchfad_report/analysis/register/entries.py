"""Each row of a register as an entry of its record, by screening or by tracing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from notchfad_report.analysis.assessment.campaign_values import Campaigns
from notchfad_report.analysis.assessment.load_cases import severity
from notchfad_report.analysis.assessment.run import assess_component
from notchfad_report.analysis.common.fields import NOTCH, REQUIRED
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.register.batches import Batch, Refused, batches
from notchfad_report.analysis.register.screening import Outcome, Screening
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.register_rows import row_case, row_id, row_label, row_name
from notchfad_report.equations.trace import number
from notchfad_report.errors import CaseError
from notchfad_report.record.assessment import AssessmentRecord, Decision, Tier
from notchfad_report.record.common import Curve, Finding
from notchfad_report.record.growth import Life
from notchfad_report.record.register import Entry
from notchfad_report.record.scope import ON_TEMPERATURE

# A trace words a fault better, with its value. Beyond this many, the screen's few words serve.
_MOST_FAULTS_TRACED = 30
# A long list has no memory to spare for a set of these in every entry.
_OF_AN_ENTRY, _OF_A_DECISION = set(Entry.model_fields), set(Decision.model_fields)


@dataclass
class Entries:
    case: RegisterCase
    by_row: dict[int, Entry] = field(default_factory=dict)
    samples: dict[object, int] = field(default_factory=dict)
    """A screened row of each sort."""
    findings: dict[object, Finding] = field(default_factory=dict)
    lines: dict[Curve, None] = field(default_factory=dict)
    """The findings and the failure lines of the rows that were traced."""
    _screened: dict[int, tuple[Screening, int]] = field(default_factory=dict)
    _traced: dict[object, dict[str, Any]] = field(default_factory=dict)
    _campaigns: Campaigns = field(default_factory=dict)
    _faults_traced: int = 0

    def __post_init__(self) -> None:
        # Each defect's own report has its margins; the ranking needs only the verdict.
        brief = self.case.assessment.model_copy(
            update={"margins": "none", "probability": None, "repair": None}
        )
        self.case = self.case.model_copy(update={"assessment": brief})

    @cached_property
    def required(self) -> float:
        return float(number(Inputs.of(self.case)[REQUIRED]))

    def severity(self, row: int) -> tuple[float, ...]:
        """The least is the worst: by life, where there is growth."""
        entry = self.by_row[row]
        factor = entry.decision.reserve_factor if entry.decision else 0
        life = entry.life.amount if entry.life else -1
        by_life = [math.inf if life is None else life] * bool(self.case.growth)
        return *by_life, *severity(entry.verdict, factor, entry.required or self.required)

    def screen(self) -> None:
        if self.case.growth:
            for row in range(len(self.case.defects.lines)):
                self.trace(row)
            return
        for batch in batches(self.case, self._campaigns):
            # A stress profile's factor is a search of its own for each row.
            if isinstance(batch, Refused) or NOTCH.stress_profile in batch.inputs:
                for row in batch.rows.tolist():
                    self.trace(row)
            else:
                self._screen(batch)

    def _screen(self, batch: Batch) -> None:
        screening, rows = Screening(batch), batch.rows.tolist()
        result = screening.result()
        for outcome in result.outcomes:
            self.samples.setdefault(
                (id(batch.inputs), outcome.decision.rule), rows[outcome.places[0]]
            )
            for place, results in _results(screening, outcome):
                self.by_row[rows[place]] = self._entry(rows[place], results)
                self._screened[rows[place]] = screening, place
        for place in result.uncertain:
            self.trace(rows[place])
        for place, reason in result.outside.items():
            self._faults_traced += 1
            if self._faults_traced <= _MOST_FAULTS_TRACED:
                self.trace(rows[place])
            else:
                self.by_row[rows[place]] = self._entry(rows[place], {"fault": reason})

    def trace(self, row: int) -> Entry:
        table = self.case.defects
        choices = (
            cells[row] for name, cells in table.texts.items() if name not in ("defect", "remarks")
        )
        same = *self._values(row).items(), *choices, row in table.groups and row
        same += (table.room.get(row),)
        if same not in self._traced:
            try:
                results = self._results_of(
                    assess_component(row_case(self.case, row), self._campaigns)
                )
            except CaseError as error:
                results = {"fault": "; ".join(f"{p.field}: {p.message}" for p in error.problems)}
            self._traced[same] = results
        self._screened.pop(row, None)
        self.by_row[row] = self._entry(row, self._traced[same])
        return self.by_row[row]

    def _results_of(self, record: AssessmentRecord) -> dict[str, Any]:
        found = (*record.warnings, *(f for case in record.load_cases for f in case.scope))
        self.findings |= {
            (f.code, f.subject, f.code in ON_TEMPERATURE and f.value): f for f in found
        }
        self.lines[record.figures.failure_lines[0].model_copy(update={"id": "line"})] = None
        reserved = [warning.code for warning in record.warnings if warning.level == "reservation"]
        own: dict[str, Any] = {}
        if record.growth:
            own["life"] = Life(**{name: getattr(record.growth, name) for name in Life.model_fields})
        for governing in (case for case in record.load_cases if case.governs):
            own |= {"load_case": governing.name, "required": governing.required_reserve_factor}
        return own | {
            "verdict": record.verdict,
            "decision": record.decision,
            "tiers": tuple(
                Tier(**{name: getattr(tier, name) for name in Tier.model_fields})
                for tier in record.tiers
            ),
            "reservations": len(reserved),
            "reserved_for": tuple(sorted(set(reserved))),
            "lr": record.deciding_tier.lr,
            "kr": record.deciding_tier.kr,
        }

    def reservations(self, row: int) -> tuple[Finding, ...]:
        record = assess_component(row_case(self.case, row), self._campaigns)
        return tuple(finding for finding in record.warnings if finding.level == "reservation")

    def coldest_and_warmest(self) -> list[int]:
        temperatures = self.case.defects.numbers.get("temperature")
        rows = [row for row, entry in self.by_row.items() if entry.verdict]
        if temperatures is None or not rows:
            return []
        return [end(rows, key=temperatures.item) for end in (min, max)]

    def finished(self, row: int, with_tiers: bool) -> Entry:
        entry = self.by_row[row]
        if with_tiers and row in self._screened:
            screening, place = self._screened[row]
            return entry.model_copy(update={"tiers": screening.tiers_at(place)})
        return entry

    def _values(self, row: int) -> dict[str, float]:
        values = ((name, float(column[row])) for name, column in self.case.defects.numbers.items())
        return {name: value for name, value in values if math.isfinite(value)}

    def _entry(self, row: int, results: dict[str, Any]) -> Entry:
        table = self.case.defects
        return Entry.model_construct(
            _OF_AN_ENTRY,
            name=row_name(self.case, row),
            label=row_label(self.case, row),
            id=row_id(self.case, row),
            line=self.case.defects.lines[row],
            values=self._values(row),
            remarks=table.texts["remarks"][row] if "remarks" in table.texts else "",
            members=table.groups[row].names if row in table.groups else (),
            **results,
        )


def _results(screening: Screening, outcome: Outcome) -> Iterator[tuple[int, dict[str, Any]]]:
    places, decision = outcome.places, dict(outcome.decision)
    shown = min(outcome.decision.tiers, key=lambda id: screening.tiers[id].factors[places[0]])
    points = (screening.tiers[shown].values[name][places].tolist() for name in ("lr", "kr"))
    factors = screening.tiers[outcome.weakest].factors[places].tolist()
    shared = {
        "verdict": outcome.verdict,
        "tiers": (),
        "reservations": len(outcome.reservations),
        "reserved_for": tuple(sorted(set(outcome.reservations))),
        "fault": None,
    }
    for place, factor, lr, kr in zip(places.tolist(), factors, *points, strict=True):
        if outcome.decision.reserve_factor is not None:
            decision["reserve_factor"] = factor
        own = Decision.model_construct(_OF_A_DECISION, **decision)
        yield place, {**shared, "decision": own, "lr": lr, "kr": kr}
