"""Checks an output folder against its ledger, and lists the reports to recall."""

from collections.abc import Iterator
from pathlib import Path

from notchfad_report.audit import signatures
from notchfad_report.audit.ledger import breaks
from notchfad_report.audit.ledger.entries import (
    BREAK,
    LEDGER,
    NO_ENTRY,
    OUT_OF_DATE,
    OUT_OF_DATE_MARKER,
    Entry,
    History,
    archived,
    digest_of,
    parse_entry,
    reports_in,
    sound_start,
    staged,
)
from notchfad_report.audit.ledger.signed_copies import recorded_part
from notchfad_report.audit.verification.one_report import verify_file
from notchfad_report.audit.verification.outcome import Line, Verification
from notchfad_report.audit.verification.recall import recalls
from notchfad_report.errors import NotchfadError

_MOST_FAULTS = 20
_WAY_FORWARD = (
    "restore what was changed from a backup, or run `notchfad mend` on the folder, which keeps the"
    " evidence and records the break"
)
_NEVER_PROVED = (
    "not proved: that no case has changed since the last run, nor who signed a report, which"
    " `verify` on that report shows"
)


def verify_folder(out: Path, known_head: str | None) -> Verification:
    outcome = Verification()
    entries = _chain(out, outcome)
    if outcome.has("FAILED"):
        outcome.add("note", f"nothing else was checked; {_WAY_FORWARD}")
        return outcome
    history = History(entries)
    outcome.add("ok", f"the ledger's {len(entries)} entries are unedited and in order")
    for entry in (entry for entry in entries if entry["event"] == BREAK):
        outcome.add("note", f"A BREAK was recorded {_when(entry)}: {breaks.described(entry)}")
    outcome.lines += _on_the_files(out, history)
    outcome.lines += _on_the_marks(out, history)
    outcome.lines += _on_files_taken_as_found(out, history)
    outcome.lines += recalls(out, entries, history)
    for name in (name for name, state in history.signatures.items() if state == "lapsed"):
        outcome.add("note", f"{name} was signed once, and the report now in its place is not")
    outcome.lines += _on_the_head(entries, known_head)
    return outcome


def _when(entry: Entry) -> str:
    return f"on {entry['time'][:10]} (entry {entry['number']})"


def _chain(out: Path, outcome: Verification) -> list[Entry]:
    try:
        *lines, tail = (out / LEDGER).read_bytes().split(b"\n")
    except OSError:
        raise NotchfadError(
            f"{out}: has no {LEDGER} that can be read; is it an output folder?"
        ) from None
    if tail and parse_entry(tail):
        lines.append(tail)
    elif tail:
        outcome.add(
            "note", "the ledger ends in an interrupted write, which the next run will set aside"
        )
    entries = sound_start(lines)
    if len(entries) < len(lines):
        fault = "the entry before it was removed, reordered or rewritten"
        fault = fault if parse_entry(lines[len(entries)]) else "the entry was edited"
        outcome.add("FAILED", f"{LEDGER}:{len(entries) + 1}: {fault}")
    return entries


def _on_the_files(out: Path, history: History) -> Iterator[Line]:
    lines = [line for file in history.written if (line := _on_a_file(out, history, *file))]
    unlisted = (name for name in reports_in(out) if name not in history.current)
    lines += [("FAILED", f"{name} is in no entry") for name in unlisted]
    faults = [line for line in lines if line[0] != "note"]
    yield from faults[:_MOST_FAULTS]
    yield from (line for line in lines if line[0] == "note")
    if len(faults) > _MOST_FAULTS:
        yield "FAILED", f"and {len(faults) - _MOST_FAULTS} more files"
    if any(result == "FAILED" for result, _ in faults):
        yield (
            "note",
            f"`report` rebuilds a report whose case is still there; otherwise {_WAY_FORWARD}",
        )
    elif not faults:
        yield "ok", "every report, current or archived, matches its entry"


def _on_a_file(out: Path, history: History, name: str, digest: str) -> Line | None:
    entry, is_current = history.written[name, digest], history.digest(name) == digest
    path = out / name if is_current else archived(out, name, digest)
    if (found := digest_of(path)) == digest:
        return None
    if digest_of(staged(out, name, digest)) == digest:
        waits = "is out of date: a run was stopped, or found it locked, before putting the new one"
        return (
            ("not checked", f"{name} {waits} in place; run `report` again") if is_current else None
        )
    content = path.read_bytes() if is_current and found else b""
    if content and recorded_part(digest, content) and signatures.is_soundly_signed(content):
        return "note", f"{name} has been signed since its entry; the next run will enter that"
    state = "was altered" if found else "is missing"
    return "FAILED", f"{path.relative_to(out)} {state} (entry {entry['number']}, {name})"


def _on_the_marks(out: Path, history: History) -> Iterator[Line]:
    present = {name.partition("/")[0] for name in history.current}
    for case in sorted(present - history.marks.keys()):
        if (out / case / OUT_OF_DATE_MARKER).exists():
            yield "FAILED", f"the reports of {case} are out of date, as the file beside them says"
    for case, mark in sorted(history.marks.items()):
        if case not in present:
            continue
        if mark["event"] != OUT_OF_DATE:
            gone = f"its case was removed or renamed {_when(mark)}"
            yield "note", f"the reports of {case} are no longer kept up to date: {gone}"
        elif "locked" in mark:
            verdict = str(mark["verdict"] or "no verdict").replace("_", " ")
            why = f"{mark['locked']} could not be replaced {_when(mark)}, when the case gave"
            yield "FAILED", f"the reports of {case} are out of date: {why}: {verdict}"
        else:
            why = f"they were due to be rebuilt {_when(mark)}, and were not"
            yield "not checked", f"the reports of {case} are out of date: {why}"


def _on_files_taken_as_found(out: Path, history: History) -> Iterator[Line]:
    for name, entry in history.current.items():
        if entry["event"] != BREAK and not (entry["event"] == "signed" and "inputs" not in entry):
            continue
        about = f"{name}, which the ledger took as it found it {_when(entry)}"
        if not name.endswith((".pdf", ".json")):
            yield "note", f"{about}, cannot be checked"
            continue
        try:
            lines = verify_file(out / name, (), None).lines
        except NotchfadError as error:
            lines = [("FAILED", str(error))]
        for result, text in lines:
            if result not in ("ok", "note"):
                advice = "; if it is not wanted, move it out and run `notchfad mend`"
                yield result, f"{about}: {text}{advice * (result == 'FAILED')}"


def _on_the_head(entries: list[Entry], known_head: str | None) -> Iterator[Line]:
    hashes = [NO_ENTRY, *(entry["hash"] for entry in entries)]
    if known_head is None:
        yield (
            "note",
            "only a head hash kept elsewhere, given with --head, shows that no entry was cut off",
        )
    elif known_head.lower() in hashes:
        yield "ok", f"the known head is entry {hashes.index(known_head.lower())}"
    else:
        yield "FAILED", "the known head is not in the ledger, which was truncated or rewritten"
    yield "note", _NEVER_PROVED
    yield "note", f"head {hashes[-1]}"
