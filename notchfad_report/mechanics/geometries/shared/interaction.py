"""When neighbouring flaws on one line count as one: the most severe of the published rules."""

from typing import Annotated

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, maximum
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import Depth, Length
from notchfad_report.mechanics.sources import OWN

Position = Annotated[Expr, Symbol("position", "z_f", "mm", "any")]
Gap = Annotated[Expr, Symbol("interaction_gap", "s_max", "mm")]
Reach = Annotated[Expr, Symbol("interaction_reach", "s_r", "mm")]


@equation("interaction.widest_gap", OWN)
def widest_gap(one: Length, other: Length, its_depth: Depth, other_depth: Depth) -> Gap:
    """It covers half the two lengths together, the shorter length, and the greater depth."""
    return maximum((one + other) / 2, maximum(its_depth, other_depth))


@equation("interaction.reach", OWN)
def reach(length: Length, depth: Depth) -> Reach:
    """Two flaws cannot interact while their centres are further apart than their two reaches."""
    return length / 2 + maximum(length / 2, depth)
