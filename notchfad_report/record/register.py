"""The record of a defect register: every row's result, ranked."""

from collections.abc import Iterator
from typing import Literal

from notchfad_report.equations.steps import Frozen
from notchfad_report.record.assessment import Decision, Tier
from notchfad_report.record.common import BaseRecord, Curve, Finding, TableColumn, Text, Verdict
from notchfad_report.record.growth import Life

LONG_LIST, _LISTED_OF_A_LONG_LIST = 2000, 200
_REPORTED: dict[str, tuple[Verdict | None, ...]] = {
    "all": (None, "not_acceptable", "conditional", "acceptable"),
    "conditional": (None, "not_acceptable", "conditional"),
    "not_acceptable": (None, "not_acceptable"),
    "none": (),
}


def listed_of(count: int) -> int:
    return count if count <= LONG_LIST else _LISTED_OF_A_LONG_LIST


class Entry(Frozen):
    """One defect. With a `fault` it could not be assessed."""

    name: str
    id: str
    line: int
    values: dict[str, float]
    verdict: Verdict | None = None
    decision: Decision | None = None
    tiers: tuple[Tier, ...] = ()
    """In a long list only the worst defects have them."""
    reservations: int = 0
    fault: str | None = None
    reserved_for: tuple[str, ...] = ()
    """The codes of its reservations."""
    label: str = ""
    """What to call it where the list has no names, and `name` is only its row."""
    remarks: str = ""
    members: tuple[str, ...] = ()
    """Of a flaw that bounds neighbouring defects: their names."""
    load_case: Text | None = None
    required: float | None = None
    """The load case that is worst for it, and the reserve factor that this requires."""
    lr: float | None = None
    kr: float | None = None
    """The point of the weakest tier that its verdict rests on."""
    life: Life | None = None
    findings: tuple[Finding, ...] = ()
    """Its reservations, if it is the worst conditional defect to have one of them."""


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
    reports: str | int = "all"
    """Which defects get a report of their own, or how many of the worst."""

    @property
    def grows(self) -> bool:
        """Then the defects are ranked by their lives."""
        return any(entry.life for entry in self.defects)

    @property
    def listed(self) -> tuple[Entry, ...]:
        """The defects that the report prints."""
        return self.defects[: listed_of(len(self.defects))]

    @property
    def reported(self) -> tuple[Entry, ...]:
        if isinstance(self.reports, int):
            return self.defects[: self.reports]
        return tuple(e for e in self.defects if e.verdict in _REPORTED[self.reports])

    def required_of(self, entry: Entry) -> float:
        return entry.required or self.required_reserve_factor

    def compared(self) -> Iterator[tuple[object, object]]:
        for entry in self.listed:
            yield from ((tier.reserve_factor, self.required_of(entry)) for tier in entry.tiers)

    def users_text(self) -> Iterator[tuple[str, str]]:
        yield from super().users_text()
        yield (
            "defects",
            "".join(
                [
                    *(f"{e.name}{e.label}{e.remarks}{e.fault}" for e in self.listed),
                    *self.unused_columns,
                ]
            ),
        )
