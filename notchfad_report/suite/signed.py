"""The signed reports in an output folder, which a run keeps for as long as it truthfully can."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from notchfad_report.audit import signatures
from notchfad_report.audit.documents import open_document
from notchfad_report.audit.ledger.entries import BREAK
from notchfad_report.audit.ledger.hash_chain import Ledger
from notchfad_report.audit.ledger.signed_copies import enter_signed, recorded_part, unsigned_digest
from notchfad_report.audit.signatures.revisions import has_signature
from notchfad_report.errors import NotchfadError
from notchfad_report.suite.jobs import Issued, Job, file_name
from notchfad_report.suite.state import digest_of


@dataclass
class SignedReports:
    ledger: Ledger

    def of(self, job: Job) -> list[str]:
        """The files of a job that are signed, or that the ledger says should be."""
        names = (file_name(job.id, output) for output in job.outputs if output.endswith(".pdf"))
        return [
            name
            for name in names
            if self.ledger.history.signatures.get(name) == "signed"
            or has_signature(self._content(name))
        ]

    def offered_to(self, job: Job) -> Job:
        """The job with the record that was signed, if a sound signed report holds one."""
        for name in [name for name in self.of(job) if self._is_sound(name)]:
            try:
                record = open_document(self.ledger.out / name).record_json
            except NotchfadError:
                continue
            return replace(job, issued=Issued(record, dict(self._whole(job))))
        return job

    def _content(self, name: str) -> bytes:
        try:
            return (self.ledger.out / name).read_bytes()
        except OSError:
            return b""

    def _is_sound(self, name: str) -> bool:
        """A signature that another program added to the recorded report enters the ledger here."""
        entry, content = self.ledger.history.current.get(name), self._content(name)
        if entry is None or (recorded := recorded_part(entry["outputs"][name], content)) is None:
            return False
        if recorded != content or entry["event"] == BREAK:
            if not signatures.is_soundly_signed(content):
                return False
            enter_signed(self.ledger, entry, name, recorded, content)
        return True

    def _whole(self, job: Job) -> Iterator[tuple[str, str]]:
        for output in ("json", *job.outputs):
            name = file_name(job.id, output)
            entry = self.ledger.history.current.get(name)
            is_vouched_for = entry and entry["event"] != BREAK
            if (
                entry
                and is_vouched_for
                and entry["outputs"][name] == digest_of(self.ledger.out / name)
            ):
                yield name, unsigned_digest(entry, name)
