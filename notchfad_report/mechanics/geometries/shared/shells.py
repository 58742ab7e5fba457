"""What a through-wall crack shares in a cylinder and in a sphere, whose walls bulge round it."""

from collections.abc import Callable
from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, sqrt
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.geometries.shared import fronts
from notchfad_report.mechanics.geometries.shared.cylinders import BoreRatio
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.geometries.shared.plates import HalfLength
from notchfad_report.mechanics.glossary import BendingFactor, Thickness
from notchfad_report.mechanics.sources import OWN

ShellParameter = Annotated[Expr, Symbol("shell_parameter", "λ_s")]

OTHER_SURFACE = "O"


@equation("shell.parameter", OWN)
def parameter(a: HalfLength, bore: BoreRatio, thickness: Thickness) -> ShellParameter:
    return a / (thickness * sqrt(bore))


@equation("shell.other_surface", OWN)
def at_the_other_surface(factor: BendingFactor) -> BendingFactor:
    return -factor


def places(given: Given, shape: Value, bending: Callable[[], Value]) -> list[fronts.Place]:
    """Both have the worse surface's factors. A negative secondary bending opens the second."""

    def opposed() -> Value:
        with marked("", alone=True):
            factor = bending()
        return at_the_other_surface(factor)

    opened = fronts.Place(lambda: shape, bending)
    if fronts.secondary_stresses(given)[1] is None:
        return [opened]
    return [opened, fronts.Place(lambda: shape, opposed, OTHER_SURFACE)]
