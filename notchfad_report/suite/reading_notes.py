"""How a case's tables and text were read, for the commands that print no findings."""

from collections.abc import Iterator
from functools import partial

from notchfad_report.case.models.common import Case, partial_case_of
from notchfad_report.messages import joined, msg, worded
from notchfad_report.report.language import language
from notchfad_report.resources import LANGUAGES

_LEVELS = {"note": msg("note"), "reservation": msg("reservation")}


def reading_notes(case: Case) -> Iterator[str]:
    for table in partial_case_of(case).tables.values():
        for code, subject, level in table.remarks:
            if subject and code != "ignored_columns":
                yield joined(": ", (_LEVELS[level], subject, worded(partial(_finding, code))))
    yield from (joined(": ", (_LEVELS["note"], *note)) for note in _on_the_text(case))


def _finding(code: str, lang: str) -> str:
    return language(lang).say(f"finding.{code}").plain


def _on_the_text(case: Case) -> Iterator[tuple[str, str]]:
    texts = {f"text.{name}": text for name, text in case.text or () if text}
    texts |= {f"figures[{n}].caption": each.caption for n, each in enumerate(case.figures, 1)}
    single = [f for f, text in texts.items() if isinstance(text, str) or len(text) < len(LANGUAGES)]
    if single:
        yield (
            ", ".join(single),
            msg("given in one language only, and printed as it is in every report"),
        )
    document = case.document
    listed = [each.revision for each in document.revisions]
    if document.revision and listed and document.revision not in listed:
        yield "document.revision", msg("the revision history has no entry for it")
    dates = {f"document.revisions[{n}].date": r.date for n, r in enumerate(document.revisions, 1)}
    dates["inspection.date"] = getattr(getattr(case, "inspection", None), "date", None)
    if later := [f for f, date in dates.items() if date and document.date and date > document.date]:
        yield ", ".join(later), msg("later than the date of the document itself")
