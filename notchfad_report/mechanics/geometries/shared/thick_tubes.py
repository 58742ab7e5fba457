"""An outer circumferential flaw in a thick tube, where the plate's K is up to 30 % low."""

from typing import Annotated

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import Value, marked, peek, select
from notchfad_report.mechanics.geometries.shared.cylinders import BoreRatio
from notchfad_report.mechanics.geometries.shared.elliptical import DEEPEST
from notchfad_report.mechanics.geometries.shared.surface_flaw import SurfaceFlaw, raised
from notchfad_report.mechanics.numerics.published_tables import Nodes, held_table
from notchfad_report.mechanics.sources import OWN

CHAPULIOT = Source("chapuliot", "S. Chapuliot", "", "Rapport CEA-R-5900, 2000", "implementations")

Curvature = Annotated[Expr, Symbol("curvature_factor", "k_R")]
InTube = Annotated[Expr, Symbol("tube_magnification", "M_R")]

_NO_MORE = (1,) * 7
# Chapuliot's K at the deepest point over the plate's, and never under 1. A block for each a/c, a
# row for each a/B and a column for each Ri/B.
_OVER_THE_PLATE = (
    (_NO_MORE,) * 4,
    (_NO_MORE, _NO_MORE, (1.01, 1, 1, 1, 1, 1, 1), (1.1, 1.1, 1.07, 1.06, 1.04, 1.02, 1)),
    (
        (1.01, 1, 1, 1, 1, 1, 1),
        (1.06, 1.03, 1.01, 1.01, 1, 1, 1),
        (1.16, 1.08, 1.05, 1.03, 1.02, 1.01, 1),
        (1.42, 1.2, 1.09, 1.04, 1, 1, 1),
    ),
    (_NO_MORE, (1.01, 1, 1, 1, 1, 1, 1), (1.04, 1.01, 1, 1, 1, 1, 1), (1.13, 1.04, 1, 1, 1, 1, 1)),
    (_NO_MORE,) * 4,
)
curvature_factor = held_table(
    "circumferential.curvature_factor",
    CHAPULIOT,
    Curvature,
    (
        Nodes((1 / 16, 1 / 8, 1 / 4, 1 / 2, 1), logarithmic=True),
        Nodes((0.2, 0.4, 0.6, 0.8)),
        Nodes((1, 2, 5, 10, 20, 40, 80), logarithmic=True),
    ),
    _OVER_THE_PLATE,
)
in_a_tube = raised.restated("circumferential.in_a_tube", OWN, InTube)


@condition("very_thick_tube", "reservation")
def is_tabulated(bore: BoreRatio) -> Expr:
    return bore >= 1


def raised_for_curvature(flaw: SurfaceFlaw, bore: Value) -> Value:
    is_tabulated(bore)

    def factor() -> Value:
        return curvature_factor(flaw.aspects[0], flaw.y, bore)

    with marked(DEEPEST):
        return select(
            np.greater(peek(factor), 1 + 1e-12),
            lambda: in_a_tube(factor(), flaw.deepest),
            lambda: flaw.deepest,
        )
