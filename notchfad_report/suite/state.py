"""What the last run left in an output folder, and whether each report is still true.

Nothing here trusts a file's size or date: inputs and outputs are compared by content. The state is
only a memory. If it is lost or damaged, everything is rebuilt.
"""

import json
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from notchfad_report.audit.ledger.atomic_writes import write_whole
from notchfad_report.audit.ledger.hash_chain import Ledger
from notchfad_report.case.reading.text_files import names_under
from notchfad_report.identity import sha256
from notchfad_report.suite.jobs import WORKBOOK, file_name

_STATE = ".state"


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


def relative(path: Path, out: Path) -> str:
    """The file's own name is kept as it is, since a record holds it."""
    whole = Path(os.path.realpath(path.parent), path.name)
    try:
        return Path(os.path.relpath(whole, out.resolve())).as_posix()
    except ValueError:
        return whole.as_posix()  # On another drive.


def load_state(out: Path) -> dict[str, Report] | None:
    try:
        seal, _, body = (out / _STATE).read_bytes().partition(b"\n")
        reports = (
            [Report(**entry) for entry in json.loads(body)]
            if seal.decode() == sha256(body)
            else None
        )
    except (OSError, ValueError, TypeError):
        return None
    return None if reports is None else {report.id: report for report in reports}


def save_state(out: Path, reports: dict[str, Report]) -> None:
    body = json.dumps([vars(report) for report in reports.values()]).encode()
    write_whole(out / _STATE, sha256(body).encode() + b"\n" + body)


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
        digest = digest_of(self.ledger.out / name)
        if digest != report.outputs[name]:
            entry = self.ledger.latest(name)
            is_signed_copy = (
                entry and entry["event"] == "signed" and entry["outputs"][name] == digest
            )
            return bool(entry and is_signed_copy and entry["signs"] == report.outputs[name])
        return True
