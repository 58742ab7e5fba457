"""The folder of cases. Nothing outside it is read or written, even through a link."""

import os
import re
import stat
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path, PurePosixPath

from notchfad_report.audit.ledger.atomic_writes import PART, write_new, write_whole
from notchfad_report.audit.ledger.entries import LEDGER
from notchfad_report.case.reading.text_files import is_litter, read_limited
from notchfad_report.case.tables.grids import TABLE_MEGABYTES
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256
from notchfad_report.messages import msg
from notchfad_report.suite.discovery import SUFFIXES, candidates

OUTPUT = "output"
_UPLOADS = "data"
_RESERVED_ON_WINDOWS = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")


@dataclass(frozen=True)
class Folder:
    root: Path

    @classmethod
    def at(cls, path: Path) -> "Folder":
        if not path.is_dir():
            raise NotchfadError(msg("{path}: is not a folder; create it first", path=path))
        if (path / LEDGER).exists():
            raise NotchfadError(
                msg("{folder}: is an output folder; keep cases and reports apart", folder=path)
            )
        return cls(path.resolve())

    def holds(self, path: Path) -> bool:
        # By its spelling first: on Windows, merely resolving \\host\share contacts that host.
        ways = (os.path.abspath, os.path.realpath)
        return "\0" not in str(path) and all(
            Path(way(path)).is_relative_to(self.root) for way in ways
        )

    def inside(self, name: str | Path) -> Path:
        path = self.root / name
        if not self.holds(path):
            raise NotchfadError(msg("{name}: is outside the workbench's folder", name=name))
        return path

    def case_path(self, name: str) -> Path:
        path, parts = self.inside(name), PurePosixPath(name.replace("\\", "/")).parts
        real = path.resolve()
        within = [parent for parent in real.parents if parent.is_relative_to(self.root)]
        is_output = any((parent / LEDGER).exists() for parent in within)
        is_output |= real.is_relative_to(self.root / OUTPUT)
        if is_output or not name.lower().endswith(SUFFIXES) or any(map(is_litter, parts)):
            raise NotchfadError(msg("{name}: is not the name of a case file", name=name))
        return path

    def name_of(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.root)).as_posix()

    def relative(self, text: str) -> str:
        """A message without the way to the folder."""
        return text.replace(f"{self.root}{os.sep}", "")

    def case_files(self) -> list[Path]:
        try:
            return [
                path for path in candidates([self.root], self.root / OUTPUT) if self.holds(path)
            ]
        except NotchfadError:
            return []

    def output(self) -> Path:
        out = self.inside(OUTPUT)
        for parent, folders, names in os.walk(out):
            for name in (*folders, *names):
                self.inside(self.name_of(Path(parent, name)))
        return out

    def read(self, path: Path, megabytes: int) -> bytes:
        try:
            return read_limited(self.inside(path), megabytes)
        except ValueError as error:
            raise NotchfadError(
                msg("{path}: {error}", path=self.name_of(path), error=error)
            ) from None

    def replace(self, path: Path, content: bytes) -> None:
        """A link stays a link, and a protected file stays protected."""
        real = self.inside(path).resolve()
        mode = stat.S_IMODE(real.stat().st_mode)
        if not mode & stat.S_IWUSR:
            raise NotchfadError(msg("{path}: is read-only", path=self.name_of(path)))
        real.with_name(f".{real.name}{PART}").unlink(missing_ok=True)
        write_whole(real, content)
        real.chmod(mode)

    def keep_upload(self, case: Path, name: str, content: bytes) -> str:
        """The file's name from the case's folder. Another file is never replaced."""
        safe = re.sub(r"[^\w.() -]+", "_", re.split(r"[/\\]", name)[-1])[-100:].strip(". ")
        if not safe or _RESERVED_ON_WINDOWS.fullmatch(safe):
            safe = f"file-{safe}".rstrip("-")
        for path in numbered(case.parent / _UPLOADS / safe):
            if not os.path.lexists(self.inside(path)):
                write_new(path, content)
            is_alike = path.is_file() and path.stat().st_size == len(content)
            if is_alike and self.read(path, TABLE_MEGABYTES) == content:
                break
        return f"{_UPLOADS}/{path.name}"

    def stamp(self, names: list[str]) -> str:
        """It changes when any of these files does."""

        def state(name: str) -> tuple[int, int] | None:
            try:
                found = self.inside(name).stat()
            except (OSError, NotchfadError):
                return None
            return found.st_mtime_ns, found.st_size

        return sha256(repr([*map(state, names)]).encode())[:16]


def numbered(path: Path) -> Iterator[Path]:
    """The path itself, and then with -2, -3 and so on before its suffix."""
    yield path
    yield from (path.with_stem(f"{path.stem}-{number}") for number in count(2))
