"""A register's whole ranking as a CSV file, with the inspector's own columns beside it."""

from collections import defaultdict, deque
from collections.abc import Iterator

from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.register_rows import row_name
from notchfad_report.case.tables.cells import is_number
from notchfad_report.record.assessment import TIER_IDS
from notchfad_report.record.register import RegisterRecord
from notchfad_report.report.language import language
from notchfad_report.suite.exports import Numeral, csv_of

_HEADINGS = (
    *("rank", "defect", "row", "verdict", "reserve_factor", "tiers", "governs", "lr", "kr"),
    *("reservations", "load_case", "error", "report"),
)
_OF_A_LIFE = ("life_years", "life_cycles", "ends_by")


def ranking_csv(record: RegisterRecord, case: RegisterCase) -> bytes:
    return csv_of(_rows(record, case))


def _rows(record: RegisterRecord, case: RegisterCase) -> Iterator[list[object]]:
    written = case.defects.as_written()
    own = next(written)
    # A spreadsheet's filter or a program would confuse two columns of one name.
    ours = (*_HEADINGS, *_OF_A_LIFE) if (grows := record.grows) else _HEADINGS
    yield [*ours, *(f"{h} (as listed)" if h.casefold() in ours else h for h in own)]
    cells: dict[str, deque[str]] = defaultdict(deque)
    for index, row in enumerate(written):
        # One string a row takes a tenth of the memory.
        cells[row_name(case, index)].append("\x1f".join(row))
    reported = {entry.id for entry in record.reported}
    for rank, entry in enumerate(record.defects, 1):
        own_cells = [] if entry.members else cells[entry.name].popleft().split("\x1f")
        results: list[object] = [None] * 3
        if decision := entry.decision:
            tiers = " and ".join(str(TIER_IDS.index(tier) + 1) for tier in decision.tiers)
            results = [decision.reserve_factor, tiers, decision.governs]
        yield [
            *(
                rank,
                entry.label or entry.name,
                entry.line,
                entry.verdict or "not_assessed",
                *results,
            ),
            *(
                entry.lr,
                entry.kr,
                " ".join(entry.reserved_for),
                language("en").text(entry.load_case),
                entry.fault,
            ),
            entry.id if entry.id in reported else None,
            *(getattr(entry.life, name, None) for name in ("years", "cycles", "ends_by") if grows),
            *(Numeral(c) if is_number(c) else c for c in own_cells),
        ]
