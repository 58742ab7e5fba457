"""Makes one equation wrong on purpose, to see whether the reference values notice."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

_perturbed: ContextVar[tuple[str, float]] = ContextVar("perturbed", default=("", 1))


@contextmanager
def perturbing(equation: str, factor: float) -> Iterator[None]:
    token = _perturbed.set((equation, factor))
    try:
        yield
    finally:
        _perturbed.reset(token)


def as_perturbed(equation: str, result: Any) -> Any:
    """The result itself, except inside `perturbing`."""
    chosen, factor = _perturbed.get()
    return result * factor if chosen == equation else result
