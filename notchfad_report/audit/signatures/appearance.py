"""Draws a visible signature: the name in the signer's certificate, and the date, in a frame.

The verifier draws it again and compares the two, so that a signature can show nothing else.
Issued signatures therefore depend on every number and word here, and on the font: a new look must
be added beside this one. Letters are outlines, which PDF/A accepts with no embedded font.
"""

import datetime
import io
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import Any

from fontTools.pens.basePen import decomposeQuadraticSegment
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

from notchfad_report.audit.signatures.block import Place
from notchfad_report.resources import TEMPLATES

_CAPTIONS = {"en": "Digitally signed by", "es": "Firmado digitalmente por"}
_INK = "0.1 0.25 0.6"
_PADDING, _CAPTION_SIZE, _NAME_SIZE, _DATE_SIZE = 5, 6.5, 10, 9


@cache
def _font() -> Any:
    return TTFont(io.BytesIO((TEMPLATES / "fonts" / "DejaVuSans.ttf").read_bytes()))


def undrawable(name: str) -> str:
    """The characters that the font lacks, or that are not written from left to right."""
    glyphs = _font().getBestCmap()
    return "".join(
        letter
        for letter in unicodedata.normalize("NFC", name)
        if ord(letter) not in glyphs or unicodedata.bidirectional(letter) in ("R", "AL")
    )


def drawing(place: Place, signer: str, day: datetime.date) -> bytes:
    """The operators of the picture, whose origin is the bottom left of the place."""
    room, middle = place.date_starts - 2 * _PADDING, place.height / 2
    lines = _in_lines(unicodedata.normalize("NFC", signer), room)
    size = _NAME_SIZE if len(lines) == 1 else _NAME_SIZE - 2
    top = middle + 4 * len(lines)
    date_room = place.width - place.date_starts - 2 * _PADDING
    parts = [
        f"q {_INK} rg {_INK} RG 0.8 w 0.5 0.5 {place.width - 1} {place.height - 1} re S",
        *_text(_CAPTIONS[place.language], _PADDING, top + 1, _CAPTION_SIZE, room),
        *_text(day.isoformat(), place.date_starts + _PADDING, middle - 3, _DATE_SIZE, date_room),
    ]
    for index, line in enumerate(lines):
        parts += _text(line, _PADDING, top - (size + 1.5) * (index + 1), size, room)
    return "\n".join([*parts, "Q"]).encode()


def _in_lines(name: str, room: float) -> list[str]:
    """One line if it fits, or else the two that are nearest in length."""
    words = name.split()
    if len(words) < 2 or _ems(name) * _NAME_SIZE <= room:
        return [" ".join(words)]
    pairs = ([" ".join(words[:n]), " ".join(words[n:])] for n in range(1, len(words)))
    return min(pairs, key=lambda pair: max(map(_ems, pair)))


def _glyphs(text: str) -> list[Any]:
    names, glyphs = _font().getBestCmap(), _font().getGlyphSet()
    return [glyphs[names.get(ord(letter), ".notdef")] for letter in text]


def _ems(text: str) -> float:
    return float(sum(glyph.width for glyph in _glyphs(text)) / _font()["head"].unitsPerEm)


def _text(text: str, x: float, y: float, size: float, room: float) -> Iterator[str]:
    scale = min(size, room / max(_ems(text), 1)) / _font()["head"].unitsPerEm
    yield f"q {scale:.6f} 0 0 {scale:.6f} {x:.2f} {y:.2f} cm"
    for glyph in _glyphs(text):
        if outline := " ".join(_outline(glyph)):
            yield f"{outline} f"
        yield f"1 0 0 1 {glyph.width} 0 cm"
    yield "Q"


def _outline(glyph: Any) -> Iterator[str]:
    glyph.draw(pen := DecomposingRecordingPen(_font().getGlyphSet()))
    here: Any = None
    for command, points in pen.value:
        if command in ("moveTo", "lineTo"):
            here = points[0]
            yield f"{_pairs(here)} {command[0]}"
        elif command == "qCurveTo":
            if points[-1] is None:
                # A closed curve with no point on it starts between two of its controls.
                here = _between(points[-2], points[0], 1 / 2)
                points = (*points[:-1], here)
                yield f"{_pairs(here)} m"
            for control, end in decomposeQuadraticSegment(points):
                controls = _between(here, control, 2 / 3), _between(end, control, 2 / 3)
                yield f"{_pairs(*controls, end)} c"
                here = end
        else:
            yield "h"


def _between(start: Any, end: Any, share: float) -> tuple[float, ...]:
    return tuple(a + share * (b - a) for a, b in zip(start, end, strict=True))


def _pairs(*points: Any) -> str:
    return " ".join(str(round(value)) for point in points for value in point)
