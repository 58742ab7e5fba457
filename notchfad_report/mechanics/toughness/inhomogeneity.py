"""The SINTAP screening of T0 for a steel that has a more brittle part."""

from typing import Annotated

import numpy as np

from notchfad_report.equations.conditions import condition
from notchfad_report.equations.definition import equation, outcome
from notchfad_report.equations.expression import Expr, Floats, sqrt
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol
from notchfad_report.equations.trace import number
from notchfad_report.mechanics.toughness import master_curve
from notchfad_report.mechanics.toughness.master_curve import ReferenceTemperature
from notchfad_report.mechanics.toughness.reference_temperature import (
    Fit,
    SampleFactor,
    UncensoredCount,
    solve,
)

# Checked by simulation, and not against the paper or another program.
SINTAP = Source(
    "sintap_screening", "Pisarski, Wallin", "", "Eng. Fract. Mech. 67 (2000) 613", "simulation"
)

ScreenedT0 = Annotated[Expr, Symbol("screened_t0", "T_0,scrn", "°C", "any")]
AllowedRise = Annotated[Expr, Symbol("screening_limit", "ΔT_lim", "°C")]

FEWEST_RESULTS = 10
"""With fewer, the screened T0 may itself miss the brittle part."""
_SETTLED = 0.5

screened = outcome("t0.screened", SINTAP, ScreenedT0)


@equation("t0.screening_limit", SINTAP)
def allowed_rise(beta: SampleFactor, count: UncensoredCount) -> AllowedRise:
    return 1.44 * beta / sqrt(count)


@condition("t0_inhomogeneous", "note")
def is_homogeneous(screened: ScreenedT0, t0: ReferenceTemperature, limit: AllowedRise) -> Expr:
    return screened - t0 <= limit


def lower_tail_t0(fit: Fit, temperatures: Floats) -> float:
    """The highest T0 found by censoring the results above the median, again and again."""
    used = fit.in_window
    results, tested, uncensored = fit.adjusted[used], temperatures[used], ~fit.censored[used]
    t0 = fit.t0
    while True:
        medians = number(master_curve.median(tested, t0, master_curve.DRAWN_FOR))
        counted = uncensored & (results <= medians)
        found = solve(counted * 1.0, np.minimum(results, medians), tested)
        if found is None or found - t0 < _SETTLED:
            return t0 if found is None else max(t0, found)
        t0 = found
