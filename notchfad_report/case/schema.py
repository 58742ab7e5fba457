"""The JSON Schema of a case file, for completion in editors."""

from typing import Any

from pydantic.json_schema import models_json_schema

from notchfad_report.case.models import KINDS, SECTIONS
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Geometry

_IN_A_FILE = {"type": "string", "description": "The path of a file that holds this section"}


def case_schema() -> dict[str, Any]:
    definitions = models_json_schema([(model, "validation") for model in KINDS.values()])[1][
        "$defs"
    ]
    for model in KINDS.values():
        fields = definitions[model.__name__]["properties"]
        for section in fields.keys() & set(SECTIONS):
            fields[section] = {"anyOf": [fields[section], _IN_A_FILE]}
    definitions["AssessmentCase"]["allOf"] = [_needed_by(g) for g in all_geometries().values()]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A notchfad_report case",
        "type": "object",
        "properties": {
            **{name: True for model in KINDS.values() for name in model.model_fields},
            "kind": {"enum": list(KINDS), "default": "assessment"},
        },
        "allOf": [_of_kind(kind) for kind in KINDS],
        "$defs": definitions,
    }


def _of_kind(kind: str) -> dict[str, Any]:
    stated = {
        "properties": {"kind": {"const": kind}},
        "required": [] if kind == "assessment" else ["kind"],
    }
    return {"if": stated, "then": {"$ref": f"#/$defs/{KINDS[kind].__name__}"}}


def _needed_by(geometry: Geometry) -> dict[str, Any]:
    needed = {"material": {"required": ["toughness"]}, "defect": {"required": ["root_radius"]}}
    for field in geometry.fields:
        if field.required:
            section = field.path.partition(".")[0]
            needed.setdefault(section, {"required": []})["required"].append(field.name)
    chosen = {"type": "object", "properties": {"geometry": {"const": geometry.name}}}
    return {"if": {"properties": {"component": chosen}}, "then": {"properties": needed}}
