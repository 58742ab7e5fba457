"""Reading the files that users save, whatever their editor did to them."""

import codecs
import errno
import os
import re
import stat
from pathlib import Path

from notchfad_report.messages import msg

MEGABYTE = 1_000_000

_NOT_ASCII = re.compile(r"[^\x00-\x7f]")

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


_USUAL_FAILURES = {
    errno.ENOENT: msg("no such file or directory"),
    errno.EACCES: msg("permission denied"),
    errno.ENOTDIR: msg("not a directory"),
}


def read_limited(path: Path, megabytes: int) -> bytes:
    """A regular file's bytes. Raises ValueError, worded for the user."""
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise ValueError(msg("is not a regular file"))
        content = bytearray()
        with path.open("rb") as file:
            # One read of the limit's size would reserve that much memory, whatever the file's.
            while len(content) <= megabytes * MEGABYTE and (piece := file.read(MEGABYTE)):
                content += piece
    except OSError as error:
        raise ValueError(msg("cannot be read: {why}", why=why_it_failed(error))) from None
    if len(content) > megabytes * MEGABYTE:
        raise ValueError(msg("is larger than the limit of {megabytes} MB", megabytes=megabytes))
    return bytes(content)


def why_it_failed(error: OSError) -> str:
    return _USUAL_FAILURES.get(error.errno or 0) or os.strerror(error.errno or 0).lower()


def decode(content: bytes) -> str:
    """Text with Unix line ends, from UTF-8, UTF-16, UTF-32 or cp1252."""
    return decodings(content, ("cp1252",))[0]


def decodings(content: bytes, code_pages: tuple[str, ...], trust: bool = False) -> list[str]:
    """The bytes as Unicode text or, failing that, as text in each code page."""
    texts = []
    for encoding in code_pages if trust else _encodings(content, code_pages):
        try:
            text = content.decode(encoding)
        except UnicodeError:
            continue
        # Some DOS tools still end a file with Ctrl-Z.
        texts.append(
            text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").removesuffix("\x1a")
        )
    if not texts:
        raise ValueError(
            msg(
                "is not text in just one of UTF-8, UTF-16 or {code_page}; save it as UTF-8",
                code_page=code_pages[0],
            )
        )
    return texts


def _encodings(content: bytes, code_pages: tuple[str, ...]) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    if b"\0" in content[:2]:
        return ("utf-16-be" if content[0] == 0 else "utf-16-le",)
    # Read in a code page, UTF-8 with one damaged byte would print every accent garbled.
    accents = _NOT_ASCII.findall(content.decode("utf-8", "replace"))
    return ("utf-8",) if 2 * accents.count("\ufffd") <= len(accents) else code_pages


def names_under(folder: Path) -> list[str]:
    if not folder.is_dir():
        raise ValueError(msg("is not a folder"))
    found = (path.relative_to(folder) for path in folder.rglob("*") if not path.is_dir())
    return sorted(p.as_posix() for p in found if not any(map(is_litter, p.parts)))


def is_litter(name: str) -> bool:
    """A file that a system or an editor leaves in a folder, and its owner does not see."""
    hidden = name.startswith((".", "~$")) or name.endswith("~")
    return hidden or name.casefold() in {"desktop.ini", "thumbs.db", "ehthumbs.db", "__macosx"}
