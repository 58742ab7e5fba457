"""Every equation that the product has, found by looking through the modules."""

import importlib
import pkgutil
from collections.abc import Iterator
from types import ModuleType

from notchfad_report import mechanics
from notchfad_report.equations.definition import Equation, Procedure


def modules() -> Iterator[ModuleType]:
    for found in pkgutil.walk_packages(mechanics.__path__, f"{mechanics.__name__}."):
        yield importlib.import_module(found.name)


def declarations() -> Iterator[object]:
    for module in modules():
        for item in vars(module).values():
            yield from item.values() if isinstance(item, dict) else [item]


def all_equations() -> dict[str, Equation | Procedure]:
    equations: dict[str, Equation | Procedure] = {}
    for item in declarations():
        if (
            isinstance(item, Equation | Procedure)
            and equations.setdefault(item.id, item) is not item
        ):
            raise RuntimeError(f"two equations have the id {item.id}")
    return dict(sorted(equations.items()))
