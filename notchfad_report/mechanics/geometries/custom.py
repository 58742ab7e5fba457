"""Any component whose K and reference stress the user has found by other means."""

import math

from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import drafting as draw
from notchfad_report.mechanics.geometries.shared import fields
from notchfad_report.mechanics.geometries.shared.geometry import (
    DrivingForce,
    Field,
    Geometry,
    Given,
    Tip,
)
from notchfad_report.mechanics.glossary import (
    Depth,
    FrontLength,
    Ligament,
    ReferenceStress,
    SecondaryIntensity,
    StressIntensity,
)
from notchfad_report.mechanics.lines.ratios import stress_ratio
from notchfad_report.mechanics.numerics.user_tables import TableSpec, interpolation, look_up
from notchfad_report.record.sketch import Element, Shape

_RESULTS = {
    "stress_intensity": StressIntensity,
    "reference_stress": ReferenceStress,
    "secondary_stress_intensity": SecondaryIntensity,
    "ligament": Ligament,
}
AGAINST_DEPTH = TableSpec(
    {"depth": Depth, **_RESULTS},
    needs=(("depth",), ("stress_intensity",), ("reference_stress",)),
    ascending="depth",
)
LOOK_UPS = {name: interpolation(f"custom.{name}", gives) for name, gives in _RESULTS.items()}


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    results = {name: given.by_name(name) for name in _RESULTS}
    for name in _RESULTS if given.table else ():
        if name in given.table:
            columns = given.table["depth"], given.table[name]
            in_range = name != "stress_intensity"
            results[name] = look_up(LOOK_UPS[name], given.depth, *columns, in_range=in_range)
    k_i = results["stress_intensity"]
    lr = stress_ratio(results["reference_stress"], collapse.yield_strength)
    tip = Tip("", k_i, results["secondary_stress_intensity"])
    return DrivingForce(k_i, lr, given.depth, results["ligament"], (tip,))


def sketch(given: Given) -> list[Element]:
    """The material round the tip, broken out of a component whose shape is not known."""
    tip = (35, 18)
    turns = (math.pi * index / 60 for index in range(61))
    waves = ((turn, 1 + 0.035 * math.sin(14 * turn)) for turn in turns)
    broken = tuple(
        (round(35 + 42 * wave * math.cos(turn), 2), round(30 - 36 * wave * math.sin(turn), 2))
        for turn, wave in waves
    )
    stress = draw.leader("component.reference_stress", (64, -5), (42, 1))
    return [
        Shape(kind="body", points=broken),
        draw.notch((35, 30), tip),
        draw.dimension("defect.depth", tip, (35, 30), 8),
        draw.dimension("component.ligament", (35, -6), tip, 8),
        draw.radius_leader(tip, 9, 5),
        draw.leader("component.stress_intensity", (44, 15), tip),
        *([] if given.table else [stress]),
    ]


GEOMETRY = Geometry(
    name="custom",
    fields=(
        Field("component.stress_intensity", StressIntensity, "55 MPa*m^0.5", required=False),
        Field("component.reference_stress", ReferenceStress, "300 MPa", required=False),
        Field("component.secondary_stress_intensity", SecondaryIntensity, required=False),
        Field("component.table", AGAINST_DEPTH, required=False),
        Field("component.ligament", Ligament, "20 mm", required=False),
        Field("component.front_length", FrontLength, "25 mm", required=False),
        fields.DEPTH.like("5 mm").optional(),
    ),
    solve=solve,
    sketch=sketch,
    sound_ratio=None,
    front_length=lambda given: given.front_length,
    exactly_one=(
        ("component.stress_intensity", "component.table"),
        ("component.reference_stress", "component.table"),
    ),
    needs={
        "component.table": "defect.depth",
        "component.secondary_stress_intensity": "defect.depth",
    },
)
