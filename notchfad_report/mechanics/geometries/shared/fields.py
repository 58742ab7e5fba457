"""The sizes and loads that several geometries take. Each gives its own example with `like`."""

from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.geometries.shared.geometry import Field

WIDTH = Field("component.width", quantity.Width)
THICKNESS = Field("component.thickness", quantity.Thickness)
DEPTH = Field("defect.depth", quantity.Depth)
LENGTH = Field("defect.length", quantity.Length)

FORCE = Field("loading.force", quantity.Force)
MOMENT = Field("loading.moment", quantity.Moment, required=False)
PRESSURE = Field("loading.pressure", quantity.Pressure, required=False)
MEMBRANE = Field("loading.membrane_stress", quantity.MembraneStress, required=False)
BENDING = Field("loading.bending_stress", quantity.BendingStress, required=False)

SECONDARY_MEMBRANE = Field(
    "loading.secondary.membrane_stress", quantity.SecondaryMembrane, required=False
)
SECONDARY_BENDING = Field(
    "loading.secondary.bending_stress", quantity.SecondaryBending, required=False
)
SECONDARY = SECONDARY_MEMBRANE, SECONDARY_BENDING


def section(width: str, thickness: str) -> tuple[Field, Field]:
    return WIDTH.like(width), THICKNESS.like(thickness)


def paths(*fields: Field) -> tuple[str, ...]:
    return tuple(field.path for field in fields)
