import io
import os

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText

from notchfad_report import assess, load_case, render
from notchfad_report.report import pdf
from notchfad_report.report.html import report_html
from notchfad_report.report.pango import renderer_versions
from tests.audit.reports import edited, sound_report, verified, with_attachment, with_json
from tests.support import CUSTOM, assessed, in_new_process, notchfad, page_texts, write_case


def failure(folder, content):
    result = verified(folder, content)
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (1, "FAILED")
    return next(line for line in result.stdout.splitlines() if line.startswith("FAILED"))


def test_a_report_alone_is_verified_and_says_what_was_checked(tmp_path):
    result = verified(tmp_path, sound_report())
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (0, "VERIFIED")
    for words in ("match their hashes", "within 1e-09", "the pages", "not signed"):
        assert words in result.stdout
    assert [path.name for path in tmp_path.iterdir()] == ["report.pdf"]


def test_a_report_is_archival_and_carries_its_record_and_case():
    reader = PdfReader(io.BytesIO(sound_report()))
    assert sorted(reader.attachments) == ["case.yaml", "record.json", "rendering.json"]
    assert reader.attachments["record.json"] == [assessed(CUSTOM).as_json()]
    assert reader.xmp_metadata.pdfaid_part + reader.xmp_metadata.pdfaid_conformance == "3A"


def test_saving_it_again_unchanged_is_no_alteration(tmp_path):
    assert verified(tmp_path, edited(sound_report(), lambda writer: None)).exit_code == 0


@pytest.mark.parametrize(("old", "new"), [(">78", ">68"), ("Not acceptable", "Acceptable")])
def test_an_edited_page_is_named(old, new, tmp_path):
    record = assessed(CUSTOM)
    html = report_html(record, "en", renderer_versions())
    assert old in html
    line = failure(tmp_path, pdf.html_to_pdf(html.replace(old, new, 1), record, "en"))
    assert "altered: page" in line
    assert new.lstrip(">") in line


def test_a_page_from_another_report_is_named(tmp_path):
    def swap(writer):
        other = PdfReader(io.BytesIO(sound_report("40 MPa√m"))).pages[1]
        writer.remove_page(1)
        writer.insert_page(other, 1)

    assert "altered: page 2 reads" in failure(tmp_path, edited(sound_report(), swap))


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda writer: writer.remove_page(3), "pages, and the record gives"),
        (lambda w: w.add_annotation(1, FreeText(text="Fit", rect=(9, 9, 99, 99))), "/Annots"),
        (lambda writer: writer.add_attachment("../../extra.txt", b"text"), "the attachments"),
    ],
    ids=["page removed", "note laid over", "attachment added"],
)
def test_other_alterations_fail(edit, words, tmp_path, monkeypatch):
    (folder := tmp_path / "a/b").mkdir(parents=True)
    monkeypatch.chdir(folder)
    assert words in failure(folder, edited(sound_report(), edit))
    assert [path.name for path in tmp_path.rglob("*.*")] == ["report.pdf"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda record: record["steps"][3].update(value=1.5), "altered: step 4 ("),
        (lambda record: record.update(verdict="acceptable"), "altered: verdict is acceptable"),
        (lambda record: record.update(warnings=[]), "altered: warnings is 0 entries"),
        (lambda record: record["fingerprints"].popitem(), "altered: fingerprints"),
        (lambda record: record.pop("tiers"), "the record is damaged at"),
    ],
    ids=["step", "verdict", "reservation", "fingerprint", "field"],
)
def test_an_edited_record_is_named(change, words, tmp_path):
    assert words in failure(tmp_path, with_json(sound_report(), "record.json", change))


def test_an_edited_case_file_is_named(tmp_path):
    content = with_attachment(sound_report(), "case.yaml", lambda text: text.replace(b"78", b"68"))
    assert "'case.yaml' is missing or does not match" in failure(tmp_path, content)


def test_another_version_is_told_from_an_alteration(tmp_path):
    def older(record):
        record["software"]["notchfad_report"] = "0.0.1"
        record["steps"][3]["value"] *= 1.01

    line = failure(tmp_path, with_json(sound_report(), "record.json", older))
    assert "made by another version, or altered" in line


@pytest.mark.parametrize(
    ("name", "older"),
    [
        ("rendering.json", lambda rendering: rendering["renderer"].update(weasyprint="1.0")),
        ("record.json", lambda record: record["software"].update(build="another")),
    ],
)
def test_another_renderer_or_build_is_no_full_pass(name, older, tmp_path):
    result = verified(tmp_path, with_json(sound_report(), name, older))
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (1, "INCOMPLETE: not a full pass")
    assert "another renderer" in result.stdout
    assert "ok          recalculated" in result.stdout


def test_house_templates_are_run_only_from_the_users_own_copy(tmp_path, monkeypatch):
    (house := tmp_path / "house").mkdir()
    (house / "house.css").write_text("h2 { text-transform: uppercase }")
    (house / "parts").mkdir()
    cover = '{% include "bundled/parts/cover.html.j2" %}<p>Our own words</p>'
    (house / "parts/cover.html.j2").write_text(cover)
    document = {"templates": "house", "colour": "#7a1f2b"}
    record = assess(load_case(write_case(tmp_path, CUSTOM, {"document": document})))
    assert [file.role for file in record.files].count("template") == 2
    content = render(record, "en")
    assert all(words in " ".join(page_texts(content)) for words in ("Our own words", "SUMMARY"))
    assert verified(tmp_path, content, "--templates", house).exit_code == 0

    monkeypatch.setattr(pdf, "render_pdf", lambda *_: pytest.fail("the templates were run"))
    (house / "house.css").write_text("")
    for options in ((), ("--templates", house)):
        result = verified(tmp_path, content, *options)
        assert result.exit_code == 1
        assert "not checked the pages: they use house templates" in result.stdout


def foreign():
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(output := io.BytesIO())
    return output.getvalue()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: sound_report()[:30_000], "is a truncated PDF"),
        (lambda: sound_report()[:30_000] + b"%%EOF", "is a damaged PDF"),
        (lambda: edited(sound_report(), lambda writer: writer.encrypt("word")), "is encrypted"),
        (foreign, "is not a notchfad report"),
        (lambda: b"", "is neither"),
        (lambda: with_json(sound_report(), "record.json", lambda r: r.update(format=9)), "later"),
    ],
    ids=["truncated", "damaged", "encrypted", "foreign", "empty", "later format"],
)
def test_a_file_that_cannot_be_checked_is_a_clear_error(content, words, tmp_path):
    result = verified(tmp_path, content())
    assert (result.exit_code, result.stdout) == (1, "")
    assert words in result.stderr


def test_a_bare_record_is_recalculated(tmp_path):
    (tmp_path / "record.json").write_bytes(assessed().as_json())
    result = notchfad("verify", tmp_path / "record.json")
    assert result.exit_code == 0
    assert "no pages or signature" in result.stdout


def test_the_bytes_do_not_depend_on_folder_zone_locale_clock_or_workers(tmp_path):
    write_case(tmp_path / "año 1", CUSTOM)
    write_case(tmp_path / "año 1", CUSTOM, {"id": "other"}, "other.yaml")
    elsewhere = {"TZ": "Asia/Tokyo", "LC_ALL": "C", "LANGUAGE": "tr", "SOURCE_DATE_EPOCH": "5"}
    arguments = ("report", ".", "--out", "../out", "--lang", "en", "--jobs", 2)
    in_new_process(*arguments, cwd=tmp_path / "año 1", env=os.environ | elsewhere)
    assert (tmp_path / "out/custom/custom.en.pdf").read_bytes() == sound_report()
