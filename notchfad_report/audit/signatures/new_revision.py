"""Appends a signature or a timestamp with pyHanko. What was there stays the file's first bytes."""

import datetime
import io
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.stamp import BaseStamp, BaseStampStyle

from notchfad_report.audit.documents import read_file
from notchfad_report.audit.signatures.appearance import drawing, undrawable
from notchfad_report.audit.signatures.authority import Authority
from notchfad_report.audit.signatures.block import Place
from notchfad_report.audit.signatures.revisions import form_fields, read
from notchfad_report.audit.signatures.trust import holder
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg


def load_signer(key: Path, password: str) -> Any:
    try:
        return signers.SimpleSigner.load_pkcs12_data(
            read_file(key), (), passphrase=password.encode() or None
        )
    except (ValueError, TypeError, AttributeError):
        raise NotchfadError(
            msg("{key}: is not a PKCS#12 key and certificate, or the password is wrong", key=key)
        ) from None


def signed(content: bytes, signer: Any, place: Place | None, authority: str | None) -> bytes:
    """Visibly, if it has a place; and with a timestamp, given an authority's address."""
    name = _free_name(content, "Signature")
    about = signers.PdfSignatureMetadata(
        field_name=name,
        subfilter=fields.SigSeedSubFilter.PADES,
        reason=place.label if place else None,
    )
    visible = _visible(name, place, holder(signer.signing_cert)) if place else {}
    timestamper = Authority(authority) if authority else None
    signing = signers.PdfSigner(about, signer, timestamper=timestamper, **visible)
    signing.sign_pdf(_writer(content), output=(output := io.BytesIO()))
    return output.getvalue()


def timestamped(content: bytes, authority: str) -> bytes:
    stamping = signers.PdfTimeStamper(Authority(authority), _free_name(content, "Timestamp"))
    stamping.timestamp_pdf(_writer(content), "sha256", output=(output := io.BytesIO()))
    return output.getvalue()


def _writer(content: bytes) -> IncrementalPdfFileWriter:
    return IncrementalPdfFileWriter(io.BytesIO(content))


def _free_name(content: bytes, stem: str) -> str:
    taken = [field.get_object()["/T"] for field in form_fields(read(content))]
    names = (f"{stem}{len(taken) + more}" for more in range(1, len(taken) + 2))
    return next(name for name in names if name not in taken)


def _visible(name: str, place: Place, signer: str) -> dict[str, Any]:
    if letters := undrawable(signer):
        raise NotchfadError(
            msg(
                "the name in the certificate has letters that cannot be drawn ({letters});"
                " leave out --role, and the signature will be invisible",
                letters=letters,
            )
        )
    field = fields.SigFieldSpec(
        name, on_page=place.page, box=place.box, readable_field_name=f"{place.label} {signer}"
    )
    style = _Drawn(picture=drawing(place, signer, datetime.date.today()))
    return {"new_field_spec": field, "stamp_style": style}


class _Stamp(BaseStamp):
    def render(self) -> bytes:
        return bytes(self.style.picture)


@dataclass(frozen=True)
class _Drawn(BaseStampStyle):
    """pyHanko's own stamps use a font that is not embedded, which PDF/A forbids."""

    picture: bytes = b""

    def create_stamp(self, writer: Any, box: Any, text_params: Any) -> BaseStamp:
        return _Stamp(writer, self, box)
