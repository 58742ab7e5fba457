import os
import subprocess
import sys

import pytest

from tests.support import CASES, EXHAUSTIVE, ROOT, page_texts

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


@pytest.mark.parametrize("source", ["wheel", "git"][: 2 if EXHAUSTIVE else 1])
def test_an_installed_copy_writes_reports(source, tmp_path):
    if source == "wheel":
        subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, ROOT], check=True)
        (requirement,) = tmp_path.glob("*.whl")
    elif (ROOT / ".git").exists():
        requirement = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("not a git checkout")
    site = tmp_path / "site"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, requirement], check=True)

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.check_output(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, text=True
        )

    assert python("-c", "import notchfad_report.resources as r; print(r.TEMPLATES)").startswith(
        str(site)
    )
    bundled = "from notchfad_report.workbench import starts; print(starts.EXAMPLES.root)"
    assert python("-c", bundled).startswith(str(site.resolve()))
    assert (site / "notchfad_report/workbench/static/editor.js").exists()
    python("-m", "notchfad_report", "report", CASES / "bend-bar.yaml", "--lang", "es")
    pages = page_texts((tmp_path / "output/bend-bar/bend-bar.es.pdf").read_bytes())
    assert "Aceptable solo con condiciones" in pages[1]
