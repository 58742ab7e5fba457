"""The claim that the answer still stands: today's release gives a true record's results."""

import json
import math
from typing import Any

from notchfad_report.audit import corrections
from notchfad_report.audit.comparison.numeric_match import Difference
from notchfad_report.audit.corrections import Correction
from notchfad_report.audit.verification.claims.recalculation import OTHER_SOFTWARE
from notchfad_report.audit.verification.claims.results import (
    NUMBERS,
    causes,
    changed_results,
    tables_differ,
)
from notchfad_report.audit.verification.outcome import Line
from notchfad_report.record.kinds import Record, read_record
from notchfad_report.releases.editions import Edition, running
from notchfad_report.releases.listed import order

_MOST_CHANGES = 5


def later_corrections(version: str) -> list[Correction]:
    return [c for c in corrections.CORRECTIONS if order(c.release) > order(version)]


def check_standing(record: Record, content: bytes, issuer: Edition) -> list[Line]:
    """`issuer` is the edition that was shown to give this record, whatever the record names."""
    today = running()
    stands: Line = "ok", f"the answer still stands: release {today.version} gives the same results"
    if issuer == today:
        return [stands]
    later = later_corrections(issuer.version)
    if record.kind == "dossier":
        since = f"; it does not cover the corrections since: {_ids(later)}" if later else ""
        return [("note", f"a dossier speaks for its own release, {issuer.version}{since}")]
    try:
        calculated = today.entry.calculate(content)
    except ValueError as error:
        refusal = f"release {today.version} refuses the case: {str(error).splitlines()[0]}"
        return [("not checked", f"whether the answer still stands: {refusal}")]
    changes = changed_results(json.loads(content), json.loads(calculated))
    if not changes:
        return [stands]
    fresh = read_record(calculated)
    is_read_anew = tables_differ(json.loads(content), json.loads(calculated))
    applying = [
        c for c in later if c.applies(fresh) and (is_read_anew or "tables" not in c.changes)
    ]
    for change in changes:
        if not any(causes(change) & correction.changes for correction in applying):
            differs = f"release {today.version} gives another result ({_described(change)})"
            return [("FAILED", f"{differs}, and no listed correction explains it; do not use it")]
    named = _to_blame(changes, applying)
    summary = f"the answer no longer stands: {_verdicts(record, fresh)}{_reserves(record, fresh)}"
    summary += f"; corrected by: {_ids(named)}"
    return [
        ("SUPERSEDED", summary),
        *(("note", f"correction {c.id}, in release {c.release}: {c.reason}") for c in named),
        ("note", f"what changes: {_listed([c for c in changes if c.path != ('verdict',)])}"),
    ]


def _to_blame(changes: list[Difference], applying: list[Correction]) -> list[Correction]:
    """A correction is not named for what one further up the calculation accounts for already."""
    named: list[Correction] = []
    for change in changes:
        able = [c for c in applying if causes(change) & c.changes]
        of_its_own = [c for c in able if not c.changes & NUMBERS]
        if "reservations" in change.path[:1] and of_its_own:
            named += of_its_own
        elif not any(c in named for c in able):
            named += of_its_own or able
    return [correction for correction in applying if correction in named]


def _ids(named: list[Correction]) -> str:
    return ", ".join(correction.id for correction in named)


def _verdicts(old: Record, new: Record) -> str:
    was, now = (str(record.verdict).replace("_", " ") for record in (old, new))
    if old.verdict is None and new.verdict is None:
        return "it gives no verdict, and its results change"
    if was == now:
        return f"the verdict was {was} and is still {now}, but other results change"
    return f"the verdict was {was} and is now {now}"


def _reserves(old: Record, new: Record) -> str:
    if old.kind != "assessment" or new.kind != "assessment":
        return ""
    was, now = (record.decision.reserve_factor for record in (old, new))
    if was is None or now is None:
        return ""
    if math.isclose(was, now, rel_tol=OTHER_SOFTWARE):
        return f"; the reserve factor is still {now:.4g}"
    return f"; the reserve factor {'falls' if now < was else 'rises'} from {was:.4g} to {now:.4g}"


def _listed(changes: list[Difference]) -> str:
    """The reservations first, and a value that several tiers share only once."""
    ordered = sorted(changes, key=lambda change: change.path != ("reservations",))
    distinct: dict[object, Difference] = {}
    for change in ordered:
        distinct.setdefault((change.path[-1], _shown(change.old), _shown(change.new)), change)
    more = len(distinct) - _MOST_CHANGES
    shown = "; ".join(map(_described, list(distinct.values())[:_MOST_CHANGES]))
    return f"{shown}; and {more} more" if more > 0 else shown or "the verdict alone"


def _described(change: Difference) -> str:
    return f"{change.place} from {_shown(change.old)} to {_shown(change.new)}"


def _shown(value: Any) -> str:
    if isinstance(value, dict):
        return "a result"
    return f"{value:.6g}" if isinstance(value, float) else "none" if value is None else str(value)
