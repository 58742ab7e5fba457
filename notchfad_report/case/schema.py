"""The JSON Schema of a case file, for completion in editors."""

from typing import Any

from notchfad_report.case.models import SECTIONS, Case
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometry import Geometry


def case_schema() -> dict[str, Any]:
    schema = Case.model_json_schema()
    in_a_file = {"type": "string", "description": "The path of a file that holds this section"}
    for section in SECTIONS:
        schema["properties"][section] = {"anyOf": [schema["properties"][section], in_a_file]}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "description": "A notchfad_report case",
        "allOf": [_needed_by(geometry) for geometry in all_geometries().values()],
    }


def _needed_by(geometry: Geometry) -> dict[str, Any]:
    needed: dict[str, dict[str, list[str]]] = {}
    for field in geometry.fields:
        if field.required:
            section = field.path.partition(".")[0]
            needed.setdefault(section, {"required": []})["required"].append(field.name)
    chosen = {"type": "object", "properties": {"geometry": {"const": geometry.name}}}
    return {"if": {"properties": {"component": chosen}}, "then": {"properties": needed}}
