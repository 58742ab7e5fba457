"""Digests that tell one build of the product from another, whatever their version numbers say."""

import hashlib
import os
import platform
import re
from collections.abc import Callable, Iterator
from functools import cache
from importlib.metadata import distribution, version
from pathlib import Path

from notchfad_report.resources import TEMPLATES

_PACKAGE = Path(__file__).parent
_LINE_ENDS = b"\r\n", b"\n"


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _files(folder: str | Path, prefix: str) -> Iterator[tuple[str, os.DirEntry[str]]]:
    """Every command waits for this, and pathlib would take three times as long."""
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_file():
                yield prefix + entry.name, entry
            elif entry.is_dir(follow_symlinks=False) and entry.name != "__pycache__":
                yield from _files(entry.path, f"{prefix}{entry.name}/")


def _content_digest(entry: os.DirEntry[str]) -> str:
    with open(entry, "rb", buffering=0) as file:  # noqa: PTH123
        # A checkout on Windows may have other line ends.
        return sha256(file.read().replace(*_LINE_ENDS))


def _digest(folder: Path, counts: Callable[[str], bool], prefix: str = "") -> str:
    named = {name: entry for name, entry in _files(folder, prefix) if counts(entry.name)}
    listing = "".join(f"{name} {_content_digest(named[name])}" for name in sorted(named))
    return sha256(listing.encode())[:16]


def _is_code(name: str) -> bool:
    return name.endswith(".py")


def _templates_digest(templates: Path) -> str:
    return _digest(templates, lambda name: not name.startswith("."))


def build_digest(package: Path = _PACKAGE) -> str:
    return _digest(package, _is_code)


def typesetting_digest(package: Path = _PACKAGE, templates: Path = TEMPLATES) -> str:
    """Two builds that share it draw the same record alike."""
    code = _digest(package / "report", _is_code, "report/")
    return sha256((_templates_digest(templates) + code).encode())[:16]


@cache
def layout_digest() -> str:
    """Of what sets the pages: the templates, fonts and catalogues, and the code that fills them."""
    return sha256((_templates_digest(TEMPLATES) + software()["build"]).encode())[:16]


def _version(name: str) -> str:
    """`version` parses all of the metadata, which for NumPy and SciPy holds long licences."""
    found = re.search(
        r"^Version: (\S+)", distribution(name).read_text("METADATA") or "", re.MULTILINE
    )
    return found[1] if found else version(name)


@cache
def software() -> dict[str, str]:
    """What a calculation depends on."""
    return {
        "notchfad_report": _version("notchfad_report"),
        "build": build_digest(),
        **{name: _version(name) for name in ("numpy", "scipy", "pint", "pydantic")},
        "python": platform.python_version(),
    }
