"""Which of an output folder's reports a later correction changes."""

from collections.abc import Iterator
from pathlib import Path

from pydantic import ValidationError

from notchfad_report.audit.documents import read_file
from notchfad_report.audit.ledger.hash_chain import Entry, archived, staged
from notchfad_report.audit.verification.claims.recalculation import recalculate
from notchfad_report.audit.verification.claims.standing import check_standing, later_corrections
from notchfad_report.audit.verification.outcome import Line
from notchfad_report.identity import sha256
from notchfad_report.record.kinds import read_record


def recalls(out: Path, entries: list[Entry]) -> Iterator[Line]:
    """For a folder whose files match its ledger. A replaced report may have gone out too."""
    current = {name: digest for entry in entries for name, digest in entry["outputs"].items()}
    in_place = {*current.items()} | {
        (name, entry["signs"])
        for entry in entries
        for name, digest in entry["outputs"].items()
        if "signs" in entry and current[name] == digest
    }
    found: dict[str, list[Line]] = {}
    lines: list[Line] = []
    for entry in entries:
        outputs: dict[str, str] = entry["outputs"]
        name = next((name for name in outputs if name.endswith(".json")), None)
        if name is None or not later_corrections(str(entry.get("version"))):
            continue
        if (digest := outputs[name]) not in found:
            found[digest] = _standing(_content(out, name, digest))
        still_here = [output[0] for output in outputs.items() if output in in_place]
        reports = ", ".join([n for n in still_here if n != name] or still_here)
        for result, text in found[digest]:
            if still_here:
                lines.append((result, f"recall {reports}: {text}"))
            else:
                about = f"{name.partition('/')[0]} of entry {entry['number']}, since replaced"
                lines.append(("note", f"recall any copies of {about}: {text}"))
    yield from lines
    if all(result == "note" for result, _ in lines):
        yield "ok", "no later correction changes a report that is in place"


def _content(out: Path, name: str, digest: str) -> bytes:
    places = out / name, archived(out, name, digest), staged(out, name, digest)
    contents = (read_file(place) for place in places if place.is_file())
    return next(content for content in contents if sha256(content) == digest)


def _standing(content: bytes) -> list[Line]:
    """Whatever speaks against a record: nothing, if its answer stands."""
    try:
        record = read_record(content)
    except ValidationError:
        return [("FAILED", "its record is damaged")]
    whole, issuer = recalculate(record, content)
    lines = check_standing(record, content, issuer) if issuer else [whole]
    return [line for line in lines if line[0] not in {"ok", "note"}]
