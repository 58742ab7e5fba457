"""The bending that a misaligned joint or an oval shell adds, as a share of the membrane stress."""

from typing import Annotated

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, constant, exp, piecewise, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.geometries.shared.cylinders import MeanRadius
from notchfad_report.mechanics.glossary import (
    BendingStress,
    ElasticModulus,
    MembraneStress,
    Pressure,
    Thickness,
)
from notchfad_report.mechanics.sources import BS_7910, OWN

Offset = Annotated[Expr, Symbol("centreline_offset", "e_w", "mm", "non_negative")]
Peak = Annotated[Expr, Symbol("peak_height", "d_w", "mm", "non_negative")]
PeakSpan = Annotated[Expr, Symbol("peak_span", "S_w", "mm")]
Ovality = Annotated[Expr, Symbol("ovality", "ΔD", "mm", "non_negative")]
Straightening = Annotated[Expr, Symbol("straightening", "β_w", "", "non_negative")]
OfOffset = Annotated[Expr, Symbol("bending_of_offset", "k_e", "", "non_negative")]
OfPeak = Annotated[Expr, Symbol("bending_of_peak", "k_p", "", "non_negative")]
OfOvality = Annotated[Expr, Symbol("bending_of_ovality", "k_o", "", "non_negative")]
Share = Annotated[Expr, Symbol("bending_of_misalignment", "k_w", "", "non_negative")]
Added = Annotated[Expr, Symbol("misalignment_stress", "σ_s", "MPa", "non_negative")]
Total = Annotated[Expr, Symbol("total_bending_stress", "σ_b,tot", "MPa", "non_negative")]

_OF_A_SHELL = 1 - constant(0.3) ** 2


def _tanh_over(x: Expr) -> Expr:
    return (1 - exp(-2 * x)) / (1 + exp(-2 * x)) / x


def _straightened(bending: Expr, beta: Expr, argument: Expr) -> Expr:
    return piecewise((beta > 0.001, bending * _tanh_over(argument)), (beta <= 0.001, bending))


@equation("misalignment.offset", BS_7910)
def of_offset(e: Offset, t: Thickness) -> OfOffset:
    """For plates of one thickness, held at equal distances from the joint."""
    return 3 * e / t


@equation("misalignment.offset_in_shell", BS_7910)
def of_offset_in_a_shell(e: Offset, t: Thickness) -> OfOffset:
    return 3 * e / (t * _OF_A_SHELL)


@equation("misalignment.straightening", BS_7910)
def straightening(
    span: PeakSpan, t: Thickness, stress: MembraneStress, modulus: ElasticModulus
) -> Straightening:
    return span / t * sqrt(3 * stress / modulus)


@equation("misalignment.straightening_in_shell", BS_7910)
def straightening_in_a_shell(
    span: PeakSpan, t: Thickness, stress: MembraneStress, modulus: ElasticModulus
) -> Straightening:
    return span / t * sqrt(3 * _OF_A_SHELL * stress / modulus)


@equation("misalignment.fixed_peak", BS_7910)
def of_fixed_peak(d: Peak, t: Thickness, beta: Straightening) -> OfPeak:
    return _straightened(3 * d / t, beta, beta / 2)


@equation("misalignment.pinned_peak", BS_7910)
def of_pinned_peak(d: Peak, t: Thickness, beta: Straightening) -> OfPeak:
    return _straightened(6 * d / t, beta, beta)


@equation("misalignment.peak_in_shell", BS_7910)
def in_a_shell(of_a_plate: OfPeak) -> OfPeak:
    return of_a_plate / _OF_A_SHELL


@equation("misalignment.peak_bound", OWN)
def of_peak_at_most(d: Peak, t: Thickness) -> OfPeak:
    """By statics: the whole eccentricity, with no help from the ends or from straightening."""
    return 6 * d / (t * _OF_A_SHELL)


@equation("misalignment.ovality", BS_7910)
def of_ovality(
    ovality: Ovality, t: Thickness, p: Pressure, radius: MeanRadius, modulus: ElasticModulus
) -> OfOvality:
    return 1.5 * ovality / (t * (1 + 0.5 * p * _OF_A_SHELL * (2 * radius / t) ** 3 / modulus))


@equation("misalignment.ovality_unrounded", BS_7910)
def of_ovality_unrounded(ovality: Ovality, t: Thickness) -> OfOvality:
    """Where no pressure is given that would round the shell."""
    return 1.5 * ovality / t


@equation("misalignment.sum", BS_7910)
def together(one: Share, other: Share) -> Share:
    """Each is taken to pull the flaw's surface."""
    return one + other


@equation("misalignment.stress", BS_7910)
def added_stress(share: Share, stress: MembraneStress) -> Added:
    return share * stress


@equation("misalignment.total", BS_7910)
def total_bending(bending: BendingStress, added: Added) -> Total:
    return bending + added


@condition("large_misalignment", "reservation")
def is_within_the_wall(e: Offset, t: Thickness) -> Expr:
    return e / t <= 0.5
