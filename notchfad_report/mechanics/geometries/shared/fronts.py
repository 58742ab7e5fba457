"""K at each place on a defect's front, from shape factors and primary and secondary stresses."""

from collections.abc import Sequence

from notchfad_report.equations.definition import Equation, equation, folded
from notchfad_report.equations.expression import PI, Expr, maximum, mm_to_m, sqrt
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.geometries.shared import fields
from notchfad_report.mechanics.geometries.shared.geometry import Advance, Given, Tip
from notchfad_report.mechanics.geometries.shared.geometry import Place as Place
from notchfad_report.mechanics.geometries.shared.local_stresses import AtTheFront
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    BendingStress,
    Depth,
    FrontLength,
    MembraneStress,
    SecondaryBending,
    SecondaryIntensity,
    SecondaryMembrane,
    ShapeFactor,
    StressIntensity,
    Thickness,
)
from notchfad_report.mechanics.sources import OWN, TADA

BOTH_TIPS = (Advance("length", 2),)


def _from_stress(stress: Expr, a: Expr) -> Expr:
    return stress * sqrt(PI * mm_to_m(a))


@equation("front.membrane", TADA)
def membrane_intensity(shape: ShapeFactor, stress: MembraneStress, a: Depth) -> StressIntensity:
    return _from_stress(shape * stress, a)


@equation("front.opening", TADA)
def opening_intensity(shape: BendingFactor, stress: BendingStress, a: Depth) -> StressIntensity:
    """A stress that closes the defect gives no K, and no credit."""
    return _from_stress(maximum(shape * stress, 0), a)


@equation("front.combined", TADA)
def combined_intensity(
    shape: ShapeFactor,
    membrane: MembraneStress,
    factor: BendingFactor,
    bending: BendingStress,
    a: Depth,
) -> StressIntensity:
    return _from_stress(maximum(shape * membrane + factor * bending, 0), a)


secondary_opening = opening_intensity.restated("front.secondary", TADA, SecondaryIntensity).taking(
    stress=SecondaryBending
)
secondary_combined = combined_intensity.restated(
    "front.secondary_both", TADA, SecondaryIntensity
).taking(bending=SecondaryBending, membrane=SecondaryMembrane)


@equation("front.worse", OWN)
def worse_intensity(one: StressIntensity, other: StressIntensity) -> StressIntensity:
    return maximum(one, other)


@equation("front.two_fronts", OWN)
def both_fronts(thickness: Thickness) -> FrontLength:
    return 2 * thickness


def two_fronts(given: Given) -> Value:
    return both_fronts(given.thickness)


def secondary_stresses(given: Given) -> tuple[Value | None, Value | None]:
    return given.get(fields.SECONDARY_MEMBRANE), given.get(fields.SECONDARY_BENDING)


def _intensity(
    place: Place, a: Value, membrane: Value | None, bending: Value | None, forms: Sequence[Equation]
) -> Value | None:
    membrane_only, bending_only, both = forms
    if bending is None:
        return None if membrane is None else membrane_only(place.membrane(), membrane, a)
    assert place.bending
    if membrane is None:
        return bending_only(place.bending(), bending, a)
    return both(place.membrane(), membrane, place.bending(), bending, a)


def intensities(
    places: Sequence[Place],
    a: Value,
    given: Given,
    membrane: Value | None,
    bending: Value | None = None,
) -> tuple[Value, tuple[Tip, ...]]:
    """The worst primary K, and each place's primary and secondary K."""
    secondary = secondary_stresses(given)
    local: AtTheFront | None = given.local
    if local and (profile := local.stresses.primary):
        membrane, bending = profile.membrane, profile.bending
    tips = []
    for place in places:
        with marked(place.mark):
            forms = membrane_intensity, opening_intensity, combined_intensity
            if (primary := local.primary(place, a) if local else None) is None:
                at_the_toe = local.at_the_toe(place, a) if local else place
                primary = _intensity(at_the_toe, a, membrane, bending, forms)
            assert primary is not None
            if (of_secondary := local.secondary(place, a) if local else None) is None:
                forms = secondary_opening, secondary_opening, secondary_combined
                of_secondary = _intensity(place, a, *secondary, forms)
            tips.append(Tip(place.mark, primary, of_secondary))
    return folded(worse_intensity, [tip.primary for tip in tips]), tuple(tips)
