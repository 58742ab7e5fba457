import base64
import io
import re
from functools import cache
from importlib.resources import files

import pytest
from PIL import Image
from pypdf import PdfReader

from notchfad_report import CaseError, NotchfadError, assess, load_case, render
from notchfad_report.report.html import report_html, standalone_html
from notchfad_report.report.pdf import html_to_pdf, lay_out
from tests.html_reading import parse
from tests.support import (
    ALPHA_M,
    BEND_BAR,
    CUSTOM,
    SAMPLE,
    assessed,
    example_record,
    page_texts,
    write_case,
)

AWKWARD = """<b>x</b> {{ x }} $x$ </style> "a" 'b' \\ &amp;"""
PAPERWORK = {"number": "FFS-7", "revision": "1.10", "date": "2026-03-02", "client": AWKWARD}


@cache
def awkward_pdf():
    changes = {"title": AWKWARD, "document": PAPERWORK, "material.source": AWKWARD}
    return render(assessed(BEND_BAR, changes | {"material.name": "<b>$x$</b>{{ x }}"}), "es")


def test_every_page_has_the_title_number_revision_and_count():
    pages = page_texts(awkward_pdf())
    for number, text in enumerate(pages, 1):
        for part in (AWKWARD, "FFS-7 · Rev. 1.10", f"Página {number} de {len(pages)}"):
            assert part in text


def test_users_text_prints_as_typed_in_the_body_and_the_figures():
    text = " ".join(page_texts(awkward_pdf()))
    assert f"Procedencia: {AWKWARD}" in text
    assert text.count("<b>$x$</b>{{ x }}") == 3  # The summary, the inputs and a figure's legend.


def test_contents_and_bookmarks_lead_to_the_chapters():
    reader, pages = PdfReader(io.BytesIO(awkward_pdf())), page_texts(awkward_pdf())
    chapters = [mark for mark in reader.outline if not isinstance(mark, list)][2:]
    assert [chapter.title.split()[0] for chapter in chapters] == [*"1234", "Anexo", "Anexo"]
    for chapter in chapters:
        title, number = (
            chapter.title.split("\u2002")[1],
            reader.get_destination_page_number(chapter),
        )
        assert title in pages[number]
        assert re.search(rf"{title} ?[. ]+{number + 1}(?!\d)", pages[2])


def test_only_the_bundled_fonts_are_used():
    pages = PdfReader(io.BytesIO(awkward_pdf())).pages
    names = {font["/BaseFont"] for page in pages for font in page["/Resources"]["/Font"].values()}
    assert names
    assert all("Notchfad" in name for name in names)


@pytest.mark.parametrize("path", SAMPLE, ids=lambda path: path.stem)
def test_nothing_runs_past_the_margin_and_the_summary_is_one_page(path):
    record = example_record(path)
    document = lay_out(report_html(record, "es", {}), record)
    for page in document.pages:
        body = page._page_box.children[0]
        for box in body.descendants():
            if getattr(box, "text", "").strip():
                assert box.position_x + box.width <= body.position_x + body.width + 1, box.text
    assert document.make_bookmark_tree()[1][:2] == (
        "Índice",
        (2, *document.make_bookmark_tree()[1][1][1:]),
    )


def test_the_summary_holds_every_reservation_on_one_page():
    changes = {
        "material.family": "other",
        "material.toughness": {"values": ["106 MPa√m"]},
        "component.reference_stress": "480 MPa",
        "component.stress_intensity": "62 MPa√m",
        "component.ligament": None,
        "defect": {"root_radius": "0.02 mm"},
        "assessment.constraint": ALPHA_M | {"alpha": 0.1},
    }
    record = assessed(CUSTOM, changes)
    count = sum(warning.level == "reservation" for warning in record.warnings)
    pages = page_texts(render(record, "es"))
    assert count >= 7
    assert pages[1].count("Alcance:") == count
    assert "Índice" in pages[2]
    assert "[few_results]" in " ".join(pages[3:])


def test_no_ligature_hides_a_word_from_a_search():
    html = '<html lang=en><p>office <b>flaw</b> <i>fit</i> <span class="hash">ff</span></p>'
    assert page_texts(html_to_pdf(html, assessed(), "en")) == ["office flaw fit ff 1 1"]


def test_a_missing_character_is_named_and_a_font_can_be_added(tmp_path):
    changes = {"title": "A \ue10c", "material.name": "\ue10c"}
    with pytest.raises(CaseError, match=r"case.yaml:\d+: title: .*U\+E10C.*document.fonts"):
        render(assessed(BEND_BAR, changes), "en")
    font = files("matplotlib") / "mpl-data/fonts/ttf/STIXNonUni.ttf"
    (tmp_path / "extra.ttf").write_bytes(font.read_bytes())
    Image.new("RGB", (120, 40), "navy").save(tmp_path / "logo.png")
    changes["document"] = {"fonts": ["extra.ttf"], "logo": "logo.png"}
    pdf = render(assess(load_case(write_case(tmp_path, BEND_BAR, changes))), "en")
    assert "A \ue10c" in page_texts(pdf)[0]
    assert len(PdfReader(io.BytesIO(pdf)).pages[0].images) == 1


def test_rendering_reads_no_file(tmp_path):
    Image.new("RGB", (4, 4)).save(tmp_path / "outside.png")
    html = f'<img src="{(tmp_path / "outside.png").as_uri()}">'
    with pytest.raises(NotchfadError, match="could not be laid out"):
        html_to_pdf(html, assessed(), "en")


def test_the_web_page_is_self_contained():
    html = standalone_html(assessed(BEND_BAR, {"title": AWKWARD}), "en")
    page = parse(html)
    addresses = [node.get("src") or node.get("href") for node in page.iter()]
    addresses += re.findall(r"url\((.{5})", html)
    assert all(address.startswith(("#", "data:")) for address in addresses if address)
    assert "@font-face" in html
    assert next(page.iter("h1")).text == AWKWARD


def test_spanish_figures_have_decimal_commas():
    for image in parse(report_html(assessed(), "es", {})).iter("img"):
        svg = base64.b64decode(image.get("src").partition(",")[2]).decode()
        labels = " ".join(re.findall(r"<text[^>]*>([^<]*)", svg))
        assert re.search(r"\d,\d", labels)
        assert not re.search(r"\d\.\d", labels)


def test_an_unknown_language_is_a_clear_error():
    with pytest.raises(NotchfadError, match="use one of en, es"):
        render(assessed(), "fr")
