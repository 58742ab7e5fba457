"""What the reading of a case's tables left out or took on trust, as findings."""

from notchfad_report.case.models.common import Case, partial_case_of
from notchfad_report.equations.trace import remark, section


def remark_on_tables(case: Case) -> None:
    for table in partial_case_of(case).tables.values():
        for code, subject, level in table.remarks:
            with section("tables", subject):
                remark(code, level)
