"""Whether a component's ends may rotate, which lets a force bend the ligament beside a flaw."""

from notchfad_report.mechanics.geometries.shared.geometry import Choice, Field

RESTRAINT = Field("component.restraint", Choice(("pinned", "restrained"), "pinned"), required=False)
