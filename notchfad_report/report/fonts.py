"""The fonts that a report is set in: the bundled ones, under private names, and the user's own."""

import base64
import io
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache

from fontTools.ttLib import TTFont

from notchfad_report.identity import sha256
from notchfad_report.messages import msg
from notchfad_report.record.common import BaseRecord
from notchfad_report.resources import TEMPLATES

# Private names keep a system font of the same family from changing the layout.
SERIF, SANS = "Notchfad Serif", "Notchfad Sans"

# STIX's radical is cut for formulas, and in MPa√m it would touch the lines above and below.
_SMALL_RADICAL = "Notchfad Radical"
_BUNDLED = (
    (SERIF, "STIXGeneral.ttf", ""),
    (SERIF, "STIXGeneralBol.ttf", "font-weight:bold"),
    (SERIF, "STIXGeneralItalic.ttf", "font-style:italic"),
    (SANS, "DejaVuSans.ttf", ""),
    (SANS, "DejaVuSans-Bold.ttf", "font-weight:bold"),
    (_SMALL_RADICAL, "DejaVuSans.ttf", "unicode-range:U+221A"),
)


@dataclass(frozen=True)
class Face:
    family: str
    descriptors: str
    content: bytes = field(repr=False)


@cache
def _without_ligatures(file: str) -> bytes:
    """So that text can be searched. Turning them off in CSS makes WeasyPrint leak memory."""
    font = TTFont(io.BytesIO((TEMPLATES / "fonts" / file).read_bytes()), recalcTimestamp=False)
    for entry in font["GSUB"].table.FeatureList.FeatureRecord:
        if entry.FeatureTag == "liga":
            entry.Feature.LookupListIndex = []
    font.save(output := io.BytesIO())
    return output.getvalue()


@cache
def _bundled_faces() -> tuple[Face, ...]:
    return tuple(
        Face(family, descriptors, _without_ligatures(file))
        for family, file, descriptors in _BUNDLED
    )


def own_faces(record: BaseRecord) -> tuple[Face, ...]:
    fonts = (base64.b64decode(f.content_base64) for f in record.files if f.role == "font")
    return tuple(Face(f"Notchfad {sha256(font)[:12]}", "", font) for font in fonts)


def all_faces(record: BaseRecord) -> tuple[Face, ...]:
    return _bundled_faces() + own_faces(record)


def family_list(first: str, faces: Iterable[Face]) -> str:
    families = dict.fromkeys([first, *(face.family for face in faces)])
    return ", ".join(f"'{family}'" for family in families)


def font_rules(faces: tuple[Face, ...], address: Callable[[Face], str]) -> str:
    declared = (
        f"@font-face{{font-family:'{face.family}';src:url({address(face)});{face.descriptors}}}"
        for face in faces
    )
    serif, sans = family_list(_SMALL_RADICAL, faces), family_list(SANS, faces)
    return "\n".join([*declared, f"html{{--serif:{serif};--sans:{sans}}}"])


def embedded(face: Face, text: str) -> str:
    """A data URL of the part of a font that a text needs."""
    from fontTools import subset

    font = TTFont(io.BytesIO(face.content), recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(drop_tables=["FFTM", "MATH"]))
    subsetter.populate(text=text)
    subsetter.subset(font)
    font.flavor = "woff"
    font.save(output := io.BytesIO())
    return "data:font/woff;base64," + base64.b64encode(output.getvalue()).decode()


@lru_cache(maxsize=16)
def _characters(face: Face) -> frozenset[int]:
    return frozenset(TTFont(io.BytesIO(face.content), lazy=True).getBestCmap())


def unprintable(record: BaseRecord) -> Iterator[tuple[str, str]]:
    """Each field with a character that no font has, and what to do about it."""
    for path, text in record.users_text():
        for character in text:
            if character.isascii() or character.isspace():
                continue
            if not any(ord(character) in _characters(face) for face in all_faces(record)):
                name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
                yield (
                    path,
                    msg(
                        "no font of the report has the character {character!r} ({name}); remove"
                        " it, or list a font file that has it under document.fonts",
                        character=character,
                        name=name,
                    ),
                )
                break
