"""How a case's tables were read, for the commands that print no findings."""

from collections.abc import Iterator

from notchfad_report.case.models.common import Case, partial_case_of
from notchfad_report.report.language import language


def table_notes(case: Case) -> Iterator[str]:
    for table in partial_case_of(case).tables.values():
        for code, subject, level in table.remarks:
            if subject and code != "ignored_columns":
                yield f"{level}: {subject}: {language('en').say(f'finding.{code}').plain}"
