"""An output folder's ledger: append-only, each entry holding the hash of the one before.

Publishing stages the new files, archives the old ones, appends the entry, and only then renames.
The entry is the commitment: if a run dies after it, the next one finishes the renaming.
"""

import datetime
import json
import os
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Literal

from filelock import FileLock, Timeout

from notchfad_report.audit.ledger.atomic_writes import explaining_faults, write_through, write_whole
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256, software

LEDGER, ARCHIVE, STAGING = "ledger.jsonl", "_archive", ".staging"
NO_ENTRY = "0" * 64

Entry = dict[str, Any]


def entry_hash(entry: Entry) -> str:
    sealed = {key: value for key, value in entry.items() if key != "hash"}
    return sha256(json.dumps(sealed, sort_keys=True).encode())


def parse_entry(line: bytes) -> Entry | None:
    """None unless it is an entry whose hash is right, and whose files are in a case's folder."""
    try:
        entry: Entry = json.loads(line)
        inside = all(_is_a_cases_file(name) for name in entry["outputs"])
        return entry if inside and entry["hash"] == entry_hash(entry) else None
    except (ValueError, KeyError, TypeError, AttributeError):
        return None


def _is_a_cases_file(name: str) -> bool:
    parts = name.replace("\\", "/").split("/")
    return len(parts) == 2 and all(part and part[0] != "." and ":" not in part for part in parts)


def archived(out: Path, name: str, digest: str) -> Path:
    return out / ARCHIVE / f"{digest}{Path(name).suffix}"


def archive(out: Path, name: str, replacement: str) -> None:
    """Keeps a file under its hash, unless what is about to replace it has the same one."""
    if (path := out / name).exists():
        content = path.read_bytes()
        if (digest := sha256(content)) != replacement:
            write_whole(archived(out, name, digest), content)


def staged(out: Path, name: str, digest: str) -> Path:
    return out / STAGING / sha256(f"{name} {digest}".encode())


@contextmanager
def locked(out: Path, waiting: Callable[[str], None]) -> Iterator["Ledger"]:
    """The folder's ledger, for one run at a time, with any interrupted write put right."""
    with explaining_faults(out):
        out.mkdir(parents=True, exist_ok=True)
        lock = FileLock(out / ".lock")
        try:
            lock.acquire(timeout=0)
        except Timeout:
            waiting(f"{out}: another run is writing here; waiting for it")
            lock.acquire()
    try:
        with explaining_faults(out):
            ledger = Ledger(out)
        yield ledger
    finally:
        lock.release()


class Ledger:
    def __init__(self, out: Path) -> None:
        self.out, self._path = out, out / LEDGER
        self._last: Entry | None = None
        self._recover()

    @property
    def head(self) -> str:
        return str(self._last["hash"]) if self._last else NO_ENTRY

    def _recover(self) -> None:
        content = self._path.read_bytes() if self._path.exists() else b""
        whole, _, tail = content.rpartition(b"\n")
        if tail and parse_entry(tail):
            self._append(b"\n")
            whole = content
        elif tail:
            write_whole(archived(self.out, "torn.jsonl", sha256(tail)), tail)
            os.truncate(self._path, len(content) - len(tail))
        if whole.strip():
            self._last = parse_entry(whole.rstrip().rpartition(b"\n")[2])
            if self._last is None:
                raise NotchfadError(
                    f"{self._path}: its last entry is damaged; restore it, or move it aside"
                )
        self._put_in_place()

    def _put_in_place(self) -> None:
        for name, digest in self._last["outputs"].items() if self._last else ():
            waiting = staged(self.out, name, digest)
            if waiting.exists() and sha256(waiting.read_bytes()) == digest:
                (self.out / name).parent.mkdir(exist_ok=True)
                waiting.replace(self.out / name)
        shutil.rmtree(self.out / STAGING, ignore_errors=True)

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
        """Replaces files, named from the output folder, and loses none that was there."""
        digests = {name: sha256(content) for name, content in files.items()}
        with explaining_faults(self.out):
            try:
                for name, content in files.items():
                    write_through(staged(self.out, name, digests[name]), content)
                    archive(self.out, name, digests[name])
                entry = self._entry(event, about, digests)
                self._append(json.dumps(entry, sort_keys=True).encode() + b"\n")
            except BaseException:
                self._recover()
                raise
            self._last = entry
            self._put_in_place()
        return entry

    def _entry(self, event: str, about: Mapping[str, Any], outputs: Mapping[str, str]) -> Entry:
        entry = {
            **about,
            "format": 1,
            "number": self._last["number"] + 1 if self._last else 1,
            "time": datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds"),
            "event": event,
            "outputs": outputs,
            "version": software()["notchfad_report"],
            "build": software()["build"],
            "previous": self.head,
        }
        return entry | {"hash": entry_hash(entry)}

    def _lines(self) -> list[bytes]:
        return self._path.read_bytes().splitlines() if self._path.exists() else []

    def latest(self, name: str) -> Entry | None:
        """The last entry that wrote a file."""
        quoted = json.dumps(name).encode()
        entries = (parse_entry(line) for line in reversed(self._lines()) if quoted in line)
        return next((entry for entry in entries if entry and name in entry["outputs"]), None)

    def signature_states(self) -> dict[str, Literal["signed", "lapsed"]]:
        """Of each file that was ever signed: whether it still is, or was replaced since."""
        states: dict[str, Literal["signed", "lapsed"]] = {}
        for line in self._lines():
            # Most ledgers hold no signature, and need no parsing.
            if (states or b'"signed"' in line or b'"lapsed"' in line) and (
                entry := parse_entry(line)
            ):
                for name in entry["outputs"]:
                    if entry["event"] == "signed":
                        states[name] = "signed"
                    elif name in states or name in entry.get("lapsed", ()):
                        states[name] = "lapsed"
        return states
