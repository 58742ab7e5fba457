"""The parts of a record that every kind of analysis has."""

from collections.abc import Iterator
from typing import Any, Literal

from notchfad_report.equations.sources import Checked
from notchfad_report.equations.steps import Check, Formula, Frozen, Step
from notchfad_report.record.document import Document as Document
from notchfad_report.record.document import Text as Text
from notchfad_report.record.document import all_of as all_of
from notchfad_report.record.sketch import XY

Verdict = Literal["acceptable", "conditional", "not_acceptable"]


# The sections of findings that were weighed at their cautious values, and of those that say what a
# verdict leaves out or takes on trust.
DOUBTS, SCOPE = "doubts", "scope"
OF_GROWTH = "growth"


class TypedUnit(Frozen):
    """A unit as the user spelt it. A value in it is `offset + size * value` in the record's."""

    name: str
    size: float
    offset: float = 0

    def of(self, value: float) -> float:
        """Without the conversion's last bits, or 10 mm would be 9.999 mm once rounded down."""
        return float(f"{(value - self.offset) / self.size:.10g}")


class Input(Frozen):
    """One field of the case: a `quantity` with its value, a `choice`, `text` or a `table`."""

    field: str
    kind: Literal["quantity", "choice", "text", "table"]
    typed: Text
    file: str | None
    """None for a default."""
    line: int | None
    quantity: str | None = None
    symbol: str | None = None
    value: float | None = None
    unit: str | None = None
    typed_unit: TypedUnit | None = None
    """Where it is not the record's own."""


class TableColumn(Frozen):
    name: str
    quantity: str
    symbol: str
    unit: str
    values: tuple[float, ...]
    """Fewer than the table's rows where a channel stopped early."""
    typed_unit: TypedUnit | None = None
    """That of its heading, where it is not the record's own."""

    @property
    def shown_unit(self) -> TypedUnit:
        return self.typed_unit or TypedUnit(name=self.unit, size=1)

    def at(self, row: int) -> float | None:
        return self.values[row - 1] if row <= len(self.values) else None


class InputTable(Frozen):
    """A table's numbers in the record's units. `lines` has each row's line in its file."""

    field: str
    file: str
    lines: tuple[int, ...]
    columns: tuple[TableColumn, ...]
    unused: tuple[str, ...] = ()
    """The headings of columns that were not read."""


class InputFile(Frozen):
    """A file that the case read, held whole. Its name is from the folder of the case."""

    name: str
    role: Literal[
        "case",
        "section",
        "table",
        "logo",
        "font",
        "campaign",
        "template",
        "text",
        "photograph",
        "attachment",
    ]
    sha256: str
    content_base64: str


class Finding(Check):
    """A check that did not pass: a note, or a reservation on the tiers listed."""

    tiers: tuple[str, ...]
    reserve_factor: float | None = None
    cautious_reserve_factor: float | None = None
    """Of a doubt: a tier's factor as calculated, and with every doubt at its cautious value."""

    def as_check(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in Check.model_fields}


class Curve(Frozen):
    id: str
    points: tuple[XY, ...]


class Reference(Frozen):
    key: str
    authors: str
    title: str
    details: str
    checked: Checked


class BaseRecord(Frozen):
    format: Literal[1] = 1
    kind: str
    id: str
    title: Text
    document: Document
    warnings: tuple[Finding, ...]
    inputs: tuple[Input, ...]
    tables: tuple[InputTable, ...] = ()
    steps: tuple[Step, ...]
    formulas_without_steps: tuple[Formula, ...] = ()
    checks: tuple[Check, ...]
    references: tuple[Reference, ...]
    files: tuple[InputFile, ...]
    fingerprints: dict[str, str]
    """Of each equation that ran: it changes if the formula, its range or its citation does."""
    software: dict[str, str]

    def as_json(self) -> bytes:
        return self.model_dump_json(indent=1).encode() + b"\n"

    def compared(self) -> Iterator[tuple[object, object]]:
        """Each value with the limit that it is held against, which rounding must not reverse."""
        for check in self.checks:
            yield check.value, check.limit

    def users_text(self) -> Iterator[tuple[str, str]]:
        """Every text that came from the user, by the field that brought it."""
        yield from ((entry.field, all_of(entry.typed)) for entry in self.inputs)
        yield from self.document.users_text()
        yield from ((table.field, "".join(table.unused)) for table in self.tables)
        yield from (("", file.name) for file in self.files)
        yield from (("", check.subject) for check in self.checks)

    def input(self, field: str) -> Input | None:
        return next((entry for entry in self.inputs if entry.field == field), None)
