"""The choice between a plane strain and a plane stress limit load, and what lies between them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NamedTuple

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import Equation, equation
from notchfad_report.equations.expression import PI, Expr, mm_to_m, piecewise, sqrt
from notchfad_report.equations.symbols import ANY_UNIT, Symbol
from notchfad_report.equations.trace import Value, marked, number, peek, remark, select
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    Depth,
    Ligament,
    LimitLoad,
    MeanToughness,
    Thickness,
    YieldStrength,
)
from notchfad_report.mechanics.sources import NON_METALS, OWN

StressState = Literal["auto", "plane_stress", "plane_strain"]

StrainLimit = Annotated[Expr, Symbol("plane_strain_limit", "K_ε", MPA_SQRT_M)]
StressLimit = Annotated[Expr, Symbol("plane_stress_limit", "K_σ", MPA_SQRT_M)]
InStrain = Annotated[Expr, Symbol("plane_strain_load", "P_Lε", ANY_UNIT)]
InStress = Annotated[Expr, Symbol("plane_stress_load", "P_Lσ", ANY_UNIT)]
StressShare = Annotated[Expr, Symbol("plane_stress_share", "w", "", "non_negative")]

WidestLigament = Annotated[Expr, Symbol("widest_ligament", "b_ε", "mm")]
SmallerDepth = Annotated[Expr, Symbol("smaller_depth", "a_ε", "mm")]

SMALLER = "w"
_ROUNDING_OF_A_DEPTH = 1e-9
# Von Mises: how much stronger a ligament is in plane strain.
PLANE_STRAIN_GAIN = 2 / sqrt(3)


@equation("state.plane_strain_limit", NON_METALS.eq("13"))
def plane_strain_limit(yield_strength: YieldStrength, thickness: Thickness) -> StrainLimit:
    return yield_strength * sqrt(mm_to_m(thickness) / 2.5)


@equation("state.plane_stress_limit", NON_METALS.eq("15"))
def plane_stress_limit(yield_strength: YieldStrength, thickness: Thickness) -> StressLimit:
    return yield_strength * sqrt(PI * mm_to_m(thickness))


@equation("state.plane_stress_share", NON_METALS)
def plane_stress_share(k: MeanToughness, strain: StrainLimit, stress: StressLimit) -> StressShare:
    return piecewise(
        (k <= strain, 0),
        ((k > strain) & (k < stress), (k - strain) / (stress - strain)),
        (k >= stress, 1),
    )


@equation("state.interpolated_load", NON_METALS)
def interpolated_load(strain: InStrain, stress: InStress, w: StressShare) -> LimitLoad:
    return strain + w * (stress - strain)


@equation("state.widest_ligament", OWN)
def widest_ligament(thickness: Thickness) -> WidestLigament:
    """A wider ligament necks through its thickness, and so is in plane stress."""
    return 2 * thickness


@equation("state.smaller_defect", OWN)
def smaller_defect(a: Depth, b: Ligament, widest: WidestLigament) -> SmallerDepth:
    return a + b - widest


@condition("thin_part", "note")
def is_narrow_enough(b: Ligament, widest: WidestLigament) -> Expr:
    return b <= widest


class NetSection(NamedTuple):
    """What is left beside a defect that goes through the thickness."""

    thickness: Value
    depth: Value
    ligament: Value
    widest: Callable[[Value], Value] = widest_ligament
    """From the thickness, the widest ligament that is given any credit for plane strain."""


@dataclass(frozen=True)
class Collapse:
    """What a geometry needs to know of the material and the assessment to find its Lr."""

    yield_strength: Value
    mean_toughness: Value
    stress_state: StressState

    def limit_load(
        self,
        section: NetSection,
        plane_strain: Callable[[], Value],
        plane_stress: Callable[[Value, Value], Value],
        between: Equation = interpolated_load,
    ) -> Value:
        """Runs only the solutions that count, so that an unused one's range does not bind.

        `plane_stress` takes a depth and a ligament.
        """

        def thin() -> Value:
            return plane_stress(section.depth, section.ligament)

        if self.stress_state == "plane_stress":
            return thin()
        widest = section.widest(section.thickness)

        def thick() -> Value:
            load = self._by_toughness(section.thickness, plane_strain, thin, between)
            return _no_more_than_a_smaller_defect(load, section, widest, plane_stress)

        return select(is_narrow_enough(section.ligament, widest), thick, thin)

    def is_in_plane_strain(self, section: NetSection) -> Any:
        """For the EPRI tables: declared, and so whatever the size of the defect."""
        whole = number(section.depth) + number(section.ligament)
        is_thick = peek(lambda: section.widest(section.thickness)) * (1 + 1e-12) >= whole
        return np.logical_and(self.stress_state == "plane_strain", is_thick)

    def _by_toughness(
        self,
        thickness: Value,
        plane_strain: Callable[[], Value],
        plane_stress: Callable[[], Value],
        between: Equation,
    ) -> Value:
        if self.stress_state == "plane_strain":
            return plane_strain()
        share = plane_stress_share(
            self.mean_toughness,
            plane_strain_limit(self.yield_strength, thickness),
            plane_stress_limit(self.yield_strength, thickness),
        )

        def thin() -> Value:
            return select(
                number(share) == 1,
                plane_stress,
                lambda: between(plane_strain(), plane_stress(), share),
            )

        return select(number(share) == 0, plane_strain, thin)


def _no_more_than_a_smaller_defect(
    load: Value, section: NetSection, widest: Value, plane_stress: Callable[[Value, Value], Value]
) -> Value:
    """Or a defect would gain strength by growing until its ligament was in plane strain."""

    def depth() -> Value:
        return smaller_defect(section.depth, section.ligament, widest)

    def with_smaller_defect() -> Value:
        remark("held_to_smaller_defect", "note")
        smaller = depth()
        with marked(SMALLER):
            return plane_stress(smaller, widest)

    exists = peek(depth) > _ROUNDING_OF_A_DEPTH
    binds = np.any(exists) and exists & (peek(with_smaller_defect) < number(load))
    return select(binds, with_smaller_defect, lambda: load)
