"""Which rows of the table count, and the groups that they fall into. No row goes in silence."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from notchfad_report.analysis.common.fields import (
    SELECT,
    quantity_at,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Key
from notchfad_report.case.tables.headings import simplified
from notchfad_report.case.tables.table import Table
from notchfad_report.equations.expression import Floats, Indices
from notchfad_report.equations.trace import CalculationError, Value, number
from notchfad_report.mechanics.laboratory.specimens import FIELDS
from notchfad_report.mechanics.safeguards.plausibility import SAME_TEMPERATURE
from notchfad_report.messages import msg
from notchfad_report.record.campaign import Exclusion, ExclusionReason

MOST_GROUPS = 200

_SUMMARY = re.compile(
    r"(mean|average|avg|media|promedio|median|mediana|total|sum|suma|std|stdev|sd|cv"
    r"|min|max|minimum|maximum|minimo|maximo)|(std|standard|desv\w*|valor medio|mean value)( \w+)?"
)
_KEPT = {"", "no", "n", "false", "falso", "0", "n a", "na", "n d", "ok"}


def key_of_column(name: str) -> Key[Value]:
    return quantity_at(FIELDS[name][0])


@dataclass
class Rows:
    table: Table
    inputs: Inputs
    excluded: dict[int, Exclusion] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.table.lines)

    def name(self, index: int) -> str:
        return self._text("specimen", index)

    def material(self, index: int) -> str:
        return self._text("group", index)

    def _text(self, column: str, index: int) -> str:
        return self.table.texts[column][index] if column in self.table.texts else ""

    def column(self, name: str) -> Floats | None:
        """A column's values, or the case's own value for every row; None if there is neither."""
        if name in self.table.numbers:
            return self.table.numbers[name]
        given = self.inputs.get(key_of_column(name)) if name in FIELDS else None
        return None if given is None else np.full(len(self), number(given))

    def exclude(
        self, indices: Iterable[int] | Indices, reason: ExclusionReason, detail: str = ""
    ) -> None:
        for index in map(int, indices):
            entry = Exclusion(
                name=self.name(index), line=self.table.lines[index], reason=reason, detail=detail
            )
            self.excluded.setdefault(index, entry)

    def kept(self, indices: Iterable[int] | Indices) -> Indices:
        return np.array([index for index in indices if index not in self.excluded], dtype=int)


def screen(rows: Rows, needed: list[str]) -> None:
    """Sets aside the rows that are no specimens, are not wanted, or lack a value."""
    table = rows.table
    for index, (reason, label) in enumerate(
        zip(table.texts.get("exclude", ("",) * len(rows)), table.labels, strict=True)
    ):
        if simplified(reason) not in _KEPT:
            rows.exclude([index], "by_user", reason)
        elif text := next(
            (t for t in {label, rows.name(index)} if t and _SUMMARY.fullmatch(simplified(t))), None
        ):
            rows.exclude([index], "summary_row", text)
    for name, key in (
        ("thickness", SELECT.thickness),
        ("temperature", SELECT.temperature),
        ("root_radius", SELECT.root_radius),
    ):
        if wanted := rows.inputs.get(key):
            if (values := rows.column(name)) is None:
                raise CalculationError(key.path, msg("is not a column of the table"))
            matches = np.isclose(values[:, None], [number(value) for value in wanted], atol=1e-6)
            rows.exclude(np.flatnonzero(~matches.any(axis=1)), "not_selected", name)
    if groups := rows.inputs.get(SELECT.group):
        names = {name.casefold() for name in groups}
        others = (i for i in range(len(rows)) if rows.material(i).casefold() not in names)
        rows.exclude(others, "not_selected", "group")
    for name in needed:
        if name in table.numbers:
            rows.exclude(np.flatnonzero(np.isnan(table.numbers[name])), "blank", name)
    if any(table.texts.get("group", ())):
        rows.exclude((i for i in range(len(rows)) if not rows.material(i)), "blank", "group")


@dataclass
class Batch:
    """The specimens of one material at one temperature."""

    name: str
    material: str
    temperature: float | None
    indices: Indices


def clusters(values: Floats, reach: Callable[[float], float]) -> Iterator[Indices]:
    """Positions of values that are nominally the same: within a reach of their cluster's lowest."""
    order = np.argsort(values, kind="stable")
    ordered, start = values[order], 0
    while start < len(order):
        end = int(np.searchsorted(ordered, reach(ordered[start]), side="right"))
        yield np.sort(order[start:end])
        start = end


def radius_clusters(radii: Floats) -> list[Indices]:
    return list(clusters(radii, lambda lowest: 1.25 * lowest))


def batches(rows: Rows, default_name: str) -> list[Batch]:
    by_material: dict[str, list[int]] = {}
    for index in rows.kept(range(len(rows))):
        by_material.setdefault(rows.material(index).casefold(), []).append(index)
    temperatures, found = rows.column("temperature"), []
    for members in map(np.array, by_material.values()):
        material = rows.material(members[0]) or default_name
        if temperatures is None:
            found.append(Batch(material, material, None, members))
            continue
        parts = list(clusters(temperatures[members], lambda lowest: lowest + SAME_TEMPERATURE))
        for part in parts:
            temperature = round(float(np.mean(temperatures[members[part]])), 6)
            name = f"{material} ({round(temperature):d} °C)" if len(parts) > 1 else material
            found.append(Batch(name, material, temperature, members[part]))
    if len(found) > MOST_GROUPS:
        raise CalculationError(
            "tests",
            msg(
                "falls into {count} groups; the limit is {most_groups}",
                count=len(found),
                most_groups=MOST_GROUPS,
            ),
        )
    return found
