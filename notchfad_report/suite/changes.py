"""What a run changed, the gravest first."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, NamedTuple, get_args

from notchfad_report.suite.state import Report

Kind = Literal["verdict", "lapsed", "failed", "new", "removed", "results"]


class Change(NamedTuple):
    id: str
    kind: Kind
    old_verdict: str | None
    verdict: str | None


def changes(
    before: Mapping[str, Report], after: Mapping[str, Report], lapsed: Iterable[str]
) -> list[Change]:
    """`lapsed` are the ids whose signed reports were replaced, which is a change of its own."""
    found = list(_changes(before, after))
    for id in lapsed:
        old = before[id].summary if id in before else {}
        found.append(Change(id, "lapsed", old.get("verdict"), after[id].summary["verdict"]))
    return sorted(found, key=lambda c: (get_args(Kind).index(c.kind), c.id))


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
