"""Checks an output folder against its ledger, and lists the reports to recall."""

from collections.abc import Iterator
from pathlib import Path

from notchfad_report.audit.ledger.hash_chain import (
    ARCHIVE,
    LEDGER,
    NO_ENTRY,
    Entry,
    archived,
    parse_entry,
    staged,
)
from notchfad_report.audit.verification.outcome import Verification
from notchfad_report.audit.verification.recall import recalls
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256

_MOST_FAULTS = 20


def verify_folder(out: Path, known_head: str | None) -> Verification:
    try:
        *lines, tail = (out / LEDGER).read_bytes().split(b"\n")
    except OSError:
        raise NotchfadError(
            f"{out}: has no {LEDGER} that can be read; is it an output folder?"
        ) from None
    outcome = Verification()
    if tail and parse_entry(tail):
        lines.append(tail)
    elif tail:
        outcome.add(
            "note", "the ledger ends in an interrupted write, which the next run will set aside"
        )
    entries = _chain(lines, outcome)
    if outcome.has("FAILED"):
        return outcome
    outcome.add("ok", f"the ledger's {len(entries)} entries are unedited and in order")
    faults = list(_file_faults(out, entries))
    for fault in faults[:_MOST_FAULTS]:
        outcome.add("FAILED", fault)
    if not faults:
        outcome.add("ok", "every report, current or archived, matches its entry")
        outcome.lines += recalls(out, entries)
    hashes = [NO_ENTRY, *(entry["hash"] for entry in entries)]
    if known_head is None:
        outcome.add(
            "note",
            "only a head hash kept elsewhere, given with --head, shows that no entry was cut off",
        )
    elif known_head.lower() in hashes:
        outcome.add("ok", f"the known head is entry {hashes.index(known_head.lower())}")
    else:
        outcome.add(
            "FAILED", "the known head is not in the ledger, which was truncated or rewritten"
        )
    outcome.add("note", f"head {hashes[-1]}")
    return outcome


def _chain(lines: list[bytes], outcome: Verification) -> list[Entry]:
    entries: list[Entry] = []
    for number, line in enumerate(lines, 1):
        entry = parse_entry(line)
        if entry is None:
            outcome.add("FAILED", f"{LEDGER}:{number}: the entry was edited")
            break
        if entry.get("previous") != (entries[-1]["hash"] if entries else NO_ENTRY):
            outcome.add(
                "FAILED",
                f"{LEDGER}:{number}: the entry before it was removed, reordered or rewritten",
            )
            break
        entries.append(entry)
    return entries


def _holds(path: Path, digest: str) -> bool:
    return path.is_file() and sha256(path.read_bytes()) == digest


def _file_faults(out: Path, entries: list[Entry]) -> Iterator[str]:
    written = {
        (name, digest): entry for entry in entries for name, digest in entry["outputs"].items()
    }
    current = {name: digest for entry in entries for name, digest in entry["outputs"].items()}
    for (name, digest), entry in written.items():
        path = out / name if current[name] == digest else archived(out, name, digest)
        # A run that was killed after its last entry has left those files staged.
        if not _holds(path, digest) and not (
            entry is entries[-1] and _holds(staged(out, name, digest), digest)
        ):
            state = "was altered" if path.exists() else "is missing"
            yield f"{path.relative_to(out)} {state} (entry {entry['number']}, {name})"
    for path in sorted(out.glob("*/*")):
        name = path.relative_to(out).as_posix()
        is_output = path.parent.name != ARCHIVE and path.name.startswith(f"{path.parent.name}.")
        if is_output and name not in current:
            yield f"{name} is in no entry"
