import errno
import json
import os
import subprocess
import sys

import pytest

from notchfad_report.audit.ledger.entries import entry_hash
from notchfad_report.audit.ledger.hash_chain import locked
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256
from tests.support import CUSTOM, command, ledger_entries, notchfad, write_case

NAMES = ("a/a.json", "a/a.en.pdf")
# Dies, as if killed, at the given call that changes the disk.
KILLED_RUN = """
import itertools, os, sys
from pathlib import Path
from notchfad_report.audit.ledger.hash_chain import locked
calls = itertools.count(1)
def fatal(call):
    return lambda *a: os._exit(9) if next(calls) == int(sys.argv[2]) else call(*a)
os.fsync, os.replace = fatal(os.fsync), fatal(os.replace)
with locked(Path(sys.argv[1]), print) as ledger:
    ledger.publish("report", {}, {name: b"new " + name.encode() for name in sys.argv[3:]})
"""


def publish(out, word):
    with locked(out, print) as ledger:
        ledger.publish("report", {}, {name: f"{word} {name}".encode() for name in NAMES})


def words_in(out):
    contents = [(out / name).read_text().split() for name in NAMES]
    assert [name for _, name in contents] == list(NAMES)
    return {word for word, _ in contents}


@pytest.fixture
def out(tmp_path):
    for word in ("first", "second", "old"):
        publish(tmp_path, word)
    return tmp_path


def rewrite(out, change):
    lines = (out / "ledger.jsonl").read_text().splitlines(keepends=True)
    (out / "ledger.jsonl").write_text("".join(change(lines)))


def resealed(line):
    entry = json.loads(line) | {"verdict": "acceptable"}
    return json.dumps(entry | {"hash": entry_hash(entry)}) + "\n"


def test_an_entry_holds_what_was_made_and_a_replaced_report_is_archived(tmp_path, without_layout):
    out = tmp_path / "out"
    notchfad("report", case := write_case(tmp_path), "--out", out)
    old, case_hash = (out / "bar/bar.es.pdf").read_bytes(), sha256(case.read_bytes())
    notchfad("report", write_case(tmp_path, changes={"loading.force": "99 kN"}), "--out", out)
    first, second = ledger_entries(out)
    assert (first["case"], first["inputs"]) == ("bar", {"case.yaml": case_hash})
    assert (first["verdict"], second["verdict"]) == ("conditional", "not_acceptable")
    assert first.keys() >= {"time", "version"}
    assert (out / f"_archive/{first['outputs']['bar/bar.es.pdf']}.pdf").read_bytes() == old
    result = notchfad("verify", out, "--head", first["hash"])
    assert result.exit_code == 0
    assert f"head {second['hash']}" in result.stdout


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda a: [a[0], a[1].replace('"report"', '"signed"'), a[2]], ":2: the entry was edited"),
        (lambda a: [a[0], resealed(a[1]), a[2]], ":3: the entry before it was"),
        (lambda a: [a[0], a[2]], ":2: the entry before it was removed"),
        (lambda a: [a[1], a[0], a[2]], ":1: the entry before it was removed, reordered"),
    ],
    ids=["edited", "edited and resealed", "removed", "reordered"],
)
def test_a_changed_entry_is_found(out, change, words):
    rewrite(out, change)
    result = notchfad("verify", out)
    assert result.exit_code == 1
    assert words in result.stdout


def test_only_a_known_head_reveals_a_truncated_ledger(out):
    head = ledger_entries(out)[-1]["hash"]
    rewrite(out, lambda lines: lines[:2])
    for name in NAMES:
        (out / name).write_text(f"second {name}")
    assert notchfad("verify", out).exit_code == 0
    result = notchfad("verify", out, "--head", head)
    assert result.exit_code == 1
    assert "truncated" in result.stdout


def test_altered_missing_and_unlisted_reports_are_found(out):
    (out / "a/a.en.pdf").write_text("forged")
    (out / "a/a.es.pdf").write_text("planted")
    (out / f"_archive/{sha256(b'first a/a.json')}.json").unlink()
    printed = notchfad("verify", out).stdout
    for words in ("a.en.pdf was altered", "is missing (entry 1, a/a.json)", "is in no entry"):
        assert words in printed


@pytest.mark.parametrize("moment", range(1, 14))
def test_a_kill_at_any_moment_leaves_whole_files_and_a_sound_ledger(out, moment):
    killed = subprocess.run([sys.executable, "-c", KILLED_RUN, out, str(moment), *NAMES])
    assert killed.returncode == 9
    assert words_in(out) <= {"old", "new"}
    printed = notchfad("verify", out).stdout
    is_waiting = len(ledger_entries(out)) == 4 and "old" in words_in(out)
    assert ("FAILED" in printed, "out of date" in printed) == (False, is_waiting)
    with locked(out, print):
        assert words_in(out) == {"new" if len(ledger_entries(out)) == 4 else "old"}
    publish(out, "next")
    assert notchfad("verify", out).exit_code == 0


def test_half_an_entry_is_set_aside(out):
    rewrite(out, lambda lines: [*lines, lines[-1][:50]])
    assert notchfad("verify", out).exit_code == 0
    publish(out, "next")
    assert [entry["number"] for entry in ledger_entries(out)] == [1, 2, 3, 4]


@pytest.mark.parametrize("moment", range(1, 6))
def test_a_full_disk_changes_nothing_and_the_next_run_carries_on(out, moment, monkeypatch):
    calls = []

    def fsync(file):
        calls.append(file)
        if len(calls) >= moment:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", fsync)
        with pytest.raises(NotchfadError, match="cannot be written: No space"):
            publish(out, "new")
    assert (words_in(out), len(ledger_entries(out))) == ({"old"}, 3)
    publish(out, "new")
    assert notchfad("verify", out).exit_code == 0


def test_a_second_run_waits_for_the_first(out, tmp_path_factory):
    case = write_case(tmp_path_factory.mktemp("cases"), CUSTOM)
    line = command("report", case, "--out", out, "--lang", "en")
    with locked(out, print) as ledger:
        second = subprocess.Popen(line, stderr=subprocess.PIPE, text=True)
        assert "another run is writing here" in second.stderr.readline()
        ledger.publish("report", {"case": "a"}, {NAMES[0]: b"meanwhile"})
    assert "1 built" in second.communicate()[1]
    assert [entry["case"] for entry in ledger_entries(out)[3:]] == ["a", "custom"]
    assert notchfad("verify", out).exit_code == 0
