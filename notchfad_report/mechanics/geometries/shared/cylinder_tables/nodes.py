"""The sizes at which the cylinders' tables have values."""

ASPECTS = tuple(2.0**power for power in (-12, -9, -8, -7, -6, -5, -4, -3, -2, -1.5, -1, -0.5, 0, 1))
"""a/c. An axial flaw of the first has no ends."""
DEPTHS = (0, 0.1, 0.2, 0.4, 0.6, 0.8)
"""a/t."""
BORES = {
    "axial": (1.5, 2, 3, 5, 10, 20, 40, 80, 160, 400, 1000),
    "circumferential": (1, 2, 3, 5, 10, 20, 40, 80, 160, 400, 1000),
}
"""Ri/t."""

PIPE_RADII = (2, 3, 5, 20, 30, 50, 100, 200, 400, 1000)
"""R/t of a pipe with a through-wall crack."""
PIPE_SHARES = (0, 0.0025, 0.005, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.4, 0.55)
"""θ/π."""
