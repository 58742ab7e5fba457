"""Writing outputs so that a fault leaves each file whole, old or new."""

import os
from collections.abc import Mapping
from pathlib import Path

from notchfad_report.errors import NotchfadError


def write_together(files: Mapping[Path, bytes]) -> None:
    """Stages every file before it replaces any, so that a full disk changes nothing."""
    staged = {path: path.with_name(f".{path.name}.{os.getpid()}.part") for path in files}
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            staged[path].write_bytes(content)
        for path, part in staged.items():
            part.replace(path)
    except OSError as error:
        raise NotchfadError(f"{path}: cannot be written: {error.strerror}") from None
    finally:
        for part in staged.values():
            if part.exists():
                part.unlink()
