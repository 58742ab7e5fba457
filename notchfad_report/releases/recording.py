"""Writes a release's entry in the list, and its archive, from a checkout."""

import ast
import json
import subprocess
import tomllib
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from notchfad_report.identity import build_digest, typesetting_digest
from notchfad_report.releases.editions import PACKAGE, unpacked
from notchfad_report.releases.listed import FOLDER

# These neither calculate nor word a report.
_LEFT_OUT = {"__main__.py", "audit", "cli", "console", "suite", "releases", "workbench"}
_NOT_IN_REPORTS = {"fonts", "starters", "index.css", "index.html.j2", "index.js"}


def version_of(checkout: Path) -> str:
    return str(
        tomllib.loads((checkout / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    )


def _files(checkout: Path, folder: str, left_out: set[str]) -> Iterator[tuple[str, Path]]:
    for path in (checkout / folder).rglob("*"):
        parts = path.relative_to(checkout).parts
        is_stray = any(part.startswith(".") or part == "__pycache__" for part in parts)
        if path.is_file() and parts[1] not in left_out and not is_stray:
            yield "/".join(parts), path


def sources(checkout: Path) -> dict[str, bytes]:
    """What an archive holds, by name. Release 0.1.0 had no entry of its own, and takes ours."""
    files = dict(_files(checkout, PACKAGE, _LEFT_OUT))
    files |= _files(checkout, "templates", _NOT_IN_REPORTS)
    for name in ("__init__.py", "entry.py"):
        own = checkout / PACKAGE / "releases" / name
        files[f"{PACKAGE}/releases/{name}"] = own if own.exists() else FOLDER / name
    return {name: files[name].read_bytes().replace(b"\r\n", b"\n") for name in sorted(files)}


def changed_since(archive: Path, checkout: Path) -> list[str]:
    """The files that differ from an archive's in more than comments and the layout of code."""
    with zipfile.ZipFile(archive) as files:
        kept = {name: files.read(name) for name in files.namelist()}
    now = sources(checkout)

    def differs(name: str) -> bool:
        old, new = kept.get(name), now.get(name)
        if old != new and old and new and name.endswith(".py"):
            return ast.dump(ast.parse(old)) != ast.dump(ast.parse(new))
        return old != new

    return list(filter(differs, sorted(kept.keys() | now.keys())))


def _commit(checkout: Path) -> str | None:
    """HEAD, if it holds these very sources. The list is no part of a build, so it may follow."""

    def git(*arguments: str) -> str:
        return subprocess.check_output(["git", "-C", checkout, *arguments], text=True).strip()

    listing = (f":!{PACKAGE}/releases/*.{suffix}" for suffix in ("json", "zip"))
    try:
        changes = git("status", "--porcelain", "--", PACKAGE, "templates", *listing)
        return None if changes else git("rev-parse", "HEAD")
    except (OSError, subprocess.CalledProcessError):
        return None


def record_release(checkout: Path, folder: Path = FOLDER) -> dict[str, Any]:
    version = version_of(checkout)
    with zipfile.ZipFile(archive := folder / f"{version}.zip", "w") as files:
        for name, content in sources(checkout).items():
            # With no date, the same sources give the same archive.
            files.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
    about = {
        "version": version,
        "build": build_digest(checkout / PACKAGE),
        "commit": _commit(checkout),
        "typesetting": typesetting_digest(checkout / PACKAGE, checkout / "templates"),
    }
    equations = unpacked(version, archive).entry.equations()
    text = f'{{\n{_members(about)},\n"equations": {{\n{_members(equations)}\n}}\n}}\n'
    (folder / f"{version}.json").write_bytes(text.encode())
    return about


def _members(data: dict[str, Any]) -> str:
    """One to a line, so that the difference between two releases can be read."""
    return ",\n".join(json.dumps({k: v}, ensure_ascii=False)[1:-1] for k, v in data.items())
