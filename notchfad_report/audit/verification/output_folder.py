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
from notchfad_report.audit.verification.outcome import Line, Verification, in_words
from notchfad_report.audit.verification.recall import recalls
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg

_MOST_FAULTS = 20
_WAY_FORWARD = msg(
    "restore what was changed from a backup, or run `notchfad mend` on the"
    " folder, which keeps the evidence and records the break"
)
_NEVER_PROVED = msg(
    "not proved: that no case has changed since the last run, nor who signed a"
    " report, which `verify` on that report shows"
)


def verify_folder(out: Path, known_head: str | None) -> Verification:
    outcome = Verification()
    entries = _chain(out, outcome)
    if outcome.has("FAILED"):
        outcome.add(
            "note", msg("nothing else was checked; {way_forward}", way_forward=_WAY_FORWARD)
        )
        return outcome
    history = History(entries)
    outcome.add(
        "ok", msg("the ledger's {count} entries are unedited and in order", count=len(entries))
    )
    for entry in (entry for entry in entries if entry["event"] == BREAK):
        outcome.add(
            "note",
            msg(
                "A BREAK was recorded {when}: {what}",
                when=_when(entry),
                what=breaks.described(entry),
            ),
        )
    outcome.lines += _on_the_files(out, history)
    outcome.lines += _on_the_marks(out, history)
    outcome.lines += _on_files_taken_as_found(out, history)
    outcome.lines += recalls(out, entries, history)
    for name in (name for name, state in history.signatures.items() if state == "lapsed"):
        outcome.add(
            "note", msg("{name} was signed once, and the report now in its place is not", name=name)
        )
    outcome.lines += _on_the_head(entries, known_head)
    return outcome


def _when(entry: Entry) -> str:
    return msg("on {day} (entry {number})", day=entry["time"][:10], number=entry["number"])


def _chain(out: Path, outcome: Verification) -> list[Entry]:
    try:
        *lines, tail = (out / LEDGER).read_bytes().split(b"\n")
    except OSError:
        raise NotchfadError(
            msg(
                "{out}: has no {ledger} that can be read; is it an output folder?",
                out=out,
                ledger=LEDGER,
            )
        ) from None
    if tail and parse_entry(tail):
        lines.append(tail)
    elif tail:
        outcome.add(
            "note",
            msg("the ledger ends in an interrupted write, which the next run will set aside"),
        )
    entries = sound_start(lines)
    if len(entries) < len(lines):
        fault = msg("the entry before it was removed, reordered or rewritten")
        fault = fault if parse_entry(lines[len(entries)]) else msg("the entry was edited")
        outcome.add(
            "FAILED",
            msg("{ledger}:{count}: {fault}", ledger=LEDGER, count=len(entries) + 1, fault=fault),
        )
    return entries


def _on_the_files(out: Path, history: History) -> Iterator[Line]:
    lines = [line for file in history.written if (line := _on_a_file(out, history, *file))]
    unlisted = (name for name in reports_in(out) if name not in history.current)
    lines += [("FAILED", msg("{name} is in no entry", name=name)) for name in unlisted]
    faults = [line for line in lines if line[0] != "note"]
    yield from faults[:_MOST_FAULTS]
    yield from (line for line in lines if line[0] == "note")
    if len(faults) > _MOST_FAULTS:
        yield "FAILED", msg("and {count} more files", count=len(faults) - _MOST_FAULTS)
    if any(result == "FAILED" for result, _ in faults):
        yield (
            "note",
            msg(
                "`report` rebuilds a report whose case is still there; otherwise {way_forward}",
                way_forward=_WAY_FORWARD,
            ),
        )
    elif not faults:
        yield "ok", msg("every report, current or archived, matches its entry")


def _on_a_file(out: Path, history: History, name: str, digest: str) -> Line | None:
    entry, is_current = history.written[name, digest], history.digest(name) == digest
    path = out / name if is_current else archived(out, name, digest)
    if (found := digest_of(path)) == digest:
        return None
    if digest_of(staged(out, name, digest)) == digest:
        waits = msg(
            "{name} is out of date: a run was stopped, or found it locked, before putting"
            " the new one in place; run `report` again",
            name=name,
        )
        return ("not checked", waits) if is_current else None
    content = path.read_bytes() if is_current and found else b""
    if content and recorded_part(digest, content) and signatures.is_soundly_signed(content):
        return "note", msg(
            "{name} has been signed since its entry; the next run will enter that", name=name
        )
    state = msg("was altered") if found else msg("is missing")
    return "FAILED", msg(
        "{path} {state} (entry {number}, {name})",
        path=path.relative_to(out),
        state=state,
        number=entry["number"],
        name=name,
    )


def _on_the_marks(out: Path, history: History) -> Iterator[Line]:
    present = {name.partition("/")[0] for name in history.current}
    for case in sorted(present - history.marks.keys()):
        if (out / case / OUT_OF_DATE_MARKER).exists():
            yield (
                "FAILED",
                msg(
                    "the reports of {case} are out of date, as the file beside them says", case=case
                ),
            )
    for case, mark in sorted(history.marks.items()):
        if case not in present:
            continue
        if mark["event"] != OUT_OF_DATE:
            yield (
                "note",
                msg(
                    "the reports of {case} are no longer kept up to date: its case was removed or"
                    " renamed {when}",
                    case=case,
                    when=_when(mark),
                ),
            )
        elif "locked" in mark:
            verdict, when = in_words(mark["verdict"]), _when(mark)
            why = msg(
                "{locked} could not be replaced {when}, when the case gave: {verdict}",
                locked=mark["locked"],
                when=when,
                verdict=verdict,
            )
            yield "FAILED", msg("the reports of {case} are out of date: {why}", case=case, why=why)
        else:
            why = msg("they were due to be rebuilt {when}, and were not", when=_when(mark))
            yield (
                "not checked",
                msg("the reports of {case} are out of date: {why}", case=case, why=why),
            )


def _on_files_taken_as_found(out: Path, history: History) -> Iterator[Line]:
    for name, entry in history.current.items():
        if entry["event"] != BREAK and not (entry["event"] == "signed" and "inputs" not in entry):
            continue
        about = msg(
            "{name}, which the ledger took as it found it {when}", name=name, when=_when(entry)
        )
        if not name.endswith((".pdf", ".json")):
            yield "note", msg("{about}, cannot be checked", about=about)
            continue
        try:
            lines = verify_file(out / name, (), None).lines
        except NotchfadError as error:
            lines = [("FAILED", str(error))]
        for result, text in lines:
            if result not in ("ok", "note"):
                if result == "FAILED":
                    text = msg(
                        "{text}; if it is not wanted, move it out and run `notchfad mend`",
                        text=text,
                    )
                yield result, msg("{about}: {text}", about=about, text=text)


def _on_the_head(entries: list[Entry], known_head: str | None) -> Iterator[Line]:
    hashes = [NO_ENTRY, *(entry["hash"] for entry in entries)]
    if known_head is None:
        yield (
            "note",
            msg(
                "only a head hash kept elsewhere, given with --head, shows that no entry was"
                " cut off"
            ),
        )
    elif known_head.lower() in hashes:
        yield "ok", msg("the known head is entry {number}", number=hashes.index(known_head.lower()))
    else:
        yield "FAILED", msg("the known head is not in the ledger, which was truncated or rewritten")
    yield "note", _NEVER_PROVED
    yield "note", msg("head {hash}", hash=hashes[-1])
