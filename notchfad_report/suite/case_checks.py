"""Checks cases as far as can be done without printing them."""

from collections.abc import Callable, Iterable
from pathlib import Path

from notchfad_report.case.loader import is_section_file, load_case
from notchfad_report.case.models.common import provenance_of
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import joined, msg
from notchfad_report.record.register import RegisterRecord
from notchfad_report.suite.discovery import candidates
from notchfad_report.suite.jobs import calculate
from notchfad_report.suite.reading_notes import reading_notes
from notchfad_report.suite.row_faults import row_faults


def check_cases(paths: Iterable[Path], say: Callable[[object], None]) -> bool:
    all_valid = True
    owners: dict[str, Path] = {}
    for path, named in candidates(paths).items():
        if named or not is_section_file(path):
            faults = _faults(path, owners, say)
            say(joined("\n", faults) or msg("{path}: valid", path=path))
            all_valid &= not faults
    return all_valid


def _faults(path: Path, owners: dict[str, Path], say: Callable[[object], None]) -> list[str]:
    faults = []
    try:
        case = load_case(path)
        for note in reading_notes(case):
            say(msg("{path}: {note}", path=path, note=note))
        record = calculate(case)
        defects = record.reported if isinstance(record, RegisterRecord) else ()
        for id in (case.id, *(entry.id for entry in defects)):
            if id.casefold() in owners:
                faults.append(
                    str(
                        provenance_of(case).problem(
                            "id",
                            msg(
                                "{id} is also the id of {other}; give each its own",
                                id=id,
                                other=owners[id.casefold()],
                            ),
                        )
                    )
                )
            owners[id.casefold()] = path
    except NotchfadError as error:
        return [*faults, str(error)]
    if isinstance(record, RegisterRecord) and isinstance(case, RegisterCase):
        message = row_faults(case)
        faults += [
            joined(": ", (f"{case.defects.shown_as}:{entry.line}", message(entry.id, entry.fault)))
            for entry in record.defects
            if entry.fault
        ]
    return faults
