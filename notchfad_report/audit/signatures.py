"""Invisible PAdES signatures, made and checked offline. They need the extra `sign`."""

import io
import logging
import warnings
from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from pathlib import Path

from notchfad_report.audit.documents import read_file
from notchfad_report.audit.outcome import Result
from notchfad_report.errors import NotchfadError

HOW_TO_INSTALL = 'signatures need pyHanko: in the project\'s folder, run pip install ".[sign]"'


def is_available() -> bool:
    # pyHanko logs a traceback for a wrong password or an unknown signer, which we report ourselves.
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        # Importing it warns of algorithms that it supports and we do not use.
        with warnings.catch_warnings(action="ignore"):
            import_module("pyhanko.sign.validation")
    except ImportError:
        return False
    return True


def signed(content: bytes, key: Path, password: Callable[[], str], earlier: int) -> bytes:
    """The report with one more signature. What was there stays its first bytes."""
    if not is_available():
        raise NotchfadError(HOW_TO_INSTALL)
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    bundle = read_file(key)
    try:
        signer = signers.SimpleSigner.load_pkcs12_data(
            bundle, (), passphrase=password().encode() or None
        )
    except (ValueError, TypeError, AttributeError):
        raise NotchfadError(
            f"{key}: is not a PKCS#12 key and certificate, or the password is wrong"
        ) from None
    about = signers.PdfSignatureMetadata(
        field_name=f"Signature{earlier + 1}", subfilter=fields.SigSeedSubFilter.PADES
    )
    output = io.BytesIO()
    signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(content)), about, signer, output=output)
    return output.getvalue()


def check(content: bytes, trusted: Sequence[Path]) -> Iterator[tuple[Result, str]]:
    from pyhanko.keys import load_certs_from_pemder_data
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko.sign.validation.status import SignatureCoverageLevel
    from pyhanko_certvalidator import ValidationContext

    roots = []
    for path in trusted:
        try:
            certificates = list(load_certs_from_pemder_data(read_file(path)))
            roots += [certificate for certificate in certificates if certificate.subject.native]
        except (ValueError, TypeError):
            raise NotchfadError(f"{path}: is not a certificate in PEM or DER") from None
    usage = KeyUsageConstraints(
        key_usage={"non_repudiation", "digital_signature"}, match_all_key_usages=False
    )
    signatures = PdfFileReader(io.BytesIO(content), strict=False).embedded_regular_signatures
    for signature in signatures:
        context = ValidationContext(trust_roots=roots, allow_fetching=False)
        status = validate_pdf_signature(
            signature, context, key_usage_settings=usage, skip_diff=True
        )
        name = f"the signature of {status.signing_cert.subject.human_friendly!r}"
        covers = (
            signature is not signatures[-1] or status.coverage == SignatureCoverageLevel.ENTIRE_FILE
        )
        if not (status.intact and status.valid and covers):
            yield "FAILED", f"{name} is broken, or the file was changed after it"
        elif not trusted:
            yield "note", f"{name} is intact; give --trust CERT to check that the name is theirs"
        elif status.trusted:
            yield "ok", f"{name} is intact and trusted today; revocation was not looked up"
        else:
            yield (
                "FAILED",
                f"{name} is intact, but no valid chain leads from it to a trusted certificate",
            )
