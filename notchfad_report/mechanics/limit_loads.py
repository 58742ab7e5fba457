"""The choice between a plane strain and a plane stress limit load, and what lies between them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Literal

from notchfad_report.equations.definition import Equation, equation
from notchfad_report.equations.expression import PI, Expr, mm_to_m, piecewise, sqrt
from notchfad_report.equations.symbols import ANY_UNIT, Symbol
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    LimitLoad,
    MeanToughness,
    Thickness,
    YieldStrength,
)
from notchfad_report.mechanics.sources import NON_METALS

StressState = Literal["auto", "plane_stress", "plane_strain"]

StrainLimit = Annotated[Expr, Symbol("plane_strain_limit", "K_ε", MPA_SQRT_M)]
StressLimit = Annotated[Expr, Symbol("plane_stress_limit", "K_σ", MPA_SQRT_M)]
InStrain = Annotated[Expr, Symbol("plane_strain_load", "P_Lε", ANY_UNIT)]
InStress = Annotated[Expr, Symbol("plane_stress_load", "P_Lσ", ANY_UNIT)]
StressShare = Annotated[Expr, Symbol("plane_stress_share", "w", "", "non_negative")]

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


@dataclass(frozen=True)
class Collapse:
    """What a geometry needs to know of the material and the assessment to find its Lr."""

    yield_strength: Value
    mean_toughness: Value
    stress_state: StressState

    def limit_load(
        self,
        thickness: Value,
        plane_strain: Callable[[], Value],
        plane_stress: Callable[[], Value],
        between: Equation = interpolated_load,
    ) -> Value:
        """Runs only the solutions that count, so that an unused one's range does not bind."""
        if self.stress_state != "auto":
            return plane_strain() if self.stress_state == "plane_strain" else plane_stress()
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
