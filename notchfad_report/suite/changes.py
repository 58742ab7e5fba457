"""What a run changed, the gravest first."""

from collections.abc import Iterable, Iterator, Mapping

from notchfad_report.suite.state import Change, Report

_KINDS = ("verdict", "lapsed", "failed", "new", "removed", "results")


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


def in_words(found: Iterable[Change]) -> Iterator[str]:
    """Those that nobody reading a night's log may miss."""
    for id, kind, old, new in found:
        if kind == "verdict":
            yield f"The verdict of {id} has changed from {old or 'none'} to {new or 'none'}."
        elif kind == "removed":
            yield f"{id} no longer has a case. Its reports stay, but are not kept up to date."
