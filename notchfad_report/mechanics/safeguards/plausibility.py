"""The values that a real material of each family can have. The ranges are this project's own.

Each is wide enough for the whole family, and narrow enough to catch a slip of units.
"""

import math
from typing import Annotated, NamedTuple

from notchfad_report.equations.definition import equation, procedure
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import ANY_UNIT, Symbol
from notchfad_report.mechanics.glossary import ElasticModulus, YieldStrength
from notchfad_report.mechanics.lines.material_lines import RambergAlpha
from notchfad_report.mechanics.sources import OWN

Range = tuple[float, float]


class Plausible(NamedTuple):
    yield_strength: Range
    """In MPa."""
    modulus: Range
    """In MPa."""
    toughness: Range
    """Of the mean, in MPa√m."""
    tensile_over_yield: float
    toughness_over_yield: float
    """In √m."""
    shortest_distance: float
    """In mm."""
    inherent_over_yield: float
    hottest: float
    """In °C. Above it, creep may govern."""


BY_FAMILY = {
    "ferritic_steel": Plausible((50, 2200), (120e3, 240e3), (5, 700), 3.5, 5, 0.001, 100, 425),
    "austenitic_steel": Plausible((50, 2000), (110e3, 230e3), (5, 900), 6, 8, 0.001, 100, 540),
    "aluminium": Plausible((10, 800), (45e3, 100e3), (3, 200), 4, 2, 0.002, 30, 150),
    "other_metal": Plausible((5, 2500), (10e3, 700e3), (1, 440), 8, 4, 0.002, 50, 650),
    "pmma": Plausible((5, 160), (800, 8e3), (0.3, 6), 3, 0.3, 0.005, 12, 80),
    "polymer": Plausible((1, 250), (20, 12e3), (0.1, 12), 6, 0.6, 0.005, 15, 250),
    "composite": Plausible((5, 3500), (500, 700e3), (0.3, 150), 6, 0.5, 0.005, 20, 350),
    "rock": Plausible((0.2, 60), (200, 160e3), (0.02, 5), 3, 1, 0.05, 8, 600),
    "printed_polymer": Plausible((1, 250), (20, 20e3), (0.1, 15), 6, 0.6, 0.005, 20, 250),
}

METALS = ("ferritic_steel", "austenitic_steel", "aluminium", "other_metal")

# For any family.
ATTACHMENT_LENGTH, PEAK_SPAN, LEAST_ALLOWANCE = (2.0, 2000.0), (20.0, 5000.0), 0.025
FRONT_LENGTH = 1, math.inf
TESTED_TEARING = 0, 100
CONSTRAINT_ALPHA = 0, 20
CONSTRAINT_BETA = -3, math.inf
PLASTIC_STRAIN_AT_YIELD = 4e-4, 0.1
STRAIN_OVER_ELASTIC = 0.5, 5
LUDERS_STRAIN = 0.001, 0.1
REFERENCE_TEMPERATURE = -200, 250
CTOD = 0.001, 4
CHARPY_ENERGY = 0, 500
LEAST_SCATTER = 0.005
HIGHEST_LINE_AT_YIELD = 0.98
LARGEST_RESERVE = 100

# Growth laws. Metals grow alike at the same ΔK/E: by about 1e-4 mm a cycle at 1e-4 √m.
USUAL_MODULUS = {"ferritic_steel": 207e3, "austenitic_steel": 195e3, "aluminium": 70e3}
RANGE_OVER_MODULUS, SLOWEST_METAL, SLOWEST_OTHER = 1e-4, 1e-5, 1e-6
THRESHOLD_OVER_RANGE, OVER_WELDED_THRESHOLD = 0.6, 1.05
OVER_THRESHOLD, SLOWEST_CORROSION = 20, 0.01
ACTIVATION_ENERGY = 5, 300
OVER_MEASURED, LEAST_HISTORY, LEAST_RANGE = 1.1, 0.2, 0.05
NEAR_THRESHOLD = 0.9
FURTHEST_FROM_REFERENCE = 100

Top = Annotated[Expr, Symbol("screened_value", "x_val", ANY_UNIT, "any")]
Bottom = Annotated[Expr, Symbol("screened_against", "x_ref", ANY_UNIT, "any")]
Ratio = Annotated[Expr, Symbol("screened_ratio", "x_rel", "", "any")]
PlasticStrain = Annotated[Expr, Symbol("plastic_strain_at_yield", "ε_py")]
LeastModulus = Annotated[Expr, Symbol("least_modulus", "E_min", "MPa")]


@equation("screen.ratio", OWN)
def ratio(top: Top, bottom: Bottom) -> Ratio:
    return top / bottom


@equation("screen.plastic_strain", OWN)
def plastic_strain_at_yield(
    alpha: RambergAlpha, yield_strength: YieldStrength, modulus: ElasticModulus
) -> PlasticStrain:
    return alpha * yield_strength / modulus


@procedure("screen.least_modulus", OWN, gives=LeastModulus)
def least_modulus(family: str) -> float:
    return BY_FAMILY[family].modulus[0]


SAME_TEMPERATURE = 2.0
"""In °C. Tests and service within this of each other count as at one temperature."""
