"""The engineer's part of a case, as the record holds it."""

from typing import Any

from pydantic import BaseModel

from notchfad_report.case.models.common import Case
from notchfad_report.record.document import Document, InspectionRecord


def _plain(value: Any) -> Any:
    if isinstance(value, BaseModel):
        return {name: _plain(inner) for name, inner in value}
    return tuple(map(_plain, value)) if isinstance(value, tuple) else value


def document_of(case: Case) -> Document:
    own = {key: _plain(value) for key, value in case.document if key in Document.model_fields}
    found = _plain(getattr(case, "inspection", None)) or {}
    own["inspection"] = {key: found.get(key) for key in InspectionRecord.model_fields}
    own |= {"asset": _plain(case.asset) or {}, "text": _plain(case.text) or {}}
    return Document(**own, figures=_plain(case.figures))
