"""The way into a release's code. Each archive has its own copy, so these signatures never change.

Only text and bytes cross it, since one release's classes are not another's.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from notchfad_report.errors import NotchfadError
from notchfad_report.record.kinds import Record, read_record


@contextmanager
def _refusing() -> Iterator[None]:
    try:
        yield
    except NotchfadError as error:
        raise ValueError(str(error)) from None


def calculate(record: bytes) -> bytes:
    """The record that the files in a record give. Raises ValueError if they are refused."""
    with _refusing():
        return _from_its_files(read_record(record)).as_json()


def _from_its_files(record: Record) -> Record:
    from notchfad_report.analysis.kinds import analyse
    from notchfad_report.case.loader import load_case
    from notchfad_report.case.models.register import RegisterCase
    from notchfad_report.case.reading.file_stores import Held
    from notchfad_report.case.register_rows import row_case, row_id

    if record.kind == "dossier":
        from notchfad_report.validation.dossier import compile_dossier

        return compile_dossier()
    case = load_case(record.files[0].name, Held.of(record.files))
    if isinstance(case, RegisterCase) and record.kind == "assessment":
        rows = (i for i in range(len(case.defects.lines)) if row_id(case, i) == record.id)
        if (index := next(rows, None)) is None:
            raise NotchfadError(f"the register has no defect {record.id}")
        case = row_case(case, index)
    return analyse(case)


def word(
    record: bytes, lang: str, renderer: Mapping[str, str], house_style: bool
) -> tuple[str, str]:
    """The report's HTML and its style sheet, which need no Pango.

    The record's own templates are run only with `house_style`.
    """
    from notchfad_report.report.html import report_html
    from notchfad_report.report.templating import overrides_of, printed_styles

    whole = read_record(record)
    overrides = overrides_of(whole)
    if not house_style and any(not name.endswith(".css") for name, _ in overrides):
        raise ValueError("it uses house templates")
    with _refusing():
        return report_html(whole, lang, renderer), printed_styles(overrides if house_style else ())


def typeset(record: bytes, lang: str) -> bytes:
    """The report as a PDF. It runs any house templates that the record holds."""
    from notchfad_report.report.pdf import render_pdf

    with _refusing():
        return render_pdf(read_record(record), lang)


def equations() -> dict[str, dict[str, Any]]:
    from notchfad_report.mechanics.catalogue import all_equations

    definitions = {id: equation.definition for id, equation in all_equations().items()}
    return {
        id: {"fingerprint": found.fingerprint, "source": str(found.citation), "formula": found.tree}
        for id, found in definitions.items()
    }
