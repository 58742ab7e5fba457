"""A register's neighbouring defects, each group added to its list as the flaw that bounds it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.tables.headings import choice_in
from notchfad_report.case.tables.remarks import ranges
from notchfad_report.case.tables.table import Group, Remark, Table
from notchfad_report.equations.expression import Floats, Indices
from notchfad_report.equations.trace import number
from notchfad_report.mechanics.geometries.shared.interaction import reach, widest_gap

_WORSE_WHEN_LESS = ("thickness", "width", "ligament", "root_radius", "temperature")
_MOST_NAMED = 3


@dataclass
class _Flaws:
    """Each row's sizes as they are assessed, since a tolerance may close a gap."""

    table: Table
    case: PartialCase

    def measured(self, name: str, section: str = "defect") -> Floats:
        own = self.case.value(f"{section}.{name}") or 0.0
        return self.table.numbers.get(name, np.full(len(self.table.lines), own))

    def assessed(self, name: str) -> Floats:
        size = self.measured(name) + (self.case.value(f"defect.tolerance.{name}") or 0)
        return size * (self.case.value("assessment.partial_factors.size") or 1)


def with_neighbours_joined(table: Table, case: PartialCase) -> Table:
    if "position" not in table.numbers:
        return table
    positions = table.numbers["position"]
    table = replace(table, numbers={n: v for n, v in table.numbers.items() if n != "position"})
    flaws, remarks = _Flaws(table, case), [Remark("neighbours_joined", "")]
    if unplaced := [table.lines[row] for row in np.flatnonzero(np.isnan(positions))]:
        subject = f"{table.file} ({'; '.join(list(ranges(unplaced))[:20])})"
        remarks.append(Remark("no_position", subject, "reservation"))
    groups = list(_groups(flaws, positions))
    boxes = [_bounding(flaws, positions, rows) for rows in groups]
    numbers = {n: np.append(v, [box[n] for box in boxes]) for n, v in table.numbers.items()}
    if groups and "length" not in numbers:
        numbers["length"] = np.append(flaws.measured("length"), [box["length"] for box in boxes])
    names = [[_name(table, row) for row in rows] for rows in groups]
    texts = {"defect": ("",) * len(table.lines), **table.texts}
    added = {
        column: [
            _joined(own) if column == "defect" else cells[rows[0]] * (column != "remarks")
            for own, rows in zip(names, groups, strict=True)
        ]
        for column, cells in texts.items()
    }
    return replace(
        table,
        lines=(*table.lines, *(table.lines[rows[0]] for rows in groups)),
        numbers=numbers,
        texts={column: (*cells, *added[column]) for column, cells in texts.items()},
        groups={
            len(table.lines) + index: Group(tuple(own), len(_sides(table, rows)) > 1)
            for index, (own, rows) in enumerate(zip(names, groups, strict=True))
        },
        remarks=(*table.remarks, *remarks),
        room=_room_to_grow(flaws, positions, groups) if case.has("growth") else {},
    )


def _room_to_grow(flaws: _Flaws, positions: Floats, groups: list[Indices]) -> dict[int, float]:
    """By row. Neighbours share the distance between their centres in proportion to their reach."""
    lengths = flaws.assessed("length")
    depths = np.fmax(flaws.assessed("depth"), flaws.assessed("height"))
    placed = np.flatnonzero(np.isfinite(positions + lengths + depths))
    singles = np.setdiff1d(placed, np.concatenate([placed[:0], *groups]))
    bodies = {int(row): np.array([row]) for row in singles} | dict(
        enumerate(groups, len(positions))
    )
    found = []
    for row, own in bodies.items():
        ends = np.min(positions[own] - lengths[own] / 2), np.max(positions[own] + lengths[own] / 2)
        found.append((sum(ends) / 2, number(reach(ends[1] - ends[0], depths[own].max())), row))
    room = dict.fromkeys(bodies, np.inf)
    for pair in pairwise(sorted(found)):
        scale = (pair[1][0] - pair[0][0]) / (pair[0][1] + pair[1][1])
        room |= {row: min(room[row], float(scale * own_reach)) for _, own_reach, row in pair}
    return room


def _name(table: Table, row: int) -> str:
    return (table.texts["defect"][row] if "defect" in table.texts else "") or str(table.lines[row])


def _joined(names: list[str]) -> str:
    return " + ".join(names if len(names) <= _MOST_NAMED else [names[0], "…", names[-1]])


def _sides(table: Table, rows: Indices) -> set[str]:
    return {choice_in(table.texts["side"][row]) for row in rows} if "side" in table.texts else set()


def _groups(flaws: _Flaws, positions: Floats) -> Iterator[Indices]:
    """Defects that interact, directly or through others, each group in its order along the line."""
    from scipy.sparse import coo_array  # Slow to import.
    from scipy.sparse.csgraph import connected_components

    lengths, depths = (
        flaws.assessed("length"),
        np.fmax(flaws.assessed("depth"), flaws.assessed("height")),
    )
    rows = np.flatnonzero(np.isfinite(positions + lengths + depths))
    rows = rows[np.argsort(positions[rows], kind="stable")]
    pairs = np.concatenate(
        [np.zeros((0, 2), dtype=np.intp), *_pairs(flaws, positions, rows, lengths, depths)]
    )
    links = coo_array(
        (np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(len(positions),) * 2
    )
    labels = connected_components(links, directed=False)[1][rows]
    order = np.argsort(labels, kind="stable")
    for group in np.split(rows[order], np.flatnonzero(np.diff(labels[order])) + 1):
        if len(group) > 1:
            yield group


def _pairs(
    flaws: _Flaws, positions: Floats, rows: Indices, lengths: Floats, depths: Floats
) -> Iterator[Indices]:
    """Each row with the next along the line, then with the next but one, while any could reach."""
    texts = flaws.table.texts
    sides = (
        np.array([*map(choice_in, texts["side"])]) if "side" in texts else np.zeros(len(positions))
    )
    walls = flaws.measured("thickness", "component") - (
        flaws.case.value("component.corrosion_allowance") or 0
    )
    reach = 2 * np.max(lengths[rows], initial=0) + np.max(depths[rows], initial=0)
    for step in range(1, len(rows)):
        one, other = rows[:-step], rows[step:]
        apart = positions[other] - positions[one]
        if apart.min() > reach:
            return
        gap = apart - (lengths[one] + lengths[other]) / 2
        widest = number(widest_gap(lengths[one], lengths[other], depths[one], depths[other]))
        both = depths[one] + depths[other]
        # From opposite faces they must also be near each other through the wall.
        are_level = (sides[one] == sides[other]) | (
            np.minimum(walls[one], walls[other]) - both <= both
        )
        yield np.column_stack([one, other])[(gap <= widest * (1 + 1e-12)) & are_level]


def _bounding(flaws: _Flaws, positions: Floats, rows: Indices) -> dict[str, float]:
    """Of any other column, the most severe value in the group."""
    box = {}
    for name, column in flaws.table.numbers.items():
        values = column[rows]
        box[name] = float(np.min(values) if name in _WORSE_WHEN_LESS else np.max(values))
    half = flaws.measured("length")[rows] / 2
    box["length"] = round(float(np.max(positions[rows] + half) - np.min(positions[rows] - half)), 9)
    if "ligament" in box and "height" in box:
        far = flaws.measured("ligament")[rows] + flaws.measured("height")[rows]
        box["height"] = round(float(np.max(far)) - box["ligament"], 9)
    return box
