"""A signed report's place in an output folder's ledger."""

from notchfad_report.audit.ledger.atomic_writes import write_whole
from notchfad_report.audit.ledger.hash_chain import Entry, Ledger, archived
from notchfad_report.audit.signatures.revisions import revisions
from notchfad_report.identity import sha256


def recorded_part(entry: Entry, name: str, content: bytes) -> bytes | None:
    """The bytes that the entry recorded: all of the file, unless it has been signed since."""
    parts = (content, *revisions(content))
    return next((part for part in parts if sha256(part) == entry["outputs"][name]), None)


def enter_signed(ledger: Ledger, entry: Entry, name: str, recorded: bytes, signed: bytes) -> Entry:
    """Puts a signed copy in the place of the report that an entry recorded."""
    # If another program signed the file where it was, no other copy of those bytes is left.
    write_whole(archived(ledger.out, name, sha256(recorded)), recorded)
    about = {field: entry[field] for field in ("case", "inputs", "verdict")}
    return ledger.publish("signed", about | {"signs": unsigned_digest(entry, name)}, {name: signed})


def unsigned_digest(entry: Entry, name: str) -> str:
    return str(entry.get("signs", entry["outputs"][name]))
