"""The record arranged for the templates: numbered, grouped and typeset, with nothing calculated."""

import base64
import itertools
import math
from abc import abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from notchfad_report.equations.steps import Check
from notchfad_report.record.common import (
    DOUBTS,
    SCOPE,
    BaseRecord,
    Finding,
    Input,
    InputTable,
    Text,
)
from notchfad_report.report.annex.calculation import Calculation, section_of
from notchfad_report.report.language import Phrase
from notchfad_report.report.phrases import R, field_key

_LONG_TABLE = 80
_ON_THE_DATA = {"full_thickness_assumed", "population_assumed", "no_five_percent_bound"}
_PAPERWORK = {"id", "title", "document"}


class InputGroup(NamedTuple):
    section: str
    entries: list[Input]
    sources: list[Text]


def takes_a_median(record: BaseRecord, tier: str) -> bool:
    """For a record that does not trace its rows. The Master Curve has no mean."""
    fields = (entry.field for entry in record.inputs)
    return tier == "conservative" and any(".toughness.master_curve" in field for field in fields)


class Pages(Calculation[R]):
    @abstractmethod
    def decision(self) -> Phrase:
        """The verdict, or the main result, in a sentence."""

    def section_names(self) -> list[str]:
        return list(dict.fromkeys(map(section_of, self.record.steps)))

    def section_heading(self, section: str) -> Phrase:
        name, _, subject = section.partition(" ")
        return self.say(f"section.{name}", subject=subject)

    def sections(self) -> list[tuple[str, Phrase]]:
        return [(name, self.section_heading(name)) for name in self.section_names()]

    def outcome(self, section: str) -> Phrase | None:
        """A sentence to close a section of the calculation."""
        return None

    def findings(self, level: str) -> list[Finding]:
        """Those on the verdict's scope stand apart, in the conclusion."""
        return [f for f in self.record.warnings if f.level == level and f.section != SCOPE]

    def scope(self) -> list[Finding]:
        return [finding for finding in self.record.warnings if finding.section == SCOPE]

    def conditions(self) -> list[Finding]:
        """The part of the scope that a reader of the summary alone must have."""
        return [finding for finding in self.scope() if finding.code not in _ON_THE_DATA]

    def measured_checks(self) -> list[Check]:
        return [
            check
            for check in self.record.checks
            if (check.condition or check.limit is not None) and check.section not in {DOUBTS, SCOPE}
        ]

    @cached_property
    def input_groups(self) -> list[InputGroup]:
        groups = []
        for section in dict.fromkeys(entry.field.partition(".")[0] for entry in self.record.inputs):
            if section in _PAPERWORK:
                continue
            within = [
                entry for entry in self.record.inputs if entry.field.partition(".")[0] == section
            ]
            sources = [entry for entry in within if entry.field.endswith(".source")]
            entries = sorted(
                (e for e in within if e not in sources), key=lambda e: e.line or math.inf
            )
            groups.append(
                InputGroup(section.partition("[")[0], entries, [source.typed for source in sources])
            )
        return groups

    @cached_property
    def input_numbers(self) -> dict[str, int]:
        entries = (entry for group in self.input_groups for entry in group.entries)
        return {entry.field: number for number, entry in enumerate(entries, 1)}

    def table_name(self, table: InputTable) -> Phrase:
        return self.say(field_key(table.field))

    def table_rows(self, table: InputTable) -> list[tuple[int, list[str]]]:
        """A table's numbered rows. Of a long one, an even sample and every row that a step used."""
        count = len(table.lines)
        used = {
            o.row for s in self.record.steps for o in s.operands.values() if o.input == table.field
        }
        stride = 1 if count <= _LONG_TABLE else math.ceil(2 * count / _LONG_TABLE)
        shown = [
            row for row in range(1, count + 1) if (row - 1) % stride == 0 or row in used | {count}
        ]
        return [
            (row, [self.result(column.at(row), digits=6) for column in table.columns])
            for row in shown
        ]

    def logo(self) -> str | None:
        for file in self.record.files:
            if file.role == "logo":
                is_png = base64.b64decode(file.content_base64[:8]).startswith(b"\x89PNG")
                return f"data:image/{'png' if is_png else 'jpeg'};base64,{file.content_base64}"
        return None

    def figure(self, name: str) -> str:
        """A figure as a data URL, drawn once however often it is shown."""
        if name not in self._figures:
            from notchfad_report.report.figures import draw

            self._figures[name] = draw(name, self)
        return self._figures[name]

    def figure_number(self, name: str) -> int:
        """Numbers go to captioned figures in the order in which they are shown."""
        return self._figure_numbers.setdefault(name, len(self._figure_numbers) + 1)

    def table_number(self) -> int:
        """The next one."""
        return next(self._table_numbers)

    @cached_property
    def _table_numbers(self) -> Iterator[int]:
        return itertools.count(1)

    @cached_property
    def _figure_numbers(self) -> dict[str, int]:
        return {}

    @cached_property
    def _figures(self) -> dict[str, str]:
        return {}
