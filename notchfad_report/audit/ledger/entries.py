"""A ledger's entries, where their files are kept, and what they add up to."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, Literal

from notchfad_report.identity import sha256

LEDGER, ARCHIVE, STAGING = "ledger.jsonl", "_archive", ".staging"
OUT_OF_DATE_MARKER = "OUT-OF-DATE.txt"
NO_ENTRY = "0" * 64
BREAK, OUT_OF_DATE, WITHDRAWN = "break", "out_of_date", "withdrawn"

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


def staged(out: Path, name: str, digest: str) -> Path:
    return out / STAGING / sha256(f"{name} {digest}".encode())


def digest_of(path: Path) -> str | None:
    try:
        return sha256(path.read_bytes())
    except OSError:
        return None


def reports_in(out: Path) -> Iterator[str]:
    """The files that are named as a run names its own."""
    for path in sorted(out.glob("*/*")):
        folder = path.parent.name
        if folder != ARCHIVE and path.name.startswith(f"{folder}.") and folder[0] != ".":
            yield f"{folder}/{path.name}"


def sound_start(lines: Iterable[bytes]) -> list[Entry]:
    """The entries up to the first that was edited, or does not follow the one before it."""
    entries: list[Entry] = []
    for entry in map(parse_entry, lines):
        if not entry or entry.get("previous") != (entries[-1]["hash"] if entries else NO_ENTRY):
            break
        entries.append(entry)
    return entries


class History:
    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self.last: Entry | None = None
        self.heads: set[str] = {NO_ENTRY}
        """Those that it has had, and those whose loss it has recorded."""
        self.current: dict[str, Entry] = {}
        """By file, the last entry that wrote it."""
        self.written: dict[tuple[str, str], Entry] = {}
        """By name and hash, every file that should still be in the folder or its archive."""
        self.marks: dict[str, Entry] = {}
        """By case, the entry that calls its reports out of date or withdrawn."""
        self.signatures: dict[str, Literal["signed", "lapsed"]] = {}
        """Of each file that was ever signed: whether it still is, or was replaced since."""
        for entry in entries:
            self.add(entry)

    @property
    def head(self) -> str:
        return str(self.last["hash"]) if self.last else NO_ENTRY

    def digest(self, name: str) -> str | None:
        return self.current[name]["outputs"][name] if name in self.current else None

    def add(self, entry: Entry) -> None:
        self.last, event = entry, entry["event"]
        self.heads |= {entry["hash"], entry.get("lost_head") or NO_ENTRY}
        for name, digest in entry.get("lost", ()):
            self.written.pop((name, digest), None)
        for name in entry.get("gone", ()):
            self.current.pop(name, None)
        for name, digest in entry["outputs"].items():
            self.current[name] = self.written[name, digest] = entry
            if event == "signed":
                self.signatures[name] = "signed"
            elif event != BREAK and (name in self.signatures or name in entry.get("lapsed", ())):
                self.signatures[name] = "lapsed"
        if event in (OUT_OF_DATE, WITHDRAWN):
            self.marks[entry["case"]] = entry
        elif event in ("report", "current"):
            self.marks.pop(entry.get("case", ""), None)
