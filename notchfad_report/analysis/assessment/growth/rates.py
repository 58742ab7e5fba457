"""From a flaw's sizes to how fast each of its tips advances. It runs traced, or on arrays."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from notchfad_report.analysis.assessment.adjustments import as_assessed
from notchfad_report.analysis.assessment.adjustments.carried import SECONDARY_PROFILE
from notchfad_report.analysis.assessment.adjustments.factors import FACTORS
from notchfad_report.analysis.assessment.adjustments.front import driving_force
from notchfad_report.analysis.assessment.campaign_values import Campaigns
from notchfad_report.analysis.assessment.growth.cycles import Block, Spectrum
from notchfad_report.analysis.assessment.growth.laws import Fatigue, Sustained
from notchfad_report.analysis.assessment.growth.sizes import Sizes, after, with_most_bending
from notchfad_report.analysis.common.fields import GROWTH, LOADING, MATERIAL
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.definition import folded
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import fronts
from notchfad_report.mechanics.geometries.shared.geometry import Advance, Tip
from notchfad_report.mechanics.growth import fatigue_laws, life, spectra
from notchfad_report.mechanics.safeguards import cautious_values
from notchfad_report.mechanics.stresses import secondary
from notchfad_report.record.common import Text

OF_THE_RANGE = "Δ"


class Loading(NamedTuple):
    name: Text | None
    inputs: Inputs
    """With the values that a campaign or a conversion gives. It is for arrays alone."""
    as_given: Inputs


@dataclass(frozen=True)
class Service:
    """What makes a flaw grow, and the loads under which it must not fail."""

    loadings: tuple[Loading, ...]
    inputs: Inputs
    """Of the load case under which it grows."""
    fatigue: Fatigue | None
    spectrum: Spectrum | None
    sustained: Sustained | None
    campaigns: Campaigns
    is_cautious: bool = False
    """With any K that is known to run low raised, and a shell's peaking at its upper bound."""

    @property
    def needs_greatest(self) -> bool:
        by_stress_corrosion = self.sustained is not None and self.sustained.threshold is not None
        return by_stress_corrosion or self.fatigue is None or self.fatigue.needs_greatest

    def under_range(self, block: Block, breaks: tuple[Sizes, ...]) -> Inputs:
        loads = self._assessed(block.as_loading(self.inputs), breaks)
        return loads.without(LOADING.secondary, SECONDARY_PROFILE)

    def under_sustained_load(self, breaks: tuple[Sizes, ...]) -> Inputs:
        return self._assessed(self.inputs.without(FACTORS.stress), breaks)

    def _assessed(self, measured: Inputs, breaks: tuple[Sizes, ...]) -> Inputs:
        inputs = as_assessed(after(measured, breaks, self.is_cautious))
        return with_most_bending(inputs) if self.is_cautious else inputs

    def intensities(self, inputs: Inputs, with_secondary: bool) -> list[Value]:
        """The K that drives each of the flaw's sizes."""
        collapse = Collapse(inputs[MATERIAL.yield_strength], math.nan, "plane_stress")
        force = driving_force(inputs, collapse, ends_only=True)
        tips = force.tips or (Tip("", force.k_i, None),)
        found = [_driving(advance, tips, with_secondary) for advance in inputs.geometry.advances]
        if self.is_cautious and force.known_error:
            return [cautious_values.raised_intensity(force.known_error(), k) for k in found]
        return found

    def ranges(self, block: Block, inputs: Inputs) -> list[Value]:
        with marked(OF_THE_RANGE):
            of_the_range = self.intensities(inputs, with_secondary=False)
        found = []
        for advance, k in zip(inputs.geometry.advances, of_the_range, strict=True):
            with marked(mark_of(advance)):
                share = block.share
                found.append(
                    fatigue_laws.intensity_range(k) if share is None else spectra.share_of(share, k)
                )
        return found

    def total(self, of_fatigue: Value | None, greatest: Value | None) -> Value:
        """One tip's growth in a cycle or, with no cycles, in a year."""
        if self.sustained is None:
            assert of_fatigue is not None
            return of_fatigue
        yearly = self.sustained.rate(greatest)
        if of_fatigue is None or self.spectrum is None:
            return yearly
        return life.with_time(of_fatigue, yearly, self.inputs[GROWTH.period], self.spectrum.count)


def mark_of(advance: Advance) -> str:
    return advance.places[0] if advance.places else ""


def _driving(advance: Advance, tips: tuple[Tip, ...], with_secondary: bool) -> Value:
    def total(tip: Tip) -> Value:
        if tip.secondary is None or not with_secondary:
            return tip.primary
        with marked(tip.mark):
            return secondary.total_intensity(tip.primary, tip.secondary)

    own = [tip for tip in tips if tip.mark in advance.places or not advance.places]
    return folded(fronts.worse_intensity, [total(tip) for tip in own])
