"""What the adjustments leave among the inputs for later steps. No case file has these."""

from notchfad_report.analysis.common.fields import MATERIAL
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Key
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.geometries.shared.local_stresses import Profile

OWN_YIELD = Key[Value]("assessed.own_yield_strength")
RESIDUAL = Key[tuple[Value, Value]]("assessed.residual_stress")
"""Where it may relax: the stress, and the flow strength."""
MOST_BENDING = Key[Value]("assessed.most_bending")
"""With a shell's peaking at its upper bound."""
AT_ANOTHER_EXTREME = Key[bool]("assessed.at_another_extreme")
"""Some of its allowances have already been left out, as a doubt."""
PRIMARY_PROFILE = Key[Profile]("assessed.primary_profile")
SECONDARY_PROFILE = Key[Profile]("assessed.secondary_profile")


def with_yield(inputs: Inputs, strength: Value) -> Inputs:
    own = with_own_yield(inputs)[MATERIAL.yield_strength]
    return inputs.replacing({MATERIAL.yield_strength: strength, OWN_YIELD: own})


def with_own_yield(inputs: Inputs) -> Inputs:
    """A weaker weld or a partial factor raises Lr, and changes neither toughness nor the line."""
    own = inputs.get(OWN_YIELD)
    return inputs if own is None else inputs.replacing({MATERIAL.yield_strength: own})
