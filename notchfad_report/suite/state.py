"""What the last run left in an output folder, and whether each report is still true.

Nothing here trusts a file's size or date: inputs and outputs are compared by content. The state is
only a memory. If it is lost or damaged, everything is rebuilt, and compared with the ledger.
"""

import json
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from notchfad_report.audit.ledger.atomic_writes import explaining_faults, write_whole
from notchfad_report.audit.ledger.entries import BREAK, WITHDRAWN
from notchfad_report.audit.ledger.hash_chain import Ledger
from notchfad_report.case.reading.text_files import names_under
from notchfad_report.identity import sha256
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.jobs import WORKBOOK, file_name

_STATE, _PROGRESS = ".state", ".progress"


@dataclass
class Report:
    """One report. With a `fault`, the rest describes the last good one, if there was any."""

    id: str
    case: str
    """The case file, from the output folder."""
    fault: str | None = None
    environment: str = ""
    inputs: dict[str, str] = field(default_factory=dict)
    """Hashes by name, from the case's folder. Of a folder, the hash of its list of files."""
    outputs: dict[str, str] = field(default_factory=dict)
    siblings: int = 1
    """How many reports its case file gives."""
    summary: dict[str, Any] = field(default_factory=dict)
    workbook_language: str = ""
    version: str = "0.1.0"
    """The release that last calculated it."""


class Change(NamedTuple):
    id: str
    kind: str
    old_verdict: str | None
    verdict: str | None


@dataclass
class State:
    reports: dict[str, Report] = field(default_factory=dict)
    unreported: list[Change] = field(default_factory=list)
    """Changes for which no run has yet exited with 3, because something else failed."""
    finished: dict[str, Report] = field(default_factory=dict)
    """What a run had built when it was killed."""


def relative(path: Path, out: Path) -> str:
    """The file's own name is kept as it is, since a record holds it."""
    whole = Path(os.path.realpath(path.parent), path.name)
    try:
        return Path(os.path.relpath(whole, out.resolve())).as_posix()
    except ValueError:
        return whole.as_posix()  # On another drive.


def _sealed(data: object, separator: bytes) -> bytes:
    body = json.dumps(data).encode()
    return sha256(body).encode() + separator + body


def _unsealed(content: bytes) -> Any:
    seal, body = content[:64], content[65:]
    if seal.decode() != sha256(body):
        raise ValueError("damaged")
    return json.loads(body)


def load_state(out: Path) -> State:
    state = State()
    with suppress(OSError, ValueError, TypeError, KeyError):
        stored = _unsealed((out / _STATE).read_bytes())
        stored = {"reports": stored, "unreported": []} if isinstance(stored, list) else stored
        state.reports = {entry["id"]: Report(**entry) for entry in stored["reports"]}
        state.unreported = [Change(*change) for change in stored["unreported"]]
    with suppress(OSError, ValueError, TypeError, KeyError):
        for stored in map(_unsealed, (out / _PROGRESS).read_bytes().splitlines()):
            state.finished[stored["report"]["id"]] = Report(**stored["report"])
            state.unreported += [Change(*change) for change in stored["unreported"]]
    return state


def save_progress(out: Path, report: Report, unreported: Sequence[Change]) -> None:
    """So that a kill costs only the reports that were in hand."""
    with suppress(OSError), (out / _PROGRESS).open("ab") as file:
        file.write(_sealed({"report": vars(report), "unreported": unreported}, b" ") + b"\n")


def save_state(out: Path, reports: Iterable[Report], unreported: Sequence[Change]) -> None:
    stored = {"reports": [vars(report) for report in reports], "unreported": unreported}
    write_whole(out / _STATE, _sealed(stored, b"\n"))
    with explaining_faults(out / _PROGRESS):
        (out / _PROGRESS).unlink(missing_ok=True)


def recalled(ledger: Ledger) -> dict[str, Report]:
    """What the ledger knows of the reports that are in place: enough to tell a change."""
    reports: dict[str, Report] = {}
    for name, entry in ledger.history.current.items():
        id = name.partition("/")[0]
        if ledger.history.marks.get(id, {}).get("event") == WITHDRAWN:
            continue
        report = reports.setdefault(id, Report(id, ""))
        report.outputs[name] = entry["outputs"][name]
        if name == file_name(id, "json"):
            verdict = entry["verdict"] if "verdict" in entry else _verdict_in(ledger.out / name)
            report.inputs = entry.get("inputs", {})
            report.summary = {
                "verdict": verdict,
                "results": "",
                "title": dict.fromkeys(LANGUAGES, ""),
            }
    return {id: report for id, report in reports.items() if report.summary}


def _verdict_in(record: Path) -> str | None:
    with suppress(OSError, ValueError, LookupError, TypeError):
        verdict = json.loads(record.read_bytes())["verdict"]
        return verdict if verdict in ("acceptable", "conditional", "not_acceptable") else None
    return None


def digest_of(path: Path) -> str | None:
    try:
        if path.is_dir():
            return sha256("\n".join(names_under(path)).encode())
        return sha256(path.read_bytes()) if path.is_file() else None
    except OSError:
        return None


@dataclass
class Freshness:
    ledger: Ledger
    environment: str
    wanted: tuple[str, ...]
    workbook_language: str
    _inputs: dict[Path, str | None] = field(default_factory=dict)

    def holds_for(self, report: Report, path: Path) -> bool:
        names = {file_name(report.id, output) for output in self.wanted}
        return (
            not report.fault
            and report.environment == self.environment
            and names <= report.outputs.keys()
            and (WORKBOOK not in self.wanted or report.workbook_language == self.workbook_language)
            and all(
                self._input(path.parent / name) == digest for name, digest in report.inputs.items()
            )
            and all(self._output_is_whole(report, name) for name in report.outputs)
        )

    def _input(self, path: Path) -> str | None:
        if path not in self._inputs:
            self._inputs[path] = digest_of(path)
        return self._inputs[path]

    def _output_is_whole(self, report: Report, name: str) -> bool:
        """It is as the run left it, or has only been signed since; and the ledger has it so."""
        entry = self.ledger.history.current.get(name)
        return (
            entry is not None
            and entry["event"] != BREAK
            and entry["outputs"][name] == digest_of(self.ledger.out / name)
            and report.outputs[name] in (entry["outputs"][name], entry.get("signs"))
        )
