"""Signs a report where it is. In an output folder, the ledger and the archive record that too."""

from collections.abc import Callable
from pathlib import Path

from notchfad_report.audit import pages, signatures
from notchfad_report.audit.documents import open_document, reading_pdf
from notchfad_report.audit.ledger import LEDGER, locked
from notchfad_report.audit.storage import write_whole
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256


def sign_report(
    path: Path, key: Path, password: Callable[[], str], say: Callable[[str], None]
) -> None:
    document = open_document(path)
    if document.rendering is None:
        raise NotchfadError(f"{path}: is a record; only a PDF can be signed")
    with reading_pdf(path):
        earlier = pages.signature_count(document.content)
    signed = signatures.signed(document.content, key, password, earlier)
    out, name = path.resolve().parent.parent, "/".join(path.resolve().parts[-2:])
    if (out / LEDGER).exists():
        with locked(out, say) as ledger:
            if entry := ledger.latest(name):
                if (
                    not entry["outputs"][name]
                    == sha256(document.content)
                    == sha256(path.read_bytes())
                ):
                    raise NotchfadError(
                        f"{path}: is not the report that the ledger recorded; it was not signed"
                    )
                about = {field: entry[field] for field in ("case", "inputs", "verdict")}
                about["signs"] = entry.get("signs", entry["outputs"][name])
                ledger.publish("signed", about, {name: signed})
                return
    write_whole(path, signed)
