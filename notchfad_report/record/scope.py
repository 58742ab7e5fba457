"""What a verdict assumes about temperature, where it covers several of them."""

from collections.abc import Iterable

from notchfad_report.record.common import Finding

ASSUMED, CHARPY, HELD = ON_TEMPERATURE = (
    "service_temperature_assumed",
    "charpy_temperature_assumed",
    "curve_held",
)


def over_all_temperatures(findings: Iterable[Finding]) -> list[Finding]:
    """One finding for each of those assumptions, at the temperature where it asks the most."""
    found, joint = [*findings], []
    for code in ON_TEMPERATURE:
        if alike := sorted((f for f in found if f.code == code), key=lambda f: f.value or 0):
            coldest, warmest = alike[0], alike[-1]
            if code == ASSUMED and coldest.value != warmest.value:
                span = {"code": "service_temperatures_assumed", "limit": warmest.value}
                coldest = coldest.model_copy(update=span)
            joint.append(warmest if code == HELD else coldest)
    return joint
