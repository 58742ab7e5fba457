"""Why a register's rows could not be assessed, as messages. The record has them in English."""

from collections.abc import Callable

from notchfad_report.analysis.kinds import analyse
from notchfad_report.case.models.common import Case
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.register_rows import row_case, row_id
from notchfad_report.errors import CaseError
from notchfad_report.messages import ENGLISH, current_language, joined


def row_faults(case: Case) -> Callable[[str, str], str]:
    """A function that gives the message, from a row's id and its fault as it is stored."""
    if current_language() == ENGLISH or not isinstance(case, RegisterCase):
        return lambda id, stored: stored
    register = case
    rows = {row_id(register, row): row for row in range(len(register.defects.lines))}

    known: dict[str, str] = {}

    def message(id: str, stored: str) -> str:
        if stored not in known:
            known[stored] = _found_again(register, rows[id], stored)
        return known[stored]

    return message


def _found_again(register: RegisterCase, row: int, stored: str) -> str:
    """The row is tried again, and the stored words stay unless it gives the very same."""
    try:
        analyse(row_case(register, row))
    except CaseError as error:
        again = joined("; ", (joined(": ", (p.field, p.message)) for p in error.problems))
        if again == stored:
            return again
    return stored
