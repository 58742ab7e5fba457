"""The list of releases, and the reports that release 0.1.0 really made."""

import hashlib
import json
import re
import shutil
import sys
import zipfile

import openpyxl
import pytest

from notchfad_report import assess, load_case
from notchfad_report.identity import software
from notchfad_report.releases import entry
from notchfad_report.releases.editions import archived
from notchfad_report.releases.listed import described, releases
from notchfad_report.releases.recording import changed_since, version_of
from notchfad_report.report import pango
from tests.audit.reports import RELEASE_0_1_0, ending
from tests.support import ROOT, notchfad, page_texts

STALE = "the list of releases is stale: commit, then run `make release`"


def test_this_release_is_listed_with_its_formulas_and_wording():
    release = releases().get(version_of(ROOT))
    assert release, STALE
    assert changed_since(release.archive, ROOT) == [], STALE
    assert release.equations == json.loads(json.dumps(entry.equations())), STALE


def test_a_reworded_message_makes_the_list_stale_and_a_comment_does_not(tmp_path):
    archive = releases()["0.1.0"].archive
    with zipfile.ZipFile(archive) as files:
        files.extractall(tmp_path)
    for name in ("notchfad_report/errors.py", "templates/locale/en/report.po"):
        (tmp_path / name).write_bytes((tmp_path / name).read_bytes() + b"# More.\n")
    assert changed_since(archive, tmp_path) == ["templates/locale/en/report.po"]


def test_an_earlier_release_never_changes():
    release = releases()["0.1.0"]
    assert hashlib.sha256(release.archive.read_bytes()).hexdigest()[:16] == "90170079c72effa0"
    assert described("a3fb4175d2023269") == "build a3fb4175d2023269, commit ba4bc04"


def test_the_version_comes_alone_and_then_the_build():
    version, build = notchfad("--version").stdout.splitlines()
    assert version == software()["notchfad_report"]
    assert build.startswith(f"build {software()['build']}")


@pytest.mark.parametrize(
    ("name", "correction", "now"),
    [
        ("output/far-tip/far-tip.en.pdf", "buried-flaw-in-bending", "not acceptable"),
        (
            "output/above-burst/above-burst.en.pdf",
            "sound-section, cylinder-coefficients",
            "not acceptable",
        ),
        ("r6-alone.es.pdf", "doubts", "conditional"),
    ],
)
def test_a_corrected_report_is_superseded_by_its_correction(name, correction, now):
    result = notchfad("verify", RELEASE_0_1_0 / name)
    assert ending(result) == ("SUPERSEDED", 4)
    assert f"the verdict was acceptable and is now {now};" in result.stdout
    assert f"; corrected by: {correction}\n" in result.stdout
    assert "ok          the pages say what the record says" in result.stdout


def test_a_folder_lists_every_report_to_recall():
    result = notchfad("verify", RELEASE_0_1_0 / "output")
    assert ending(result) == ("SUPERSEDED", 4)
    recalled = re.findall(r"SUPERSEDED  recall (\S+):", result.stdout)
    assert recalled == ["above-burst/above-burst.en.pdf", "far-tip/far-tip.en.pdf"]


@pytest.mark.parametrize(
    "name", ["absolute.es.pdf", "campaign.es.pdf", "three-results.es.pdf", "register-B-1.json"]
)
def test_a_report_that_no_correction_changes_is_verified(name):
    assert ending(notchfad("verify", RELEASE_0_1_0 / name)) == ("VERIFIED", 0)


def test_a_dossier_is_verified_for_its_own_release():
    result = notchfad("verify", RELEASE_0_1_0 / "dossier.en.pdf")
    assert ending(result) == ("VERIFIED", 0)
    assert "speaks for its own release, 0.1.0" in result.stdout


def test_a_signed_report_is_verified_with_no_pango(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setattr(pango, "renderer_versions", lambda: pytest.fail("Pango was asked for"))
    trust = "--trust", RELEASE_0_1_0 / "signer.pem"
    result = notchfad("verify", RELEASE_0_1_0 / "signed.es.pdf", *trust)
    assert ending(result) == ("VERIFIED", 0)
    assert "commit ba4bc04" in result.stdout
    assert "'Common Name: Throwaway test key' is intact and trusted" in result.stdout


def test_a_reprint_is_set_by_the_release_that_issued_the_report(tmp_path):
    original, copy = RELEASE_0_1_0 / "register.es.pdf", tmp_path / "copy.pdf"
    assert notchfad("verify", original, "--reprint", copy).exit_code == 0
    # The last page names the renderer.
    assert page_texts(copy.read_bytes())[:-1] == page_texts(original.read_bytes())[:-1]
    assert ending(notchfad("verify", copy)) == ("VERIFIED", 0)
    assert notchfad("verify", original, "--reprint", copy).exit_code == 2


def test_a_workbook_from_a_superseded_report_says_so(tmp_path):
    report = RELEASE_0_1_0 / "output/far-tip/far-tip.json"
    result = notchfad("workbook", report, "--out", tmp_path / "old.xlsx")
    assert "is SUPERSEDED" in result.stderr
    cells = [c.value for row in openpyxl.load_workbook(tmp_path / "old.xlsx").active for c in row]
    assert any(str(cell).startswith("Acceptable when it was issued, and now") for cell in cells)


def test_a_register_that_was_misread_is_superseded(tmp_path):
    for file in (ROOT / "tests/case/real_tables").glob("wall-column.*"):
        shutil.copy(file, tmp_path)
    today = assess(load_case(tmp_path / "wall-column.yaml"))
    seed = json.loads((RELEASE_0_1_0 / "register-B-1.json").read_bytes())
    seed |= {"id": "wall-column-B", "files": [file.model_dump() for file in today.files]}
    old = json.loads(archived("0.1.0").entry.calculate(json.dumps(seed).encode()))
    (tmp_path / "old.json").write_text(json.dumps(old | {"software": seed["software"]}))
    result = notchfad("verify", tmp_path / "old.json")
    assert ending(result) == ("SUPERSEDED", 4)
    assert "was acceptable and is now not acceptable" in result.stdout
    assert "the reserve factor falls from 1.989" in result.stdout
    assert "corrected by: tables" in result.stdout
