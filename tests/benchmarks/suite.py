"""Whole commands, by the wall clock, in both languages."""

import itertools
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

from notchfad_report.suite import run as running
from notchfad_report.suite import workers
from notchfad_report.suite.jobs import build
from notchfad_report.suite.workers import Workers
from tests.benchmarks.measuring import Result, side_by_side
from tests.support import BEND_BAR, in_new_process, write_case

_FORCES = itertools.count(20_000)


def _write(folder, count):
    """Each time with a load that no case had before."""
    write_case(folder, BEND_BAR["material"], name="steel.yaml")
    for number in range(count):
        own = {"id": f"c{number}", "material": "steel.yaml", "loading.force": f"{next(_FORCES)} N"}
        write_case(folder, BEND_BAR, own, f"c{number}.yaml")


@contextmanager
def _copying_workers(count, timeout):
    """Fills the output folder in seconds: every case gets the first one's files."""
    first = []

    def copy(job):
        first[:] = first or [build(job)]
        files = {name.replace("c0", job.id): content for name, content in first[0].files.items()}
        return replace(first[0], files=files)

    with ThreadPoolExecutor(1) as thread:
        yield Workers(lambda work, item: thread.submit(copy if work is build else work, item), 1)


def nightly_run(folder, changed, *options):
    def night():
        _write(folder, changed)
        printed = in_new_process("report", folder, "--out", folder / "out", *options).stderr
        assert printed.splitlines()[-1].startswith(f"{changed} built"), printed

    return night


def wall_clock_ratio(name, top, bottom, limit, rounds, at_least=False):
    times = side_by_side(top, bottom, rounds=rounds, clock=time.perf_counter, warm=False)
    detail = "{:.1f} s against {:.1f} s".format(*times)
    return Result(name, times[0] / times[1], limit, at_least, detail)


def run():
    with tempfile.TemporaryDirectory() as folder:
        plant, one, ten = (Path(folder, name) for name in ("plant", "one", "ten"))
        _write(plant, 1000)
        with patch.object(workers, "local_workers", _copying_workers), patch("sys.stderr"):
            options = running.Options(plant / "out", ("es.pdf", "en.pdf"))
            running.write_reports([plant], options, lambda message: None)
        cold = nightly_run(one, 1, "--lang", "en")
        yield wall_clock_ratio(
            "1,000 unchanged / one cold report", nightly_run(plant, 0), cold, 1, 5
        )
        yield wall_clock_ratio(
            "10 of 1,000 changed / those alone",
            nightly_run(plant, 10),
            nightly_run(ten, 10),
            1.3,
            3,
        )
