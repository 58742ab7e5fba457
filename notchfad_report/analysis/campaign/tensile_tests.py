"""A tensile test's record turned into properties, traced."""

import numpy as np

from notchfad_report.analysis.campaign import plots
from notchfad_report.analysis.common.fields import MATERIAL, TensileTest
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import CalculationError, Value, number, remark, untraced
from notchfad_report.mechanics.laboratory import tensile
from notchfad_report.mechanics.lines import failure_lines
from notchfad_report.messages import msg
from notchfad_report.record.campaign import Plot, TensileFit

_LAWS = {
    "ramberg_alpha": tensile.ramberg_alpha,
    "ramberg_exponent": tensile.ramberg_exponent,
    "hollomon_strength": tensile.hollomon_strength,
    "hollomon_exponent": tensile.hollomon_exponent,
}


def _engineering_curve(inputs: Inputs, test: TensileTest) -> tuple[Floats, Floats]:
    """Uses a load or an extension where the case gives the area or the gauge length for it."""
    columns = {name: column.values for name, column in inputs[test.curve].items()}
    area, gauge = inputs.get(test.area), inputs.get(test.gauge_length)
    strains = columns["strain"] if gauge is None else tensile.strain(columns["extension"], gauge)
    stresses = columns["stress"] if area is None else tensile.stress(columns["force"], area)
    return number(strains), number(stresses)


def analyse_tensile(
    inputs: Inputs, test: TensileTest, name: str
) -> tuple[TensileFit, Changes, Plot]:
    """The fit, the properties that it offers to a group, and its figure."""
    with untraced():
        strains, stresses = _engineering_curve(inputs, test)
        # The force may have been logged on after the extensometer came off.
        curve = tensile.elastic_fit(strains, stresses[: len(strains)])
    if curve is None:
        message = msg("has no rising part with 3 points or more below 40 % of its greatest stress")
        raise CalculationError(test.curve.path, message)
    strength = tensile.greatest_stress(np.max(stresses))
    modulus = tensile.modulus(curve.modulus, strength)
    if number(modulus) < number(strength):
        raise CalculationError(
            test.curve.path,
            msg("gives a modulus of {modulus:.4g} MPa; is the strain in %?", modulus=curve.modulus),
        )
    tensile.is_straight(tensile.straightness(curve.straightness, modulus))
    offered: Changes = {MATERIAL.tensile_strength: strength, MATERIAL.elastic_modulus: modulus}
    found: dict[str, Value] = {"tensile_strength": strength, "elastic_modulus": modulus}
    if proof := tensile.proof_point(curve):
        offered[MATERIAL.yield_strength] = found["proof_stress"] = tensile.proof_stress(
            proof[1], modulus, tensile.offset()
        )
        with untraced():
            laws = tensile.hardening_fits(curve, *proof)
        for (key, step), value in zip(_LAWS.items(), laws or (), strict=False):
            found[key] = step(value, found["proof_stress"], modulus)
        found["option1_is_safe"] = _option1_is_safe(found)
    if "ramberg_alpha" not in found:
        remark("no_hardening" if proof else "no_proof_stress", "note")
    fit = TensileFit(name=name, **{key: number(value) for key, value in found.items()})
    with untraced():
        return fit, offered, plots.tensile_curve(fit, curve)


def _option1_is_safe(found: dict[str, Value]) -> bool:
    proof, modulus = found["proof_stress"], found["elastic_modulus"]
    exact = tensile.option2_at_yield(tensile.proof_ratio(modulus, tensile.offset(), proof))
    safe = tensile.mu_is_safe(
        failure_lines.continuous_at_yield(failure_lines.mu(modulus, proof)), exact
    )
    if "hollomon_exponent" in found:
        estimate = failure_lines.hardening(proof, found["tensile_strength"])
        safe &= tensile.hardening_is_safe(estimate, found["hollomon_exponent"])
    return bool(safe)
