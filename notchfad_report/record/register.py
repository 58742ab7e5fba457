"""The record of a defect register: every row's result, ranked."""

from collections.abc import Iterator
from typing import Literal

from notchfad_report.equations.steps import Frozen
from notchfad_report.record.assessment import Decision, Tier
from notchfad_report.record.common import BaseRecord, Curve, TableColumn, Verdict


class Entry(Frozen):
    """One defect. With a `fault` it could not be assessed."""

    name: str
    id: str
    line: int
    values: dict[str, float]
    verdict: Verdict | None = None
    decision: Decision | None = None
    tiers: tuple[Tier, ...] = ()
    reservations: int = 0
    fault: str | None = None


class RegisterRecord(BaseRecord):
    kind: Literal["register"] = "register"
    verdict: Verdict
    """The worst of the defects'. One that could not be assessed is not acceptable."""
    geometry: str
    required_reserve_factor: float
    columns: tuple[TableColumn, ...]
    unused_columns: tuple[str, ...]
    defects: tuple[Entry, ...]
    curves: tuple[Curve, ...]

    def compared(self) -> Iterator[tuple[object, object]]:
        for entry in self.defects:
            yield from ((tier.reserve_factor, self.required_reserve_factor) for tier in entry.tiers)

    def users_text(self) -> Iterator[tuple[str, str]]:
        yield from super().users_text()
        yield (
            "defects",
            "".join([*(f"{e.name}{e.fault}" for e in self.defects), *self.unused_columns]),
        )
