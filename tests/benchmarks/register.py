"""A simulated in-line inspection, assessed by the command from a cold start."""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.measuring import CASES, Result
from tests.support import command, write_case

LINE = {
    "kind": "register",
    "id": "line",
    "defects": "list.csv",
    "reports": "none",
    "material": str(CASES / "materials/s690q.yaml"),
    "component": {"geometry": "cylinder_axial_surface", "outer_diameter": "440 mm"},
    "loading": {"pressure": "30 MPa"},
}


def _case(folder, count):
    draw, path = random.Random(count), write_case(Path(folder) / str(count), LINE)
    lines = ["defect,odometer (m),side,WT (mm),depth (%),length (mm),root_radius (mm)"]
    for row in range(count):
        wall, share = draw.uniform(18, 22), draw.uniform(5, 75)
        length = wall * share / 100 * draw.uniform(2.1, 9.9)
        side, radius = draw.choice(["ID", "OD"]), draw.choice([0, draw.uniform(0.1, 0.9)])
        lines.append(
            f"F{row},{row / 7:.2f},{side},{wall:.2f},{share:.1f},{length:.1f},{radius:.2f}"
        )
    path.with_name("list.csv").write_text("\n".join(lines), "utf-8")
    return path


def _seconds_and_megabytes(*arguments):
    start = time.perf_counter()
    process = subprocess.Popen(
        command(*arguments), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / (
        1e6 if sys.platform == "darwin" else 976.6
    )


def run():
    with tempfile.TemporaryDirectory() as folder:
        report, _ = _seconds_and_megabytes(
            "report", CASES / "vessel-groove.yaml", "--out", f"{folder}/out"
        )
        (few, _), (many, memory) = (
            _seconds_and_megabytes("assess", _case(folder, n)) for n in (10_000, 100_000)
        )
    yield Result(
        "10,000 rows / one cold report",
        few / report,
        1,
        detail=f"{few:.1f} s against {report:.1f} s",
    )
    yield Result(
        "100,000 / 10,000 rows", many / few, 12, detail=f"{many:.1f} s against {few:.1f} s"
    )
    yield Result("100,000 rows, peak memory in MB", memory, 500)
