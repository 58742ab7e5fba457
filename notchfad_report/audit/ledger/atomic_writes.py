"""Writes that a kill or a full disk cannot leave half done."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from notchfad_report.errors import NotchfadError

PART = ".part"


@contextmanager
def explaining_faults(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise NotchfadError(
            f"{error.filename or path}: cannot be written: {error.strerror}"
        ) from None


def write_through(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def write_whole(path: Path, content: bytes) -> None:
    """The file is its old self until it is wholly its new one."""
    part = path.with_name(f".{path.name}{PART}")
    with explaining_faults(path):
        try:
            write_through(part, content)
            part.replace(path)
        finally:
            part.unlink(missing_ok=True)
