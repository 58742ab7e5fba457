"""Rules that span several fields. They run on what could be read, so all faults come at once."""

from collections.abc import Mapping

from notchfad_report.case.facts import Facts, Faults
from notchfad_report.case.fields import Section
from notchfad_report.case.models import Component, Defect, Loading
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometry import Geometry

_GEOMETRY_SECTIONS: dict[str, type[Section]] = {
    "component": Component,
    "defect": Defect,
    "loading": Loading,
}
_FOR_EVERY_GEOMETRY = {"component.geometry", "defect.root_radius", "loading.temperature"}
_TOUGHNESS_FORMS = ("mean", "values", "characteristic")


def broken_rules(facts: Facts) -> Faults:
    yield from _material(facts)
    yield from _toughness(facts)
    yield from _assessment(facts)
    if geometry := all_geometries().get(facts.choice("component.geometry") or ""):
        yield from _geometry_fields(facts, geometry)
        yield from _geometry_limits(facts, geometry)


def _material(facts: Facts) -> Faults:
    yield from facts.at_most_one("material.critical_distance", "material.inherent_strength")
    yield_strength = facts.measures.get("material.yield_strength")
    for path in ("material.tensile_strength", "material.elastic_modulus"):
        other = facts.measures.get(path)
        if yield_strength and other and other.value < yield_strength.value:
            yield path, f"{other} is below the yield strength, {yield_strength}; check the units"


def _toughness(facts: Facts) -> Faults:
    path = "material.toughness"
    if not isinstance(facts.typed(path), Mapping):
        return
    yield from facts.exactly_one(*(f"{path}.{form}" for form in _TOUGHNESS_FORMS))
    if facts.has(f"{path}.std") and not facts.has(f"{path}.mean"):
        yield f"{path}.std", "goes with mean only"
    if facts.typed(f"{path}.values") == []:
        yield f"{path}.values", "is empty; list the test results, such as 80 MPa√m"


def _assessment(facts: Facts) -> Faults:
    required = facts.value("assessment.required_reserve_factor")
    if required is not None and required < 1:
        yield "assessment.required_reserve_factor", f"must be at least 1, not {required:g}"
    governing = facts.choice("assessment.governing_tier")
    if governing == "constraint":
        yield from facts.needs("governing_tier: constraint", "assessment.constraint")
    needs_distance = governing in {"line_method", "conservative"} and facts.value(
        "defect.root_radius"
    )
    if needs_distance and not facts.has("material.inherent_strength"):
        yield from facts.needs(f"governing_tier: {governing}", "material.critical_distance")


def _geometry_fields(facts: Facts, geometry: Geometry) -> Faults:
    user = f"geometry {geometry.name}"
    yield from facts.needs(user, *(field.path for field in geometry.fields if field.required))
    for paths in geometry.exactly_one:
        yield from facts.exactly_one(*paths)
    used = {field.path for field in geometry.fields} | _FOR_EVERY_GEOMETRY
    for section, model in _GEOMETRY_SECTIONS.items():
        taken = sorted(path.partition(".")[2] for path in used if path.startswith(f"{section}."))
        for key in facts.keys(section):
            if key in model.model_fields and key not in taken:
                yield f"{section}.{key}", f"is not used by {user}, which takes {', '.join(taken)}"
    state = facts.choice("assessment.stress_state")
    if state == "plane_strain" and state not in geometry.stress_states:
        yield "assessment.stress_state", f"{user} has no plane strain solution; remove this line"


def _geometry_limits(facts: Facts, geometry: Geometry) -> Faults:
    known = {f.name: facts.measures[f.path] for f in geometry.fields if f.path in facts.measures}
    for path, limit in geometry.must_hold.items():
        if all(name in known for name in limit.symbols):
            used = {name: known[name] for name in limit.symbols}
            if not limit.measure({name: measure.value for name, measure in used.items()})[2]:
                values = ", ".join(
                    f"{limit.symbols[name].notation} ({name}) = {measure}"
                    for name, measure in used.items()
                )
                yield path, f"does not fit the component: {limit} must hold, but {values}"
