"""The columns of an inspection list that were not read, as findings on each of its defects."""

from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.models.common import partial_case_of
from notchfad_report.case.tables.headings import may_be_an_input
from notchfad_report.equations.trace import remark, section

UNREAD = "unread_column"


def remark_on_unread_columns(case: AssessmentCase) -> None:
    if table := partial_case_of(case).tables.get("defects"):
        for heading in table.unused:
            if may_be_an_input(heading, table.spec.columns):
                with section("material", subject=heading):
                    remark(UNREAD, "reservation")
