"""Calculates a record again from the files that it carries, and compares the two."""

import json
from typing import Any

from notchfad_report.analysis.kinds import analyse
from notchfad_report.audit.differences import Difference, differences
from notchfad_report.audit.outcome import Verification
from notchfad_report.case.loader import load_case
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.register_rows import row_case, row_id
from notchfad_report.case.sources import Held
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import software
from notchfad_report.record.kinds import Record
from notchfad_report.validation.dossier import compile_dossier

Data = dict[str, Any]

# Relative. The second leaves room for other libraries and processors in searches and fits.
SAME_SOFTWARE, OTHER_SOFTWARE = 1e-9, 1e-6


def check_calculation(stored: Data, record: Record, outcome: Verification) -> None:
    theirs, here = _version(record.software), _version(software())
    cause = "altered"
    if theirs != here:
        outcome.add("note", f"it says that another version made it: {theirs}; this is {here}")
        cause = "made by another version, or altered; check it with that version"
    try:
        fresh = json.loads(_recalculate(record).as_json())
    except NotchfadError as error:
        outcome.add("FAILED", f"{cause}: its case is refused: {str(error).splitlines()[0]}")
        return
    marks = record.fingerprints.items()
    if changed := [id for id, mark in marks if fresh["fingerprints"].get(id) != mark]:
        result: Any = "FAILED" if theirs == here else "note"
        outcome.add(result, f"these equations' fingerprints differ: {', '.join(changed)}")
    tolerance = SAME_SOFTWARE if record.software == software() else OTHER_SOFTWARE
    if found := _first_difference(stored, fresh, tolerance, both_ways=theirs == here):
        outcome.add("FAILED", f"{cause}: {_described(found, stored)}")
    else:
        agreeing = f"all {len(record.steps)} steps and every result"
        outcome.add("ok", f"recalculated: {agreeing} agree within {tolerance:g}, relative")


def _version(made_with: dict[str, str]) -> str:
    return f"{made_with.get('notchfad_report')} (build {made_with.get('build')})"


def _recalculate(record: Record) -> Record:
    if record.kind == "dossier":
        return compile_dossier()
    case = load_case(record.files[0].name, Held.of(record.files))
    if isinstance(case, RegisterCase) and record.kind == "assessment":
        rows = (i for i in range(len(case.defects.lines)) if row_id(case, i) == record.id)
        if (index := next(rows, None)) is None:
            raise NotchfadError(f"the register has no defect {record.id}")
        case = row_case(case, index)
    return analyse(case)


def _first_difference(
    stored: Data, fresh: Data, tolerance: float, both_ways: bool
) -> Difference | None:
    """One way only for another version's record, which may lack fields that came later."""
    # Steps first, since they say most about a difference.
    compared = {"steps": stored["steps"]} | stored | {"software": fresh["software"]}
    found = next(differences(compared | {"fingerprints": {}}, fresh, tolerance), None)
    if not found and both_ways and (lacking := next(differences(fresh, compared, tolerance), None)):
        return Difference(lacking.path, lacking.new, lacking.old)
    return found


def _described(found: Difference, stored: Data) -> str:
    place = found.place
    if found.path[0] == "steps" and len(found.path) > 1:
        step = stored["steps"][found.path[1]]
        place = f"step {step['number']} ({step['equation']}), {place.partition('.')[2]}"
    old, new = str(found.old)[:80], str(found.new)[:80]
    return f"{place} is {old} in the record, and {new} when recalculated"
