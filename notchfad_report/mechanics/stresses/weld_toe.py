"""The magnification of K by a weld's toe, from two-dimensional models of a sharp 45° toe."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, constant, maximum, minimum, piecewise
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import (
    BendingFactor,
    Depth,
    KnownError,
    ShapeFactor,
    Thickness,
)
from notchfad_report.mechanics.sources import BS_7910, OWN

MADDOX = Source("maddox", "Maddox et al.", "", "1986", "implementations")

AttachmentLength = Annotated[Expr, Symbol("attachment_length", "L_w", "mm")]
Reach = Annotated[Expr, Symbol("attachment_ratio", "s_w")]
Below = Annotated[Expr, Symbol("depth_below_toe", "ζ_w")]
InTension = Annotated[Expr, Symbol("toe_in_tension", "M_km")]
InBending = Annotated[Expr, Symbol("toe_in_bending", "M_kb")]
AtToe = Annotated[Expr, Symbol("toe_shape_factor", "Y_w")]
BentAtToe = Annotated[Expr, Symbol("toe_bending_factor", "Y_bw", "", "any")]


@equation("toe.attachment_ratio", MADDOX)
def attachment_ratio(length: AttachmentLength, thickness: Thickness) -> Reach:
    return length / thickness


@equation("toe.deepest", MADDOX)
def at_deepest(a: Depth, thickness: Thickness) -> Below:
    return a / thickness


@equation("toe.surface", MADDOX)
def at_surface(a: Depth, thickness: Thickness) -> Below:
    """At 0.15 mm, since the magnification has no bound at the surface itself."""
    return minimum(a, 0.15) / thickness


def _power_law(*branches: tuple[Expr, Expr]) -> Expr:
    return piecewise(*((holds, maximum(1, value)) for holds, value in branches))


@equation("toe.tension", MADDOX)
def in_tension(z: Below, s: Reach) -> InTension:
    near = 0.05 * s**0.55
    return _power_law(
        ((s <= 2) & (z <= near), 0.51 * s**0.27 * z**-0.31),
        ((s <= 2) & (z > near), 0.83 * z ** (-0.15 * s**0.46)),
        ((s > 2) & (z <= 0.073), 0.615 * z**-0.31),
        ((s > 2) & (z > 0.073), 0.83 * z**-0.2),
    )


@equation("toe.bending", MADDOX)
def in_bending(z: Below, s: Reach) -> InBending:
    near = 0.03 * s**0.55
    return _power_law(
        ((s <= 1) & (z <= near), 0.45 * s**0.21 * z**-0.31),
        ((s <= 1) & (z > near), 0.68 * z ** (-0.19 * s**0.21)),
        ((s > 1) & (z <= 0.03), 0.45 * z**-0.31),
        ((s > 1) & (z > 0.03), 0.68 * z**-0.19),
    )


@equation("toe.shape_factor", BS_7910)
def magnified(toe: InTension, shape: ShapeFactor) -> AtToe:
    return toe * shape


@equation("toe.bending_factor", BS_7910)
def magnified_in_bending(toe: InBending, factor: BendingFactor) -> BentAtToe:
    return toe * factor


@equation("toe.known_error", OWN)
def known_error() -> KnownError:
    """Finite elements are up to 2 % above the formula."""
    return constant(1.02)


@equation("toe.known_error_in_bending", OWN)
def known_error_in_bending() -> KnownError:
    """And up to 13 % in bending, where the attachment is on one side only."""
    return constant(1.13)


@equation("toe.greater_error", OWN)
def greater_error(one: KnownError, other: KnownError) -> KnownError:
    return maximum(one, other)
