"""What a run changed, the gravest first."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple, get_args

from notchfad_report.suite.state import Report

Kind = Literal["verdict", "failed", "new", "removed", "results"]


class Change(NamedTuple):
    id: str
    kind: Kind
    old_verdict: str | None
    verdict: str | None


def changes(before: Mapping[str, Report], after: Mapping[str, Report]) -> list[Change]:
    return sorted(_changes(before, after), key=lambda c: (get_args(Kind).index(c.kind), c.id))


def _changes(before: Mapping[str, Report], after: Mapping[str, Report]) -> Iterator[Change]:
    for id in {**before, **after}:
        old, new = (reports[id].summary if id in reports else {} for reports in (before, after))
        kind: Kind | None = None
        if id not in after:
            kind = "removed" if old else None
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
