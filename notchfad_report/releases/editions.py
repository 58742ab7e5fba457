"""A release's own code, run beside today's, to learn exactly what that release would have said.

An archive is part of this package and is trusted as it is. Nothing in a report is ever imported.
"""

import atexit
import importlib.util
import re
import shutil
import sys
import tempfile
import zipfile
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from notchfad_report.identity import software
from notchfad_report.releases import entry
from notchfad_report.releases.listed import releases
from notchfad_report.resources import TEMPLATES

PACKAGE = "notchfad_report"
_IMPORT = re.compile(rf"^(\s*from ){PACKAGE}\b".encode(), re.MULTILINE)


class Edition(NamedTuple):
    version: str
    entry: Any
    """Its copy of the module `entry`."""


def running() -> Edition:
    return Edition(software()[PACKAGE], entry)


@cache
def archived(version: str) -> Edition:
    return unpacked(version, releases()[version].archive)


def unpacked(version: str, archive: Path) -> Edition:
    """Imports an archive under a name of its own, from a folder that lasts as long as we do."""
    folder = Path(tempfile.mkdtemp(prefix="notchfad_release_"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    name = folder.name
    with zipfile.ZipFile(archive) as files:
        for member in files.namelist():
            content, path = files.read(member), folder / member
            if path.suffix == ".py":
                content = _IMPORT.sub(rb"\1" + name.encode(), content)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    # The fonts would be most of every archive, so all releases share them.
    shutil.copytree(TEMPLATES / "fonts", folder / "templates/fonts", copy_function=shutil.copyfile)
    spec = importlib.util.spec_from_file_location(name, folder / PACKAGE / "__init__.py")
    assert spec
    assert spec.loader
    sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[name])
    return Edition(version, importlib.import_module(f"{name}.releases.entry"))
