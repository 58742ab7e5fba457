"""What a run changed, the gravest first."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import Any

from notchfad_report.messages import msg
from notchfad_report.suite.state import Change, Report

_KINDS = ("verdict", "lapsed", "failed", "new", "removed", "results")
_MOST_DEFECTS_NAMED = 100


def changes(
    before: Mapping[str, Report], after: Mapping[str, Report], others: Iterable[Change]
) -> list[Change]:
    """`others` are lapsed signatures, and what earlier runs could not report."""
    found = dict.fromkeys((*others, *_changes(before, after)))
    return sorted(found, key=lambda change: (_KINDS.index(change.kind), change.id))


def _changes(before: Mapping[str, Report], after: Mapping[str, Report]) -> Iterator[Change]:
    for id in {**before, **after}:
        old, new = (reports[id].summary if id in reports else {} for reports in (before, after))
        kind = None
        if id not in after:
            # Of a report that only the ledger knows, the case may simply not have been asked for.
            kind = "removed" if old and before[id].case else None
        elif after[id].fault:
            kind = "failed"
        elif not old:
            kind = "new"
        elif old["verdict"] != new["verdict"]:
            kind = "verdict"
        elif old["results"] != new["results"]:
            kind = "results"
        if kind:
            yield Change(id, kind, old.get("verdict"), new.get("verdict"))


def changes_of_defects(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[Change]:
    """Within a register, the worst first: a defect need not have a report of its own."""
    was = {entry["id"]: entry["verdict"] for entry in old.get("defects", ())}
    found = (
        Change(entry["id"], "verdict", was[entry["id"]], entry["verdict"])
        if entry["id"] in was
        else Change(entry["id"], "new", None, entry["verdict"])
        for entry in new["defects"]
        if entry["verdict"] != was.get(entry["id"], "acceptable")
    )
    return list(islice(found, _MOST_DEFECTS_NAMED))


def in_words(found: Iterable[Change]) -> Iterator[str]:
    """Those that nobody reading a night's log may miss."""
    for id, kind, old, new in found:
        if kind == "verdict":
            old, new = old or msg("none"), new or msg("none")
            yield msg(
                "The verdict of {id} has changed from {old} to {new}.", id=id, old=old, new=new
            )
        elif kind == "new" and new == "not_acceptable":
            yield msg("{id} is new, and is not_acceptable.", id=id)
        elif kind == "removed":
            yield msg(
                "{id} no longer has a case. Its reports stay, but are not kept up to date.", id=id
            )
