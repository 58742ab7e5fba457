"""Writes that a kill or a full disk cannot leave half done."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg

PART = ".part"
LONGEST_WINDOWS_PATH = 259
_WINDOWS_NAME_TOO_LONG = 206


class LockedError(NotchfadError):
    """A file cannot be replaced, as when Windows has it open in Acrobat or Excel."""

    def __init__(self, path: Path) -> None:
        super().__init__(
            msg(
                "{path}: cannot be replaced, because it is open in another program or is"
                " protected; close it, and run again",
                path=path,
            )
        )
        self.path = path


@contextmanager
def explaining_faults(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if isinstance(error, PermissionError) and path.is_file():
            raise LockedError(path) from None
        raise NotchfadError(_explained(error, path)) from None


def _explained(error: OSError, path: Path) -> str:
    tried = max(
        (str(Path(p).absolute()) for p in (error.filename, error.filename2, path) if p), key=len
    )
    is_said = (
        error.errno == errno.ENAMETOOLONG or getattr(error, "winerror", 0) == _WINDOWS_NAME_TOO_LONG
    )
    # Windows says of such a path only that it was not found.
    if is_said or (error.errno == errno.ENOENT and len(tried) > LONGEST_WINDOWS_PATH):
        return msg(
            "{path}: cannot be written, because it needs a path of {count} characters,"
            " which is too long (Windows allows {longest_windows_path}); use a shorter"
            " folder or id",
            path=path,
            count=len(tried),
            longest_windows_path=LONGEST_WINDOWS_PATH,
        )
    return msg("{path}: cannot be written: {strerror}", path=path, strerror=error.strerror)


def write_through(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def write_new(path: Path, content: bytes) -> None:
    with explaining_faults(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with path.open("xb") as file:
                file.write(content)
        except FileExistsError:
            raise NotchfadError(
                msg("{path}: exists, and is never replaced; choose another name", path=path)
            ) from None


def write_whole(path: Path, content: bytes) -> None:
    """The file is its old self until it is wholly its new one."""
    part = path.with_name(f".{path.name}{PART}")
    with explaining_faults(path):
        try:
            write_through(part, content)
            part.replace(path)
        finally:
            with suppress(OSError):
                part.unlink()
