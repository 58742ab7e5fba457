"""Where two records' data differ."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from notchfad_report.messages import msg

# A figure's coordinates are stored to six digits, and the last may round the other way.
_FIGURE_TOLERANCE = 2e-5
_NEXT_TO_ZERO = 1e-14


class Difference(NamedTuple):
    path: tuple[str | int, ...]
    old: Any
    new: Any

    @property
    def place(self) -> str:
        return "".join(
            f"[{key}]" if isinstance(key, int) else f".{key}" for key in self.path
        ).lstrip(".")


def differences(
    old: Any, new: Any, tolerance: float, path: tuple[str | int, ...] = ()
) -> Iterator[Difference]:
    """In the old one's order. A field that only the new one has is a later version's addition."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            looser = _FIGURE_TOLERANCE if key == "points" else tolerance
            yield from differences(value, new.get(key), looser, (*path, key))
    elif isinstance(old, list) and isinstance(new, list):
        for index, pair in enumerate(zip(old, new, strict=False)):
            yield from differences(*pair, tolerance, (*path, index))
        if len(old) != len(new):
            yield Difference(
                path, msg("{count} entries", count=len(old)), msg("{count} entries", count=len(new))
            )
    elif not _same(old, new, tolerance):
        yield Difference(path, old, new)


def _same(old: Any, new: Any, tolerance: float) -> bool:
    if type(old) is float and type(new) is float:
        return math.isclose(old, new, rel_tol=tolerance, abs_tol=_NEXT_TO_ZERO)
    return bool(old == new)
