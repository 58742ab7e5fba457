"""Verifies a report that was dropped on the page, in a process that can be stopped."""

import tempfile
from pathlib import Path
from typing import NamedTuple

from notchfad_report.audit.ledger.atomic_writes import explaining_faults
from notchfad_report.audit.verification.outcome import Verification
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import translated
from notchfad_report.suite.workers import local_workers
from notchfad_report.workbench.folder import Folder

_SECONDS = 600


class _Dropped(NamedTuple):
    path: Path


def verified(folder: Folder, name: str, content: bytes) -> Verification:
    with (
        explaining_faults(folder.root),
        tempfile.TemporaryDirectory(prefix=".verifying-", dir=folder.root) as place,
        local_workers(1, _SECONDS) as workers,
    ):
        (path := Path(place, "report")).write_bytes(content)
        ((_, outcome),) = workers.run(_verify, [_Dropped(path)])
    if isinstance(outcome, str):
        raise NotchfadError(translated(outcome).replace(str(path), name))
    return outcome


def _verify(dropped: _Dropped) -> Verification:
    from notchfad_report.audit.verification.one_report import verify_file

    return verify_file(dropped.path, (), None)
