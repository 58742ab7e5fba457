"""What users stored with format 1 opens whole. The files are never regenerated."""

import json
import shutil
from pathlib import Path

import pytest

from notchfad_report import assess, load_case
from notchfad_report.audit.comparison.numeric_match import differences
from notchfad_report.record.kinds import read_record
from notchfad_report.report.html import report_html
from tests.support import ledger_entries, notchfad

STORED = Path(__file__).with_name("format1")


def test_the_case():
    record = assess(load_case(STORED / "groove.yaml"))
    stored = read_record((STORED / "output/groove/groove.json").read_bytes())
    assert (record.verdict, record.inputs) == (stored.verdict, stored.inputs)


@pytest.mark.parametrize("kind", ["assessment", "tearing", "campaign", "register"])
def test_a_record_is_read_whole_printed_and_recalculated(kind):
    content = (STORED / f"{kind}.json").read_bytes()
    record = read_record(content)
    assert list(differences(json.loads(content), json.loads(record.as_json()), 0)) == []
    assert record.title["es"] in report_html(record, "es", {})
    result = notchfad("verify", STORED / f"{kind}.json")
    assert "ok          recalculated from its files by release 0.1.0" in result.stdout
    # The register's vessel had its K from a plate's.
    is_corrected = "corrected by: cylinder-coefficients\n" in result.stdout
    assert (result.exit_code, is_corrected) == ((4, True) if kind == "register" else (0, False))


def test_the_report():
    printed = notchfad("verify", STORED / "output/groove/groove.en.pdf").stdout
    assert "ok          the pages say what the record says" in printed
    assert printed.endswith("VERIFIED\n")


def test_the_ledger_is_checked_and_carried_on(tmp_path, without_layout):
    out = shutil.copytree(STORED / "output", tmp_path / "output")
    head = ledger_entries(out)[0]["hash"]
    assert notchfad("report", STORED / "groove.yaml", "--out", out).exit_code == 0
    assert notchfad("verify", out, "--head", head).exit_code == 0
    assert len(ledger_entries(out)) == 2
