"""The screening of T0, on seeded samples of a uniform steel and of an even mixture of two."""

import numpy as np
import pytest

from notchfad_report.mechanics.toughness import inhomogeneity, reference_temperature


@pytest.mark.parametrize(("half_gap", "least", "most"), [(0, 0.01, 0.11), (25, 0.88, 1)])
def test_a_mixture_fails_and_a_uniform_steel_seldom_does(half_gap, least, most):
    draw, count, failures = np.random.default_rng(1), 20, []
    temperatures, thicknesses, capacities = (np.full(count, value) for value in (0, 25.4, 1e4))
    for _ in range(120):
        rise = np.exp(0.019 * half_gap * draw.choice([-1, 1], count))
        results = 20 + (11 + 77 * rise) * draw.weibull(4, count)
        fit = reference_temperature.fit(temperatures, results, thicknesses, capacities)
        screened = inhomogeneity.lower_tail_t0(fit, temperatures)
        failures.append(screened - fit.t0 > 1.44 * 18 / count**0.5)
    assert least <= np.mean(failures) <= most
