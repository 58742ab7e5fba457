"""The images and the fonts that a case may name, checked now so that they cannot fail in print."""

import io
import warnings

from notchfad_report.messages import msg


def check_image(content: bytes) -> None:
    from PIL import Image

    if content[4:8] == b"ftyp":
        raise ValueError(msg("is a HEIC or AVIF image; save it as JPEG"))
    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]).load()
    # Decoders raise many kinds of error on a damaged file.
    except Exception:
        raise ValueError(msg("is not a whole PNG or JPEG image of a reasonable size")) from None


def check_font(content: bytes) -> None:
    from fontTools.ttLib import TTFont

    try:
        has_characters = bool(TTFont(io.BytesIO(content)).getBestCmap())
    except Exception:
        has_characters = False
    if not has_characters:
        raise ValueError(msg("is not a TrueType or OpenType font"))
