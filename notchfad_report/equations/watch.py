"""Ranges and conditions for arrays: which elements overstep them, where a trace cannot be used."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

import numpy as np

IMPOSSIBLE = "impossible"


@dataclass
class Watch:
    failures: dict[tuple[str, str], Any] = field(default_factory=dict)
    """By a finding's code and a description of the limit: a mask of the elements that fail it."""
    reservations: set[str] = field(default_factory=set)
    """The codes that are reservations."""
    _applies: Any = True

    def see(self, code: str, limit: str, holds: Any, level: str = "note") -> None:
        fails = np.logical_not(holds) & self._applies
        if np.any(fails):
            self.reservations |= {code} if level == "reservation" else set()
            self.failures[code, limit] = self.failures.get((code, limit), False) | fails

    def failing(self, *codes: str) -> Any:
        mask: Any = np.False_
        for (code, _), fails in self.failures.items():
            mask = mask | fails if code in codes else mask
        return mask

    def reserved(self) -> Any:
        return self.failing(*self.reservations)


_watch: ContextVar[Watch | None] = ContextVar("watch", default=None)


def open_watch() -> Watch | None:
    return _watch.get()


@contextmanager
def watching() -> Iterator[Watch]:
    token = _watch.set(watch := Watch())
    try:
        yield watch
    finally:
        _watch.reset(token)


@contextmanager
def only_where(mask: Any) -> Iterator[None]:
    """Inside a branch, a limit binds only the elements that take it."""
    if (watch := open_watch()) is None:
        yield
        return
    outer, watch._applies = watch._applies, watch._applies & mask
    try:
        yield
    finally:
        watch._applies = outer
