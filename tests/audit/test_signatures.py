import datetime
import io
import sys
from functools import cache

import pytest
from pypdf import PdfReader, PdfWriter

from notchfad_report.audit import signatures
from notchfad_report.audit.signatures.appearance import drawing
from notchfad_report.audit.signatures.block import signature_block
from notchfad_report.identity import sha256
from tests.audit.reports import sound_report, verified
from tests.audit.signing import (
    DAY,
    NOW,
    PASSWORD,
    authority,
    holder,
    serving,
    signed_elsewhere,
    stamped_elsewhere,
    stamper,
    updated,
)
from tests.support import ROOT, notchfad

# After the helpers, which import pyHanko without its warnings.
# isort: split
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject, NameObject, NumberObject
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import SigFieldSpec
from pyhanko.sign.validation.dss import DocumentSecurityStore
from pyhanko.stamp import TextStampStyle

from notchfad_report.audit.signatures import new_revision, trust

AUTHOR, CHECKER = holder("Author"), holder("Revisión Técnica de Integridad Estructural")
OLD_REPORT = ROOT / "tests/audit/format1/output/groove/groove.en.pdf"


@cache
def short_report():
    """A report's cover, summary and attachments, which are quick to compare."""
    whole, writer = PdfReader(io.BytesIO(sound_report())), PdfWriter()
    for page in whole.pages[:2]:
        page["/Resources"]["/XObject"].clear()
        writer.add_page(page, excluded_keys=["/Annots"])
    for name, (content,) in whole.attachments.items():
        writer.add_attachment(name, content)
    writer.metadata, writer.xmp_metadata = whole.metadata, whole.xmp_metadata.stream.get_data()
    writer.write(output := io.BytesIO())
    return output.getvalue()


@cache
def signed_once():
    return signed_elsewhere(short_report(), AUTHOR)


@pytest.fixture(scope="module")
def url():
    with serving(authority()) as address:
        yield address


@pytest.fixture(autouse=True)
def environment(monkeypatch):
    monkeypatch.setenv("NOTCHFAD_KEY_PASSWORD", PASSWORD)
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def checked(tmp_path):
    def check(content, *trusted):
        lines = signatures.check(content, [owner.saved(tmp_path)[1] for owner in trusted])
        return "\n".join(f"{result}: {text}" for result, text in lines)

    return check


@pytest.fixture
def sign(tmp_path):
    """Runs the command, and gives its outcome and what the file then holds."""

    def run(content, who, *options):
        (path := tmp_path / "signed.pdf").write_bytes(content)
        key = ("--key", who.saved(tmp_path)[0]) if who else ()
        return notchfad("sign", path, *key, *options), path.read_bytes()

    return run


def test_a_signature_is_checked_against_the_trusted_certificate(sign, checked):
    _, signed = sign(short_report(), AUTHOR)
    assert b"ETSI.CAdES.detached" in signed
    assert checked(signed, AUTHOR).startswith(
        "ok: the signature of 'Common Name: Author' is intact"
    )
    assert "give --trust" in checked(signed)
    assert checked(signed, CHECKER).startswith("FAILED")
    assert "no valid chain" in checked(signed, CHECKER)


def test_a_whole_report_is_signed_on_its_cover_and_verified(sign, url, tmp_path):
    _, signed = sign(sound_report(), AUTHOR, "--role", "approved", "--timestamp", url)
    assert signatures.as_first_issued(signed) == sound_report()
    trusted = ("--trust", AUTHOR.saved(tmp_path)[1], "--trust", authority().saved(tmp_path)[1])
    result = verified(tmp_path, signed, *trusted)
    assert "who approved the report, is intact and trusted as of" in result.stdout
    assert result.exit_code == 0


def test_a_report_that_the_first_release_signed_is_countersigned_on_its_cover(sign, tmp_path):
    old = ROOT / "tests/audit/release_0_1_0"
    _, signed = sign((old / "signed.es.pdf").read_bytes(), CHECKER, "--role", "checked")
    lines = list(signatures.check(signed, [old / "signer.pem", CHECKER.saved(tmp_path)[1]]))
    assert [result for result, _ in lines] == ["ok", "ok"]
    assert "who checked the report" in lines[1][1]


def test_three_roles_and_a_later_timestamp_all_stand(sign, checked, url):
    content = short_report()
    for who, role in ((AUTHOR, "prepared"), (CHECKER, "checked"), (AUTHOR, "approved")):
        content = sign(content, who, "--role", role)[1]
    result, content = sign(content, None, "--timestamp", url)
    assert result.stderr.endswith(": timestamped\n")
    assert signatures.as_first_issued(content) == short_report()
    lines = checked(content, AUTHOR, CHECKER, authority()).splitlines()
    assert [line[:3] for line in lines] == ["ok:"] * 4
    assert "who checked the report" in lines[1]
    boxes = [
        mark.get_object()["/Rect"] for mark in PdfReader(io.BytesIO(content)).pages[0]["/Annots"]
    ]
    assert boxes[0][1] > boxes[1][3] > boxes[1][1] > boxes[2][3]
    result, after = sign(content, CHECKER, "--role", "checked")
    assert (result.exit_code, after) == (1, content)
    assert "'Checked by' is already signed" in result.stderr


def test_the_look_of_an_issued_signature_never_changes():
    place = signature_block(PdfReader(OLD_REPORT))["checked"]
    names = "Author", "Revisión Técnica de Integridad Estructural"
    pictures = b"".join(drawing(place, name, datetime.date(2026, 3, 2)) for name in names)
    assert (place.box, sha256(pictures)[:16]) == ((301, 224, 530, 266), "ce688d41c9ce4614")


def test_an_unsigned_file_is_whole_and_shows_no_author(checked):
    assert signatures.as_first_issued(short_report()) == short_report()
    assert checked(short_report()).startswith("note: it is not signed")
    assert checked(short_report(), AUTHOR).startswith("FAILED: it is not signed")
    edited = updated(short_report(), change_title)
    assert signatures.as_first_issued(edited) == edited
    assert checked(edited).startswith("FAILED")


def test_the_end_of_an_attached_pdf_is_not_the_reports(checked):
    writer = PdfWriter(clone_from=io.BytesIO(short_report()))
    writer.add_attachment("certificate.pdf", signed_once())
    writer.write(output := io.BytesIO())
    signed = signed_elsewhere(output.getvalue(), CHECKER)
    assert signatures.as_first_issued(signed) == output.getvalue()
    assert checked(signed, CHECKER).startswith("ok")


def test_without_pyhanko_a_signature_is_not_checked(checked, monkeypatch):
    signed, altered = signed_once(), updated(signed_once(), swap_pages)
    monkeypatch.setitem(sys.modules, "pyhanko.sign.validation", None)
    assert signatures.as_first_issued(signed) == short_report()
    assert checked(signed, AUTHOR).startswith("not checked: signatures need pyHanko")
    assert checked(altered).startswith("FAILED")


def test_a_timestamp_is_no_signature(checked, tmp_path):
    stamped = stamped_elsewhere(short_report(), authority())
    assert "note: it has a timestamp but no signature" in checked(stamped)
    for trusted in (AUTHOR, authority()):
        assert "FAILED: it has a timestamp but no signature" in checked(stamped, trusted)
    whole = stamped_elsewhere(sound_report(), authority())
    result = verified(tmp_path, whole, "--trust", AUTHOR.saved(tmp_path)[1])
    assert (result.exit_code, result.stdout.split()[-1]) == (1, "FAILED")


def test_trusting_an_authority_does_not_make_it_a_signer(checked):
    signed = signed_elsewhere(short_report(), authority())
    assert "only for timestamps" in checked(signed, authority())


@pytest.mark.parametrize("later", [False, True], ids=["with the signature", "added later"])
def test_a_trusted_timestamp_outlives_the_certificate(later, sign, checked, url, monkeypatch):
    content, who = (signed_once(), None) if later else (short_report(), AUTHOR)
    stamped = sign(content, who, "--timestamp", url)[1]
    monkeypatch.setattr(trust, "now", lambda: NOW + 50 * DAY)
    assert "FAILED" not in (lines := checked(stamped, AUTHOR, authority()))
    assert "intact and trusted as of" in lines
    for unproved in (checked(stamped, AUTHOR), checked(signed_once(), AUTHOR, authority())):
        assert unproved.startswith("FAILED")
        assert "its certificate expired" in unproved


def test_a_timestamp_is_renewed_by_a_later_one(checked, monkeypatch):
    stamped = signed_elsewhere(short_report(), AUTHOR, timestamper=stamper(authority()))
    lasting = authority("Lasting clock", 1000)
    renewed = stamped_elsewhere(stamped, lasting, NOW + 50 * DAY)
    monkeypatch.setattr(trust, "now", lambda: NOW + 500 * DAY)
    assert checked(stamped, AUTHOR, authority()).startswith("FAILED")
    assert checked(renewed, AUTHOR, authority(), lasting).count("ok: ") == 3


def test_a_timestamp_does_not_vouch_for_a_signature_made_after_it(checked):
    expired = holder("Expired", days=-1)
    stamped = stamped_elsewhere(short_report(), authority(), NOW - 5 * DAY)
    assert "FAILED" in checked(signed_elsewhere(stamped, expired), expired, authority())


def cover(writer):
    page = writer.root["/Pages"]["/Kids"][0]
    writer.update_container(page)
    return page


def swap_pages(writer):
    cover(writer)["/Contents"] = writer.root["/Pages"]["/Kids"][1].raw_get("/Contents")


def swap_attachment(writer):
    file = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]
    file["/EF"]["/F"] = writer.add_object(generic.StreamObject(stream_data=b"{}"))
    writer.update_container(file)


def change_title(writer):
    information = writer.trailer["/Info"]
    information["/Title"] = generic.TextStringObject("Acceptable")
    writer.update_container(information)
    writer._update_meta = lambda: None


def change_title_in_xmp(writer):
    packet = writer.root["/Metadata"].data.replace(b">custom<", b">Acceptable<")
    writer.root["/Metadata"] = writer.add_object(generic.StreamObject(stream_data=packet))
    writer.update_root()
    writer._update_meta = lambda: None


def add_ink(writer, as_field=False):
    ink = {
        "/Subtype": NameObject("/Ink"),
        "/FT": NameObject("/Sig"),
        "/T": generic.TextStringObject("Ink"),
        "/Rect": ArrayObject([NumberObject(0)] * 4),
        "/InkList": ArrayObject([ArrayObject(map(NumberObject, (50, 50, 500, 700)))]),
    }
    reference = writer.add_object(DictionaryObject({NameObject(k): v for k, v in ink.items()}))
    writer.register_annotation(writer.root["/Pages"]["/Kids"].raw_get(0), reference)
    if as_field:
        writer.root["/AcroForm"]["/Fields"].append(reference)
        writer.update_container(writer.root["/AcroForm"])


def drop_signature(writer):
    writer.root["/AcroForm"]["/Fields"].pop()
    writer.update_container(writer.root["/AcroForm"])


def add_action(writer):
    writer.root["/OpenAction"] = ArrayObject([NumberObject(1), NameObject("/Fit")])
    writer.update_root()


@pytest.mark.parametrize(
    ("edit", "part"),
    [
        (swap_pages, "in page 1"),
        (swap_attachment, "in its attachments"),
        (change_title, "in its title"),
        (change_title_in_xmp, "in its title"),
        (add_ink, "in the annotations of page 1"),
        (lambda writer: add_ink(writer, as_field=True), "poses as a signature"),
        (drop_signature, "in an earlier signature"),
        (add_action, "in its OpenAction entry"),
    ],
)
def test_a_change_after_signing_fails_even_if_another_person_signs_it(edit, part, checked):
    altered = updated(signed_once(), edit)
    for content in (altered, signed_elsewhere(altered, CHECKER)):
        lines = checked(content, AUTHOR, CHECKER)
        assert lines.startswith("FAILED: altered")
        assert part in lines
        assert "intact" not in lines


def test_another_valid_report_cannot_be_swapped_in_between_signatures(sign, tmp_path):

    def swap(writer):
        other = PdfFileReader(io.BytesIO(OLD_REPORT.read_bytes())).root
        for key in ("/Pages", "/Names", "/AF"):
            writer.root[key] = writer.import_object(other.raw_get(key))
        writer.update_root()

    swapped = updated(signed_elsewhere(sound_report(), AUTHOR), swap)
    result, after = sign(swapped, CHECKER)
    assert (result.exit_code, after) == (1, swapped)
    trusted = ("--trust", AUTHOR.saved(tmp_path)[1], "--trust", CHECKER.saved(tmp_path)[1])
    result = verified(tmp_path, signed_elsewhere(swapped, CHECKER), *trusted)
    assert (result.exit_code, result.stdout.split()[-1]) == (1, "FAILED")
    assert "changed after it was signed" in result.stdout


def test_a_change_that_was_signed_and_then_undone_fails(checked):
    original = PdfReader(io.BytesIO(short_report())).pages[0].raw_get("/Contents").idnum

    def undo(writer):
        cover(writer)["/Contents"] = generic.IndirectObject(original, 0, writer)

    undone = updated(signed_elsewhere(signed_once(), CHECKER, swap_pages), undo)
    assert checked(undone, AUTHOR, CHECKER).startswith("FAILED")


def test_ink_that_poses_as_a_signature_fails_in_a_file_that_was_saved_anew(checked):
    writer = PdfWriter(clone_from=io.BytesIO(updated(short_report(), add_ink)))
    writer.write(output := io.BytesIO())
    assert "poses as a signature" in checked(output.getvalue())


def appended(content, body, entries):
    """With a revision that is written by hand."""
    trailer = PdfReader(io.BytesIO(content)).trailer
    root, info = (trailer.raw_get(key).idnum for key in ("/Root", "/Info"))
    return content + (
        f"{body}xref\n0 1\n0000000000 65535 f \n{entries}trailer\n<< /Size {trailer['/Size']}"
        f" /Root {root} 0 R /Info {info} 0 R /Prev {int(content.split()[-2])} >>\n"
        f"startxref\n{len(content) + len(body)}\n%%EOF\n"
    ).encode("ascii")


def test_bytes_that_only_some_viewers_would_heed_fail(checked):
    number = PdfReader(io.BytesIO(short_report())).pages[0].raw_get("/Contents").idnum
    assert checked(appended(signed_once(), "", ""), AUTHOR).startswith("ok")
    for content in (
        signed_once() + b"% more\n",
        appended(signed_once(), f"{number} 0 obj\nnull\nendobj\n", ""),
        appended(signed_once(), "", f"{number} 1\n0000000000 00001 f \n"),
    ):
        assert checked(content, AUTHOR).startswith("FAILED")


def test_a_byte_changed_under_a_signature_breaks_it(checked):
    altered = signed_once().replace(b"%PDF-1.7", b"%PDF-1.6", 1)
    assert "is broken" in checked(altered, AUTHOR)


def test_validation_data_may_be_added(checked):
    stream = io.BytesIO(signed_once())
    DocumentSecurityStore.add_dss(stream, None, certs=[AUTHOR.signer.signing_cert])
    assert len(stream.getvalue()) > len(signed_once())
    assert checked(stream.getvalue(), AUTHOR).startswith("ok")


@pytest.mark.parametrize(
    ("page", "rise", "fault"),
    [(0, 300, "outside the cells"), (1, 0, "outside the cells"), (0, 0, "the report's own words")],
)
def test_a_signature_cannot_print_words_of_its_own(page, rise, fault, checked):
    left, bottom, right, top = signature_block(PdfReader(io.BytesIO(short_report())))["checked"].box
    field = SigFieldSpec("Words", page, (left, bottom + rise, right, top + rise))
    style = TextStampStyle(stamp_text="Verdict: Acceptable", border_width=0)
    signed = signed_elsewhere(
        signed_once(), CHECKER, field="Words", new_field_spec=field, stamp_style=style
    )
    assert fault in checked(signed, AUTHOR, CHECKER)


def test_a_signature_cannot_show_another_name(checked, monkeypatch):

    place = signature_block(PdfReader(io.BytesIO(short_report())))["approved"]
    monkeypatch.setattr(new_revision, "holder", lambda certificate: "Another name")
    signed = new_revision.signed(short_report(), AUTHOR.signer, place, None)
    assert "other than its signer's name" in checked(signed, AUTHOR)


@pytest.mark.parametrize(
    ("path", "message"),
    [("/refusing", "it answered 503"), ("/garbled", "not the timestamp"), ("/careless", "broken")],
)
def test_an_authority_at_fault_changes_nothing(path, message, sign, url):
    address = url.replace("//", "//account:secret@") + path
    for who in (CHECKER, None):
        result, after = sign(signed_once(), who, "--timestamp", address)
        assert (result.exit_code, after) == (1, signed_once())
        assert message in result.stderr
        assert "secret" not in result.stderr


def test_bad_requests_change_nothing(sign, url, monkeypatch):
    requests = [
        (None, (), "needs a key"),
        (None, ("--role", "checked", "--timestamp", url), "needs a key"),
        (None, ("--timestamp", url), "has no signature to timestamp"),
        (AUTHOR, ("--role", "boss"), "is not one of"),
        (AUTHOR, ("--timestamp", "clock"), "https://"),
        (holder("審査"), ("--role", "checked"), "cannot be drawn"),
    ]
    for who, options, message in requests:
        result, after = sign(short_report(), who, *options)
        assert (bool(result.exit_code), after) == (True, short_report())
        assert message in result.stderr
    monkeypatch.setenv("NOTCHFAD_KEY_PASSWORD", "wrong")
    result, after = sign(short_report(), AUTHOR)
    assert (result.exit_code, after) == (1, short_report())
    assert "the password is wrong" in result.stderr


def test_a_cover_with_no_block_takes_only_an_invisible_signature(sign):
    without_cover = updated(short_report(), swap_pages)
    PdfWriter(clone_from=io.BytesIO(without_cover)).write(output := io.BytesIO())
    assert "leave out --role" in sign(output.getvalue(), AUTHOR, "--role", "checked")[0].stderr
    assert sign(output.getvalue(), AUTHOR)[0].exit_code == 0


def test_signing_with_an_expired_certificate_is_warned_of(sign):
    assert "will not be trusted" in sign(short_report(), holder("Expired", days=-1))[0].stderr
