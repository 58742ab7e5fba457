"""The claim that the equations are ours: each is in the list of some release."""

import json
from collections.abc import Iterator
from functools import cache
from itertools import chain
from typing import Any

from notchfad_report.audit.verification.claims.arithmetic import branches_of
from notchfad_report.audit.verification.outcome import Line
from notchfad_report.equations.steps import Formula, Step
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record
from notchfad_report.releases import entry
from notchfad_report.releases.listed import releases

Equations = dict[str, dict[str, Any]]


def check_formulas(record: Record) -> Line:
    """One release must have had them all, though not necessarily the one that the record names."""
    named = record.software.get("notchfad_report")
    listed = sorted(releases().values(), key=lambda release: release.version != named)
    count = len(record.fingerprints)
    for release in listed:
        if not any(_faults(record, release.equations)):
            return "ok", msg(
                "the equations are ours: all {count}, with their ranges and sources, are"
                " those of release {version}",
                count=count,
                version=release.version,
            )
    if not any(_faults(record, _running())):
        return "ok", msg(
            "the equations are ours: all {count}, with their ranges and sources, are"
            " those of this build, which is not a released one",
            count=count,
        )
    equations = listed[0].equations if listed[0].version == named else _running()
    return "FAILED", msg("altered: {error}", error=next(_faults(record, equations)))


@cache
def _running() -> Equations:
    return dict(_as_stored(entry.equations()))


def _as_stored(data: Any) -> Any:
    return json.loads(json.dumps(data))


def _forms(tree: Any) -> list[list[Any]]:
    """A step holds the one branch of a law that it took, with that branch's condition."""
    is_piecewise = isinstance(tree, list) and tree[0] == "piecewise"
    branches = zip(tree[1::2], tree[2::2], strict=True) if is_piecewise else ()
    return [[None, tree], *map(list, branches)]


def _faults(record: Record, equations: Equations) -> Iterator[str]:
    printed: list[Step | Formula] = [*record.steps, *record.formulas_without_steps]
    for used in chain(printed, *branches_of(record)):
        known, name = equations.get(used.equation), used.equation
        form = _as_stored([getattr(used, "condition", None), used.formula])
        if known is None or form not in _forms(known["formula"]):
            yield msg("{name} has a formula that its release did not have", name=name)
        elif used.source != known["source"]:
            yield msg("{name} cites a source that its release did not give it", name=name)
        elif name not in record.fingerprints:
            yield msg("fingerprints lacks {name}", name=name)
    for name, fingerprint in record.fingerprints.items():
        if equations.get(name, {}).get("fingerprint") != fingerprint:
            yield msg("fingerprints has one for {name} that its release did not have", name=name)
