"""What is changed on a page is found from the PDF's text and drawing, with no renderer."""

import gc
import re
from contextlib import ExitStack, contextmanager
from functools import cache
from types import SimpleNamespace

import pytest
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, NumberObject, TextStringObject

from notchfad_report.audit.documents import open_document
from notchfad_report.audit.verification.claims.recalculation import candidates
from notchfad_report.audit.verification.pages import claim, drawing
from notchfad_report.audit.verification.pages.glyphs import Font
from notchfad_report.audit.verification.pages.operators import operations
from notchfad_report.errors import NotchfadError
from notchfad_report.record.kinds import read_record
from notchfad_report.releases.editions import Edition
from notchfad_report.report import pango
from tests.audit.reports import RELEASE_0_1_0, sound_report

SHOWN = re.compile(rb"(/\w+) [\d.]+ Tf|\[([^\]]*)\] TJ")
GLYPH = re.compile(rb"[0-9a-f]{4}(?=(?:[0-9a-f]{4})*>)")
READ_ONCE = cache(claim.read_expected)
PARSE_ONCE = cache(lambda content: list(operations(content)))


class Report:
    """Parsed once. A change is made to the parsed objects, and undone after its test."""

    def __init__(self, path):
        self.document = open_document(path)
        self.reader, self.record = self.document.reader, read_record(self.document.record_json)
        self.fonts = self.reader.pages[0]["/Resources"]["/Font"]
        self.meanings = {name: Font(self.fonts[name]).meanings for name in self.fonts}
        # The record is never changed here, so it is worded once.
        version, entry = next(candidates(self.record))
        words = entry.word(
            self.document.record_json, "en", self.document.rendering["renderer"], True
        )
        self.edition = Edition(version, SimpleNamespace(word=lambda *_: words))

    def outcome(self):
        result, text = claim.Pages(self.document, self.record, [self.edition], True).check()[0]
        return f"{result}: {text}"

    @contextmanager
    def rewritten(self, stream, change):
        before = stream.get_data()
        stream.set_data(change(before))
        assert stream.get_data() != before
        try:
            yield
        finally:
            stream.set_data(before)

    def shows(self, stream):
        """Each command that shows text, with its font and its text."""
        for found in SHOWN.finditer(stream.get_data()):
            if found[1]:
                font = found[1].decode()
            else:
                glyphs = GLYPH.findall(found[2])
                yield found, font, "".join(self.meanings[font][int(g, 16)] for g in glyphs)

    def find(self, pattern, after=""):
        """The first text like a pattern, after the first like another."""
        for page in self.reader.pages[1:]:
            for found, font, text in self.shows(page["/Contents"]):
                if not after and re.search(pattern, text):
                    return page["/Contents"], found, font, text
                after = "" if after and re.search(after, text) else after
        raise AssertionError(f"no text is like {pattern}")

    def around(self, pattern, change, after=""):
        stream, found, _, _ = self.find(pattern, after)
        return self.rewritten(
            stream, lambda data: change(data[: found.start()], found[0], data[found.end() :])
        )

    def retyped(self, pattern, new, after=""):
        _, _, font, text = self.find(pattern, after)
        glyphs = {meaning: glyph for glyph, meaning in self.meanings[font].items()}
        typed = "".join(f"{glyphs[c]:04x}" for c in re.sub(pattern, new, text, count=1))
        return self.around(pattern, lambda a, _, b: a + f"[<{typed}>] TJ".encode() + b, after)


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    (path := tmp_path_factory.mktemp("pages") / "new.pdf").write_bytes(sound_report())
    paths = {"old": RELEASE_0_1_0 / "output/comfortable/comfortable.en.pdf", "new": path}
    yield {age: Report(path) for age, path in paths.items()}
    READ_ONCE.cache_clear()
    PARSE_ONCE.cache_clear()


@pytest.fixture(autouse=True)
def without_pango(monkeypatch):
    def missing():
        raise NotchfadError("no Pango")

    monkeypatch.setattr(pango, "renderer_versions", missing)
    monkeypatch.setattr(claim, "read_expected", READ_ONCE)
    monkeypatch.setattr(drawing, "operations", PARSE_ONCE)
    # Two parsed reports make each collection of garbage slow.
    gc.disable()
    yield
    gc.enable()


@pytest.mark.parametrize("age", ["old", "new"])
def test_true_pages_pass(age, reports):
    assert reports[age].outcome().startswith("ok: the pages say what the record says")


def another_digit(found):
    return found[0][:-1] + ("1" if found[0][-1] != "1" else "2")


NUMBER = r"\d\.\d{2,}"
# What is changed, to what, and the text after which it stands.
VALUES = {
    "verdict": (
        r"^(Not a|A)cceptable",
        lambda f: "Acceptable" if f[0][0] == "N" else "Not acceptable",
        "",
    ),
    "tier's result": (NUMBER, another_digit, "Reserve|factor"),
    "input as typed": (r"^\d00(?= MPa)", another_digit, "As typed"),
    "unit": (r"(?<=\d\s)mm$", "m", "As typed"),
    "operand": (NUMBER, another_digit, r"^Step 2\."),
    "step's result": (r"^[\d.]+(?=\sMPa$)", another_digit, r"^Step 1\."),
    "check": (r"^Met$", "Note", "^Condition$"),
    "margin": (r"^[\d.]+(?=\s(N|mm|MPa))", another_digit, "^Critical load"),
}


@pytest.mark.parametrize("age", ["old", "new"])
@pytest.mark.parametrize("kind", VALUES)
def test_each_kind_of_printed_value_is_held_to_the_record(kind, age, reports):
    with reports[age].retyped(*VALUES[kind]):
        assert re.match(r"FAILED: altered: page \d+ reads '.+' where", reports[age].outcome())


@pytest.mark.parametrize("age", ["old", "new"])
def test_a_figures_label_is_held_to_the_record(age, reports):
    report = reports[age]
    forms = report.reader.pages[0]["/Resources"]["/XObject"]
    # In DejaVu Sans, 0013 is the glyph of a 0 and 0014 that of a 1.
    label = next(forms[name] for name in forms if b"<0013>" in forms[name].get_data())
    with report.rewritten(label, lambda data: data.replace(b"<0013>", b"<0014>")):
        assert "FAILED: altered: a figure on page 2 reads" in report.outcome()


COVER = b"\nq 1 1 1 rg 0 100 600 600 re f Q"
TRICKS = {
    "invisible": (lambda a, text, b: a + b"3 Tr " + text + b" 0 Tr" + b, "is hidden"),
    "white": (lambda a, text, b: a + b"1 g " + text + b, "is hidden by its colour"),
    "covered": (lambda a, text, b: a + text + b + COVER, "drawn over"),
    "moved": (lambda a, text, b: a + b"0 -45 Td " + text + b, "out of its place"),
    "added": (
        lambda a, text, b: a + text + b + b"\nBT " + a[a.rindex(b"\n/") :] + text + b" ET",
        "does not give",
    ),
}


@pytest.mark.parametrize("trick", TRICKS)
def test_text_that_is_not_seen_as_it_is_read_fails(trick, reports):
    change, words = TRICKS[trick]
    with reports["old"].around(NUMBER, change, after="Reserve|factor"):
        outcome = reports["old"].outcome()
    assert outcome.startswith("FAILED")
    assert words in outcome


def test_a_font_that_calls_one_digit_another_fails(reports):
    report = reports["old"]
    _, _, font, _ = report.find(NUMBER)
    one, nine = (
        next(b"%04x" % g for g, c in report.meanings[font].items() if c == d) for d in "19"
    )

    def swap(data):
        return GLYPH.sub(lambda found: {one: nine, nine: one}.get(found[0], found[0]), data)

    # Every 1 is drawn as a 9 and every 9 as a 1, while the text that is read stays as it was.
    def on_page(stream):
        def change(data):
            for found, used, _ in reversed(list(report.shows(stream))):
                if used == font:
                    data = data[: found.start()] + swap(found[0]) + data[found.end() :]
            return data + b"\n"

        return report.rewritten(stream, change)

    with ExitStack() as changes:
        for page in report.reader.pages:
            changes.enter_context(on_page(page["/Contents"]))
        changes.enter_context(report.rewritten(report.fonts[font]["/ToUnicode"], swap))
        assert re.match("FAILED: altered: a font draws '[19]' as something", report.outcome())


@pytest.mark.parametrize("age", ["old", "new"])
def test_ink_that_passes_for_a_signature_fails(age, reports, monkeypatch):
    entries = {"/Subtype": NameObject("/Ink"), "/FT": NameObject("/Sig")}
    entries["/Rect"] = ArrayObject([NumberObject(0)] * 4)
    ink = DictionaryObject({NameObject(key): value for key, value in entries.items()})
    monkeypatch.setitem(reports[age].reader.pages[1], NameObject("/Annots"), ArrayObject([ink]))
    assert "FAILED: altered: page 2 has an annotation (/Ink)" in reports[age].outcome()


@pytest.mark.parametrize("age", ["old", "new"])
def test_a_changed_title_fails_in_either_place(age, reports, monkeypatch):
    report = reports[age]
    title = report.reader.metadata.title.encode()
    with report.rewritten(
        report.reader.root_object["/Metadata"], lambda x: x.replace(title, b"Fit")
    ):
        assert "FAILED: altered: its title is 'Fit'" in report.outcome()
    information = report.reader.trailer["/Info"]
    monkeypatch.setitem(information, NameObject("/Title"), TextStringObject("Sound"))
    assert "FAILED: altered: its title is 'Sound'" in report.outcome()
