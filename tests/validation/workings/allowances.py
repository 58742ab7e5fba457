"""Tolerances, corrosion and partial factors, and the sizes and stresses of a changed flaw."""

from operator import add, mul, truediv

MULTIPLIED = (
    *("depth", "length", "height", "angle"),
    *("membrane_stress", "bending_stress", "force", "moment", "pressure"),
    *("stress_intensity", "reference_stress"),
)


def corroded_radius(radius, allowance, wall=20):
    """The outside stays where it is, whatever the wall."""
    bore, outside = radius - wall / 2 + allowance, radius + wall / 2
    return (bore + outside) / 2


def same_moment(stress, wall, left):
    moment = stress * wall**2 / 6
    return moment * (left / 2) / (left**3 / 12)


def about_the_centre(ligament, assessed, measured):
    centre = ligament + measured / 2
    return centre - assessed / 2


def greatest_in_the_wall(membrane, bending):
    return max(membrane + face * bending for face in (1, -1))


def reach(length, depth):
    """To a neighbour of no size, by the rules s ≤ c1 + c2 and s ≤ max(a1, a2)."""
    tip = length / 2
    return max(tip + gap for gap in (length / 2, depth))


def nothing():
    """The program's own rule, restated: what is not given, or has no credit, is zero."""
    return 0


EQUATIONS = {
    # Factors and tolerances are definitions, so these restate the program's own rules.
    **{f"factored.{name}": mul for name in MULTIPLIED},
    "factored.toughness": truediv,
    "factored.yield_strength": truediv,
    **{f"with_tolerance.{name}": add for name in ("depth", "length", "height", "angle")},
    "with_tolerance.ligament": lambda ligament, tolerance: ligament - tolerance,
    "with_tolerance.root_radius": lambda radius, tolerance: max(radius - tolerance, 0),
    "with_tolerance.about_the_centre": about_the_centre,
    "corroded.thickness": lambda wall, allowance: wall - allowance,
    "corroded.mean_radius": corroded_radius,
    "corroded.membrane_stress": lambda stress, wall, left: stress * wall / left,
    "corroded.bending_stress": same_moment,
    "flaw.inverse_aspect": lambda aspect: 1 / aspect,
    "flaw.ligament": lambda wall, depth: wall - depth,
    "interaction.reach": reach,
    "recategorised.primary": greatest_in_the_wall,
    "recategorised.secondary": greatest_in_the_wall,
    "recategorised.secondary_bending": lambda bending: greatest_in_the_wall(0, bending),
    "recategorised.root_radius": nothing,
    "plate.no_stress": nothing,
    "plate.no_bending_stress": nothing,
}
