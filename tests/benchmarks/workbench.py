import shutil
import statistics
import subprocess
import sys
import tempfile
import time

from tests.benchmarks.measuring import CASES, Result, seconds
from tests.workbench.bench import Page, chromium, serving

# From the key to the verdict and the diagram of the new value, both in the page.
_CHANGE = """
const [field, value, done] = arguments, results = document.querySelector("#results");
const start = performance.now();
field.value = value;
field.dispatchEvent(new Event("input", {bubbles: true}));
new MutationObserver((_, observer) => {
  if (results.dataset.state === "stale") return;
  observer.disconnect();
  done((performance.now() - start) / 1000);
}).observe(results, {attributes: true});
"""
_EDITS = {"bend-bar": ("loading.force", "2{} kN"), "vessel-groove": ("loading.pressure", "2{} MPa")}


def run():
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(CASES, folder, dirs_exist_ok=True)
        with serving(folder) as address, chromium() as browser:
            for name, (field, value) in _EDITS.items():
                page, live, cold = Page(browser, address).open(f"{name}.yaml"), [], []
                for digit in range(9):
                    control = page.settled().field(field)
                    live.append(browser.execute_async_script(_CHANGE, control, value.format(digit)))
                    page.settled()
                    cold.append(_cold(CASES / f"{name}.yaml"))
                live, cold = statistics.median(live), statistics.median(cold)
                detail = f"{1000 * live:.0f} ms against {cold:.2f} s"
                yield Result(
                    f"{name}, a changed value / a cold assess", live / cold, 0.1, detail=detail
                )


def _cold(case):
    line = [sys.executable, "-m", "notchfad_report", "assess", case]
    return seconds(lambda: subprocess.run(line, capture_output=True, check=True), time.perf_counter)
