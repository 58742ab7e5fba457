"""Which files under the given paths may be cases."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from notchfad_report.audit.ledger.entries import LEDGER
from notchfad_report.case.reading.text_files import is_litter
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg

SUFFIXES = (".yaml", ".yml", ".json")


def candidates(paths: Iterable[Path], out: Path | None = None) -> dict[Path, bool]:
    """Each file, and whether it was named outright. One found in a folder may be just a section."""
    found: dict[Path, tuple[Path, bool]] = {}
    for path in paths:
        files = list(_under(path, out)) if path.is_dir() else [path]
        if not files:
            raise NotchfadError(msg("{path}: holds no case file (.yaml, .yml or .json)", path=path))
        for file in files:
            found.setdefault(Path(os.path.realpath(file)), (file, file is path))
    return dict(found.values())


def _under(folder: Path, out: Path | None) -> Iterator[Path]:
    output = out and out.resolve()
    for parent, folders, names in os.walk(folder):
        if LEDGER in names or Path(parent).resolve() == output:
            if parent == str(folder):
                raise NotchfadError(
                    msg(
                        "{folder}: is an output folder; keep cases and reports apart", folder=folder
                    )
                )
            folders.clear()
            continue
        folders[:] = sorted(name for name in folders if not is_litter(name))
        yield from (
            Path(parent, n)
            for n in sorted(names)
            if n.lower().endswith(SUFFIXES) and not is_litter(n)
        )
