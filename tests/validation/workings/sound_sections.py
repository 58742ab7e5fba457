"""Load ratios of sections with no defect, from their fully plastic stress blocks."""

from math import hypot, pi, sin

from scipy.integrate import quad
from scipy.optimize import brentq


def rectangle(membrane, bending, strength):
    """Moves the neutral axis of a unit square until its force and moment are as the loads are."""

    def carried(axis):
        return 2 * strength * axis, strength * (1 / 4 - axis**2)

    def out_of_proportion(axis):
        force, moment = carried(axis)
        return force * bending / 6 - moment * membrane

    return hypot(membrane, bending / 6) / hypot(*carried(brentq(out_of_proportion, 0, 1 / 2)))


def thin_ring(moment, radius, t, strength):
    return moment / (2 * quad(lambda angle: strength * t * radius**2 * sin(angle), 0, pi)[0])


def in_tension(membrane, strength):
    return rectangle(membrane, 0, strength)


def in_bending(bending, strength):
    return rectangle(0, bending, strength)


# This only restates the program's own rule, that axial loads add linearly.
RESTATED = {"sound.pipe_axial": lambda *ratios: sum(ratios)}

EQUATIONS = {
    "sound.bending": in_bending,
    "sound.combined": rectangle,
    "sound.membrane": in_tension,
    "sound.pipe_bending": in_bending,
    "sound.pipe_membrane": in_tension,
    "sound.pipe_moment": thin_ring,
    "sound.pipe_wall": rectangle,
    **RESTATED,
}
