"""What a campaign's specimens show beyond its fitted values, for a case that borrows them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from notchfad_report.equations.trace import peek
from notchfad_report.mechanics.geometries.shared import geometry
from notchfad_report.mechanics.laboratory import calibration
from notchfad_report.mechanics.laboratory.specimens import FIELDS
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.notch.notch_models import THEORETICAL_M
from notchfad_report.mechanics.toughness import master_curve
from notchfad_report.mechanics.toughness.master_curve import THRESHOLD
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
        """Ferritic steel is no tougher in the cold, so its warmer tests count too."""
        (own,) = self.groups
        groups = [own]
        if own.family == "ferritic_steel" and own.temperature is not None:
            same = (group for group in self.record.groups if group.material == own.material)
            groups += [g for g in same if (g.temperature or 0) > own.temperature]
        return min(s.toughness for group in groups for s in self._specimens(group, notched=False))

    def _sizes(self) -> list[tuple[float, float]]:
        """The width and crack depth of each cracked specimen that has both."""
        cracked = self._all(notched=False)
        sizes = ((self._value(s, "width"), self._value(s, "depth")) for s in cracked)
        return [(width, depth) for width, depth in sizes if width and depth and depth < width]

    @property
    def shortest_ligament(self) -> float | None:
        given = (specimen.values.get("ligament") for specimen in self._all(notched=False))
        found = (peek(partial(geometry.remaining_ligament, *sizes)) for sizes in self._sizes())
        return min([*filter(None, given)] or map(float, found), default=None)

    @property
    def shallowest_crack(self) -> float | None:
        """As a share of the width."""
        shares = (peek(partial(geometry.relative_depth, a, width)) for width, a in self._sizes())
        return min(map(float, shares), default=None)

    def outlier(self, t0: float) -> tuple[float, float] | None:
        """The result furthest under the 5 % curve, with its share of that curve's height over the
        threshold, where as many tests of a uniform steel give one so low once in 20 times."""
        shares = []
        for specimen in self._all(notched=False):
            temperature, size = (self._value(specimen, key) for key in ("temperature", "thickness"))
            if temperature >= t0 - master_curve.WINDOW:
                # Past its window the curve rises on, and a steel on its upper shelf does not.
                counted = min(temperature, t0 + master_curve.WINDOW)
                bound = peek(partial(master_curve.lower, counted, t0, size))
                share = (specimen.toughness - THRESHOLD) / (bound - THRESHOLD)
                shares.append((float(share), specimen.toughness))
        share, result = min(shares)
        # In the tail, the chance of a result is 5 % times the fourth power of its share.
        return (result, share) if share < len(shares) ** -0.25 else None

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
            "conservative": (peek(lambda: u_notch.crack_envelope(mean)), u_notch.ENVELOPE_M),
        }
        distances = []
        for tier in specimen.tiers:
            base, m = at_zero_radius.get(tier.id, (None, 0))
            if base and tier.toughness:
                # With loads, this also allows for the height of the failure line.
                shown = max(tier.toughness * specimen.safety_factors[tier.id], specimen.toughness)
                distances.append(peek(partial(calibration.distance_to_reach, rho, shown, base, m)))
        return distances
