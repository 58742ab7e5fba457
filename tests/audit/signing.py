"""Keys, a timestamp authority on this machine, and other programs' ways to append to a PDF."""

import datetime
import io
import threading
from contextlib import contextmanager
from functools import cache
from http.server import BaseHTTPRequestHandler, HTTPServer
from typing import NamedTuple

from asn1crypto import tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from notchfad_report.audit import signatures

assert signatures.is_available()

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter  # noqa: E402
from pyhanko.sign import signers, timestamps  # noqa: E402

PASSWORD = "only for tests"
NOW, DAY = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)


class Holder(NamedTuple):
    bundle: bytes
    pem: bytes

    @property
    def signer(self):
        return signers.SimpleSigner.load_pkcs12_data(self.bundle, (), PASSWORD.encode())

    def saved(self, folder):
        """The files of its key and of its certificate."""
        stem = folder / str(abs(hash(self.pem)))
        stem.with_suffix(".p12").write_bytes(self.bundle)
        stem.with_suffix(".pem").write_bytes(self.pem)
        return stem.with_suffix(".p12"), stem.with_suffix(".pem")


@cache
def holder(name, days=1, is_authority=False):
    key = rsa.generate_private_key(65537, 2048) if is_authority else None
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    builder = x509.CertificateBuilder(
        subject, subject, key.public_key(), 1, NOW - 9 * DAY, NOW + days * DAY
    ).add_extension(x509.KeyUsage(True, True, *[False] * 7), critical=True)
    if is_authority:
        purpose = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
        builder = builder.add_extension(purpose, critical=True)
    certificate = builder.sign(key, hashes.SHA256())
    locked = serialization.BestAvailableEncryption(PASSWORD.encode())
    bundle = pkcs12.serialize_key_and_certificates(None, key, certificate, None, locked)
    return Holder(bundle, certificate.public_bytes(serialization.Encoding.PEM))


def authority(name="Clock", days=100):
    return holder(name, days, is_authority=True)


def stamper(owner, at=None):
    signer = owner.signer
    return timestamps.DummyTimeStamper(signer.signing_cert, signer.signing_key, fixed_dt=at)


@contextmanager
def serving(owner):
    """An authority's address. Its paths /refusing, /garbled and /careless misbehave."""
    answer = stamper(owner).request_tsa_response

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            asked = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            if self.path == "/careless":
                asked["message_imprint"]["hashed_message"] = bytes(32)
            body = b"<html>" if self.path == "/garbled" else answer(asked).dump()
            self.send_response(503 if self.path == "/refusing" else 200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        (thread := threading.Thread(target=server.serve_forever, args=(0.05,))).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
            thread.join()


def _writer(content, edit):
    writer = IncrementalPdfFileWriter(io.BytesIO(content))
    if edit:
        edit(writer)
    return writer


def updated(content, edit):
    _writer(content, edit).write(output := io.BytesIO())
    return output.getvalue()


def signed_elsewhere(content, who, edit=None, field=None, **options):
    """As another program signs, with no check of what it is signing."""
    about = signers.PdfSignatureMetadata(field_name=field or f"By{len(content)}")
    signing = signers.PdfSigner(about, who.signer, **options)
    return signing.sign_pdf(_writer(content, edit)).getvalue()


def stamped_elsewhere(content, owner, at=None):
    stamping = signers.PdfTimeStamper(stamper(owner, at))
    return stamping.timestamp_pdf(_writer(content, None), "sha256").getvalue()
