"""An output folder's ledger: append-only, each entry holding the hash of the one before.

Publishing stages the new files, archives the old ones, appends the entry, and only then renames.
The entry is the commitment: if a run dies after it, the next one finishes the renaming.
"""

import datetime
import json
import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from notchfad_report.audit.ledger.atomic_writes import explaining_faults, write_through, write_whole
from notchfad_report.audit.ledger.entries import (
    LEDGER,
    STAGING,
    Entry,
    History,
    archived,
    digest_of,
    entry_hash,
    parse_entry,
    staged,
)
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256, software
from notchfad_report.messages import msg


def archive(out: Path, name: str, replacement: str) -> None:
    """Keeps a file under its hash, unless what is about to replace it has the same one."""
    if (path := out / name).exists():
        content = path.read_bytes()
        if sha256(content) != replacement:
            keep(out, name, content)


def keep(out: Path, name: str, content: bytes) -> str:
    digest = sha256(content)
    if digest_of(path := archived(out, name, digest)) != digest:
        write_whole(path, content)
    return digest


@contextmanager
def alone_in(out: Path, waiting: Callable[[str], None]) -> Iterator[None]:
    with explaining_faults(out):
        out.mkdir(parents=True, exist_ok=True)
        lock = FileLock(out / ".lock")
        try:
            lock.acquire(timeout=0)
        except Timeout:
            waiting(msg("{out}: another run is writing here; waiting for it", out=out))
            lock.acquire()
    try:
        yield
    finally:
        lock.release()


@contextmanager
def locked(out: Path, waiting: Callable[[str], None]) -> Iterator["Ledger"]:
    """The folder's ledger, for one run at a time, with any interrupted write put right."""
    with alone_in(out, waiting):
        with explaining_faults(out):
            ledger = Ledger(out)
        yield ledger


class Ledger:
    def __init__(self, out: Path) -> None:
        self.out, self._path = out, out / LEDGER
        self._recover()

    def _recover(self) -> None:
        content = self._path.read_bytes() if self._path.exists() else b""
        whole, _, tail = content.rpartition(b"\n")
        if tail and parse_entry(tail):
            self._append(b"\n")
            whole = content
        elif tail:
            keep(self.out, "torn.jsonl", tail)
            os.truncate(self._path, len(content) - len(tail))
        entries = [parse_entry(line) for line in whole.rstrip().splitlines()]
        if entries and entries[-1] is None:
            raise NotchfadError(
                msg(
                    "{path}: its last entry is damaged; restore it from a backup, or run"
                    " `notchfad mend` on the folder, which keeps the evidence and records the"
                    " break",
                    path=self._path,
                )
            )
        self.history = History(filter(None, entries))
        self._finish_renaming()

    def _finish_renaming(self) -> None:
        """A file that is still locked goes on waiting, and holds up no other."""
        if not (self.out / STAGING).is_dir():
            return
        names = {staged(self.out, *file): file for file in self.history.written}
        for path in list((self.out / STAGING).iterdir()):
            name, digest = names.get(path, ("", ""))
            with suppress(OSError):
                if digest_of(path) != digest:
                    path.unlink()
                elif self.history.digest(name) == digest:
                    archive(self.out, name, digest)
                    self._put_in_place(name, digest)
                else:
                    keep(self.out, name, path.read_bytes())
                    path.unlink()
        with suppress(OSError):
            (self.out / STAGING).rmdir()

    def _put_in_place(self, name: str, digest: str) -> None:
        (self.out / name).parent.mkdir(exist_ok=True)
        staged(self.out, name, digest).replace(self.out / name)

    def _append(self, line: bytes) -> None:
        with self._path.open("ab", buffering=0) as file:
            size = file.seek(0, os.SEEK_END)
            try:
                while line:
                    line = line[file.write(line) :]
                os.fsync(file.fileno())
            except OSError:
                file.truncate(size)
                raise

    def publish(self, event: str, about: Mapping[str, Any], files: Mapping[str, bytes]) -> Entry:
        """Replaces files, named from the output folder, and loses none that was there.

        If one of them is locked, it raises before any is replaced.
        """
        digests = {name: sha256(content) for name, content in files.items()}
        changing = [name for name in files if digest_of(self.out / name) != digests[name]]
        with explaining_faults(self.out):
            try:
                for name in changing:
                    self._try_replacing(name)
                    write_through(staged(self.out, name, digests[name]), files[name])
                    archive(self.out, name, digests[name])
                entry = self.enter(event, about, digests)
            except BaseException:
                self._recover()
                raise
        for name in changing:
            with explaining_faults(self.out / name):
                self._put_in_place(name, digests[name])
        self._finish_renaming()
        return entry

    def _try_replacing(self, name: str) -> None:
        """With itself, which is the only sure test, and which a kill cannot turn into a change."""
        with explaining_faults(path := self.out / name):
            if path.exists():
                write_whole(path, path.read_bytes())

    def enter(
        self, event: str, about: Mapping[str, Any], outputs: Mapping[str, str] | None = None
    ) -> Entry:
        """An entry that moves no file."""
        last = self.history.last
        entry = {
            **about,
            "format": 1,
            "number": last["number"] + 1 if last else 1,
            "time": datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds"),
            "event": event,
            "outputs": outputs or {},
            "version": software()["notchfad_report"],
            "build": software()["build"],
            "previous": self.history.head,
        }
        entry["hash"] = entry_hash(entry)
        with explaining_faults(self._path):
            self._append(json.dumps(entry, sort_keys=True).encode() + b"\n")
        self.history.add(entry)
        return entry
