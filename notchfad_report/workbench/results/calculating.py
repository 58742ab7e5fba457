"""Calculates a draft, and keeps the last few records for the page to look into."""

import secrets
import threading
from collections.abc import Iterator
from dataclasses import dataclass, field

from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.models.common import Case
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.register_rows import row_case
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record
from notchfad_report.suite.jobs import calculate
from notchfad_report.suite.row_faults import row_faults

_KEPT, _MOST_FAULTS = 8, 20


def verdict_alone(case: Case) -> Record | None:
    """Without the margins and probabilities, which are slow and never change a verdict.

    None for the kinds that have no quicker way.
    """
    if not isinstance(case, AssessmentCase):
        return None
    options = case.assessment.model_copy(update={"margins": "none", "probability": None})
    return calculate(case.model_copy(update={"assessment": options}))


def raise_what_stops_every_row(case: Case, record: Record) -> None:
    """Such a fault is usually in one of the register's own fields, and belongs beside it."""
    if (
        isinstance(case, RegisterCase)
        and record.kind == "register"
        and all(entry.fault for entry in record.defects)
    ):
        calculate(row_case(case, 0))


def rows_not_assessed(case: Case, record: Record) -> Iterator[str]:
    faulty = [entry for entry in record.defects if entry.fault] if record.kind == "register" else []
    message = row_faults(case)
    for entry in faulty[:_MOST_FAULTS]:
        name, fault = entry.label or entry.name, message(entry.id, entry.fault or "")
        yield msg(
            "Not assessed: {name}, on row {line}: {fault}", name=name, line=entry.line, fault=fault
        )


@dataclass
class Records:
    _by_key: dict[str, Record] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def keep(self, record: Record) -> str:
        with self._lock:
            self._by_key[key := secrets.token_hex(8)] = record
            for old in [*self._by_key][:-_KEPT]:
                del self._by_key[old]
        return key

    def __getitem__(self, key: str) -> Record:
        if (record := self._by_key.get(key)) is None:
            raise NotchfadError(msg("that result is no longer held; reload the page"))
        return record
