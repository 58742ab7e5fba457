"""What the terminal says of how a case's tables and text were read."""

from collections.abc import Iterator

from notchfad_report.case.models.common import Case, partial_case_of
from notchfad_report.report.language import language
from notchfad_report.resources import LANGUAGES


def table_notes(case: Case) -> Iterator[str]:
    for table in partial_case_of(case).tables.values():
        for code, subject, level in table.remarks:
            if subject and code != "ignored_columns":
                yield f"{level}: {subject}: {language('en').say(f'finding.{code}').plain}"
    yield from _on_the_text(case)


def _on_the_text(case: Case) -> Iterator[str]:
    texts = {f"text.{name}": text for name, text in case.text or () if text}
    texts |= {f"figures[{n}].caption": each.caption for n, each in enumerate(case.figures, 1)}
    single = [f for f, text in texts.items() if isinstance(text, str) or len(text) < len(LANGUAGES)]
    if single:
        fields = ", ".join(single)
        yield f"note: {fields}: given in one language only, and printed as it is in every report"
    document = case.document
    listed = [each.revision for each in document.revisions]
    if document.revision and listed and document.revision not in listed:
        yield "note: document.revision: the revision history has no entry for it"
