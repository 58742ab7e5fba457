"""The claim that a record is whole: it is all that a release calculates from its files, no less.

Replaying cannot show that a search found the right root, or that a reservation was not removed.
"""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from notchfad_report.audit.comparison.numeric_match import Difference, differences
from notchfad_report.audit.verification.outcome import Line
from notchfad_report.identity import software
from notchfad_report.messages import first_line, joined, msg
from notchfad_report.record.kinds import Record, read_record
from notchfad_report.releases.editions import Edition, archived, running
from notchfad_report.releases.listed import releases

Data = dict[str, Any]

# Relative. The second leaves room for other libraries and processors in searches and fits.
SAME_SOFTWARE, OTHER_SOFTWARE = 1e-9, 1e-6


class Recalculation(NamedTuple):
    line: Line
    edition: Edition | None = None
    """The one that gives this very record."""


def candidates(record: Record) -> Iterator[Edition]:
    """Who may have made a record, the likeliest first. Each must give the record whole."""
    today, named = running(), record.software.get("notchfad_report", "")
    release = releases().get(named)
    if release is None:
        yield today
    elif named == today.version:
        # This copy may have been changed since the release, or the one that made the record.
        yield today
        yield archived(named)
    else:
        yield archived(named)
        if record.software.get("build") != release.build:
            yield today


def recalculate(record: Record, content: bytes) -> Recalculation:
    attempts = []
    for edition in candidates(record):
        attempts.append(_by(edition, record, content))
        if attempts[-1].edition:
            return attempts[-1]
    return attempts[0]


def _by(edition: Edition, record: Record, content: bytes) -> Recalculation:
    release = msg("release {version}", version=edition.version)
    cause = msg("altered")
    if (named := record.software.get("notchfad_report")) != edition.version:
        cause = msg(
            "altered, or made by a version that this one does not know ({named})", named=named
        )
    try:
        fresh = read_record(edition.entry.calculate(content))
    except ValueError as error:
        reason = first_line(error)
        return Recalculation(
            (
                "FAILED",
                msg(
                    "{cause}: {release} refuses it: {reason}",
                    cause=cause,
                    release=release,
                    reason=reason,
                ),
            )
        )
    # An old release's code may one day fail on newer libraries, which proves nothing.
    except Exception as error:
        return Recalculation(
            (
                "not checked",
                msg(
                    "whether the record is whole: {release} fails here: {error!r}",
                    release=release,
                    error=error,
                ),
            )
        )
    tolerance = SAME_SOFTWARE if record.software == software() else OTHER_SOFTWARE
    stored = _comparable(record)
    if found := _first_difference(stored, _comparable(fresh), tolerance):
        return Recalculation(("FAILED", joined(": ", (cause, _described(found, stored)))))
    words = msg(
        "recalculated from its files by {release}: its inputs, all {count} steps and"
        " every result and finding agree within {tolerance:g}, and nothing is missing",
        release=release,
        count=len(record.steps),
        tolerance=tolerance,
    )
    return Recalculation(("ok", words), edition)


def _comparable(record: Record) -> Data:
    """Through today's models, so that a field which is left out counts as its default."""
    data = json.loads(record.as_json())
    # Versions may differ, and fingerprints are a claim of their own: only their names must agree.
    names = {key: sorted(data[key]) for key in ("software", "fingerprints")}
    # Steps first, since they say most about a difference.
    return {"steps": data["steps"], **data, **names}


def _first_difference(stored: Data, fresh: Data, tolerance: float) -> Difference | None:
    found = next(differences(stored, fresh, tolerance), None)
    if not found and (lacking := next(differences(fresh, stored, tolerance), None)):
        return Difference(lacking.path, lacking.new, lacking.old)
    return found


def _described(found: Difference, stored: Data) -> str:
    place = found.place
    if found.path[0] == "steps" and len(found.path) > 1:
        step = stored["steps"][found.path[1]]
        place = msg(
            "step {number} ({equation}), {place}",
            number=step["number"],
            equation=step["equation"],
            place=place.partition(".")[2],
        )
    old, new = (text if len(text := str(v)) <= 80 else text[:80] for v in (found.old, found.new))
    return msg(
        "{place} is {old} in the record, and {new} when recalculated", place=place, old=old, new=new
    )
