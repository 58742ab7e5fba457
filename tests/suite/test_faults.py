import json
import os
import signal
import subprocess
import threading
import time
from functools import partial

from notchfad_report.suite import run, workers
from notchfad_report.suite.jobs import Product
from tests.support import BEND_BAR, CUSTOM, command, notchfad, write_case


def statuses(out):
    cases = json.loads((out / "summary.json").read_bytes())["cases"]
    return {case["id"]: case["status"] for case in cases}


def test_a_bad_case_keeps_its_last_good_report_marked_out_of_date(tmp_path, without_layout):
    out, arguments = tmp_path / "out", ("report", tmp_path, "--out", tmp_path / "out")
    write_case(tmp_path)
    notchfad(*arguments)
    last_good = (out / "bar/bar.en.pdf").read_bytes()
    write_case(tmp_path, changes={"defect.depth": "15"})
    write_case(tmp_path, CUSTOM, name="custom.yaml")
    for _ in range(2):
        result = notchfad(*arguments)
        assert result.exit_code == 1
        assert "defect.depth: needs a unit" in result.stderr
        assert statuses(out) == {"bar": "out_of_date", "custom": "current"}
    assert (out / "bar/bar.en.pdf").read_bytes() == last_good
    write_case(tmp_path)
    assert notchfad(*arguments).exit_code == 0
    assert statuses(out)["bar"] == "current"


def test_a_new_case_that_takes_a_built_ones_id_names_both_files(tmp_path, without_layout):
    notchfad("report", write_case(tmp_path, name="one.yaml"), "--out", tmp_path / "out")
    write_case(tmp_path, name="two.yaml")
    result = notchfad("report", tmp_path, "--out", tmp_path / "out")
    assert result.exit_code == 1
    assert f"both {tmp_path / 'one.yaml'} and {tmp_path / 'two.yaml'}" in result.stderr
    assert statuses(tmp_path / "out") == {"bar": "out_of_date"}


def misbehave(job):
    if job.id == "crash":
        os._exit(7)
    if job.id == "endless":
        time.sleep(600)
    if job.id == "bug":
        raise ZeroDivisionError
    summary = {"verdict": None, "title": {"en": "", "es": ""}, "reservations": 0}
    shown = {"reserve_factor": None, "reserve_shown": summary["title"]}
    return Product({f"{job.id}/{job.id}.json": b"{}"}, summary | shown)


def test_a_crashing_or_overlong_case_stops_no_other(tmp_path, monkeypatch):
    monkeypatch.setattr(run, "build", misbehave)
    for id in ("bug", "crash", "endless", "sound"):
        write_case(tmp_path, BEND_BAR, {"id": id}, f"{id}.yaml")
    result = notchfad("report", tmp_path, "--out", tmp_path / "out", "--timeout", 7, "--jobs", 2)
    assert result.exit_code == 1
    for words in ("could not be built", "died, with status 7", "took too long", "1 built"):
        assert words in result.stderr
    assert statuses(tmp_path / "out")["sound"] == "current"


def test_ctrl_c_stops_cleanly(tmp_path):
    for number in range(6):
        write_case(tmp_path, CUSTOM, {"id": f"c{number}"}, f"c{number}.yaml")
    line = command("report", tmp_path, "--out", tmp_path / "out", "--lang", "en", "--jobs", 1)
    listening = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    night = subprocess.Popen(
        line, stderr=subprocess.PIPE, text=True, start_new_session=True, preexec_fn=listening
    )
    assert night.stderr.readline().startswith("c0: ")
    os.killpg(night.pid, signal.SIGINT)
    printed = night.communicate(timeout=120)[1]
    assert night.returncode == 130
    assert "Traceback" not in printed
    found = statuses(tmp_path / "out")
    assert (found["c0"], found["c5"]) == ("current", "failed")
    assert notchfad("verify", tmp_path / "out").exit_code == 0


def test_a_pool_that_never_joins_does_not_hold_the_command(monkeypatch):
    monkeypatch.setattr(workers, "_SECONDS_TO_STOP", 0.01)
    monkeypatch.setattr(workers.ProcessPool, "join", lambda pool: freed.wait())
    freed = threading.Event()
    with workers.local_workers(1, 60) as started:
        assert started.count == 1
    assert not freed.is_set()
    freed.set()
