"""A signed report's place in an output folder's ledger."""

from notchfad_report.audit.ledger.entries import Entry
from notchfad_report.audit.ledger.hash_chain import Ledger, keep
from notchfad_report.audit.signatures.revisions import revisions
from notchfad_report.identity import sha256


def recorded_part(digest: str, content: bytes) -> bytes | None:
    """The bytes that have a recorded hash: all of the file, unless it has been added to since."""
    return next((part for part in (content, *revisions(content)) if sha256(part) == digest), None)


def enter_signed(ledger: Ledger, entry: Entry, name: str, recorded: bytes, signed: bytes) -> Entry:
    """Puts a signed copy in the place of the report that an entry recorded."""
    # If another program signed the file where it was, no other copy of those bytes is left.
    keep(ledger.out, name, recorded)
    about: Entry = {field: entry[field] for field in entry.keys() & {"inputs", "verdict"}}
    about |= {"case": name.partition("/")[0], "signs": unsigned_digest(entry, name)}
    return ledger.publish("signed", about, {name: signed})


def unsigned_digest(entry: Entry, name: str) -> str:
    return str(entry.get("signs", entry["outputs"][name]))
