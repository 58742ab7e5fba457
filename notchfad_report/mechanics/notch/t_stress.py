"""The T-stress of two-dimensional geometries, from this project's own finite-element fits."""

from notchfad_report.equations.definition import Equation, equation
from notchfad_report.equations.expression import PI, Expr, constant, mm_to_m, sqrt
from notchfad_report.mechanics.glossary import (
    Biaxiality,
    Depth,
    RelativeSize,
    StressIntensity,
    TStress,
)
from notchfad_report.mechanics.sources import OWN, OWN_FITS


def biaxiality_fit(id: str, coefficients: tuple[float, ...], smallest: float = 0.05) -> Equation:
    """A polynomial for T·√(πa)/K, as `python -m tests.finite_elements.fits` prints it."""

    def polynomial(x: RelativeSize) -> Biaxiality:
        total: Expr = constant(coefficients[0])
        for power, coefficient in enumerate(coefficients[1:], 1):
            term = abs(coefficient) * (x**power if power > 1 else x)
            total = total + term if coefficient > 0 else total - term
        return total

    return equation(id, OWN_FITS, valid=lambda x: (x >= smallest, x <= 0.8))(polynomial)


@equation("t_stress.from_biaxiality", OWN)
def t_from_biaxiality(ratio: Biaxiality, k_i: StressIntensity, a: Depth) -> TStress:
    return ratio * k_i / sqrt(PI * mm_to_m(a))
