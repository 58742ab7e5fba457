"""Which of an output folder's reports a later correction changes."""

import json
from collections.abc import Iterator
from pathlib import Path

from pydantic import ValidationError

from notchfad_report.audit.documents import read_file
from notchfad_report.audit.ledger.entries import BREAK, Entry, History, archived, digest_of, staged
from notchfad_report.audit.verification.claims.recalculation import recalculate
from notchfad_report.audit.verification.claims.standing import check_standing, later_corrections
from notchfad_report.audit.verification.outcome import Line
from notchfad_report.messages import msg
from notchfad_report.record.kinds import read_record


def recalls(out: Path, entries: list[Entry], history: History) -> Iterator[Line]:
    """A replaced report may have gone out too."""
    in_place = {
        (name, digest)
        for name, entry in history.current.items()
        for digest in (entry["outputs"][name], entry.get("signs"))
    }
    found: dict[str, list[Line]] = {}
    lines: list[Line] = []
    for entry in entries:
        outputs: dict[str, str] = entry["outputs"]
        name = next((name for name in outputs if name.endswith(".json")), None)
        if (
            name is None
            or entry["event"] == BREAK
            or not later_corrections(str(entry.get("version")))
        ):
            continue
        if (digest := outputs[name]) not in found:
            found[digest] = _standing_in(out, name, digest)
        still_here = [output[0] for output in outputs.items() if output in in_place]
        reports = ", ".join([n for n in still_here if n != name] or still_here)
        for result, text in found[digest]:
            if still_here:
                lines.append((result, msg("recall {reports}: {text}", reports=reports, text=text)))
            else:
                case = name.partition("/")[0]
                lines.append(
                    (
                        "note",
                        msg(
                            "recall any copies of {case} of entry {number}, since replaced: {text}",
                            case=case,
                            number=entry["number"],
                            text=text,
                        ),
                    )
                )
    yield from lines
    if all(result == "note" for result, _ in lines):
        yield "ok", msg("no later correction changes a report that is in place")


def _standing_in(out: Path, name: str, digest: str) -> list[Line]:
    places = out / name, archived(out, name, digest), staged(out, name, digest)
    if place := next((place for place in places if digest_of(place) == digest), None):
        return standing(read_file(place))
    return [("not checked", msg("whether a correction changes it, since its record is lost"))]


def standing(content: bytes) -> list[Line]:
    """Whatever speaks against a record: nothing, if its answer stands."""
    try:
        record = read_record(content)
    except ValidationError:
        return [("FAILED", msg("its record is damaged"))]
    whole, issuer = recalculate(record, content)
    lines = check_standing(record, content, issuer) if issuer else [whole]
    return [line for line in lines if line[0] not in {"ok", "note"}]


def why_superseded(content: bytes) -> str | None:
    """Of a record that an earlier release made, for whoever is about to rely on it."""
    version = json.loads(content).get("software", {}).get("notchfad_report", "")
    lines = standing(content) if later_corrections(str(version)) else []
    return next((text for result, text in lines if result == "SUPERSEDED"), None)
