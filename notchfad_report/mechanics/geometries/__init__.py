"""One module for each geometry. Each defines `GEOMETRY`, and is found by being here."""

import importlib
import pkgutil
from functools import cache

from notchfad_report.mechanics.geometries.shared.geometry import Geometry


@cache
def all_geometries() -> dict[str, Geometry]:
    names = (module.name for module in pkgutil.iter_modules(__path__) if not module.ispkg)
    found = (importlib.import_module(f"{__name__}.{name}").GEOMETRY for name in names)
    return {geometry.name: geometry for geometry in found}
