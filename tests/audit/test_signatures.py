import datetime

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

from notchfad_report.report import pdf
from tests.audit.reports import sound_report, verified
from tests.support import CUSTOM, ledger_entries, notchfad, write_case

PASSWORD = "only for tests"


def make_signer(folder, name):
    key = ec.generate_private_key(ec.SECP256R1())
    subject, now = x509.Name.from_rfc4514_string(f"CN={name}"), datetime.datetime.now(datetime.UTC)
    day = datetime.timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.KeyUsage(True, True, *[False] * 7), critical=True)
        .sign(key, hashes.SHA256())
    )
    locked = serialization.BestAvailableEncryption(PASSWORD.encode())
    bundle = pkcs12.serialize_key_and_certificates(None, key, certificate, None, locked)
    (folder / f"{name}.p12").write_bytes(bundle)
    (folder / f"{name}.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
    return folder / f"{name}.p12", folder / f"{name}.pem"


@pytest.fixture(autouse=True)
def quick_layout(monkeypatch):
    content = sound_report()
    monkeypatch.setattr(pdf, "render_pdf", lambda record, lang: content)
    monkeypatch.setenv("NOTCHFAD_KEY_PASSWORD", PASSWORD)


@pytest.fixture
def signed(tmp_path):
    key, _ = make_signer(tmp_path, "author")
    (path := tmp_path / "signed.pdf").write_bytes(sound_report())
    assert notchfad("sign", path, "--key", key).exit_code == 0
    return path.read_bytes()


def test_a_signature_is_checked_against_the_trusted_certificate(signed, tmp_path):
    assert signed.startswith(sound_report())
    assert b"ETSI.CAdES.detached" in signed
    trusted = verified(tmp_path, signed, "--trust", tmp_path / "author.pem")
    assert trusted.exit_code == 0
    assert "intact and trusted" in trusted.stdout
    assert "give --trust" in verified(tmp_path, signed).stdout
    stranger = verified(tmp_path, signed, "--trust", make_signer(tmp_path, "stranger")[1])
    assert stranger.exit_code == 1
    assert "no valid chain" in stranger.stdout


def test_a_checker_can_countersign(signed, tmp_path):
    key, certificate = make_signer(tmp_path, "checker")
    notchfad("sign", tmp_path / "signed.pdf", "--key", key)
    trust = ("--trust", certificate, "--trust", tmp_path / "author.pem")
    result = notchfad("verify", tmp_path / "signed.pdf", *trust)
    assert (result.exit_code, result.stdout.count("intact and trusted")) == (0, 2)


def test_a_change_after_signing_or_no_signature_fails(signed, tmp_path):
    trust = ("--trust", tmp_path / "author.pem")
    assert "changed after it" in verified(tmp_path, signed + b"% more\n", *trust).stdout
    assert "FAILED      it is not signed" in verified(tmp_path, sound_report(), *trust).stdout


def test_a_wrong_password_changes_nothing(signed, tmp_path, monkeypatch):
    monkeypatch.setenv("NOTCHFAD_KEY_PASSWORD", "wrong")
    result = notchfad("sign", tmp_path / "signed.pdf", "--key", tmp_path / "author.p12")
    assert result.exit_code == 1
    assert "the password is wrong" in result.stderr
    assert (tmp_path / "signed.pdf").read_bytes() == signed


def test_a_signed_report_is_logged_and_survives_the_next_run(tmp_path, without_layout, monkeypatch):
    monkeypatch.setattr(pdf, "render_pdf", lambda record, lang: sound_report())
    out, (key, _) = tmp_path / "out", make_signer(tmp_path, "author")
    run = ("report", write_case(tmp_path, CUSTOM), "--out", out, "--lang", "en")
    notchfad(*run)
    notchfad("sign", out / "custom/custom.en.pdf", "--key", key)
    assert "0 built, 1 unchanged" in notchfad(*run).stderr
    assert [entry["event"] for entry in ledger_entries(out)] == ["report", "signed"]
    assert notchfad("verify", out).exit_code == 0
