import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest.mock import patch

from notchfad_report import NotchfadError, assess, load_case, render
from notchfad_report.audit.documents import open_document
from notchfad_report.audit.verification.one_report import verify_file
from notchfad_report.releases.editions import archived
from notchfad_report.report import pango
from tests.benchmarks.measuring import CASES, Result, side_by_side

OLD = Path(__file__).parents[1] / "audit/release_0_1_0/output/comfortable/comfortable.en.pdf"


def _verify(path):
    assert verify_file(path, (), None).exit_status == 0


def _verify_without_pango(path):
    with patch.object(pango, "renderer_versions", side_effect=NotchfadError):
        _verify(path)


def _command(*arguments):
    line = [sys.executable, "-m", "notchfad_report", *map(str, arguments)]
    subprocess.run(line, check=True, capture_output=True)


def _ratio(name, verifying, setting, limit=1):
    detail = f"{verifying:.2f} s against {setting:.2f} s"
    return Result(name, verifying / setting, limit, detail=detail)


def run():
    case, stored = CASES / "bend-bar.yaml", open_document(OLD).record_json
    record = assess(load_case(case))
    with tempfile.TemporaryDirectory() as folder:
        (new := Path(folder, "report.pdf")).write_bytes(render(record, "en"))
        old, setting_old, alone, exactly, setting = side_by_side(
            lambda: _verify(OLD),
            lambda: archived("0.1.0").entry.typeset(stored, "en"),
            lambda: _verify_without_pango(new),
            lambda: _verify(new),
            lambda: render(record, "en"),
            rounds=3,
        )
        yield _ratio("Verifying a 0.1.0 report / setting it", old, setting_old)
        yield _ratio("Verifying a new report, no Pango / setting it", alone, setting)
        yield _ratio("The same with the exact comparison on top", exactly, setting, limit=2.5)
        (old_case := Path(folder, "case.yaml")).write_bytes(
            open_document(OLD).attachments["comfortable.yaml"][0]
        )
        cold = side_by_side(
            lambda: _command("verify", OLD),
            lambda: _command("report", old_case, "--out", folder, "--lang", "en", "--force"),
            rounds=3,
            clock=time.perf_counter,
            warm=False,
        )
        yield _ratio("The command verify on 0.1.0's / the command report", *cold)
