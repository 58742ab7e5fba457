"""Digests that tell one build of the product from another, whatever their version numbers say."""

import hashlib
import platform
import re
from collections.abc import Iterable
from functools import cache
from importlib.metadata import distribution, version
from pathlib import Path

from notchfad_report.resources import TEMPLATES

_PACKAGE = Path(__file__).parent
_LINE_ENDS = b"\r\n", b"\n"


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _digest(root: Path, files: Iterable[Path]) -> str:
    named = sorted((path.relative_to(root).as_posix(), path) for path in files if path.is_file())
    # A checkout on Windows may have other line ends.
    listing = "".join(
        f"{name} {sha256(path.read_bytes().replace(*_LINE_ENDS))}" for name, path in named
    )
    return sha256(listing.encode())[:16]


def _templates_digest(templates: Path) -> str:
    return _digest(templates, (p for p in templates.rglob("*") if not p.name.startswith(".")))


def build_digest(package: Path = _PACKAGE) -> str:
    return _digest(package, package.rglob("*.py"))


def typesetting_digest(package: Path = _PACKAGE, templates: Path = TEMPLATES) -> str:
    """Two builds that share it draw the same record alike."""
    code = _digest(package, (package / "report").rglob("*.py"))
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
