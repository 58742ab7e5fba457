"""The command, on whole reports of this build."""

import io
import mimetypes
import os
import re

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject, NullObject

from notchfad_report import assess, load_case, render
from notchfad_report.audit.verification.pages import claim
from notchfad_report.audit.verification.pages.identical import first_difference
from notchfad_report.errors import NotchfadError
from notchfad_report.releases import entry
from notchfad_report.report import pango, pdf
from notchfad_report.report.html import report_html
from notchfad_report.report.pango import renderer_versions
from tests.audit.reports import (
    edited,
    ending,
    failure,
    sound_report,
    verified,
    with_attachment,
    with_json,
)
from tests.support import BEND_BAR, CUSTOM, assessed, in_new_process, page_texts, write_case

# A register's report is the shortest, and so the quickest to set.
REGISTER = BEND_BAR | {
    "kind": "register",
    "title": "Bars ⁹ of שלום (2), e\u0301 and é",
    "defects": [{"defect": "B-1", "depth": "15 mm", "root_radius": "0.5 mm"}],
}
del REGISTER["defect"]


@pytest.fixture(scope="module")
def record():
    return assessed(REGISTER)


@pytest.fixture(scope="module")
def short(record):
    return render(record, "en")


@pytest.fixture
def without_pango(monkeypatch):
    def missing():
        raise NotchfadError("no Pango")

    return lambda: monkeypatch.setattr(pango, "renderer_versions", missing)


def test_each_claim_is_stated_apart_with_what_is_not_proved(short, tmp_path):
    result = verified(tmp_path, short)
    assert ending(result) == ("VERIFIED", 0)
    for words in (
        "the inputs are those carried",
        "the arithmetic is right",
        "the equations are ours",
        "the pages say what the record says",
        "the pages, set again from the record, are the same",
        "the answer still stands",
    ):
        assert f"ok          {words}" in result.stdout
    assert "not proved: that the inputs are true" in result.stdout
    assert [path.name for path in tmp_path.iterdir()] == ["report.pdf"]


def test_a_report_is_archival_and_carries_its_record_and_case():
    reader = PdfReader(io.BytesIO(sound_report()))
    assert sorted(reader.attachments) == ["case.yaml", "record.json", "rendering.json"]
    assert reader.attachments["record.json"] == [assessed(CUSTOM).as_json()]
    assert reader.xmp_metadata.pdfaid_part + reader.xmp_metadata.pdfaid_conformance == "3A"


def test_attachments_types_do_not_come_from_the_machine(record, short, monkeypatch):
    monkeypatch.setattr(mimetypes.MimeTypes, "guess_type", lambda *_, **__: ("text/x-own", None))
    assert render(record, "en") == short
    types = {file.name: file.subtype for file in PdfReader(io.BytesIO(short)).attachment_list}
    assert (types["case.yaml"], types["record.json"]) == ("/application/yaml", "/application/json")


def test_saving_it_again_unchanged_is_no_alteration(short, tmp_path):
    assert verified(tmp_path, edited(short, lambda writer: None)).exit_code == 0


def of_another_build(record, renderer, change=str):
    other = record.model_copy(update={"software": record.software | {"build": "another"}})
    return pdf.html_to_pdf(change(report_html(other, "en", renderer)), other, "en", renderer)


def test_another_build_and_renderer_tell_a_true_verdict_from_a_changed_one(record, tmp_path):
    renderer = renderer_versions() | {"pango": "1.44.0", "layout": "another"}
    result = verified(tmp_path, of_another_build(record, renderer))
    assert ending(result) == ("VERIFIED", 0)
    assert "not proved: the figures' lines and points" in result.stdout

    def improved(html):
        return re.sub("<strong>[^<]+", "<strong>Acceptable", html, count=1)

    forged = of_another_build(record, renderer, improved)
    result = verified(tmp_path, forged, "--reprint", tmp_path / "true.pdf")
    assert "page 2 reads 'Acceptable Defects" in failure(result)
    assert "where the record gives 'Acceptable only with conditions'" in failure(result)
    assert "they are not drawn alike: 2," in result.stderr
    assert "Acceptable Defects" in page_texts(forged)[1]
    assert "Acceptable only with conditions" in page_texts((tmp_path / "true.pdf").read_bytes())[1]


def test_naming_another_build_does_not_skip_setting_the_pages_again(record, tmp_path, monkeypatch):
    def with_a_mark(writer):
        stream = writer.pages[0]["/Contents"]
        stream.set_data(stream.get_data() + b"\n5 5 9 9 re f")

    released = claim.releases()[record.software["notchfad_report"]]
    monkeypatch.setattr(claim, "typesetting_digest", lambda: released.typesetting)
    content = of_another_build(record, renderer_versions() | {"layout": "another"})
    result = verified(tmp_path, edited(content, with_a_mark))
    assert "page 1 is drawn differently" in failure(result)


def test_an_object_that_differs_off_the_page_is_named(short):
    changed = edited(short, lambda writer: setattr(writer, "page_mode", "/FullScreen"))
    assert first_difference(changed, short) == "its objects differ at /PageMode"


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda writer: writer.remove_page(2), "where the record gives"),
        (lambda writer: writer.add_blank_page(), "is no part of the report"),
        (lambda writer: writer.root_object.update({NameObject("/AA"): NullObject()}), "/AA"),
        (lambda writer: writer.add_outline_item(title="Fit", page_number=0), "the bookmark 'Fit'"),
        (lambda writer: writer.add_attachment("../../extra.txt", b"text"), "the attachments"),
    ],
    ids=["page removed", "page added", "script", "bookmark", "attachment added"],
)
def test_other_alterations_fail(edit, words, short, tmp_path, monkeypatch, without_pango):
    (folder := tmp_path / "a/b").mkdir(parents=True)
    monkeypatch.chdir(folder)
    without_pango()
    assert words in failure(verified(folder, edited(short, edit)))
    assert [path.name for path in tmp_path.rglob("*.*")] == ["report.pdf"]


def test_an_altered_record_is_not_reprinted(short, tmp_path):
    content = with_json(short, "record.json", lambda record: record.update(verdict="acceptable"))
    result = verified(tmp_path, content, "--reprint", tmp_path / "copy.pdf")
    assert "the verdict is acceptable" in failure(result)
    assert "was not written" in result.stderr
    assert not (tmp_path / "copy.pdf").exists()


def test_an_edited_case_file_is_named(short, tmp_path):
    content = with_attachment(short, "case.yaml", lambda text: text.replace(b"24 kN", b"14 kN"))
    assert "'case.yaml' is missing or does not match" in failure(verified(tmp_path, content))


def test_a_logo_and_a_cell_taller_than_the_page_are_verified(tmp_path, without_pango):
    Image.new("RGBA", (20, 8), (200, 0, 0, 128)).save(tmp_path / "logo.png")
    changes = {"document.logo": "logo.png", "material.source": "A line.\n" * 80}
    content = render(assess(load_case(write_case(tmp_path, REGISTER, changes))), "en")
    assert b"/Interpolate false" in content
    assert b"/Interpolate true" not in content, "PDF/A forbids it"
    without_pango()
    assert ending(verified(tmp_path, content)) == ("VERIFIED", 0)


def in_house_style(folder, files):
    for name, content in files.items():
        (path := folder / "house" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content)
    document = {"templates": "house", "colour": "#7a1f2b"}
    return render(assess(load_case(write_case(folder, REGISTER, {"document": document}))), "en")


def test_a_house_style_sheet_needs_no_copy_of_it(tmp_path):
    content = in_house_style(tmp_path, {"house.css": "h2 { font-size: 17pt }"})
    assert ending(verified(tmp_path, content)) == ("VERIFIED", 0)


def test_house_templates_are_run_only_from_the_users_own_copy(tmp_path, monkeypatch, without_pango):
    cover = '{% include "bundled/parts/cover.html.j2" %}<p>Our own words</p>'
    sheet = 'h2 { text-transform: uppercase } h1::after { content: " (copy)" }'
    content = in_house_style(tmp_path, {"house.css": sheet, "parts/cover.html.j2": cover})
    assert all(words in " ".join(page_texts(content)) for words in ("Our own words", "SUMMARY"))
    without_pango()
    assert verified(tmp_path, content, "--templates", tmp_path / "house").exit_code == 0

    for name in ("word", "typeset"):
        monkeypatch.setattr(entry, name, lambda *_: pytest.fail("the templates were run"))
    (tmp_path / "house/house.css").write_text("")
    for options in ((), ("--templates", tmp_path / "house")):
        result = verified(tmp_path, content, *options, "--reprint", tmp_path / "copy.pdf")
        assert ending(result) == ("INCOMPLETE: not a full pass", 1)
        assert "not checked the pages: they use house templates" in result.stdout


def foreign(short):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(output := io.BytesIO())
    return output.getvalue()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda short: short[:30_000], "is a truncated PDF"),
        (lambda short: short[:30_000] + b"%%EOF", "is a damaged PDF"),
        (lambda short: edited(short, lambda writer: writer.encrypt("word")), "is encrypted"),
        (foreign, "is not a notchfad report"),
        (lambda short: b"", "is neither"),
        (lambda short: with_json(short, "record.json", lambda r: r.update(format=9)), "later"),
    ],
    ids=["truncated", "damaged", "encrypted", "foreign", "empty", "later format"],
)
def test_a_file_that_cannot_be_checked_is_a_clear_error(content, words, short, tmp_path):
    result = verified(tmp_path, content(short))
    assert (result.exit_code, result.stdout) == (1, "")
    assert words in result.stderr


def test_the_bytes_do_not_depend_on_folder_zone_locale_clock_or_workers(tmp_path):
    write_case(tmp_path / "año 1", CUSTOM)
    write_case(tmp_path / "año 1", CUSTOM, {"id": "other"}, "other.yaml")
    elsewhere = {"TZ": "Asia/Tokyo", "LC_ALL": "C", "LANGUAGE": "tr", "SOURCE_DATE_EPOCH": "5"}
    arguments = ("report", ".", "--out", "../out", "--lang", "en", "--jobs", 2)
    in_new_process(*arguments, cwd=tmp_path / "año 1", env=os.environ | elsewhere)
    assert (tmp_path / "out/custom/custom.en.pdf").read_bytes() == sound_report()
