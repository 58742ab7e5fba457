"""A real scheduler and real workers, all on loopback."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, suppress

import pytest

from tests.audit.reports import sound_report
from tests.support import CUSTOM, command, in_new_process, notchfad, write_case

LOCAL = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
OTHER_VERSION = "from notchfad_report.identity import software; software()['build'] = 'another'"


def kill(process):
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


@pytest.fixture
def cluster(tmp_path):
    """The scheduler's address, and a function that starts a worker in an empty folder."""
    (empty := tmp_path / "empty").mkdir()
    with ExitStack() as running:

        def start(*arguments, until, before=""):
            log = empty / f"{len(list(empty.iterdir()))}.log"
            line = [sys.executable, "-c", f"{before}\nfrom dask.cli import run_cli; run_cli()"]
            with log.open("w") as output:
                process = subprocess.Popen(
                    [*line, *arguments, *LOCAL], cwd=empty, stderr=output, start_new_session=True
                )
            running.callback(kill, process)
            while until not in log.read_text():
                assert process.poll() is None, log.read_text()
                time.sleep(0.1)
            return process

        start("scheduler", "--port", "0", "--scheduler-file", "at.json", until="Scheduler at")
        while not (empty / "at.json").exists() or not (empty / "at.json").read_text():
            time.sleep(0.1)
        address = json.loads((empty / "at.json").read_text())["address"]
        worker = ("worker", address, "--nthreads", "1", "--no-nanny")
        yield address, lambda before="": start(*worker, until="Registered to", before=before)


def test_a_run_survives_a_killed_worker_and_refuses_another_version(cluster, tmp_path):
    address, start_worker = cluster
    doomed, _ = start_worker(), start_worker()
    write_case(tmp_path / "cases", CUSTOM)
    for number in range(2):
        write_case(tmp_path / "cases", CUSTOM, {"id": f"c{number}"}, f"z{number}.yaml")
    arguments = ("report", "cases", "--out", "out", "--lang", "en", "--scheduler", address)
    night = subprocess.Popen(command(*arguments), cwd=tmp_path, stderr=subprocess.PIPE, text=True)
    assert "->" in night.stderr.readline()
    kill(doomed)
    assert "3 built, 0 unchanged, 0 failed" in night.communicate()[1]
    assert (tmp_path / "out/custom/custom.en.pdf").read_bytes() == sound_report()
    assert notchfad("verify", tmp_path / "out").exit_code == 0

    start_worker(before=OTHER_VERSION)
    refused = in_new_process(*arguments, "--force", cwd=tmp_path)
    assert refused.returncode == 1
    assert "refused: another version" in refused.stderr
