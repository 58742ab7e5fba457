"""Reading the files that users save, whatever their editor did to them."""

import codecs
import os
import stat
from pathlib import Path

MEGABYTE = 1_000_000

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_limited(path: Path, megabytes: int) -> bytes:
    """A regular file's bytes. Raises ValueError, worded for the user."""
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise ValueError("is not a regular file")
        with path.open("rb") as file:
            content = file.read(megabytes * MEGABYTE + 1)
    except OSError as error:
        raise ValueError(f"cannot be read: {os.strerror(error.errno or 0).lower()}") from None
    if len(content) > megabytes * MEGABYTE:
        raise ValueError(f"is larger than the limit of {megabytes} MB")
    return content


def decode(content: bytes) -> str:
    """Text with Unix line ends, from UTF-8, UTF-16, UTF-32 or cp1252."""
    for encoding in _candidates(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        # Some DOS tools still end a file with Ctrl-Z.
        return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").removesuffix("\x1a")
    raise ValueError("is not text in just one of UTF-8, UTF-16 or cp1252; save it as UTF-8")


def _candidates(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    if b"\0" in content[:2]:
        return ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    # Read as cp1252, UTF-8 with one damaged byte would print every accent garbled.
    has_utf8 = not content.decode("utf-8", "ignore").isascii()
    return ["utf-8"] if has_utf8 else ["utf-8", "cp1252"]
