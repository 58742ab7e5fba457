"""Locked files, broken ledgers, lost memory and moved folders."""

import errno
import json
import os
import shutil
import time
from pathlib import Path

import pytest

from notchfad_report.audit.ledger.atomic_writes import write_whole
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256
from notchfad_report.suite import closing, run
from notchfad_report.suite.surveys import survey
from tests.suite.test_faults import statuses
from tests.support import BEND_BAR, CUSTOM, changed, ledger_entries, notchfad, write_case

BAR = changed(BEND_BAR, {"loading.force": "10 kN", "assessment.margins": "none"})


class Plant:
    def __init__(self, folder):
        self.cases, self.out = folder / "cases", folder / "out"
        write_case(self.cases, BAR, name="bar.yaml")
        write_case(self.cases, CUSTOM, {"assessment.margins": "none"}, "custom.yaml")

    def night(self, *options, only=""):
        return notchfad("report", self.cases / only, "--out", self.out, *options)

    def verify(self, *options):
        return notchfad("verify", self.out, *options)

    def overload(self):
        write_case(self.cases, BAR, {"loading.force": "99 kN"}, "bar.yaml")

    def breaks(self):
        return [entry["cause"] for entry in ledger_entries(self.out) if entry["event"] == "break"]


@pytest.fixture
def plant(tmp_path, without_layout):
    plant = Plant(tmp_path)
    assert plant.night().exit_code == 0
    return plant


@pytest.fixture
def open_files(monkeypatch):
    """The names of files that cannot be replaced, as on Windows while they are open."""
    names, replace = set(), os.replace

    def replacing(source, target):
        if Path(target).name in names:
            raise PermissionError(errno.EACCES, "Access is denied", str(source))
        replace(source, target)

    monkeypatch.setattr(os, "replace", replacing)
    return names


def test_a_locked_report_fails_its_own_case_and_is_marked_everywhere(plant, open_files):
    open_files.add("bar.en.pdf")
    plant.overload()
    write_case(plant.cases, CUSTOM, {"defect.depth": "11 mm"}, "custom.yaml")
    for _ in range(2):
        result = plant.night("--fail-on", "change")
        assert result.exit_code == 1
        assert "bar.en.pdf: cannot be replaced" in result.stderr
        assert "now gives: not_acceptable" in result.stderr
        assert statuses(plant.out) == {"bar": "out_of_date", "custom": "current"}
        assert json.loads((plant.out / "bar/bar.json").read_bytes())["verdict"] == "acceptable"
        assert (plant.out / "bar/OUT-OF-DATE.txt").exists()
        assert plant.verify().exit_code == 1
        assert "the reports of bar are out of date: bar.en.pdf" in plant.verify().stdout
        assert "out of date" in notchfad("verify", plant.out / "bar/bar.json").stdout
    assert sum(entry["event"] == "out_of_date" for entry in ledger_entries(plant.out)) == 1
    open_files.clear()
    assert plant.night("--fail-on", "change").exit_code == 3
    assert not (plant.out / "bar/OUT-OF-DATE.txt").exists()
    assert plant.verify().exit_code == 0


def test_a_file_locked_after_its_entry_waits_and_holds_up_no_other(plant, open_files, monkeypatch):
    monkeypatch.setattr(
        "notchfad_report.audit.ledger.hash_chain.Ledger._try_replacing", lambda *a: None
    )
    open_files.add("bar.en.pdf")
    plant.overload()
    assert plant.night().exit_code == 1
    write_case(plant.cases, CUSTOM, {"defect.depth": "11 mm"}, "custom.yaml")
    assert "1 built" in plant.night().stderr
    assert "bar/bar.en.pdf is out of date" in plant.verify().stdout
    open_files.clear()
    assert plant.night().exit_code == 0
    assert (plant.verify().exit_code, plant.breaks()) == (0, [])


def test_a_locked_summary_leaves_no_other_stale(plant, open_files):
    open_files.add("summary.csv")
    assert plant.night().exit_code == 0
    plant.overload()
    result = plant.night("--fail-on", "change")
    assert result.exit_code == 1
    assert "summary.csv: cannot be replaced" in result.stderr
    assert b"not_acceptable" in (plant.out / "summary.json").read_bytes()
    open_files.clear()
    assert plant.night("--fail-on", "change").exit_code == 3
    assert b"not_acceptable" in (plant.out / "summary.csv").read_bytes()


def test_a_case_that_cannot_be_rebuilt_or_has_gone_is_named_by_verify(plant):
    write_case(plant.cases, BAR, {"defect.depth": "99 mm"}, "bar.yaml")
    (plant.cases / "custom.yaml").unlink()
    assert "custom no longer has a case" in plant.night().stderr
    printed = plant.verify().stdout
    assert "the reports of bar are out of date" in printed
    assert "the reports of custom are no longer kept up to date" in printed
    assert printed.splitlines()[-1].startswith("INCOMPLETE")


def cut_short(out):
    (out / "ledger.jsonl").write_bytes((out / "ledger.jsonl").read_bytes().splitlines(True)[0])


def move_aside(out):
    (out / "ledger.jsonl").rename(out / "ledger.old")


def lose_everything(out):
    for name in ("ledger.jsonl", ".state", "summary.json"):
        (out / name).unlink()


@pytest.mark.parametrize(
    ("mishap", "cause"),
    [
        (cut_short, "ledger_cut"),
        (move_aside, "ledger_missing"),
        (lose_everything, "ledger_missing"),
    ],
)
def test_after_a_lost_ledger_the_next_run_records_the_break_and_goes_on(plant, mishap, cause):
    head, old = ledger_entries(plant.out)[-1]["hash"], (plant.out / "bar/bar.json").read_bytes()
    mishap(plant.out)
    plant.overload()
    result = plant.night("--fail-on", "change")
    assert result.exit_code == 3
    assert "a break was recorded" in result.stderr
    assert "0 built" in plant.night().stderr
    assert plant.breaks() == [cause]
    assert (plant.out / f"_archive/{sha256(old)}.json").read_bytes() == old
    assert plant.verify().exit_code == 0
    assert "A BREAK was recorded" in plant.verify().stdout
    assert plant.verify("--head", head).exit_code == 1


@pytest.mark.parametrize("inputs_change", [False, True])
def test_a_report_with_a_comment_saved_in_it_is_kept_as_evidence(plant, inputs_change):
    (plant.out / "bar/bar.en.pdf").write_bytes(b"with a comment")
    assert plant.verify().exit_code == 1
    if inputs_change:
        plant.overload()
    assert plant.night().exit_code == 0
    assert (plant.out / f"_archive/{sha256(b'with a comment')}.pdf").exists()
    assert (plant.verify().exit_code, plant.breaks()) == (0, ["files_changed"])
    assert ("no copy is left" in plant.verify().stdout) == inputs_change


@pytest.mark.parametrize("line", [0, -1])
def test_a_damaged_ledger_is_mended_by_hand_with_a_reason(plant, line):
    lines = (plant.out / "ledger.jsonl").read_bytes().splitlines(True)
    lines[line] = lines[line].replace(b"report", b"signed")
    (plant.out / "ledger.jsonl").write_bytes(damaged := b"".join(lines))
    assert "notchfad mend" in plant.verify().stdout
    assert notchfad("mend", plant.out, "--reason", "disk fault").exit_code == 0
    assert (plant.out / f"_archive/{sha256(damaged)}.jsonl").read_bytes() == damaged
    assert plant.night().exit_code == 0
    assert (plant.verify().exit_code, plant.breaks()) == (0, ["ledger_damaged"])
    assert "disk fault" in plant.verify().stdout
    assert "nothing was recorded" in notchfad("mend", plant.out, "--reason", "again").stderr


def test_mending_does_not_launder_a_forged_record(plant):
    record = plant.out / "custom/custom.json"
    record.write_bytes(record.read_bytes().replace(b'"not_acceptable"', b'"acceptable"'))
    notchfad("mend", plant.out, "--reason", "nothing to see")
    assert plant.verify().exit_code == 1
    shutil.rmtree(record.parent)
    notchfad("mend", plant.out, "--reason", "removed")
    assert plant.verify().exit_code == 0


def test_with_no_memory_the_ledger_tells_what_changed(plant):
    (plant.out / ".state").unlink()
    assert plant.night("--fail-on", "change").exit_code == 0
    (plant.out / ".state").unlink()
    plant.overload()
    result = plant.night("--fail-on", "change")
    assert result.exit_code == 3
    assert "The verdict of bar has changed from acceptable to not_acceptable" in result.stderr
    (plant.out / ".state").unlink()
    (plant.cases / "bar.yaml").write_text("id: [")
    plant.night()
    assert statuses(plant.out) == {"bar": "out_of_date", "custom": "current"}


def test_a_change_on_a_night_when_another_case_fails_is_held_until_it_is_reported(plant):
    plant.overload()
    (plant.cases / "bad.yaml").write_text("id: bad")
    for _ in range(2):
        result = plant.night("--fail-on", "change")
        assert result.exit_code == 1
        assert "The verdict of bar has changed" in result.stderr
    (plant.cases / "bad.yaml").unlink()
    assert [plant.night("--fail-on", "change").exit_code for _ in range(2)] == [3, 0]


def test_what_was_finished_before_a_kill_is_kept_and_still_reported(plant, monkeypatch):
    plant.overload()
    with monkeypatch.context() as killed:
        killed.setattr(closing.Closing, "close", lambda *arguments, **options: 9)
        plant.night()
    result = plant.night("--fail-on", "change")
    assert (result.exit_code, "0 built, 2 unchanged" in result.stderr) == (3, True)


def test_a_moved_output_folder_is_not_rebuilt(plant, tmp_path):
    (tmp_path / "deeper").mkdir()
    plant.out = Path(shutil.move(plant.out, tmp_path / "deeper/reports"))
    assert "0 built, 1 unchanged" in plant.night(only="bar.yaml").stderr
    result = plant.night("--fail-on", "change")
    assert (result.exit_code, "0 built, 2 unchanged" in result.stderr) == (0, True)


def test_a_report_of_an_earlier_release_is_not_called_current_until_it_is_recalculated(plant):
    body = (plant.out / ".state").read_bytes().partition(b"\n")[2]
    body = json.dumps(
        [r | {"version": "0.1.0", "environment": ""} for r in json.loads(body)["reports"]]
    ).encode()
    (plant.out / ".state").write_bytes(sha256(body).encode() + b"\n" + body)
    plant.night(only="bar.yaml")
    assert statuses(plant.out) == {"bar": "current", "custom": "out_of_date"}


def test_what_windows_leaves_in_a_folder_changes_nothing(plant):
    (house := plant.cases / "house").mkdir()
    (house / "house.css").write_text("h2 { color: red }")
    write_case(plant.cases, BAR, {"document.templates": "house"}, "bar.yaml")
    plant.night()
    for litter in (house / "desktop.ini", house / "Thumbs.db", plant.cases / "~$bar.yaml"):
        litter.write_bytes(b"\xff\xfe")
    assert "0 built, 2 unchanged, 0 failed" in plant.night().stderr


def test_a_path_too_long_for_windows_is_said_to_be(plant, tmp_path, monkeypatch):
    plant.out = tmp_path / ("x" * 200)
    assert "too long for many Windows programs" in plant.night().stderr

    def as_windows(source, target):
        raise FileNotFoundError(errno.ENOENT, "The system cannot find the path", str(source))

    monkeypatch.setattr(os, "replace", as_windows)
    with pytest.raises(NotchfadError, match=r"\d+ characters, which is too long"):
        write_whole(plant.out / ("y" * 60), b"")


def slowly(unread):
    time.sleep(600 * (unread.path.name == "bar.yaml"))
    return survey(unread)


def test_reading_a_case_is_under_the_timeout(tmp_path, monkeypatch):
    monkeypatch.setattr(run, "survey", slowly)
    (plant := Plant(tmp_path)).cases.joinpath("custom.yaml").unlink()
    assert "bar.yaml: took too long" in plant.night("--timeout", 1).stderr


def test_reports_are_marked_even_when_the_ledger_is_what_is_locked(plant, monkeypatch):
    def refuse(ledger, line):
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr("notchfad_report.audit.ledger.hash_chain.Ledger._append", refuse)
    plant.overload()
    assert "ledger.jsonl: cannot be replaced" in plant.night().stderr
    assert plant.verify().stdout.endswith("FAILED\n")


def test_a_defect_that_turns_bad_in_a_bad_register_is_named(plant):
    for depth in (5, 19):
        rows = [{"defect": "A", "depth": "25 mm"}, {"defect": "B", "depth": f"{depth} mm"}]
        register = {"kind": "register", "id": "list", "reports": "none", "defects": rows}
        write_case(plant.cases, BAR, register | {"loading.force": "25 kN"}, "list.yaml")
        printed = plant.night().stderr
    assert "The verdict of list-B has changed from acceptable to not_acceptable" in printed
