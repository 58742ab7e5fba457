"""Traceable fitness-for-service reports for notched components.

The public interface is the names in `__all__` and the `notchfad` command. Submodules are internal.
"""

import os
from typing import TYPE_CHECKING

from notchfad_report.errors import CaseError, NotchfadError

if TYPE_CHECKING:
    from notchfad_report.case.models.common import Case
    from notchfad_report.record.kinds import Record

__all__ = ["CaseError", "NotchfadError", "assess", "load_case", "render"]

# Each function imports its own stage: calculating must not wait for, or need, the renderer.


def load_case(path: str | os.PathLike[str]) -> "Case":
    """Reads a YAML or JSON case file. Raises `CaseError` with all of its faults."""
    from notchfad_report.case import loader

    return loader.load_case(path)


def assess(case: "Case") -> "Record":
    """Calculates a case. Raises `CaseError` where its numbers cannot give a sound result."""
    from notchfad_report.analysis.kinds import analyse

    return analyse(case)


def render(record: "Record", lang: str) -> bytes:
    """The report as a PDF, in `"es"` or `"en"`. Raises `NotchfadError` if it cannot be made."""
    from notchfad_report.report.pdf import render_pdf

    return render_pdf(record, lang)
