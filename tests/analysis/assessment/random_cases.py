"""Seeded random cases of any geometry, made from nothing but its own declarations."""

import random
from functools import cache

from ruamel.yaml import YAML

from notchfad_report import CaseError
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice
from tests.support import ALPHA_M, assessed, changed, notchfad, typical

GEOMETRIES = sorted(all_geometries())
RANK = {"not_acceptable": 0, "conditional": 1, "acceptable": 2}
_SIZES = ("defect.depth", "defect.height", "defect.length")
_RESULTS = ("component.stress_intensity", "component.reference_stress")
_J_TABLE = [
    {"lr": x, "elastic_j": "10 N/mm", "total_j": f"{j} N/mm"}
    for x, j in [(0.5, 11), (1, 30), (1.3, 300)]
]
_LINES = ("option0", "option0", "option1", "option2", "option3", "r6_rev3", "epri")


@cache
def starter(geometry):
    case = YAML(typ="base").load(notchfad("new", "--geometry", geometry).stdout)
    return changed(case, {"assessment.margins": "none"})


def typed(value, unit):
    return f"{value:.15e} {unit}"


def scaled(case, record, factor, wanted):
    entries = (entry for entry in record.inputs if entry.value is not None and wanted(entry.field))
    return changed(case, {e.field: typed(e.value * factor, e.unit) for e in entries})


def is_primary_load(field):
    is_load = field.startswith("loading.") and field.count(".") == 1
    return (is_load and field != "loading.temperature") or field in _RESULTS


def is_size(field):
    return field in _SIZES


def is_toughness(field):
    return field.startswith("material.toughness.") and field.endswith(("mean", "std", "]"))


def with_larger_defect(case, record, factor):
    """The same shape and, if it is buried, the same centre."""
    larger = scaled(case, record, factor, is_size)
    if ligament := record.input("defect.ligament"):
        growth = record.input("defect.height").value * (factor - 1) / 2
        return changed(larger, {"defect.ligament": typed(ligament.value - growth, "mm")})
    return larger


def _material(draw):
    material = typical("ferritic_steel", draw.uniform(0.6, 2.5), draw.uniform(1, 8))
    mean = float(material["toughness"]["mean"].split()[0])
    material["toughness"] = draw.choice(
        [
            material["toughness"],
            {"values": [typed(mean * draw.uniform(0.8, 1.2), "MPa√m") for _ in range(5)]},
            material["toughness"] | {"count": 8, "thickness": "8 mm", "temperature": "-40 °C"},
            {"master_curve": {"t0": typed(draw.uniform(-65, 10), "°C")}},
        ]
    )
    if yielding := draw.choice([None, "continuous", "discontinuous"]):
        material["yielding"] = yielding
    return material | {"ramberg_osgood": {"alpha": 1, "n": 3}}


def _candidate(geometry, draw):
    declared, line = all_geometries()[geometry], draw.choice(_LINES)
    changes = {
        "material": _material(draw),
        "defect.root_radius": draw.choice(["0 mm", "0.1 mm", "1 mm"]),
        "assessment.failure_line": line,
        "assessment.j_table": _J_TABLE if line == "option3" else None,
        "assessment.stress_state": draw.choice(declared.stress_states),
        "assessment.required_reserve_factor": draw.choice([1, 1.2]),
        "assessment.constraint": draw.choice([None, None, ALPHA_M | {"alpha": 0.5}]),
    }
    for field in declared.fields:
        if isinstance(field.quantity, Choice):
            changes[field.path] = draw.choice(field.quantity.options)
        elif field.path.startswith("loading.secondary.") and draw.random() < 0.3:
            changes[field.path] = typed(draw.uniform(-150, 200), symbol_of(field.quantity).unit)
        elif field.path == "defect.ligament":
            changes[field.path] = typed(draw.uniform(1, 9), "mm")
        elif field.example and (is_size(field.path) or is_primary_load(field.path)):
            number, unit = field.example.split()
            spread = draw.uniform(0.4, 3.9) if is_size(field.path) else draw.uniform(0.1, 1)
            changes[field.path] = typed(float(number) * spread, unit)
    return changed(starter(geometry), changes)


def near_the_line(geometry, count, seed):
    """Cases, with their records, whose loads are close to those at which the verdict changes."""
    draw = random.Random(f"{geometry} {seed}")
    for _ in range(count):
        for _ in range(200):
            try:
                record = assessed(case := _candidate(geometry, draw))
            except CaseError:
                continue
            if factors := [tier.reserve_factor for tier in record.tiers if tier.reserve_factor]:
                break
        else:
            raise AssertionError(f"no random case of {geometry} could be assessed")
        share = draw.choice(factors) * draw.uniform(0.6, 1.05) / record.required_reserve_factor
        case = scaled(case, record, share, is_primary_load)
        yield case, assessed(case)
