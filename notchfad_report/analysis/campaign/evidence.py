"""What a campaign's specimens show beyond its fitted values, for a case that borrows them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from notchfad_report.equations.trace import peek
from notchfad_report.mechanics import calibration, notch
from notchfad_report.mechanics.notch_models import THEORETICAL_M
from notchfad_report.mechanics.specimens import FIELDS
from notchfad_report.record.campaign import CampaignRecord, Group, Specimen


@dataclass(frozen=True)
class Evidence:
    record: CampaignRecord
    groups: Sequence[Group]

    def _value(self, specimen: Specimen, name: str) -> Any:
        shared = self.record.input(FIELDS[name][0])
        return specimen.values.get(name, shared and shared.value)

    def _specimens(self, group: Group, notched: bool) -> list[Specimen]:
        own = (specimen for specimen in self.record.specimens if specimen.group == group.name)
        return [s for s in own if (self._value(s, "root_radius") > 0) == notched]

    def _all(self, notched: bool) -> list[Specimen]:
        return [s for group in self.groups for s in self._specimens(group, notched)]

    @property
    def thinnest(self) -> float | None:
        sizes = [self._value(specimen, "thickness") for specimen in self._all(notched=False)]
        return None if None in sizes else min(sizes)

    @property
    def lowest_result(self) -> float:
        return min(specimen.toughness for specimen in self._all(notched=False))

    @property
    def largest_radius(self) -> float:
        """The largest that was tested at every temperature that has notched specimens."""
        tested = (self._specimens(group, notched=True) for group in self.groups)
        return float(
            min(max(self._value(s, "root_radius") for s in each) for each in tested if each)
        )

    def notch_effect(self) -> tuple[float | None, int]:
        """The shortest L with which tiers 2 and 3 are safe for the notched specimens, and the
        number of specimens that support no credit at all."""
        distances: list[float] = []
        without = 0
        for group in (group for group in self.groups if group.k_mean):
            for specimen in self._specimens(group, notched=True):
                found = self._distances(specimen, group)
                without += found is None
                distances += found or ()
        return max(distances, default=None), without

    def _distances(self, specimen: Specimen, group: Group) -> list[float] | None:
        mean, rho = group.k_mean, self._value(specimen, "root_radius")
        assert mean
        if specimen.toughness <= mean:
            return None
        at_zero_radius = {
            "line_method": (group.k_95, THEORETICAL_M),
            "conservative": (peek(lambda: notch.crack_envelope(mean)), notch.ENVELOPE_M),
        }
        distances = []
        for tier in specimen.tiers:
            base, m = at_zero_radius.get(tier.id, (None, 0))
            if base and tier.toughness:
                # With loads, this also allows for the height of the failure line.
                shown = max(tier.toughness * specimen.safety_factors[tier.id], specimen.toughness)
                distances.append(peek(partial(calibration.distance_to_reach, rho, shown, base, m)))
        return distances
