"""A geometry must have the fields that it needs, no others, and a defect that fits."""

from notchfad_report.case.models.component import Component, Defect, Loading, Secondary
from notchfad_report.case.reading.field_types import Section
from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.rules.adjustments import OF_AN_ASSESSMENT, PROFILE
from notchfad_report.mechanics.geometries.shared.geometry import Geometry
from notchfad_report.messages import msg

_SECTIONS: dict[str, type[Section]] = {
    "component": Component,
    "defect": Defect,
    "loading": Loading,
    "loading.secondary": Secondary,
}
_FOR_EVERY_GEOMETRY = {"component.geometry", "defect.root_radius", "loading.temperature"}


def geometry_rules(case: PartialCase) -> Faults:
    if geometry := case.geometry:
        yield from _needed(case, geometry)
        yield from _unused(case, geometry)
        yield from _limits(case, geometry)


def _needed(case: PartialCase, geometry: Geometry) -> Faults:
    user = msg("geometry {geometry}", geometry=geometry.name)
    yield from case.needs(user, *(field.path for field in geometry.fields if field.required))
    for paths in geometry.exactly_one + geometry.at_most_one:
        yield from case.at_most_one(*paths)
    # A tearing case finds its loads, and may have none applied.
    for paths in geometry.exactly_one + (() if case.kind == "tearing" else geometry.at_least_one):
        if not (case.has(PROFILE) and paths[0].startswith("loading.")):
            yield from case.at_least_one(*paths)
    for given, needed in geometry.needs.items():
        if case.has(given):
            yield from case.needs(given, needed)
    for path, table in case.tables.items():
        for column in table.numbers if path.startswith("component.") else ():
            if column in case.keys("component"):
                yield f"component.{column}", msg("is also a column of {path}; keep one", path=path)


def _unused(case: PartialCase, geometry: Geometry) -> Faults:
    user = msg("geometry {geometry}", geometry=geometry.name)
    used = {field.path for field in geometry.fields} | _FOR_EVERY_GEOMETRY
    for section, model in _SECTIONS.items():
        within = (
            path.removeprefix(f"{section}.") for path in used if path.startswith(f"{section}.")
        )
        taken = sorted({path.partition(".")[0] for path in within})
        for key in case.keys(section):
            has_its_own_rules = f"{section}.{key}" in OF_AN_ASSESSMENT
            if key in model.model_fields and key not in taken and not has_its_own_rules:
                yield (
                    f"{section}.{key}",
                    msg(
                        "is not used by {user}, which takes {keys}",
                        user=user,
                        keys=", ".join(taken),
                    ),
                )
    state = case.choice("assessment.stress_state")
    if state == "plane_strain" and state not in geometry.stress_states:
        yield (
            "assessment.stress_state",
            msg("{user} has no plane strain solution; remove this line", user=user),
        )


def _limits(case: PartialCase, geometry: Geometry) -> Faults:
    known = {f.name: case.measures[f.path] for f in geometry.fields if f.path in case.measures}
    for path, limit in geometry.must_hold.items():
        if all(name in known for name in limit.symbols):
            used = {name: known[name] for name in limit.symbols}
            if not limit.holds({name: measure.value for name, measure in used.items()}):
                values = ", ".join(
                    f"{limit.symbols[name].notation} ({name}) = {measure}"
                    for name, measure in used.items()
                )
                yield (
                    path,
                    msg(
                        "does not fit the component: {limit} must hold, but {values}",
                        limit=limit,
                        values=values,
                    ),
                )
