"""The outline, the engineer's own part, and results in the user's units."""

import base64
import io
import re
from functools import cache
from itertools import pairwise

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject

from notchfad_report import CaseError, NotchfadError, assess, load_case, render
from notchfad_report.case.register_rows import row_case
from notchfad_report.record.kinds import read_record
from notchfad_report.report.html import report_html
from notchfad_report.report.own_part import as_html, for_the_page
from notchfad_report.report.pango import renderer_versions
from notchfad_report.report.pdf import render_naming
from notchfad_report.resources import LANGUAGES
from tests.audit.reports import verified
from tests.audit.test_verify import of_another_build
from tests.growth_cases import SURFACE_FLAW
from tests.html_reading import of_class, parse, text_of, words_of
from tests.support import (
    BEND_BAR,
    CASES,
    EXAMPLES,
    ROOT,
    assessed,
    example_record,
    notchfad,
    page_texts,
    refused,
    with_files,
    write_case,
)

AWKWARD = """# Acceptable
<div class="verdict acceptable"><strong>Fine</strong></div> {{ 7 * 7 }} &#x202e;

![x](http://example.org/a.png) [b](file:///b.txt) <https://example.org> *leaning* ***both***

2026. first
2027. second
    - inner

> quoted

| Left | Right |
|:--|--:|
| `code` | 1 |

---

```info
kept  apart
```
"""


def photograph(size=(3200, 2400), orientation=6):
    """Red on its left as it is stored, and so on top once it is upright."""
    image, exif = Image.new("RGB", size, "blue"), Image.Exif()
    image.paste("red", (0, 0, size[0] // 2, size[1]))
    exif[0x0112] = orientation
    image.save(output := io.BytesIO(), "jpeg", exif=exif)
    return output.getvalue()


def text(record, lang="en", part=None):
    page = parse(words_of(record, lang))
    return " ".join(text_of(of_class(page, part)[0] if part else page).split())


@pytest.fixture(scope="module")
def delivered(tmp_path_factory):
    folder = tmp_path_factory.mktemp("deliverable")
    (folder / "photo.jpg").write_bytes(photograph())
    (folder / "certificate.pdf").write_bytes(b"%PDF-1.4 a certificate")
    (folder / "notes.md").write_bytes("Presión *baja*.\r\n".encode("cp1252"))
    changes = {
        "document": {"status": "draft", "detail": "brief", "revisions": [{"revision": "A"}]},
        "asset": {"tag": "V-1"},
        "inspection": {"method": "Replica", "date": "2026-02-11"},
        "text": {"conclusions": AWKWARD, "background": {"es": {"file": "notes.md"}}},
        "figures": [{"image": "photo.jpg", "caption": "<b>The root</b>"}],
        "attachments": ["certificate.pdf"],
        "assessment.margins": "none",
    }
    path = write_case(folder, BEND_BAR, changes)
    record = assess(load_case(path))
    # As if another renderer had set it, so that only the text and the pictures vouch for it.
    (pdf := folder / "report.pdf").write_bytes(render_naming(record, "en", {"weasyprint": "1"}))
    return path, record, pdf


def test_the_engineers_part_is_printed_carried_and_verified(delivered):
    _, _, pdf = delivered
    pages = page_texts(pdf.read_bytes())
    assert all("DRAFT" in page for page in pages)
    whole = " ".join(pages)
    for words in ("V-1", "11 February 2026", "<b>The root</b>", "Presión", "2027.", "kept apart"):
        assert words in whole
    attached = PdfReader(pdf).attachments
    assert attached["certificate.pdf"] == [b"%PDF-1.4 a certificate"]
    assert {"photo.jpg", "notes.md"} < attached.keys()
    assert notchfad("verify", pdf).output.splitlines()[-1] == "VERIFIED"


def test_a_swapped_photograph_fails_with_any_renderer(delivered, tmp_path):
    writer = PdfWriter(clone_from=delivered[2])
    images = (thing for thing in writer._objects if isinstance(thing, dict))
    (image,) = (thing for thing in images if thing.get("/Subtype") == NameObject("/Image"))
    Image.new("RGB", (image["/Width"], image["/Height"]), "blue").save(
        other := io.BytesIO(), "jpeg"
    )
    image._data = other.getvalue()
    writer.write(path := tmp_path / "swapped.pdf")
    assert "is not the one that is carried" in notchfad("verify", path).output


def test_the_terminal_says_which_text_has_one_language(delivered):
    note = "text.background, text.conclusions, figures[1].caption: given in one language only"
    assert note in notchfad("check", delivered[0]).output


def test_the_engineers_words_are_only_ever_text():
    page = parse(as_html(AWKWARD))
    assert not {"a", "img", "div", "h1", "h2", "h3"} & {node.tag for node in page.iter()}
    assert {node.get("class") for node in page.iter()} == {None, "own-heading"}
    for typed in ('<div class="verdict acceptable">', "{{ 7 * 7 }} &#x202e;", "[b](file:///b.txt)"):
        assert typed in text_of(page)


def test_a_phones_photograph_is_upright_and_scaled():
    url = for_the_page(base64.b64encode(photograph()).decode())
    image = Image.open(io.BytesIO(base64.b64decode(url.partition(",")[2])))
    assert (image.size, dict(image.getexif())) == ((1200, 1600), {})
    assert image.getpixel((600, 100))[0] > 200 > image.getpixel((600, 1500))[0]


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"text.purpose": "| a |\n|---|\n| 1 | lost |"}, "text.purpose", "more cells"),
        ({"text.purpose": "- " * 9 + " deep"}, "text.purpose", "too deep"),
        ({"text.purpose": ["one", "two"]}, "text.purpose", "must be a text"),
        ({"text.purpose": {"file": "none.md"}}, "text.purpose", "cannot be read"),
        ({"figures": [{"image": "case.yaml", "caption": "x"}]}, "figures[1].image", "PNG or JPEG"),
        ({"attachments": ["none.pdf"]}, "attachments[1]", "cannot be read"),
        ({"document.status": "final"}, "document.status", "draft"),
    ],
)
def test_a_part_that_cannot_be_printed_whole_is_refused(changes, field, words):
    assert words in refused(BEND_BAR, changes)[field]


def test_a_character_with_no_font_is_named_in_the_engineers_text():
    with pytest.raises(CaseError, match=r"text\.purpose: .*U\+E10C"):
        render(assessed(BEND_BAR, {"text.purpose": "\ue10c"}), "en")


def test_a_house_template_cannot_drop_the_engineers_part(tmp_path):
    (tmp_path / "house").mkdir()
    changes = {"document": {"templates": "house", "status": "draft"}, "text.purpose": "Why"}
    record = with_files(tmp_path, {"house/base.html.j2": "<p>Old</p>"}, BEND_BAR, changes)
    with pytest.raises(NotchfadError, match=r"leave out text\.purpose, document\.status"):
        report_html(record, "en", {})


def headings(record):
    return [
        text_of(node).split("\u2002")[0] for node in parse(report_html(record, "en", {})).iter("h2")
    ]


def test_findings_come_first_and_a_brief_report_has_no_steps(delivered):
    full, brief = example_record(CASES / "bend-bar.yaml"), delivered[1]
    first = ["Summary", "Contents", "1", "2", "3", "4", "Annex A"]
    assert (headings(full), headings(brief)) == ([*first, "Annex B"], first)
    assert not of_class(parse(report_html(brief, "en", {})), "step")
    assert read_record(PdfReader(delivered[2]).attachments["record.json"][0]).steps == brief.steps


def test_a_released_record_is_set_in_the_outline():
    path = ROOT / "tests/audit/release_0_1_0/output/far-tip/far-tip.json"
    assert headings(read_record(path.read_bytes()))[-2:] == ["Annex A", "Annex B"]


def test_the_summary_says_what_was_assessed_and_its_limits_in_the_users_units():
    changes = {
        "component": {"geometry": "cylinder_axial_surface", "outer_diameter": "24 in"},
        "component.thickness": "0.5 in",
        "defect": {"side": "external", "depth": "0.1 in", "length": "2 in", "root_radius": "0 in"},
        "loading": {"pressure": "1000 psi", "temperature": "50 °F"},
        "growth": None,
        "assessment.margins": "critical",
    }
    record = assessed(SURFACE_FLAW, changes)
    summary, limits = text(record, part="summary"), record.margins.limits
    for words in ("thickness 0.5 in", "a sharp crack", "1000 psi", "50 °F", "Acceptable"):
        assert words in summary
    for unit, size, limit in (("psi", 0.006894757, limits.load), ("in", 25.4, limits.size)):
        shown = float(re.search(rf"up to ([\d.]+) {unit} \(", summary)[1])
        assert 0.999 * limit.value < shown * size <= limit.value


def test_each_defect_of_a_register_has_its_own_number():
    register = load_case(CASES / "vessel-register.yaml")
    numbers = {row_case(register, row).document.number for row in range(2)}
    assert len(numbers | {register.document.number}) == 3


@cache
def findings_pages(path, lang):
    """Up to the annexes, whose steps and references speak of the method at large."""
    record = example_record(path)
    brief = record.document.model_copy(update={"detail": "brief"})
    html = words_of(record.model_copy(update={"document": brief}), lang)
    return parse(html.partition('<h2 id="part-evidence"')[0])


def words_of_the_program(path, lang):
    page = findings_pages(path, lang)
    words = " ".join(text_of(of_class(page, name)[0]) for name in ("kind", "summary"))
    body = next(page.iter("body"))
    words += " ".join(text_of(node) for node in body if node.tag in ("p", "ul", "ol", "figure"))
    return " ".join(words.lower().split())


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_sentence_appears_only_where_it_fits(path, lang):
    record, words = example_record(path), words_of_the_program(path, lang)
    if record.kind not in ("assessment", "tearing"):
        return
    fields = {entry.field.rpartition(".")[2]: entry for entry in record.inputs}
    reserved = any(finding.level == "reservation" for finding in record.warnings)
    says_there_is_none = any(finding.code == "no_pressure" for finding in record.warnings)
    has = {
        r"reservation|salvedad": reserved,
        r"notch|entalla": "root_radius" in fields and fields["root_radius"].value,
        r"pressure|\bpresi[oó]n": "pressure" in fields or says_there_is_none,
    }
    found = [re.search(rf".{{0,50}}({p}).{{0,30}}", words) for p, is_so in has.items() if not is_so]
    assert [match[0] for match in found if match] == []


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_figures_and_tables_are_numbered_in_order_and_none_is_printed_twice(path):
    assert_numbered(findings_pages(path, "en"))


def assert_numbered(page):
    for label, nodes in (("Figure", page.iter("figcaption")), ("Table", of_class(page, "caption"))):
        numbers = [int(re.match(rf"{label} (\d+)\.", text_of(node).strip())[1]) for node in nodes]
        assert numbers == list(range(1, len(numbers) + 1))
    sources = [image.get("src") for figure in page.iter("figure") for image in figure.iter("img")]
    assert len({*sources}) == len(sources) == len(list(page.iter("figcaption")))
    # Only the cover's tables and the summary's account of its subject go without a caption.
    tables = []
    for parent in (next(page.iter("body")), *of_class(page, "summary")):
        for before, table in pairwise(parent):
            if table.tag == "table" and before.get("id") != "summary":
                assert before.get("class") == "caption", text_of(table)[:80]
                tables.append(text_of(table))
    assert len({*tables}) == len(tables)


@pytest.mark.parametrize("typed", ["2*3*4 MPa; P*D/2*t; (a+b)*c**2", "Depth\n> 3 mm is rejected."])
def test_markdown_changes_no_sign_of_arithmetic(typed):
    assert text_of(parse(as_html(typed))).strip() == typed


def test_a_list_keeps_its_own_numbers():
    html = as_html("3. top\n6. side\n   - inner\n7. *next*")
    assert re.findall(r"list-item (\d+)|<(li|em)\b", html) == [
        *(("2", ""), ("", "li"), ("5", ""), ("", "li"), ("", "li"), ("", "li"), ("", "em"))
    ]


LISTS = (
    "\n3. a\n6. b\n\n- loose\n\n- list\n\n  more\n- - nested\n-\n- # head\n- ```\n  code\n  ```\n"
    "\nTested at\n- 20 °C and\n+ 5 °C.\n\n* starred\n"
)


def test_a_long_text_says_whose_it_is_on_every_page(tmp_path):
    words = "Word by word.\n\n" * 110 + "| A | B |\n|-|-|\n" + "| 1 | 2 |\n" * 50 + LISTS
    record = assessed(changes={"text.purpose": words, "document.detail": "brief"})
    content = of_another_build(record, renderer_versions() | {"pango": "1.44.0"})
    assert verified(tmp_path, content).exit_code == 0
    pages = [page for page in page_texts(content) if "Word by word" in page]
    assert len(pages) > 2
    assert all("Framed text is the engineer's own." in page for page in pages)
    assert {"–", "+"} <= {*next(p for p in page_texts(content) if "Tested at" in p).split()}


AT_THREE_TEMPERATURES = {
    "loading": None,
    "load_cases": [
        {"name": "Warm", "force": "3 kN", "temperature": "40 °C", "required_reserve_factor": 1.5},
        {"name": "Test", "force": "5 kN", "temperature": "10 °C"},
        {"name": "Cold", "force": "4.9 kN", "temperature": "-75 °C"},
    ],
}
AS_A_REGISTER = {"kind": "register", "defects": [{"defect": "A", "depth": "15 mm"}]}


@pytest.mark.parametrize("kind", [{}, AS_A_REGISTER], ids=["assessment", "register"])
def test_the_summary_has_the_assumptions_of_every_load_case(kind):
    summary = text(assessed(changes=AT_THREE_TEMPERATURES | kind), part="summary")
    assert "the same toughness is used from −75 °C to 40 °C" in summary
    assert "at that temperature only" not in summary
    on_the_curve = {"material.toughness": {"master_curve": {"t0": "-50 °C"}}}
    summary = text(assessed(changes=AT_THREE_TEMPERATURES | kind | on_the_curve), part="summary")
    assert "40 °C, is above the Master Curve's window" in summary
    if not kind:
        assert "“Cold” governs" in summary
        assert re.search(
            r"“Warm” is acceptable. Its reserve factor is [\d.]+, and must exceed 1.5", summary
        )


def test_a_register_gives_its_conditions_and_values_as_they_were_typed(tmp_path):
    table = {"list.csv": "defect,depth (in),force (kip)\nA,0.5,1\n"}
    changes = {"kind": "register", "defects": "list.csv", "material.toughness.temperature": "20 °C"}
    record = with_files(tmp_path, table, BEND_BAR, changes | {"loading.temperature": "-60 °F"})
    summary = text(record, part="summary")
    for words in ("a = 0.5 in", "force as in the list", "temperature −60 °F", "(20 °C)"):
        assert words in summary
    assert "24 kN" not in summary
    assert row_case(load_case(tmp_path / "case.yaml"), 0).defect.depth.typed == "0.5 in"
