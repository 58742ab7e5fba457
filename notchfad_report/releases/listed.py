"""The list of releases: one JSON file for each, beside its archive."""

import json
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from notchfad_report.messages import msg

FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Release:
    version: str
    build: str
    commit: str | None
    """The commit whose sources give that build, or None if they had not been committed."""
    typesetting: str
    """A digest of its templates and of the code that fills and draws them."""
    equations: dict[str, dict[str, Any]]
    """By id, each with its `fingerprint`, its `source` and its `formula`."""

    @property
    def archive(self) -> Path:
        return FOLDER / f"{self.version}.zip"


def order(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in re.findall(r"\d{1,9}", version)[:3])


@cache
def releases() -> dict[str, Release]:
    """By version, the oldest first."""
    found = (Release(**json.loads(path.read_bytes())) for path in FOLDER.glob("*.json"))
    return {release.version: release for release in sorted(found, key=lambda r: order(r.version))}


def described(build: str) -> str:
    """A build, with the release and the commit that it is, if it is one."""
    release = next((r for r in releases().values() if r.build == build), None)
    if release is None:
        return msg("build {build}, which is not a released one", build=build)
    return (
        msg("build {build}, commit {commit}", build=build, commit=release.commit[:7])
        if release.commit
        else msg("build {build}", build=build)
    )
