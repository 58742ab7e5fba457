"""One module for each geometry. Each defines `GEOMETRY`, and is found by being here."""

import importlib
import pkgutil
from functools import cache

from notchfad_report.mechanics.geometries.shared.geometry import Geometry


@cache
def all_geometries() -> dict[str, Geometry]:
    names = (module.name for module in pkgutil.iter_modules(__path__) if not module.ispkg)
    found = {name: importlib.import_module(f"{__name__}.{name}").GEOMETRY for name in names}
    for name, geometry in found.items():
        if geometry.name != name:
            raise TypeError(f"the geometry in {name}.py must be named {name}, not {geometry.name}")
    return found
