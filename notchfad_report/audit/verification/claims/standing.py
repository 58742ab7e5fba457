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
from notchfad_report.audit.verification.outcome import Line, in_words
from notchfad_report.messages import first_line, joined, msg
from notchfad_report.record.kinds import Record, read_record
from notchfad_report.releases.editions import Edition, running
from notchfad_report.releases.listed import order

_MOST_CHANGES = 5


def later_corrections(version: str) -> list[Correction]:
    return [c for c in corrections.CORRECTIONS if order(c.release) > order(version)]


def check_standing(record: Record, content: bytes, issuer: Edition) -> list[Line]:
    """`issuer` is the edition that was shown to give this record, whatever the record names."""
    today = running()
    stands: Line = (
        "ok",
        msg(
            "the answer still stands: release {version} gives the same results",
            version=today.version,
        ),
    )
    if issuer == today:
        return [stands]
    later = later_corrections(issuer.version)
    if record.kind == "dossier":
        since = (
            msg("; it does not cover the corrections since: {later}", later=_ids(later))
            if later
            else ""
        )
        return [
            (
                "note",
                msg(
                    "a dossier speaks for its own release, {version}{since}",
                    version=issuer.version,
                    since=since,
                ),
            )
        ]
    try:
        calculated = today.entry.calculate(content)
    except ValueError as error:
        refusal = msg(
            "release {version} refuses the case: {error}",
            version=today.version,
            error=first_line(error),
        )
        return [("not checked", msg("whether the answer still stands: {refusal}", refusal=refusal))]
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
            differs = msg(
                "release {version} gives another result ({change}), and no listed correction"
                " explains it; do not use it",
                version=today.version,
                change=_described(change),
            )
            return [("FAILED", differs)]
    named = _to_blame(changes, applying)
    summary = msg(
        "the answer no longer stands: {verdicts}{reserves}; corrected by: {ids}",
        verdicts=_verdicts(record, fresh),
        reserves=_reserves(record, fresh),
        ids=_ids(named),
    )
    return [
        ("SUPERSEDED", summary),
        *(
            (
                "note",
                msg(
                    "correction {id}, in release {release}: {reason}",
                    id=c.id,
                    release=c.release,
                    reason=c.reason,
                ),
            )
            for c in named
        ),
        (
            "note",
            msg(
                "what changes: {changes}",
                changes=_listed([c for c in changes if c.path != ("verdict",)]),
            ),
        ),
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
    was, now = (in_words(record.verdict) for record in (old, new))
    if old.verdict is None and new.verdict is None:
        return msg("it gives no verdict, and its results change")
    if was == now:
        return msg(
            "the verdict was {was} and is still {now}, but other results change", was=was, now=now
        )
    return msg("the verdict was {was} and is now {now}", was=was, now=now)


def _reserves(old: Record, new: Record) -> str:
    if old.kind != "assessment" or new.kind != "assessment":
        return ""
    was, now = (record.decision.reserve_factor for record in (old, new))
    if was is None or now is None:
        return ""
    if math.isclose(was, now, rel_tol=OTHER_SOFTWARE):
        return msg("; the reserve factor is still {now:.4g}", now=now)
    if now < was:
        return msg("; the reserve factor falls from {was:.4g} to {now:.4g}", was=was, now=now)
    return msg("; the reserve factor rises from {was:.4g} to {now:.4g}", was=was, now=now)


def _listed(changes: list[Difference]) -> str:
    """The reservations first, and a value that several tiers share only once."""
    ordered = sorted(changes, key=lambda change: change.path != ("reservations",))
    distinct: dict[object, Difference] = {}
    for change in ordered:
        distinct.setdefault((change.path[-1], _shown(change.old), _shown(change.new)), change)
    more = len(distinct) - _MOST_CHANGES
    shown = joined("; ", map(_described, list(distinct.values())[:_MOST_CHANGES]))
    return (
        msg("{shown}; and {more} more", shown=shown, more=more)
        if more > 0
        else shown or msg("the verdict alone")
    )


def _described(change: Difference) -> str:
    return msg(
        "{place} from {old} to {new}",
        place=change.place,
        old=_shown(change.old),
        new=_shown(change.new),
    )


def _shown(value: Any) -> str:
    if isinstance(value, dict):
        return msg("a result")
    if isinstance(value, float):
        return msg("{value:.6g}", value=value)
    return msg("none") if value is None else str(value)
