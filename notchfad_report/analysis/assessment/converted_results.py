"""CTOD and J results as K. From here on they are test results like any others."""

from notchfad_report.analysis.common.fields import MATERIAL, TOUGHNESS, WELD
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.trace import Value, section
from notchfad_report.mechanics.laboratory.specimens import toughness_from_j
from notchfad_report.mechanics.lines.epri import plane_strain_modulus
from notchfad_report.mechanics.stresses import residual
from notchfad_report.mechanics.toughness import ctod


def listed(results: Value | tuple[Value, ...]) -> tuple[Value, ...]:
    return results if isinstance(results, tuple) else (results,)


def with_results_as_k(inputs: Inputs, under: str = "conversion") -> Inputs:
    """It is done once, so a search that varies a strength leaves the measured toughness alone."""
    if TOUGHNESS.ctod not in inputs and TOUGHNESS.j not in inputs:
        return inputs
    with section(under):
        modulus = plane_strain_modulus(inputs[MATERIAL.elastic_modulus])
        if TOUGHNESS.j in inputs:
            results = [toughness_from_j(j, modulus) for j in listed(inputs[TOUGHNESS.j])]
        else:
            strength = inputs[MATERIAL.yield_strength]
            m = ctod.factor(strength, inputs[MATERIAL.tensile_strength])
            if (of_the_weld := inputs.get(WELD.yield_strength)) is not None:
                strength = residual.weaker_yield(strength, of_the_weld)
            openings = listed(inputs[TOUGHNESS.ctod])
            results = [ctod.toughness(m, strength, opening, modulus) for opening in openings]
    return inputs.replacing({TOUGHNESS.values: tuple(results)})
