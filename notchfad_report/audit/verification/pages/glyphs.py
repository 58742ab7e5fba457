"""A PDF's fonts: what each glyph is said to mean, and whether it has the shape of that."""

import io
import re
import string
import unicodedata
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import groupby
from typing import Any

from fontTools.ttLib import TTFont

from notchfad_report.audit.verification.pages.faults import AppearanceError, PageError
from notchfad_report.audit.verification.pages.text import MIRRORED, bare
from notchfad_report.messages import msg
from notchfad_report.resources import TEMPLATES

_MEANING = re.compile(rb"<([0-9a-fA-F]{4})>\s*<([0-9a-fA-F]*)>")
_WIDTH_TOLERANCE = 30
_PLAIN = string.ascii_letters + string.digits
_NUMERALS = string.digits + "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"

Outline = tuple[tuple[float, float], ...]


class Font:
    def __init__(self, font: Any) -> None:
        if font["/Subtype"] != "/Type0" or font["/Encoding"] != "/Identity-H":
            raise PageError(msg("it has a font that no report has"))
        self._inner = font["/DescendantFonts"][0].get_object()
        table = font["/ToUnicode"].get_data().partition(b"endcodespacerange")[2]
        self.meanings = {
            int(glyph, 16): _as_seen(
                bytes.fromhex(text.decode()).decode("utf-16-be"), int(glyph, 16)
            )
            for glyph, text in _MEANING.findall(table)
        }
        runs = self._inner["/W"]
        self.widths = {
            first + index: float(width)
            for first, widths in zip(runs[::2], runs[1::2], strict=True)
            for index, width in enumerate(widths)
        }
        """In thousandths of the font's size."""
        self.used: set[int] = set()

    def check_shapes(self) -> None:
        """Text is read through a table, which could call a printed 9 a 1."""
        descriptor, embedded = self._inner["/FontDescriptor"], None
        if "/FontFile2" in descriptor and self._inner.get("/CIDToGIDMap") == "/Identity":
            embedded = _Face(descriptor["/FontFile2"].get_data())
        for glyph in sorted(self.used):
            outline = embedded.outline(glyph) if embedded else None
            if not _can_be(self.meanings[glyph], glyph, outline, self.widths[glyph]):
                raise AppearanceError(
                    msg("a font draws {text!r} as something else", text=self.meanings[glyph])
                )


class _Face:
    def __init__(self, content: bytes) -> None:
        self._font = TTFont(io.BytesIO(content), lazy=True)
        self.count: int = self._font["maxp"].numGlyphs
        # Numbers for names, which saves working out those of thousands of glyphs.
        self._font.setGlyphOrder([str(n) for n in range(self.count)])
        self._outlines: dict[int, Outline] = {}

    @cached_property
    def glyphs(self) -> dict[str, int]:
        return {chr(code): int(name) for code, name in self._font.getBestCmap().items()}

    def outline(self, glyph: int) -> Outline:
        if glyph not in self._outlines:
            table = self._font["glyf"]
            points = table[str(glyph)].getCoordinates(table)[0]
            self._outlines[glyph] = tuple(point for point, _ in groupby(points))
        return self._outlines[glyph]

    def width(self, glyph: int) -> float:
        return float(1000 * self._font["hmtx"][str(glyph)][0] / self._font["head"].unitsPerEm)


@cache
def _bundled() -> list[_Face]:
    """The text's own faces first."""
    paths = sorted((TEMPLATES / "fonts").glob("*.ttf"), reverse=True)
    return [_Face(path.read_bytes()) for path in paths]


def _can_be(text: str, glyph: int, outline: Outline | None, width: float) -> bool:
    faces, character = _bundled(), unicodedata.normalize("NFC", text)
    if not bare(text):
        return not outline
    if any(
        abs(face.width(found) - width) < _WIDTH_TOLERANCE and face.outline(found) == outline
        for face in faces
        for found in _forms(character, glyph, face)
    ):
        return True
    if all(c in face.glyphs for c in character for face in faces):
        return False
    # What the text's faces lack is taken from the user's fonts or the machine's, in any shape.
    numerals = ((f, f.glyphs[c]) for f in faces for c in _NUMERALS if c in f.glyphs and c != text)
    return outline != () and all(face.outline(found) != outline for face, found in numerals)


def _forms(text: str, glyph: int, face: _Face) -> Iterator[int]:
    if text in face.glyphs:
        yield face.glyphs[text]
    # Shaping may choose a ligature or a dotless letter, but no other plain letter or digit.
    is_shaped = text in {"i", "j"} or (len(text) > 1 and text.isalpha() and text[0] == "f")
    if is_shaped and glyph < face.count and all(face.glyphs[c] != glyph for c in _PLAIN):
        yield glyph


def _as_seen(text: str, glyph: int) -> str:
    """A bracket that was first met in Hebrew or Arabic is listed as its mirror image."""
    if text in MIRRORED and all(face.glyphs.get(text) != glyph for face in _bundled()):
        return (
            MIRRORED[text]
            if any(f.glyphs.get(MIRRORED[text]) == glyph for f in _bundled())
            else text
        )
    return text
