"""A unit as the user spelt it, for showing results in it."""

from notchfad_report.case.reading.units import convert, is_unit_of
from notchfad_report.record.common import TypedUnit


def typed_unit(spelling: str, unit: str) -> TypedUnit | None:
    """None where it is the record's own `unit`, or is not of that kind."""
    if not (unit and spelling and is_unit_of(spelling, unit)):
        return None
    offset = convert(0, spelling, unit)
    size = (convert(1e6, spelling, unit) - offset) / 1e6
    return None if (size, offset) == (1, 0) else TypedUnit(name=spelling, size=size, offset=offset)
