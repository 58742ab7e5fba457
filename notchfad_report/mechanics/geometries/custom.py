"""Any component whose K and reference stress the user has found by other means."""

from notchfad_report.mechanics import drafting as draw
from notchfad_report.mechanics.geometry import DrivingForce, Field, Geometry, Given
from notchfad_report.mechanics.glossary import (
    Depth,
    FrontLength,
    Ligament,
    ReferenceStress,
    StressIntensity,
)
from notchfad_report.mechanics.limit_loads import Collapse
from notchfad_report.mechanics.ratios import stress_ratio
from notchfad_report.record.sketch import Element


def solve(given: Given, collapse: Collapse) -> DrivingForce:
    lr = stress_ratio(given.reference_stress, collapse.yield_strength)
    return DrivingForce(given.stress_intensity, lr, given.depth, given.ligament, given.front_length)


def sketch(given: Given) -> list[Element]:
    tip = (35, 18)
    return [
        draw.block(0, 0, 70, 30),
        draw.notch((35, 30), tip),
        draw.dimension("defect.depth", tip, (35, 30), 8),
        draw.dimension("component.ligament", (35, 0), tip, 8),
        draw.radius_leader(tip, 9, 5),
        draw.leader("component.stress_intensity", (42, 9), tip),
        *draw.tension("component.reference_stress", 0, 70, 30),
    ]


GEOMETRY = Geometry(
    name="custom",
    fields=(
        Field("component.stress_intensity", StressIntensity, "55 MPa*m^0.5"),
        Field("component.reference_stress", ReferenceStress, "300 MPa"),
        Field("component.ligament", Ligament, "20 mm", required=False),
        Field("component.front_length", FrontLength, "25 mm", required=False),
        Field("defect.depth", Depth, "5 mm", required=False),
    ),
    solve=solve,
    sketch=sketch,
)
