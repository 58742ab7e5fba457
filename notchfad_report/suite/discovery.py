"""Which files under the given paths are cases."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from notchfad_report.case.loader import is_section_file
from notchfad_report.errors import NotchfadError

_SUFFIXES = {".yaml", ".yml", ".json"}


def find_cases(paths: Iterable[Path], out: Path | None = None) -> list[Path]:
    """Files as they are given, and each folder's cases in order of name."""
    found: dict[Path, Path] = {}
    for path in paths:
        cases = list(_cases_under(path, out)) if path.is_dir() else [path]
        if not cases:
            raise NotchfadError(f"{path}: holds no case file (.yaml, .yml or .json)")
        for case in cases:
            found.setdefault(case.resolve(), case)
    return list(found.values())


def _cases_under(folder: Path, out: Path | None) -> Iterator[Path]:
    for path in sorted(folder.rglob("*")):
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if path.suffix.lower() in _SUFFIXES and not hidden and not path.is_dir():
            is_record = path.suffix == ".json" and path.stem == path.parent.name
            is_ours = is_record and (any(path.parent.glob("*.pdf")) or _is_in(path, out))
            if not is_ours and not is_section_file(path):
                yield path


def _is_in(path: Path, out: Path | None) -> bool:
    return out is not None and path.resolve().is_relative_to(out.resolve())
