"""The material's properties as the tiers use them."""

from dataclasses import dataclass
from typing import get_args

from notchfad_report.analysis.inputs import operand
from notchfad_report.case.models import Family, Material, Toughness
from notchfad_report.equations.trace import Value, remark
from notchfad_report.mechanics import notch, toughness
from notchfad_report.mechanics.toughness import ToughnessPair

_UNSUPPORTED_FAMILIES = ("printed_polymer", "other")


@dataclass(frozen=True)
class Properties:
    toughness: ToughnessPair
    critical_distance: Value | None


def properties(material: Material) -> Properties:
    supported = tuple(family for family in get_args(Family) if family not in _UNSUPPORTED_FAMILIES)
    remark(
        "unsupported_family",
        "reservation",
        passed=material.family in supported,
        value=material.family,
        limit=supported,
    )
    pair = _toughness(material.toughness)
    if material.inherent_strength:
        return Properties(
            pair, notch.critical_distance(pair.mean, operand(material.inherent_strength))
        )
    return Properties(pair, operand(material.critical_distance))


def _toughness(data: Toughness) -> ToughnessPair:
    if data.values:
        return toughness.from_results([operand(result) for result in data.values])
    if data.mean:
        return toughness.from_statistics(operand(data.mean), operand(data.std))
    assert data.characteristic
    return ToughnessPair(operand(data.characteristic), operand(data.characteristic))
