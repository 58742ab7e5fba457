"""A run's summary for other programs: CSV, JSON and JUnit XML."""

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from typing import Any
from xml.etree import ElementTree

from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.state import Change, Report

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Numeral(str):
    """Text that is a number, which a spreadsheet may take for one."""


def status(report: Report) -> str:
    return "current" if not report.fault else "out_of_date" if report.outputs else "failed"


def _row(report: Report) -> dict[str, Any]:
    summary = report.summary
    return {
        "id": report.id,
        **{f"title_{lang}": summary.get("title", {}).get(lang) for lang in LANGUAGES},
        "status": status(report),
        **{
            key: summary.get(key)
            for key in ("kind", "verdict", "reserve_factor", "lr", "kr", "reservations")
        },
        "error": report.fault,
        **{key: summary.get(key) for key in ("life_years", "life_cycles", "ends_by")},
    }


def as_json(reports: Sequence[Report], changes: Sequence[Change], head: str) -> bytes:
    cases, changed = [_row(report) for report in reports], [change._asdict() for change in changes]
    return json.dumps(
        {"format": 1, "ledger_head": head, "cases": cases, "changes": changed}, indent=1
    ).encode()


def _as_text(cell: Any) -> Any:
    """An apostrophe stops a spreadsheet from running text as a formula."""
    return (
        f"'{cell}"
        if isinstance(cell, str) and not isinstance(cell, Numeral) and _FORMULA.match(cell)
        else cell
    )


def as_csv(reports: Sequence[Report]) -> bytes:
    return csv_of([_row(Report("", "")), *(_row(report).values() for report in reports)])


def csv_of(rows: Iterable[Iterable[Any]]) -> bytes:
    csv.writer(output := io.StringIO()).writerows(map(_as_text, row) for row in rows)
    # With a byte-order mark, Excel reads the accents right.
    return output.getvalue().encode("utf-8-sig", "replace")


def as_junit(reports: Sequence[Report], failing: set[str]) -> bytes:
    """A case that could not be built is an error, and one with a failing verdict a failure."""
    suite = ElementTree.Element("testsuite", name="notchfad", tests=str(len(reports)))
    for report in reports:
        case = ElementTree.SubElement(
            suite, "testcase", classname="notchfad", name=_NOT_IN_XML.sub("?", report.id)
        )
        if report.fault:
            ElementTree.SubElement(case, "error", message=_NOT_IN_XML.sub("?", report.fault))
        elif report.summary["verdict"] in failing:
            ElementTree.SubElement(case, "failure", message=report.summary["verdict"])
    for kind in ("error", "failure"):
        suite.set(f"{kind}s", str(len(suite.findall(f"*/{kind}"))))
    content: bytes = ElementTree.tostring(suite, encoding="utf-8", xml_declaration=True)
    return content
