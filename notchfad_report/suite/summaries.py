"""The little of a record that an index and a nightly summary show."""

import json
from typing import Any

from notchfad_report.identity import sha256
from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.growth import Life
from notchfad_report.record.kinds import Record
from notchfad_report.record.register import RegisterRecord
from notchfad_report.record.tearing import TearingRecord
from notchfad_report.report.pages import pages_of
from notchfad_report.report.pages.growth import life_in_brief
from notchfad_report.resources import LANGUAGES

_PAPERWORK = {"files", "software", "inputs", "document", "title", "fingerprints"}


def _reserve_factor(record: Record) -> float | None:
    if isinstance(record, AssessmentRecord):
        return record.decision.reserve_factor
    if isinstance(record, TearingRecord) and record.verdict:
        stage: Any = "valid" if record.rule.startswith("within") else "maximum"
        return min(m.reserve_factors[stage] for m in record.methods if m.reserve_factors)
    if isinstance(record, RegisterRecord) and record.defects[0].decision:
        return record.defects[0].decision.reserve_factor
    return None


def _life(record: Record) -> Life | None:
    """Of a register, the shortest."""
    if isinstance(record, RegisterRecord):
        return record.defects[0].life
    return record.growth if isinstance(record, AssessmentRecord) else None


def summarise(record: Record) -> dict[str, Any]:
    pages, factor = {lang: pages_of(record, lang) for lang in LANGUAGES}, _reserve_factor(record)
    summary = {
        "kind": record.kind,
        "title": {lang: page.language.text(record.title) for lang, page in pages.items()},
        "verdict": record.verdict,
        "reserve_factor": factor,
        "reserve_shown": {lang: page.result(factor) for lang, page in pages.items()},
        "reservations": sum(warning.level == "reservation" for warning in record.warnings),
        "results": sha256(record.model_dump_json(exclude=_PAPERWORK).encode())[:16],
    }
    if life := _life(record):
        summary |= {"life_years": life.years, "life_cycles": life.cycles, "ends_by": life.ends_by}
        summary["life_shown"] = {lang: life_in_brief(page, life) for lang, page in pages.items()}
    if isinstance(record, AssessmentRecord):
        tier = record.deciding_tier
        line = [[round(x, 3), round(y, 3)] for x, y in record.figures.failure_lines[0].points]
        summary |= {"lr": tier.lr, "kr": tier.kr, "line": json.dumps(line, separators=(",", ":"))}
    return summary
