"""Where a folder and its ledger have parted: the evidence is kept, and the break is entered.

A break's entry takes the files as it finds them. `verify` always names it, and checks each of those
files as a report, since the ledger no longer vouches for it.
"""

import json
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from notchfad_report.audit.ledger.atomic_writes import explaining_faults
from notchfad_report.audit.ledger.entries import (
    BREAK,
    LEDGER,
    Entry,
    archived,
    digest_of,
    reports_in,
    sound_start,
    staged,
)
from notchfad_report.audit.ledger.hash_chain import Ledger, alone_in, keep
from notchfad_report.audit.ledger.signed_copies import recorded_part
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256
from notchfad_report.messages import joined, msg

CAUSES = {
    "ledger_missing": msg("the ledger was missing, so the folder's earlier history is not in it"),
    "ledger_cut": msg("the ledger had been cut short or replaced, and had lost its last entries"),
    "ledger_damaged": msg("the ledger was damaged, and only its sound start was kept"),
    "files_changed": msg("files were not as the ledger had them"),
}


def described(entry: Entry) -> str:
    words = [CAUSES.get(entry["cause"], msg("the ledger was broken"))]
    for label, names in (
        (msg("found changed, or in no entry"), entry["outputs"]),
        (msg("no copy is left of the earlier"), [name for name, _ in entry["lost"]]),
    ):
        if names:
            shown = sorted(set(names))
            files, more = ", ".join(shown[:5]), len(shown) - 5
            words.append(
                joined(
                    ": ",
                    (
                        label,
                        msg("{files} and {more} more", files=files, more=more)
                        if more > 0
                        else files,
                    ),
                )
            )
    words += (
        [msg("the reason given: {reason}", reason=entry["reason"])] if "reason" in entry else []
    )
    return joined("; ", words)


def record_a_lost_ledger(ledger: Ledger) -> Entry | None:
    """The last run's summary knows the head that the ledger had."""
    history, head = ledger.history, _head_in_summary(ledger.out)
    is_lost = head is not None and head not in history.heads
    if not (is_lost or (history.last is None and any(reports_in(ledger.out)))):
        return None
    about = {"cause": "ledger_cut" if history.last else "ledger_missing", "lost_head": head}
    return _record_everything(ledger, about, always=True)


def _head_in_summary(out: Path) -> str | None:
    try:
        return str(json.loads((out / "summary.json").read_bytes())["ledger_head"])
    except (OSError, ValueError, LookupError, TypeError):
        return None


def record_changed_files(ledger: Ledger, replacements: Mapping[str, bytes]) -> Entry | None:
    """Of the files that are about to be replaced. One that is only put back is no break."""
    history, names = ledger.history, []
    for name, content in replacements.items():
        found, recorded = digest_of(ledger.out / name), history.digest(name)
        is_put_back = recorded == sha256(content)
        if found != recorded and not (found is None and is_put_back):
            names.append(name)
            if is_put_back:
                keep(ledger.out, name, content)
    files = [(name, digest) for name in names if (digest := history.digest(name))]
    return _record(ledger, {"cause": "files_changed"}, names, files, always=False)


def mend(out: Path, reason: str, say: Callable[[str], None]) -> Entry | None:
    """Enters whatever `verify` fails a folder for."""
    path = out / LEDGER
    if not (path.exists() or any(reports_in(out))):
        raise NotchfadError(
            msg("{out}: has no ledger and no reports; is it an output folder?", out=out)
        )
    with alone_in(out, say), explaining_faults(path):
        content = path.read_bytes() if path.exists() else b""
        lines = content.splitlines(keepends=True)
        about: dict[str, Any] = {"cause": "files_changed" if lines else "ledger_missing"}
        if (sound := len(sound_start(lines))) < len(lines):
            about = {"cause": "ledger_damaged", "evidence": [keep(out, LEDGER, content)]}
            os.truncate(path, sum(map(len, lines[:sound])))
        ledger, head = Ledger(out), _head_in_summary(out)
        if head and head not in ledger.history.heads:
            about = about | {"lost_head": head}
            about["cause"] = about["cause"].replace("files_changed", "ledger_cut")
        return _record_everything(
            ledger, about | {"reason": reason}, about["cause"] != "files_changed"
        )


def _record_everything(ledger: Ledger, about: dict[str, Any], always: bool) -> Entry | None:
    out, history = ledger.out, ledger.history
    with explaining_faults(out):
        aside = (p for p in sorted(out.glob("ledger*")) if p.name != LEDGER and p.is_file())
        evidence = [*about.get("evidence", ()), *(keep(out, LEDGER, p.read_bytes()) for p in aside)]
    names = {*history.current, *reports_in(out)}
    return _record(ledger, about | {"evidence": evidence}, sorted(names), history.written, always)


def _record(
    ledger: Ledger,
    about: Mapping[str, Any],
    names: Iterable[str],
    files: Iterable[tuple[str, str]],
    always: bool,
) -> Entry | None:
    found = {name: digest_of(ledger.out / name) for name in names}
    parted = {
        name: digest
        for name, digest in found.items()
        if digest != ledger.history.digest(name) and not _is_waiting(ledger, name)
    }
    lost = [[*file] for file in files if not _is_kept(ledger, *file, found.get(file[0]))]
    if not (always or parted or lost):
        return None
    gone = [name for name, digest in parted.items() if digest is None]
    taken = {name: digest for name, digest in parted.items() if digest}
    return ledger.enter(BREAK, {**about, "lost": lost, "gone": gone}, taken)


def _is_waiting(ledger: Ledger, name: str) -> bool:
    digest = ledger.history.digest(name)
    return digest is not None and staged(ledger.out, name, digest).exists()


def _is_kept(ledger: Ledger, name: str, digest: str, in_place: str | None) -> bool:
    """A comment or a signature is often added at a PDF's end, leaving the original whole."""
    out = ledger.out
    places = archived(out, name, digest), staged(out, name, digest)
    if in_place == digest or any(digest_of(place) == digest for place in places):
        return True
    original = in_place and recorded_part(digest, (out / name).read_bytes())
    if original:
        keep(out, name, original)
    return bool(original)
